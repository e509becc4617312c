#pragma once

#include "editors/clip/lane_edits.h"

#include <QWidget>
#include <map>

namespace talea::ui {

class NoteRoll;
class Workspace;

/// One lane of a clip, under its roll. A pedal is edited as spans, and any other control is drawn.
class ControlLaneView : public QWidget {
    Q_OBJECT

public:
    ControlLaneView(Workspace& workspace, NoteRoll& roll, Control control);

    Control control() const { return control_; }
    /// Shows the clip as it now is.
    void load();
    QPointF pointAt(double beat, double value) const;

signals:
    void hideRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Grip : std::uint8_t { Draw, NewSpan, Down, Up, Span };

    struct Drag {
        Grip grip = Grip::Draw;
        QPointF from;
        ControlLane before;
        PedalSpan span;
        /// What has been drawn, by column of pixels.
        std::map<int, double> drawn;
        QPointF last;
    };

    QRectF area() const;
    double valueAt(double y) const;
    std::pair<Grip, PedalSpan> gripAt(double x) const;
    void commit(const QString& label, const ControlLane& lane);
    void draw(QPointF to, Qt::KeyboardModifiers modifiers);
    void moveSpan(double x, Qt::KeyboardModifiers modifiers);
    void paintValues(QPainter& painter) const;

    Workspace& workspace_;
    NoteRoll& roll_;
    Control control_;
    ControlLane lane_;
    /// For its colour.
    int voice_ = 1;
    double low_ = 0;
    double high_ = 127;
    std::optional<Drag> drag_;
};

} // namespace talea::ui
