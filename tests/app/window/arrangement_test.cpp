#include "app/window/editor_area.h"
#include "editors/clip/note_roll.h"
#include "tests/app/window/arranging_driver.h"
#include "tests/support/measure.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"
#include "widgets/curve/curve_canvas.h"
#include "widgets/grid/step_grid.h"

#include <QTest>
#include <QtWidgets>

using namespace talea;
using Numbers = QList<double>;

namespace {

using Studio = test::ArrangingDriver;

} // namespace

class ArrangementTest : public QObject {
    Q_OBJECT

private slots:
    void aDrawnNoteEndsAtThePointerAndStaysInView() {
        const test::Driver driver;
        driver.choose({"Add", "Note Clip", "Empty"});
        auto& roll = driver.find<ui::NoteRoll>();
        driver.press(Qt::Key_B);
        driver.drag(roll, roll.pointAt(0.1, 60), roll.pointAt(4, 60));
        driver.drag(roll, roll.pointAt(4.1, 55), roll.pointAt(6, 55));
        const auto& notes = driver.project().assets.front()->as<ClipAsset>()->notes;
        QCOMPARE(notes.at(0).beats, Beats{4});
        QCOMPARE(notes.at(1).beats, Beats{2});
        driver.press({"Shift+Down"});
        driver.press({"Shift+Down"});
        QVERIFY(roll.view().low < 31 && roll.view().high > 31);
    }

    void aPieceMadeWithTheMouseExportsAsTheCommandLineDoes() {
        const Studio studio;
        studio.choose({"Add", "Grammar", "walk"});
        studio.drop(studio.latest(), 0, 0);
        const std::size_t melody = studio.notes().size();
        QVERIFY(melody > 0);

        studio.choose({"Add", "Pattern", "Empty Kit"});
        const auto& grid = studio.find<ui::StepGrid>();
        studio.drag(*grid.viewport(), grid.cellRect({0, 0}).center(), grid.cellRect({0, 0}).center());
        studio.drag(*grid.viewport(), grid.cellRect({2, 4}).center(), grid.cellRect({2, 7}).center());
        studio.drop(studio.latest(), 1, 0);
        studio.dragOnSheet(studio.at(1, 3.8), studio.at(1, 7.8));
        QCOMPARE(studio.notes().size(), melody + 10);

        studio.choose({"Add", "Shape", "Wave"});
        const AssetId wave = studio.latest();
        const Shape preset = *studio.project().content<Shape>(wave);
        studio.choose({"Shape", "Pencil Tool"});
        auto& canvas = studio.find<ui::CurveCanvas>();
        studio.drag(canvas, canvas.toPixel({300, 3900}), canvas.toPixel({3000, 600}));
        QVERIFY(*studio.project().content<Shape>(wave) != preset);
        studio.drop(wave, 0, 20);
        QCOMPARE(std::ranges::count(studio.notes(), Symbol("tone"), &Note::instrument), melody);

        const double steady = studio.workspace().timeline().contents().listing->end->count;
        studio.click(studio.inLane({}, 4, 0.5));
        studio.click(studio.inLane({}, 8, 0));
        // From 100 to 50 beats a minute over four beats takes 4.8 ln 2 seconds, in place of 2.4.
        QCOMPARE(steady, 4.8);
        QVERIFY(std::abs(studio.workspace().timeline().contents().listing->end->count - 2.4 -
                         4.8 * std::log(2)) < 1e-4);

        studio.saveAs("piece.talea");
        const std::string saved = studio.saved();
        studio.choose({"File", "New Project"});
        studio.open(studio.path("piece.talea"));
        QCOMPARE(studio.saved(), saved);
        studio.exportTo("window.wav");
        QCOMPARE(QProcess::execute(test::programPath(),
                                   {"export", studio.path("piece.talea"), "-o", studio.path("command.wav")}),
                 0);
        const QByteArray sound = test::contentsOf(studio.path("window.wav"));
        QVERIFY(sound.count('\0') < sound.size() / 2 && sound.size() > 5 * 48000 * 6);
        QVERIFY(sound == test::contentsOf(studio.path("command.wav")));
    }

