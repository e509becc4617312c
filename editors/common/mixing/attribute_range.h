#pragma once

#include "core/patch/blueprint.h"
#include "widgets/controls/knob_range.h"

namespace talea::ui {

/// Guessed from the unit that the attribute feeds, or else from its name, or else from its value, which it
/// always holds.
/// `builtIn` names its patch if that is the library's, for some of which the ranges are known.
KnobRange rangeOf(const patch::Blueprint::Attribute& attribute, std::string_view builtIn = {});

} // namespace talea::ui
