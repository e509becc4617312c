// Compiled once for each instruction set, through kernels.cpp.
#if defined(TALEA_MIXING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TALEA_MIXING_INL
#undef TALEA_MIXING_INL
#else
#define TALEA_MIXING_INL
#endif

#include "audio/units/vectors-inl.h"

#include <numeric>

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

constexpr Strip frameNumbers = [] {
    Strip numbers{};
    std::iota(numbers.begin(), numbers.end(), 0.F);
    return numbers;
}();

/// What changes a tone's share of a block, beside its factors. Each covers those before it.
enum class Entry : std::uint8_t { Running, Starting, Fading };

/// The samples of a block of tones, as the product of a row of gains and up to two wires.
template <bool paired, Entry entry, bool wide>
struct Mixing {
    const Lanes& lanes;
    Wire first;
    Wire second;
    const Row& gains;
    const Fades* fades;

    HWY_INLINE Floats tonesAt(int frame, int lane) const {
        const Floats now = all(entry == Entry::Running ? 0 : frameNumbers[frame]);
        Floats value = load(first, frame, lane) * load(&gains[lane]);
        if constexpr (paired)
            value = value * load(second, frame, lane);
        if constexpr (entry == Entry::Fading) {
            const Floats rising = hn::MulAdd(now, load(&fades->inSlope[lane]), load(&fades->in[lane]));
            const Floats falling = hn::MulAdd(now, load(&fades->outSlope[lane]), load(&fades->out[lane]));
            value = value * hn::Max(hn::Min(hn::Min(rising, falling), load(&fades->ceiling[lane])), all(0));
        }
        return hn::IfThenElseZero(load(&lanes.first[lane]) <= now, value);
    }

    HWY_INLINE Floats vectorsAt(int frame) const {
        Floats sum = tonesAt(frame, 0);
        if constexpr (wide && vectorLanes < laneCount) {
            sum = sum + tonesAt(frame, vectorLanes);
            for (int lane = 2 * vectorLanes; lane < laneCount && lane < lanes.width; lane += vectorLanes)
                sum = sum + tonesAt(frame, lane);
        }
        return sum;
    }

#if HWY_TARGET == HWY_AVX2
    HWY_INLINE static Floats zipSum(Floats a, Floats b) {
        return hn::InterleaveLower(floats, a, b) + hn::InterleaveUpper(floats, a, b);
    }

    /// Each half of the vector gets its own sums for four frames.
    HWY_INLINE Floats foldHalves(int frame) const {
        return zipSum(zipSum(vectorsAt(frame), vectorsAt(frame + 2)),
                      zipSum(vectorsAt(frame + 1), vectorsAt(frame + 3)));
    }

    /// Each lane gets one frame's sum. To cross from one half to the other is slow here, so it is done once.
    template <int frames>
    HWY_INLINE Floats fold(int frame) const {
        const Floats early = foldHalves(frame);
        const Floats late = foldHalves(frame + frames / 2);
        return hn::ConcatLowerUpper(floats, late, early) + hn::ConcatUpperLower(floats, late, early);
    }
#else
    /// Adds neighbours, so that each frame takes half the room. When there are as many frames as a vector has
    /// lanes, each lane holds one frame's sum.
    template <int frames>
    HWY_INLINE Floats fold(int frame) const {
        if constexpr (frames == 1) {
            return vectorsAt(frame);
#if HWY_TARGET != HWY_SCALAR
        } else {
            const Floats early = fold<frames / 2>(frame);
            const Floats late = fold<frames / 2>(frame + frames / 2);
            return hn::ConcatEven(floats, late, early) + hn::ConcatOdd(floats, late, early);
#endif
        }
    }
#endif

    bool sumInto(float* __restrict out, float limit) const {
        const bool isAlone =
            entry == Entry::Running && runsAlongFrames(lanes, first, second) && lanes.first[0] == 0;
        auto within = all(0) <= all(limit);
        for (int i = 0; i < blockFrames; i += vectorLanes) {
            const Floats sum =
                isAlone ? loadFrames(first, i) * all(gains[0]) * loadFrames(second, i) : fold<vectorLanes>(i);
            within = hn::And(within, hn::Abs(sum) <= all(limit));
            hn::StoreU(sum, floats, out + i);
        }
        return hn::AllTrue(floats, within);
    }
};

template <bool paired, Entry entry>
bool mixAs(const Lanes& lanes, Wire first, Wire second, const Row& gains, const Fades* fades, float limit,
           float* out) {
    if (vectorLanes < laneCount && lanes.width > vectorLanes)
        return Mixing<paired, entry, true>{lanes, first, second, gains, fades}.sumInto(out, limit);
    return Mixing<paired, entry, false>{lanes, first, second, gains, fades}.sumInto(out, limit);
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
