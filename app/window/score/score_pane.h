#pragma once

#include "app/window/score/score_view.h"
#include "editors/session/workspace.h"

class QLabel;

namespace talea::ui {

/// What the timeline holds, engraved in the background. While it is hidden, it does nothing.
class ScorePane : public QWidget {
    Q_OBJECT

public:
    explicit ScorePane(Workspace& workspace);

    /// What it is doing, and its buttons, for the corner of the tab bar.
    QWidget* controls() const { return controls_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void write();
    void take(std::vector<ScoreStretch> stretches, const Subject& subject);
    /// Those on view first, and then their neighbours.
    void engraveNext();
    void tell(const QString& message);
    void showSelection();
    void showPlayhead();
    /// Its index in the timeline.
    std::optional<std::size_t> noteOf(const notation::Anchor& anchor) const;

    Workspace& workspace_;
    ScoreView* view_;
    QWidget* controls_;
    QLabel* status_;
    Subject shown_;
    std::vector<ScoreStretch> stretches_;
    /// The source that LilyPond is at, or that it last failed on.
    std::string attempted_;
    Job writing_{std::chrono::milliseconds(150)};
    Job engraving_;
};

} // namespace talea::ui
