#pragma once

#include "core/events/marks.h"
#include "core/events/note.h"
#include "core/patch/sound_data.h"

#include <map>
#include <memory>
#include <vector>

namespace talea {

struct Shape;

/// What holds for a run of a phrase's notes.
struct PhraseStyle {
    /// Empty for the instrument of the place where the phrase is played.
    Symbol instrument;
    /// Parameters of the instrument's patch.
    std::vector<PatchSetting> settings;
    /// Generated shapes, which hide drawn ones of the same name.
    std::vector<std::pair<Symbol, std::shared_ptr<const Shape>>> shapes;
};

struct PhraseItem {
    BeatPosition beat;
    Beats beats;
    double pitch = 60;
    /// Above 0 for a note that was given by its frequency, which no tuning changes.
    double hz = 0;
    float velocity = 100;
    /// Under a hairpin, the velocity that it swells to; else 0.
    float lastVelocity = 0;
    Marks marks;
    std::optional<PitchName> spelling;
    int voice = 1;
    /// An index into the phrase's styles.
    std::uint32_t style = 0;
    /// If not empty, the item is no note: it plays this score definition or pattern.
    Symbol call;
    Origin origin;
};

/// A finite behavior whose notes are all known: a grammar's result, or a clip.
struct Phrase {
    /// By beat.
    std::vector<PhraseItem> items;
    std::vector<PhraseStyle> styles{1};
    /// By voice.
    std::map<int, std::vector<ControlLane>> lanes;
    Beats length;
};

using PhrasePtr = std::shared_ptr<const Phrase>;

} // namespace talea
