#include "audio/units/kernels.h"

#include <cstring>
#include <limits>

// SSSE3 adds a build and gains little over scalar code. NEON serves wherever there is SVE.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "audio/units/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using patch::Op;

constexpr hn::CappedTag<float, laneCount> floats;
constexpr hn::RebindToSigned<decltype(floats)> ints;
constexpr hn::RebindToUnsigned<decltype(floats)> naturals;
using Floats = hn::Vec<decltype(floats)>;
using Ints = hn::Vec<decltype(ints)>;
constexpr int vectorLanes = static_cast<int>(hn::MaxLanes(floats));

HWY_INLINE Floats all(float value) {
    return hn::Set(floats, value);
}

HWY_INLINE Floats load(const float* from) {
    return hn::Load(floats, from);
}

HWY_INLINE Floats load(Wire wire, int frame, int lane) {
    return load(wire.row(frame) + lane);
}

HWY_INLINE void store(Floats value, Buffer& to, int frame, int lane) {
    hn::Store(value, floats, &to[frame * laneCount + lane]);
}

HWY_INLINE Floats clamp(Floats value, float low, float high) {
    return hn::Min(hn::Max(value, all(low)), all(high));
}

/// The even and the odd elements of the two vectors at `from`.
HWY_INLINE void unzip(const float* from, Floats& even, Floats& odd) {
    const Floats low = load(from);
    const Floats high = load(from + vectorLanes);
#if HWY_TARGET == HWY_SCALAR
    even = low;
    odd = high;
#else
    even = hn::ConcatEven(floats, high, low);
    odd = hn::ConcatOdd(floats, high, low);
#endif
}

/// Lets a wire through from the frame where each voice starts, so that no state builds up before it.
class Gate {
public:
    HWY_INLINE Gate(const Lanes& lanes, int lane) : wait_(load(&lanes.first[lane])) {}

    /// Call it once for each frame.
    HWY_INLINE Floats operator()(Floats value) {
        const Floats passed = hn::IfThenElseZero(wait_ <= all(0), value);
        wait_ = wait_ - all(1);
        return passed;
    }

private:
    Floats wait_;
};

/// sin(2πx) for x from -1/2 to 1/2: a least-squares fit with exact zeros, good to 1.1e-7.
HWY_INLINE Floats sineOfCycles(Floats x) {
    const Floats square = x * x;
    Floats sum = hn::MulAdd(square, all(12.23593044F), all(-38.12417984F));
    sum = hn::MulAdd(square, sum, all(67.04401398F));
    sum = hn::MulAdd(square, sum, all(-64.83468628F));
    sum = hn::MulAdd(square, sum, all(25.13273048F));
    return x * (all(0.25F) - square) * sum;
}

HWY_INLINE Floats logarithm(Floats x) {
    constexpr float infinity = std::numeric_limits<float>::infinity();
    const Floats edge =
        hn::IfThenElse(x == all(0), all(-infinity), all(std::numeric_limits<float>::quiet_NaN()));
    return hn::IfThenElse(x > all(0), hn::Log(floats, x), edge);
}

HWY_INLINE Floats exponential(Floats x) {
    const Floats inRange = hn::Exp(floats, clamp(x, -104, 104));
    return hn::IfThenElse(hn::IsNaN(x), x, inRange);
}

HWY_INLINE Floats power(Floats base, Floats exponent) {
    const Floats half = exponent * all(0.5F);
    const Floats size = hn::IfThenElse(exponent == hn::Round(exponent), hn::Abs(base), base);
    const Floats magnitude = exponential(exponent * logarithm(size));
    const Floats result = hn::IfThenElse(half == hn::Round(half), magnitude, hn::CopySign(magnitude, base));
    return hn::IfThenElse(exponent == all(0), all(1), result);
}

template <Op op>
HWY_INLINE Floats compute(Floats a, Floats b) {
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Modulo: return a - b * hn::Floor(a / b);
    case Op::Power: return power(a, b);
    case Op::Min: return hn::Min(a, b);
    case Op::Max: return hn::Max(a, b);
    case Op::Negate: return hn::Neg(a);
    case Op::Abs: return hn::Abs(a);
    case Op::Floor: return hn::Floor(a);
    case Op::Round: return hn::CopySign(hn::Floor(hn::Abs(a) + all(0.5F)), a);
    case Op::Sine: return sineOfCycles(a * all(0.15915494F) - hn::Round(a * all(0.15915494F)));
    case Op::StepToHz: return all(440) * exponential((a - all(69)) * all(0.057762265F));
    case Op::HzToStep: return hn::MulAdd(logarithm(a * all(1.F / 440)), all(17.31234049F), all(69));
    default: return a;
    }
}

