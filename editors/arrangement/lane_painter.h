#pragma once

#include "editors/arrangement/sheet.h"

#include <QColor>
#include <QPolygonF>

class QPainter;

namespace talea::ui {

/// Draws one row of a sheet that is a lane.
class LanePainter {
public:
    LanePainter(QPainter& painter, const Sheet& sheet, const Arranger& arranger, const Sheet::Row& row,
                const QColor& color)
        : painter_(painter),
          sheet_(sheet),
          arranger_(arranger),
          row_(row),
          lane_(arranger.lane(*row.lane)),
          color_(color) {}

    void paint(const QRectF& header, const QFont& plainFont) const;

private:
    QString textOf(double value) const { return laneValueText(arranger_, *row_.lane, lane_, value); }
    void paintHeader(const QRectF& header, const QFont& plainFont) const;
    QPolygonF line() const;
    void paintHandles() const;

    QPainter& painter_;
    const Sheet& sheet_;
    const Arranger& arranger_;
    const Sheet::Row& row_;
    Lane lane_;
    QColor color_;
};

} // namespace talea::ui
