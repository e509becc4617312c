#pragma once

#include <QString>

class QColor;
class QPainter;
class QRectF;

namespace talea::ui {

/// Of steps and clips.
inline constexpr double cornerRadius = 3;

/// A view can hold thousands of these in a few sizes and colours, so a small one is drawn once and then
/// copied. It lands on whole pixels. Only for the GUI thread.
void fillRounded(QPainter& painter, const QRectF& rect, const QColor& color);

/// One line, at half the height of `rect`, with an ellipsis if it is too long.
void drawElided(QPainter& painter, const QRectF& rect, const QString& words, const QColor& color,
                Qt::Alignment where = Qt::AlignLeft);

} // namespace talea::ui
