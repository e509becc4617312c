#include "core/perform/listing.h"
#include "core/project/project_file.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea {
namespace {

std::vector<Note> notesOfSound(const std::string& sound) {
    return test::notesOf(test::compiled("define main is " + sound + ";"));
}

std::vector<Note> notesOfWords(const std::string& words, const std::string& score = {}) {
    Project project;
    const AssetId id = project.add("g", GrammarAsset{"[ S -> " + words + " ]"});
    project.add("s", ScoreAsset{score});
    return test::notesOf(test::compiled(project), {.subject = {.asset = id}});
}

template <class Show>
QString eachOf(const std::vector<Note>& notes, Show show) {
    QStringList shown;
    for (const Note& note : notes)
        shown << QString::fromStdString(show(note));
    return shown.join(", ");
}

QString marksOf(const std::vector<Note>& notes) {
    return eachOf(notes, [](const Note& note) { return note.marks.toText(); });
}

QString spellingsOf(const std::vector<Note>& notes) {
    return eachOf(notes, [](const Note& note) { return note.spelling ? nameOf(*note.spelling) : "?"; });
}

QString dampingsOf(const std::vector<Note>& notes) {
    return eachOf(notes, [](const Note& note) { return toText(note.dampedAt().count, 2); });
}

const char* const pedalledClip = R"(
[[clip]]
id = 1
name = "keys"
beats = 4
parts = [
  { voice = 1, lanes = [
    { controller = 64, points = [{ beat = 0.5, value = 127 }, { beat = 2, value = 0 }, { beat = 3.5, value = 90 }] },
    { of = "bend", points = [{ beat = 1, value = -1.5 }] },
  ] },
]
signs = [
  { beat = 0, kind = "key", text = "Eb major" },
  { beat = 1, kind = "lyric", text = "la", voice = 1 },
]
notes = [
  { beat = 0, beats = 1, pitch = 63, spelling = "Eb", marks = "accent slur" },
  { beat = 2, beats = 1, pitch = 65, bend = [{ beat = 0, value = 0 }, { beat = 1, value = 2 }] },
  { beat = 3, beats = 0.75, pitch = 67, swell = [{ beat = 0, value = 0 }, { beat = 0.5, value = -6 }] },
]
)";

Listing listingOfClip(const std::string& expression) {
    return listNotes(test::compiled(test::projectFrom(pedalledClip)),
                     {.subject = {.expression = expression}, .tones = Tones::Describe}, {}, {100}, 100);
}

class ExpressionTest : public QObject {
    Q_OBJECT

private slots:
    void aSpellingLastsUntilArithmeticChangesTheNote() {
        QCOMPARE(spellingsOf(notesOfSound("let p = Db5 in [ note(p, 1) | note(C#5, 1) | note(p - 12, 1) | "
                                          "note(p + 1, 1) | note(61, 1) | transpose(2, note(p, 1)) | "
                                          "transpose(-1, note(E4, 1)) | transpose(0.5, note(p, 1)) ]")),
                 "Db, C#, Db, ?, ?, Eb, D#, ?");
        QCOMPARE(spellingsOf(notesOfWords("db4, fs4, @T #1# (c4)")), "Db, F#, ?");
        QCOMPARE(keyName(59, parsePitchName("Cb")), "Cb4");
    }

    void aSlurKnowsItsFirstChord() {
        QCOMPARE(
            marksOf(notesOfSound(
                "repeat i from 1 to 2 in slur([ rest(1) | [ note(60, 1) ; note(64, 1) ] | note(62, 1) ])")),
            "slur, slur, slurred, slur, slur, slurred");
    }

    void aGrammarsWordsMarkItsNotes() {
        const std::vector<Note> notes = notesOfWords(
            "stacc, c4, c4, slur, accent, d4, e4, endslur, p, cresc, c4, c4, f, pizz, c4, arco, fermata, c4");
        QCOMPARE(marksOf(notes), "staccato, , accent slur, slurred, cresc, cresc, pizz, fermata");
        QCOMPARE(notes[5].velocity, (49 + 96) / 2.0);
        TALEA_COMPARE_NEAR(notes[5].velocity * notes[5].expression->swellAt(notes[5].end()), 96, 1e-3);
        TALEA_COMPARE_NEAR(notes[7].duration.count, 2, 1e-6);
        QCOMPARE(dampingsOf(notesOfWords("ped, c4, d4, ped, e4, f4, endped, g4")),
                 "2.00, 2.00, 4.00, 4.00, 5.00");
    }

