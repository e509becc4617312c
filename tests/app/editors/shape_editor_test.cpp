#include "audio/files/load_sound.h"
#include "audio/files/render_piece.h"
#include "core/project/project_file.h"
#include "core/shape/shape_edit.h"
#include "editors/shape/shape_editor.h"
#include "tests/app/window/driver.h"
#include "tests/support/measure.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"
#include "widgets/controls/number_field.h"

#include <QProcess>
#include <QSignalSpy>
#include <QTest>
#include <QUndoStack>

#include <numbers>

namespace talea {

class ShapeEditorTest : public QObject {
    Q_OBJECT

    std::optional<test::Driver> app_;
    AssetId id_ = AssetId::None;

    Document& document() const { return app_->workspace().document(); }
    const Shape& shape() const { return *app_->project().content<Shape>(id_); }
    const Shape& named(std::string_view name) const {
        return *app_->project().findNamed<Shape>(name)->as<Shape>();
    }
    ui::ShapeCanvas& canvas() const { return app_->find<ui::ShapeCanvas>(); }
    ui::HarmonicsView& bars() const { return app_->find<ui::HarmonicsView>(); }
    QPoint pixelOf(QPointF place) const { return canvas().toPixel(place).toPoint(); }

    void drag(QPointF from, QPointF to) const { app_->drag(canvas(), pixelOf(from), pixelOf(to)); }
    void click(QPointF at) const { QTest::mouseClick(&canvas(), Qt::LeftButton, {}, pixelOf(at)); }
    void drawTriangle() const {
        app_->press(Qt::Key_S);
        for (const QPointF place : {QPointF(1030, 4080), QPointF(3060, 20)})
            click(place);
    }

    /// A second of the expression, as the command line renders it from the saved project.
    test::Sound rendered(const QString& expression) const {
        saveProject(app_->project(), app_->path("shapes.talea").toStdString());
        QProcess::execute(test::programPath(), {"export", app_->path("shapes.talea"), "--play", expression,
                                                "-o", app_->path("out.wav")});
        return test::readSoundFile(app_->path("out.wav"));
    }
    test::Sound renderedTone() const { return rendered("sound(osc(200, tone) * 0.5, 1)").between(0.2, 0.8); }

private slots:
    void init() {
        app_.emplace();
        Project project;
        id_ = project.add("tone", Shape());
        project.add("fade", Shape{Shape::Mode::Envelope, {{0, 0}, {1024, 4095}, {4095, 0}}});
        project.add("rules", GrammarAsset{"[ START -> ramp, ramp, c4 ]"});
        project.add("rules",
                    MappingAsset{
                        "%MAP ramp; %SHAPE (\"made\"); %POINT (0, 0); %POINT (4095, RANDOM(0, 4000)); %END"});
        document().reset(project);
        app_->workspace().open(id_);
        app_->settle();
    }

    void cleanup() { app_.reset(); }

    void clickedPointsGiveATriangleAndItsSpectrum() {
        drawTriangle();
        QCOMPARE(canvas().points(), QPolygonF(QList<QPointF>{{1024, 4095}, {3072, 0}}));
        const double first = 8 / std::numbers::pi / std::numbers::pi;
        const test::Sound sound = renderedTone();
        for (const int k : {1, 2, 3, 5})
            TALEA_COMPARE_NEAR(sound.levelAt(200 * k), k % 2 == 0 ? 0 : 0.5 * first / k / k, 1e-3);
        TALEA_COMPARE_NEAR(bars().decibels(3), 20 * std::log10(first / 9), 0.05);
        QCOMPARE(bars().decibels(2), ui::HarmonicsView::floorDecibels);
    }

