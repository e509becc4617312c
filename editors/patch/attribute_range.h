#pragma once

#include "core/patch/blueprint.h"
#include "widgets/controls/knob.h"

namespace talea::ui {

/// Guessed from the unit that the attribute feeds, or else from its name, or else from its value, which it
/// always holds.
KnobRange rangeOf(const patch::Blueprint::Attribute& attribute);

} // namespace talea::ui
