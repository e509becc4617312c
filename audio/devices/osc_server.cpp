#include "audio/devices/osc_server.h"

#include "core/source/problem.h"

#include <lo/lo.h>

#include <cmath>
#include <cstring>
#include <span>

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

namespace talea::audio {
namespace {

void receiveMessage(std::span<char> packet, const OscServer::Receive& receive) {
    const std::unique_ptr<void, decltype(&lo_message_free)> message(
        lo_message_deserialise(packet.data(), packet.size(), nullptr), lo_message_free);
    if (!message)
        return;
    OscMessage result{packet.data(), {}};
    const std::string_view types = lo_message_get_types(message.get());
    for (std::size_t i = 0; i < types.size(); ++i) {
        const auto type = static_cast<lo_type>(types[i]);
        if (type == LO_TRUE || type == LO_FALSE) {
            result.numbers.push_back(type == LO_TRUE ? 1 : 0);
        } else if (lo_is_numerical_type(type) != 0) {
            const auto number =
                static_cast<double>(lo_hires_val(type, lo_message_get_argv(message.get())[i]));
            if (std::isfinite(number))
                result.numbers.push_back(number);
        }
    }
    receive(result);
}

/// A message, or a bundle: a tag and a time, then packets that each follow their size. What is malformed is
/// dropped.
void receivePacket(std::span<char> packet, const OscServer::Receive& receive, int depth = 0) {
    constexpr std::size_t bundleHeader = 16;
    constexpr int deepestBundle = 16;
    if (packet.size() < bundleHeader || std::memcmp(packet.data(), "#bundle", 8) != 0)
        return receiveMessage(packet, receive);
    packet = packet.subspan(bundleHeader);
    for (std::uint32_t size = 0; packet.size() >= sizeof size && depth < deepestBundle;) {
        std::memcpy(&size, packet.data(), sizeof size);
        size = ntohl(size);
        packet = packet.subspan(sizeof size);
        if (size > packet.size())
            return;
        receivePacket(packet.first(size), receive, depth + 1);
        packet = packet.subspan(size);
    }
}

} // namespace

// The socket is our own, since liblo's servers listen on every interface.
OscServer::OscServer(int port, Receive receive) : receive_(std::move(receive)) {
    if (port < 0 || port > UINT16_MAX)
        throw Fault(localize("There is no port %1: ports run up to 65535.", port));
    sockaddr_in address{.sin_family = AF_INET,
                        .sin_port = htons(static_cast<std::uint16_t>(port)),
                        .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    socket_ = ::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (socket_ < 0 || ::bind(socket_, reinterpret_cast<sockaddr*>(&address), size) != 0 ||
        ::getsockname(socket_, reinterpret_cast<sockaddr*>(&address), &size) != 0) {
        const std::string cause = std::generic_category().message(errno);
        ::close(socket_);
        throw Fault(localize("Cannot listen for OSC on port %1: %2.", port, cause));
    }
    port_ = ntohs(address.sin_port);
    thread_ = std::jthread([this](const std::stop_token& stop) { listen(stop); });
}

OscServer::~OscServer() {
    thread_.request_stop();
    ::shutdown(socket_, SHUT_RD); // Wakes the thread.
    thread_.join();
    ::close(socket_);
}

void OscServer::listen(const std::stop_token& stop) const {
    std::vector<char> packet(UINT16_MAX);
    while (!stop.stop_requested())
        if (const ssize_t size = ::recv(socket_, packet.data(), packet.size(), 0); size > 0)
            receivePacket(std::span(packet).first(size), receive_);
}

} // namespace talea::audio
