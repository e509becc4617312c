#pragma once

#include "audio/devices/device_settings.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace talea::audio {

/// A channel message. One with a single data byte leaves `second` unused.
struct MidiMessage {
    std::uint8_t status = 0;
    std::uint8_t first = 0;
    std::uint8_t second = 0;

    bool operator==(const MidiMessage&) const = default;
};

/// The ports of ALSA and JACK, as MidiPortChoice names them. These talk to servers, so keep them off the GUI
/// thread.
std::vector<std::string> listMidiInputs();
std::vector<std::string> listMidiOutputs();

/// One thread at a time may use it.
class MidiInput {
public:
    /// Called on a driver's thread, which may be a real-time one, but never on two at once.
    using Receive = std::function<void(MidiMessage)>;

    /// A virtual port is "Talea-in:in", on every driver that answers. Throws a Fault.
    MidiInput(const MidiPortChoice& port, Receive receive);
    ~MidiInput();

    /// False once the port or its server has gone. It asks the server, so poll it about once a second.
    bool isAlive();

private:
    struct Ports;
    std::unique_ptr<Ports> ports_;
};

/// One thread at a time may use it.
class MidiOutput {
public:
    /// A virtual port is "Talea-out:out", on every driver that answers. Throws a Fault.
    explicit MidiOutput(const MidiPortChoice& port);
    /// What was sent still goes out.
    ~MidiOutput();

    /// At once. To a port that has gone, it does nothing.
    void send(MidiMessage message);

    /// False once the port or its server has gone. It asks the server, so poll it about once a second.
    bool isAlive();

private:
    struct Ports;
    std::unique_ptr<Ports> ports_;
};

} // namespace talea::audio