template <Op op>
Wire computeBlock(const Lanes& lanes, Wire a, Wire b, Buffer& out) {
    const bool steady = a.isSteady() && b.isSteady();
    const int frames = steady ? 1 : blockFrames;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes)
        for (int i = 0; i < frames; ++i)
            store(compute<op>(load(a, i, lane), load(b, i, lane)), out, i, lane);
    return steady ? Wire::steady(out.data()) : Wire::moving(out.data());
}

Wire arithmetic(const Lanes& lanes, Op op, Wire a, Wire b, Buffer& out) {
    switch (op) {
    case Op::Add: return computeBlock<Op::Add>(lanes, a, b, out);
    case Op::Subtract: return computeBlock<Op::Subtract>(lanes, a, b, out);
    case Op::Multiply: return computeBlock<Op::Multiply>(lanes, a, b, out);
    case Op::Divide: return computeBlock<Op::Divide>(lanes, a, b, out);
    case Op::Modulo: return computeBlock<Op::Modulo>(lanes, a, b, out);
    case Op::Power: return computeBlock<Op::Power>(lanes, a, b, out);
    case Op::Min: return computeBlock<Op::Min>(lanes, a, b, out);
    case Op::Max: return computeBlock<Op::Max>(lanes, a, b, out);
    case Op::Negate: return computeBlock<Op::Negate>(lanes, a, a, out);
    case Op::Abs: return computeBlock<Op::Abs>(lanes, a, a, out);
    case Op::Floor: return computeBlock<Op::Floor>(lanes, a, a, out);
    case Op::Round: return computeBlock<Op::Round>(lanes, a, a, out);
    case Op::Sine: return computeBlock<Op::Sine>(lanes, a, a, out);
    case Op::StepToHz: return computeBlock<Op::StepToHz>(lanes, a, a, out);
    default: return computeBlock<Op::HzToStep>(lanes, a, a, out);
    }
}

void ramp(const Lanes& lanes, const Row& start, const Row& slope, Buffer& out) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        const Floats from = load(&start[lane]);
        const Floats by = load(&slope[lane]);
        Floats frame = all(0);
        for (int i = 0; i < blockFrames; i += 2, frame = frame + all(2)) {
            store(hn::MulAdd(frame, by, from), out, i, lane);
            store(hn::MulAdd(frame + all(1), by, from), out, i + 1, lane);
        }
    }
}

void noise(const Lanes& lanes, RowOf<std::int32_t>& counter, Buffer& out) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        auto count = hn::BitCast(naturals, hn::Load(ints, &counter[lane]));
        for (int i = 0; i < blockFrames; ++i, count = count + hn::Set(naturals, 1)) {
            // MurmurHash3's finaliser.
            auto bits = (count ^ hn::ShiftRight<16>(count)) * hn::Set(naturals, 0x85ebca6b);
            bits = (bits ^ hn::ShiftRight<13>(bits)) * hn::Set(naturals, 0xc2b2ae35);
            bits = bits ^ hn::ShiftRight<16>(bits);
            store(hn::ConvertTo(floats, hn::BitCast(ints, bits)) * all(0x1p-31F), out, i, lane);
        }
        hn::Store(hn::BitCast(ints, count), ints, &counter[lane]);
    }
}

/// Cycles as a phase. It stops just short of half a cycle either way.
HWY_INLINE Ints toPhase(Floats cycles) {
    return hn::NearestInt(clamp(cycles, -0.49999997F, 0.49999997F) * all(0x1p32F));
}

HWY_INLINE Ints wrappingSum(Ints a, Ints b) {
    return hn::BitCast(ints, hn::BitCast(naturals, a) + hn::BitCast(naturals, b));
}

