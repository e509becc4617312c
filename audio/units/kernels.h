#pragma once

#include "audio/units/wire.h"
#include "core/patch/plan.h"

#include <span>

namespace talea::audio {

/// A table entry: the value at a point, and the step to the next point. One load fetches both.
struct TablePoint {
    float value = 0;
    float slope = 0;
};

/// Room for a kernel's intermediate results. One for each thread.
struct KernelScratch {
    BufferOf<std::int32_t> indices;
    Buffer spare;
    Buffer gated;
    std::array<Strip, 2> strips;
};

/// The lanes that a kernel works on. It may fill the others with anything, NaN included.
struct Lanes {
    /// The frame of this block where each tone starts: 0 if it runs already, `blockFrames` for none.
    Row first;
    /// No lane from here on has a tone.
    int width = 0;
    /// Seconds for a frame.
    float period = 0;
    KernelScratch* scratch = nullptr;
};

/// Band-limited versions of one cycle, indexed by how many harmonics fit below half the rate.
struct WaveLevels {
    const TablePoint* points = nullptr;
    const std::int32_t* offsets = nullptr;
    /// Each level has 2 to this power of points.
    const std::int32_t* bits = nullptr;
    int mostHarmonics = 0;
};

struct OscillatorState {
    /// A whole cycle is 2^32.
    RowOf<std::int32_t> phase{};
    /// The level of the table that the last block read. The offset is negative for a new tone.
    RowOf<std::int32_t> offset{};
    RowOf<std::int32_t> bits{};
};

struct FilterState {
    Row band{};
    Row low{};
};

/// At frame i, a lane's gain is the least of `ceiling`, `in + i * inSlope` and `out + i * outSlope`, and no
/// less than 0.
struct Fades {
    Row ceiling;
    Row in;
    Row inSlope;
    Row out;
    Row outSlope;
};

/// One block of a reverb: delays that feed one another through a Hadamard matrix, after allpasses that smear
/// each channel. Every delay is longer than a block.
struct RoomBlock {
    static constexpr std::size_t allpassCount = 6;
    static constexpr std::size_t lineCount = 16;

    /// What comes out of each delay. For a line, a sample before and after the block is read too.
    std::array<const float*, allpassCount> allpassOut{};
    std::array<const float*, lineCount> lineOut{};
    /// Each line's loss, as a symmetric lowpass of three taps, and its share of the input.
    std::array<float, lineCount> centre{};
    std::array<float, lineCount> side{};
    std::array<float, lineCount> feed{};

    /// The two channels: dry before, and wet after.
    alignas(64) std::array<Strip, 2> sound{};
    /// Where to put what goes into each delay.
    std::array<float*, allpassCount> allpassIn{};
    std::array<float*, lineCount> lineIn{};
};

/// The inner loops, for one instruction set. An output never overlaps an input.
struct Kernels {
    /// Any op of arithmetic. Those with one input ignore `b`.
    Wire (*arithmetic)(const Lanes&, patch::Op op, Wire a, Wire b, Buffer& out);
    void (*ramp)(const Lanes&, const Row& start, const Row& slope, Buffer& out);
    /// A hash of a counter, which it advances.
    void (*noise)(const Lanes&, RowOf<std::int32_t>& counter, Buffer& out);
    /// A sine if `levels` is null.
    void (*oscillator)(const Lanes&, const WaveLevels* levels, Wire hz, Wire phase, OscillatorState&,
                       Buffer& out);
    void (*filter)(const Lanes&, patch::Op op, Wire in, Wire cutoff, Wire q, FilterState&, Buffer& out);
    /// A bell or a shelf, which ignores `q`.
    void (*band)(const Lanes&, patch::Op op, Wire in, Wire hz, Wire decibels, Wire q, FilterState&,
                 Buffer& out);
    void (*shaper)(const Lanes&, const TablePoint* table, int size, Wire in, Buffer& out);
    /// One channel of a panner: `side` is -1 for the left and 1 for the right.
    Wire (*pan)(const Lanes&, Wire in, Wire position, float side, Buffer& out);
    /// Raises each lane of `peak` to the wire's highest magnitude.
    void (*peak)(const Lanes&, Wire in, Row& peak);
    /// Sums the product of `factors` over the lanes that have tones, into `blockFrames` samples. `fades` may
    /// be null. Tells whether every sum stays within `limit`, which NaN does not.
    bool (*mix)(const Lanes&, std::span<const Wire> factors, const Fades* fades, float limit, float* out);

    // These two work along the frames of one tone.
    /// `out[i]` is the sum of `taps[k] * in[i + k]`, for at least `frames` frames.
    void (*convolve)(const float* in, std::span<const float> taps, int frames, Strip& out);
    void (*room)(RoomBlock& room);
};

/// Those of the best instruction set that this machine has.
const Kernels& bestKernels();
/// For a group that uses no more than half its lanes, where a narrower set may be quicker.
const Kernels& narrowKernels();

/// For tests and benchmarks: the names of the instruction sets that can run here, the best first and the
/// scalar one last; and a way to make `bestKernels` give one of them.
std::vector<std::string> instructionSets();
void useInstructionSet(std::size_t index);

} // namespace talea::audio
