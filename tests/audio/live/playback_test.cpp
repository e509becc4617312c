#include "audio/live/playback.h"

#include "audio/files/render_piece.h"
#include "tests/audio/live/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea::audio {

class PlaybackTest : public QObject {
    Q_OBJECT

private slots:
    void liveAndExportGiveTheSameNotes() {
        Bench bench("define main is with(Tick, repeat i from 1 to 12 in note(floor(random(40, 80)), "
                    "choose(1/8, 1/4)));\n"
                    "define keydown(k) is with(Tick, do forever(note(k + floor(random(0, 9)), 1/10) @ 1/16) "
                    "until keyup(k));");
        bench.playback.setRecording(Recording::On);
        bench.playback.play({}, {});
        bench.runTo(0.3);
        bench.playback.input({Input::Kind::KeyDown, 90, 100});
        bench.runTo(1.1);
        bench.playback.input({Input::Kind::KeyUp, 90});
        bench.runTo(3);
        bench.playback.stop();
        bench.runTo(3.1);
        QVERIFY(bench.news.recording && bench.news.recording->size() == 2);

        std::vector<float> exported;
        const PerformOptions replay{.input = *bench.news.recording};
        PieceEnd end(bench.program, replay, Seconds{3});
        renderPiece(bench.program, replay, end, {}, [&](Outlets outlets) {
            exported.insert(exported.end(), outlets.front().begin(), outlets.front().end());
        });
        QVERIFY(bench.ticks().count(',') > 14);
        QCOMPARE(bench.ticks(), Bench::ticksIn(test::channelOf(exported, 0, rate), 0));
    }

    void aKeySoundsInTheNextBlock_data() {
        QTest::addColumn<QString>("score");
        QTest::newRow("instrument") << "define main is rest(9);";
        QTest::newRow("handler") << "define keydown(k) is with(Tick, note(k, 1));";
    }

    void aKeySoundsInTheNextBlock() {
        QFETCH(QString, score);
        Bench bench(score.toStdString());
        bench.playback.setKeyboardInstrument(Symbol("Tick"));
        bench.playback.play({}, {});
        // At many times, since some round up and some down when they are made exact.
        for (int press = 1; press <= 100; ++press) {
            bench.runTo(press * 0.037);
            bench.playback.input({Input::Kind::KeyDown, 70, 100});
            bench.renderBlock();
            const std::vector<float>& samples = bench.heard.samples;
            QCOMPARE(Bench::ticksIn({{samples.end() - block, samples.end()}}, 0), "0 70");
            bench.playback.input({Input::Kind::KeyUp, 70});
        }
    }

    void aPieceEndsByItself() {
        Bench bench("define main is with(Tick, [ note(60, 1/2) | note(62, 1/2) ]);");
        bench.playback.play({}, {});
        bench.runTo(0.75);
        QVERIFY(bench.status.playing && bench.status.sounding.size() == 1);
        TALEA_COMPARE_NEAR(bench.status.position.count, 0.75, 0.01);
        bench.runTo(1.2);
        QVERIFY(!bench.status.playing && bench.playback.isIdle());
        QCOMPARE(bench.ticks(), "0 60, 0.5 62");
    }

    void anEditedScoreTakesOverOnTheNextBar() {
        Bench bench("define main is with(Tick, forever(note(60, 1)));");
        bench.playback.play({}, {});
        bench.runTo(1.5);
        bench.edit("define main is with(Tick, forever(note(70, ");
        bench.runTo(2.5);
        bench.edit("define main is with(Tick, forever(note(70, 1)));");
        bench.runTo(5.5);
        QCOMPARE(bench.ticks(), "0 60, 1 60, 2 60, 3 60, 4 70, 5 70");
    }

    void aPaintedStepSoundsOnThisPass() {
        Bench bench("");
        Grid grid{
            {{.instrument = "Tick", .steps = pattern::parseSteps("X..."), .step = {Number::ratio(1, 2)}}}};
        const AssetId id = bench.project.add("beat", grid);
        bench.compile();
        bench.playback.setLooping(Looping::On);
        bench.playback.play({id}, {});
        bench.runTo(0.7);
        grid.rows[0].steps = pattern::parseSteps("XX.X");
        bench.project.setContent(id, grid);
        bench.compile();
        bench.runTo(4.2);
        QCOMPARE(bench.ticks(), "0 60, 1.5 60, 2 60, 2.5 60, 3.5 60, 4 60");
    }

