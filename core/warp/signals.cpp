#include "core/warp/signals.h"

#include "core/source/problem.h"
#include "core/warp/calculus.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace talea {
namespace {

constexpr double tau = 2 * std::numbers::pi;

Extent joined(Extent a, Extent b) {
    return {std::min(a.start, b.start), std::max(a.stop, b.stop)};
}

bool covers(Extent extent, double time, Side side) {
    return side == Side::After ? extent.start <= time && time < extent.stop
                               : extent.start < time && time <= extent.stop;
}

/// A signal made of others. Reading it recurses, on any thread, so there is a limit to how deep that goes.
class Nested : public Signal {
public:
    Nested(Extent extent, std::span<const SignalPtr> parts) : Signal(extent) {
        constexpr int deepest = 4000;
        for (const SignalPtr& part : parts)
            if (const auto* nested = dynamic_cast<const Nested*>(part.get()))
                depth_ = std::max(depth_, nested->depth_ + 1);
        if (depth_ > deepest)
            throw Fault(localize("Too many signals lie inside one another: the limit is %1.", deepest));
    }

private:
    int depth_ = 1;
};

class Constant final : public Signal {
public:
    explicit Constant(double value) : Signal(timeless), value_(value) {}
    double at(double /*time*/, Side /*side*/) const noexcept override { return value_; }
    double steadyUntil(double /*time*/) const noexcept override { return timeless.start; }
    void addCorners(std::vector<double>& /*times*/) const override {}
    bool isPolyline() const override { return true; }

private:
    double value_;
};

class Polyline final : public Signal {
public:
    explicit Polyline(std::vector<Breakpoint> points)
        : Signal({points.front().time, points.back().time}), points_(std::move(points)) {}

    double at(double time, Side side) const noexcept override {
        const auto next = side == Side::After
                              ? std::ranges::upper_bound(points_, time, {}, &Breakpoint::time)
                              : std::ranges::lower_bound(points_, time, {}, &Breakpoint::time);
        if (next == points_.begin())
            return next->value;
        const Breakpoint& last = *(next - 1);
        if (next == points_.end())
            return last.value;
        return std::lerp(last.value, next->value, (time - last.time) / (next->time - last.time));
    }

    double steadyUntil(double time) const noexcept override {
        const auto next = std::ranges::upper_bound(points_, time, {}, &Breakpoint::time);
        if (next == points_.end())
            return timeless.start;
        return next == points_.begin() || next[-1].value == next->value ? next->time : time;
    }

    void addCorners(std::vector<double>& times) const override {
        for (const Breakpoint& point : points_)
            times.push_back(point.time);
    }

    bool isPolyline() const override { return true; }

private:
    std::vector<Breakpoint> points_;
};

class Sinusoid final : public Signal {
public:
    Sinusoid(double hz, Extent extent) : Signal(extent), hz_(hz) {}

    double at(double time, Side side) const noexcept override {
        const double cycles = hz_ * (time - extent().start);
        return covers(extent(), time, side) ? std::sin(tau * (cycles - std::floor(cycles))) : 0;
    }

    double grain() const override { return 1 / (16 * std::abs(hz_)); }

private:
    double hz_;
};

class Combination final : public Nested {
public:
    using Function = double (*)(double, double);
    enum class Lines : bool { Bend, Keep };

    Combination(Function function, SignalPtr a, SignalPtr b, Lines lines)
        : Nested(joined(a->extent(), b->extent()), std::array{a, b}),
          function_(function),
          a_(std::move(a)),
          b_(std::move(b)),
          isPolyline_(lines == Lines::Keep && a_->isPolyline() && b_->isPolyline()),
          grain_(std::min(a_->grain(), b_->grain())) {}

    double at(double time, Side side) const noexcept override {
        return function_(a_->at(time, side), b_->at(time, side));
    }

    double steadyUntil(double time) const noexcept override {
        return std::min(a_->steadyUntil(time), b_->steadyUntil(time));
    }

    void addCorners(std::vector<double>& times) const override {
        a_->addCorners(times);
        b_->addCorners(times);
    }

    double grain() const override { return grain_; }
    bool isPolyline() const override { return isPolyline_; }

private:
    Function function_;
    SignalPtr a_;
    SignalPtr b_;
    bool isPolyline_;
    double grain_;
};

class Mix final : public Nested {
public:
    Mix(std::vector<SignalPtr> parts, Extent extent) : Nested(extent, parts), parts_(std::move(parts)) {
        std::ranges::stable_sort(parts_, {}, startOf);
        for (const SignalPtr& part : parts_)
            latestStop_.push_back(
                std::max(part->extent().stop, latestStop_.empty() ? timeless.stop : latestStop_.back()));
    }

    double at(double time, Side side) const noexcept override {
        double sum = 0;
        // Only the parts that have started, back to the last that could still sound.
        auto i = std::ranges::upper_bound(parts_, time, {}, startOf) - parts_.begin();
        for (; i > 0 && latestStop_[i - 1] >= time; --i)
            if (covers(parts_[i - 1]->extent(), time, side))
                sum += parts_[i - 1]->at(time, side);
        return sum;
    }

    void addCorners(std::vector<double>& times) const override {
        Signal::addCorners(times);
        for (const SignalPtr& part : parts_)
            part->addCorners(times);
    }

