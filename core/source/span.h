#pragma once

#include <compare>
#include <cstdint>

namespace talea {

/// An asset's identity, which survives renaming and saving. A project counts its own from 1.
enum class AssetId : std::uint32_t {
    None = 0,
    /// The first source of the built-in library; the others follow.
    Library = 0x8000'0000,
    /// Text that belongs to no asset: a console line, `--play` or `--start`.
    Expression = 0xffff'ffff,
};

/// A range of bytes in an asset's UTF-8 text. For an asset with no text, it is the asset as a whole, but an
/// arrangement numbers its strips and clips in it.
struct Span {
    AssetId asset = AssetId::None;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    /// From the start of this span to the end of a later one.
    constexpr Span to(Span last) const { return {asset, begin, last.end}; }
    /// Whether it lies in something that the user wrote or drew.
    constexpr bool isUsers() const {
        return asset != AssetId::None && (asset < AssetId::Library || asset == AssetId::Expression);
    }
    constexpr bool contains(std::uint32_t offset) const { return begin <= offset && offset <= end; }
    constexpr auto operator<=>(const Span&) const = default;
};

} // namespace talea
