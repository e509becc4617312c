#pragma once

#include <memory>
#include <string>

namespace talea::audio {

/// Keeps ALSA and JACK from writing to standard error, and a dead server's socket from ending the program.
void tameDrivers();

/// For a driver's callback. libjack ends its threads by cancelling them wherever they are, and in the middle
/// of our code that would end the program, or leave a lock held. So a cancellation waits until `work` is
/// done. The caller must hold no object with a destructor.
void runUncancelled(void (*work)(void*), void* context);

template <class Work>
void runUncancelled(Work work) {
    runUncancelled([](void* context) { (*static_cast<Work*>(context))(); }, &work);
}

/// A watch on the JACK server. Whatever has a JACK client holds one, for longer than that client.
///
/// Once its server has died, libjack frees every remaining client behind its owner's back as soon as another
/// is opened. So the server counts as absent until the last holder has noticed, and let go.
class JackLease {
public:
    /// Null if no server answers.
    static std::shared_ptr<const JackLease> take();

    virtual ~JackLease() = default;

    virtual bool isAlive() const = 0;
    /// The same, but it asks the server. Call it between the opening of one client and the next: an opening
    /// that fails can make the library take the server for gone.
    virtual bool answers() const = 0;
    virtual bool isConnected(const std::string& port) const = 0;
    /// Waits until what a client has queued has been through the whole graph, or for a second at most.
    virtual void awaitDelivery() const = 0;
};

} // namespace talea::audio