    double grain() const override {
        double finest = Signal::grain();
        for (const SignalPtr& part : parts_)
            finest = std::min(finest, part->grain());
        return finest;
    }

    bool isPolyline() const override { return std::ranges::all_of(parts_, &Signal::isPolyline); }

private:
    static double startOf(const SignalPtr& part) { return part->extent().start; }

    std::vector<SignalPtr> parts_;
    /// Of each part and those before it.
    std::vector<double> latestStop_;
};

class Composition final : public Nested {
public:
    Composition(SignalPtr outer, SignalPtr inner, Extent extent)
        : Nested(extent, std::array{outer, inner}), outer_(std::move(outer)), inner_(std::move(inner)) {}

    double at(double time, Side side) const noexcept override {
        return outer_->at(inner_->at(time, side), side);
    }

    /// The outer corners are found only where the inner signal rises, as a warp does.
    void addCorners(std::vector<double>& times) const override {
        Signal::addCorners(times);
        inner_->addCorners(times);
        std::vector<double> outerCorners;
        outer_->addCorners(outerCorners);
        for (const double corner : outerCorners)
            times.push_back(solve(*inner_, corner));
    }

    double grain() const override {
        constexpr int samples = 64;
        double steepest = 1;
        for (int i = 0; isBounded(extent()) && i < samples; ++i) {
            const double time = std::lerp(extent().start, extent().stop, (i + 0.5) / samples);
            steepest = std::max(steepest, std::abs(slope(*inner_, time, Side::After)));
        }
        return std::min(inner_->grain(), outer_->grain() / steepest);
    }

private:
    SignalPtr outer_;
    SignalPtr inner_;
};

class Delayed final : public Signal {
public:
    Delayed(SignalPtr signal, double seconds)
        : Signal({signal->extent().start + seconds, signal->extent().stop + seconds}),
          signal_(std::move(signal)),
          seconds_(seconds) {}

    double at(double time, Side side) const noexcept override { return signal_->at(time - seconds_, side); }

    void addCorners(std::vector<double>& times) const override {
        const std::size_t first = times.size();
        signal_->addCorners(times);
        for (double& time : std::span(times).subspan(first))
            time += seconds_;
    }

    double grain() const override { return signal_->grain(); }

private:
    SignalPtr signal_;
    double seconds_;
};

} // namespace

bool isBounded(Extent extent) {
    return std::isfinite(extent.start) && std::isfinite(extent.stop);
}

SignalPtr constantSignal(double value) {
    return std::make_shared<Constant>(value);
}

SignalPtr polyline(std::vector<Breakpoint> points) {
    return std::make_shared<Polyline>(std::move(points));
}

SignalPtr stairs(double first, std::vector<Breakpoint> points) {
    std::vector<Breakpoint> corners;
    corners.reserve(2 * points.size());
    for (Breakpoint& point : points) {
        point.time = corners.empty() ? point.time : std::max(point.time, corners.back().time);
        corners.push_back({point.time, corners.empty() ? first : corners.back().value});
        corners.push_back(point);
    }
    return polyline(std::move(corners));
}

std::vector<Breakpoint> breakpoints(const Signal& signal) {
    std::vector<Breakpoint> points;
    for (const double time : cornersWithin(signal, isBounded(signal.extent()) ? signal.extent() : Extent{})) {
        points.push_back({time, signal.at(time, Side::Before)});
        if (const double after = signal.at(time, Side::After); after != points.back().value)
            points.push_back({time, after});
    }
    return points;
}

SignalPtr sinusoid(double hz, Extent extent) {
    return std::make_shared<Sinusoid>(hz, extent);
}

SignalPtr operator+(SignalPtr a, SignalPtr b) {
    return std::make_shared<Combination>([](double x, double y) { return x + y; }, std::move(a), std::move(b),
                                         Combination::Lines::Keep);
}

SignalPtr operator*(SignalPtr a, SignalPtr b) {
    const bool scales = dynamic_cast<const Constant*>(a.get()) || dynamic_cast<const Constant*>(b.get());
    return std::make_shared<Combination>([](double x, double y) { return x * y; }, std::move(a), std::move(b),
                                         scales ? Combination::Lines::Keep : Combination::Lines::Bend);
}

SignalPtr combine(double (*function)(double, double), SignalPtr a, SignalPtr b) {
    return std::make_shared<Combination>(function, std::move(a), std::move(b), Combination::Lines::Bend);
}

SignalPtr together(std::vector<SignalPtr> parts, Extent extent) {
    return std::make_shared<Mix>(std::move(parts), extent);
}

SignalPtr compose(SignalPtr outer, SignalPtr inner, Extent extent) {
    return std::make_shared<Composition>(std::move(outer), std::move(inner), extent);
}

SignalPtr delayed(SignalPtr signal, double seconds) {
    return std::make_shared<Delayed>(std::move(signal), seconds);
}

std::vector<double> cornersWithin(const Signal& signal, Extent extent) {
    std::vector<double> times{extent.start, extent.stop};
    signal.addCorners(times);
    std::erase_if(times,
                  [&](double time) { return std::isnan(time) || time < extent.start || time > extent.stop; });
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    return times;
}

} // namespace talea
