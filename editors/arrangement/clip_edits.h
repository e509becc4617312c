#pragma once

#include "core/project/project.h"
#include <set>

// Edits of an arrangement's selected clips. Each leaves an arrangement that can be saved, whatever it is
// asked.

namespace talea::ui {

struct ClipPlace {
    std::size_t track = 0;
    std::size_t index = 0;

    auto operator<=>(const ClipPlace&) const = default;
};

/// A clip apart from its arrangement, with the track that it came from.
using LooseClip = std::pair<std::size_t, ArrangedClip>;

struct ClipSelection {
    ArrangementAsset arrangement;
    /// In rising order.
    std::vector<ClipPlace> chosen;

    /// The clips keep their distances when one of them meets an edge.
    void move(Beats beats, std::ptrdiff_t tracks);
    /// The notes that remain stay where they are.
    void trimStart(Beats beats);
    void trimEnd(Beats beats);
    void stretch(Number factor);
    /// Both halves stay selected.
    void split(const std::function<BeatPosition(const ArrangedTrack&)>& beatOn);
    /// The later voices go to the tracks below while those have room there, and then to new ones.
    void splitByVoice(ClipPlace place, const std::set<int>& voices);
    /// Adds the other voices of each clip that has been split so. They share a take and a seed.
    void includeOtherVoices();
    void remove();
    /// The new clips become the selection. Those of tracks that are gone go on the last one.
    void add(const std::vector<LooseClip>& clips);
    void change(const std::function<void(ArrangedClip&)>& edit);

    std::vector<LooseClip> clips() const;
    /// Their first start and their last end.
    std::pair<BeatPosition, BeatPosition> extent() const;
};

/// A sound file loops up to the clip's end, and any other source when it ends.
void setLooping(const Project& project, ArrangedClip& clip, bool loops);

} // namespace talea::ui
