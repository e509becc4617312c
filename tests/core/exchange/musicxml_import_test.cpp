#include "core/exchange/export_job.h"
#include "core/exchange/import.h"
#include "core/exchange/musicxml/archive.h"
#include "core/exchange/musicxml/musicxml_export.h"
#include "core/source/files.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

namespace talea {
namespace {

class MusicXmlImportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Problems warnings_;

    Project opened(const std::string& bytes, const char* name = "song.musicxml") {
        const std::filesystem::path path = folder_.filePath(name).toStdString();
        writeFile(path, bytes);
        warnings_.clear();
        return openFiles({&path, 1}, warnings_);
    }

    QString refusalOf(const std::string& bytes) {
        try {
            opened(bytes);
        } catch (const Fault& fault) {
            return fault.what();
        }
        return {};
    }

    static std::string song() {
        return readFile(QString(test::sourcePath("tests/fuzz/seeds/song.musicxml")).toStdString());
    }

    static QStringList linesOf(const Project& project) {
        QStringList lines;
        for (const Note& note : test::notesOf(test::compiled(project)))
            if (note.track == 1)
                lines << QString::fromStdString(
                             note.beat.count.toExactText() + "+" + note.beats.count.toExactText() + " " +
                             keyName(qRound(note.pitch.value()), note.spelling) + " " + note.marks.toText())
                             .trimmed();
        return lines;
    }

    /// A bar for each letter, with what stands after it.
    static std::string scoreOf(const std::vector<std::pair<char, std::string>>& bars) {
        std::string text = "<score-partwise><part id='a'>";
        for (const auto& [step, signs] : bars)
            text.append("<measure><note><pitch><step>")
                .append(1, step)
                .append("</step><octave>4</octave></pitch><duration>4</duration></note>")
                .append(signs)
                .append("</measure>");
        return text + "</part></score-partwise>";
    }

    QString lettersOf(const std::vector<std::pair<char, std::string>>& bars) {
        QString letters;
        for (const QString& line : linesOf(opened(scoreOf(bars))))
            letters += line.section(' ', 1, 1).front();
        return letters;
    }

private slots:
    void aScoreComesInWithAllThatItSays() {
        const Project project = opened(song());
        QCOMPARE(linesOf(project),
                 QStringList({"0+1/2 C#5 staccato", "1/2+1 D5 slur cresc", "3/2+3 F5 slurred cresc",
                              "9/2+1 D5 slur cresc", "11/2+1 F5 slurred cresc", "51/8+1/8 E5 grace",
                              "13/2+5/2 D5 fermata"}));
        const auto& piece = *project.arrangement()->as<ArrangementAsset>();
        QCOMPARE(project.title, "Ferry & Tide");
        QCOMPARE(std::tuple(project.tempo, project.meter, piece.pickup.count),
                 std::tuple(Number(90), Meter{2, 4}, Number::ratio(1, 2)));
        QCOMPARE(piece.keyIn(0).value().toText() + ", " + piece.keyIn(3).value().toText(),
                 "D minor, D major");
        QCOMPARE(meterText(barsOf(project).bar(3).meter), "2+3/8");
        QCOMPARE(piece.markers.at(0).name, "End");
        QCOMPARE(piece.tracks.at(0).musician, findMusician("clarinet in B♭"));
        const std::vector<Sign>& words =
            project.content<ClipAsset>(piece.tracks[0].clips.at(0).source)->signs;
        QCOMPARE(words.at(0).text + words.at(1).text, "Fer-Tide");
        QCOMPARE(project.content<ClipAsset>(piece.tracks.at(1).clips.at(0).source)->notes.at(0).pitch, 36);
        QVERIFY(warnings_.at(0).message.ends_with("left out: ornaments."));
    }

    void theScoreAndAPartComeBackAlike() {
        const Project project = opened(song());
        for (const notation::Sheet& sheet :
             ExportJob{test::compiled(project), {}, {}}.sheets(warnings_, notation::Parts::Each))
            if (sheet.reader != "Drums")
                QCOMPARE(linesOf(opened(musicxml::pack(notation::toMusicXml(sheet)), "again.mxl"))
                             .replaceInStrings(" cresc", ""),
                         linesOf(project).replaceInStrings(" cresc", ""));
    }

    void jumpsArePlayedOut() {
        const std::string again = "<barline><repeat direction='backward'/></barline>";
        QCOMPARE(
            lettersOf({{'A', again}, {'B', "<barline><repeat direction='backward' times='3'/></barline>"}}),
            "AABBB");
        QCOMPARE(lettersOf({{'A', again}, {'B', "<sound fine='yes'/>"}, {'C', "<sound dacapo='yes'/>"}}),
                 "AABCAB");
        QCOMPARE(lettersOf({{'A', ""},
                            {'B', "<sound segno='s' tocoda='c'/>"},
                            {'C', "<sound dalsegno='s'/>"},
                            {'D', "<sound coda='c'/>"}}),
                 "ABCBD");
    }

    void damageIsNamedWithItsLine() {
        QVERIFY(refusalOf(song().substr(0, song().find("<measure number=\"1\">")))
                    .contains("song.musicxml, line 15"));
        const QString wrong =
            refusalOf(QString::fromStdString(song()).replace("<duration>5", "<duration>-5").toStdString());
        QVERIFY2(wrong.contains("line 34") && wrong.contains("<duration>"), qPrintable(wrong));
        QVERIFY(refusalOf("<html/>").contains("not a MusicXML score"));
        QVERIFY(refusalOf(musicxml::pack(song()).substr(0, 300)).contains("archive is damaged"));
    }

    void whatWouldGrowWithoutBoundIsRefused() {
        std::string entities = "<!DOCTYPE s [<!ENTITY a '" + std::string(4000, 'x') + "'>]><score-partwise>";
        for (int i = 0; i < 1000; ++i)
            entities += "&a;";
        QVERIFY(refusalOf(entities + "</score-partwise>").contains("entities"));
        QVERIFY(refusalOf(musicxml::pack(std::string(129U << 20U, ' '))).contains("128 MB"));
        QVERIFY(refusalOf(QByteArray("<a>").repeated(100).toStdString()).contains("nested"));
    }

    void noOtherFileIsRead() {
        const std::string other = folder_.filePath("other.txt").toStdString();
        writeFile(other, "private");
        const std::string text = QString::fromStdString(scoreOf({{'C', ""}}))
                                     .replace("<part ", "<movement-title>a&e;</movement-title><part ")
                                     .toStdString();
        QCOMPARE(opened("<!DOCTYPE score-partwise [<!ENTITY e SYSTEM 'file://" + other + "'>]>" + text).title,
                 "a");
    }
};

TALEA_SUITE(MusicXmlImportTest)

} // namespace

} // namespace talea

#include "musicxml_import_test.moc"
