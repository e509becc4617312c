// Compiled once for each instruction set, through kernels.cpp.
#if defined(TALEA_VECTORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TALEA_VECTORS_INL
#undef TALEA_VECTORS_INL
#else
#define TALEA_VECTORS_INL
#endif

#include "audio/units/kernels.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace talea::audio::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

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
    return hn::LoadU(floats, wire.row(frame) + lane);
}

/// Whether the work can run along the frames of a lone tone, with `loadFrames`.
HWY_INLINE bool runsAlongFrames(const Lanes& lanes, Wire a, Wire b) {
    return lanes.width == 1 && a.stride <= 1 && b.stride <= 1;
}

HWY_INLINE Floats loadFrames(Wire wire, int frame) {
    return wire.isSteady() ? all(*wire.data) : hn::LoadU(floats, wire.data + frame);
}

HWY_INLINE void store(Floats value, Buffer& to, int frame, int lane) {
    hn::Store(value, floats, &to[frame * laneCount + lane]);
}

HWY_INLINE Floats clamp(Floats value, float low, float high) {
    return hn::Min(hn::Max(value, all(low)), all(high));
}

HWY_INLINE auto hasTone(const Lanes& lanes, int lane) {
    return load(&lanes.first[lane]) < all(blockFrames);
}

HWY_INLINE bool startsWithinBlock(const Lanes& lanes) {
    for (int lane = 0; lane < lanes.width; lane += vectorLanes)
        if (!hn::AllFalse(floats, hn::And(load(&lanes.first[lane]) > all(0), hasTone(lanes, lane))))
            return true;
    return false;
}

/// The wire from the frame where each tone starts, so that no state builds up before it.
Wire gated(const Lanes& lanes, Wire in) {
    if (!startsWithinBlock(lanes))
        return in;
    Buffer& out = lanes.scratch->gated;
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Floats wait = load(&lanes.first[lane]);
        for (int i = 0; i < blockFrames; ++i, wait = wait - all(1))
            store(hn::IfThenElseZero(wait <= all(0), load(in, i, lane)), out, i, lane);
    }
    return Wire::moving(out.data());
}

/// sin(2πx) for x from -1/2 to 1/2: a least-squares fit with exact zeros, good to 1.1e-7.
HWY_INLINE Floats sineOfCycles(Floats x) {
    const Floats square = x * x;
    Floats sum = hn::MulAdd(square, all(12.23593044F), all(-38.12417984F));
    sum = hn::MulAdd(square, sum, all(67.04401398F));
    sum = hn::MulAdd(square, sum, all(-64.83468628F));
    sum = hn::MulAdd(square, sum, all(25.13273048F));
    return x * (all(0.25F) - square) * sum;
}

void peak(const Lanes& lanes, Wire in, Row& peak) {
    if (!in.isSteady())
        in = gated(lanes, in);
    for (int lane = 0; lane < lanes.width; lane += vectorLanes) {
        Floats highest = hn::Max(load(&peak[lane]), hn::Abs(load(in, 0, lane)));
        for (int i = 0; i < blockFrames && !in.isSteady(); i += 2)
            highest = hn::Max(highest, hn::Max(hn::Abs(load(in, i, lane)), hn::Abs(load(in, i + 1, lane))));
        hn::Store(highest, floats, &peak[lane]);
    }
}

} // namespace
} // namespace talea::audio::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
