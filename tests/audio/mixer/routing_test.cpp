#include "tests/audio/mixer/desks.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace talea::audio {
namespace {

const std::string lowTone = "with(Sine, note(A3, 4))";
const std::string highTone = "with(Sine, note(A4, 4))";

using DeskEdit = std::function<void(ArrangementAsset&)>;

void editDesk(Bench& bench, const DeskEdit& edit) {
    ArrangementAsset piece = *bench.project.arrangement()->as<ArrangementAsset>();
    edit(piece);
    bench.project.setContent(bench.project.arrangement()->id, piece);
    // As the window does: the values at once, and the program when it is ready.
    for (const auto& [address, value] : mixValuesOf(bench.project))
        bench.playback.setMix(address, value);
    bench.compile();
}

/// The levels of the two tones, in hundredths.
QString levelsOf(const test::Sound& sound) {
    const test::Sound steady = sound.between(1, 3);
    return QString("%1 %2")
        .arg(std::round(1e4 * steady.levelAt(220)) / 100)
        .arg(std::round(1e4 * steady.levelAt(440)) / 100);
}

} // namespace

/// Buses, sends, keys, settings and lanes.
class RoutingTest : public QObject {
    Q_OBJECT

private slots:
    void muteAndSoloWorkThroughBuses_data() {
        QTest::addColumn<QString>("switched");
        QTest::addColumn<QString>("levels");
        // a goes through the group, which halves it. b goes straight out. Each sends a tenth to fx.
        QTest::newRow("none") << ""
                              << "6 11";
        QTest::newRow("solo a track in a group") << "a solo"
                                                 << "6 0";
        QTest::newRow("solo the other") << "b solo"
                                        << "0 11";
        QTest::newRow("solo the group") << "group solo"
                                        << "6 0";
        QTest::newRow("solo the return") << "fx solo"
                                         << "1 1";
        QTest::newRow("mute the group") << "group mute"
                                        << "1 11";
        QTest::newRow("mute a track, with its send") << "b mute"
                                                     << "6 0";
    }

    void muteAndSoloWorkThroughBuses() {
        QFETCH(QString, switched);
        QFETCH(QString, levels);
        const auto flag = [&](const QString& name) {
            return std::string(switched == name + " solo"   ? "soloed = true, "
                               : switched == name + " mute" ? "muted = true, "
                                                            : "");
        };
        const Project project =
            deskOf({{lowTone, flag("a") + "bus = 'group', sends = [{ bus = 'fx', level = -20 }]"},
                    {highTone, flag("b") + "sends = [{ bus = 'fx', level = -20, pre = true }]"}},
                   "buses = [{ " + flag("fx") + "name = 'fx' }, { " + flag("group") +
                       "name = 'group', inserts = ['Gain'] }]");
        QCOMPARE(levelsOf(exported(project)), levels);
        QCOMPARE(levelsOf(exported(project, "transpose(0, main)")), levels);
    }

    void aSendIsBeforeOrAfterTheFader() {
        const std::string send = "level = -20, sends = [{ bus = 'fx'";
        QCOMPARE(levelsOf(exported(deskOf({{lowTone, send + " }]"}, {highTone, send + ", pre = true }]"}},
                                          "buses = [{ name = 'fx' }]"))),
                 "2 11");
    }

    void aSoloedTrackIsStillDucked() {
        const std::string duck = inserted("Compressor", "threshold: -40, ratio: 10, knee: 0", "key = 'b'");
        const test::Sound sound =
            exported(deskOf({{lowTone, "soloed = true, " + duck}, {highTone}})).between(1, 3);
        TALEA_COMPARE_NEAR(decibelsOf(sound.levelAt(220)), -38, 0.2);
        QVERIFY(sound.levelAt(440) < 1e-6);
    }

    void latencyIsMadeUpOnEveryWay() {
        const std::string click = "sound(env(0, 0.001, 0) * 0.1, 0.01) @ 0.5";
        const auto desk = [&](const std::string& limiter) {
            return deskOf({{click, "bus = 'group', sends = [{ bus = 'fx', pre = true }]" + limiter},
                           {click, "sends = [{ bus = 'fx' }]"}},
                          "buses = [{ name = 'group'" + limiter + " }, { name = 'fx' }]");
        };
        const test::Sound plain = exported(desk(""));
        TALEA_COMPARE_NEAR(plain.peak(), 0.4, 1e-6);
        QVERIFY(differenceOf(exported(desk(", inserts = ['Limiter']")), plain) < 1e-7);
    }

