#pragma once

#include "core/project/kind.h"

#include <filesystem>

namespace talea {

/// A sound file or a sound font. The path is absolute here, and relative in the project's file.
struct SoundFileAsset {
    std::filesystem::path path;

    bool isFont() const;
    bool operator==(const SoundFileAsset&) const = default;
};

template <>
struct Kind<SoundFileAsset> : Unlinked {
    static constexpr std::string_view table = "sound";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = true;
    static constexpr std::tuple<> longLists{};

    static void describe(Fields& fields, SoundFileAsset& sound);
    static Meaning meaning(const SoundFileAsset& sound, AssetId /*id*/) { return &sound; }
};

} // namespace talea
