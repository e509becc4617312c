// Compiled once for each instruction set, through kernels.cpp.
#if defined(TALEA_OSCILLATORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TALEA_OSCILLATORS_INL
#undef TALEA_OSCILLATORS_INL
#else
#define TALEA_OSCILLATORS_INL
#endif

#include "audio/units/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

HWY_INLINE Ints phaseOfCycles(Floats cycles) {
    return hn::NearestInt((cycles - hn::Round(cycles)) * all(0x1p32F));
}

HWY_INLINE Ints wrappingSum(Ints a, Ints b) {
    return hn::BitCast(ints, hn::BitCast(naturals, a) + hn::BitCast(naturals, b));
}

HWY_INLINE Ints wrappingProduct(Ints a, Ints b) {
    return hn::BitCast(ints, hn::BitCast(naturals, a) * hn::BitCast(naturals, b));
}

HWY_INLINE Floats sineOfPhase(Ints phase) {
    return sineOfCycles(hn::ConvertTo(floats, phase) * all(0x1p-32F));
}

/// The phases of one vector of oscillators through one block. A step saturates at half a cycle either way.
template <bool swept, bool shifted>
class Phasor {
public:
    HWY_INLINE Phasor(const Lanes& lanes, int lane, Wire hz, Wire shift, const OscillatorState& state)
        : hz_{hz.data + lane, hz.stride},
          shift_{shift.data + lane, shift.stride},

          scale_(all(lanes.period * 0x1p32F)),
          step_(hn::NearestInt(load(hz_, 0, 0) * scale_)),
          steadyShift_(shifted ? hn::Zero(ints) : phaseOfCycles(load(shift_, 0, 0))),
          phase_(wrappingSum(hn::Load(ints, &state.phase[lane]), steadyShift_)) {
        // A tone that starts within the block is wound back, so that it gets there in phase.
        if (!swept)
            skip(hn::NearestInt(hn::Neg(load(&lanes.first[lane]))));
    }

    /// Call it once for each frame.
    HWY_INLINE Ints next(int frame) {
        const Ints now = shifted ? wrappingSum(phase_, phaseOfCycles(load(shift_, frame, 0))) : phase_;
        phase_ = wrappingSum(phase_, swept ? hn::NearestInt(load(hz_, frame, 0) * scale_) : step_);
        return now;
    }

    // For a steady frequency.
    HWY_INLINE Ints phase() const { return phase_; }
    HWY_INLINE Ints step() const { return step_; }
    HWY_INLINE void skip(Ints frames) { phase_ = wrappingSum(phase_, wrappingProduct(frames, step_)); }

    HWY_INLINE void save(OscillatorState& state, int lane) const {
        hn::Store(wrappingSum(phase_, hn::Neg(steadyShift_)), ints, &state.phase[lane]);
    }

private:
    Wire hz_;
    Wire shift_;

    Floats scale_;
    Ints step_;
    Ints steadyShift_;
    Ints phase_;
};

/// 1 up to 48% of the rate, and 0 from half the rate on, where a sine would alias.
HWY_INLINE Floats audibility(Floats hz, float period) {
    return clamp(hn::NegMulAdd(hn::Abs(hz), all(50 * period), all(25)), 0, 1);
}

struct Angle {
    Floats cosine;
    Floats sine;

    HWY_INLINE static Angle of(Ints phase) {
        return {sineOfPhase(wrappingSum(phase, hn::Set(ints, 1 << 30))), sineOfPhase(phase)};
    }
    HWY_INLINE Floats sineOfSum(const Angle& other) const {
        return hn::MulAdd(sine, other.cosine, cosine * other.sine);
    }
    HWY_INLINE Angle plus(const Angle& other) const {
        return {hn::NegMulAdd(sine, other.sine, cosine * other.cosine), sineOfSum(other)};
    }
};