    void eachTrackHasItsOwnSettingsAndANoteItsOwn() {
        const std::string own = "instrument = 'Sine', settings = [{ name = 'level', value = 0.3 }]";
        QCOMPARE(levelsOf(exported(deskOf({{"note(A3, 4)", own}, {"note(A4, 4)", "instrument = 'Sine'"}}))),
                 "30 10");
        QCOMPARE(levelsOf(exported(deskOf({{"[ note(A3, 4) ; note(A4, 4, level: 0.05) ]", own}}))), "30 5");
        QCOMPARE(
            levelsOf(exported(deskOf({{"note(A3, 4)", own},
                                      {"[ note(A4, 4) ; set(Sine, _level, 0.2) ]", "instrument = 'Sine'"}}))),
            "30 20");
    }

    void aTurnedSettingReachesSoundingAndLaterNotes() {
        Bench bench(deskOf({{"[ note(A3, 2) | note(A3, 2) ]", "instrument = 'Sine'"},
                            {"note(A4, 4)", "instrument = 'Sine'"}}));
        bench.playback.play({}, {});
        bench.runTo(1);
        const mix::StripId track = bench.project.arrangement()->as<ArrangementAsset>()->tracks[0].id;
        bench.playback.setMix(
            {.strip = track, .parameter = mix::Address::Parameter::Setting, .attribute = Symbol("_level")},
            0.3);
        bench.runTo(3.5);
        TALEA_COMPARE_NEAR(bench.between(1.2, 1.9).levelAt(220), 0.3, 1e-3);
        TALEA_COMPARE_NEAR(bench.between(2.2, 3.2).levelAt(220), 0.3, 1e-3);
        TALEA_COMPARE_NEAR(bench.between(1.2, 3.2).levelAt(440), 0.1, 1e-3);
    }

    void lanesDriveSendsBypassesBusesAndTheMaster_data() {
        QTest::addColumn<QString>("track");
        QTest::addColumn<QString>("rest");
        QTest::addColumn<QList<double>>("gains");
        QTest::newRow("send") << "level = -60, sends = [{ bus = 'fx', pre = true, level = -3 }], lanes = [{ "
                                 "target = 'send', bus = 'fx', "
                                 "points = [{ beat = 1, value = 0 }, { beat = 3, value = -40 }] }]"
                              << "buses = [{ name = 'fx' }]" << QList<double>{1, 0.1, 0.01};
        QTest::newRow("bypass")
            << "inserts = [{ patch = 'Gain', bypassed = true }, 'Limiter'], lanes = [{ target = 'bypass', "
               "insert = 1, "
               "points = [{ beat = 0, value = 0 }, { beat = 1.5, value = 1 }, { beat = 3, value = 0 }] }, "
               "{ target = 'bypass', insert = 2, points = [{ beat = 0, value = 0 }, { beat = 1, value = 1 }] "
               "}]"
            << "" << QList<double>{0.5, 1, 0.5};
        QTest::newRow("bent, on a bus") << "bus = 'fx'"
                                        << "buses = [{ name = 'fx', lanes = [{ points = [{ beat = 1, value = "
                                           "0, bend = 0.6 }, { beat = 3, value = 1 }] }] }]"
                                        << QList<double>{0, 0.8, 1};
        QTest::newRow("logarithmic, on the master")
            << ""
            << "inserts = ['Gain']\nlanes = [{ target = 'attribute', attribute = 'level', insert = 1, scale "
               "= 'log', low = 0.01, "
               "points = [{ beat = 1, value = 0.01 }, { beat = 3, value = 1 }] }]"
            << QList<double>{0.01, 0.1, 1};
    }

    void lanesDriveSendsBypassesBusesAndTheMaster() {
        QFETCH(QString, track);
        QFETCH(QString, rest);
        QFETCH(QList<double>, gains);
        const Project project =
            deskOf({{"sound(0.5 * pwl(0, 0, 0.2, 1, 4, 1), 4)", track.toStdString()}}, rest.toStdString());
        for (const char* expression : {"", "transpose(0, main)"}) {
            const test::Sound sound = exported(project, expression);
            for (qsizetype i = 0; i < gains.size(); ++i) {
                const double time = 0.5 + 1.5 * static_cast<double>(i);
                TALEA_COMPARE_NEAR(sound.between(time, time + 1e-4).peak() / 0.5, gains[i],
                                   0.03 * gains[i] + 1e-6);
            }
            QVERIFY(sound.between(0.3, 3.9).steepest() < 0.002);
        }
    }

