#pragma once

#include "editors/common/editor.h"
#include "editors/warp/tap_bar.h"
#include "editors/warp/warp_canvases.h"
#include "editors/warp/warp_previews.h"

class QMenu;

namespace talea::ui {

/// A warp curve as tempo and as time, above what it does to the piece. See docs/warp.md.
class WarpEditor final : public Editor {
    Q_OBJECT

public:
    WarpEditor(Workspace& workspace, AssetId asset);

private:
    void layOut(Bar* bar);
    void linkViews();
    Bar* makeBar();
    QAction* addCommand(const QString& text, const QString& picture, const QKeySequence& keys,
                        const std::function<void()>& run);
    QAction* makePresets();
    QAction* makeStack();
    void showMenu(QPoint global, double beat);
    void showPlayhead();

    /// The selection's beats; or from the selected point on, or the whole curve.
    Interval chosenBeats() const;
    void insertPreset(const QString& label, const std::function<WarpCurve(double beats)>& make);
    void pinBeat(double beat);
    void smooth();
    void togglePause();
    void toggleSkip();
    void addComposition();

    // The views refer to the session, so they are members after it and are destroyed before it.
    WarpSession session_;
    TempoCanvas tempo_{session_};
    TimeCanvas time_{session_};
    InversePlot inverse_{session_};
    BeforeAfterView beforeAfter_;
    TreatmentsView treatments_{session_};
    TapBar tapBar_;
    /// The one that commands go to.
    CurveCanvas* active_ = &tempo_;
    QList<QAction*> pointCommands_;
};

} // namespace talea::ui
