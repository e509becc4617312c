#include "core/warp/curve_fit.h"

#include "core/warp/curve_edit.h"
#include "core/warp/curve_map.h"

#include <cmath>
#include <optional>

namespace talea {
namespace {

using Column = std::vector<double>;

/// In beats: a thousandth of a sample, at any likely tempo.
constexpr double fitTolerance = 1e-9;

/// Solves the equations whose rows end in their right sides, by elimination. Nothing if they are dependent.
std::optional<Column> solveLinear(std::vector<Column> rows) {
    const std::size_t size = rows.size();
    for (std::size_t column = 0; column < size; ++column) {
        const auto magnitude = [column](const Column& row) { return std::abs(row[column]); };
        std::swap(rows[column], *std::ranges::max_element(rows.begin() + column, rows.end(), {}, magnitude));
        if (!(magnitude(rows[column]) > 1e-7))
            return std::nullopt;
        for (std::size_t row = 0; row < size; ++row) {
            const double factor = row == column ? 0 : rows[row][column] / rows[column][column];
            for (std::size_t i = column; factor != 0 && i <= size; ++i)
                rows[row][i] -= factor * rows[column][i];
        }
    }
    Column solution;
    for (std::size_t i = 0; i < size; ++i)
        solution.push_back(rows[i][size] / rows[i][i]);
    return solution;
}

/// The unknowns are one gain for each stretch between targets: the logarithm of the tempo's factor at the
/// stretch's middle. Newton's method finds them in a few steps, since each mostly governs its own stretch.
class Fitter {
public:
    Fitter(const WarpCurve& curve, std::span<const FitTarget> targets) : curve_(curve), targets_(targets) {
        for (std::size_t i = 0; i < targets.size(); ++i)
            middles_.push_back(((i > 0 ? targets[i - 1].beat : 0) + targets[i].beat) / 2);
    }

    const Column& middles() const { return middles_; }

    std::optional<WarpCurve> fit(const PointSelection& held) const {
        constexpr double probe = 1e-6;
        Column gains(targets_.size());
        for (int step = 0; step < 60; ++step) {
            const WarpCurve trial = scaled(gains, held);
            if (meetsTargets(trial))
                return trial;
            const Column errors = errorsOf(trial);
            std::vector<Column> rows(gains.size());
            for (std::size_t unknown = 0; unknown < gains.size(); ++unknown) {
                Column nudged = gains;
                nudged[unknown] += probe;
                const Column changed = errorsOf(scaled(nudged, held));
                for (std::size_t row = 0; row < rows.size(); ++row)
                    rows[row].push_back((changed[row] - errors[row]) / probe);
            }
            for (std::size_t row = 0; row < rows.size(); ++row)
                rows[row].push_back(-errors[row]);
            const std::optional<Column> change = solveLinear(std::move(rows));
            if (!change)
                break;
            const double largest =
                std::abs(std::ranges::max(*change, {}, [](double x) { return std::abs(x); }));
            for (std::size_t i = 0; i < gains.size(); ++i)
                gains[i] += (*change)[i] / std::max(1.0, largest);
        }
        return std::nullopt;
    }

private:
    WarpCurve scaled(const Column& gains, const PointSelection& held) const {
        WarpCurve result = curve_;
        for (std::size_t i = 0; i < result.points.size(); ++i) {
            CurvePoint& point = result.points[i];
            const auto next =
                static_cast<std::size_t>(std::ranges::upper_bound(middles_, point.beat) - middles_.begin());
            double gain = next == 0 ? gains.front() : gains[next - 1];
            if (next > 0 && next < gains.size())
                gain = std::lerp(gain, gains[next],
                                 (point.beat - middles_[next - 1]) / (middles_[next] - middles_[next - 1]));
            if (!isSelected(held, i))
                point.speed = curveSpeeds.clamp(point.speed * std::exp(gain));
        }
        return result;
    }

    bool meetsTargets(const WarpCurve& trial) const {
        const CurveMap map(trial);
        return std::ranges::all_of(targets_, [&](const FitTarget& target) {
            return std::abs(map.at(target.beat) - target.time) <= fitTolerance + 1e-13 * target.time;
        });
    }

    /// For each stretch, the logarithm of its time over the time wanted.
    Column errorsOf(const WarpCurve& trial) const {
        const CurveMap map(trial);
        Column errors;
        double reached = 0;
        double wanted = 0;
        for (const FitTarget& target : targets_) {
            const double time = map.at(target.beat);
            errors.push_back(std::log((time - reached) / (target.time - wanted)));
            reached = time;
            wanted = target.time;
        }
        return errors;
    }

    const WarpCurve& curve_;
    std::span<const FitTarget> targets_;
    Column middles_;
};

} // namespace

bool fitCurve(WarpCurve& curve, std::span<const FitTarget> targets, const PointSelection& held,
              NewPoints newPoints) {
    const Fitter fitter(curve, targets);
    std::optional<WarpCurve> fitted = fitter.fit(held);
    if (!fitted && !held.empty())
        fitted = fitter.fit({});
    if (!fitted && newPoints == NewPoints::Allowed && !curve.repeats) {
        WarpCurve finer = curve;
        for (std::size_t i = 0; i < targets.size(); ++i) {
            pointAt(finer, fitter.middles()[i]);
            pointAt(finer, targets[i].beat);
        }
        fitted = Fitter(finer, targets).fit({});
    }
    if (fitted)
        curve = std::move(*fitted);
    return fitted.has_value();
}

} // namespace talea
