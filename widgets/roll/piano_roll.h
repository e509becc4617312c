#pragma once

#include "widgets/roll/roll_axes.h"

#include <QScrollBar>
#include <QWidget>

#include <optional>

namespace talea::ui {

/// Shows notes, and lets them be selected. Notes are named by their indices, in rising order.
class PianoRoll : public QWidget {
    Q_OBJECT

public:
    /// A thumbnail has no axes, always shows every note, and leaves the mouse to its parent.
    enum class Style : bool { Full, Thumbnail };
    using Indices = std::vector<std::size_t>;

    explicit PianoRoll(Style style = Style::Full, QWidget* parent = nullptr);

    /// Drops the selection and the highlight. The view fits the notes, unless the user has moved it.
    void setNotes(RollNotesPtr notes);
    const RollNotes& notes() const { return *notes_; }
    /// Drawn in outline behind the notes, and never selected. May be null.
    void setGhosts(RollNotesPtr ghosts);
    const RollNotesPtr& ghosts() const { return ghosts_; }
    void setBeats(RollBeats beats);
    /// The written end, past which the roll is shaded. If it is infinite, the roll scrolls on without end.
    void setEnd(std::optional<double> end);
    /// Shown while there are no notes.
    void setEmptyText(const QString& text);

    void setPlayhead(std::optional<double> time);
    /// Whether the view turns its page when the playhead leaves it.
    void setFollowing(bool following) { following_ = following; }

    const Indices& selection() const { return selection_; }
    /// Does not emit `selectionChanged`.
    void setSelection(Indices selection);
    /// The other notes are dimmed, unless there are none. In a roll that edits, they cannot be picked.
    void setHighlighted(Indices highlighted);

    const RollView& view() const { return view_; }
    void showTimes(double from, double to);
    /// Shows everything, and goes on doing so as the notes change.
    void fit();
    /// A factor above 1 zooms in, about the middle.
    void zoom(double factor);

    QRectF rectOf(std::size_t note) const;
    double timeAt(double x) const;
    double xAt(double time) const;
    /// Stops the view from following the notes, until the next `fit`.
    void holdView() { fitsTimes_ = fitsPitches_ = false; }
    QSize sizeHint() const override;

signals:
    void selectionChanged();
    /// By a double click, or Return.
    void noteActivated(std::size_t note);
    /// By a click or a drag on the ruler.
    void seekRequested(double time);
    void viewChanged();

protected:
    // For a roll that edits its notes.
    QRectF area() const;
    bool isPickable(std::size_t note) const;
    /// For what changes only with the notes and the view.
    virtual void paintOverNotes(QPainter& /*painter*/) const {}
    std::optional<std::size_t> noteAt(QPointF point) const;
    void select(Indices selection);
    /// Leaves a strip of that height free under the notes, and room around them to draw more.
    void makeRoomToEdit(int footer);
    /// Scrolls up or down to the selected notes, and zooms out if they need more room.
    void showSelectedPitches();

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Seek, Select, Pan };

    bool isEndless() const;
    RollView wholeView() const;
    void setView(RollView view);
    void refit();
    void zoomAbout(double time, double factor);
    QString describe(std::size_t index) const;
    void selectNeighbour(int step);
    void placeScrollBar();
    void redraw();
    void drawPicture();
    void paintGhosts(QPainter& painter) const;
    void outlineNotes(QPainter& painter) const;

    Style style_;
    int footer_ = 0;
    RollNotesPtr notes_ = std::make_shared<RollNotes>();
    RollNotesPtr ghosts_;
    RollBeats beats_;
    RollView view_;
    std::optional<double> end_;
    std::optional<double> playhead_;
    Indices selection_;
    Indices highlighted_;
    QString emptyText_;
    bool fitsTimes_ = true;
    bool fitsPitches_ = true;
    bool following_ = true;

    QScrollBar* scrollBar_;
    /// All but the playhead and the selection, which change far more often.
    QPixmap picture_;

    Drag drag_ = Drag::None;
    QPointF dragStart_;
    QRectF band_;
    RollView viewAtDragStart_;
    Indices selectionAtDragStart_;
};

} // namespace talea::ui
