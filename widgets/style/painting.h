#pragma once

class QColor;
class QPainter;
class QRectF;

namespace talea::ui {

/// Of steps and clips.
inline constexpr double cornerRadius = 3;

/// A view can hold thousands of these in a few sizes and colours, so a small one is drawn once and then
/// copied. It lands on whole pixels. Only for the GUI thread.
void fillRounded(QPainter& painter, const QRectF& rect, const QColor& color);

} // namespace talea::ui
