#pragma once

#include "core/events/musician.h"
#include "core/events/sign.h"
#include "core/events/take.h"
#include "core/mix/desk.h"
#include "core/project/kind.h"
#include "core/time/bars.h"

namespace talea {

inline constexpr double lastArrangedBeat = 1e6;
inline constexpr std::size_t mostTracks = 63;
inline constexpr std::size_t mostBuses = 32;

/// A stretch of an asset, placed on a track. Its source is warped, repeated, stretched and then trimmed.
struct ArrangedClip {
    AssetId source = AssetId::None;
    /// For a score: one of its definitions.
    std::string definition;
    /// For a grammar: a take of the clip's own. With none, it follows the grammar's.
    std::optional<grammar::Take> take;

    /// If set, only this voice of the source is played.
    std::optional<int> voice;

    /// In the track's beats.
    BeatPosition start;
    Beats length{4};
    /// How much is trimmed from the front, in the track's beats.
    Beats offset;
    Number stretch = 1;
    /// If set, the source starts again after so many of its own beats, or with 0 when it ends.
    std::optional<Number> loop;

    /// With none, the seed of the take, or else of the piece.
    std::optional<Seed> seed;
    double transposition = 0;
    /// In decibels.
    double loudness = 0;
    AssetId warp = AssetId::None;
    bool muted = false;

    BeatPosition end() const { return start + length; }
    bool operator==(const ArrangedClip&) const = default;
};

struct ArrangedTrack : mix::Strip {
    /// That of all its notes. It gives the track its colour, and its MIDI channel and tuning in the project.
    int voice = 1;
    /// Empty for the default instrument. A source that names its own keeps that.
    std::string instrument;
    /// Who reads its part, or null. With no instrument, that gives the sound too.
    const Musician* musician = nullptr;
    AssetId warp = AssetId::None;

    /// They may overlap, and then sound together.
    std::vector<ArrangedClip> clips;

    bool operator==(const ArrangedTrack&) const = default;
};

struct Marker {
    BeatPosition beat;
    std::string name;

    bool operator==(const Marker&) const = default;
};

struct KeyChange {
    /// Counted from 0. The first bar's key holds for a pickup too.
    std::int64_t bar = 0;
    KeySignature key;

    bool operator==(const KeyChange&) const = default;
};

/// Tracks of clips, with their mixer. The first arrangement of a project is its piece.
struct ArrangementAsset {
    std::vector<ArrangedTrack> tracks;
    /// Both by bar. Until the first change, the project's meter holds.
    std::vector<MeterChange> meters;
    std::vector<KeyChange> keys;
    /// What comes before the first bar.
    Beats pickup;
    /// By beat.
    std::vector<Marker> markers;
    /// What Loop repeats. If it has no length, that is the whole piece.
    BeatPosition loopStart;
    Beats loopLength;

    /// Each has a name, and no two the same.
    std::vector<mix::Strip> buses;
    mix::Strip master;
    /// Names that its file uses for routing, but gives to no strip. They are kept for the error, and saved.
    std::map<mix::StripId, std::string> missing;

    Bars bars(Meter usual) const { return Bars(usual, meters, pickup); }
    bool hasOwnBars() const { return !meters.empty() || pickup > Beats(); }
    /// Nothing before the first.
    std::optional<KeySignature> keyIn(std::int64_t bar) const;

    /// Strips are numbered as in the desk: the tracks, the buses, and the master.
    std::size_t stripCount() const { return tracks.size() + buses.size() + 1; }
    bool isMaster(std::size_t index) const { return index + 1 == stripCount(); }
    const mix::Strip& strip(std::size_t index) const;
    mix::Strip& strip(std::size_t index);
    std::optional<std::size_t> indexOf(mix::StripId id) const;
    /// Its name, or else "Track 3" or "Master".
    std::string titleOf(std::size_t index) const;
    /// Takes out a track or a bus. What played into it goes to the master, and sends and keys are dropped.
    void removeStrip(std::size_t index);
    /// With a voice, and so a colour, that no other track has.
    ArrangedTrack newTrack(std::string name) const;
    /// The name, with a number after it if a strip has it.
    std::string freeStripName(const std::string& wanted) const;

    mix::Desk desk() const;
    /// What is wrong with a circle of the desk, by the names of its strips.
    std::string describeCircle(std::span<const std::size_t> circle) const;
    /// Whether they are equal but for the values of their desks that need nothing compiled.
    bool hasSameStructure(const ArrangementAsset& other) const;

    bool operator==(const ArrangementAsset&) const = default;
};

/// For problems and origins. A clip is one of the track's.
Span spanOf(mix::StripId strip, std::optional<std::size_t> clip = {});
mix::StripId stripAt(Span span);
std::optional<std::size_t> clipAt(Span span);

template <>
inline constexpr auto longListsOf<Lane> = std::tuple(&Lane::points);
template <>
inline constexpr auto longListsOf<mix::Strip> = std::tuple(&mix::Strip::lanes);
template <>
inline constexpr auto longListsOf<ArrangedTrack> = std::tuple(&ArrangedTrack::lanes, &ArrangedTrack::clips);

template <>
struct Kind<ArrangementAsset> {
    static constexpr std::string_view table = "arrangement";
    static constexpr Naming naming = Naming::Own;
    static constexpr bool standsOnTrack = false;
    static constexpr std::tuple longLists{&ArrangementAsset::tracks, &ArrangementAsset::markers,
                                          &ArrangementAsset::keys, &ArrangementAsset::meters,
                                          &ArrangementAsset::buses};

    static void describe(Fields& fields, ArrangementAsset& arrangement);
    static Meaning meaning(const ArrangementAsset& /*arrangement*/, AssetId /*id*/) { return Unnamed{}; }
    /// Gives an id to each strip and insert that has none of its own, and brings all ids into the asset's
    /// range.
    static void identify(ArrangementAsset& arrangement, AssetId id);
    static void forget(ArrangementAsset& arrangement, AssetId gone);
    static void forEachName(ArrangementAsset& arrangement, const NameVisitor& visit);
};

} // namespace talea
