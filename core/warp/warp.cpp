#include "core/warp/warp.h"

#include "core/warp/calculus.h"
#include "core/warp/signals.h"

namespace talea {

struct Warp::Layer {
    SignalPtr curve;
    Warp outer;
    int depth = 1;

    /// A position inside this layer, as one inside the next layer out.
    Number outward(Number position) const {
        return outer.affine_(Number::recovered(curve->at(position.toDouble())));
    }
};

namespace {

/// An affine map in floats.
class Linear final : public Signal {
public:
    Linear(double offset, double scale) : Signal(timeless), offset_(offset), scale_(scale) {}
    double at(double time, Side /*side*/) const noexcept override { return offset_ + scale_ * time; }
    void addCorners(std::vector<double>& /*times*/) const override {}

private:
    double offset_;
    double scale_;
};

class Solver final : public Signal {
public:
    explicit Solver(SignalPtr curve) : Signal(timeless), curve_(std::move(curve)) {}
    double at(double time, Side /*side*/) const noexcept override { return solve(*curve_, time); }
    void addCorners(std::vector<double>& /*times*/) const override {}
    double grain() const override { return curve_->grain(); }

private:
    SignalPtr curve_;
};

} // namespace

Warp Warp::through(SignalPtr curve) const {
    return {std::make_shared<const Layer>(Layer{std::move(curve), *this, depth() + 1}), Affine{}};
}

Warp Warp::startingAt(const Moment& moment) const {
    // Going outward needs no inverse, which could not tell apart the beats of a skip.
    Number position = moment.position_;
    const Layer* layer = moment.layer_.get();
    for (; layer && layer != layer_.get(); layer = layer->outer.layer_.get())
        position = layer->outward(position);
    return layer == layer_.get() ? Warp(layer_, {position, affine_.scale}) : startingAt(position);
}

Warp Warp::startingAt(Number seconds) const {
    return {layer_, {Warp(layer_, Affine{}).beats(seconds), affine_.scale}};
}

Warp::Moment Warp::moment(Number beats) const {
    Moment moment;
    moment.layer_ = layer_;
    moment.position_ = affine_(beats);
    moment.time_ = {(layer_ ? seconds(beats) : moment.position_).toDouble()};
    return moment;
}

Number Warp::seconds(Number beats) const {
    Number position = affine_(beats);
    for (const Layer* layer = layer_.get(); layer; layer = layer->outer.layer_.get())
        position = layer->outward(position);
    return position;
}

Number Warp::beats(Number seconds) const {
    const Number position =
        layer_ ? Number::recovered(solve(*layer_->curve, layer_->outer.beats(seconds).toDouble())) : seconds;
    return affine_.scale == 0 ? Number() : (position - affine_.offset) / affine_.scale;
}

Number Warp::pace() const {
    if (!layer_)
        return affine_.scale;
    const double position = affine_.offset.toDouble();
    return affine_.scale * Number::inexact(slope(*layer_->curve, position, Side::After)) *
           layer_->outer.shifted(Number::inexact(layer_->curve->at(position))).pace();
}

int Warp::depth() const {
    return layer_ ? layer_->depth : 0;
}

SignalPtr Warp::function() const {
    SignalPtr line = std::make_shared<Linear>(affine_.offset.toDouble(), affine_.scale.toDouble());
    if (!layer_)
        return line;
    return compose(layer_->outer.function(), compose(layer_->curve, std::move(line), timeless), timeless);
}

SignalPtr Warp::inverseFunction() const {
    const double scale = affine_.scale == 0 ? 0 : 1 / affine_.scale.toDouble();
    SignalPtr line = std::make_shared<Linear>(-affine_.offset.toDouble() * scale, scale);
    if (!layer_)
        return line;
    return compose(
        std::move(line),
        compose(std::make_shared<Solver>(layer_->curve), layer_->outer.inverseFunction(), timeless),
        timeless);
}

} // namespace talea
