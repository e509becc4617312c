#include "core/project/document.h"
#include "core/source/files.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <rapidcheck.h>

#include <set>

namespace talea {

class ProjectFileTest : public QObject {
    Q_OBJECT

    static Project parsed(const std::string& text) {
        return readProject({AssetId::None, "p.talea", text}, "/music");
    }
    static bool survives(const Project& project) {
        return Change::between(project, parsed(writeProject(project, "/music"))).empty();
    }

private slots:
    void theKeptProjectGivesItsNotes() {
        std::vector<Note> notes = test::notesOf(test::compiled(test::keptProject()));
        std::erase_if(notes, [](const Note& note) { return note.kind == NoteKind::Sound; });
        const std::string wanted = readFile(test::keptProjectPath().replace_extension(".notes"));
        QCOMPARE(test::summaryOf(notes).split(", "), QString::fromStdString(wanted).trimmed().split('\n'));
    }

    void everyKindOfAssetSurvivesSaving() {
        const Project project = test::keptProject();
        std::set<AssetKind> kinds;
        for (const AssetPtr& asset : project.assets)
            kinds.insert(asset->kind());
        QCOMPARE(kinds.size(), std::variant_size_v<AssetContent>);
        QVERIFY(survives(project));
    }

    void everyExampleSurvivesSaving() {
        const QFileInfoList examples =
            QDir(test::sourcePath("resources/examples")).entryInfoList({"*.talea"});
        QVERIFY(!examples.empty());
        for (const QFileInfo& example : examples)
            QVERIFY2(survives(loadProject(example.filePath().toStdString())), qPrintable(example.fileName()));
    }

