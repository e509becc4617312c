#pragma once

#include "core/project/project.h"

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
    void remove();
    /// The new clips become the selection. Those of tracks that are gone go on the last one.
    void add(const std::vector<LooseClip>& clips);
    void change(const std::function<void(ArrangedClip&)>& edit);

    std::vector<LooseClip> clips() const;
    /// Their first start and their last end.
    std::pair<BeatPosition, BeatPosition> extent() const;
};

/// A turn of 0 is the whole source. A sound file has no length in beats, so for it that is up to the clip's
/// end.
void setLooping(ArrangedClip& clip, bool loops, Number turn = 0);

/// With a voice, and so a colour, that no other track has.
ArrangedTrack newTrack(const ArrangementAsset& arrangement, std::string name);

/// Nothing for an asset that cannot be a clip.
std::optional<ArrangedClip::Kind> clipKindOf(const Asset& asset);

} // namespace talea::ui