    void aLoopLapsOnTimeWhileALaneSteersItsTails() {
        Bench bench(test::projectOf(
            "define main is automate(_level, pwl(0, 0.1, 9, 0.3), with(Tone, note(A4, 0.5)));"));
        bench.playback.setLooping(Looping::On);
        bench.playback.play({}, {});
        bench.runTo(1.5);
        QVERIFY(bench.between(1.1, 1.4).rms() > 0.05);
    }

    void noChangeOfRoutingClicks_data() {
        QTest::addColumn<int>("index");
        for (std::size_t index = 0; index < edits().size(); ++index)
            QTest::newRow(edits()[index].first) << static_cast<int>(index);
    }

    void noChangeOfRoutingClicks() {
        QFETCH(int, index);
        Bench bench(deskOf(
            {{"with(Sine, note(A2, 60))",
              "bus = 'late', sends = [{ bus = 'fx', level = -6 }], level = -3, inserts = ['Drive', 'Gain']"},
             {"with(Sine, note(E2, 60))"}},
            "buses = [{ name = 'fx', inserts = ['Gain'] }, { name = 'late', bus = 'fx' }, { name = 'spare' "
            "}]"));
        const ArrangementAsset original = *bench.project.arrangement()->as<ArrangementAsset>();
        bench.playback.play({}, {});
        // The times are not whole cycles, so that each change meets the wave at another point.
        bench.runTo(0.5023);
        editDesk(bench, edits()[index].second);
        bench.runTo(1.0041);
        editDesk(bench, [&](ArrangementAsset& piece) { piece = original; });
        bench.runTo(1.5);
        const double calm = std::max(bench.between(0.2, 0.5).steepest(), bench.between(0.8, 1).steepest());
        QVERIFY2(bench.between(0.5, 1.5).steepest() < 1.3 * calm,
                 qPrintable(QString("%1 against %2").arg(bench.between(0.5, 1.5).steepest()).arg(calm)));
        TALEA_COMPARE_NEAR(bench.between(1.2, 1.5).levelAt(110), bench.between(0.2, 0.5).levelAt(110), 1e-3);
        QCOMPARE(bench.forbiddenCalls, 0);
    }

    void eachFaultOfAMixNamesItsStrip_data() {
        QTest::addColumn<QString>("track");
        QTest::addColumn<QString>("buses");
        QTest::addColumn<QString>("said");
        QTest::newRow("circle")
            << "bus = 'north'"
            << "{ name = 'north', bus = 'south' }, { name = 'south', sends = [{ bus = 'north' }] }"
            << "bus north: The sound would go round in a circle: north → south → north.";
        QTest::newRow("bus into itself") << "bus = 'north'"
                                         << "{ name = 'north', bus = 'north' }"
                                         << "bus north: The sound would go round in a circle: north → north.";
        QTest::newRow("circle through a key")
            << "bus = 'north', inserts = [{ patch = 'Gate', key = 'north' }]"
            << "{ name = 'north' }"
            << "track a: The sound would go round in a circle: a → north → a.";
        QTest::newRow("no bus") << "bus = 'nort'"
                                << "{ name = 'north' }"
                                << "track a: There is no bus named 'nort'. Did you mean 'north'?";
        QTest::newRow("no bus to send to") << "sends = [{ bus = 'echo' }]"
                                           << ""
                                           << "track a: There is no bus named 'echo'.";
        QTest::newRow("no key") << "bus = 'north'"
                                << "{ name = 'north', inserts = [{ patch = 'Gate', key = 'kick' }] }"
                                << "bus north: There is no track or bus named 'kick' to be the key.";
        QTest::newRow("no side input") << "inserts = [{ patch = 'Gain', key = 'north' }]"
                                       << "{ name = 'north' }"
                                       << "track a: Gain has no side input, so it takes no key.";
        QTest::newRow("insert's setting")
            << QString::fromStdString(inserted("Gate", "treshold: -9")) << ""
            << "track a: Gate has no setting named 'treshold'. Did you mean 'threshold'?";
        QTest::newRow("instrument's setting")
            << "instrument = 'Sine', settings = [{ name = 'drive', value = 1 }]"
            << ""
            << "track a: Sine has no setting named 'drive'.";
    }

