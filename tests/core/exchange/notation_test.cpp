#include "core/exchange/export_job.h"
#include "core/exchange/lilypond/lilypond.h"
#include "core/exchange/musicxml/musicxml_export.h"
#include "core/notation/transcribe.h"
#include "core/time/pitch.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>
#include <QXmlStreamReader>
#include <rapidcheck.h>

namespace talea {
namespace {

/// Start, length and pitch in quarter tones.
using Heard = std::tuple<Number, Number, int>;

/// Reads MusicXML as a player would, knowing nothing of how it was made. Throws if a note's shape does not
/// give its duration, a voice does not fill its bar, or a tie or a bracket is left open.
class MusicXmlPlayer {
public:
    explicit MusicXmlPlayer(const std::string& text) {
        QXmlStreamReader xml(QByteArray::fromStdString(text));
        QString name;
        while (!xml.atEnd()) {
            xml.readNext();
            if (xml.isStartElement()) {
                name = xml.name().toString();
                fields_[name] += name == "tie" ? xml.attributes().value("type").toString() : QString();
                if (name == "tuplet")
                    brackets_ += xml.attributes().value("type") == u"start" ? 1 : -1;
            } else if (xml.isCharacters() && !xml.isWhitespace()) {
                fields_[name] = xml.text().toString();
            } else if (xml.isEndElement()) {
                close(xml.name().toString());
            }
        }
        require(!xml.hasError(), "well-formed");
        std::ranges::sort(notes);
    }

    std::vector<Heard> notes;

private:
    static void require(bool holds, const char* what) {
        if (!holds)
            throw std::runtime_error(what);
    }
    Number field(const char* name, Number absent = 0) const {
        return Number::parse(fields_.value(name).toStdString()).value_or(absent);
    }

    void close(const QString& name) {
        if (name == "divisions")
            divisions_ = field("divisions");
        if (name == "time")
            bar_ = 4 * field("beats") / field("beat-type");
        if (name == "note")
            closeNote();
        if (name == "backup" || name == "measure") {
            require(now_ == barStart_ + bar_ && brackets_ == 0, "a full bar");
            now_ = barStart_ = name == "backup" ? now_ - field("duration") / divisions_ : now_;
        }
        if (name == "part") {
            require(tied_.empty(), "no open tie");
            now_ = barStart_ = 0;
        }
        if (name == "note" || name == "backup")
            fields_.clear();
    }

    void closeNote() {
        const Number length = field("duration") / divisions_;
        if (fields_.contains("type")) {
            const QStringList types{"breve", "whole", "half",  "quarter", "eighth", "16th",
                                    "32nd",  "64th",  "128th", "256th",   "512th",  "1024th"};
            const Number shape =
                Number::ratio(fields_.contains("dot") ? 12 : 8, 1 << types.indexOf(fields_["type"]));
            require(shape * field("normal-notes", 1) / field("actual-notes", 1) == length,
                    "a shape that fits the duration");
        }
        if (!fields_.contains("chord"))
            now_ = (onset_ = now_) + length;
        if (!fields_.contains("pitch"))
            return;
        const int pitch =
            static_cast<int>((2 * (12 * (field("octave") + 1) +
                                   QString("C D EF G A B").indexOf(fields_["step"]) + field("alter")))
                                 .toDouble());
        const std::pair key(fields_["voice"], pitch);
        require(tied_.contains(key) == fields_["tie"].contains("stop"), "ties in pairs");
        const std::size_t index =
            tied_.contains(key) ? tied_.take(key) : (notes.emplace_back(onset_, 0, pitch), notes.size() - 1);
        std::get<1>(notes[index]) += length;
        if (fields_["tie"].contains("start"))
            tied_[key] = index;
    }

    QMap<QString, QString> fields_;
    QMap<std::pair<QString, int>, std::size_t> tied_;
    Number divisions_ = 1;
    Number bar_;
    Number barStart_;
    Number now_;
    Number onset_;
    int brackets_ = 0;
};

Note writtenNote(Number beat, Number beats, double pitch) {
    return {.time = {beat.toDouble()},
            .duration = {beats.toDouble()},
            .beat = {beat},
            .beats = {beats},
            .pitch = pitch,
            .hz = stepToHz(pitch)};
}

Meter anyMeter() {
    return *rc::gen::element<Meter>(Meter{4, 4}, Meter{3, 4}, Meter{6, 8}, Meter{5, 4}, Meter{7, 8},
                                    Meter{12, 8}, Meter{2, 2}, Meter{11, 16}, Meter{1, 4}, Meter{9, 8});
}

} // namespace

class NotationTest : public QObject {
    Q_OBJECT

