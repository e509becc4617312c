#pragma once

#include "editors/common/editor.h"

namespace talea::ui {

class Bar;
class BoundForm;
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

private:
    QAction* addCommand(const QString& text, const QString& picture, const QKeySequence& keys,
                        const std::function<void()>& act);
    void addClipboardActions();
    void addMoveActions();
    void addShapeActions(Bar& bar);
    void makeInspector();
    void addNoteRows();
    void addSoundRows(const std::function<ClipNote()>& first);
    void showSelection();

    /// Between the playhead's seconds and the clip's beats, which its own warp may move.
    double beatAt(TimePosition time) const;
    TimePosition timeAt(double beat) const;
    BeatPosition cursor() const;

    SnapChooser* snap_;
    NoteRoll* roll_;
    BoundForm* form_ = nullptr;
    BoundForm* noteForm_ = nullptr;
    QList<QAction*> onSelection_;
    std::vector<ClipNote> copied_;
};

} // namespace talea::ui
