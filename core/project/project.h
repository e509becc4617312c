#pragma once

#include "core/project/assets.h"

#include <map>
#include <memory>

namespace talea {

using AssetPtr = std::shared_ptr<const Asset>;

/// A whole piece as a plain value. Assets are shared and immutable, so a copy is a cheap snapshot for
/// another thread, and an unchanged pointer means an unchanged asset.
struct Project {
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

    std::vector<AssetPtr> assets;

    /// Null if there is none.
    const Asset* find(AssetId id) const;

    template <class Content>
    const Asset* findNamed(std::string_view name) const {
        for (const AssetPtr& asset : assets)
            if (asset->name == name && asset->as<Content>())
                return asset.get();
        return nullptr;
    }

    /// The mapping that a grammar uses, or null.
    const Asset* mappingOf(const Asset& grammar) const;
};

} // namespace talea
