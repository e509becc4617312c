#pragma once

#include "editors/clip/note_edits.h"
#include "editors/session/workspace.h"
#include "widgets/roll/piano_roll.h"

namespace talea::ui {

/// A piano roll in which a clip's notes are drawn, moved and resized, over a lane of their velocities.
class NoteRoll : public PianoRoll {
    Q_OBJECT

public:
    using Edit = std::function<void(NoteSelection&)>;

    NoteRoll(Workspace& workspace, AssetId clip, const SnapChooser& snap);
    ~NoteRoll() override;

    /// Shows the clip as it now is.
    void load();
    /// One step of undo, or part of the gesture under way.
    void apply(const QString& label, const Edit& edit, Merge merge = Merge::No);
    NoteSelection selected() const;
    Snap snap(Qt::KeyboardModifiers modifiers = {}) const;

    /// With the pencil, a press on nothing draws a note. Without, that takes a double click.
    void setPencil(bool on);
    QPointF pointAt(double beat, double pitch) const;
    QRectF velocityLane() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Grip : std::uint8_t { None, Body, End, NewEnd, Velocity };

    const ClipAsset& clip() const { return *workspace_.project().content<ClipAsset>(clip_); }
    double pitchAt(double y) const;
    bool isOnEnd(std::size_t note, QPointF point) const;
    void begin(Grip grip, const QString& label, QPointF point);
    void draw(const QMouseEvent& event);
    void commit(const QString& label, NoteSelection edited, Merge merge);
    void paintVelocity(QPointF from, QPointF to);
    void finish();
    void sound(std::optional<int> key);

    Workspace& workspace_;
    AssetId clip_;
    const SnapChooser& snap_;
    bool pencil_ = false;
    /// A new note takes after the last one that was touched.
    ClipNote model_{.beats = {1}};
    std::optional<int> soundingKey_;

    Grip grip_ = Grip::None;
    QPointF gripPoint_;
    bool hasMoved_ = false;
    ClipNote gripped_;
    NoteSelection atGrip_;
};

} // namespace talea::ui
