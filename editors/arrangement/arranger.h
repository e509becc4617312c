#pragma once

#include "editors/arrangement/clip_edits.h"
#include "editors/common/asset_drag.h"
#include "editors/session/workspace.h"

#include <list>

namespace talea::ui {

/// One line of points: a strip's automation lane or, with no strip, the piece's tempo curve.
struct LanePlace {
    mix::StripId strip = mix::StripId::None;
    std::size_t lane = 0;

    bool isTempo() const { return strip == mix::StripId::None; }

    bool operator==(const LanePlace&) const = default;
};

/// An arrangement with what is selected in it, and every edit that can be made to it. The view, the menu and
/// the inspector all go through here. The selection is always valid.
class Arranger : public QObject {
    Q_OBJECT

public:
    struct Selection {
        std::vector<ClipPlace> clips;
        /// Where commands that need a track act.
        std::optional<std::size_t> track;
        std::optional<LanePlace> lane;
        std::optional<std::size_t> point;
        /// A bus or the master; or that of the track or the lane, which need not be given.
        mix::StripId strip = mix::StripId::None;

        bool operator==(const Selection&) const = default;
    };

    Arranger(Workspace& workspace, AssetId asset, QObject* parent);

    Workspace& workspace() const { return workspace_; }
    AssetId assetId() const { return asset_; }
    const ArrangementAsset& arrangement() const {
        return *workspace_.project().content<ArrangementAsset>(asset_);
    }
    const ArrangedClip& clip(ClipPlace place) const {
        return arrangement().tracks[place.track].clips[place.index];
    }
    Bars bars() const { return arrangement().bars(workspace_.project().meter); }
    Subject subject() const;

    /// In the piece's beats. At rest on another subject, it is 0.
    double playhead() const;
    void seek(double beat) const;
    /// Between the piece's beats and those of a track, which its warp may move.
    double toTrack(const ArrangedTrack& track, double beat) const;

    const Selection& selection() const { return selection_; }
    void select(Selection selection);
    void selectClips(std::vector<ClipPlace> clips);
    ClipSelection selected() const { return {arrangement(), selection_.clips}; }

    /// Each is one step of undo, or part of the gesture under way.
    void modify(const QString& label, const std::function<void(ArrangementAsset&)>& edit,
                Merge merge = Merge::No);
    void editClips(const QString& label, const std::function<void(ClipSelection&)>& edit,
                   Merge merge = Merge::No);
    /// Acts on the selected track.
    void editTrack(const QString& label, const std::function<void(ArrangedTrack&)>& edit,
                   Merge merge = Merge::No);

    void addTrack();
    /// Settings of the instrument before it are dropped.
    void chooseInstrument(const std::string& name);
    /// The player brings its sound and its name, unless the track has its own.
    void chooseMusician(const Musician* musician);
    void moveTrack(int step);

    /// Whether `place` has a use for it.
    bool accepts(const AssetDrag& drag) const;
    /// Music becomes a clip, a little later, once its length is known. A wave or a patch becomes the track's
    /// instrument or insert, and a curve its warp. With no track, a new one is made.
    void place(const AssetDrag& drag, std::optional<std::size_t> track, BeatPosition beat);
    /// Puts a new note clip asset on the selected track.
    AssetId addNoteClip(ClipAsset notes, BeatPosition beat, const QString& label);
    /// Replaces the first selected clip with a note clip of what it plays.
    void freeze();

    /// Gives each voice of the first selected clip a clip on a track of its own, from its own track down.
    void splitByVoice();

    /// The tempo curve is shown in beats a minute.
    Lane lane(LanePlace place) const;
    /// For any but the tempo curve.
    void changeLane(LanePlace place, const QString& label, const std::function<void(Lane&)>& edit,
                    Merge merge = Merge::No);
    void removeLane();
    /// These select the point, and act on the selected one. A point stays between its neighbours, and keeps
    /// its bend.
    void addPoint(LanePlace place, LanePoint point);
    void movePoint(LanePoint to, Merge merge = Merge::No);
    void removePoint();

signals:
    /// The arrangement, or anything that it shows.
    void changed();
    void selectionChanged();

private:
    void placeClip(const AssetDrag& drag, std::optional<std::size_t> track, BeatPosition beat);
    void addClip(const ArrangedClip& clip, std::optional<std::size_t> track, const std::string& name);
    void editLane(LanePlace place, const QString& label,
                  const std::function<void(std::vector<LanePoint>&)>& onLane,
                  const std::function<void(std::vector<CurvePoint>&)>& onTempo, Merge merge);
    Selection valid(Selection selection) const;

    Workspace& workspace_;
    AssetId asset_;
    Selection selection_;
    std::size_t clipCount_ = 0;
    /// One for each clip that is being measured.
    std::list<Job> placing_;
    Job freezing_;
    Job splitting_;
};

} // namespace talea::ui
