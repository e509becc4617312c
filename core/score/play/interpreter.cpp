#include "core/score/play/interpreter.h"

#include "core/warp/signals.h"

#include <algorithm>

namespace talea::score {

Marks Interpreter::marksOf(const Inflection& own, const Style& style, TimePosition start) {
    Marks marks = own.marks | style.marks;
    if (style.slurStart) {
        constexpr Seconds together{1e-7};
        *style.slurStart = std::min(*style.slurStart, start);
        marks.set(Mark::SlurStart, start < *style.slurStart + together);
        marks.set(Mark::Slurred, !marks.has(Mark::SlurStart));
    }
    return marks;
}

ExpressionPtr Interpreter::expressionOf(const Note& note, const Inflection& own, const Style& style) {
    if (!own.controls && !own.bend && !own.swell && !style.controls && !style.dynamic)
        return nullptr;
    const SignalPtr hairpin = style.dynamic ? swellUnder(style.dynamic, note) : nullptr;
    Expression made{controlsOf(style.controls, own.controls), own.bend,
                    hairpin && own.swell ? hairpin * own.swell
                    : hairpin            ? hairpin
                                         : own.swell,
                    style.closes};
    if (!made.controls && !made.bend && !made.swell)
        return nullptr;
    if (!last_ || *last_ != made)
        last_ = std::make_shared<const Expression>(std::move(made));
    return last_;
}

ControlsPtr Interpreter::controlsOf(const ControlsPtr& outer, const ControlsPtr& own) {
    if (!outer || !own)
        return outer ? outer : own;
    for (const Combination& known : combinations_)
        if (known.outer == outer && known.own == own)
            return known.both;
    constexpr std::size_t mostKept = 64;
    if (combinations_.size() == mostKept)
        combinations_.erase(combinations_.begin());
    return combinations_.emplace_back(Combination{outer, own, combined(outer, own)}).both;
}

SignalPtr Interpreter::swellUnder(const SignalPtr& dynamic, const Note& note) {
    const double first = dynamic->at(note.time.count);
    if (!isWorthSwelling(note.duration, dynamic->at(note.end().count) / first))
        return nullptr;
    if (swell_.dynamic != dynamic || swell_.start != note.time)
        swell_ = {dynamic, note.time, dynamic * constantSignal(1 / first)};
    return swell_.factor;
}

} // namespace talea::score
