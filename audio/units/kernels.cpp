#include "audio/units/kernels.h"

#include <cmath>
#include <limits>

// SSSE3 adds a build and gains little over scalar code. NEON serves wherever there is SVE.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "audio/units/kernels.cpp"
#include <hwy/foreach_target.h>

// These come after the line above, which repeats this file.
#include "audio/units/filters-inl.h"
#include "audio/units/mixing-inl.h"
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

HWY_INLINE void raiseToWhole(const Lanes& lanes, Wire base, unsigned bits, Buffer& out) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
#pragma GCC unroll 4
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
}

/// Curved envelopes are small whole powers, which need no logarithm.
Wire raise(const Lanes& lanes, Wire base, Wire exponent, Buffer& out) {
    constexpr float highestWhole = 15;
    const float shared = exponent.data[lanes.width - 1];
    bool isWhole = exponent.isSteady() && !base.isSteady() && shared >= 1 && shared <= highestWhole &&
                   shared == std::floor(shared);
    for (int lane = 0; lane < lanes.width && isWhole; lane += vectorLanes)
        isWhole = hn::AllFalse(floats, hn::And(load(exponent, 0, lane) != all(shared), hasTone(lanes, lane)));
    if (!isWhole)
        return computeBlock<Op::Power>(lanes, base, exponent, out);

    switch (const auto whole = static_cast<unsigned>(shared)) {
    // As constants, the usual powers lose their branches.
    case 2: raiseToWhole(lanes, base, 2, out); break;
    case 3: raiseToWhole(lanes, base, 3, out); break;
    case 5: raiseToWhole(lanes, base, 5, out); break;
    default: raiseToWhole(lanes, base, whole, out);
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
    const auto run = fades                      ? mixAs<true, Entry::Fading>
                     : startsWithinBlock(lanes) ? mixAs<true, Entry::Starting>
                     : count == 2               ? mixAs<true, Entry::Running>
                                                : mixAs<false, Entry::Running>;
    return run(lanes, moving[0], moving[1], gains, fades, limit, out);
}

void convolve(const float* in, std::span<const float> taps, int frames, Strip& out) {
    // Several sums at a time, since each waits on its last term.
    constexpr int abreast = 4;
    for (int i = 0; i < frames; i += abreast * vectorLanes) {
        Floats sums[abreast] = {all(0), all(0), all(0), all(0)};
        for (const float* at = in + i; const float tap : taps) {
#pragma GCC unroll 4
            for (int n = 0; n < abreast; ++n)
                sums[n] = hn::MulAdd(hn::LoadU(floats, at + n * vectorLanes), all(tap), sums[n]);
            ++at;
        }
#pragma GCC unroll 4
        for (int n = 0; n < abreast; ++n)
            hn::StoreU(sums[n], floats, &out[i + n * vectorLanes]);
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
            hn::StoreU(fed, floats, room.allpassIn[n] + i);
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
            hn::StoreU(hn::MulAdd(all(room.feed[n]), in[n % 2], lines[n]), floats, room.lineIn[n] + i);
    }
}

const Kernels* kernelsOfTarget() {
    static constexpr Kernels kernels{arithmetic, ramp, noise, oscillator, filter,   band,
                                     shaper,     pan,  peak,  mix,        convolve, room};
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
