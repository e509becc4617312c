#include "core/project/project_file.h"
#include "editors/clip/control_lane_view.h"
#include "editors/clip/note_roll.h"
#include "editors/common/freeze.h"
#include "editors/common/played_clip.h"
#include "editors/common/preset_chooser.h"
#include "tests/app/window/arranging_driver.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QtWidgets>
#include <algorithm>
#include <cmath>

namespace talea {
namespace {

void pickIn(QComboBox& box, const QString& item) {
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(box.findText(item, Qt::MatchStartsWith), 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

/// A clip of two hands, open in its editor.
class HandsDriver : public test::Driver {
public:
    HandsDriver() {
        ClipAsset hands{.length = {4}};
        for (int beat = 0; beat < 4; ++beat)
            for (const int voice : {1, 2})
                hands.notes.push_back({{beat}, {1}, 84.0 - 12 * voice + beat, 64, voice});
        id_ = workspace().document().add("hands", hands);
        workspace().open(id_);
        settle();
        roll().setFocus();
    }

    const ClipAsset& clip() const { return *project().content<ClipAsset>(id_); }
    ui::NoteRoll& roll() const { return find<ui::NoteRoll>(); }
    ui::ControlLaneView& lane() const { return find<ui::ControlLaneView>(); }

    void pick(const QString& box, const QString& item) const {
        for (QComboBox* each : window().findChildren<QComboBox*>())
            if (each->isVisible() && each->accessibleName() == box)
                pickIn(*each, item);
        settle();
    }

    QList<double> dampings() const {
        QList<double> beats;
        for (const Note& note : notes())
            beats << std::round(note.dampedAt().count * project().tempo.toDouble() / 60 * 100) / 100;
        return beats;
    }

private:
    AssetId id_;
};

class ClipEditorTest : public QObject {
    Q_OBJECT

private slots:
    void aVoiceIsSelectedAndMarked() {
        const HandsDriver driver;
        driver.pick("Voice to edit", "Voice 2");
        QCOMPARE(driver.roll().selection(), (ui::PianoRoll::Indices{1, 3, 5, 7}));
        driver.clickButton(driver.window(), "Staccato");
        driver.roll().setFocus();
        driver.press(Qt::Key_S);
        QCOMPARE(QString::fromStdString(driver.clip().notes[1].marks.toText()), "staccato slur");
        QCOMPARE(QString::fromStdString(driver.clip().notes[3].marks.toText()), "staccato slurred");
        QVERIFY(driver.clip().notes[0].marks.empty());
        driver.press(Qt::Key_Period);
        driver.choose({"Note Clip", "Crescendo"});
        QCOMPARE(QString::fromStdString(driver.clip().notes[7].marks.toText()), "slurred cresc");
        QCOMPARE(driver.clip().notes[7].velocity, 88);

        driver.drag(driver.roll(), driver.roll().pointAt(0.5, 72), driver.roll().pointAt(0.5, 72));
        QVERIFY(driver.roll().selection().empty());
    }

    void thePedalIsPressedMovedAndLiftedForBothHands() {
        const HandsDriver driver;
        driver.choose({"Note Clip", "Lanes", "Sustain pedal"});
        ui::ControlLaneView& lane = driver.lane();
        driver.drag(lane, lane.pointAt(0.02, 60), lane.pointAt(2, 60));
        QCOMPARE(driver.dampings(), (QList<double>{2, 2, 2, 2, 3, 3, 4, 4}));
        driver.drag(lane, lane.pointAt(1.99, 60), lane.pointAt(3.5, 60));
        QCOMPARE(driver.dampings(), (QList<double>{3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 4, 4}));
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.dampings().first(), 2);

        driver.drag(lane, lane.pointAt(4, 60), lane.pointAt(2, 60));
        QCOMPARE(driver.dampings(), (QList<double>{2, 2, 2, 2, 4, 4, 4, 4}));
        QTest::mouseDClick(&lane, Qt::LeftButton, {}, lane.pointAt(1, 60).toPoint());
        driver.settle();
        QCOMPARE(driver.dampings(), (QList<double>{1, 1, 2, 2, 4, 4, 4, 4}));
    }

    void aControllerIsDrawnForOneVoice() {
        const HandsDriver driver;
        driver.pick("Voice to edit", "Voice 1");
        driver.choose({"Note Clip", "Lanes", "Expression"});
        driver.drag(driver.lane(), driver.lane().pointAt(1, 0), driver.lane().pointAt(3, 100));
        QCOMPARE(driver.clip().parts.size(), 1U);
        const ControlLane& drawn = *findLane(driver.clip().parts[0].lanes, Control::Expression);
        TALEA_COMPARE_NEAR(drawn.valueAt({2}).value(), 50, 4);
        TALEA_COMPARE_NEAR(drawn.valueAt({4}).value(), 100, 3);
    }

    void aScoopIsDrawnOnANoteAndMovesWithIt() {
        const HandsDriver driver;
        ui::NoteRoll& roll = driver.roll();
        driver.press(Qt::Key_G);
        driver.drag(roll, roll.pointAt(1.02, 71), roll.pointAt(1.5, 73));
        const std::vector<NotePoint> bend = driver.clip().notes[2].bend;
        QCOMPARE(bend.front().value, -2);
        QCOMPARE(bend.back().value, 0);
        driver.press(Qt::Key_Up);
        QCOMPARE(driver.clip().notes[2].bend, bend);
        QCOMPARE(driver.notes()[2].expression->at(Control::Bend, driver.notes()[2].time), -2);
    }

    void aProgramIsChosenByName() {
        const HandsDriver driver;
        driver.press(Qt::Key_Right);
        driver.settle();
        driver.pick("Program", "Cello");
        QCOMPARE(driver.clip().parts.at(0).program.value(), 42);

        const test::ArrangingDriver studio;
        studio.dropArpeggio(0, 0);
        studio.workspace().document().modify<ArrangementAsset>(
            studio.project().arrangement()->id, "Choose",
            [](ArrangementAsset& piece) { piece.tracks[0].instrument = "GeneralMidi"; });
        studio.settle();
        QTest::mouseClick(&studio.strip("notes"), Qt::LeftButton, {}, {20, 10});
        studio.settle();
        pickIn(studio.find<ui::PresetChooser>(), "Oboe");
        QCOMPARE(toText(studio.piece().tracks[0].settings), "_program: 68, _bank: 0");
    }

    void theOtherTracksAreGhostsInTheClipsOwnBeats() {
        const test::ArrangingDriver studio;
        studio.dropArpeggio(0, 4);
        const AssetId first = studio.latest();
        studio.dropArpeggio(1, 6);
        studio.workspace().open(first);
        studio.settle();
        const ui::RollNotesPtr& ghosts = studio.find<ui::NoteRoll>().ghosts();
        QCOMPARE(ghosts->all().size(), 4U);
        TALEA_COMPARE_NEAR(ghosts->all().front().start, 2, 1e-6);
    }

    void whatIsFrozenPlaysTheSame() {
        const std::string sound =
            R"([ pedalled([ staccato(note(Db4, 1)) | accent(note(62, 1, vel: 120)) ]) | pedalled(fermata(note(64, 1))) |
            hairpin(40, 80, note(65, 2)) | [ bend(pwl(0, 0, 1, 2), note(67, 2)) ; note(48, 2) ] | MakeTrack("Claves", X) ])";
        const ProgramPtr program = test::compiled("define main is " + sound + ";");
        Project project;
        project.add("frozen", ui::freezeNotes(program, {}, {}).clip);
        const std::vector<Note> before = test::notesOf(program);
        std::vector<Note> after = test::notesOf(test::compiled(project));
        QCOMPARE(after.size(), before.size());
        for (const Note& note : before) {
            const Note& frozen = *std::ranges::find(after, note.pitch, &Note::pitch);
            QVERIFY(frozen.marks == note.marks && frozen.spelling == note.spelling &&
                    frozen.kind == note.kind);
            TALEA_COMPARE_NEAR(frozen.velocity, note.velocity, 0.01);
            TALEA_COMPARE_NEAR(frozen.end().count, note.end().count, 1e-3);
            TALEA_COMPARE_NEAR(frozen.dampedAt().count, note.dampedAt().count, 1e-3);
            const TimePosition inside = note.time + note.duration * 0.4;
            const auto curvesOf = [](const Note& played) {
                return played.expression ? *played.expression : Expression();
            };
            TALEA_COMPARE_NEAR(curvesOf(frozen).at(Control::Bend, inside),
                               curvesOf(note).at(Control::Bend, inside), 0.05);
            TALEA_COMPARE_NEAR(curvesOf(frozen).swellAt(inside), curvesOf(note).swellAt(inside), 0.02);
        }
        const Problems losses =
            ui::freezeNotes(test::compiled("define main is Room(note(60, 1));"), {}, {}).losses;
        QCOMPARE(losses.size(), 1U);
    }

    void aRecordingKeepsItsKeysItsPedalAndEachFingersBend() {
        using enum Input::Kind;
        const ClipAsset clip = ui::clipOfInput({{{0}, {KeyDown, 60, 90, 1}},
                                                {{0}, {KeyDown, 64, 90, 2}},
                                                {{0.5}, {Control, 64, 127}},
                                                {{0.5}, {Bend, 0, 150, 2}},
                                                {{1}, {KeyUp, 60, 0, 1}},
                                                {{1}, {KeyUp, 64, 0, 2}},
                                                {{3}, {Control, 64, 0}}},
                                               [](TimePosition time) { return time.count; });
        QVERIFY(clip.notes.at(0).beats == Beats{1} && clip.notes[0].bend.empty());
        QCOMPARE(clip.notes.at(1).bend.back(), (NotePoint{0.5, 1.5}));
        QCOMPARE(
            clip.parts.at(0).lanes,
            (std::vector<ControlLane>{{talea::Control::Sustain, {{{Number::ratio(1, 2)}, 127}, {{3}, 0}}}}));
    }
};

} // namespace

TALEA_SUITE(ClipEditorTest)

} // namespace talea

#include "clip_editor_test.moc"