    void aPencilStrokeIsThinnedAndSoundsAsDrawn() {
        const auto sineAt = [this](double x) {
            return pixelOf({x, 2047.5 + 1800 * std::sin(x / 4096 * 4 * std::numbers::pi)});
        };
        app_->press(Qt::Key_B);
        QTest::mousePress(&canvas(), Qt::LeftButton, {}, sineAt(0));
        for (int x = 15; x <= 4095; x += 15)
            QTest::mouseMove(&canvas(), sineAt(x));
        QTest::mouseRelease(&canvas(), Qt::LeftButton, {}, sineAt(4095));
        QVERIFY2(shape().points.size() < 70, qPrintable(QString::number(shape().points.size())));
        QCOMPARE(document().history().count(), 1);
        const test::Sound sound = renderedTone();
        TALEA_COMPARE_NEAR(sound.levelAt(400), 0.5 * 1800 / 2047.5, 0.005);
        QVERIFY(sound.strayDecibels(400, 1) < -40);
    }

    void aLineChangesOnlyWhatItCovers() {
        drawTriangle();
        const Shape before = shape();
        app_->press(Qt::Key_L);
        drag({2560, 3072}, {1536, 1024});
        QCOMPARE(heightAt(shape(), 1792), 1536);
        for (const double x : {500.0, 1500.0, 2600.0})
            TALEA_COMPARE_NEAR(heightAt(shape(), x), heightAt(before, x), 1);
    }

    void aDraggedBarIsHeard() {
        app_->drag(bars(), bars().toPixel({1, -40}), bars().toPixel({1, -6}));
        app_->drag(bars(), bars().toPixel({4, -20}), bars().toPixel({7, -20}));
        QCOMPARE(document().history().count(), 2);
        const test::Sound sound = renderedTone();
        TALEA_COMPARE_NEAR(sound.levelAt(200), 0.25, 0.006);
        TALEA_COMPARE_NEAR(sound.levelAt(600), 0, 1e-4);
        for (const int k : {4, 5, 6, 7})
            TALEA_COMPARE_NEAR(sound.levelAt(200 * k), 0.05, 0.002);
    }

    void severalPointsMoveScaleAndUndoTogether() {
        app_->press(Qt::Key_S);
        for (const QPointF place : {QPointF(512, 1024), QPointF(1024, 3072), QPointF(3072, 2048)})
            click(place);
        drag({200, 3600}, {1500, 300});
        drag({512, 1024}, {1024, 512});
        QCOMPARE(canvas().points(), QPolygonF(QList<QPointF>{{1024, 512}, {1536, 2560}, {3072, 2048}}));
        const QPointF side(canvas().selectionFrame().right(), canvas().selectionFrame().center().y());
        app_->drag(canvas(), side, side + pixelOf({512, 0}) - pixelOf({0, 0}));
        QCOMPARE(shape().points[0].x, 1024);
        TALEA_COMPARE_NEAR(shape().points[1].x, 2048, 16);
        app_->press(QKeySequence::Undo);
        drag({1024, 512}, {4000, 512});
        QCOMPARE(canvas().points(), QPolygonF(QList<QPointF>{{2560, 512}, {3072, 2560}, {3072, 2048}}));
    }

    void theKeysDoWhatTheMouseDoes() {
        for (const char* keys : {"Ins", "Ins", "Return"})
            app_->press({keys});
        app_->type("3000\t4000\n");
        QCOMPARE(canvas().points(), QPolygonF(QList<QPointF>{{2048, 2048}, {3000, 4000}}));
        canvas().setFocus();
        for (const char* keys : {"Left", "Down", "Ctrl+Up"})
            app_->press({keys});
        QVERIFY(shape().points[0].y < 2048);
        QCOMPARE(shape().points[0].bend, 0.1);
        app_->press(Qt::Key_Delete);
        QCOMPARE(canvas().points(), QPolygonF(QList<QPointF>{{3000, 4000}}));
    }

    void editsGoToTheActiveShape() {
        drawTriangle();
        app_->press(Qt::Key_Escape);
        app_->press(QKeySequence::Copy);
        app_->choose({"Shape", "Show", "fade"});
        click({1024, 4095});
        app_->press(Qt::Key_U);
        app_->press(Qt::Key_G);
        QCOMPARE(named("fade").sustain, 1);
        QCOMPARE(named("fade").rigidUntil, 1024);
        app_->press(QKeySequence::Paste);
        QVERIFY(named("fade").points == shape().points && named("fade").mode == Shape::Mode::Envelope);

        app_->press(Qt::Key_T);
        click({2048, 512});
        QCOMPARE(shape().points.size(), 3);
        app_->press(Qt::Key_X);
        document().remove(app_->project().findNamed<Shape>("fade")->id);
        app_->press(Qt::Key_I);
        QCOMPARE(shape().points[0].y, 0);
    }

