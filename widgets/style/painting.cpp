#include "widgets/style/painting.h"

#include <QPainter>

#include <map>

namespace talea::ui {

void fillRounded(QPainter& painter, const QRectF& rect, const QColor& color) {
    constexpr std::size_t mostKept = 1024;
    static std::map<std::tuple<int, int, QRgb, double>, QImage> kept;
    const double ratio = painter.device()->devicePixelRatio();
    const QPoint corner = (rect.topLeft() * ratio).toPoint();
    const QPoint size = (rect.bottomRight() * ratio).toPoint() - corner;
    if (size.x() < 1 || size.y() < 1)
        return;
    if (std::max(size.x(), size.y()) > 256) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawRoundedRect(rect, cornerRadius, cornerRadius);
        return;
    }
    if (kept.size() > mostKept)
        kept.clear();
    QImage& image = kept[{size.x(), size.y(), color.rgba(), ratio}];
    if (image.isNull()) {
        image = QImage(size.x(), size.y(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter maker(&image);
        maker.setRenderHint(QPainter::Antialiasing);
        maker.setPen(Qt::NoPen);
        maker.setBrush(color);
        maker.drawRoundedRect(image.rect(), cornerRadius * ratio, cornerRadius * ratio);
        maker.end();
        image.setDevicePixelRatio(ratio);
    }
    painter.drawImage(QPointF(corner) / ratio, image);
}

void drawElided(QPainter& painter, const QRectF& rect, const QString& words, const QColor& color,
                Qt::Alignment where) {
    painter.setPen(color);
    painter.drawText(rect, static_cast<int>(where | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(words, Qt::ElideRight, qRound(rect.width())));
}

} // namespace talea::ui
