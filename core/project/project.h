#pragma once

#include "core/project/assets.h"
#include "core/project/font.h"

#include <map>
#include <memory>

namespace talea {

using AssetPtr = std::shared_ptr<const Asset>;

/// The version of the project file that this program writes, and the newest that it reads.
inline constexpr int projectFormat = 2;

/// A MIDI controller that turns an attribute in all the uses of a patch.
struct PatchBinding {
    std::string patch;
    /// With its underscore.
    std::string attribute;
    int controller = 0;

    bool operator==(const PatchBinding&) const = default;
};

/// All of a project but its assets.
struct PieceSettings {
    std::string title;
    std::string composer;
    /// In beats a minute.
    Number tempo = 60;
    Meter meter;
    Seed seed{1};
    /// A warp curve over the whole piece.
    AssetId masterWarp = AssetId::None;
    /// Voices that go to the MIDI output in place of their instrument, and their channels from 1.
    std::map<int, int> midiChannels;
    /// In place of a channel: each note has one of its own, in a lower MPE zone.
    static constexpr int mpeZone = 0;
    ProjectFont font;
    /// The tuning of the whole piece, and those of voices that have their own.
    AssetId tuning = AssetId::None;
    std::map<int, AssetId> voiceTunings;
    std::vector<PatchBinding> bindings;

    bool operator==(const PieceSettings&) const = default;
};

/// A whole piece as a plain value. Assets are shared and immutable, so a copy is a cheap snapshot for
/// another thread, and an unchanged pointer means an unchanged asset.
struct Project : PieceSettings {
    /// By id.
    std::vector<AssetPtr> assets;
    /// The highest id given out, so that none is used twice. Not saved.
    AssetId lastId = AssetId::None;

    /// That of the file that it was read from, until its migration is finished.
    int format = projectFormat;

    PieceSettings& settings() { return *this; }
    const PieceSettings& settings() const { return *this; }

    /// Null if there is none.
    const Asset* find(AssetId id) const;

    const Asset* findNamed(AssetKind kind, std::string_view name) const;

    template <class Content>
    const Asset* findNamed(std::string_view name) const {
        return findNamed(kindOf<Content>(), name);
    }

    /// Null if there is no such asset, or if it is of another kind.
    template <class Content>
    const Content* content(AssetId id) const {
        const Asset* asset = find(id);
        return asset ? asset->as<Content>() : nullptr;
    }

    /// The mapping that a grammar uses, or null.
    const Asset* mappingOf(const Asset& grammar) const;

    /// The first one, which is the piece. Null if there is none.
    const Asset* arrangement() const;

    /// The frequency of a key in a voice's tuning.
    double hzOf(double key, int voice) const;

    /// If another asset of the kind has the name, the new one gets a number after it.
    AssetId add(std::string_view name, AssetContent content, std::string file = {});
    /// Takes the place of the asset with the same id. An equal one leaves the old pointer where it is.
    void replace(Asset asset);
    void setContent(AssetId id, AssetContent content);
    /// Does nothing to an asset that is not written as text.
    void setText(AssetId id, std::string text);
    /// Settings that refer to it are cleared. Texts that name it stay as they are.
    void remove(AssetId id);
};

/// Under the meter of the project, and the changes of its arrangement.
Bars barsOf(const Project& project);

/// The first clip of the asset in the piece, with its track. Both are null if there is none.
std::pair<const ArrangedTrack*, const ArrangedClip*> firstUseOf(const Project& project, AssetId source);

/// The beat of the piece on which the asset's beat 0 falls, in the first clip that keeps the piece's pace.
std::optional<BeatPosition> placeInPiece(const Project& project, AssetId source);

/// The bars that an asset is edited in: those of its place in the piece, or else its own.
Bars barsOf(const Project& project, AssetId source);

/// "track bass, bar 3", "bus echo" or "master" for such a span in an arrangement. Else empty.
std::string placeWithin(const Project& project, Span span);

/// That of the first track of the piece that has a clip of the asset. Empty if there is none.
std::string trackInstrumentOf(const Project& project, AssetId source);

/// Of all its arrangements.
mix::Values mixValuesOf(const Project& project);

} // namespace talea
