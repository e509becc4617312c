#pragma once

#include "core/events/note.h"
#include "core/score/environment.h"
#include <cmath>

namespace talea::score {

/// How a note is to be played, as its own source says.
struct Inflection {
    Marks marks;
    std::optional<PitchName> spelling;
    /// Each may be null. See Expression.
    ControlsPtr controls;
    SignalPtr bend;
    SignalPtr swell;
};

/// Joins what a note says of itself with what the sounds around it say. It remembers its last results, so
/// that the notes of a chord or of a part get equal expressions.
class Interpreter {
public:
    static Marks marksOf(const Inflection& own, const Style& style, TimePosition start);
    /// Whether a note under a hairpin swells, by this factor. In a run of short ones, the velocities say it
    /// all.
    static bool isWorthSwelling(Seconds length, double factor) {
        return length.count >= 0.4 && std::abs(factor - 1) >= 0.05;
    }
    /// Null if nothing moves. The note has its time and its duration.
    ExpressionPtr expressionOf(const Note& note, const Inflection& own, const Style& style);

private:
    ControlsPtr controlsOf(const ControlsPtr& outer, const ControlsPtr& own);
    SignalPtr swellUnder(const SignalPtr& dynamic, const Note& note);

    struct Combination {
        ControlsPtr outer;
        ControlsPtr own;
        ControlsPtr both;
    };
    struct Swell {
        SignalPtr dynamic;
        TimePosition start;
        SignalPtr factor;
    };

    std::vector<Combination> combinations_;
    Swell swell_;
    ExpressionPtr last_;
};

} // namespace talea::score
