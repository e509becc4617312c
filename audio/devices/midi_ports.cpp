#include "audio/devices/midi_ports.h"

#include "audio/devices/drivers.h"
#include "core/source/problem.h"

#include <RtMidi.h>

#include <algorithm>
#include <array>
#include <mutex>

#include <unistd.h>

namespace talea::audio {
namespace {

constexpr std::string_view ownPrefix = "Talea-";

/// A client of one driver: an RtMidiIn or an RtMidiOut, with at most one port.
template <class Midi>
class MidiClient {
public:
    /// One for each driver that answers. RtMidi complains aloud of the others, so it is not asked for them.
    static std::vector<std::unique_ptr<MidiClient>> ofEveryDriver() {
        tameDrivers();
        std::vector<RtMidi::Api> apis;
        RtMidi::getCompiledApi(apis);
        std::vector<std::unique_ptr<MidiClient>> clients;
        for (const RtMidi::Api api : apis) {
            auto jack = api == RtMidi::UNIX_JACK ? JackLease::take() : nullptr;
            if (!jack && (api != RtMidi::LINUX_ALSA || ::access("/dev/snd/seq", R_OK | W_OK) != 0))
                continue;
            try {
                // If its JACK client did not open, RtMidi would try again at its first use.
                if (auto client = std::make_unique<MidiClient>(api, jack); !jack || jack->answers())
                    clients.push_back(std::move(client));
            } catch (const RtMidiError&) {
                continue;
            }
        }
        return clients;
    }

    MidiClient(RtMidi::Api api, std::shared_ptr<const JackLease> jack)
        : jack_(std::move(jack)), midi_(api, std::string(ownPrefix) + portName) {
        midi_.setErrorCallback(
            [](RtMidiError::Type type, const std::string&, void* self) {
                if (type != RtMidiError::WARNING && type != RtMidiError::DEBUG_WARNING)
                    static_cast<MidiClient*>(self)->failed_ = true;
            },
            this);
    }

    Midi& midi() { return midi_; }

    /// Those of other programs and devices.
    std::vector<std::string> portNames() {
        std::vector<std::string> names;
        for (const std::string& name : fullNames())
            if (!name.empty() && !name.starts_with(ownPrefix))
                names.push_back(lasting(name));
        return names;
    }

    bool open(const MidiPortChoice& choice) {
        if (choice.kind == MidiPortChoice::Kind::Virtual) {
            midi_.openVirtualPort(portName);
            return !failed_;
        }
        const std::vector<std::string> names = fullNames();
        const auto found = std::ranges::find_if(
            names, [&](const std::string& name) { return lasting(name) == choice.name; });
        if (found == names.end())
            return false;
        peer_ = *found;
        midi_.openPort(static_cast<unsigned>(found - names.begin()), portName);
        return !failed_;
    }

    bool hasServer() const { return !jack_ || jack_->isAlive(); }

    void awaitDelivery() const {
        if (jack_)
            jack_->awaitDelivery();
    }

    bool isAlive() {
        if (!hasServer() || peer_.empty())
            return hasServer();
        return jack_ ? jack_->isConnected(peer_) : std::ranges::count(fullNames(), peer_) > 0;
    }

private:
    static constexpr const char* portName = std::is_same_v<Midi, RtMidiIn> ? "in" : "out";

    std::vector<std::string> fullNames() {
        std::vector<std::string> names(midi_.getPortCount());
        for (unsigned i = 0; i < names.size(); ++i)
            names[i] = midi_.getPortName(i);
        return names;
    }

    /// ALSA's names end in numbers, such as " 24:0", that depend on the order of plugging in.
    std::string lasting(const std::string& name) const {
        return jack_ ? name : name.substr(0, name.rfind(' '));
    }