    Problems warnings_;

    QString lilyPondOf(const std::string& sound, Meter meter = {}) {
        Project project = test::projectOf("define main is " + sound + ";");
        project.meter = meter;
        warnings_.clear();
        return QString::fromStdString(
            notation::toLilyPond(ExportJob{test::compiled(project), {}, {}}.sheet(warnings_)));
    }

    /// The bars of every voice, without their dynamics.
    QString barsOf(const std::string& sound, Meter meter = {}) {
        QStringList bars = lilyPondOf(sound, meter).split('\n').filter("| %");
        return bars.replaceInStrings(QRegularExpression(R"(^ +| \| %.*|\\f\b)"), "").join(" | ");
    }

    /// Lengths in beats, each a note on A3, or with a minus sign a rest.
    static std::string rhythm(const QString& lengths) {
        QStringList notes;
        for (const QString& length : lengths.split(' '))
            notes << (length.startsWith('-') ? "rest(" + length.mid(1) + ")" : "note(A3, " + length + ")");
        return "[ " + notes.join(" | ").toStdString() + " ]";
    }

private slots:
    void rhythmsAreWrittenAsPlayersExpect_data() {
        QTest::addColumn<QString>("meter");
        QTest::addColumn<QString>("lengths");
        QTest::addColumn<QString>("written");
        const auto row = [](const char* meter, const char* lengths, const char* written) {
            QTest::addRow("%s %s", meter, lengths) << meter << lengths << written;
        };
        row("4/4", "1.5 0.5 0.75 0.25 1", "a4. a8 a8.[ a16] a4");
        row("4/4", "1 2 1", "a4 a2 a4");
        row("4/4", "0.5 1 1 1 0.5", "a8 a4 a8~ a8 a4 a8");
        row("4/4", "3 3", "a2. a4~ | a2 r2");
        row("4/4", "-3 1", "r2 r4 a4");
        row("4/4", "-4 4", "R1 | a1");
        row("4/4", "2/3 2/3 2/3 2/3 1/3 1", R"(\tuplet 3/2 { a4 a4 a4 } \tuplet 3/2 { a4 a8 } a4)");
        row("4/4", "4/5 4/5 4/5 4/5 4/5", R"(\tuplet 5/4 { a4 a4 a4 a4 a4 })");
        row("1/4", "1/3 1/15 1/15 1/15 1/15 1/15 1/3",
            R"(\tuplet 3/2 { a8[ \tuplet 5/4 { a32 a32 a32 a32 a32 } a8] })");
        row("6/8", "0.5 0.5 0.5 1 0.5 3", "a8[ a8 a8] a4 a8 | a2.");
        row("6/8", "1 1 1", "a4 a8~ a8 a4");
        row("3/4", "1 1 1 1.5 0.5 1", "a4 a4 a4 | a4. a8 a4");
        row("3+2+2/8", "0.5 0.5 0.5 0.5 0.5 1", "a8[ a8 a8] a8[ a8] a4");
        row("5/4", "5", "a2.~ a2");
        row("7/8", "0.5 0.5 0.5 0.5 0.5 0.5 0.5", "a8[ a8] a8[ a8] a8[ a8 a8]");
    }

    void rhythmsAreWrittenAsPlayersExpect() {
        QFETCH(QString, meter);
        QFETCH(QString, lengths);
        QTEST(barsOf(rhythm(lengths), parseMeter(meter.toStdString()).value()), "written");
        QVERIFY(warnings_.empty());
    }

    void playedRhythmsAreRoundedAndListedByBar() {
        QCOMPARE(barsOf(rhythm("4 0.97 -0.043 0.474 0.527 1.93")), "a1 | a4 a8[ a8] a2");
        QCOMPARE(warnings_.size(), 2U);
        QCOMPARE(warnings_[0].message,
                 "Notes whose starts are rounded to a rhythm that can be read: 3 in bar 2.");
    }

    void pitchesAreSpeltInTheirKey() {
        const std::string scale =
            "repeat i from 0 to 7 in note(%1 + nth(i, list(0, 2, 4, 5, 7, 9, 11, 12)), E)";
        const auto from = [&](int root) { return QString::fromStdString(scale).arg(root).toStdString(); };
        QCOMPARE(barsOf(from(63)), "ees'8[ f'8] g'8[ aes'8] bes'8[ c''8] d''8[ ees''8]");
        QVERIFY(lilyPondOf(from(64)).contains(R"(\key e \major)"));
        QCOMPARE(barsOf("[ note(60.5, 1) | note(63.5, 1) | note(68, 1) | note(69.1, 1) ]"),
                 "cih'4 eeh'4 gis'4 a'4");
        QCOMPARE(warnings_.at(0).message, "Pitches rounded to a quarter tone: 1 in bar 1.");
    }