    void clipsAreMovedCopiedTrimmedLoopedStretchedAndSplit() {
        const Studio studio;
        studio.dropArpeggio(0, 4);
        QCOMPARE(studio.starts(), Numbers({4, 5, 6, 7}));
        const std::string before = studio.saved();
        const QUndoStack& history = studio.workspace().document().history();
        const int steps = history.index();

        studio.dragOnSheet(studio.at(0, 6), studio.at(1, 10.2));
        QCOMPARE(studio.starts(), Numbers({8, 9, 10, 11}));
        QCOMPARE(studio.notes().front().track, 2);
        studio.dragOnSheet(studio.at(1, 8.1), studio.at(1, 9.1));
        QCOMPARE(studio.starts(), Numbers({9, 10, 11}));
        QCOMPARE(studio.pitches(), Numbers({64, 67, 72}));
        studio.press(Qt::Key_L);
        studio.dragOnSheet(studio.at(1, 11.8), studio.at(1, 13.8));
        QCOMPARE(studio.pitches(), Numbers({64, 67, 72, 60, 64}));
        studio.dragOnSheet(studio.at(1, 13.8), studio.at(1, 18.8), Qt::ShiftModifier);
        QCOMPARE(studio.starts(), Numbers({9, 11, 13, 15, 17}));

        studio.click({studio.at(1, 13).x(), ui::Sheet::rulerHeight - 5});
        studio.press(Qt::Key_X);
        QCOMPARE(studio.piece().tracks[1].clips.size(), 2U);
        QCOMPARE(studio.starts(), Numbers({9, 11, 13, 15, 17}));
        studio.click(studio.at(1, 11));
        studio.dragOnSheet(studio.at(1, 11), studio.at(0, 2), Qt::ControlModifier);
        QCOMPARE(studio.starts(), Numbers({0, 2, 9, 11, 13, 15, 17}));
        studio.setField("Transpose", "12");
        QCOMPARE(studio.pitches().mid(0, 3), Numbers({76, 79, 64}));

        QCOMPARE(history.index(), steps + 8);
        QCOMPARE(writeProject(readProject({{}, "saved", studio.saved()}, {}), {}), studio.saved());
        while (history.index() > steps)
            studio.choose({"Edit", "Undo"});
        QCOMPARE(studio.saved(), before);
    }

    void escapeAbandonsADrag() {
        const Studio studio;
        studio.dropArpeggio(0, 0);
        const std::string before = studio.saved();
        QWidget* sheet = studio.view().viewport();
        QTest::mousePress(sheet, Qt::LeftButton, {}, studio.at(0, 2).toPoint());
        QTest::mouseMove(sheet, studio.at(2, 20).toPoint());
        QVERIFY(studio.saved() != before);
        studio.press(Qt::Key_Escape);
        QTest::mouseRelease(sheet, Qt::LeftButton, {}, studio.at(2, 20).toPoint());
        QCOMPARE(studio.saved(), before);
    }

    void aClipKeepsItsRandomNotesWhereverItStandsAndFreezesIntoThem() {
        const Studio studio;
        const AssetId dice = studio.workspace().document().add(
            "dice", ScoreAsset{"define main is repeat i from 1 to 8 in note(floor(random(40, 90)), E);"});
        studio.drop(dice, 0, 0);
        const Numbers rolled = studio.pitches();
        QCOMPARE(rolled.size(), 8);
        studio.press({"Ctrl+D"});
        QCOMPARE(studio.pitches(), rolled + rolled);
        studio.press(Qt::Key_F);
        QCOMPARE(studio.pitches(), rolled + rolled);
        QCOMPARE(studio.starts().last(), 7.5);

        studio.choose({"Play", "New Seed"});
        QCOMPARE(studio.pitches().mid(8), rolled);
        QVERIFY(studio.pitches().mid(0, 8) != rolled);
    }

