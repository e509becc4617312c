#pragma once

#include "editors/clip/note_edits.h"
#include "editors/session/workspace.h"
#include "widgets/roll/piano_roll.h"
#include <cmath>
#include <map>

namespace talea::ui {

/// A piano roll in which a clip's notes are drawn, moved and resized, over a lane of their velocities.
class NoteRoll : public PianoRoll {
    Q_OBJECT

public:
    using Edit = std::function<void(NoteSelection&)>;

    /// With the pencil, a press on nothing draws a note; with the pointer, that takes a double click.
    enum class Tool : std::uint8_t { Pointer, Pencil, Bend };

    NoteRoll(Workspace& workspace, AssetId clip, const SnapChooser& snap);
    ~NoteRoll() override;

    /// Shows the clip as it now is.
    void load();
    /// One step of undo, or part of the gesture under way.
    void apply(const QString& label, const Edit& edit, Merge merge = Merge::No);
    NoteSelection selected() const;
    Snap snap(Qt::KeyboardModifiers modifiers = {}) const;

    const ClipAsset& clip() const { return *workspace_.project().content<ClipAsset>(clip_); }
    Bars bars() const { return barsOf(workspace_.project(), clip_); }

    void setTool(Tool tool) { tool_ = tool; }
    /// Selects the notes of a voice. Until none is chosen, only those can be picked, and new notes join them.
    void chooseVoice(std::optional<int> voice);
    std::optional<int> voice() const { return voice_; }
    QPointF pointAt(double beat, double pitch) const;
    QRectF velocityLane() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void paintOverNotes(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Grip : std::uint8_t { None, Body, End, NewEnd, Velocity, Bend };

    static constexpr double stalkReach = 5;

    double exactPitchAt(double y) const;
    double pitchAt(double y) const { return std::round(exactPitchAt(y)); }
    Indices notesOfVoice() const;
    std::optional<std::size_t> noteToBend(QPointF point) const;
    void drawBend(const QMouseEvent& event);
    void paintVelocities(QPainter& painter) const;
    void paintCurves(QPainter& painter, const ClipNote& note, const QRectF& rect) const;
    void paintSlurs(QPainter& painter, std::size_t first, std::size_t last) const;
    void paintSigns(QPainter& painter) const;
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
    Tool tool_ = Tool::Pointer;
    std::optional<int> voice_;
    /// A new note takes after the last one that was touched.
    ClipNote model_{.beats = {1}};
    std::optional<int> soundingKey_;

    Grip grip_ = Grip::None;
    QPointF gripPoint_;
    bool hasMoved_ = false;
    ClipNote gripped_;
    NoteSelection atGrip_;
    /// The bend that is being drawn, by beat.
    std::map<double, double> stroke_;
};

} // namespace talea::ui
