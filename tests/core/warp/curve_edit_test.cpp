#include "core/project/pins.h"
#include "core/project/project_file.h"
#include "core/warp/curve_edit.h"
#include "core/warp/curve_presets.h"
#include "tests/support/measure.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <rapidcheck.h>

namespace talea {

class CurveEditTest : public QObject {
    Q_OBJECT

    static double anyBetween(double low, double high) {
        return std::lerp(low, high, *rc::gen::resize(100, rc::gen::inRange(0, 1001)) / 1000.0);
    }

    static WarpCurve anyCurve(bool withSkips = true) {
        WarpCurve curve;
        double beat = 0;
        for (int count = static_cast<int>(anyBetween(2, 9)); count > 0; --count) {
            curve.points.push_back({beat, anyBetween(0.3, 3),
                                    CurvePoint::Segment(anyBetween(0, withSkips ? 2.4 : 1.5)),
                                    anyBetween(-0.8, 0.8), withSkips ? std::max(0.0, anyBetween(-6, 2)) : 0});
            beat += std::floor(anyBetween(withSkips ? 0 : 1, 8));
        }
        return curve;
    }

private slots:
    void aNewPointLeavesTheTimingAlone() {
        QVERIFY(rc::check([] {
            const WarpCurve before = anyCurve();
            WarpCurve after = before;
            pointAt(after, anyBetween(0, 50));
            const double beat = anyBetween(0, 60);
            RC_ASSERT(std::abs(CurveMap(after).at(beat) - CurveMap(before).at(beat)) < 1e-9);
        }));
    }

    void retimingMovesNoOtherPointAndNeverTurnsTimeBack() {
        QVERIFY(rc::check([] {
            const WarpCurve before = anyCurve(false);
            const auto moved =
                static_cast<std::size_t>(anyBetween(1, static_cast<double>(before.points.size()) - 0.01));
            WarpCurve after = before;
            retimePoints(after, {moved}, {anyBetween(-10, 10)}, {anyBetween(-30, 30)});
            RC_ASSERT(std::ranges::is_sorted(arrivalTimes(after)));
            RC_ASSERT(std::ranges::is_sorted(after.points, {}, &CurvePoint::beat));
            for (std::size_t i = 0; i < before.points.size(); ++i) {
                const double beat = before.points[i].beat;
                RC_ASSERT(i == moved ||
                          std::abs(CurveMap(after).at(beat) - CurveMap(before).at(beat)) < 1e-6);
            }
        }));
    }

    void aFitMeetsAnyRisingTargets() {
        QVERIFY(rc::check([] {
            WarpCurve curve = anyCurve(false);
            std::vector<FitTarget> targets;
            FitTarget last;
            for (int count = static_cast<int>(anyBetween(1, 4.9)); count > 0; --count) {
                const double beats = anyBetween(2, 12);
                targets.push_back(last = {last.beat + beats, last.time + beats * anyBetween(0.5, 2)});
            }
            RC_ASSERT(fitCurve(curve, targets, {}, NewPoints::Allowed));
            for (const FitTarget& target : targets)
                RC_ASSERT(std::abs(CurveMap(curve).at(target.beat) - target.time) < 1e-8);
        }));
    }

    void aFitThatCannotBeMadeChangesNothing() {
        WarpCurve curve = tempoRamp(16, 2);
        QVERIFY(!fitCurve(curve, std::array<FitTarget, 2>{{{4, 8}, {8, 6}}}, {}, NewPoints::Allowed));
        QVERIFY(curve == tempoRamp(16, 2));
    }

    void presetsGiveTheirTimeBack() {
        const CurveMap phrases(rubato(16, 8, 0.35));
        QVERIFY(phrases.speedAt(4) > 1.3 * phrases.speedAt(0));
        TALEA_COMPARE_NEAR(phrases.at(8), 8, 1e-9);
        TALEA_COMPARE_NEAR(phrases.at(100), 100, 1e-9);
        TALEA_COMPARE_NEAR(CurveMap(swing(0.5, 2.0 / 3)).at(1000.5), 1000 + 2.0 / 3, 1e-9);
    }

    void smoothingKeepsTheLength() {
        WarpCurve curve = curveThrough(std::array{0.0, 1.1, 1.9, 3.1, 3.9, 5.1, 6.0}, 1);
        smoothCurve(curve, 0, curve.points.size() - 1);
        TALEA_COMPARE_NEAR(CurveMap(curve).at(6), 6, 1e-9);
        TALEA_COMPARE_NEAR(CurveMap(curve).speedAt(3), 1, 0.05);
    }

    void theTempoCanonLandsTogetherHoweverItsLeaderIsPinned() {
        Project project =
            loadProject(test::sourcePath("resources/examples/three-clocks.talea").toStdString());
        const AssetId leader = project.findNamed<WarpCurve>("steady")->id;
        for (const double end : {40.0, 55.5}) {
            if (end != 40) {
                WarpCurve curve = *project.content<WarpCurve>(leader);
                curve.pins.front().target = end;
                project.setContent(leader, curve);
                QVERIFY(fitPins(project, leader, {}, NewPoints::Forbidden));
            }
            std::map<int, double> lastStarts;
            for (const Note& note : test::notesOf(test::compiled(project)))
                if (note.kind == NoteKind::Pitched)
                    lastStarts[note.voice] = note.time.count;
            QCOMPARE(lastStarts.size(), 3);
            for (const auto& [voice, time] : lastStarts)
                TALEA_COMPARE_NEAR(time, end, 1e-6);
        }
    }
};

TALEA_SUITE(CurveEditTest)

} // namespace talea

#include "curve_edit_test.moc"
