#pragma once

#include "core/score/eval/coerce.h"

namespace talea::score {

/// What `with` takes: a patch, a call of one with some of its arguments, a shape, a sound file, a sound font,
/// or the name of any of these. Throws a Fault.
InstrumentPtr toInstrument(Evaluator& evaluator, const Expr& expr, const Context& context);

/// Drums of the kit answer to their other names too. Throws a Fault, with no place.
InstrumentPtr instrumentNamed(Evaluator& evaluator, Symbol name, const Style& style);

InstrumentPtr defaultInstrument(const Namespace& names);
/// `program` counts from 0.
InstrumentPtr generalMidiInstrument(const Namespace& names, int program);
InstrumentPtr generalMidiDrums(const Namespace& names);

} // namespace talea::score