/// Fills the scratch's phases, and advances the oscillators.
void runPhases(const Lanes& lanes, Wire hz, Wire shift, RowOf<std::int32_t>& state) {
    std::int32_t* const phases = lanes.scratch->phases.data();
    const Floats period = all(lanes.period);
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        const Floats firstShift = shift.isSteady() ? load(shift, 0, lane) : all(0);
        const Ints steadyShift = toPhase(firstShift - hn::Round(firstShift));
        Ints phase = wrappingSum(hn::Load(ints, &state[lane]), steadyShift);
        if (hz.isSteady()) {
            const Ints step = toPhase(load(hz, 0, lane) * period);
            // A voice that starts within the block is wound back, so that it gets there in phase.
            const auto wait = hn::BitCast(naturals, hn::NearestInt(hn::Neg(load(&lanes.first[lane]))));
            phase = wrappingSum(phase, hn::BitCast(ints, wait * hn::BitCast(naturals, step)));
            for (int i = 0; i < blockFrames; ++i, phase = wrappingSum(phase, step))
                hn::Store(phase, ints, phases + i * laneCount + lane);
        } else {
            Gate gate(lanes, lane);
            for (int i = 0; i < blockFrames; ++i) {
                hn::Store(phase, ints, phases + i * laneCount + lane);
                phase = wrappingSum(phase, toPhase(gate(load(hz, i, lane)) * period));
            }
        }
        hn::Store(wrappingSum(phase, hn::Neg(steadyShift)), ints, &state[lane]);

        for (int i = 0; i < blockFrames && !shift.isSteady(); ++i) {
            std::int32_t* const at = phases + i * laneCount + lane;
            const Floats cycles = load(shift, i, lane);
            hn::Store(wrappingSum(hn::Load(ints, at), toPhase(cycles - hn::Round(cycles))), ints, at);
        }
    }
}

/// 1 up to 48% of the rate, and 0 from half the rate on, where a sine would alias.
HWY_INLINE Floats audibility(Floats hz, float period) {
    return clamp(hn::NegMulAdd(hn::Abs(hz), all(50 * period), all(25)), 0, 1);
}

void readSine(const Lanes& lanes, Wire hz, Buffer& out) {
    const std::int32_t* const phases = lanes.scratch->phases.data();
    const float period = lanes.period;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Floats gain = audibility(load(hz, 0, lane), period);
        for (int i = 0; i < blockFrames; ++i) {
            if (!hz.isSteady())
                gain = audibility(load(hz, i, lane), period);
            const Ints phase = hn::Load(ints, phases + i * laneCount + lane);
            store(sineOfCycles(hn::ConvertTo(floats, phase) * all(0x1p-32F)) * gain, out, i, lane);
        }
    }
}

/// Looks up the scratch's indices and fractions. Plain loads of whole points beat the hardware's gathers.
void interpolate(const Lanes& lanes, const TablePoint* table, Buffer& out) {
    const std::int32_t* const indices = lanes.scratch->indices.data();
    TablePoint* const points = lanes.scratch->points.data();
    const int width = lanes.width;
    for (int row = 0; row < blockFrames * laneCount; row += laneCount) {
        if (width == laneCount) {
#pragma GCC unroll 16
            for (int lane = 0; lane < laneCount; ++lane)
                std::memcpy(points + row + lane, table + indices[row + lane], sizeof(TablePoint));
        } else {
            for (int lane = 0; lane < width; ++lane)
                points[row + lane] = table[indices[row + lane]];
        }
    }
    const Wire fractions = Wire::moving(lanes.scratch->fractions.data());
    for (int lane = 0; lane < width; lane += vectorLanes) {
        for (int i = 0; i < blockFrames; ++i) {
            Floats value;
            Floats slope;
            unzip(&points[i * laneCount + lane].value, value, slope);
            store(hn::MulAdd(load(fractions, i, lane), slope, value), out, i, lane);
        }
    }
}

void readLevel(const Lanes& lanes, const TablePoint* table, const OscillatorState& level, Buffer& out) {
    KernelScratch& scratch = *lanes.scratch;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        const Ints offset = hn::Load(ints, &level.offset[lane]);
        const Floats scale = load(&level.size[lane]) * all(0x1p-24F);
        for (int i = 0; i < blockFrames; ++i) {
            const auto phase = hn::BitCast(naturals, hn::Load(ints, &scratch.phases[i * laneCount + lane]));
            const Floats position =
                hn::ConvertTo(floats, hn::BitCast(ints, hn::ShiftRight<8>(phase))) * scale;
            const Ints index = hn::ConvertTo(ints, position);
            hn::Store(index + offset, ints, &scratch.indices[i * laneCount + lane]);
            store(position - hn::ConvertTo(floats, index), scratch.fractions, i, lane);
        }
    }
    interpolate(lanes, table, out);
}

void peak(const Lanes& lanes, Wire in, Row& peak) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Floats highest = hn::Max(load(&peak[lane]), hn::Abs(load(in, blockFrames - 1, lane)));
        Gate gate(lanes, lane);
        for (int i = 0; i < blockFrames && !in.isSteady(); ++i)
            highest = hn::Max(highest, hn::Abs(gate(load(in, i, lane))));
        hn::Store(highest, floats, &peak[lane]);
    }
}

