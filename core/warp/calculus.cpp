#include "core/warp/calculus.h"

#include "core/source/problem.h"
#include "core/warp/signals.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace talea {
namespace {

constexpr std::size_t mostPanels = 8'000'000;

/// Where to look at a signal: its extent, or one unit of time if it has none.
Extent domain(const Signal& signal) {
    return isBounded(signal.extent()) ? signal.extent() : Extent{0, 1};
}

[[noreturn]] void refuseFineSignal() {
    throw Fault(localize("This signal swings too often to be followed: the limit is %1 steps.", mostPanels));
}

/// Times that cut a signal into pieces with no corner and no swing inside.
std::vector<double> panelEdges(const Signal& signal) {
    std::vector<double> corners = cornersWithin(signal, domain(signal));
    if (signal.isPolyline())
        return corners;
    // A product of lines is curved, though it has no grain.
    constexpr double fewestBetweenCorners = 8;
    const double grain = signal.grain();
    std::vector<double> edges{corners.front()};
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const double count = std::max(fewestBetweenCorners, std::ceil((corners[i] - corners[i - 1]) / grain));
        if (!(count + static_cast<double>(edges.size()) <= mostPanels))
            refuseFineSignal();
        for (int k = 1; k <= static_cast<int>(count); ++k)
            edges.push_back(std::lerp(corners[i - 1], corners[i], k / count));
    }
    return edges;
}

/// Five-point Gauss-Legendre, exact for polynomials up to degree 9.
double quadrature(const Signal& signal, double from, double to) noexcept {
    constexpr std::array<std::pair<double, double>, 2> pairs{
        {{0.5384693101056831, 0.4786286704993665}, {0.9061798459386640, 0.2369268850561891}}};
    const double middle = (from + to) / 2;
    const double half = (to - from) / 2;
    double sum = 0.5688888888888889 * signal.at(middle);
    for (const auto& [node, weight] : pairs)
        sum += weight * (signal.at(middle - half * node) + signal.at(middle + half * node));
    return sum * half;
}

/// The integral of 1 / tempo over a stretch where the tempo is a straight line.
double rampDuration(const Signal& tempo, double from, double to) noexcept {
    const double first = tempo.at(from, Side::After);
    const double growth = to > from ? tempo.at(to, Side::Before) / first - 1 : 0;
    return (to - from) / first * (growth == 0 ? 1 : std::log1p(growth) / growth);
}

/// Keeps the running sum at the edge of each panel, so that a look-up is one search and one panel's area.
class Integral final : public Signal {
public:
    using Area = double (*)(const Signal&, double, double) noexcept;

    /// `ends` are the slopes before the start and after the stop.
    Integral(SignalPtr signal, Area area, std::array<double, 2> ends)
        : Signal(signal->extent()), signal_(std::move(signal)), area_(area), ends_(ends) {
        const std::vector<double> edges = panelEdges(*signal_);
        sums_.push_back({edges.front(), 0});
        for (std::size_t i = 1; i < edges.size(); ++i)
            addPanel(edges[i - 1], edges[i], 0);
    }

    double at(double time, Side /*side*/) const noexcept override {
        const auto next = std::ranges::upper_bound(sums_, time, {}, &Breakpoint::time);
        if (next == sums_.begin())
            return (time - next->time) * ends_[0];
        const Breakpoint& last = *(next - 1);
        return last.value +
               (next == sums_.end() ? (time - last.time) * ends_[1] : area_(*signal_, last.time, time));
    }

    void addCorners(std::vector<double>& times) const override { signal_->addCorners(times); }
    double grain() const override { return signal_->grain(); }

private:
    /// Halves a panel until halving no longer changes its area.
    void addPanel(double from, double to, int depth) {
        constexpr int deepest = 24;
        const double middle = (from + to) / 2;
        const double whole = area_(*signal_, from, to);
        const double halves = area_(*signal_, from, middle) + area_(*signal_, middle, to);
        if (depth < deepest && std::abs(whole - halves) > 1e-11 * std::max(std::abs(whole), to - from)) {
            addPanel(from, middle, depth + 1);
            addPanel(middle, to, depth + 1);
            return;
        }
        if (sums_.size() == mostPanels)
            refuseFineSignal();
        sums_.push_back({to, sums_.back().value + whole});
    }

