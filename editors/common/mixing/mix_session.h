#pragma once

#include "editors/common/mixing/lane_writer.h"
#include "editors/common/mixing/patch_faces.h"

#include <QTimer>

namespace talea::ui {

/// The one way by which a value of a mixer is turned, whether by a knob, a fader or a MIDI controller, and
/// what the mixer's pane and the inspector share.
class MixSession : public QObject {
    Q_OBJECT

public:
    /// A workspace has one, made when it is first asked for.
    static MixSession& of(Workspace& workspace);

    Workspace& workspace() const { return workspace_; }
    const Project& project() const { return workspace_.project(); }

    /// That of an insert, or with none of the track's instrument.
    const PatchFace& faceOf(mix::StripId strip, mix::InsertId insert);
    KnobSpec specOf(const MixHandle& handle);

    /// What a control shows: the value under a hand, or else the lane's at the playhead, or else the setting.
    /// A fader shows its setting even so, since its lane only scales that.
    double valueOf(const MixHandle& handle);
    /// Nothing if no lane drives it.
    std::optional<double> laneValueOf(const MixHandle& handle) const;

    /// The turns between these make one step of undo.
    void grab(const QString& label);
    void release();
    void abandon();
    /// Changes a setting. A value that a lane drives is only heard, until it is let go. While writing is on
    /// and the piece plays, it goes into the lane.
    void turn(const MixHandle& handle, double value);
    void reset(const MixHandle& handle);

    bool isWriting() const { return isWriting_; }
    void setWriting(bool writing);
    /// Gives it a lane if it has none, and shows that.
    void automate(const MixHandle& handle);

    /// Binds the next controller that moves.
    void learn(const MixHandle& handle);
    /// Also stops learning.
    void unbind(const MixHandle& handle);
    bool isLearning(const MixHandle& handle) const { return learning_ == handle; }
    std::optional<int> controllerOf(const MixHandle& handle) const;

    /// The strip whose chain the inspector shows.
    mix::StripId selected() const { return selected_; }
    void setSelected(mix::StripId strip);
    /// Brings a strip's chain into the inspector, and there the panel of an insert.
    void reveal(mix::StripId strip, mix::InsertId insert = {});

    /// What was last copied.
    std::optional<mix::Insert> copied;

signals:
    /// Anything that a control shows, but for the moving playhead.
    void changed();
    void playheadMoved();
    void selectionChanged();
    void writingChanged();
    /// Of the handle, only the strip and the insert count.
    void insertRevealed(const talea::ui::MixHandle& handle);
    void laneRevealed(const talea::ui::MixHandle& handle);

private:
    explicit MixSession(Workspace& workspace);

    bool isRecording() const { return isWriting_ && workspace_.player().isPlaying(); }
    Lane blankLane(const MixHandle& handle);
    void followPlayhead();
    void letGo();
    void receive(const Input& input);

    Workspace& workspace_;
    PatchFaces faces_;
    LaneWriter writer_;
    /// Ends a turn that no release will, such as a controller's.
    QTimer idle_;
    double beat_ = 0;
    bool isGrabbed_ = false;
    bool isWriting_ = false;
    std::optional<MixHandle> learning_;
    mix::StripId selected_ = mix::StripId::None;
};

} // namespace talea::ui
