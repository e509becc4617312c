// Moves faders, edits, seeks and stops while the real transport plays a mix with a sound font and a sample in
// it. ThreadSanitizer finds the races; this program checks that the faders are heard.
#include "audio/devices/audio_output.h"
#include "audio/live/transport.h"
#include "core/project/project_file.h"

#include <atomic>
#include <cstdio>
#include <random>
#include <thread>

using namespace std::chrono_literals;

namespace talea::audio {

// These take the place of the library's. A sound server's own threads are hidden from the sanitizer, so the
// device is a plain thread, a little faster than real time.
struct AudioOutput::Stream {
    AudioDevice device;
    std::jthread thread;
};

AudioOutput::AudioOutput(const AudioSettings& /*settings*/) : stream_(std::make_unique<Stream>()) {}
AudioOutput::~AudioOutput() = default;
const AudioDevice& AudioOutput::device() const {
    return stream_->device;
}
SampleRate AudioOutput::rate() const {
    return {};
}
int AudioOutput::blockSize() const {
    return 256;
}
Seconds AudioOutput::latency() const {
    return {};
}
bool AudioOutput::isAlive() {
    return true;
}

void AudioOutput::start(Render render) {
    stream_->thread = std::jthread([render = std::move(render)](const std::stop_token& stop) {
        for (std::array<float, 512> frames{}; !stop.stop_requested(); std::this_thread::sleep_for(3ms))
            render(frames);
    });
}

} // namespace talea::audio

namespace talea::stress {

const char* const pieceText = R"(format = 1
tempo = 240
sound = [{ name = "hum", path = "hum.wav" }]
grammar = [{ name = "line", text = "[ S -> e, N ] [ N -> #16# c4 . e4 . g4 ]" }]
clip = [{ name = "chord", beats = 2, parts = [{ voice = 1, program = 48 }], notes = [
  { beat = 0, beats = 2, pitch = 55 }, { beat = 0, beats = 2, pitch = 64 }] }]
[[arrangement]]
name = "piece"
tracks = [
  { name = "font", send = 0.3, inserts = ["Chorus"], clips = [{ clip = "chord", start = 0, beats = 64, loop = 0 }] },
  { name = "line", voice = 2, inserts = ["PingPong"], clips = [{ grammar = "line", start = 0, beats = 64, loop = 0 }], lanes = [
    { target = "attribute", attribute = "_mix", points = [{ beat = 0, value = 0 }, { beat = 64, value = 1 }] }] },
  { name = "hum", voice = 3, clips = [{ sound = "hum", start = 0, beats = 64, loop = 0 }] }]
)";

SoundDataPtr hum(const std::filesystem::path& /*path*/) {
    return std::make_shared<const SoundData>(SoundData{44100, {std::vector<float>(441'000, 0.05F)}});
}

class Session {
public:
    Session() {
        transport_.useAudio({});
        compile();
        transport_.setLooping(audio::Looping::On);
        transport_.setLoop({{{0.5}, {1.5}}});
        transport_.play({});
    }

    void stir() {
        std::mt19937 random(1);
        const std::jthread viewer([this](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(2ms))
                transport_.status();
        });
        for (int move = 1; move <= 1200; ++move) {
            for (const auto& [address, value] : mixValuesOf(project_))
                if (random() % 6 == 0 && address.parameter != mix::Address::Parameter::Output)
                    transport_.setMix(address, static_cast<double>(random() % 100) / 100);
            if (move % 40 == 0)
                edit(random() % 3);
            if (move % 170 == 0)
                transport_.seek({static_cast<double>(random() % 100) / 100});
            if (move % 500 == 0) {
                move == 500 ? transport_.stop() : transport_.silence();
                transport_.play({});
            }
            std::this_thread::sleep_for(3ms);
        }
    }

    /// Whether each track, with the font among them, sounds with its fader up and falls silent with it down.
    bool fadersAreHeard() {
        for (const ArrangedTrack& track : piece().tracks) {
            for (const double gain : {1, 0}) {
                transport_.setMix({track.id, mix::Address::Parameter::Level}, gain);
                const auto giveUp = std::chrono::steady_clock::now() + 60s;
                for (bool isSo = false; !isSo; std::this_thread::sleep_for(100ms)) {
                    audio::TransportStatus status = transport_.status();
                    isSo = status.strips.contains(track.id) &&
                           (std::max(status.strips[track.id][0], status.strips[track.id][1]) > 1e-3) ==
                               (gain > 0);
                    if (std::chrono::steady_clock::now() > giveUp)
                        return false;
                }
            }
        }
        return transport_.takeNews().problems.empty();
    }

private:
    const ArrangementAsset& piece() const { return *project_.arrangement()->as<ArrangementAsset>(); }
    void compile() { transport_.setProgram(program_ = Program::compile(project_, {program_, hum})); }

    void edit(std::size_t track) {
        ArrangementAsset edited = piece();
        std::vector<mix::Insert>& inserts = edited.tracks[track].inserts;
        inserts.size() > 1 ? void(inserts.erase(inserts.begin())) : inserts.push_back({"Tremolo"});
        project_.setContent(project_.arrangement()->id, edited);
        compile();
    }

    Project project_ = readProject({AssetId::None, "piece", pieceText}, "/");
    ProgramPtr program_;
    audio::Transport transport_;
};

} // namespace talea::stress

int main() {
    talea::stress::Session session;
    session.stir();
    const bool passed = session.fadersAreHeard();
    std::puts(passed ? "Every fader was heard." : "A fader was not heard, or the piece had a problem.");
    return passed ? 0 : 1;
}
