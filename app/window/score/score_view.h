#pragma once

#include "app/window/score/score_page.h"
#include "core/shape/points.h"

#include <QAbstractScrollArea>

namespace talea::ui {

/// Engraved pages side by side. A page stays until another takes its place.
class ScoreView : public QAbstractScrollArea {
    Q_OBJECT

public:
    ScoreView();

    void setPageCount(std::size_t count);
    /// With null, only its room is kept.
    void setPage(std::size_t index, ScorePagePtr page);
    ScorePagePtr page(std::size_t index) const {
        return index < slots_.size() ? slots_[index].page : nullptr;
    }
    /// The first and the last.
    std::pair<std::size_t, std::size_t> pagesOnView() const;
    /// In the viewport, for a rectangle of a page.
    QRectF placeOf(std::size_t index, const QRectF& rect) const;

    /// Shown while there is no page.
    void setMessage(const QString& message);
    void setSelected(std::function<bool(const notation::Anchor&)> test);
    /// Shades the beats of a bar, and if asked scrolls to them.
    void showBar(std::size_t index, Interval beats, bool follows);
    void zoom(double factor);
    void fit();

signals:
    void scrolled();
    void clicked(std::optional<talea::notation::Anchor> anchor);
    void activated(talea::notation::Anchor anchor);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    struct Slot {
        ScorePagePtr page;
        /// In points.
        double left = 0;
        double width = 1000;
        QPixmap scaled;
    };

    /// Keeps the place at the left edge.
    void layOut();
    std::size_t pageAt(double x) const;
    std::optional<notation::Anchor> anchorNear(QPointF point) const;
    void paintPage(QPainter& painter, std::size_t index);

    std::vector<Slot> slots_;
    /// Pixels for each point. With no zoom, the height fits.
    double scale_ = 1;
    std::optional<double> zoom_;
    QString message_;
    std::function<bool(const notation::Anchor&)> isSelected_;
    std::size_t playingPage_ = 0;
    Interval playing_{0, 0};
};

} // namespace talea::ui
