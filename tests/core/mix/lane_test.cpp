#include "core/mix/lane.h"
#include "tests/support/suite.h"

#include <QTest>

#include <rapidcheck.h>

#include <cmath>

namespace talea {
namespace {

Lane anyLane() {
    Lane lane{
        .low = 20, .high = 20'000, .scale = *rc::gen::element(Lane::Scale::Linear, Lane::Scale::Logarithmic)};
    for (int beat = 0; beat <= 16; beat += 4)
        lane.points.push_back(
            {1.0 * beat, 1.0 * *rc::gen::inRange(20, 20'000), *rc::gen::inRange(-9, 10) / 10.0});
    return lane;
}

} // namespace

class LaneTest : public QObject {
    Q_OBJECT

private slots:
    void straightLinesFollowEveryCurve() {
        QVERIFY(rc::check([] {
            const Lane lane = anyLane();
            const Lane flat{.points = lane.flattened()};
            for (int step = 0; step < 160; ++step)
                RC_ASSERT(std::abs(lane.shareOf(flat.at(step / 10.0)) - lane.shareOf(lane.at(step / 10.0))) <
                          0.002);
        }));
    }

    void aMovementReplacesOnlyWhatLiesUnderIt() {
        QVERIFY(rc::check([] {
            const Lane before = anyLane();
            const double from = *rc::gen::inRange(1, 20) / 2.0;
            std::vector<LanePoint> movement;
            for (int step = 0; step <= 200; ++step)
                movement.push_back({from + step / 50.0, before.valueOf(0.5 + 0.3 * std::sin(step / 20.0))});
            Lane after = before;
            after.overwrite(movement, 0);
            RC_ASSERT(std::ranges::is_sorted(after.points, {}, &LanePoint::beat));
            RC_ASSERT(after.points.size() < 45U);
            for (const LanePoint& point : std::span(movement).first(200))
                RC_ASSERT(std::abs(after.shareOf(after.at(point.beat)) - after.shareOf(point.value)) <=
                          0.005);
            for (int step = 0; step < 180; ++step)
                if (const double beat = step / 10.0 + 0.05; beat < from || beat > from + 4)
                    RC_ASSERT(std::abs(after.shareOf(after.at(beat)) - after.shareOf(before.at(beat))) <
                              1e-6);
        }));
    }

    void aFirstMovementLeavesTheRestingValueBeforeIt() {
        Lane lane;
        lane.overwrite(std::vector<LanePoint>{{4, 0.5}, {5, 1}, {6, 1.5}}, 0.2);
        QCOMPARE(lane.points, (std::vector<LanePoint>{{4, 0.2}, {4, 0.5}, {6, 1.5}}));
        QCOMPARE(lane.high, 1.5);
    }
};

TALEA_SUITE(LaneTest)

} // namespace talea

#include "lane_test.moc"
