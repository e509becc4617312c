#include "app/window/transport_bar.h"
#include "core/warp/curve_presets.h"
#include "editors/warp/warp_editor.h"
#include "tests/app/window/driver.h"
#include "tests/support/measure.h"
#include "tests/support/suite.h"
#include "widgets/controls/number_field.h"

#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTest>
#include <QUndoStack>

namespace talea {

/// The piece is sixteen crotchets at 60 beats a minute, under a curve with points at beats 0, 8 and 16.
class WarpEditorTest : public QObject {
    Q_OBJECT

    std::optional<test::Driver> app_;
    AssetId id_ = AssetId::None;

    Document& document() const { return app_->workspace().document(); }
    const WarpCurve& curve() const { return *app_->project().content<WarpCurve>(id_); }
    ui::TempoCanvas& tempo() const { return app_->find<ui::TempoCanvas>(); }
    ui::TimeCanvas& time() const { return app_->find<ui::TimeCanvas>(); }
    double startOf(int note) const { return app_->notes().at(note).time.count; }

    void drag(ui::Plot& plot, QPointF from, QPointF to) const {
        app_->drag(plot, plot.toPixel(from), plot.toPixel(to));
    }
    void click(ui::Plot& plot, QPointF at) const {
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.toPixel(at).toPoint());
        app_->settle();
    }
    void enter(const QString& field, const QString& text) const {
        app_->find<ui::NumberField>(field).setFocus();
        app_->press(QKeySequence::SelectAll);
        app_->type(text + '\n');
    }
    void pinByMouse(double beat) const {
        const QPoint at = tempo().toPixel({beat, 40}).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, tempo().mapToGlobal(at));
        QApplication::sendEvent(&tempo(), &event);
        app_->chooseIn(*qobject_cast<QMenu*>(QApplication::activePopupWidget()), {"Pin"});
    }

