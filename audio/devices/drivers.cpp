#include "audio/devices/drivers.h"

#include <jack/jack.h>

#include <atomic>
#include <csignal>
#include <mutex>
#include <thread>
#include <utility>

#include <dlfcn.h>
#include <pthread.h>

namespace talea::audio {
namespace {

std::recursive_mutex& leaseMutex() {
    static std::recursive_mutex mutex;
    return mutex;
}

/// A client that is never activated, so it takes no part in the server's cycle.
class JackWatch final : public JackLease {
public:
    explicit JackWatch(jack_client_t* client) : client_(client) {
        jack_on_shutdown(
            client, [](void* self) { static_cast<JackWatch*>(self)->alive_ = false; }, this);
        ++openCount;
    }

    ~JackWatch() override {
        const std::scoped_lock lock(leaseMutex());
        jack_client_close(client_);
        --openCount;
    }

    bool isAlive() const override { return alive_; }

    bool answers() const override {
        const std::scoped_lock lock(leaseMutex());
        char* const answer =
            alive_ ? jack_get_uuid_for_client_name(client_, jack_get_client_name(client_)) : nullptr;
        if (!answer)
            alive_ = false;
        jack_free(answer);
        return alive_;
    }

    bool isConnected(const std::string& name) const override {
        const jack_port_t* const port = alive_ ? jack_port_by_name(client_, name.c_str()) : nullptr;
        return port && jack_port_connected(port) > 0;
    }

    void awaitDelivery() const override {
        using namespace std::chrono_literals;
        const auto givenUp = std::chrono::steady_clock::now() + 1s;
        // The cycle under way may have missed it, the next one takes it, and a loop in the graph adds one
        // more.
        constexpr int cycleStarts = 3;
        jack_nframes_t last = alive_ ? jack_last_frame_time(client_) : 0;
        for (int seen = 0; seen < cycleStarts && std::chrono::steady_clock::now() < givenUp;) {
            std::this_thread::sleep_for(1ms);
            if (!alive_)
                return;
            const jack_nframes_t now = jack_last_frame_time(client_);
            seen += std::exchange(last, now) == now ? 0 : 1;
        }
    }

    /// Counts a watch that nobody holds any more, but that has yet to close.
    static inline int openCount = 0;

private:
    jack_client_t* client_;
    mutable std::atomic<bool> alive_ = true;
};

void ignoreAlsaError(const char*, int, const char*, int, const char*, ...) {}

} // namespace

void tameDrivers() {
    static std::once_flag once;
    std::call_once(once, [] {
        std::signal(SIGPIPE, SIG_IGN);
        jack_set_error_function([](const char*) {});
        jack_set_info_function([](const char*) {});
        // ALSA is in the program only if RtAudio or RtMidi was built with it.
        using SetHandler = int (*)(decltype(&ignoreAlsaError));
        if (void* const setHandler = ::dlsym(RTLD_DEFAULT, "snd_lib_error_set_handler"))
            reinterpret_cast<SetHandler>(setHandler)(ignoreAlsaError);
    });
}

void runUncancelled(void (*work)(void*), void* context) {
    int before = 0;
    ::pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before);
    work(context);
    ::pthread_setcancelstate(before, nullptr);
}

std::shared_ptr<const JackLease> JackLease::take() {
    tameDrivers();
    static std::weak_ptr<const JackLease> current;
    const std::scoped_lock lock(leaseMutex());
    if (std::shared_ptr<const JackLease> lease = current.lock(); lease || JackWatch::openCount > 0)
        return lease && lease->answers() ? lease : nullptr;
    jack_client_t* const client = jack_client_open("Talea-watch", JackNoStartServer, nullptr);
    if (!client)
        return nullptr;
    auto lease = std::make_shared<JackWatch>(client);
    current = lease;
    return lease;
}

} // namespace talea::audio