    void anyTextSurvives() {
        const std::vector<std::string> pieces{"'",
                                              "'''",
                                              "\"",
                                              "\"\"\"",
                                              "\\",
                                              "\n",
                                              "\r",
                                              "\t",
                                              " ",
                                              "\x01",
                                              "\x7f",
                                              "#",
                                              "a",
                                              "é",
                                              "音",
                                              "[[score]]",
                                              std::string(1, '\0')};
        QVERIFY(rc::check([&] {
            std::string text;
            for (const std::string& piece :
                 *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces)))
                text += piece;
            Project project{{.title = text}};
            project.add("n" + text, ScoreAsset{text});
            RC_ASSERT(survives(project));
        }));
    }

    void anyNumberSurvives() {
        QVERIFY(rc::check([](std::uint64_t seed, std::uint16_t above, std::uint16_t below) {
            const Number beats = Number::ratio(above + 1, below + 1);
            Project project{{.seed = Seed(seed)}};
            project.add("clip", ClipAsset{.notes = {{.beat = {beats}, .beats = {beats}}}, .length = {beats}});
            project.add("curve",
                        WarpCurve{{{0, 1 + std::sqrt(above)}, {beats.toDouble(), 1, {}, 0, 1e-7 * below}}});
            RC_ASSERT(survives(project));
            RC_ASSERT(parsed(writeProject(project, {})).assets[0]->as<ClipAsset>()->length.count.isExact());
        }));
    }

    void soundFilesMoveWithTheirFolder() {
        const Project project = test::keptProject();
        const std::string text = writeProject(project, folderOf(test::keptProjectPath()));
        QCOMPARE(parsed(text).content<SoundFileAsset>(test::idOf(project, "rain"))->path.string(),
                 "/music/sounds/rain on glass.wav");
    }

    void readsFilesAsEditorsSaveThem() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("Stück 一.TALEA").toStdString();
        const QString text =
            "format = 1\r\ntitle = \"Stück\"\r\n[[score]]\r\nname = \"a\"\r\ntext = '''\r\nx\r\n'''\r\n";
        const QByteArray wide = QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
        for (const QByteArray& bytes :
             {text.toUtf8(), QByteArray("\xEF\xBB\xBF" + text.toUtf8()), text.toLatin1(), wide}) {
            writeFile(path, bytes.toStdString());
            const Project project = loadProject(path);
            QCOMPARE(project.title, "Stück");
            QCOMPARE(*project.assets.at(0)->text(), "x\n");
        }
    }

    void refusesWithPlaceAndCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const QString head = "format = 1\n";
        const QString warp = head + "[[warp]]\nname = 'w'\n";
        QTest::newRow("newer") << "format = 3\nholograms = true"
                               << "line 1, column 10"
                               << "format 3, from a newer version";
        QTest::newRow("empty") << ""
                               << "line 1, column 1"
                               << "not a Talea project";
        QTest::newRow("cut short") << head + "[[score]]\nname = 'a'\ntext = '''\nnote"
                                   << "line 5"
                                   << "damaged";
        QTest::newRow("unknown setting") << head + "titel = 'a'"
                                         << "line 2, column 1"
                                         << "Did you mean 'title'";
        QTest::newRow("unknown kind") << head + "[[video]]\nname = 'a'"
                                      << "line 2"
                                      << "'video'";
        QTest::newRow("unknown in an asset") << warp + "colour = 1"
                                             << "line 4, column 1"
                                             << "'colour'";
        QTest::newRow("unknown in a row") << warp + "points = [{ beat = 0, speed = 1, z = 1 }]"
                                          << "line 4, column 34"
                                          << "'z'";
        QTest::newRow("no tempo") << head + "tempo = 0"
                                  << "line 2, column 9"
                                  << "'tempo'";
        QTest::newRow("falling warp") << warp + "points = [{ beat = 0, speed = -1 }]"
                                      << "line 4, column 31"
                                      << "'speed'";
        QTest::newRow("not a number") << warp + "points = [{ beat = 0, speed = nan }]"
                                      << "line 4, column 31"
                                      << "'speed'";
        QTest::newRow("out of order") << warp + "points = [{ beat = 2, speed = 1 },\n{ beat = 1, speed = 1 }]"
                                      << "line 5, column 10"
                                      << "in order";
        QTest::newRow("lost reference") << head + "master_warp = 'w'"
                                        << "line 2, column 15"
                                        << "no warp named 'w'";
        QTest::newRow("one name twice") << warp + "[[warp]]\nname = 'w'"
                                        << "line 5, column 8"
                                        << "Another warp";
        QTest::newRow("sustain on no point") << head + "[[shape]]\nname = 's'\nsustain = 0"
                                             << "line 4, column 11"
                                             << "'sustain'";
    }

    void refusesWithPlaceAndCause() {
        QFETCH(QString, text);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const QString message = test::faultOf([&] { parsed(text.toStdString()); });
        QVERIFY2(message.contains("p.talea, " + place) && message.contains(cause), qPrintable(message));
    }

    void theManualNamesEveryKeyAndItsSampleLoads() {
        const auto read = [](const char* path) {
            return QString::fromStdString(readFile(test::sourcePath(path).toStdString()));
        };
        const QString manual = read("docs/project-file.md");
        const QRegularExpression key(R"re((?:fields|row|item)\.(?!refuse)\w+\("(\w+)")re");
        int count = 0;
        QString code;
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(test::sourcePath("core/project").toStdString()))
            if (entry.is_regular_file())
                code += QString::fromStdString(readFile(entry.path()));
        for (const QRegularExpressionMatch& match : key.globalMatch(code)) {
            QVERIFY2(manual.contains('`' + match.captured(1) + '`'), qPrintable(match.captured(1)));
            ++count;
        }
        QVERIFY(count > 50);
        const Project sample = parsed(manual.section("```toml\n", 1).section("```", 0, 0).toStdString());
        QCOMPARE(test::notesOf(test::compiled(sample)).size(), 3);
    }
};

TALEA_SUITE(ProjectFileTest)

} // namespace talea

#include "project_file_test.moc"
