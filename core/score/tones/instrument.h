#pragma once

#include "core/events/control.h"
#include "core/score/eval/coerce.h"

namespace talea::score {

/// What `with` takes: a patch, a call of one with some of its arguments, a shape, a sound file, a sound font,
/// or the name of any of these. Throws a Fault.
InstrumentPtr toInstrument(Evaluator& evaluator, const Expr& expr, const Context& context);

/// Drums of the kit answer to their other names too. Throws a Fault, with no place.
InstrumentPtr instrumentNamed(Evaluator& evaluator, Symbol name, const Style& style);

InstrumentPtr defaultInstrument(const Namespace& names);
InstrumentPtr generalMidiInstrument(const Namespace& names, Preset preset);
/// The patch of its name with "Pizz" after it. Null if there is none.
InstrumentPtr pluckedFormOf(const Namespace& names, const Instrument& instrument);

/// That of a drum's hit with no offset: the kit's, or else the default of its patch, or else middle C.
Number pitchOfDrum(const Instrument& instrument);

} // namespace talea::score
