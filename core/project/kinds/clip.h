#pragma once

#include "core/patch/setting.h"
#include "core/project/kind.h"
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

    bool operator==(const ClipNote&) const = default;
};

/// What a clip knows of one of its voices.
struct ClipPart {
    int voice = 1;
    std::string name;
    /// A General MIDI program, from 0.
    std::optional<int> program;
    /// Whether its pitches are General MIDI drum keys.
    bool drums = false;
    /// Plays the voice wherever the clip is put. With none, the instrument of that place comes first.
    std::string instrument;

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

    bool operator==(const ClipAsset&) const = default;
};

template <>
struct Kind<ClipAsset> {
    static constexpr std::string_view table = "clip";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = true;
    static constexpr std::tuple longLists{&ClipAsset::notes};

    static void describe(Fields& fields, ClipAsset& clip);
    static Meaning meaning(const ClipAsset& clip, AssetId /*id*/) { return NotesPtr(NotesPtr(), &clip); }
    static void forget(ClipAsset& clip, AssetId gone);
    static void forEachName(ClipAsset& clip, const NameVisitor& visit);
};

} // namespace talea
