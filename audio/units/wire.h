#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace talea::audio {

/// Tones run side by side in groups of this many lanes, whatever the width of the machine's vectors.
inline constexpr int laneCount = 16;
/// Blocks are aligned to the stream's first frame, so the sound does not depend on a device's block size.
inline constexpr int blockFrames = 64;

/// One value for each lane.
template <class Value>
struct alignas(64) RowOf : std::array<Value, laneCount> {};
using Row = RowOf<float>;

/// A row for each frame of a block.
template <class Value>
struct alignas(64) BufferOf : std::array<Value, std::size_t{laneCount} * blockFrames> {};
using Buffer = BufferOf<float>;

/// A block of one channel of one tone.
using Strip = std::array<float, blockFrames>;

/// A unit's output during one block. A steady wire has a single row, which stands for every frame. That is
/// how constants, resting controls and sustained envelopes cost one value a block, and so does all that is
/// computed from them.
///
/// A tone that has its group to itself may have packed wires, whose frames lie side by side so that a vector
/// holds many. Read as rows, they are still right in the first lane.
struct Wire {
    const float* data = nullptr;
    /// From one frame's row to the next.
    int stride = 0;

    static Wire steady(const float* row) { return {row, 0}; }
    static Wire moving(const float* rows) { return {rows, laneCount}; }
    static Wire packed(const float* frames) { return {frames, 1}; }

    bool isSteady() const { return stride == 0; }
    bool isPacked() const { return stride == 1; }
    const float* row(int frame) const { return data + frame * stride; }
    float at(int frame, int lane) const { return row(frame)[lane]; }
};

/// A set of lanes, which a `for` loop visits in rising order.
class LaneSet {
public:
    struct Iterator {
        unsigned bits;

        int operator*() const { return std::countr_zero(bits); }
        void operator++() { bits &= bits - 1; }
        bool operator==(const Iterator&) const = default;
    };

    Iterator begin() const { return {bits_}; }
    static Iterator end() { return {0}; }

    bool empty() const { return bits_ == 0; }

    bool contains(int lane) const { return (bits_ >> lane & 1U) != 0; }
    int firstAbsent() const { return std::countr_one(bits_); }
    /// One more than the highest lane.
    int width() const { return static_cast<int>(std::bit_width(bits_)); }

    void add(int lane) { bits_ |= 1U << lane; }
    void remove(int lane) { bits_ &= ~(1U << lane); }

private:
    unsigned bits_ = 0;
};

} // namespace talea::audio
