#include "core/perform/reorder.h"

namespace talea {

void Reorder::start(const Note& note, const patch::Tone& tone) {
    if (note.time < delivered_)
        report({note.origin.span, localize("This would start at %1 s, but the piece has reached %2 s.",
                                           note.time.count, delivered_.count)});
    else
        waiting_.emplace(note.time, [this, note, tone] { sink_.start(note, tone); });
}

void Reorder::release(NoteId note, TimePosition time, BeatPosition beat) {
    waiting_.emplace(time, [=, this] { sink_.release(note, time, beat); });
}

void Reorder::update(NoteId note, TimePosition time, std::uint32_t slot, double value) {
    waiting_.emplace(time, [=, this] { sink_.update(note, time, slot, value); });
}

void Reorder::adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) {
    waiting_.emplace(time, [=, this] { sink_.adjust(insert, time, slot, value); });
}

void Reorder::report(const Problem& problem) {
    waiting_.emplace(clock_(), [this, problem] { sink_.report(problem); });
}

void Reorder::deliver(TimePosition horizon) {
    while (next() < horizon) {
        const auto event = waiting_.extract(waiting_.begin());
        delivered_ = std::max(delivered_, event.key());
        event.mapped()();
    }
}

} // namespace talea