    void eachFaultOfAMixNamesItsStrip() {
        QFETCH(QString, track);
        QFETCH(QString, buses);
        QFETCH(QString, said);
        const Project project =
            deskOf({{lowTone, track.toStdString()}}, "buses = [" + buses.toStdString() + "]");
        Bench bench(project);
        QCOMPARE(bench.program->problems().size(), 1);
        const Problem& problem = bench.program->problems().front();
        QCOMPARE(QString::fromStdString(placeWithin(project, problem.span) + ": " + problem.message), said);
        QVERIFY(test::faultOf([&] { exported(project); }).contains(said.section(": ", 1)));
        // The rest plays on, and saving loses nothing.
        bench.playback.play({}, {});
        bench.runTo(0.5);
        QVERIFY(bench.between(0.2, 0.5).levelAt(220) > 0.04);
        QVERIFY(*readProject({{}, {}, writeProject(project, {})}, {}).arrangement() ==
                *project.arrangement());
    }

    void anInsertShowsItsSoundAndItsReduction() {
        Bench bench(deskOf({{lowTone, inserted("Compressor", "threshold: -40, ratio: 2, knee: 0")}}));
        const patch::Blueprint drawn = bench.program->inspect("Compressor");
        bench.engine.probe(drawn.plan, drawn.plan->left);
        bench.playback.play({}, {});
        bench.runTo(1);
        QCOMPARE(bench.status.inserts.size(), 1);
        InsertMonitor& monitor = *bench.status.inserts.begin()->second;
        TALEA_COMPARE_NEAR(monitor.takeReduction(), 10, 0.1);
        TALEA_COMPARE_NEAR(decibelsOf(test::Sound{monitor.samples()}.peak()), -30, 0.1);
        TALEA_COMPARE_NEAR(decibelsOf(test::Sound{bench.engine.readProbe(4096)}.peak()), -30, 0.1);
    }

private:
    static const std::vector<std::pair<const char*, DeskEdit>>& edits() {
        using Piece = ArrangementAsset;
        static const std::vector<std::pair<const char*, DeskEdit>> all{
            {"to another bus", [](Piece& piece) { piece.tracks[0].output = piece.buses[2].id; }},
            {"a bus to the master", [](Piece& piece) { piece.buses[1].output = {}; }},
            {"a new send", [](Piece& piece) { piece.tracks[1].sends.push_back({piece.buses[0].id}); }},
            {"a send before the fader", [](Piece& piece) { piece.tracks[0].sends[0].isPreFader = true; }},
            {"a send's lane",
             [](Piece& piece) {
                 piece.tracks[0].lanes.push_back(
                     {{.kind = mix::Target::Kind::Send, .bus = piece.buses[0].id}, -60, 0, {{0, -30}}});
             }},
            {"a bus deleted", [](Piece& piece) { piece.removeStrip(2); }},
            {"a bus muted", [](Piece& piece) { piece.buses[0].muted = true; }},
            {"a solo", [](Piece& piece) { piece.tracks[1].soloed = true; }},
            {"inserts swapped",
             [](Piece& piece) { std::swap(piece.tracks[0].inserts[0], piece.tracks[0].inserts[1]); }},
            {"a bypass", [](Piece& piece) { piece.tracks[0].inserts[0].bypassed = true; }},
            {"a bypass's lane",
             [](Piece& piece) {
                 piece.tracks[0].lanes.push_back(
                     {{.kind = mix::Target::Kind::Bypass, .insert = piece.tracks[0].inserts[1].id},
                      0,
                      1,
                      {{0, 1}}});
             }},
            {"latency on one track", [](Piece& piece) { piece.tracks[1].inserts.push_back({"Limiter"}); }},
            {"latency on the master", [](Piece& piece) { piece.master.inserts.push_back({"Limiter"}); }},
            {"a keyed insert",
             [](Piece& piece) {
                 piece.tracks[0].inserts.push_back({.patch = "Gate", .key = piece.tracks[1].id});
             }},
        };
        return all;
    }
};

TALEA_SUITE(RoutingTest)

} // namespace talea::audio

#include "routing_test.moc"
