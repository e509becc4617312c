#pragma once

#include "audio/live/playback.h"
#include "tests/audio/forbidden_calls.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"

#include <QStringList>

namespace talea::audio {

inline constexpr int block = 256;
inline constexpr double rate = 48000;
/// Playing starts two blocks after it is asked for.
inline constexpr int startDelay = 2 * block;

/// A tick is one millisecond of a steady level that tells its pitch, so a recording shows each note's first
/// sample.
inline const std::string patches = R"(
class Tick(Instr):
    def patch(pitch):
        env(0, 0.001, 0) * (pitch / 256)

class Tone(Instr):
    def patch(hz, _level:level = 0.25):
        osc(hz) * level
)";

/// Playback, on an engine that the test turns by hand.
struct Bench {
    explicit Bench(const std::string& score) : Bench(test::projectOf(score)) {}
    explicit Bench(Project piece, Preparing preparing = Preparing::Inline)
        : project(std::move(piece)), playback(engine, midi, preparing) {
        project.add("patches", PatchAsset{patches});
        midi.connect([this](MidiMessage message) { sent.push_back(message); });
        compile();
    }

    void compile() { playback.setProgram(program = test::compiled(project, program)); }
    void edit(const std::string& text, std::size_t asset = 0) {
        project.setText(project.assets.at(asset)->id, text);
        compile();
    }

    void renderBlock() {
        std::array<float, 2 * block> frames{};
        forbiddenCalls += test::countForbiddenCalls([&] { engine.render(frames); }).value_or(0);
        const std::vector<float> left = test::channelOf(frames, 0, rate).samples;
        heard.samples.insert(heard.samples.end(), left.begin(), left.end());
    }

    void runTo(double seconds) {
        while (heard.seconds() < seconds + startDelay / rate) {
            playback.advance({heard.seconds()});
            playback.describe(status);
            playback.addNews(news);
            renderBlock();
        }
    }

    test::Sound between(double from, double to) const {
        return heard.between(from + startDelay / rate, to + startDelay / rate);
    }

    /// "0 60, 1.5 62": in seconds from the start, to the sample.
    QString ticks() const { return ticksIn(heard, startDelay); }

    static QString ticksIn(const test::Sound& sound, int offset) {
        QStringList found;
        for (std::size_t i = 0; i + 20 < sound.samples.size(); ++i)
            if (sound.samples[i] > 0.01 && (i == 0 || sound.samples[i - 1] <= 0.01))
                found << QString("%1 %2")
                             .arg((static_cast<double>(i) - offset) / rate, 0, 'g', 9)
                             .arg(std::lround(sound.samples[i + 20] * 256));
        return found.join(", ");
    }

    /// The keys that the MIDI output has put down and not let go.
    int keysDown() const {
        return static_cast<int>(std::ranges::count(sent, 0x91, &MidiMessage::status) -
                                std::ranges::count(sent, 0x81, &MidiMessage::status));
    }

    Project project;
    ProgramPtr program;
    Engine engine{{}};
    std::vector<MidiMessage> sent;
    MidiSender midi;
    Playback playback;
    TransportStatus status;
    TransportNews news;
    test::Sound heard;
    int forbiddenCalls = 0;
};

} // namespace talea::audio
