#pragma once

#include "core/grammar/generate.h"
#include "core/score/names/namespace.h"
#include "core/score/phrase_store.h"
#include "core/warp/warp.h"

#include <list>
#include <mutex>

namespace talea::score {

/// Remembers the samples of files and of shapes, from one version of a program to the next, so that the
/// engine can tell by their address that they have not changed. Any thread may use it.
class SampleStore {
public:
    using Loader = std::function<SoundDataPtr(const std::filesystem::path&)>;

    /// Reads the file again if it has changed. Throws a Fault.
    SoundDataPtr file(const std::filesystem::path& path, const Loader& load);
    SoundDataPtr cycle(const ShapePtr& shape);

private:
    struct File {
        std::filesystem::file_time_type written;
        std::weak_ptr<const SoundData> data;
    };

    std::mutex mutex_;
    std::map<std::filesystem::path, File> files_;
    std::unordered_map<ShapePtr, SoundDataPtr> cycles_;
};

/// All that a performance draws on. It is filled in once, and from then on any thread may use it.
class Materials {
public:
    struct LoadedSound {
        SoundDataPtr data;
        /// Why there is no data.
        std::string fault;
    };

    Project project;
    std::shared_ptr<const Namespace> names;
    std::map<AssetId, std::shared_ptr<const grammar::Grammar>> grammars;
    std::map<AssetId, std::shared_ptr<const grammar::Mapping>> mappings;
    std::map<AssetId, LoadedSound> sounds;
    /// These two pass from one version of a program to the next.
    std::shared_ptr<SampleStore> samples;
    std::shared_ptr<PhraseStore> phrases;

    /// The path of the project's font.
    std::string font;
    /// From seconds with no fermatas to those of the piece.
    Warp holds;

    /// The piece's own tempo and master warp, under its fermatas or under others.
    Warp warp() const { return warpUnder(holds); }
    Warp warpUnder(const Warp& pauses) const;

    /// For a grammar or a mapping, with no way to find playables. A grammar may be given another mapping than
    /// its own. Throws a Fault if either has never compiled.
    grammar::Request request(const Asset& asset, const Asset* mapping = nullptr) const;
    /// Throws as `generatePhrase` does.
    PhrasePtr phrase(const grammar::Request& request) const { return phrases->get(request, names); }

    /// Throws a Fault, with no place, for a file that could not be read.
    const SoundDataPtr& sound(const Asset& asset) const;
};

} // namespace talea::score