    void aGrammarOpensOnTheTakeAndTheInstrumentOfItsClip() {
        const Studio studio;
        studio.drop(
            studio.workspace().document().add("tune", GrammarAsset{"[ S -> #8# N ] [ N -> c4 . e4 . g4 ]"}),
            0, 0);
        const Numbers own = studio.pitches();
        studio.find<QLineEdit>("clipSeed").setFocus();
        studio.type("5\n");
        const Numbers fifth = studio.pitches();
        QVERIFY(fifth != own);
        studio.drop(studio.workspace().document().add("reed", Shape()), 0, 20);
        studio.click(studio.at(0, 1));
        studio.workspace().player().setKeyboardInstrument("Organ");
        QTest::mouseDClick(studio.view().viewport(), Qt::LeftButton, {}, studio.at(0, 1).toPoint());
        studio.settle();
        QVERIFY(studio.workspace().timeline().subject().take);
        QCOMPARE(studio.pitches(), fifth);
        QCOMPARE(studio.notes().front().instrument.name(), "reed");
        QCOMPARE(studio.workspace().player().keyboardInstrument(), "reed");
    }

    void aFrozenClipSoundsAsItsSourceDid() {
        const Studio studio;
        Document& document = studio.workspace().document();
        document.add("Side", PatchAsset{"class Side(Instr):\n"
                                        "    def patch(hz, place = 0):\n"
                                        "        pan(osc(hz) * 0.2, place)\n"});
        document.add("ramp", Shape{Shape::Mode::Wave, {{0, 0}, {4095, 4095}}});
        studio.drop(document.add("parts", ScoreAsset{"define main is [ with(Side(place: -1), note(60, 1)) | "
                                                     "with(ramp, note(62, 1)) | note(64, 1) ];"}),
                    0, 0);
        studio.drop(document.add("sine", Shape()), 0, 20);
        QCOMPARE(studio.piece().tracks[0].instrument, "sine");
        const auto [left, right] = studio.energy();
        QVERIFY(left > 1.05 * right);

        studio.click(studio.at(0, 1));
        studio.press(Qt::Key_F);
        QVERIFY(studio.project().content<ClipAsset>(studio.piece().tracks[0].clips[0].source));
        QCOMPARE(studio.energy(), (std::array{left, right}));

        studio.press(Qt::Key_Return);
        studio.press(Qt::Key_Right);
        auto& settings = studio.find<QLineEdit>("settings");
        QCOMPARE(settings.text(), "place: -1");
        for (const char* typed : {"place = 1,0\n", "place, 3\n"}) {
            settings.setFocus();
            settings.selectAll();
            studio.type(typed);
            QCOMPARE(settings.text(), "place: 1");
        }
        TALEA_COMPARE_NEAR(studio.energy()[1], left, left * 1e-4);
    }

    void aTrackWarpGivesATrackItsOwnTempo() {
        const Studio studio;
        studio.dropArpeggio(0, 4);
        studio.drop(studio.workspace().document().add("double", WarpCurve{{{.speed = 2}}}), 0, 20);
        QCOMPARE(studio.starts(), Numbers({2, 2.5, 3, 3.5}));
        QCOMPARE(studio.view().sheet().rectOf(0, studio.piece().tracks[0].clips[0]).left(),
                 std::round(studio.at(0, 2).x()));
    }

    void theRulerTakesMetersMarkersAndALoop() {
        const Studio studio;
        const auto answer = [&](const QString& text) {
            studio.onNextDialog([text](QWidget& dialog) {
                static_cast<QInputDialog&>(dialog).setTextValue(text);
                static_cast<QInputDialog&>(dialog).accept();
            });
        };
        studio.click({studio.at(0, 8).x(), ui::Sheet::rulerHeight - 5});
        answer("7/8");
        studio.choose({"Arrangement", "Time", "Change Meter"});
        answer("Coda");
        studio.choose({"Arrangement", "Time", "Add or Rename Marker"});
        QVERIFY(studio.piece().markers == std::vector<Marker>({{{8}, "Coda"}}));
        studio.press({"Alt+Right"});
        QCOMPARE(studio.find<QLabel>("barPosition").text(), "4.1.1");
        QCOMPARE(studio.workspace().player().position().count, 11.5 * 0.6);

        studio.dragOnSheet({studio.at(0, 1).x(), 8}, {studio.at(0, 4).x(), 8});
        QCOMPARE(studio.piece().loopLength.count, Number(3));
        QVERIFY(studio.workspace().player().isLooping());
    }