    void aDefinitionComesBeforeAGrammarsWord() {
        QCOMPARE(test::summaryOf(notesOfWords("accent, c4", "define accent is note(70, 1);")),
                 "0+1 70, 1+1 60");
    }

    void thePedalsHoldWhatTheyCatch() {
        QCOMPARE(
            dampingsOf(notesOfSound("[ pedalled([ note(60, 1) | staccato(note(62, 2)) ]) | note(64, 1) ]")),
            "3.00, 3.00, 4.00");
        // Sostenuto holds only the keys that are down as it goes down.
        QCOMPARE(dampingsOf(notesOfSound("controller(66, pwl(0, 0, 0.5, 0, 0.5, 127, 9, 127), [ note(60, 1) "
                                         "| note(62, 1) | rest(2) ])")),
                 "4.00, 2.00");
    }

    void aClipsCurvesFollowWhatIsDoneToIt() {
        QCOMPARE(dampingsOf(listingOfClip("keys").notes), "2.00, 3.00, 4.00");
        QCOMPARE(dampingsOf(listingOfClip("[ keys ~ 2 | keys ]").notes),
                 "4.00, 6.00, 8.00, 10.00, 11.00, 12.00");
        QCOMPARE(dampingsOf(listingOfClip("excerpt(0, 3/2, keys)").notes), "1.50");
        QCOMPARE(dampingsOf(listingOfClip("warp(pwl(0, 0, 1, 1, 4, 10), keys)").notes), "4.00, 7.00, 10.00");

        const Listing moved = listingOfClip("bend(1, transpose(2, keys ~ 2))");
        QCOMPARE(moved.notes[0].expression->at(Control::Bend, {1}), 1);
        QCOMPARE(moved.notes[1].expression->at(Control::Bend, {5}), 1 - 1.5 + 1);
        TALEA_COMPARE_NEAR(moved.notes[2].expression->swellAt({7}), 0.501, 0.001);
        QCOMPARE(spellingsOf(moved.notes), "F, ?, ?");
        QCOMPARE(moved.signs.at(0).text, "F major");
        QCOMPARE(moved.signs.at(1).time.count, 2);
    }

    void aClipIsSavedAsItWasWritten() {
        QVERIFY(writeProject(test::projectFrom(pedalledClip), {}).ends_with(pedalledClip));
    }

    void aFermataHoldsTheWholeArrangementAndItsClock() {
        const ProgramPtr program = test::compiled(test::projectFrom(R"(
clip = [{ name = "held", beats = 2, notes = [{ beat = 0, beats = 1, pitch = 60, marks = "fermata" }] },
        { name = "plain", beats = 2, notes = [{ beat = 1, beats = 1, pitch = 48 }] }]
[[arrangement]]
name = "piece"
tracks = [{ clips = [{ clip = "held", start = 0, beats = 2 }] }, { voice = 2, clips = [{ clip = "plain", start = 0, beats = 2 }] }])"));
        QCOMPARE(test::summaryOf(test::notesOf(program)), "0+2 60, 2+1 48 v2");
        TALEA_COMPARE_NEAR(program->timeAt({2}).count, 3, 1e-6);
        QCOMPARE(test::summaryOf(test::notesOf(program, {.subject = {.expression = "plain"}})), "1+1 48");
    }

    void whatIsWrongIsNamed_data() {
        QTest::addColumn<QString>("sound");
        QTest::addColumn<QString>("told");
        QTest::newRow("dynamic") << R"(hairpin("loud", "f", note(60, 1)))"
                                 << "A dynamic is one of";
        QTest::newRow("number") << "controller(128, 0, note(60, 1))"
                                << "from 0 to 127, and this is 128";
        QTest::newRow("value") << "controller(7, -1, note(60, 1))"
                               << "from 0 to 127, and this is -1";
    }

    void whatIsWrongIsNamed() {
        QFETCH(QString, sound);
        QFETCH(QString, told);
        const Problems problems = listingOfClip(sound.toStdString()).problems;
        QVERIFY2(QString::fromStdString(problems.at(0).message).contains(told), problems[0].message.c_str());
    }
};

} // namespace

TALEA_SUITE(ExpressionTest)

} // namespace talea

#include "expression_test.moc"
