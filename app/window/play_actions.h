#pragma once

#include "editors/common/editor.h"

namespace talea::ui {

class EditorArea;

/// The commands of the Play menu, and what becomes of a recording.
class PlayActions : public QObject {
    Q_OBJECT

public:
    PlayActions(Workspace& workspace, EditorArea& editors, QObject* parent);

    const QList<QAction*>& menuActions() const { return menuActions_; }
    QList<QAction*> transportButtons() const { return {rewind_, play_, stop_, record_}; }
    QList<QAction*> optionButtons() const { return {loop_, metronome_}; }
    QAction* newSeed() const { return newSeed_; }

private:
    void togglePlaying();
    void toggleRecording();
    void keep(const std::vector<TimedInput>& inputs);
    void stepBars(int bars);
    void sendLoopRange();
    void freeze();
    void showState();

    Workspace& workspace_;
    EditorArea& editors_;
    QList<QAction*> menuActions_;
    QAction* play_;
    QAction* stop_;
    QAction* rewind_;
    QAction* record_;
    QAction* loop_;
    QAction* metronome_;
    QAction* newSeed_;
    /// Who gets the recording under way: an editor, or else a new asset that replays to this score.
    QPointer<Editor> recorder_;
    AssetId recordedScore_ = AssetId::None;
    Job freezing_;
};

} // namespace talea::ui
