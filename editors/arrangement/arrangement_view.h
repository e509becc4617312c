#pragma once

#include "editors/arrangement/clip_previews.h"
#include "editors/arrangement/sheet_gestures.h"

#include <QAbstractScrollArea>

namespace talea::ui {

/// Shows an arrangement's sheet, scrolls and zooms it, and hands the mouse to its gestures.
class ArrangementView : public QAbstractScrollArea {
    Q_OBJECT

public:
    ArrangementView(Arranger& arranger, const SnapChooser& snap);

    const Sheet& sheet() const { return sheet_; }
    const ClipPreviews& previews() const { return *previews_; }
    Snap snap(Qt::KeyboardModifiers modifiers = {}) const;

    /// A factor above 1 zooms in, about the middle.
    void zoom(double factor);
    void fit();
    void showSelection();

signals:
    /// `beat` is on the grid, in the beats of the track that was hit.
    void menuRequested(const talea::ui::SheetHit& hit, talea::BeatPosition beat, QPoint globalPoint);
    void doubleClicked(const talea::ui::SheetHit& hit, talea::BeatPosition beat);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void scrollTo(Sheet::Scroll scroll);
    void redraw();
    void zoomAbout(double x, double factor);
    void followPlayhead();
    void endDrag();
    BeatPosition beatUnder(QPointF point, const SheetHit& hit) const;
    QString toolTipOf(const SheetHit& hit) const;

    Arranger& arranger_;
    const SnapChooser& snap_;
    ClipPreviews* previews_;
    Sheet sheet_;
    /// All but the playhead and what a drag shows, which change far more often.
    QPixmap picture_;
    double playhead_ = 0;
    /// Until the user scrolls, zooms or edits, the view fits the piece to whatever size it is given.
    bool fits_ = true;
    bool settingBars_ = false;

    SheetGesture gesture_;
    QPointF pressPoint_;
    bool hasMoved_ = false;
    std::optional<Sheet::Scroll> panFrom_;
    QRectF band_;
};

} // namespace talea::ui