    void aGeneratedShapeFollowsTheSeedUntilItIsFrozen() {
        const auto reseed = [this](Seed seed) {
            document().edit("Seed", [seed](Project& project) { project.seed = seed; });
            app_->settle();
        };
        app_->choose({"Shape", "Show", "made"});
        const Shape first = canvas().shape();
        QCOMPARE(first.points.size(), 2);
        click({2000, 4000});
        QVERIFY(canvas().shape() == first);
        reseed(Seed{2});
        const Shape second = canvas().shape();
        QVERIFY(second != first);
        app_->press(Qt::Key_F);
        reseed(Seed{3});
        QVERIFY(named("made_frozen") == second);
        click({2000, 4000});
        QCOMPARE(named("made_frozen").points.size(), 3);
    }

    void aHeldNotePlaysTheOccurrenceThatIsShown() {
        app_->choose({"Shape", "Show", "made"});
        app_->press(Qt::Key_H);
        const auto heard = [this] {
            app_->settle();
            const ProgramPtr& program = app_->workspace().program();
            const PerformOptions held{.subject = app_->workspace().player().playing().value()};
            audio::PieceEnd end(program, held, Seconds{0.2});
            float peak = 0;
            audio::renderPiece(program, held, end, {.length = Seconds{0.2}}, [&](audio::Outlets outlets) {
                for (const float sample : outlets.front())
                    peak = std::max(peak, sample);
            });
            return std::pair(peak, canvas().shape().points.back().y);
        };
        const auto [firstPeak, firstHeight] = heard();
        app_->find<ui::NumberField>("occurrence").setFocus();
        app_->press(Qt::Key_Up);
        const auto [secondPeak, secondHeight] = heard();
        QVERIFY(firstPeak != secondPeak);
        QCOMPARE(firstPeak < secondPeak, firstHeight < secondHeight);
    }

    void oneActionMakesAPatchThatPlays() {
        drawTriangle();
        app_->clickButton(app_->window(), "Make a Patch");
        QVERIFY(app_->workspace().problems().empty());
        const test::Sound sound = rendered("with(ToneTone, note(A4, 1))");
        TALEA_COMPARE_NEAR(sound.strongestHz(), 440, 1);
        TALEA_COMPARE_NEAR(sound.between(0.61, 0.63).peak() / sound.peak(), 0.5, 0.03);
    }

    void shapesGoOutToFilesAndComeBack() {
        drawTriangle();
        drag(*canvas().bendHandle(0), {2048, 3072});
        const Shape drawn = shape();
        for (const char* file : {"a.wave", "a.wav", "a.env"}) {
            app_->answerFileDialog(app_->path(file));
            app_->choose({"Shape", "Shape File", "Save"});
            app_->choose({"Shape", "Transform", "Clear"});
            app_->answerFileDialog(app_->path(file));
            app_->choose({"Shape", "Shape File", "Open"});
            for (const double x : {1100.0, 2048.0, 3000.0})
                TALEA_COMPARE_NEAR(heightAt(shape(), x), heightAt(drawn, x), 3);
            document().undo();
            document().undo();
        }
        QCOMPARE(audio::loadSound(app_->path("a.wav").toStdString())->channels.size(), std::size_t{1});
        test::writeBytes(app_->path("bad.env"), "0,0\n5000,1\n");
        QSignalSpy notices(&app_->workspace(), &ui::Workspace::noticed);
        app_->answerFileDialog(app_->path("bad.env"));
        app_->choose({"Shape", "Shape File", "Open"});
        QVERIFY(notices.takeLast().first().toString().contains("bad.env, line 2"));
        QVERIFY(shape() == drawn);
    }
};

TALEA_SUITE(ShapeEditorTest)

} // namespace talea

#include "shape_editor_test.moc"
