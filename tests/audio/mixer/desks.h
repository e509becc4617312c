#pragma once

#include "audio/files/render_piece.h"
#include "tests/audio/live/bench.h"

#include <cmath>

namespace talea::audio {

inline test::Sound exported(const ProgramPtr& program, const std::string& expression = {}, int threads = 1,
                            int channel = 0) {
    const PerformOptions performance{.subject = {.expression = expression}};
    PieceEnd end(program, performance, {});
    std::vector<float> frames;
    renderPiece(program, performance, end, {.threads = threads}, [&](Outlets outlets) {
        frames.insert(frames.end(), outlets.front().begin(), outlets.front().end());
    });
    return test::channelOf(frames, channel, rate);
}

/// A track of a test: what it plays, as a score's expression, and the other keys of its row.
struct TestTrack {
    std::string sound;
    std::string keys;
};

/// At 60 beats a minute, unless `head` says otherwise. The tracks are named a, b, c and so on, and `rest`
/// holds further keys of the arrangement.
inline Project deskOf(const std::vector<TestTrack>& tracks, const std::string& rest = {},
                      const std::string& head = {}) {
    std::string score = R"(
class Gain(Instr):
    def patch(in, _level:level = 0.5):
        in * level
class Sine(Instr):
    def patch(hz, _level:level = 0.1):
        osc(hz) * level
)";
    std::string rows;
    for (char name = 'a'; const TestTrack& track : tracks) {
        score += std::string("define of_") + name + " is " + track.sound + ";\n";
        rows += std::string("{ name = '") + name + "', clips = [{ score = 's', definition = 'of_" + name +
                "', start = 0, beats = 60 }]" + (track.keys.empty() ? "" : ", " + track.keys) + " },\n";
        ++name;
    }
    return test::projectFrom(head + "\nscore = [{ name = 's', text = '''" + score +
                             "''' }]\n[[arrangement]]\nname = 'piece'\ntracks = [" + rows + "]\n" + rest);
}

inline test::Sound exported(const Project& project, const std::string& expression = {}) {
    return exported(test::compiled(project), expression);
}

/// The key `inserts`, for one insert with settings such as "ratio: 4, knee: 0".
inline std::string inserted(const std::string& patch, const std::string& settings = {},
                            const std::string& keys = {}) {
    std::string rows;
    const std::vector<PatchSetting> parsed = parseSettings(settings).value();
    for (const auto& [name, value] : parsed)
        rows += "{ name = '" + std::string(name.name()) + "', value = " + toText(value) + " },";
    return "inserts = [{ patch = '" + patch + "', settings = [" + rows + "]" +
           (keys.empty() ? "" : ", " + keys) + " }]";
}

inline double decibelsOf(double gain) {
    return 20 * std::log10(gain);
}

/// The highest sample of what is left when one sound is taken from another.
inline double differenceOf(const test::Sound& a, const test::Sound& b) {
    double most = 0;
    for (std::size_t i = 0; i < std::max(a.samples.size(), b.samples.size()); ++i)
        most = std::max<double>(most, std::abs((i < a.samples.size() ? a.samples[i] : 0) -
                                               (i < b.samples.size() ? b.samples[i] : 0)));
    return most;
}

} // namespace talea::audio
