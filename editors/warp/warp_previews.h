#pragma once

#include "editors/session/workspace.h"
#include "editors/warp/warp_session.h"

#include <QWidget>

namespace talea::ui {

/// The piece without the curve, above the piece with it, and the beat lines that lead from one to the other.
/// Both rows are real performances, so they are right wherever and however often the curve is used.
class BeforeAfterView final : public QWidget {
    Q_OBJECT

public:
    BeforeAfterView(Workspace& workspace, const WarpSession& session);

    void setBeats(Interval beats);
    /// Null until the piece has been listed.
    const RollNotesPtr& notesBefore() const { return before_; }
    RollNotesPtr notesAfter() const;

private:
    void listBefore();
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void paintBeatLines(QPainter& painter, const QRectF& upper, const QRectF& lower, Interval seconds) const;

    Workspace& workspace_;
    const WarpSession& warp_;
    Interval beats_;
    /// What `before_` is, or will be, a listing of.
    struct Listed {
        Project project;
        Subject subject;
        double seconds = 0;
    };
    std::optional<Listed> listed_;
    RollNotesPtr before_;
    bool isUsed_ = true;
    Job job_;
};

/// The ways in which a signal can answer a warp: figures 4 to 7 of Dannenberg's paper on time warping.
enum class Treatment : std::uint8_t { Continuous, EndsOnly, StretchedToFit, LoudWhenSlow };

/// Four swells of five cycles each, which fill `beats`, under the map. `time` is one that the map gives.
double treatedSignal(const CurveMap& map, Interval beats, Treatment treatment, double time);

/// That signal under each treatment, side by side.
class TreatmentsView final : public QWidget {
    Q_OBJECT

public:
    explicit TreatmentsView(const WarpSession& session);

    void setBeats(Interval beats);

private:
    void paintEvent(QPaintEvent* event) override;

    const WarpSession& warp_;
    Interval beats_;
};

} // namespace talea::ui
