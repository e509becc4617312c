#include "core/warp/warp.h"

#include "core/warp/calculus.h"
#include "core/warp/signals.h"
#include "tests/support/measure.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>
#include <rapidcheck.h>

namespace talea {
namespace {

double anyUpTo(int limit) {
    return *rc::gen::resize(100, rc::gen::inRange(1, 1000 * limit)) / 1000.0;
}

/// Rises all the way: straight lines, or the warp of a tempo that swings.
SignalPtr anyRisingCurve() {
    std::vector<Breakpoint> points{{0, 0}};
    for (int i = *rc::gen::inRange(1, 6); i > 0; --i)
        points.push_back({points.back().time + 0.1 + anyUpTo(4), points.back().value + 0.1 + anyUpTo(4)});
    if (*rc::gen::arbitrary<bool>())
        return extended(polyline(points));
    return tempoToWarp(polyline(points) + constantSignal(1) +
                       sinusoid(anyUpTo(2), {0, points.back().time}) * constantSignal(0.5));
}

double secondsAt(const Warp& warp, double beat) {
    return warp.seconds(Number::inexact(beat)).toDouble();
}

} // namespace

class WarpTest : public QObject {
    Q_OBJECT

private slots:
    void nestedWarpsCompose() {
        QVERIFY(rc::check([] {
            const SignalPtr f = anyRisingCurve();
            const SignalPtr g = anyRisingCurve();
            const double shift = anyUpTo(3);
            const double factor = anyUpTo(3);
            const double beat = anyUpTo(20);
            const Warp nested = Warp()
                                    .through(f)
                                    .shifted(Number::inexact(shift))
                                    .stretched(Number::inexact(factor))
                                    .through(g);
            RC_ASSERT(std::abs(secondsAt(nested, beat) - f->at(shift + factor * g->at(beat))) < 1e-7);
            RC_ASSERT(std::abs(nested.function()->at(beat) - secondsAt(nested, beat)) < 1e-7);
        }));
    }

    void theInverseUndoesAWarp() {
        QVERIFY(rc::check([] {
            const Warp warp = Warp()
                                  .through(anyRisingCurve())
                                  .stretched(Number::inexact(0.1 + anyUpTo(3)))
                                  .through(anyRisingCurve());
            const double beat = anyUpTo(20);
            RC_ASSERT(std::abs(warp.beats(warp.seconds(Number::inexact(beat))).toDouble() - beat) < 1e-5);
            RC_ASSERT(std::abs(warp.inverseFunction()->at(secondsAt(warp, beat)) - beat) < 1e-5);
        }));
    }

    void timeNeverRunsBackwards() {
        QVERIFY(rc::check([] {
            const Warp warp =
                Warp().through(smoothed(anyRisingCurve(), 0.5 + anyUpTo(5))).through(anyRisingCurve());
            const double beat = anyUpTo(20);
            RC_ASSERT(secondsAt(warp, beat) <= secondsAt(warp, beat + anyUpTo(1)) + 1e-12);
        }));
    }

    void shiftsAndStretchesStayExact() {
        Warp warp;
        for (int i = 0; i < 3000; ++i)
            warp = warp.stretched(Number::ratio(1, 3)).shifted(1).stretched(3);
        QVERIFY(warp.seconds(0).isExact() && warp.seconds(0) == 1000);
    }

    void aTempoRampFollowsItsClosedForm() {
        const SignalPtr warp = tempoToWarp(polyline({{0, 1}, {7200, 3}}));
        TALEA_COMPARE_NEAR(warp->at(7200), 3600 * std::log(3), 1e-9);
    }

    void aSwingingTempoDoesNotDriftInAnHour() {
        // Over whole periods, the mean of 1 / (1 + a sin t) is 1 / sqrt(1 - a * a).
        const SignalPtr warp =
            tempoToWarp(constantSignal(1) + sinusoid(0.5, {0, 3600}) * constantSignal(0.6));
        TALEA_COMPARE_NEAR(warp->at(3600), 3600 / 0.8, 1e-5);
    }

    void aFallIsFoundBetweenCorners() {
        const auto wobbling = [](double depth) {
            return polyline({{0, 0}, {9, 9}}) +
                   sinusoid(1, {0, 9}) * constantSignal(depth / (2 * std::numbers::pi));
        };
        QVERIFY(!findFall(*wobbling(0.99)));
        QVERIFY(findFall(*wobbling(1.1)));
    }
};

TALEA_SUITE(WarpTest)

} // namespace talea

#include "warp_test.moc"