void readWave(const Lanes& lanes, const WaveLevels& levels, Wire hz, OscillatorState& state, Buffer& out) {
    Row highest{};
    peak(lanes, hz, highest);
    OscillatorState before = state;
    bool changed = false;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        const Floats fitting = all(0.5F / lanes.period) / hn::Max(load(&highest[lane]), all(1));
        const Ints harmonics = hn::Min(hn::Max(hn::ConvertTo(ints, fitting), hn::Zero(ints)),
                                       hn::Set(ints, levels.mostHarmonics));
        const Ints offset = hn::GatherIndex(ints, levels.offsets, harmonics);
        const Floats size = hn::GatherIndex(floats, levels.sizes, harmonics);
        hn::Store(offset, ints, &state.offset[lane]);
        hn::Store(size, floats, &state.size[lane]);

        const Ints old = hn::Load(ints, &before.offset[lane]);
        const auto running = hn::RebindMask(ints, load(&lanes.first[lane]) == all(0));
        const auto moved = hn::AndNot(hn::Or(old < hn::Zero(ints), old == offset), running);
        changed = changed || !hn::AllFalse(ints, moved);
        hn::Store(hn::IfThenElse(moved, old, offset), ints, &before.offset[lane]);
        hn::Store(hn::IfThenElse(hn::RebindMask(floats, moved), load(&before.size[lane]), size), floats,
                  &before.size[lane]);
    }
    readLevel(lanes, levels.points, state, out);
    if (!changed)
        return;

    // A harmonic that came or went at once would tick.
    readLevel(lanes, levels.points, before, lanes.scratch->spare);
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        for (int i = 0; i < blockFrames; ++i) {
            const Floats from = load(&lanes.scratch->spare[i * laneCount + lane]);
            const Floats share = all(static_cast<float>(i + 1) / blockFrames);
            store(hn::MulAdd(load(&out[i * laneCount + lane]) - from, share, from), out, i, lane);
        }
    }
}

void oscillator(const Lanes& lanes, const WaveLevels* levels, Wire hz, Wire phase, OscillatorState& state,
                Buffer& out) {
    runPhases(lanes, hz, phase, state.phase);
    if (levels)
        readWave(lanes, *levels, hz, state, out);
    else
        readSine(lanes, hz, out);
}

void shaper(const Lanes& lanes, const TablePoint* table, int size, Wire in, Buffer& out) {
    const Floats half = all(0.5F * static_cast<float>(size - 1));
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        for (int i = 0; i < blockFrames; ++i) {
            const Floats position = hn::MulAdd(clamp(load(in, i, lane), -1, 1), half, half);
            const Ints index =
                hn::Min(hn::Max(hn::ConvertTo(ints, position), hn::Zero(ints)), hn::Set(ints, size - 1));
            hn::Store(index, ints, &lanes.scratch->indices[i * laneCount + lane]);
            store(position - hn::ConvertTo(floats, index), lanes.scratch->fractions, i, lane);
        }
    }
    interpolate(lanes, table, out);
}

/// The weights of a state-variable filter with trapezoidal integrators, which stays stable under any sweep.
struct FilterWeights {
    Floats damping;
    Floats keep;
    Floats cross;
    Floats feed;
};

HWY_INLINE FilterWeights filterWeights(Floats cutoff, Floats q, float period) {
    const Floats angle = clamp(cutoff * all(0.5F * period), 0, 0.245F);
    const Floats sine = sineOfCycles(angle);
    const Floats cosine = sineOfCycles(all(0.25F) - angle);
    const Floats damping = all(1) / hn::Max(q, all(0.01F));
    const Floats scale = all(2) / hn::MulAdd(damping * sine, cosine, all(1));
    const Floats cross = sine * cosine * scale;
    const Floats feed = sine * sine * scale;
    return {damping, all(1) - hn::MulAdd(damping, cross, feed), cross, feed};
}