    void swappedLoopsKeepEveryHitOnItsSample() {
        Bench bench("");
        bench.playback.run(R"(loop(240, MakeTrack("Tick", steps("X.X."))))");
        bench.runTo(1.2);
        bench.playback.run(R"(loop(480, MakeTrack("Tick", steps("XX.."))))");
        bench.playback.run("loop(480, nonsense)");
        bench.runTo(2.3);
        bench.playback.run("applyToMusic(reverse)");
        bench.runTo(3.1);
        QCOMPARE(bench.news.problems.size(), 1U);
        QCOMPARE(pattern::toText(*bench.status.loop), "Tick OOXX");
        bench.playback.run("stop()");
        bench.runTo(4);
        QCOMPARE(bench.ticks(), "0 60, 0.5 60, 1 60, 1.5 60, 2 60, 2.125 60, 2.75 60, 2.875 60");
        QVERIFY(!bench.status.playing);
    }

    void bendingTimeLosesAndDoublesNoNote() {
        Bench bench(
            R"(define main is with(Tick, warp("rubato", repeat i from 0 to 29 in note(50 + i, 1/8)));)");
        const AssetId id = bench.project.add("rubato", WarpCurve{{{0, 1}}});
        bench.compile();
        bench.playback.play({}, {});
        for (int i = 1; i < 40; ++i) {
            bench.runTo(i * 0.09);
            bench.project.setContent(id, WarpCurve{{{0, i % 2 == 0 ? 0.6 : 1.7}}});
            bench.compile();
        }
        bench.runTo(8);
        QStringList pitches;
        QStringList wanted;
        for (const QString& tick : bench.ticks().split(", "))
            pitches << tick.section(' ', 1);
        for (int i = 0; i < 30; ++i)
            wanted << QString::number(50 + i);
        QCOMPARE(pitches.join(' '), wanted.join(' '));
    }

    void aTempoChangeKeepsTheBeat() {
        Bench bench("define main is with(Tick, repeat i from 0 to 3 in note(60 + i, 1));");
        bench.playback.play({}, {});
        bench.runTo(1.4);
        bench.project.tempo = 120;
        bench.compile();
        bench.runTo(3);
        QCOMPARE(bench.ticks().count(','), 3);
        TALEA_COMPARE_NEAR(bench.ticks().section(", ", 2, 2).section(' ', 0, 0).toDouble(), 1.72, 0.02);
    }

    void anUnchangedVoicePlaysOnThroughAnEdit() {
        const auto render = [](bool edits) {
            Bench bench("define main is reverb(with(Tone, note(69, 2)));");
            bench.playback.play({}, {});
            bench.runTo(0.5);
            if (edits)
                bench.edit(patches + "# a remark\n", 1);
            bench.runTo(2.5);
            return bench.heard.samples;
        };
        QVERIFY(render(true) == render(false));
    }

    void anEditedPatchCrossfadesUnderAHeldKey() {
        Bench bench("");
        bench.playback.setKeyboardInstrument(Symbol("Tone"));
        bench.playback.input({Input::Kind::KeyDown, 57, 100});
        bench.runTo(0.5);
        bench.edit("class Tone(Instr):\n    def patch(hz):\n        osc(hz * 1.5) * 0.25\n", 1);
        bench.runTo(1);
        bench.playback.input({Input::Kind::KeyUp, 57});
        bench.runTo(1.2);
        TALEA_COMPARE_NEAR(bench.between(0.1, 0.4).strongestHz(), 220, 1);
        TALEA_COMPARE_NEAR(bench.between(0.6, 0.9).strongestHz(), 330, 1);
        QVERIFY(bench.between(0.1, 0.9).steepest() < 0.013);
        QCOMPARE(bench.between(1.1, 1.2).peak(), 0.0);
    }

