#include "core/exchange/import.h"
#include "core/exchange/midi/midi_import.h"
#include "core/project/project_file.h"
#include "core/source/files.h"
#include "tests/support/any_file.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>

#include <random>

namespace talea {

/// The short form of scripts/fuzz, and the replay of its findings, whose names start with "found".
class AnyFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path written(const QFileInfo& like, std::string_view bytes) const {
        std::filesystem::path path = folder_.filePath(like.fileName()).toStdString();
        QFile file(path);
        if (file.open(QIODevice::WriteOnly))
            file.write(bytes.data(), std::ssize(bytes));
        return path;
    }

    static void addSeeds(const QRegularExpression& wanted) {
        QTest::addColumn<QFileInfo>("seed");
        for (const QFileInfo& seed : QDir(test::sourcePath("tests/fuzz/seeds")).entryInfoList(QDir::Files))
            if (seed.fileName().contains(wanted))
                QTest::newRow(qPrintable(seed.fileName())) << seed;
    }

private slots:
    void findingsAreTakenOrRefused_data() { addSeeds(QRegularExpression(".")); }
    void findingsAreTakenOrRefused() {
        QFETCH(QFileInfo, seed);
        QVERIFY(test::exerciseFile(seed.filesystemFilePath()) || seed.fileName().startsWith("found"));
    }

    void damageIsTakenOrRefused_data() { addSeeds(QRegularExpression("^(?!found)")); }
    void damageIsTakenOrRefused() {
        QFETCH(QFileInfo, seed);
        const std::string whole = readFile(seed.filesystemFilePath());
        std::mt19937 random(static_cast<unsigned>(whole.size()));
        for (int round = 0; round < 150; ++round) {
            std::string bytes = whole;
            const std::size_t at = random() % bytes.size();
            if (round % 3 == 0)
                bytes[at] = static_cast<char>(random());
            else if (round % 3 == 1)
                bytes.erase(at, random() % 12);
            else
                bytes.insert(at, whole, random() % whole.size(), random() % 12);
            QVERIFY_THROWS_NO_EXCEPTION(test::exerciseFile(written(seed, bytes)));
        }
    }

    void midiNamesComeInLegacyEncodings() {
        for (const auto& [bytes, name] : {std::pair{"Fl\xfbte", "Flûte"},
                                          {"Flûte", "Flûte"},
                                          {"\xb8\xd6\xc7\xd9", "钢琴"},
                                          {"\x83s\x83\x41\x83m", "ピアノ"},
                                          {"\xc0\xeb\xfc\xf2", "Альт"}}) {
            const midi::File file{.tracks = {{midi::Event::meta(0, midi::Meta::TrackName, bytes),
                                              {0, midi::Status::NoteOn, 0, 60, 100}}}};
            QCOMPARE(midi::toPiece(file).clip.parts.at(0).name, name);
        }
    }

    void anEmptyFileOfDataIsRefused_data() {
        addSeeds(QRegularExpression(R"(^(?!found).*\.(?!ggdl|mdl|score))"));
    }
    void anEmptyFileOfDataIsRefused() {
        QFETCH(QFileInfo, seed);
        Project project;
        Problems warnings;
        QVERIFY_THROWS_EXCEPTION(Fault, importFile(project, written(seed, ""), warnings));
        QVERIFY(project.assets.empty());
    }

    void everyWayOfSavingTextReadsAlike_data() {
        addSeeds(QRegularExpression(R"(^(?!found).*(?<!\.mid|\.mxl)$)"));
    }
    void everyWayOfSavingTextReadsAlike() {
        QFETCH(QFileInfo, seed);
        const QString text = QString::fromStdString(readFile(seed.filesystemFilePath()));
        const auto opened = [&](const QByteArray& bytes) {
            const std::filesystem::path path = written(seed, bytes.toStdString());
            Problems warnings;
            return QString::fromStdString(writeProject(openFiles({&path, 1}, warnings), "/"));
        };
        const QString plain = opened(text.toUtf8());
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1})
            for (const char* lineEnd : {"\n", "\r\n", "\r"})
                QCOMPARE(opened(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(
                             QString(text).replace('\n', lineEnd))),
                         plain);
    }
};

TALEA_SUITE(AnyFileTest)

} // namespace talea

#include "any_file_test.moc"
