#pragma once

#include "core/pattern/track.h"
#include "core/source/span.h"

#include <functional>
#include <tuple>
#include <variant>

namespace talea {

class Fields;
struct ClipAsset;
struct Shape;
struct SoundFileAsset;
struct Tuning;
struct WarpCurve;

/// Which alternative of AssetContent an asset holds.
enum class AssetKind : std::uint8_t {};

/// Among what an asset's name must be unique.
enum class Naming : bool {
    /// Its kind. A score names it only in the calls that take that kind.
    Own,
    /// All the kinds that a score names as values.
    Shared,
};

struct Unnamed {};
/// A grammar.
struct Generator {};
using NotesPtr = std::shared_ptr<const ClipAsset>;

/// What an asset is to the music. The layers above know a kind only by this: one that means notes or a track
/// has its name in scores, can be auditioned, and plays as a clip, with no code of its own there.
using Meaning = std::variant<Unnamed, Generator, NotesPtr, pattern::Track, const Shape*, const WarpCurve*,
                             const SoundFileAsset*, const Tuning*>;

using NameVisitor = std::function<void(std::string&)>;

/// All that the core knows of one kind of asset. Each file of kinds/ specialises it.
template <class Content>
struct Kind;

template <class Content>
concept DescribedKind = requires(Content content, Fields& fields, AssetId id, NameVisitor visit) {
    /// Its tables' name in a project file, and its key in a clip.
    { Kind<Content>::table } -> std::convertible_to<std::string_view>;
    { Kind<Content>::naming } -> std::convertible_to<Naming>;
    { Kind<Content>::standsOnTrack } -> std::convertible_to<bool>;
    /// The members that can grow long. Undo keeps only what has changed in them.
    Kind<Content>::longLists;
    /// Its keys in a project file. A released key keeps its name, its meaning and its usual value for good.
    Kind<Content>::describe(fields, content);
    { Kind<Content>::meaning(content, id) } -> std::same_as<Meaning>;
    /// Drops whatever refers to an asset that is being removed.
    Kind<Content>::forget(content, id);
    /// Visits each instrument, effect and definition that it names outside a text.
    Kind<Content>::forEachName(content, visit);
};

/// The same as `longLists`, for the items of such a list.
template <class Item>
inline constexpr auto longListsOf = std::tuple<>();

/// For a kind that refers to nothing.
struct Unlinked {
    static void forget(auto& /*content*/, AssetId /*gone*/) {}
    static void forEachName(auto& /*content*/, const NameVisitor& /*visit*/) {}
};

inline void clearIfGone(AssetId& reference, AssetId gone) {
    if (reference == gone)
        reference = AssetId::None;
}

} // namespace talea
