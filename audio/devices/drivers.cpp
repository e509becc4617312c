#include "audio/devices/drivers.h"

#include <jack/jack.h>

#include <atomic>
#include <csignal>
#include <mutex>

#include <dlfcn.h>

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
