#include "tests/audio/studio.h"

#include <algorithm>

namespace talea::test {

Studio::Studio(const ProgramPtr& program, const std::string& expression, audio::EngineOptions options)
    : engine_(options), performer_(program, {.subject = {.expression = expression}}, *this) {
    if (hasErrors(program->problems()))
        throw Fault(program->problems().front());
}

std::vector<float> Studio::render(double seconds, std::size_t blockSize) {
    const Frames length = engine_.rate().frames({seconds});
    rendered_ += length;
    // The engine works up to one slice ahead.
    perform(engine_.rate().time(rendered_ + Frames{512}).count);
    std::vector<float> frames(2 * length.count);
    for (std::size_t at = 0; at < frames.size(); at += 2 * blockSize)
        engine_.render(std::span(frames).subspan(at, std::min(2 * blockSize, frames.size() - at)));
    for (const audio::EndedTone& tone : engine_.collect())
        causes_.push_back(tone.cause);
    return frames;
}

int Studio::ended(audio::EndedTone::Cause cause) const {
    return static_cast<int>(std::ranges::count(causes_, cause));
}

void Studio::start(const Note& note, const patch::Tone& tone) {
    engine_.start(note.id, tone,
                  {engine_.rate().frame(note.time), note.duration, note.time, {tone.skippedSeconds}});
}

void Studio::release(NoteId note, TimePosition time, BeatPosition) {
    engine_.release(note, engine_.rate().frame(time));
}

void Studio::update(NoteId note, TimePosition time, std::uint32_t slot, double value) {
    engine_.update(note, engine_.rate().frame(time), slot, value);
}

double distance(std::span<const float> a, std::span<const float> b) {
    if (a.size() != b.size())
        return INFINITY;
    Sound difference;
    for (std::size_t i = 0; i < a.size(); ++i)
        difference.samples.push_back(a[i] - b[i]);
    return difference.peak();
}

} // namespace talea::test
