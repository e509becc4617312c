#pragma once

#include "widgets/graph/diagram.h"

#include <QWidget>

#include <set>

namespace talea::ui {

/// Shows a diagram, fitted to the view until the user zooms or drags. The arrows walk along its wires.
class GraphView : public QWidget {
    Q_OBJECT

public:
    explicit GraphView(QWidget* parent = nullptr);

    const Diagram& diagram() const { return diagram_; }
    /// Clears the selection and the route. `notice` is shown in place of an empty diagram.
    void setDiagram(Diagram diagram, const QString& notice = {});

    std::optional<std::size_t> selected() const { return selected_; }
    /// Scrolls to it, and does not emit `chosen`.
    void select(std::optional<std::size_t> box);
    /// Lights these boxes and the wires between them, and dims the rest.
    void setRoute(std::set<std::size_t> boxes);

    void fit();
    void zoomBy(double factor) { zoomAbout(rect().center(), factor); }
    /// In the widget's coordinates.
    QRectF rectOf(std::size_t box) const { return transform().mapRect(layout_.boxes[box]); }

    QSize sizeHint() const override { return {560, 220}; }

signals:
    /// By a click on the box or on a wire from it, or by the keys.
    void chosen(std::size_t box);
    /// A nested diagram is to open or close.
    void toggled(std::size_t box);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QTransform transform() const { return {scale_, 0, 0, scale_, shift_.x(), shift_.y()}; }
    std::optional<std::size_t> boxAt(QPointF point) const;
    std::optional<std::size_t> neighbour(int key) const;
    bool isNested(std::size_t box) const;
    void choose(std::optional<std::size_t> box);
    void zoomAbout(QPointF point, double factor);
    void scrollBy(QPointF distance);
    void paintWire(QPainter& painter, std::size_t index) const;
    void paintBox(QPainter& painter, std::size_t index) const;
    void paintLegend(QPainter& painter) const;

    Diagram diagram_;
    DiagramLayout layout_;
    QString notice_;
    std::optional<std::size_t> selected_;
    std::set<std::size_t> route_;
    double scale_ = 1;
    QPointF shift_;
    bool fits_ = true;
    QPointF pointer_;
};

} // namespace talea::ui