    void aProblemLeadsToItsClip() {
        const Studio studio;
        const AssetId score =
            studio.workspace().document().add("tunes", ScoreAsset{"define tune is note(C4, 1);"});
        studio.workspace().document().modify<ArrangementAsset>(
            studio.project().arrangement()->id, "Place", [&](ArrangementAsset& piece) {
                piece.tracks[1].name = "lead";
                piece.tracks[1].clips = {{score, "tune"},
                                         {.source = score, .definition = "tone", .start = {8}}};
            });
        studio.settle();
        QCOMPARE(studio.pitches(), Numbers({60}));
        QCOMPARE(studio.workspace().problems().size(), 1U);
        const Span place = studio.workspace().problems().front().span;
        QCOMPARE(studio.workspace().placeOf(place), "piece, track lead, bar 3");
        studio.workspace().jumpTo(place);
        studio.view().setFocus();
        studio.press(Qt::Key_Delete);
        studio.settle();
        QCOMPARE(studio.piece().tracks[1].clips.size(), 1U);
        QVERIFY(studio.workspace().problems().empty());
    }

    void namesStayText() {
        const Studio studio;
        studio.dropArpeggio(0, 0);
        const std::string name = "a\") ; note(C4, 1) # \\ ”";
        studio.workspace().document().rename(studio.latest(), name);
        studio.workspace().document().modify<ArrangementAsset>(
            studio.project().arrangement()->id, "Rename",
            [&](ArrangementAsset& piece) { piece.tracks[0].name = name; });
        studio.settle();
        QCOMPARE(studio.pitches(), Numbers({60, 64, 67, 72}));
        QCOMPARE(studio.notes().front().part.name(), name);
    }

    void notesAreDrawnMovedResizedAndTransformed() {
        const Studio studio;
        QTest::mouseDClick(studio.view().viewport(), Qt::LeftButton, {}, studio.at(0, 1).toPoint());
        studio.settle();
        auto& roll = studio.find<ui::NoteRoll>();
        studio.press(Qt::Key_B);
        studio.drag(roll, roll.pointAt(0.1, 60), roll.pointAt(0.1, 60));
        studio.drag(roll, roll.pointAt(2.1, 64), roll.pointAt(4, 64));
        studio.drag(roll, roll.pointAt(2.5, 64), roll.pointAt(1.5, 67));
        QCOMPARE(studio.pitches(), Numbers({60, 67}));
        QCOMPARE(studio.starts(), Numbers({0, 1}));
        QCOMPARE(studio.notes()[1].beats.count, Number(2));

        const QPointF top(roll.pointAt(1, 60).x() + 1, roll.velocityLane().top());
        studio.drag(roll, top, top);
        QCOMPARE(studio.notes()[1].velocity, 127);
        studio.drag(roll, roll.pointAt(1.5, 67), roll.pointAt(1.9, 67), Qt::AltModifier);
        QVERIFY(std::abs(studio.starts()[1] - 1.4) < 0.05);
        studio.choose({"Note Clip", "Quantise"});
        QCOMPARE(studio.starts(), Numbers({0, 1.5}));
        studio.press(Qt::Key_Escape);
        studio.choose({"Note Clip", "Reverse"});
        QCOMPARE(studio.starts(), Numbers({0, 2.5}));
        QCOMPARE(studio.pitches(), Numbers({67, 60}));
        studio.choose({"Note Clip", "Invert"});
        QCOMPARE(studio.pitches(), Numbers({60, 67}));
    }

    void keysAreRecordedOntoTheSelectedTrack() {
        const Studio studio;
        studio.click(studio.at(1, 8));
        studio.press({"Alt+5"});
        studio.press({"Ctrl+R"});
        QTRY_VERIFY(studio.workspace().player().status().recording);
        studio.type("g");
        studio.press({"Ctrl+R"});
        QTRY_COMPARE(studio.piece().tracks[1].clips.size(), 1U);
        studio.settle();
        QCOMPARE(studio.pitches(), Numbers({67}));
        QVERIFY(studio.starts().first() >= 8);
    }
};

TALEA_SUITE(ArrangementTest)
#include "arrangement_test.moc"
