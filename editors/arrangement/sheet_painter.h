#pragma once

#include "editors/arrangement/clip_previews.h"
#include "editors/arrangement/sheet.h"

class QPainter;

namespace talea::ui {

/// Draws all of an arrangement but its playhead.
void paintSheet(QPainter& painter, const Sheet& sheet, const Arranger& arranger,
                const ClipPreviews& previews);

/// Where a marker's or a meter's label lies in the ruler.
QRectF flagRect(const Sheet& sheet, double beat, const QString& label);

} // namespace talea::ui
