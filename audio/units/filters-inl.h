// Compiled once for each instruction set, through kernels.cpp.
#if defined(TALEA_FILTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TALEA_FILTERS_INL
#undef TALEA_FILTERS_INL
#else
#define TALEA_FILTERS_INL
#endif

#include "audio/units/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

using patch::Op;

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

/// One vector of filters.
template <Op op>
struct Filtering {
    FilterWeights weights;
    Floats band;
    Floats low;

    HWY_INLINE Floats next(Floats x) {
        const Floats error = x - low;
        const Floats nextBand = hn::MulAdd(weights.cross, error, weights.keep * band);
        const Floats nextLow = hn::MulAdd(weights.feed, error, hn::MulAdd(weights.cross, band, low));
        const Floats lowOut = (low + nextLow) * all(0.5F);
        const Floats bandOut = (band + nextBand) * all(0.5F) * weights.damping;
        band = nextBand;
        low = nextLow;
        return op == Op::Lowpass ? lowOut : (op == Op::Bandpass ? bandOut : x - bandOut - lowOut);
    }
};

/// Each sample waits for the one before it, so two vectors `abreast` take no longer than one.
template <Op op, bool swept, int abreast>
void runFilter(const Lanes& lanes, Wire in, Wire cutoff, Wire q, FilterState& state, Buffer& out) {
    const float period = lanes.period;
    for (int first = 0; first < lanes.width; first += abreast * vectorLanes) {
        Filtering<op> filters[abreast];
#pragma GCC unroll 2
        for (int n = 0, lane = first; n < abreast; ++n, lane += vectorLanes)
            filters[n] = {filterWeights(load(cutoff, 0, lane), load(q, 0, lane), period),
                          load(&state.band[lane]), load(&state.low[lane])};
        for (int i = 0; i < blockFrames; ++i) {
#pragma GCC unroll 2
            for (int n = 0, lane = first; n < abreast; ++n, lane += vectorLanes) {
                if constexpr (swept)
                    filters[n].weights = filterWeights(load(cutoff, i, lane), load(q, i, lane), period);
                store(filters[n].next(load(in, i, lane)), out, i, lane);
            }
        }
#pragma GCC unroll 2
        for (int n = 0, lane = first; n < abreast; ++n, lane += vectorLanes) {
            hn::Store(filters[n].band, floats, &state.band[lane]);
            hn::Store(filters[n].low, floats, &state.low[lane]);
        }
    }
}

template <Op op>
auto chooseFilter(const Lanes& lanes, bool swept) {
    constexpr int abreast = std::min(2, laneCount / vectorLanes);
    if (swept)
        return runFilter<op, true, 1>;
    return lanes.width > vectorLanes ? runFilter<op, false, abreast> : runFilter<op, false, 1>;
}

void filter(const Lanes& lanes, Op op, Wire in, Wire cutoff, Wire q, FilterState& state, Buffer& out) {
    const bool swept = !cutoff.isSteady() || !q.isSteady();
    const auto run = op == Op::Lowpass    ? chooseFilter<Op::Lowpass>(lanes, swept)
                     : op == Op::Highpass ? chooseFilter<Op::Highpass>(lanes, swept)
                                          : chooseFilter<Op::Bandpass>(lanes, swept);
    run(lanes, gated(lanes, in), cutoff, q, state, out);
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
