#pragma once

#include "audio/engine/engine.h"
#include "core/perform/performer.h"
#include "tests/support/measure.h"

namespace talea::test {

/// A performance wired to an engine, with the test as both of its threads.
class Studio : private EventSink {
public:
    /// Throws the program's first error.
    Studio(const ProgramPtr& program, const std::string& expression, audio::EngineOptions options = {});

    audio::Engine& engine() { return engine_; }
    /// Gives the engine its orders up to that time.
    void perform(double seconds) { performer_.advanceTo({seconds}); }
    /// Performs and renders the next stretch, so many frames to a call. The result is interleaved.
    std::vector<float> render(double seconds, std::size_t blockSize = 256);
    /// The same, for one channel.
    Sound listen(double seconds, int channel = 0) {
        return channelOf(render(seconds), channel, engine_.rate().hz);
    }

    /// How many of the tones so far have ended for that cause.
    int ended(audio::EndedTone::Cause cause) const;

private:
    void start(const Note& note, const patch::Tone& tone) override;
    void release(NoteId note, TimePosition time, BeatPosition) override;
    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override;
    void report(const Problem& problem) override { throw Fault(problem); }

    audio::Engine engine_;
    Performer performer_;
    FramePosition rendered_;
    std::vector<audio::EndedTone::Cause> causes_;
};

/// The greatest distance between two sounds; infinite if they differ in length or hold NaN.
double distance(std::span<const float> a, std::span<const float> b);

} // namespace talea::test
