#pragma once

#include "core/time/time.h"
#include "core/warp/signal.h"

namespace talea {

/// t ↦ offset + scale · t, exactly.
struct Affine {
    Number offset;
    Number scale = 1;

    Number operator()(Number t) const { return offset + scale * t; }
    Affine shifted(Number t) const { return {(*this)(t), scale}; }
    Affine stretched(Number factor) const { return {offset, scale * factor}; }
};

/// A map from local beats to real seconds: an exact affine map, inside any number of curves. Shifts and
/// stretches fold into the affine part, so they cost nothing and lose nothing however many there are.
/// Where a curve jumps, a time gets the value after the jump. The default is the identity.
class Warp {
    struct Layer;

public:
    /// A point in time that remembers which curves it lies inside, so that it can be found again exactly.
    class Moment {
    public:
        TimePosition time() const { return time_; }

    private:
        friend class Warp;
        std::shared_ptr<const Layer> layer_;
        Number position_;
        TimePosition time_;
    };

    Warp() = default;
    /// A steady tempo, from a start in seconds.
    explicit Warp(Affine toSeconds) : affine_(toSeconds) {}

    Warp shifted(Number beats) const { return {layer_, affine_.shifted(beats)}; }
    Warp stretched(Number factor) const { return {layer_, affine_.stretched(factor)}; }

    /// t ↦ this(curve(t)). The curve never falls, and is defined for all later times.
    Warp through(SignalPtr curve) const;

    /// The same warp, with its local time 0 moved to a moment or to a time in seconds.
    Warp startingAt(const Moment& moment) const;
    Warp startingAt(Number seconds) const;

    Moment moment(Number beats) const;
    /// Exact if there is no curve.
    Number seconds(Number beats) const;
    TimePosition start() const { return {seconds(0).toDouble()}; }

    /// The inverse.
    Number beats(Number seconds) const;
    /// Seconds for each beat, just after local time 0.
    Number pace() const;

    /// The number of curves.
    int depth() const;

    /// As functions from beats to seconds, and back.
    SignalPtr function() const;
    SignalPtr inverseFunction() const;

private:
    Warp(std::shared_ptr<const Layer> layer, Affine affine) : layer_(std::move(layer)), affine_(affine) {}

    std::shared_ptr<const Layer> layer_;
    Affine affine_;
};

} // namespace talea
