// A JACK client that presses keys on a running `talea play`, and prints how many frames later each is heard.
// The score must answer a key at once, with a short sound that is not 0 in its first sample.

#include <array>
#include <atomic>
#include <chrono>
#include <cstdio>
#include <jack/jack.h>
#include <jack/midiport.h>
#include <span>
#include <thread>

namespace {

struct Probe {
    jack_port_t* keys = nullptr;
    jack_port_t* ear = nullptr;
    std::array<long, 200> delays{};
    std::atomic<std::size_t> measured = 0;
    std::atomic<bool> isConnected = false;
    long now = 0;
    long pressedAt = -1;
    long nextPress = 24'000;

    void process(jack_nframes_t frames) {
        void* midi = jack_port_get_buffer(keys, frames);
        jack_midi_clear_buffer(midi);
        if (!isConnected || measured == delays.size())
            return;
        if (pressedAt < 0 && nextPress < now + frames) {
            // A port's messages arrive when the cycle starts, whatever their place in it.
            const std::array<jack_midi_data_t, 3> keyDown{0x90, 60, 100};
            jack_midi_event_write(midi, 0, keyDown.data(), keyDown.size());
            pressedAt = now;
        }
        for (const float sample : std::span(static_cast<float*>(jack_port_get_buffer(ear, frames)), frames)) {
            if (pressedAt >= 0 && sample != 0) {
                delays.at(measured) = now - pressedAt;
                ++measured;
                pressedAt = -1;
                nextPress = now + 2'400;
            }
            ++now;
        }
    }
};

} // namespace

int main() {
    using namespace std::chrono_literals;
    jack_client_t* client = jack_client_open("probe", JackNoStartServer, nullptr);
    if (!client)
        return 1;
    Probe probe{jack_port_register(client, "keys", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput, 0),
                jack_port_register(client, "ear", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0)};
    jack_set_process_callback(
        client,
        [](jack_nframes_t frames, void* self) { return static_cast<Probe*>(self)->process(frames), 0; },
        &probe);
    jack_activate(client);
    for (const auto deadline = std::chrono::steady_clock::now() + 60s;
         probe.measured < probe.delays.size() && std::chrono::steady_clock::now() < deadline;) {
        std::this_thread::sleep_for(100ms);
        if (!probe.isConnected && jack_port_by_name(client, "Talea-in:in") &&
            jack_port_by_name(client, "Talea:outport 0"))
            probe.isConnected = jack_connect(client, "probe:keys", "Talea-in:in") == 0 &&
                                jack_connect(client, "Talea:outport 0", "probe:ear") == 0;
    }
    jack_client_close(client);
    for (const long delay : std::span(probe.delays).first(probe.measured))
        std::printf("%ld\n", delay);
    return probe.measured == probe.delays.size() ? 0 : 1;
}
