#include "core/score/environment.h"

#include "core/source/deep.h"
#include "core/warp/signals.h"

namespace talea::score {

SignalPtr Level::contour() const {
    if (!signal)
        return constantSignal(constant.toDouble());
    return constant == 0 ? signal : signal + constantSignal(constant.toDouble());
}

Level operator+(const Level& a, const Level& b) {
    return {a.constant + b.constant, a.signal && b.signal ? a.signal + b.signal
                                     : a.signal           ? a.signal
                                                          : b.signal};
}

Level operator*(const Level& a, const Level& b) {
    return a.signal || b.signal ? Level{0, a.contour() * b.contour()} : Level{a.constant * b.constant};
}

Region::~Region() {
    dropLater(std::move(parent));
}

bool Region::isWithin(const Region& other) const {
    const Region* region = this;
    while (region->depth > other.depth)
        region = region->parent.get();
    return region == &other;
}

void Style::openAt(const End& start) {
    if (start.time() > opens) {
        opens = start.time();
        opensAtBeat = start.beat;
    }
}

void Style::closeAt(const End& end) {
    if (end.time() < closes) {
        closes = end.time();
        closesAtBeat = end.beat;
    }
}

Number TempoCurve::at(TimePosition time) const {
    // A pause has no tempo, and a skip an endless one. Patches divide by it.
    constexpr double slowest = 1e-3;
    constexpr double fastest = 1e5;
    const Number pace = (isSteady() ? warp : warp.startingAt(Number::inexact(time.count))).pace();
    if (const double tempo = scale.toDouble() / pace.toDouble();
        std::isnan(tempo) || tempo < slowest || tempo > fastest)
        return Number::inexact(tempo < slowest ? slowest : fastest);
    return scale / pace;
}

Environment::Environment() {
    static const auto plain = std::make_shared<const Style>();
    style_ = plain;
}

void Environment::setWarp(Warp warp) {
    warp_ = std::move(warp);
    start_ = warp_.start();
}

void Environment::setTempo(Number tempo) {
    if (style_->holds) {
        setWarp(style_->holds->startingAt(warp_.moment(0)).stretched(60 / tempo));
        return;
    }
    setWarp(
        Warp(Affine{warp_.depth() == 0 ? warp_.seconds(0) : Number::recovered(start_.count), 60 / tempo}));
}

void Environment::shift(Number beats) {
    written_ = written_.shifted(beats);
    setWarp(warp_.shifted(beats));
}

void Environment::stretch(Number factor) {
    written_ = written_.stretched(factor);
    warp_ = warp_.stretched(factor);
}

void Environment::follow(const End& end) {
    written_.offset = end.beat.count;
    warp_ = warp_.startingAt(end.moment);
    // The moment may lie inside a pause, where this warp has no beat.
    start_ = warp_.depth() == 0 ? end.time() : std::max(end.time(), warp_.start());
}

Style& Environment::restyle() {
    auto copy = std::make_shared<Style>(*style_);
    Style& style = *copy;
    style_ = std::move(copy);
    return style;
}

End Environment::endAt(TimePosition time) const {
    const Number seconds = Number::recovered(time.count);
    return {Warp().moment(seconds), {written_(warp_.beats(seconds))}};
}

bool Environment::isSameAs(const Environment& other) const {
    return style_ == other.style_ && start_ == other.start_ && written_.scale == other.written_.scale &&
           warp_.depth() == other.warp_.depth() && warp_.seconds(1) == other.warp_.seconds(1);
}

double decibelsToGain(double decibels) {
    return decibels == 0 ? 1 : std::pow(10.0, decibels / 20);
}

} // namespace talea::score
