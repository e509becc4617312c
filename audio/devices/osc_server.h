#pragma once

#include <functional>
#include <string>
#include <thread>
#include <vector>

namespace talea::audio {

struct OscMessage {
    std::string path;
    /// Its finite numbers and its truth values, in order. Arguments of other types are left out.
    std::vector<double> numbers;
};

/// Listens for Open Sound Control over UDP, on 127.0.0.1 alone.
class OscServer {
public:
    /// Called on the server's own thread. A bundle's messages come at once, whatever its time tag.
    using Receive = std::function<void(const OscMessage&)>;

    /// Port 0 takes any that is free. Throws a Fault.
    OscServer(int port, Receive receive);
    ~OscServer();
    OscServer(const OscServer&) = delete;
    OscServer& operator=(const OscServer&) = delete;

    int port() const { return port_; }

private:
    void listen(const std::stop_token& stop) const;

    Receive receive_;
    int socket_ = -1;
    int port_ = 0;
    std::jthread thread_;
};

} // namespace talea::audio
