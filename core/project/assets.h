#pragma once

#include "core/events/input.h"
#include "core/events/take.h"
#include "core/patch/setting.h"
#include "core/pattern/grid.h"
#include "core/project/arrangement.h"
#include "core/shape/shape.h"
#include "core/source/span.h"
#include "core/time/tuning.h"
#include "core/warp/curve.h"

#include <filesystem>
#include <string>
#include <variant>

namespace talea {

struct GrammarAsset {
    std::string text;
    /// Empty for the left side of the first rule.
    std::string start;
    /// With none, the mapping of the same name, or else the project's only one.
    AssetId mapping = AssetId::None;
    /// The one that plays.
    grammar::Take take;
    std::vector<grammar::Take> starred;

    bool operator==(const GrammarAsset&) const = default;
};

struct MappingAsset {
    std::string text;
    bool operator==(const MappingAsset&) const = default;
};

struct ScoreAsset {
    std::string text;
    bool operator==(const ScoreAsset&) const = default;
};

struct PatchAsset {
    std::string text;
    bool operator==(const PatchAsset&) const = default;
};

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

/// A player's input, kept so that it can be replayed against changed rules.
struct RecordingAsset {
    /// The score whose handlers it was played to; with none, it is played on `instrument`.
    AssetId score = AssetId::None;
    std::string instrument;
    /// By time.
    std::vector<TimedInput> inputs;

    bool operator==(const RecordingAsset&) const = default;
};

/// A sound file or a sound font. The path is absolute here, and relative in the project's file.
struct SoundFileAsset {
    std::filesystem::path path;
    bool operator==(const SoundFileAsset&) const = default;
};

using AssetContent = std::variant<GrammarAsset, MappingAsset, ScoreAsset, PatchAsset, Shape, WarpCurve,
                                  ClipAsset, RecordingAsset, SoundFileAsset, Grid, Tuning, ArrangementAsset>;

/// Which alternative of AssetContent an asset holds.
enum class AssetKind : std::uint8_t {};

template <class Content>
AssetKind kindOf() {
    return AssetKind(AssetContent(std::in_place_type<Content>).index());
}

struct Asset {
    AssetId id = AssetId::None;
    /// Unique among the assets of its kind.
    std::string name;
    AssetContent content;
    /// The loose file that it was read from, for problems to name. Not saved.
    std::string file;

    template <class Content>
    const Content* as() const {
        return std::get_if<Content>(&content);
    }

    AssetKind kind() const { return AssetKind(content.index()); }

    /// Null for an asset that is not written as text.
    const std::string* text() const;

    bool operator==(const Asset&) const = default;
};

} // namespace talea
