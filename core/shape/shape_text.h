#pragma once

#include "core/shape/shape.h"
#include "core/source/source.h"

namespace talea {

/// `.wave`: 4,096 heights, one a line. Points that lie on a straight line are left out. Throws a Fault with
/// its span in the text.
Shape readWave(const Source& source);
std::string writeWave(const Shape& shape);

/// `.env`: one "x,y" a line. Throws a Fault with its span in the text.
Shape readEnvelope(const Source& source);
/// The points go out as they are; the format has no bends, length or sustain.
std::string writeEnvelope(const Shape& shape);

} // namespace talea
