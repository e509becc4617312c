#include "core/exchange/export_job.h"
#include "core/exchange/lilypond/engraver.h"
#include "core/exchange/lilypond/lilypond.h"
#include "core/exchange/musicxml/musicxml_export.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace talea {
namespace {

class PageTest : public QObject {
    Q_OBJECT

    Problems warnings_;

    std::vector<notation::Sheet> sheetsOf(const Project& project) {
        warnings_.clear();
        return ExportJob{test::compiled(project), {}, {}}.sheets(warnings_, notation::Parts::Each);
    }

    static QString textOf(const notation::Sheet& sheet) {
        return QString::fromStdString(notation::toLilyPond(sheet))
            .remove(QRegularExpression("% -?\\d+"))
            .simplified();
    }

    static Project pieceOf(const std::string& sound) {
        return test::projectOf("define main is " + sound + ";");
    }

private slots:
    void thePageSaysWhatWasSaid_data();
    void thePageSaysWhatWasSaid();
    void everyPartHasThePiecesLanes();
    void anExcerptClosesWhatItCuts();
    void aStripLeadsBackToItsNotes();
    void aComplaintOfLilyPondDoesNotCostThePage();
};

// These stand outside the class, since moc cannot read past their raw strings.

void PageTest::thePageSaysWhatWasSaid_data() {
    QTest::addColumn<QString>("sound");
    QTest::addColumn<QString>("score");
    QTest::addColumn<QString>("part");
    const auto row = [](const char* sound, const char* score, const char* part = "") {
        QTest::newRow(sound) << sound << score << part;
    };
    row("[ staccato(note(G4, 1)) | slur([ note(A4, 1) | accent(note(B4, 1)) ]) | fermata(note(C5, 1)) ]",
        R"(g'4-. a'4( b'4)-> c''4\fermata |)");
    row(R"(part(1, "Sisters", player("soprano", [ note(C5, 4) ; note(A4, 4, voice: 2) ])))",
        R"(\voiceTwo a'1)");
    row("slur([ note(A4, 3) | note(B4, 2) ])", "a'2.( b'4~ | b'4) r4");
    row(R"([ hairpin("p", "f", note(A4, 2)) | note(A4, 2, vel: 96) ])",
        R"(<>\p <>\< s1*1/2 <>\! <>\f s1*1/2 |)");
    row(R"([ hairpin("f", "pp", note(A4, 2)) | rest(2) ])", R"(<>\f <>\> s1*3/8 <>\! <>\pp s1*5/8 |)");
    row(R"(player("cello", [ pizz(note(C3, 2)) | note(C3, 2) ]))",
        R"("pizz." s1*1/2 <>^\markup \italic "arco")");
    row(R"([ pedalled(note(C4, 2)) | pedalled(note(D4, 1)) | note(E4, 1) ])",
        R"(<>\sustainOn s1*1/2 <>\sustainOff <>\sustainOn s1*1/4 <>\sustainOff)");
    row("[ note(C5, 4) | rest(12) | note(C5, 4) | rest(8) ]",
        R"(<>\f s1 | s1 | s1 | s1 | <>\f s1 | s1 | s1 |)", "c''1 | R1*3 | c''1 | R1*2 |");
    row("[ [ note(C5, 2) | fermata(rest(2)) ] ; note(C4, 1, voice: 2) ]", R"(c'4 r4 r2\fermata)");
    row(R"(player("Horn in F", in_key("Eb major", note(Db4, 4))))", R"(\key ees \major)",
        R"(\key bes \major s1 | } \new Voice = "0.0" { aes'1)");
    row(R"(player("alto sax", in_key("B major", note(B4, 4))))", "b'1",
        R"(\key aes \major s1 | } \new Voice = "0.0" { aes''1)");
    row(R"(player("double bass", note(E1, 4)))", R"(\clef "bass_8")",
        R"(\clef bass \key c \major s1 | } \new Voice = "0.0" { e,1)");
    row(R"(player("cello", [ note(C2, 4) | note(A4, 4) | note(C2, 4) ]))",
        R"(s1 | \clef tenor s1 | \clef bass s1)");
    row(R"(in_key("D dorian", [ in_key("E major", note(E4, 4)) | note(D4, 4) ]))",
        R"(\key e \major s1 | \key d \dorian)");
    row(R"([ in_meter("1/4", note(C4, 1)) | in_meter("3/4", note(C4, 3)) ])", R"(\time 3/4 \partial 1*1/4)");
    row(R"(in_meter("6/8", note(C4, 3)))", R"(\tempo 4. = 40)");
    row(R"(in_meter("7/8 5/8", note(C4, 9)))", R"(\time 5/8 s1*5/8 | \time 7/8)");
    row("[ [ note(59, 2) ; note(63, 2) ; note(66, 2) ] | [ note(56, 2) ; note(60, 2) ; note(63, 2) ] ]",
        "<b dis' fis'>2 <aes c' ees'>2");
    row("[ note(E#4, 2) | note(Cb5, 2) ]", "eis'2 ces''2");
    row(R"(player("snare drum", note(C4, 1)))", "acousticsnare4");
    row("[ repeat i from 1 to 8 in note(C5, 1) ; voice(2, tempo(90, repeat i from 1 to 8 in note(C4, "
        "1))) ]",
        R"(#UP "= 90,")");
}

void PageTest::thePageSaysWhatWasSaid() {
    QFETCH(QString, sound);
    QFETCH(QString, score);
    QFETCH(QString, part);
    const std::vector<notation::Sheet> sheets = sheetsOf(pieceOf(sound.toStdString()));
    QVERIFY2(textOf(sheets.at(0)).contains(score), qPrintable(textOf(sheets[0])));
    QVERIFY2(textOf(sheets.at(1)).contains(part), qPrintable(textOf(sheets[1])));
}

void PageTest::everyPartHasThePiecesLanes() {
    const std::vector<notation::Sheet> sheets = sheetsOf(test::projectFrom(R"(
            master_warp = "pace"
            warp = [{ name = "pace", points = [{ beat = 0, speed = 0.8, segment = "hold" }, { beat = 9, speed = 2, pause = 1 }, { beat = 13, speed = 1 }] },
                    { name = "lilt", repeats = true, points = [{ beat = 0, speed = 0.75, segment = "hold" }, { beat = 0.5, speed = 1.5, segment = "hold" }, { beat = 1, speed = 1 }] }]
            score = [{ name = "s", text = "define main is repeat i from 1 to 8 in note(G4, E);" }]
            [[arrangement]]
            name = "piece"
            pickup = 1
            keys = [{ bar = 1, key = "G major" }, { bar = 3, key = "G minor" }]
            markers = [{ beat = 9, name = 'A "b"' }]
            tracks = [
              { name = "Violin 1", player = "violin", clips = [{ score = "s", start = 1, beats = 4, warp = "lilt" }] },
              { name = "Violin 2", voice = 2, player = "violin", clips = [{ score = "s", start = 13, beats = 4, transpose = -24 }] }])"));
    QCOMPARE(sheets.size(), 3U);
    for (const notation::Sheet& sheet : sheets) {
        const QString text = textOf(sheet);
        for (const char* wanted : {R"(\partial 1*1/4 \tempo 4 = 48)",
                                   R"(\bar "||" \mark \markup \box \bold "A \"b\"" \tempo "rit." 4 = 120)",
                                   R"(R1\fermata)", R"(\key g \minor)"})
            QVERIFY2(text.contains(wanted), qPrintable(wanted + text));
    }
    QVERIFY(textOf(sheets[0]).contains("StaffGroup") && textOf(sheets[0]).contains(R"("Vln. 2")"));
    QVERIFY(textOf(sheets[1]).contains("Swing") && !textOf(sheets[2]).contains("Swing"));
    QCOMPARE(warnings_.size(), 1U);
    QCOMPARE(warnings_[0].message, "Notes outside their player's range: 8 in bar 4.");
}

void PageTest::anExcerptClosesWhatItCuts() {
    const notation::Sheet sheet =
        sheetsOf(pieceOf(R"(hairpin("p", "f", slur(repeat i from 1 to 4 in note(A4, 3))))")).front();
    const QString text = textOf(sheet.excerpt(1, 1));
    QVERIFY2(text.contains("{ a'2( a'2) | }") && text.contains(R"({ <>\< s1 | <>\! })"), qPrintable(text));
}

void PageTest::aStripLeadsBackToItsNotes() {
    const std::string source =
        notation::toLilyPond(sheetsOf(pieceOf("[ rest(1) | note(A4, 1) ]")).front(), notation::Layout::Strip);
    const notation::Anchor anchor = notation::anchorAt(source.substr(source.find("a'"))).value();
    QCOMPARE(std::tuple(anchor.beat, anchor.pitch), std::tuple(1.0, 138));
    QVERIFY(!notation::anchorAt(source));
}

void PageTest::aComplaintOfLilyPondDoesNotCostThePage() {
    QVERIFY(engrave(R"({ c'4 \nosuchword c'4 })", Engraving::Pdf, warnings_, {}).starts_with("%PDF"));
    QVERIFY(warnings_.back().message.find("nosuchword") != std::string::npos);
}

TALEA_SUITE(PageTest)

} // namespace

} // namespace talea

#include "page_test.moc"
