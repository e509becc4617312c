#pragma once

#include "core/events/expression.h"
#include "core/events/marks.h"
#include "core/events/take.h"
#include "core/patch/setting.h"
#include "core/patch/tone.h"
#include "core/source/span.h"
#include "core/source/symbol.h"
#include "core/time/pitch_name.h"
#include "core/time/time.h"

#include <memory>
#include <optional>

namespace talea {

struct Musician;

/// Unique within one performance.
enum class NoteId : std::uint64_t {};

/// What made a note.
struct Origin {
    /// The `note(…)` call, or the morpheme in its rule.
    Span span;
    /// For a grammar, the morpheme's place in the transformed string; for a grid or a clip, the cell or note.
    std::uint32_t index = 0;

    bool operator==(const Origin&) const = default;
};

/// One result of a grammar, from its own start string and mapping. The take states its seed.
struct GrammarResult {
    AssetId grammar = AssetId::None;
    grammar::Take take;

    bool operator==(const GrammarResult&) const = default;
};

/// What a note plays on.
struct NoteSound {
    /// Empty if nothing chose one.
    Symbol instrument;
    /// Those that are plain numbers.
    std::vector<PatchSetting> settings;
    /// The note's own, as they would be with no marks.
    Seconds plainDuration;
    double plainVelocity = 0;
};

inline constexpr int usualVelocity = 100;

enum class NoteKind : std::uint8_t {
    Pitched,
    /// A track's hit. Its pitch, if it has one, is a General MIDI drum key.
    Hit,
    /// A signal or a patch expression played as a sound. Scores and note lists leave it out.
    Sound,
};

struct Note {
    NoteId id{};
    NoteKind kind = NoteKind::Pitched;

    /// As performed, under its marks. The duration of a held key is `forever`, until it is released.
    TimePosition time;
    Seconds duration;
    /// How much longer the pedals hold it.
    Seconds pedalled;
    /// As written.
    BeatPosition beat;
    Beats beats;

    /// A MIDI number, which may be fractional.
    std::optional<double> pitch;
    /// None if it was given as a number.
    std::optional<PitchName> spelling;
    Marks marks;
    /// Null if nothing moves while it sounds.
    ExpressionPtr expression;
    double hz = 0;
    /// From 0 to 127, with the loudness of the environment applied.
    double velocity = 100;
    int voice = 1;
    Symbol instrument;
    Origin origin;
    /// The arrangement's track that it belongs to, from 1, and that track's name; else 0 and empty.
    int track = 0;
    Symbol part;
    /// The input of the mixer's strip in which its sound ends up, if any.
    patch::BusId strip = patch::BusId::Output;
    /// Its voice in the clip that it comes from, which a track overrides; else 0.
    int clipVoice = 0;
    /// The voice that its source gave it, whatever its track's is.
    int sourceVoice = 1;
    /// Null if none was named.
    const Musician* musician = nullptr;
    /// What it plays of a font: if its clip names one, or if tones are described.
    std::optional<Preset> preset;
    /// Null for a note that is part of none.
    std::shared_ptr<const GrammarResult> result;
    /// Null unless the performer was asked to describe its tones.
    std::shared_ptr<const NoteSound> sound;

    TimePosition end() const { return time + duration; }
    TimePosition dampedAt() const { return end() + pedalled; }
};

} // namespace talea