template <Op op, bool swept>
void runFilter(const Lanes& lanes, Wire in, Wire cutoff, Wire q, FilterState& state, Buffer& out) {
    const float period = lanes.period;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        FilterWeights weights = filterWeights(load(cutoff, 0, lane), load(q, 0, lane), period);
        Floats band = load(&state.band[lane]);
        Floats low = load(&state.low[lane]);
        Gate gate(lanes, lane);
        for (int i = 0; i < blockFrames; ++i) {
            if constexpr (swept)
                weights = filterWeights(load(cutoff, i, lane), load(q, i, lane), period);
            const Floats x = gate(load(in, i, lane));
            const Floats error = x - low;
            const Floats nextBand = hn::MulAdd(weights.cross, error, weights.keep * band);
            const Floats nextLow = hn::MulAdd(weights.feed, error, hn::MulAdd(weights.cross, band, low));
            const Floats lowOut = (low + nextLow) * all(0.5F);
            const Floats bandOut = (band + nextBand) * all(0.5F) * weights.damping;
            store(op == Op::Lowpass ? lowOut : (op == Op::Bandpass ? bandOut : x - bandOut - lowOut), out, i,
                  lane);
            band = nextBand;
            low = nextLow;
        }
        hn::Store(band, floats, &state.band[lane]);
        hn::Store(low, floats, &state.low[lane]);
    }
}

void filter(const Lanes& lanes, Op op, Wire in, Wire cutoff, Wire q, FilterState& state, Buffer& out) {
    const bool swept = !cutoff.isSteady() || !q.isSteady();
    auto* run = swept ? runFilter<Op::Lowpass, true> : runFilter<Op::Lowpass, false>;
    if (op == Op::Highpass)
        run = swept ? runFilter<Op::Highpass, true> : runFilter<Op::Highpass, false>;
    else if (op == Op::Bandpass)
        run = swept ? runFilter<Op::Bandpass, true> : runFilter<Op::Bandpass, false>;
    run(lanes, in, cutoff, q, state, out);
}

void pan(const Lanes& lanes, Wire in, Wire position, float side, Buffer& out) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Floats gain = all(0);
        for (int i = 0; i < blockFrames; ++i) {
            if (i == 0 || !position.isSteady())
                gain = hn::Sqrt(hn::MulAdd(clamp(load(position, i, lane), -1, 1), all(side), all(1)));
            store(load(in, i, lane) * gain, out, i, lane);
        }
    }
}

bool mix(const Lanes& lanes, Wire in, const Fades* fades, float limit, float* out) {
    Buffer& sums = lanes.scratch->spare;
    for (int lane = 0; lane < laneCount; lane += vectorLanes) {
        Gate gate(lanes, lane);
        if (!fades) {
            for (int i = 0; i < blockFrames; ++i)
                store(gate(load(in, i, lane)), sums, i, lane);
            continue;
        }
        for (int i = 0; i < blockFrames; ++i) {
            const Floats frame = all(static_cast<float>(i));
            const Floats rising = hn::MulAdd(frame, load(&fades->inSlope[lane]), load(&fades->in[lane]));
            const Floats falling = hn::MulAdd(frame, load(&fades->outSlope[lane]), load(&fades->out[lane]));
            const Floats gain = hn::Min(hn::Min(rising, falling), load(&fades->ceiling[lane]));
            store(gate(load(in, i, lane) * hn::Max(gain, all(0))), sums, i, lane);
        }
    }

    // Adding neighbours four times over leaves one sum for each frame, in the same order on every machine.
    for (int count = blockFrames * laneCount / 2; count >= blockFrames; count /= 2) {
        for (int i = 0; i < count; i += vectorLanes) {
            Floats even;
            Floats odd;
            unzip(&sums[2 * i], even, odd);
            hn::Store(even + odd, floats, &sums[i]);
        }
    }
    bool within = true;
    for (int i = 0; i < blockFrames; i += vectorLanes) {
        const Floats sum = load(&sums[i]);
        within = within && hn::AllTrue(floats, hn::Abs(sum) <= all(limit));
        hn::StoreU(sum, floats, out + i);
    }
    return within;
}

const Kernels* kernelsOfTarget() {
    static constexpr Kernels kernels{arithmetic, ramp, noise, oscillator, filter, shaper, pan, peak, mix};
    return &kernels;
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace talea::audio {
namespace {

HWY_EXPORT(kernelsOfTarget);

const std::vector<std::int64_t>& runnableTargets() {
    static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
    return targets;
}

} // namespace

const Kernels& bestKernels() {
    return *HWY_DYNAMIC_DISPATCH(kernelsOfTarget)();
}

std::vector<std::string> instructionSets() {
    std::vector<std::string> names;
    for (const std::int64_t target : runnableTargets())
        names.emplace_back(hwy::TargetName(target));
    return names;
}

void useInstructionSet(std::size_t index) {
    hwy::SetSupportedTargetsForTest(runnableTargets().at(index));
}

} // namespace talea::audio
#endif
