#pragma once

#include "editors/arrangement/sheet_gestures.h"
#include "editors/common/editor.h"

class QMenu;

namespace talea::ui {

class ArrangementView;
class MixSession;
struct MixHandle;

/// Tracks of clips along a ruler, with the commands that act on them.
class ArrangementEditor : public Editor {
    Q_OBJECT

public:
    ArrangementEditor(Workspace& workspace, AssetId asset);

    Subject subject() const override { return arranger_->subject(); }
    bool leadsTimeline() const override { return true; }
    void audition() override;
    bool reveal(Span span) override;
    bool takesRecordings() const override { return true; }
    void takeRecording(const std::vector<TimedInput>& inputs) override;

private:
    /// What a command needs to have selected.
    enum class Needs : std::uint8_t { Nothing, Clips, Track, Strip, Lane, Anything };

    QMenu* addGroup(const QString& title);
    QAction* addCommand(QMenu* group, Needs needs, const QString& text, const QString& picture,
                        const QKeySequence& keys, const std::function<void()>& act);
    void addClipboardCommands();
    void addClipCommands();
    void addTrackCommands();
    void addTimeCommands();
    void addSteppingCommands();
    void fillSources(QMenu& menu);
    void showLane(const MixHandle& handle);
    void enableCommands();

    /// Where commands act: where their menu was opened, or else at the playhead. On the grid.
    BeatPosition cursor(const ArrangedTrack* track = nullptr) const;
    const ArrangedTrack* selectedTrack() const;
    void showMenu(const SheetHit& hit, BeatPosition beat, QPoint globalPoint);
    void takeDoubleClick(const SheetHit& hit, BeatPosition beat);
    void openSource();
    void writeNotes(BeatPosition beat);
    void removeSelected();
    void nameMarker(BeatPosition beat);
    void goToMarker(int step);
    void selectAlong(int step);
    void selectAcross(int step);

    MixSession& mixing_;
    Arranger* arranger_;
    SnapChooser* snap_;
    ArrangementView* view_;
    QMenu* clipMenu_;
    QMenu* trackMenu_;
    QMenu* timeMenu_;
    QMenu* viewMenu_;
    QMenu* sourceMenu_ = nullptr;
    QMenu* targetMenu_ = nullptr;
    std::vector<std::pair<QAction*, Needs>> commands_;
    std::vector<LooseClip> copied_;
    /// In the piece's beats, while a context menu is open.
    std::optional<double> menuBeat_;
};

} // namespace talea::ui
