// Compiled once for each instruction set, through kernels.cpp.
#if defined(TALEA_FILTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TALEA_FILTERS_INL
#undef TALEA_FILTERS_INL
#else
#define TALEA_FILTERS_INL
#endif

#include "audio/units/vectors-inl.h"

#include <hwy/contrib/math/math-inl.h>

#include <numbers>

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

/// A bell or a shelf is the input with shares of a filter's band and low outputs. Its response is that of the
/// analogue prototype in Robert Bristow-Johnson's Audio EQ Cookbook, under the bilinear transform.
struct BandWeights {
    FilterWeights filter;
    Floats direct;
    Floats band;
    Floats low;
};

HWY_INLINE BandWeights bandWeights(Op op, Floats hz, Floats decibels, Floats q, float period) {
    constexpr float logOfFourthRoot = std::numbers::ln10_v<float> / 80;
    const Floats root = hn::Exp(floats, clamp(decibels, -120, 120) * all(logOfFourthRoot));
    const Floats half = root * root;
    const Floats one = all(1);
    const Floats angle = clamp(hz * all(0.5F * period), 0, 0.245F);
    const Floats damping =
        op == Op::Bell ? one / (hn::Max(q, all(0.01F)) * half) : all(std::numbers::sqrt2_v<float>);
    // A shelf's poles lie to one side of its middle, so that half its rise is there.
    const Floats sine = sineOfCycles(angle) * (op == Op::HighShelf ? root : one);
    const Floats cosine = sineOfCycles(all(0.25F) - angle) * (op == Op::LowShelf ? root : one);
    const Floats scale = all(2) / hn::MulAdd(damping * sine, cosine, sine * sine + cosine * cosine);
    const Floats cross = sine * cosine * scale;
    const Floats feed = sine * sine * scale;
    const FilterWeights filter{damping, one - hn::MulAdd(damping, cross, feed), cross, feed};
    const Floats whole = half * half;
    if (op == Op::Bell)
        return {filter, one, damping * (whole - one), all(0)};
    if (op == Op::LowShelf)
        return {filter, one, damping * (half - one), whole - one};
    return {filter, whole, damping * (half - whole), one - whole};
}

void band(const Lanes& lanes, Op op, Wire in, Wire hz, Wire decibels, Wire q, FilterState& state,
          Buffer& out) {
    const bool swept = !hz.isSteady() || !decibels.isSteady() || !q.isSteady();
    in = gated(lanes, in);
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        BandWeights weights =
            bandWeights(op, load(hz, 0, lane), load(decibels, 0, lane), load(q, 0, lane), lanes.period);
        Filtering<Op::Lowpass> filter{weights.filter, load(&state.band[lane]), load(&state.low[lane])};
        for (int i = 0; i < blockFrames; ++i) {
            if (swept) {
                weights = bandWeights(op, load(hz, i, lane), load(decibels, i, lane), load(q, i, lane),
                                      lanes.period);
                filter.weights = weights.filter;
            }
            const Floats x = load(in, i, lane);
            const Floats before = filter.band;
            const Floats low = filter.next(x);
            const Floats middle = (before + filter.band) * all(0.5F);
            store(hn::MulAdd(weights.low, low, hn::MulAdd(weights.band, middle, weights.direct * x)), out, i,
                  lane);
        }
        hn::Store(filter.band, floats, &state.band[lane]);
        hn::Store(filter.low, floats, &state.low[lane]);
    }
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
