#pragma once

#include "core/notation/gather.h"

namespace talea::notation {

/// Adds dynamics, hairpins, techniques and the pedal, and puts all the part's directions in order.
void markDirections(Strand& strand, const Sheet& frame);

} // namespace talea::notation