private slots:
    void init() {
        app_.emplace();
        Project project;
        const AssetId score = project.add(
            "piece", ScoreAsset{"define main is warp(pace, repeat i from 0 to 16 in note(60 + i, Q));"});
        id_ = project.add("pace", WarpCurve{{{0, 1}, {8, 1}, {16, 1}}});
        project.add("other", WarpCurve{{{0, 2}}});
        document().reset(project);
        app_->workspace().open(score);
        app_->settle();
        app_->workspace().open(id_);
        app_->settle();
    }

    void cleanup() { app_.reset(); }

    void aDragOfTheTempoMovesTheNotesAndIsOneStep() {
        drag(tempo(), {8, 60}, {4.1, 75});
        QCOMPARE(curve().points[1].beat, 4);
        QCOMPARE(curve().points[1].speed, 1.25);
        TALEA_COMPARE_NEAR(startOf(4), 16 * std::log(1.25), 1e-6);
        TALEA_COMPARE_NEAR(time().points()[1].y(), startOf(4), 1e-6);
        QCOMPARE(document().history().count(), 1);
        app_->press(QKeySequence::Undo);
        QCOMPARE(startOf(4), 4);
        QCOMPARE(tempo().points()[1], QPointF(8, 60));
    }

    void notesMoveDuringADragAndEscapeAbandonsIt() {
        const auto& view = app_->find<ui::BeforeAfterView>();
        QTest::mousePress(&tempo(), Qt::LeftButton, {}, tempo().toPixel({8, 60}).toPoint());
        QTest::mouseMove(&tempo(), tempo().toPixel({8, 40}).toPoint());
        app_->settle();
        QCOMPARE(view.notesBefore()->all().at(8).start, 8);
        TALEA_COMPARE_NEAR(view.notesAfter()->all().at(8).start, 24 * std::log(1.5), 1e-6);
        app_->press(Qt::Key_Escape);
        QTest::mouseRelease(&tempo(), Qt::LeftButton);
        QCOMPARE(startOf(8), 8);
        QCOMPARE(document().history().count(), 0);
    }

    void aDragOfATimeKeepsTheOthersAndCannotPassThem() {
        drag(time(), {8, 8}, {8, 11});
        TALEA_COMPARE_NEAR(startOf(8), 11, 0.21);
        TALEA_COMPARE_NEAR(startOf(16), 16, 1e-6);
        drag(time(), {8, startOf(8)}, {8, -20});
        QVERIFY(startOf(8) < 1);
        for (int note = 0; note < 16; ++note)
            QVERIFY(startOf(note) < startOf(note + 1));
        TALEA_COMPARE_NEAR(startOf(16), 16, 1e-6);
    }

    void pointsAreAddedBentTypedAndDeleted() {
        click(tempo(), {12, 40});
        QCOMPARE(tempo().points()[2], QPointF(12, 40));
        drag(tempo(), *tempo().bendHandle(1), {10, 45});
        TALEA_COMPARE_NEAR(curve().points[1].bend, 0.5, 0.03);
        app_->press(Qt::Key_Return);
        app_->type("90\n");
        QCOMPARE(curve().points[2].speed, 1.5);
        click(tempo(), {12, 90});
        QTest::mouseDClick(&tempo(), Qt::LeftButton, {}, tempo().toPixel({12, 90}).toPoint());
        QCOMPARE(curve().points.size(), 3);
    }

    void aPauseDelaysAndASkipTakesNoTime() {
        click(tempo(), {8, 60});
        app_->press(Qt::Key_F);
        QCOMPARE(startOf(8), 9);
        app_->press(Qt::Key_K);
        QCOMPARE(startOf(16), 9);
    }

    void aPinnedBeatStaysAtItsTime() {
        pinByMouse(12);
        enter("pinSeconds", "10");
        TALEA_COMPARE_NEAR(startOf(12), 10, 1e-6);
        TALEA_COMPARE_NEAR(startOf(6), 5, 1e-6);
        drag(tempo(), {8, 72}, {8, 60});
        QCOMPARE(curve().points[1].speed, 1);
        TALEA_COMPARE_NEAR(startOf(12), 10, 1e-6);

        const QPointF head = time().pinHead(0);
        app_->drag(time(), head, head + time().toPixel({0, 2}) - time().toPixel({0, 0}));
        TALEA_COMPARE_NEAR(curve().pins[0].target, 12, 0.11);
        TALEA_COMPARE_NEAR(startOf(12), curve().pins[0].target, 1e-6);
        QDoubleSpinBox& projectTempo = *app_->find<ui::TransportBar>().findChild<ui::NumberField*>();
        QTest::keyClick(&projectTempo, Qt::Key_PageUp);
        app_->settle();
        QVERIFY(app_->project().tempo > 60);
        TALEA_COMPARE_NEAR(startOf(12), curve().pins[0].target, 1e-6);
        for (int step = 0; step < 5; ++step)
            app_->press(QKeySequence::Undo);
        QVERIFY(curve().pins.empty());
        QCOMPARE(startOf(12), 12);
    }

    void aBeatMeetsABeatOfAnotherCurve() {
        pinByMouse(12);
        QTest::keyClick(&app_->find<QComboBox>("pinLeader"), Qt::Key_Down);
        enter("pinMeets", "16");
        TALEA_COMPARE_NEAR(startOf(12), 8, 1e-6);
        app_->workspace().open(app_->project().findNamed<WarpCurve>("other")->id);
        app_->settle();
        drag(tempo(), {0, 120}, {0, 96});
        TALEA_COMPARE_NEAR(startOf(12), 10, 0.11);
        TALEA_COMPARE_NEAR(
            startOf(12), 16 / app_->project().findNamed<WarpCurve>("other")->as<WarpCurve>()->points[0].speed,
            1e-6);
    }

    void presetsAndStacksCompose() {
        app_->choose({"Warp", "Presets", "Triplet Swing"});
        QVERIFY(curve() == swing(0.5, 2.0 / 3));
        app_->choose({"Warp", "Stack", "other"});
        app_->choose({"Warp", "Stack", "Add the Composition"});
        TALEA_COMPARE_NEAR(
            CurveMap(*app_->project().findNamed<WarpCurve>("pace_stacked")->as<WarpCurve>()).at(1.5),
            (1 + 2.0 / 3) / 2, 1e-9);
    }

    void tapsBecomeTheTimesOfBeats() {
        app_->press(Qt::Key_T);
        // As the MIDI port's notes arrive. The second is part of a chord.
        for (const double seconds : {3.0, 3.01, 3.5, 4.25, 5.25})
            emit app_->workspace().player().inputReceived({{seconds}, {Input::Kind::KeyDown, 60, 90}});
        app_->clickButton(app_->find<ui::TapBar>(), "Make the Curve");
        app_->settle();
        QVERIFY(!app_->workspace().player().isPlaying());
        TALEA_COMPARE_NEAR(startOf(1), 0.5, 1e-9);
        TALEA_COMPARE_NEAR(startOf(2), 1.25, 1e-9);
        TALEA_COMPARE_NEAR(startOf(4), 3.25, 1e-9);
    }

    void theFourTreatmentsDiffer() {
        // At half speed, a swell of one beat lasts two. Its five cycles stretch, or become ten.
        const auto risingCrossings = [](const CurveMap& map, ui::Treatment treatment) {
            std::vector<double> times;
            for (double t = 1e-4; t < map.at(1) - 2e-3; t += 1e-4)
                if (treatedSignal(map, {0, 4}, treatment, t) <= 0 &&
                    treatedSignal(map, {0, 4}, treatment, t + 1e-4) > 0)
                    times.push_back(t);
            return times;
        };
        using enum ui::Treatment;
        const CurveMap slow(WarpCurve{{{0, 0.5}}});
        QCOMPARE(risingCrossings(slow, StretchedToFit).size(), 4);
        QCOMPARE(risingCrossings(slow, EndsOnly).size(), 9);
        QCOMPARE(treatedSignal(slow, {0, 4}, LoudWhenSlow, 1.03),
                 2 * treatedSignal(slow, {0, 4}, EndsOnly, 1.03));
        const CurveMap ramp(tempoRamp(1, 3));
        TALEA_COMPARE_NEAR(risingCrossings(ramp, Continuous).at(0), ramp.at(0.2), 2e-4);
        TALEA_COMPARE_NEAR(risingCrossings(ramp, StretchedToFit).at(0), 0.2 * ramp.at(1), 2e-4);
    }
};

TALEA_SUITE(WarpEditorTest)

} // namespace talea

#include "warp_editor_test.moc"
