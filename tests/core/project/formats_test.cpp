#include "core/perform/migration.h"
#include "core/source/files.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea {

/// The mixer in project files of each format.
class FormatsTest : public QObject {
    Q_OBJECT

    static std::filesystem::path keptPath() {
        return test::sourcePath("tests/core/project/format-2.talea").toStdString();
    }

    static ArrangementAsset migrated(const std::string& arrangement) {
        const std::string text =
            "format = 1\nclip = [{ name = 'c', beats = 1 }]\nscore = [{ name = 's', text = '' }]\n"
            "[[arrangement]]\nname = 'piece'\n" +
            arrangement;
        return *finishMigration(readProject({{}, "p.talea", text}, {})).arrangement()->as<ArrangementAsset>();
    }

private slots:
    void theKeptMixerMeansWhatItSaysAndIsSavedAsItWas() {
        const Project project = loadProject(keptPath());
        QCOMPARE(QString::fromStdString(writeProject(project, {})),
                 QString::fromStdString(readFile(keptPath())));
        const ArrangementAsset& piece = *project.arrangement()->as<ArrangementAsset>();
        const ArrangedTrack& bass = piece.tracks[2];
        QVERIFY(bass.inserts[0].key == piece.tracks[1].id && bass.inserts[1].key == piece.tracks[0].id);
        QVERIFY(bass.output == piece.buses[1].id && bass.sends[0].bus == piece.buses[0].id);
        QVERIFY(bass.lanes[2].target.insert == bass.inserts[1].id &&
                bass.lanes[1].target.bus == piece.buses[0].id);
        QCOMPARE(bass.valueOf(bass.bindings[1].target), 8);
        // The first two tracks are not heard, but play as keys.
        QCOMPARE(test::summaryOf(test::notesOf(test::compiled(project))),
                 "0+0.5 48, 0+0.5 48 v2, 0.5+0.5 55, 0.5+0.5 55 v2, 1+0.5 48 v3 Bass, 1.5+0.5 55 v3 Bass");
    }

    void aCopyOfAnArrangementKeepsItsRouting() {
        Project project = loadProject(keptPath());
        const AssetId copy = project.add("copy", project.arrangement()->content);
        const auto mixerOf = [&](qsizetype number) {
            return QString::fromStdString(writeProject(project, {}))
                .split("[[arrangement]]")
                .at(number)
                .section("level", 1)
                .trimmed();
        };
        QCOMPARE(mixerOf(2), mixerOf(1));
        QVERIFY(spanOf(project.content<ArrangementAsset>(copy)->tracks[2].output).asset == copy);
    }

    void theRoomOfFormat1BecomesABus() {
        const ArrangementAsset piece =
            migrated("room = 0.9\ntracks = [{ name = 'Reverb', send = 0.1 }, { name = 'dry' }]");
        QCOMPARE(piece.buses.size(), 1);
        QCOMPARE(piece.buses[0].name, "Reverb 2");
        const mix::Insert& room = piece.buses[0].inserts.at(0);
        QVERIFY(room.patch == "Room" && room.isBuiltIn);
        QCOMPARE(toText(room.settings), "_size: 0.9, _mix: 1");
        QCOMPARE(piece.tracks[0].sends, (std::vector<mix::Send>{{piece.buses[0].id, -20}}));
        QVERIFY(piece.tracks[1].sends.empty());
        QVERIFY(migrated("tracks = [{ name = 'dry' }]").buses.empty());
    }

    void aLaneOfFormat1BecomesOneForEachPatchThatItDrove_data() {
        QTest::addColumn<QString>("track");
        QTest::addColumn<QString>("owners");
        const QString notes = "clips = [{ clip = 'c', start = 0, beats = 1 }], ";
        QTest::newRow("all that have it")
            << notes + "instrument = 'Pad', inserts = ['Sweep', 'Room', 'Drive']"
            << "0 1 3";
        QTest::newRow("an insert alone") << notes + "instrument = 'Bell', inserts = ['Room', 'Sweep']"
                                         << "2";
        QTest::newRow("a score may choose a patch")
            << "clips = [{ score = 's', start = 0, beats = 1 }], inserts = ['Sweep']"
            << "0 1";
        QTest::newRow("nothing has it") << notes + "inserts = ['Room']"
                                        << "0";
        QTest::newRow("a patch that is missing may") << notes + "inserts = ['Lost']"
                                                     << "1";
    }

    void aLaneOfFormat1BecomesOneForEachPatchThatItDrove() {
        QFETCH(QString, track);
        QFETCH(QString, owners);
        const ArrangementAsset piece = migrated("tracks = [{ " + track.toStdString() +
                                                ", lanes = [{ target = 'attribute', attribute = '_cutoff', "
                                                "points = [{ beat = 1, value = 9 }] }] }]");
        QStringList found;
        for (const Lane& lane : piece.tracks[0].lanes) {
            const mix::Insert* insert = piece.tracks[0].find(lane.target.insert);
            found << QString::number(insert ? insert - piece.tracks[0].inserts.data() + 1 : 0);
            QCOMPARE(lane.points, (std::vector<LanePoint>{{1, 9}}));
        }
        QCOMPARE(found.join(' '), owners);
    }

    void whatCannotBeKeptIsRefusedAtItsLine_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("cause");
        QTest::newRow("two buses of a name") << "buses = [{ name = 'a' }, { name = 'a' }]"
                                             << "Another bus is named 'a'";
        QTest::newRow("a bus with no name") << "buses = [{ level = 1 }]"
                                            << "A name cannot be empty";
        QTest::newRow("two sends to a bus") << "tracks = [{ sends = [{ bus = 'a' }, { bus = 'a' }] }]"
                                            << "one send to each bus";
        QTest::newRow("a lane of no insert") << "lanes = [{ target = 'bypass', insert = 1 }]"
                                             << "no insert 1";
        QTest::newRow("a lane of no send") << "tracks = [{ lanes = [{ target = 'send', bus = 'a' }] }]"
                                           << "no send to that bus";
        QTest::newRow("a logarithm of 0") << "lanes = [{ scale = 'log' }]"
                                          << "'low' must lie above 0";
        QTest::newRow("a number for an insert") << "inserts = [3]"
                                                << "Each item of 'inserts'";
    }

    void whatCannotBeKeptIsRefusedAtItsLine() {
        QFETCH(QString, keys);
        QFETCH(QString, cause);
        const QString message = test::faultOf([&] {
            readProject({{}, "p.talea", "format = 2\n[[arrangement]]\nname = 'p'\n" + keys.toStdString()},
                        {});
        });
        QVERIFY2(message.contains("line 4") && message.contains(cause), qPrintable(message));
    }
};

TALEA_SUITE(FormatsTest)

} // namespace talea

#include "formats_test.moc"