    void anAttributeHoldsUntilItsPatchIsEdited() {
        Bench bench("define main is with(Tone, forever(note(69, 1)));");
        bench.playback.play({}, {});
        bench.runTo(0.2);
        bench.playback.setAttribute(Symbol("Tone"), Symbol("_level"), 0.5);
        bench.runTo(1.5);
        bench.edit(patches + "\n", 1);
        bench.runTo(2);
        TALEA_COMPARE_NEAR(bench.between(0.4, 0.9).levelAt(440), 0.5, 0.01);
        TALEA_COMPARE_NEAR(bench.between(1.1, 1.4).levelAt(440), 0.5, 0.01);
        TALEA_COMPARE_NEAR(bench.between(1.7, 1.95).levelAt(440), 0.25, 0.01);
    }

    void aSeekPicksUpHeldNotesAndPlaysItsBeatOnce() {
        Bench bench("define main is with(Tick, repeat i from 0 to 9 in note(60 + i, 1/4));\ndefine held is "
                    "with(Tone, [ note(57, 1) | note(69, 9) ]);");
        bench.playback.play({}, {2});
        bench.runTo(1);
        QCOMPARE(bench.ticks(), "0 68, 0.25 69");
        bench.playback.play({.expression = "held"}, {5});
        bench.runTo(2);
        TALEA_COMPARE_NEAR(bench.between(1.2, 1.9).levelAt(440), 0.25, 0.01);
        QVERIFY(bench.between(1, 1.9).levelAt(220) < 0.001);
    }

    void aRangeLoopsWithNoGap() {
        Bench bench("define main is with(Tick, repeat i from 0 to 9 in note(60 + i, 1/4));");
        bench.playback.setLooping(Looping::On);
        bench.playback.setLoop(LoopRange{{0.5}, {1}});
        bench.playback.play({}, {0.25});
        bench.runTo(1.6);
        QCOMPARE(bench.ticks(), "0 61, 0.25 62, 0.5 63, 0.75 62, 1 63, 1.25 62, 1.5 63");
    }

    void afterAStallItRejoinsTheBeat() {
        Bench bench("define main is with(Tick, repeat i from 0 to 15 in note(60 + i, 1/8));");
        bench.playback.play({}, {});
        bench.runTo(0.15);
        while (bench.heard.seconds() < 1.7)
            bench.renderBlock();
        bench.runTo(2.2);
        QCOMPARE(bench.ticks(), "0 60, 0.125 61, 1.75 74, 1.875 75");
    }

    void theMetronomeClicksOnEachBeatAndHigherOnTheBar() {
        Bench bench("define main is rest(9);");
        bench.project.tempo = 240;
        bench.compile();
        bench.playback.setMetronome(true);
        bench.playback.play({}, {});
        bench.runTo(1.2);
        for (int beat = 0; beat < 5; ++beat) {
            TALEA_COMPARE_NEAR(bench.between(beat / 4.0, beat / 4.0 + 0.03).strongestHz(),
                               beat % 4 == 0 ? 1760 : 1175, 30);
            TALEA_COMPARE_NEAR(bench.between(beat / 4.0, beat / 4.0 + 0.2).peak(), 0.29, 0.02);
        }
    }

    void everyInterruptionReleasesMidiNotesAndThePedal_data() {
        QTest::addColumn<QString>("action");
        for (const char* action : {"stop", "seek", "edit", "port"})
            QTest::newRow(action) << action;
    }

    void everyInterruptionReleasesMidiNotesAndThePedal() {
        QFETCH(QString, action);
        Bench bench("define main is [ pedalled([ note(60, 6) ; note(64, 6) ]) | rest(9) ];");
        bench.project.midiChannels[1] = 2;
        bench.compile();
        bench.playback.play({}, {});
        bench.runTo(0.5);
        QCOMPARE(bench.keysDown(), 2);
        QCOMPARE(bench.heard.peak(), 0.0);
        if (action == "stop")
            bench.playback.stop();
        else if (action == "seek")
            bench.playback.seek({7});
        else if (action == "edit")
            bench.edit("define main is rest(9);");
        else
            bench.midi.connect({});
        bench.runTo(4.2);
        QCOMPARE(bench.keysDown(), 0);
        std::erase_if(bench.sent, [](MidiMessage message) { return message.status != 0xb1; });
        QVERIFY(bench.sent.front() == (MidiMessage{0xb1, 64, 127}) &&
                bench.sent.back() == (MidiMessage{0xb1, 64, 0}));
    }
};

TALEA_SUITE(PlaybackTest)

} // namespace talea::audio

#include "playback_test.moc"
