#pragma once

#include "core/pattern/grid_edits.h"

#include <QAbstractScrollArea>

#include <memory>

namespace talea::ui {

struct WaveformOutline;

/// Rows of steps, with a lane of one of their values below. It keeps no history: its owner records each
/// `edited`, and answers with `setGrid`.
class StepGrid : public QAbstractScrollArea {
    Q_OBJECT

public:
    enum class Lane : std::uint8_t { Velocity, Chance, Pitch };

    /// What is known of a row's instrument.
    struct RowLook {
        /// Why the row cannot sound, if it cannot.
        QString fault;
        /// For a sound file.
        std::shared_ptr<const WaveformOutline> waveform;
    };

    explicit StepGrid(QWidget* parent = nullptr);

    const Grid& grid() const { return grid_; }
    void setGrid(Grid grid, std::vector<BeatPosition> joins = {});
    void setLooks(std::vector<RowLook> looks);
    void setEditable(bool editable);
    void setBar(Beats bar);
    void setLane(Lane lane);
    /// The playhead is in written beats.
    void setPlaying(std::optional<double> playhead, std::vector<GridCell> sounding);
    std::optional<double> playhead() const { return playhead_; }

    /// Always within the grid, unless that has no rows.
    GridRange selection() const { return selection_; }
    void select(GridRange range);
    /// Moves the lane's value of the selected hits by so many notches.
    void nudge(int notches);
    /// About a point of the viewport.
    void zoom(double factor, double x);
    void fit();

    // Places in the viewport.
    QRectF cellRect(GridCell cell) const;
    QRectF headerRect(int row) const;
    QRectF muteRect(int row) const;
    QRectF soloRect(int row) const;
    QRectF laneRect() const;
    std::optional<int> rowAt(QPointF point) const;

    /// Outlines the row that a drop would land on.
    void setDropRow(std::optional<int> row);

signals:
    void edited(const talea::Grid& grid, const QString& label);
    /// The edits between these make one step.
    void gestureBegan(const QString& label);
    void gestureEnded();
    void gestureAbandoned();
    void selectionChanged();
    /// A click on a row's name.
    void rowTapped(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Select, Paint, Lane, Reorder };

    static constexpr int headerWidth = 164;
    static constexpr int rulerHeight = 22;
    static constexpr int laneHeight = 58;
    /// How far the pitch lane reaches each way, in semitones.
    static constexpr float laneSemitones = 24;

    void exposeCells();
    /// Of a hit.
    QString describe(GridCell cell) const;
    void layOut();
    double xOf(double beat) const;
    double beatAt(double x) const;
    /// Counts on past the row's end, and below 0.
    int stepAt(int row, double x) const;
    /// A cycling row's repeats stand for its own steps.
    std::optional<GridCell> cellAt(QPointF point) const;
    QRectF rowsRect() const;
    void reveal(GridCell cell);

    void pressHeader(int row, QPointF point);
    void begin(Drag drag, const QString& label);
    void dragTo(QPointF point);
    void setLaneValue(pattern::Step& step, double y) const;
    QString toolTipAt(QPoint point) const;

    /// The first and the last but one of a row's steps that are in view, its repeats among them.
    std::pair<int, int> visibleSteps(int row) const;
    QColor rowColor(int row) const;
    void paintRuler(QPainter& painter) const;
    void paintSteps(QPainter& painter, int row) const;
    void paintHeader(QPainter& painter, int row) const;
    void paintLane(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;

    Grid grid_;
    /// The grid's, in beats.
    double length_ = 0;
    std::vector<BeatPosition> joins_;
    std::vector<RowLook> looks_;
    std::vector<GridCell> sounding_;
    std::optional<double> playhead_;
    std::optional<int> dropRow_;
    GridRange selection_;
    double bar_ = 4;
    double zoom_ = 1;
    double beatWidth_ = 100;
    int rowHeight_ = 30;
    Lane lane_ = Lane::Velocity;
    bool editable_ = true;

    Drag drag_ = Drag::None;
    QString dragLabel_;
    QPointF dragPoint_;
    pattern::Step brush_;
};

} // namespace talea::ui