    void overlapsBecomeVoicesAndRangeAGrandStaff() {
        QCOMPARE(barsOf("[ note(C5, 4) ; [ note(E4, 2) | note(F4, 2) ] ]"),
                 R"(\voiceOne c''1 | \voiceTwo e'2 f'2)");
        QVERIFY(lilyPondOf("[ note(C6, 4) ; note(C2, 4) ]").contains("PianoStaff"));
        QVERIFY(lilyPondOf("note(C2, 4)").contains(R"(\clef bass)"));
    }

    void drumsHaveHandsAndFeet() {
        QCOMPARE(
            barsOf(
                R"((MakeTrack("kick", steps("X...")) :|| MakeTrack("hat", steps("XXXX")) :|| MakeTrack("snare", steps("..X."))) ~ E)",
                {2, 4}),
            R"(\voiceOne closedhihat8[ closedhihat8] <acousticsnare closedhihat>8[ closedhihat8] | \voiceTwo bassdrum4 r4)");
    }

    void rubatoLeavesTheRhythmAndBecomesMarks() {
        const std::string sound = "tempo(pwl(0, 90, 8, 90, 16, 45), repeat i from 1 to 24 in note(A3, 1))";
        QCOMPARE(barsOf(sound), QStringList(6, "a4 a4 a4 a4").join(" | "));
        const QString text = lilyPondOf(sound).simplified();
        QVERIFY2(text.contains(R"(\tempo 4 = 90 s1 | s1 | \tempo "rit." s1 | s1 | \tempo 4 = 45 s1 | s1 |)"),
                 qPrintable(text));
    }

    void dynamicsMarkChangesThatLast() {
        const QString text =
            lilyPondOf("repeat i from 0 to 15 in note(A3, 1, vel: if i < 8 then 45 else 115)");
        QVERIFY2(text.simplified().contains(R"({ <>\p s1 | s1 | <>\ff s1 | s1 | })"), qPrintable(text));
    }

    void exactRhythmsReadBackExactly() {
        QVERIFY(rc::check([] {
            Project project;
            project.meter = anyMeter();
            std::vector<Note> notes;
            std::vector<Heard> wanted;
            Number now;
            for (int groups = *rc::gen::inRange(1, 12); groups > 0; --groups) {
                const int parts = *rc::gen::element(1, 2, 3, 4, 5, 6, 7, 8, 9, 12);
                const Number step = Number::ratio(*rc::gen::element(1, 1, 2, 4), parts);
                for (int left = parts; left > 0;) {
                    const int taken = *rc::gen::inRange(1, std::min(left, 3) + 1);
                    const int pitch = *rc::gen::inRange(60, 200);
                    notes.push_back(writtenNote(now, step * taken, pitch / 2.0));
                    wanted.emplace_back(now, step * taken, pitch);
                    now += step * taken;
                    left -= taken;
                }
            }
            Problems warnings;
            RC_ASSERT(
                MusicXmlPlayer(notation::toMusicXml(notation::transcribe({project, notes, {Warp()}},
                                                                         notation::Parts::None, warnings)
                                                        .front()))
                    .notes == wanted);
            RC_ASSERT(warnings.empty());
        }));
    }

    void anyNotesGiveFullBars() {
        QVERIFY(rc::check([] {
            Project project;
            project.meter = anyMeter();
            const int grid = *rc::gen::element(4, 12, 35, 60, 420, 997);
            std::vector<Note> notes;
            for (int i = *rc::gen::inRange(1, 60); i > 0; --i)
                notes.push_back(writtenNote(Number::ratio(*rc::gen::inRange(0, 12 * grid), grid),
                                            Number::ratio(*rc::gen::inRange(0, 5 * grid), grid), 40 + i));
            std::ranges::sort(notes, {}, &Note::time);
            Problems warnings;
            const std::vector<Heard> heard =
                MusicXmlPlayer(notation::toMusicXml(notation::transcribe({project, notes, {Warp()}},
                                                                         notation::Parts::None, warnings)
                                                        .front()))
                    .notes;
            RC_ASSERT(heard.size() == notes.size());
            for (const auto& [start, length, pitch] : heard)
                RC_ASSERT(
                    std::abs((std::ranges::find(notes, std::optional(pitch / 2.0), &Note::pitch)->beat.count -
                              start)
                                 .toDouble()) < 0.14);
        }));
    }
};

TALEA_SUITE(NotationTest)

} // namespace talea

#include "notation_test.moc"
