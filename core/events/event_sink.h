#pragma once

#include "core/events/note.h"
#include "core/events/sign.h"
#include "core/patch/tone.h"
#include "core/source/problem.h"

namespace talea {

namespace mix {
enum class InsertId : std::uint64_t;
}

/// Receives a performance, in time order.
class EventSink {
public:
    virtual ~EventSink() = default;

    /// The note ends by itself after its duration. The tone has no plan if the performer makes no tones.
    virtual void start(const Note& note, const patch::Tone& tone) = 0;

    /// Ends a note before its time.
    virtual void release(NoteId note, TimePosition time, BeatPosition beat) = 0;

    /// A new value for a Control slot. The tone may have ended already.
    virtual void update(NoteId /*note*/, TimePosition /*time*/, std::uint32_t /*slot*/, double /*value*/) {}

    /// The same for an insert of the mixer.
    virtual void adjust(mix::InsertId /*insert*/, TimePosition /*time*/, std::uint32_t /*slot*/,
                        double /*value*/) {}

    /// Only while tones are described. A clip gives all its signs as it starts.
    virtual void post(const TimedSign& /*sign*/) {}

    /// A fermata asks all to wait for so long, at that time. It is told as its note or rest starts.
    virtual void hold(TimePosition /*time*/, Seconds /*length*/) {}

    /// A fault stopped one branch of the piece. The rest plays on, unless this throws.
    virtual void report(const Problem& problem) = 0;
};

} // namespace talea