    SignalPtr signal_;
    Area area_;
    std::array<double, 2> ends_;
    std::vector<Breakpoint> sums_;
};

std::array<double, 2> endValues(const Signal& signal) {
    return {signal.at(domain(signal).start, Side::After), signal.at(domain(signal).stop, Side::Before)};
}

class Inverse final : public Signal {
public:
    explicit Inverse(SignalPtr signal) : Signal(range(*signal)), signal_(std::move(signal)) {}

    double at(double time, Side /*side*/) const noexcept override {
        return solve(*signal_, isBounded(extent()) ? std::max(time, extent().start) : time);
    }

    void addCorners(std::vector<double>& times) const override {
        for (const double corner : cornersWithin(*signal_, domain(*signal_)))
            times.insert(times.end(), {signal_->at(corner, Side::Before), signal_->at(corner, Side::After)});
    }

    double grain() const override { return signal_->grain() / 4; }

private:
    static Extent range(const Signal& signal) {
        return isBounded(signal.extent()) ? Extent{endValues(signal)[0], endValues(signal)[1]} : timeless;
    }

    SignalPtr signal_;
};

class Extended final : public Signal {
public:
    explicit Extended(SignalPtr signal) : Signal(signal->extent()), signal_(std::move(signal)) {
        const double stop = extent().stop;
        const double before = signal_->at(stop, Side::Before);
        // A jump at the very end is a pause; a fall there is only the silence after a sequence of signals.
        last_ = std::max(before, signal_->at(stop, Side::After));
        if (const std::vector<double> corners = cornersWithin(*signal_, extent()); corners.size() > 1) {
            const double corner = corners[corners.size() - 2];
            slope_ = signal_->isPolyline() ? (before - signal_->at(corner, Side::After)) / (stop - corner)
                                           : std::max(0.0, slope(*signal_, stop, Side::Before));
        }
    }

    double at(double time, Side side) const noexcept override {
        const double past = time - extent().stop;
        return past < 0 || (past == 0 && side == Side::Before) ? signal_->at(time, side)
                                                               : last_ + past * slope_;
    }

    void addCorners(std::vector<double>& times) const override { signal_->addCorners(times); }
    double grain() const override { return signal_->grain(); }

private:
    SignalPtr signal_;
    double last_ = 0;
    double slope_ = 1;
};

/// A Hann window made of stacked boxes, each of which is a difference of the integral. Unlike a sum of
/// samples, that turns a step into a slope with no stairs.
class Smoothed final : public Signal {
public:
    Smoothed(const SignalPtr& signal, double hz)
        : Signal(signal->extent()), integral_(integral(signal)), grain_(1 / (8 * hz)) {
        constexpr double widthAtHalfPower = 0.72;
        for (std::size_t i = 0; i < reaches_.size(); ++i) {
            const double level = (static_cast<double>(i) + 0.5) / static_cast<double>(reaches_.size());
            reaches_.at(i) = widthAtHalfPower / hz * std::acos(2 * level - 1) / (2 * std::numbers::pi);
            area_ += 2 * reaches_.at(i);
        }
    }

    double at(double time, Side /*side*/) const noexcept override {
        double sum = 0;
        for (const double reach : reaches_)
            sum += integral_->at(time + reach) - integral_->at(time - reach);
        return sum / area_;
    }

    double grain() const override { return grain_; }

private:
    SignalPtr integral_;
    double grain_;
    std::array<double, 16> reaches_{};
    double area_ = 0;
};

} // namespace

double slope(const Signal& signal, double time, Side side) noexcept {
    const double step = side == Side::After ? 2e-5 : -2e-5;
    const double here = signal.at(time, side);
    const auto rise = [&](int steps) { return signal.at(time + steps * step) - here; };
    return (18 * rise(1) - 9 * rise(2) + 2 * rise(3)) / (6 * step);
}

