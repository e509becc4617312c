#include "core/source/files.h"
#include "core/source/problem.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

namespace talea {

using namespace std::string_literals;

class SourceTest : public QObject {
    Q_OBJECT

private slots:
    void everyOrdinaryEncodingGivesTheSameText() {
        for (const std::string& bytes :
             {"Zoë “x”\n"s, "\xef\xbb\xbfZoë “x”\r\n"s, "Zo\xeb \x93x\x94\r"s,
              "\xff\xfeZ\0o\0\xeb\0 \0\x1c x\0\x1d \n\0"s, "\0Z\0o\0\xeb\0  \x1c\0x \x1d\0\n"s})
            QCOMPARE(decodeText(bytes), "Zoë “x”\n");
    }

    void aStrayByteSpoilsNoOtherLetter() {
        QCOMPARE(decodeText("Zoë \x93 è"), "Zoë “ è");
        QCOMPARE(decodeText("\x93"
                            "CAF\xc9\x94 \xe0"),
                 "“CAFÉ” à");
    }

    void aFileCannotSteerTheTerminal() {
        const Source source{AssetId{1}, "a.score", "\x1b[2J"};
        QCOMPARE(describe({{AssetId{1}}, "Found '\x1b'."}, &source),
                 "a.score:1:1: error: Found '?'.\n  ?[2J\n  ^\n");
    }

    void aProblemShowsItsLineWithACaret() {
        const Source source{AssetId{1}, "a.score", "one\n\tZoë here\n"};
        QCOMPARE(describe({{AssetId{1}, 10, 14}, "Wrong."}, &source),
                 "a.score:2:6: error: Wrong.\n  \tZoë here\n  \t    ^\n");
    }

    void onlyNearNamesAreSuggested() {
        QCOMPARE(suggestName("tnue", {"main", "tune"}), " Did you mean 'tune'?");
        QCOMPARE(suggestName("wobble", {"main", "tune"}), "");
    }

    void aUsersTextIsNoPattern() { QCOMPARE(localize("%1 and %2", "%2", 3), "%2 and 3"); }

    void anAbandonedFileLeavesTheOlderOne() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("piece").toStdString();
        writeFile(path, "older");
        AtomicFile{path}.write("newer");
        QCOMPARE(readFile(path), "older");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"piece"});
    }
};

TALEA_SUITE(SourceTest)

} // namespace talea

#include "source_test.moc"
