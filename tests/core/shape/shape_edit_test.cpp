#include "core/shape/harmonics.h"
#include "core/shape/shape_edit.h"
#include "core/shape/shape_presets.h"
#include "tests/support/measure.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace talea {

class ShapeEditTest : public QObject {
    Q_OBJECT

    static Shape fin() { return shapePresets(Shape::Mode::Wave).front().shape; }

private slots:
    void aSawHasItsTextbookHarmonics() {
        const std::vector<double> levels = harmonicLevels({.points = {{0, 0}, {4095, 4095}}});
        for (const int k : {1, 2, 3, 50})
            TALEA_COMPARE_NEAR(levels[k], 2 / std::numbers::pi / k, 1e-3);
    }

    void reversingTurnsTheBendsToo() {
        Shape shape = fin();
        reverse(shape);
        for (const double x : {100.0, 1500.0, 4000.0})
            TALEA_COMPARE_NEAR(heightAt(shape, x), heightAt(fin(), 4095 - x), 1e-6);
    }

    void mirrorsAreSymmetrical() {
        Shape even = fin();
        Shape odd = fin();
        mirror(even);
        mirrorInverted(odd);
        for (const double x : {100.0, 700.0, 2000.0}) {
            TALEA_COMPARE_NEAR(heightAt(even, x), heightAt(fin(), 2 * x), 1e-6);
            TALEA_COMPARE_NEAR(heightAt(even, 4095 - x), heightAt(even, x), 1e-6);
            TALEA_COMPARE_NEAR(heightAt(odd, 4095 - x), 4095 - heightAt(odd, x), 1e-6);
        }
    }

    void levelsAreMended() {
        Shape pulse{.points = {{0, 3000}, {512, 3000}, {512, 2500}, {4095, 2500}}};
        removeDc(pulse);
        normalise(pulse);
        TALEA_COMPARE_NEAR(harmonicLevels(pulse)[0], 0, 1e-5);
        TALEA_COMPARE_NEAR(heightAt(pulse, 10), 4095, 1e-6);
        const std::vector<double> sharp = harmonicLevels(pulse);
        smooth(pulse);
        TALEA_COMPARE_NEAR(harmonicLevels(pulse)[1], sharp[1], 0.005);
        QVERIFY(harmonicLevels(pulse)[44] < sharp[44] / 10);
    }

    void aCycleOfAnyLengthKeepsItsHarmonics() {
        for (const int length : {7, 600, 2048, 100'003}) {
            std::vector<float> cycle(length);
            for (int i = 0; i < length; ++i)
                cycle[i] = static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * i / length) +
                                              0.25 * std::cos(6 * std::numbers::pi * i / length));
            const std::vector<double> levels = harmonicLevels(shapeOfCycle(cycle));
            TALEA_COMPARE_NEAR(levels[1], 0.5, 1e-3);
            TALEA_COMPARE_NEAR(levels[2], 0, 1e-3);
            TALEA_COMPARE_NEAR(levels[3], 0.25, 1e-3);
        }
    }

    void emptyAndOnePointShapesAreHarmless() {
        for (const auto mode : {Shape::Mode::Wave, Shape::Mode::Envelope}) {
            for (const std::size_t count : {0, 1}) {
                for (const auto transform :
                     {invert, reverse, mirror, mirrorInverted, normalise, smooth, removeDc}) {
                    Shape shape{mode, std::vector<ShapePoint>(count, {1000, 3000})};
                    transform(shape);
                    QVERIFY(std::ranges::all_of(heightsOf(shape),
                                                [](double y) { return shapeGrid.contains(y); }));
                }
            }
        }
    }

    void theSustainStaysOnItsPoint() {
        Shape shape = shapePresets(Shape::Mode::Envelope).front().shape;
        const ShapePoint held = shape.points[*shape.sustain];
        addPoint(shape, 50, 50);
        removePoints(shape, {0, 2});
        overwrite(shape, std::array<ShapePoint, 3>{{{10, 0}, {20, 9}, {1500, 70}}});
        QVERIFY(shape.points[*shape.sustain] == held);
        smooth(shape);
        QCOMPARE(shape.points[*shape.sustain].x, held.x);
        removePoints(shape, {*shape.sustain});
        QVERIFY(!shape.sustain);
    }
};

TALEA_SUITE(ShapeEditTest)

} // namespace talea

#include "shape_edit_test.moc"