double solve(const Signal& signal, double value) noexcept {
    constexpr int mostDoublings = 48;
    constexpr int mostSteps = 200;
    Breakpoint low{domain(signal).start, 0};
    Breakpoint high{std::max(domain(signal).stop, low.time + 1e-9), 0};
    const auto miss = [&](double time) { return signal.at(time) - value; };
    low.value = miss(low.time);
    high.value = signal.at(high.time, Side::Before) - value;
    for (int i = 0; i < mostDoublings && (high.value < 0 || low.value > 0); ++i) {
        const double reach = 2 * (high.time - low.time);
        if (high.value < 0)
            low = std::exchange(high, {high.time + reach, miss(high.time + reach)});
        else
            high = std::exchange(low, {low.time - reach, miss(low.time - reach)});
    }
    if (high.value < 0 || low.value > 0)
        return high.value < 0 ? domain(signal).stop : domain(signal).start;

    // False position, with the Illinois rule against a sticking end, and halving to get through jumps.
    const double tolerance = 1e-15 * std::max(1.0, std::abs(value));
    int lastSide = 0;
    for (int i = 1; i <= mostSteps && low.value < 0; ++i) {
        const double share = i % 4 == 0 ? 0.5 : low.value / (low.value - high.value);
        const double time = std::lerp(low.time, high.time, share);
        const double error = miss(time);
        if (std::abs(error) <= tolerance || high.time - low.time < 1e-13 * std::max(1.0, std::abs(time)))
            return time;
        const int side = error < 0 ? -1 : 1;
        (side < 0 ? low : high) = {time, error};
        if (std::exchange(lastSide, side) == side)
            (side < 0 ? high : low).value /= 2;
    }
    return low.time;
}

SignalPtr inverse(SignalPtr signal) {
    if (!signal->isPolyline())
        return std::make_shared<Inverse>(std::move(signal));
    std::vector<Breakpoint> points = breakpoints(*signal);
    while (points.size() > 1 && points.back().value < points[points.size() - 2].value)
        points.pop_back();
    for (Breakpoint& point : points)
        std::swap(point.time, point.value);
    return polyline(std::move(points));
}

SignalPtr extended(SignalPtr signal) {
    return isBounded(signal->extent()) ? std::make_shared<Extended>(std::move(signal)) : signal;
}

SignalPtr integral(SignalPtr signal) {
    const std::array ends = endValues(*signal);
    return std::make_shared<Integral>(std::move(signal), quadrature, ends);
}

SignalPtr tempoToWarp(SignalPtr tempo) {
    if (!tempo->isPolyline())
        return integral(
            combine([](double one, double x) { return one / x; }, constantSignal(1), std::move(tempo)));
    std::array ends = endValues(*tempo);
    if (const double after = tempo->at(domain(*tempo).stop, Side::After); after > 0)
        ends[1] = after;
    return std::make_shared<Integral>(std::move(tempo), rampDuration, std::array{1 / ends[0], 1 / ends[1]});
}

SignalPtr smoothed(SignalPtr signal, double hz) {
    if (!isBounded(signal->extent()))
        return signal;
    return std::make_shared<Smoothed>(std::move(signal), hz);
}

std::optional<double> findFall(const Signal& signal) {
    const std::vector<double> edges = panelEdges(signal);
    double highest = signal.at(edges.front());
    const auto falls = [&](double value) {
        highest = std::max(highest, value);
        return !(value >= highest - 1e-9 * std::max(1.0, std::abs(highest)));
    };
    for (std::size_t i = 1; i < edges.size(); ++i) {
        if (falls(signal.at((edges[i - 1] + edges[i]) / 2)) || falls(signal.at(edges[i], Side::Before)))
            return edges[i - 1];
        if (i + 1 < edges.size() && falls(signal.at(edges[i], Side::After)))
            return edges[i];
    }
    return std::nullopt;
}

std::optional<double> findStandstill(const Signal& signal) {
    const std::vector<double> edges = panelEdges(signal);
    for (const double time : edges)
        for (const Side side : {Side::Before, Side::After}) {
            const bool outside =
                edges.size() > 1 && time == (side == Side::Before ? edges.front() : edges.back());
            if (!outside && !(signal.at(time, side) > 0))
                return time;
        }
    return std::nullopt;
}

} // namespace talea