    std::shared_ptr<const JackLease> jack_;
    bool failed_ = false;
    std::string peer_;
    Midi midi_;
};

template <class Midi>
using MidiClients = std::vector<std::unique_ptr<MidiClient<Midi>>>;

template <class Midi>
std::vector<std::string> listPorts() {
    std::vector<std::string> names;
    for (const auto& client : MidiClient<Midi>::ofEveryDriver())
        std::ranges::move(client->portNames(), std::back_inserter(names));
    return names;
}

/// `prepare` is given each client before its port opens.
template <class Midi, class Prepare>
MidiClients<Midi> openPorts(const MidiPortChoice& choice, Prepare prepare) {
    MidiClients<Midi> opened;
    if (choice.kind == MidiPortChoice::Kind::None)
        return opened;
    const bool isVirtual = choice.kind == MidiPortChoice::Kind::Virtual;
    for (auto& client : MidiClient<Midi>::ofEveryDriver()) {
        prepare(client->midi());
        if ((isVirtual || opened.empty()) && client->open(choice))
            opened.push_back(std::move(client));
    }
    if (opened.empty())
        throw Fault(isVirtual ? localize("There is no MIDI: neither the ALSA sequencer nor JACK answers.")
                              : localize("The MIDI port '%1' is missing or busy.", choice.name));
    return opened;
}

template <class Midi>
bool allAlive(const MidiClients<Midi>& clients) {
    return std::ranges::all_of(clients, [](const auto& client) { return client->isAlive(); });
}

/// 0 for what is no channel message.
std::size_t messageLength(std::uint8_t status) {
    if (status < 0x80 || status >= 0xF0)
        return 0;
    return status >= 0xC0 && status < 0xE0 ? 2 : 3;
}

} // namespace

std::vector<std::string> listMidiInputs() {
    return listPorts<RtMidiIn>();
}

std::vector<std::string> listMidiOutputs() {
    return listPorts<RtMidiOut>();
}

struct MidiInput::Ports {
    static void callBack(double /*delay*/, std::vector<unsigned char>* bytes, void* self) {
        runUncancelled([=] { static_cast<Ports*>(self)->deliver(*bytes); });
    }

    void deliver(const std::vector<unsigned char>& bytes) {
        const std::size_t length = bytes.empty() ? 0 : messageLength(bytes.front());
        if (length == 0 || bytes.size() < length)
            return;
        const auto data = [&](std::size_t i) {
            return static_cast<std::uint8_t>(i < length ? bytes[i] & 0x7F : 0);
        };
        const std::scoped_lock lock(oneAtATime);
        receive({bytes.front(), data(1), data(2)});
    }

    Receive receive;
    /// A virtual port is on two drivers, each with a thread. Only they ever meet here.
    std::mutex oneAtATime;
    MidiClients<RtMidiIn> clients;
};

MidiInput::MidiInput(const MidiPortChoice& port, Receive receive) : ports_(std::make_unique<Ports>()) {
    ports_->receive = std::move(receive);
    ports_->clients =
        openPorts<RtMidiIn>(port, [&](RtMidiIn& midi) { midi.setCallback(Ports::callBack, ports_.get()); });
}

MidiInput::~MidiInput() = default;

bool MidiInput::isAlive() {
    return allAlive(ports_->clients);
}

struct MidiOutput::Ports {
    MidiClients<RtMidiOut> clients;
};

MidiOutput::MidiOutput(const MidiPortChoice& port)
    : ports_(std::make_unique<Ports>(Ports{openPorts<RtMidiOut>(port, [](RtMidiOut&) {})})) {}

MidiOutput::~MidiOutput() {
    // The last messages are those that release the notes, and RtMidi can close its port before they are read.
    for (const auto& client : ports_->clients)
        client->awaitDelivery();
}

void MidiOutput::send(MidiMessage message) {
    const std::array<unsigned char, 3> bytes{message.status, message.first, message.second};
    // With no server to empty its queue, RtMidi would wait for room for ever.
    for (const auto& client : ports_->clients)
        if (const std::size_t length = messageLength(message.status); length > 0 && client->hasServer())
            client->midi().sendMessage(bytes.data(), length);
}

bool MidiOutput::isAlive() {
    return allAlive(ports_->clients);
}

} // namespace talea::audio
