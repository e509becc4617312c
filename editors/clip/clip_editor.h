#pragma once

#include "editors/common/editor.h"
#include "editors/session/job.h"

class QComboBox;

namespace talea::ui {

class Bar;
class ClipInspector;
class ClipLanes;
class NoteRoll;
class SnapChooser;

/// Edits a clip's notes in a piano roll, in their written beats.
class ClipEditor : public Editor {
    Q_OBJECT

public:
    ClipEditor(Workspace& workspace, AssetId asset);

    bool leadsTimeline() const override { return true; }
    bool reveal(Span span) override { return span.asset == assetId(); }
    bool takesRecordings() const override { return true; }
    void takeRecording(const std::vector<TimedInput>& inputs) override;

protected:
    void assetChanged() override;
    void programChanged() override;
    void currentChanged() override { findOtherTracks(); }

private:
    QAction* addCommand(const QString& text, const QString& picture, const QKeySequence& keys,
                        const std::function<void()>& act);
    void addClipboardActions();
    void addMoveActions();
    void addShapeActions(Bar& bar);
    void addTools(Bar& bar);
    /// Returns those of single notes.
    QList<QAction*> addMarkActions(Bar& bar);
    void addViewActions(Bar& bar);
    void showVoices();
    void findOtherTracks();
    void showSelection();

    /// Between the playhead's seconds and the clip's beats, which its own warp may move.
    double beatAt(TimePosition time) const;
    TimePosition timeAt(double beat) const;
    BeatPosition cursor() const;

    SnapChooser* snap_;
    NoteRoll* roll_;
    ClipLanes* lanes_;
    QComboBox* voices_;
    ClipInspector* fields_ = nullptr;
    QAction* showsGhosts_ = nullptr;
    Job ghosts_{std::chrono::milliseconds(300)};
    std::vector<std::pair<Mark, QAction*>> marks_;
    QList<QAction*> onSelection_;
    std::vector<ClipNote> copied_;
};

} // namespace talea::ui