/// Turns a point round the circle, which takes a third of the polynomial's work. Each block starts afresh
/// from the exact phase, so the error stays near -115 dB.
void readSteadySine(const Lanes& lanes, Wire hz, Wire shift, OscillatorState& state, Buffer& out) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Phasor<false, false> phasor(lanes, lane, hz, shift, state);
        const Angle one = Angle::of(phasor.step());
        const Angle two = one.plus(one);
        const Angle three = two.plus(one);
        const Angle four = Angle::of(wrappingProduct(phasor.step(), hn::Set(ints, 4)));
        const Floats gain = audibility(load(hz, 0, lane), lanes.period);
        Angle point = Angle::of(phasor.phase());
        point = {point.cosine * gain, point.sine * gain};
        for (int i = 0; i < blockFrames; i += 4, point = point.plus(four)) {
            store(point.sine, out, i, lane);
            store(point.sineOfSum(one), out, i + 1, lane);
            store(point.sineOfSum(two), out, i + 2, lane);
            store(point.sineOfSum(three), out, i + 3, lane);
        }
        phasor.skip(hn::Set(ints, blockFrames));
        phasor.save(state, lane);
    }
}

template <bool swept, bool shifted>
void readSine(const Lanes& lanes, Wire hz, Wire shift, OscillatorState& state, Buffer& out) {
    const float period = lanes.period;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Phasor<swept, shifted> phasor(lanes, lane, hz, shift, state);
        Floats highest = hn::Abs(load(hz, 0, lane));
#pragma GCC unroll 4
        for (int i = 0; i < blockFrames; ++i) {
            if constexpr (swept)
                highest = hn::Max(highest, hn::Abs(load(hz, i, lane)));
            store(sineOfPhase(phasor.next(i)), out, i, lane);
        }
        phasor.save(state, lane);
        if (hn::AllFalse(floats, hn::And(audibility(highest, period) < all(1), hasTone(lanes, lane))))
            continue;
        for (int i = 0; i < blockFrames; ++i)
            store(load(&out[i * laneCount + lane]) * audibility(load(hz, i, lane), period), out, i, lane);
    }
}

#if HWY_TARGET != HWY_SCALAR
/// The points of every other index, as many as fill a vector. Plain loads beat the hardware's gathers.
template <class Tag>
HWY_INLINE hn::Vec<Tag> loadPoints(Tag tag, const TablePoint* table, const std::int32_t* indices) {
    if constexpr (hn::MaxLanes(Tag()) == 2) {
        return hn::LoadU(tag, &table[*indices].value);
    } else {
        const hn::Half<Tag> half;
        return hn::Combine(tag, loadPoints(half, table, indices + hn::MaxLanes(half)),
                           loadPoints(half, table, indices));
    }
}
#endif

/// Looks up the scratch's indices, with the fractions that `out` holds.
HWY_INLINE void interpolate(const Lanes& lanes, int lane, const TablePoint* table, Buffer& out) {
    const std::int32_t* indices = &lanes.scratch->indices[lane];
    const auto finish = [&](int frame, Floats value, Floats slope) HWY_ATTR {
        store(hn::MulAdd(load(&out[frame * laneCount + lane]), slope, value), out, frame, lane);
    };
#if HWY_TARGET == HWY_SCALAR
    for (int i = 0; i < blockFrames; ++i, indices += laneCount)
        finish(i, all(table[*indices].value), all(table[*indices].slope));
#else
    if (lanes.width - lane <= 2) {
        // A tone or two need no more than their own points.
        const hn::CappedTag<std::uint64_t, vectorLanes / 2> pairs;
        for (int i = 0; i < blockFrames; ++i, indices += laneCount) {
            const Floats even =
                hn::BitCast(floats, hn::Set(pairs, std::bit_cast<std::uint64_t>(table[indices[0]])));
            const Floats odd =
                hn::BitCast(floats, hn::Set(pairs, std::bit_cast<std::uint64_t>(table[indices[1]])));
            finish(i, hn::OddEven(hn::DupEven(odd), even), hn::OddEven(odd, hn::DupOdd(even)));
        }
        return;
    }
#pragma GCC unroll 2
    for (int i = 0; i < blockFrames; ++i, indices += laneCount) {
        const Floats even = loadPoints(floats, table, indices);
        const Floats odd = loadPoints(floats, table, indices + 1);
        finish(i, hn::OddEven(hn::DupEven(odd), even), hn::OddEven(odd, hn::DupOdd(even)));
    }
#endif
}

