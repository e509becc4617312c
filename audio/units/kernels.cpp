#include "audio/units/kernels.h"

#include <cmath>
#include <limits>
#include <numeric>

// SSSE3 adds a build and gains little over scalar code. NEON serves wherever there is SVE.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "audio/units/kernels.cpp"
#include <hwy/foreach_target.h>

// These come after the line above, which repeats this file.
#include "audio/units/oscillators-inl.h"

#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

using patch::Op;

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
    const int width = lanes.width;
    if (a.isSteady() && b.isSteady()) {
        for (int lane = 0; lane < width; lane += vectorLanes)
            store(compute<op>(load(a, 0, lane), load(b, 0, lane)), out, 0, lane);
        return Wire::steady(out.data());
    }
    if (runsAlongFrames(lanes, a, b)) {
        for (int i = 0; i < blockFrames; i += vectorLanes)
            hn::Store(compute<op>(loadFrames(a, i), loadFrames(b, i)), floats, &out[i]);
        return Wire::packed(out.data());
    }
    constexpr int stride = op <= Op::Multiply ? 4 : 1;
    for (int lane = 0; lane < width; lane += vectorLanes)
        for (int from = 0; from < blockFrames; from += stride)
#pragma GCC unroll 4
            for (int i = 0; i < stride; ++i)
                store(compute<op>(load(a, from + i, lane), load(b, from + i, lane)), out, from + i, lane);
    return Wire::moving(out.data());
}

/// Curved envelopes are small whole powers, which need no logarithm.
Wire raise(const Lanes& lanes, Wire base, Wire exponent, Buffer& out) {
    constexpr float highestWhole = 15;
    const float shared = exponent.data[lanes.width - 1];
    bool isWhole = exponent.isSteady() && !base.isSteady() && shared >= 1 && shared <= highestWhole &&
                   shared == std::floor(shared);
    for (int lane = 0; lane < lanes.width && isWhole; lane += vectorLanes)
        isWhole =
            hn::AllFalse(floats, hn::And(load(exponent, 0, lane) != all(shared), hasVoice(lanes, lane)));
    if (!isWhole)
        return computeBlock<Op::Power>(lanes, base, exponent, out);

    const auto bits = static_cast<unsigned>(shared);
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        for (int i = 0; i < blockFrames; ++i) {
            const Floats first = load(base, i, lane);
            const Floats second = first * first;
            const Floats fourth = second * second;
            Floats product = (bits & 1U) != 0 ? first : all(1);
            if ((bits & 2U) != 0)
                product = product * second;
            if ((bits & 4U) != 0)
                product = product * fourth;
            if ((bits & 8U) != 0)
                product = product * fourth * fourth;
            store(product, out, i, lane);
        }
    }
    return Wire::moving(out.data());
}

