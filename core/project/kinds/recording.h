#pragma once

#include "core/events/input.h"
#include "core/project/kind.h"

namespace talea {

/// A player's input, kept so that it can be replayed against changed rules.
struct RecordingAsset {
    /// The score whose handlers it was played to; with none, it is played on `instrument`.
    AssetId score = AssetId::None;
    std::string instrument;
    /// By time.
    std::vector<TimedInput> inputs;

    bool operator==(const RecordingAsset&) const = default;
};

template <>
struct Kind<RecordingAsset> {
    static constexpr std::string_view table = "recording";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = false;
    static constexpr std::tuple longLists{&RecordingAsset::inputs};

    static void describe(Fields& fields, RecordingAsset& recording);
    static Meaning meaning(const RecordingAsset& /*recording*/, AssetId /*id*/) { return Unnamed{}; }
    static void forget(RecordingAsset& recording, AssetId gone);
    static void forEachName(RecordingAsset& recording, const NameVisitor& visit);
};

} // namespace talea