template <bool swept, bool shifted>
void readTable(const Lanes& lanes, const TablePoint* table, Wire hz, Wire shift, OscillatorState& state,
               Buffer& out) {
    std::int32_t* const indices = lanes.scratch->indices.data();
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Phasor<swept, shifted> phasor(lanes, lane, hz, shift, state);
        const Ints offset = hn::Load(ints, &state.offset[lane]);
        // A table has 2^bits points: the phase's high bits count them, and the rest are the fraction.
        const auto bits = hn::BitCast(naturals, hn::Load(ints, &state.bits[lane]));
        const auto rest = hn::Set(naturals, 32) - bits;
#pragma GCC unroll 4
        for (int i = 0; i < blockFrames; ++i) {
            const auto phase = hn::BitCast(naturals, phasor.next(i));
            hn::Store(hn::BitCast(ints, phase >> rest) + offset, ints, indices + i * laneCount + lane);
            const auto oneToTwo = hn::ShiftRight<9>(phase << bits) | hn::BitCast(naturals, all(1));
            store(hn::BitCast(floats, oneToTwo) - all(1), out, i, lane);
        }
        phasor.save(state, lane);
        interpolate(lanes, lane, table, out);
    }
}

void readLevel(const Lanes& lanes, const TablePoint* table, Wire hz, Wire shift, OscillatorState& state,
               Buffer& out) {
    const auto read = hz.isSteady() ? (shift.isSteady() ? readTable<false, false> : readTable<false, true>)
                                    : (shift.isSteady() ? readTable<true, false> : readTable<true, true>);
    read(lanes, table, hz, shift, state, out);
}

void readWave(const Lanes& lanes, const WaveLevels& levels, Wire hz, Wire shift, OscillatorState& state,
              Buffer& out) {
    Row highest{};
    peak(lanes, hz, highest);
    OscillatorState before = state;
    bool changed = false;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        const Floats fitting = all(0.5F / lanes.period) / hn::Max(load(&highest[lane]), all(1));
        const Ints harmonics = hn::Min(hn::Max(hn::ConvertTo(ints, fitting), hn::Zero(ints)),
                                       hn::Set(ints, levels.mostHarmonics));
        const Ints offset = hn::GatherIndex(ints, levels.offsets, harmonics);
        const Ints bits = hn::GatherIndex(ints, levels.bits, harmonics);
        hn::Store(offset, ints, &state.offset[lane]);
        hn::Store(bits, ints, &state.bits[lane]);

        const Ints old = hn::Load(ints, &before.offset[lane]);
        const auto running = hn::RebindMask(ints, load(&lanes.first[lane]) == all(0));
        const auto moved = hn::AndNot(hn::Or(old < hn::Zero(ints), old == offset), running);
        changed = changed || !hn::AllFalse(ints, moved);
        hn::Store(hn::IfThenElse(moved, old, offset), ints, &before.offset[lane]);
        hn::Store(hn::IfThenElse(moved, hn::Load(ints, &before.bits[lane]), bits), ints, &before.bits[lane]);
    }
    readLevel(lanes, levels.points, hz, shift, state, out);
    if (!changed)
        return;

    // A harmonic that came or went at once would tick.
    readLevel(lanes, levels.points, hz, shift, before, lanes.scratch->spare);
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
    if (!hz.isSteady())
        hz = gated(lanes, hz);
    if (levels)
        return readWave(lanes, *levels, hz, phase, state, out);
    const auto read = hz.isSteady() ? (phase.isSteady() ? readSteadySine : readSine<false, true>)
                                    : (phase.isSteady() ? readSine<true, false> : readSine<true, true>);
    read(lanes, hz, phase, state, out);
}

void shaper(const Lanes& lanes, const TablePoint* table, int size, Wire in, Buffer& out) {
    const Floats half = all(0.5F * static_cast<float>(size - 1));
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        for (int i = 0; i < blockFrames; ++i) {
            const Floats position = hn::MulAdd(clamp(load(in, i, lane), -1, 1), half, half);
            const Ints index =
                hn::Min(hn::Max(hn::ConvertTo(ints, position), hn::Zero(ints)), hn::Set(ints, size - 1));
            hn::Store(index, ints, &lanes.scratch->indices[i * laneCount + lane]);
            store(position - hn::ConvertTo(floats, index), out, i, lane);
        }
        interpolate(lanes, lane, table, out);
    }
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