Wire arithmetic(const Lanes& lanes, Op op, Wire a, Wire b, Buffer& out) {
    switch (op) {
    case Op::Add: return computeBlock<Op::Add>(lanes, a, b, out);
    case Op::Subtract: return computeBlock<Op::Subtract>(lanes, a, b, out);
    case Op::Multiply: return computeBlock<Op::Multiply>(lanes, a, b, out);
    case Op::Divide: return computeBlock<Op::Divide>(lanes, a, b, out);
    case Op::Modulo: return computeBlock<Op::Modulo>(lanes, a, b, out);
    case Op::Power: return raise(lanes, a, b, out);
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
#pragma GCC unroll 4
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
        for (int i = 0; i < blockFrames; ++i) {
            if constexpr (swept)
                weights = filterWeights(load(cutoff, i, lane), load(q, i, lane), period);
            const Floats x = load(in, i, lane);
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
    run(lanes, gated(lanes, in), cutoff, q, state, out);
}

Wire pan(const Lanes& lanes, Wire in, Wire position, float side, Buffer& out) {
    Buffer& gains = lanes.scratch->spare;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        for (int i = 0; i < (position.isSteady() ? 1 : blockFrames); ++i)
            store(hn::Sqrt(hn::MulAdd(clamp(load(position, i, lane), -1, 1), all(side), all(1))), gains, i,
                  lane);
    }
    return computeBlock<Op::Multiply>(
        lanes, in, position.isSteady() ? Wire::steady(gains.data()) : Wire::moving(gains.data()), out);
}

constexpr Strip frameNumbers = [] {
    Strip numbers{};
    std::iota(numbers.begin(), numbers.end(), 0.F);
    return numbers;
}();

/// The samples of a block of voices, as the product of a row of gains and up to two wires.
template <bool paired, bool faded>
struct Mixing {
    const Lanes& lanes;
    Wire first;
    Wire second;
    const Row& gains;
    const Fades* fades;

    HWY_INLINE Floats voicesAt(int frame, int lane) const {
        const Floats now = all(frameNumbers[frame]);
        Floats value = load(first, frame, lane) * load(&gains[lane]);
        if constexpr (paired)
            value = value * load(second, frame, lane);
        if constexpr (faded) {
            const Floats rising = hn::MulAdd(now, load(&fades->inSlope[lane]), load(&fades->in[lane]));
            const Floats falling = hn::MulAdd(now, load(&fades->outSlope[lane]), load(&fades->out[lane]));
            value = value * hn::Max(hn::Min(hn::Min(rising, falling), load(&fades->ceiling[lane])), all(0));
        }
        return hn::IfThenElseZero(load(&lanes.first[lane]) <= now, value);
    }

    /// Adds neighbours, so that each frame takes half the room. When there are as many frames as a vector has
    /// lanes, each lane holds one frame's sum.
    template <int frames>
    HWY_INLINE Floats fold(int frame) const {
        if constexpr (frames == 1) {
            Floats sum = voicesAt(frame, 0);
            for (int lane = vectorLanes; lane < laneCount && lane < lanes.width; lane += vectorLanes)
                sum = sum + voicesAt(frame, lane);
            return sum;
        } else {
            Floats even;
            Floats odd;
            unzip(fold<frames / 2>(frame), fold<frames / 2>(frame + frames / 2), even, odd);
            return even + odd;
        }
    }

    bool sumInto(float* __restrict out, float limit) const {
        const bool isAlone = !faded && runsAlongFrames(lanes, first, second) && lanes.first[0] == 0;
        bool within = true;
        for (int i = 0; i < blockFrames; i += vectorLanes) {
            const Floats sum =
                isAlone ? loadFrames(first, i) * all(gains[0]) * loadFrames(second, i) : fold<vectorLanes>(i);
            within = within && hn::AllTrue(floats, hn::Abs(sum) <= all(limit));
            hn::StoreU(sum, floats, out + i);
        }
        return within;
    }
};

bool mix(const Lanes& lanes, std::span<const Wire> factors, const Fades* fades, float limit, float* out) {
    Row gains;
    gains.fill(1);
    const Row ones = gains;
    std::array moving{Wire::steady(ones.data()), Wire::steady(ones.data())};
    std::size_t count = 0;
    for (const Wire factor : factors) {
        if (factor.isSteady()) {
            for (int lane = 0; lane < lanes.width; lane += vectorLanes)
                hn::Store(load(&gains[lane]) * load(factor, 0, lane), floats, &gains[lane]);
        } else if (count < moving.size()) {
            moving[count++] = factor;
        } else {
            moving[1] = computeBlock<Op::Multiply>(lanes, moving[1], factor, lanes.scratch->spare);
        }
    }
    if (fades)
        return Mixing<true, true>{lanes, moving[0], moving[1], gains, fades}.sumInto(out, limit);
    if (count == 2)
        return Mixing<true, false>{lanes, moving[0], moving[1], gains, fades}.sumInto(out, limit);
    return Mixing<false, false>{lanes, moving[0], moving[1], gains, fades}.sumInto(out, limit);
}

void convolve(const float* in, std::span<const float> taps, int frames, Strip& out) {
    // Two sums at a time, since each waits on its last term.
    for (int i = 0; i < frames; i += 2 * vectorLanes) {
        Floats early = all(0);
        Floats late = all(0);
        for (const float* at = in + i; const float tap : taps) {
            early = hn::MulAdd(hn::LoadU(floats, at), all(tap), early);
            late = hn::MulAdd(hn::LoadU(floats, at++ + vectorLanes), all(tap), late);
        }
        hn::StoreU(early, floats, &out[i]);
        hn::StoreU(late, floats, &out[i + vectorLanes]);
    }
}

template <std::size_t count>
HWY_INLINE void hadamard(Floats* values) {
    if constexpr (count > 1) {
        hadamard<count / 2>(values);
        hadamard<count / 2>(values + count / 2);
#pragma GCC unroll 8
        for (std::size_t n = 0; n < count / 2; ++n) {
            const Floats low = values[n];
            values[n] = low + values[n + count / 2];
            values[n + count / 2] = low - values[n + count / 2];
        }
    }
}

void room(RoomBlock& room) {
    const Floats smear = all(0.62F);
    for (int i = 0; i < blockFrames; i += vectorLanes) {
        Floats in[] = {load(&room.sound[0][i]), load(&room.sound[1][i])};
#pragma GCC unroll 6
        for (std::size_t n = 0; n < RoomBlock::allpassCount; ++n) {
            const Floats delayed = hn::LoadU(floats, room.allpassOut[n] + i);
            const Floats fed = hn::MulAdd(smear, delayed, in[n % 2]);
            hn::Store(fed, floats, &room.allpassIn[n][i]);
            in[n % 2] = hn::NegMulAdd(smear, fed, delayed);
        }
        Floats lines[RoomBlock::lineCount];
#pragma GCC unroll 16
        for (std::size_t n = 0; n < RoomBlock::lineCount; ++n) {
            const float* at = room.lineOut[n] + i;
            const Floats sides = hn::LoadU(floats, at - 1) + hn::LoadU(floats, at + 1);
            lines[n] = hn::MulAdd(all(room.centre[n]), hn::LoadU(floats, at), all(room.side[n]) * sides);
        }
        hadamard<RoomBlock::lineCount>(lines);
        // Two rows of the matrix are two mixes of all the lines with nothing in common.
        hn::Store(lines[6], floats, &room.sound[0][i]);
        hn::Store(lines[11], floats, &room.sound[1][i]);
#pragma GCC unroll 16
        for (std::size_t n = 0; n < RoomBlock::lineCount; ++n)
            hn::Store(hn::MulAdd(all(room.feed[n]), in[n % 2], lines[n]), floats, &room.lineIn[n][i]);
    }
}

const Kernels* kernelsOfTarget() {
    static constexpr Kernels kernels{arithmetic, ramp, noise, oscillator, filter, shaper,
                                     pan,        peak, mix,   convolve,   room};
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

const Kernels& narrowKernels() {
#if HWY_TARGETS & HWY_AVX2 && HWY_TARGETS & HWY_AVX3
    if (&bestKernels() == N_AVX3::kernelsOfTarget())
        return *N_AVX2::kernelsOfTarget();
#endif
    return bestKernels();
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
