#pragma once

#include "core/events/control.h"
#include "core/warp/signal.h"
#include "core/warp/signals.h"

#include <map>
#include <memory>

namespace talea {

/// The controls of a part, over the seconds of the piece.
using Controls = std::map<Control, SignalPtr>;
using ControlsPtr = std::shared_ptr<const Controls>;

/// A control that rests until its first step. Each comes a hair early, so that a note on the same beat has
/// it, however the two times were rounded.
SignalPtr controlSteps(Control control, std::vector<Breakpoint> steps);

/// Those of `inner` hold over those of `outer`, but bends add up. Either may be null.
ControlsPtr combined(const ControlsPtr& outer, const ControlsPtr& inner);

/// All that moves while a note sounds. Each note carries its own, so that a note is right wherever playing
/// starts, and in whatever is made of it. Notes whose expressions are equal can share a MIDI channel.
///
/// Its signals are over the seconds of the piece, and any may be null. No method allocates or locks.
struct Expression {
    ControlsPtr controls;
    /// The note's own: in semitones, and as a factor of its velocity.
    SignalPtr bend;
    SignalPtr swell;
    /// The end of its clip. There the pedals come up, and all else stays as it is.
    TimePosition until = never;

    /// How often a curve that moves all the time is read.
    static constexpr Seconds step{0.005};

    bool has(Control control) const { return controls && controls->contains(control); }
    bool bends() const { return bend || has(Control::Bend); }
    /// For `Bend`, with the note's own.
    double at(Control control, TimePosition time) const noexcept;
    double swellAt(TimePosition time) const noexcept;
    /// Until when nothing changes. That is `time` itself while something is moving.
    TimePosition steadyUntil(TimePosition time) const noexcept;

    /// When the pedals let go of a note whose key was held between these times.
    TimePosition dampedAt(TimePosition pressed, TimePosition released) const;

    /// For an instrument that knows no controllers: a gain, and a position from -1 to 1.
    bool changesGain() const;
    double gainAt(TimePosition time) const noexcept;
    double panAt(TimePosition time) const noexcept;

    bool operator==(const Expression&) const = default;
};

using ExpressionPtr = std::shared_ptr<const Expression>;

} // namespace talea
