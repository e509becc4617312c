#pragma once

#include "core/events/control.h"
#include "core/events/marks.h"
#include "core/events/sign.h"
#include "core/patch/setting.h"
#include "core/project/kind.h"
#include "core/time/bars.h"
#include "core/time/pitch_name.h"
#include "core/time/time.h"

namespace talea {

struct ClipNote {
    BeatPosition beat;
    Beats beats;
    double pitch = 60;
    double velocity = 100;
    int voice = 1;
    /// Those that its instrument has no parameter for do nothing.
    std::vector<PatchSetting> settings;
    Marks marks;
    /// Passed over if it does not name the pitch.
    std::optional<PitchName> spelling;
    /// Its own curves, in semitones and in decibels of velocity. Both are by beat.
    std::vector<NotePoint> bend;
    std::vector<NotePoint> swell;

    bool operator==(const ClipNote&) const = default;
};

/// What a clip knows of one of its voices.
struct ClipPart {
    int voice = 1;
    std::string name;
    /// A General MIDI program, from 0; for drums, the kit.
    std::optional<int> program;
    /// Whether its pitches are General MIDI drum keys.
    bool drums = false;
    /// Plays the voice wherever the clip is put. With none, the instrument of that place comes first.
    std::string instrument;
    int bank = 0;
    /// Its pedals, bends, controllers and changes of program. At most one for each control.
    std::vector<ControlLane> lanes;

    /// What a note on that beat plays of a font.
    Preset presetAt(BeatPosition beat) const;

    bool operator==(const ClipPart&) const = default;
};

/// Plain notes, such as those of an imported MIDI file.
struct ClipAsset {
    /// By beat.
    std::vector<ClipNote> notes;
    Beats length;
    std::vector<ClipPart> parts;
    /// A warp curve that the clip always plays under: a MIDI file's own tempo.
    AssetId warp = AssetId::None;
    /// By beat.
    std::vector<Sign> signs;

    /// Added if there is none.
    ClipPart& partOf(int voice);

    bool operator==(const ClipAsset&) const = default;
};

template <>
inline constexpr auto longListsOf<ControlLane> = std::tuple(&ControlLane::points);
template <>
inline constexpr auto longListsOf<ClipPart> = std::tuple(&ClipPart::lanes);

template <>
struct Kind<ClipAsset> {
    static constexpr std::string_view table = "clip";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = true;
    static constexpr std::tuple longLists{&ClipAsset::notes, &ClipAsset::parts, &ClipAsset::signs};

    static void describe(Fields& fields, ClipAsset& clip);
    static Meaning meaning(const ClipAsset& clip, AssetId /*id*/) { return NotesPtr(NotesPtr(), &clip); }
    static void forget(ClipAsset& clip, AssetId gone);
    static void forEachName(ClipAsset& clip, const NameVisitor& visit);
};

} // namespace talea
