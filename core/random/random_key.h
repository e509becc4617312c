#pragma once

#include <cstdint>
#include <string_view>

namespace talea {

enum class Seed : std::uint64_t {};

/// The name of one random choice: a hash of the seed and of the path that leads to the choice. There is no
/// stream, so a choice never depends on how many were made before it.
///
/// The mixer is SplitMix64's. Every detail here decides the notes that a seed gives, and must never change.
class RandomKey {
public:
    constexpr RandomKey() = default;
    constexpr explicit RandomKey(Seed seed) : bits_(mix(static_cast<std::uint64_t>(seed))) {}

    static constexpr RandomKey fromBits(std::uint64_t bits) {
        RandomKey key;
        key.bits_ = bits;
        return key;
    }
    constexpr std::uint64_t bits() const { return bits_; }

    constexpr RandomKey child(std::uint64_t index) const { return fromBits(mix(bits_ + index * gamma)); }

    /// Keyed by the FNV-1a hash of a name.
    constexpr RandomKey child(std::string_view name) const {
        std::uint64_t hash = 0xcbf29ce484222325;
        for (const char c : name)
            hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
        return child(hash);
    }

    /// From 0 to `count` - 1, by scaling. The bias is below count / 2^64.
    constexpr std::uint64_t below(std::uint64_t count) const {
        __extension__ using Wide = unsigned __int128;
        return static_cast<std::uint64_t>(Wide{bits_} * count >> 64);
    }

    /// From 0 up to, but not including, 1.
    constexpr double fraction() const { return static_cast<double>(bits_ >> 11) * 0x1p-53; }

    constexpr auto operator<=>(const RandomKey&) const = default;

private:
    static constexpr std::uint64_t gamma = 0x9e3779b97f4a7c15;

    static constexpr std::uint64_t mix(std::uint64_t z) {
        z += gamma;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    std::uint64_t bits_ = 0;
};

} // namespace talea
