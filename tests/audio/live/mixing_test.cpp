#include "audio/files/sound_writer.h"
#include "tests/audio/live/bench.h"
#include "tests/audio/mixer/desks.h"
#include "tests/audio/studio.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <numbers>
#include <thread>

namespace talea::audio {
namespace {

const std::string sources = R"(
    score = [{ name = "s", text = '''
define held is with(Tone, note(A4, 60));
define tick is with(Tick, note(64, 1));
class Late(Instr):
    def patch(in, _level:level = 1):
        in + delay(in, 0.5) * level
class Half(Instr):
    def patch(in, _level:level = 0.5):
        in * level
''' }]
)";
const std::string held = "clips = [{ score = 's', definition = 'held', start = 0, beats = 60 }]";
const std::string tick = "clips = [{ score = 's', definition = 'tick', start = 0.25, beats = 60 }]";

Project mixOf(const std::string& track, const std::string& assets = sources) {
    return test::projectFrom(assets + "\n[[arrangement]]\nname = 'piece'\ntracks = [{ name = 'a', " + track +
                             " }]");
}

const ArrangedTrack& trackOf(const Bench& bench) {
    return bench.project.arrangement()->as<ArrangementAsset>()->tracks.front();
}

void editTrack(Bench& bench, const std::function<void(ArrangedTrack&)>& edit) {
    ArrangementAsset piece = *bench.project.arrangement()->as<ArrangementAsset>();
    edit(piece.tracks.front());
    bench.project.setContent(bench.project.arrangement()->id, piece);
    bench.compile();
}

/// The steepest step of the held A, which any click exceeds.
const double smooth = 0.25 * 2 * std::numbers::pi * 440 / rate * 1.05;

} // namespace

/// The mixer and sound clips, live and in exports.
class MixingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// A file whose level tells the time, from 0.1 up by `slope` a second.
    std::string rampFile(double seconds, double slope, SampleRate fileRate = {}) const {
        const std::filesystem::path path = folder_.filePath("ramp.wav").toStdString();
        std::vector<float> samples(fileRate.frames({seconds}).count);
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = static_cast<float>(0.1 + slope * static_cast<double>(i) / fileRate.hz);
        SoundWriter writer(path, fileRate, BitDepth::Float32, {}, 1);
        writer.write(samples);
        writer.finish();
        writer.file().commit();
        return "sound = [{ name = 'ramp', path = '" + path.string() + "' }]";
    }

    static double at(const test::Sound& sound, double seconds) {
        const auto index = static_cast<std::size_t>(std::llround(seconds * rate));
        return index < sound.samples.size() ? sound.samples[index] : 0;
    }

private slots:
    void aSoundClipKeepsToItsEdges_data() {
        QTest::addColumn<QString>("clip");
        // Times of the piece, each with the time of the file that is heard there, or -1.
        QTest::addColumn<QList<double>>("heard");
        QTest::newRow("trimmed") << "start = 1, beats = 2, offset = 0.5"
                                 << QList<double>{0.99, -1, 1.01, 0.51, 2.99, 2.49, 3.01, -1};
        QTest::newRow("longer than its file") << "start = 0, beats = 9" << QList<double>{3.9, 3.9, 4.1, -1};
        QTest::newRow("looped") << "start = 0, beats = 3.5, loop = 1"
                                << QList<double>{0.9, 0.9, 1.1, 0.1, 3.4, 0.4, 3.6, -1};
        QTest::newRow("looped whole") << "start = 0, beats = 9, offset = 1, loop = 0"
                                      << QList<double>{2.9, 3.9, 3.1, 0.1, 8.9, 1.9, 9.1, -1};
        QTest::newRow("stretched") << "start = 0, beats = 5, stretch = 2, loop = 1"
                                   << QList<double>{1.8, 0.9, 2.2, 0.1, 5.1, -1};
        QTest::newRow("transposed") << "start = 0, beats = 5, transpose = 12, loop = 0"
                                    << QList<double>{1.9, 3.8, 2.1, 0.2, 5.1, -1};
    }

    void aSoundClipKeepsToItsEdges() {
        QFETCH(QString, clip);
        QFETCH(QList<double>, heard);
        const test::Sound sound = exported(test::compiled(
            mixOf("clips = [{ sound = 'ramp', " + clip.toStdString() + " }]", rampFile(4, 0.1))));
        for (qsizetype i = 0; i < heard.size(); i += 2)
            TALEA_COMPARE_NEAR(at(sound, heard[i]), heard[i + 1] < 0 ? 0 : 0.1 + 0.1 * heard[i + 1], 1e-3);
    }

    void aSplitSoundClipSoundsAsBeforeUnderAnyTempo() {
        const std::string assets =
            "tempo = 97\nmaster_warp = 'w'\n" + rampFile(4, 0.1) +
            "\nwarp = [{ name = 'w', points = [{ beat = 0, speed = 1 }, { beat = 4, speed = 0.6 }] }]";
        const test::Sound whole =
            exported(test::compiled(mixOf("clips = [{ sound = 'ramp', start = 0, beats = 4 }]", assets)));
        const test::Sound split =
            exported(test::compiled(mixOf("clips = [{ sound = 'ramp', start = 0, beats = 1.5 }, { sound = "
                                          "'ramp', start = 1.5, beats = 2.5, offset = 1.5 }]",
                                          assets)));
        QCOMPARE_LT(test::distance(whole.samples, split.samples), 0.003);
    }

    void aSoundThatIsNudgedOrLoopedWhilePlayingDoesNotPileUp() {
        Bench bench(mixOf("clips = [{ sound = 'ramp', start = 0, beats = 8 }]", rampFile(8, 0)));
        bench.playback.setLooping(Looping::On);
        bench.playback.setLoop({{{0.5}, {1.5}}});
        bench.playback.play({}, {});
        for (int nudge = 1; nudge <= 8; ++nudge) {
            bench.runTo(0.3 + 0.4 * nudge);
            editTrack(bench,
                      [](ArrangedTrack& track) { track.clips[0].start += Beats{Number::ratio(1, 32)}; });
        }
        TALEA_COMPARE_NEAR(bench.between(0.1, 3.4).peak(), 0.1, 0.005);
        TALEA_COMPARE_NEAR(bench.between(0.1, 3.4).rms(), 0.1, 0.001);

        Project score = test::projectFrom(rampFile(8, 0));
        const AssetId text = score.add("s", ScoreAsset{"define main is sound(sample(ramp));"});
        Bench scored(score);
        scored.playback.play({}, {});
        scored.runTo(0.5);
        scored.project.setText(text, "define main is sound(sample(ramp)) @ 0.25;");
        scored.compile();
        scored.runTo(5);
        TALEA_COMPARE_NEAR(scored.between(0.1, 5).peak(), 0.1, 0.005);
    }

    void aSoundThatIsReadyLateJoinsInOnTime() {
        Bench bench(
            mixOf("clips = [{ sound = 'ramp', start = 0, beats = 180 }]", rampFile(180, 0.004, {44100})),
            Preparing::InBackground);
        // As if nothing had told that the file would be needed.
        bench.engine.outfitter().supplies()->stock({});
        bench.playback.play({}, {});
        // The engine stands still until the piece has begun, and then runs ahead of the file.
        for (; bench.status.strips.empty(); std::this_thread::yield()) {
            bench.playback.advance({});
            bench.playback.describe(bench.status);
        }
        while (bench.heard.seconds() < 0.1)
            bench.renderBlock();
        double reached = 0.1;
        for (; reached < 170 && bench.engine.tonesUnderWay() == 0;
             std::this_thread::sleep_for(std::chrono::milliseconds(5)))
            bench.runTo(reached += 0.01);
        bench.runTo(reached + 0.2);
        // Had the transport's own thread resampled it, the engine would have waited, and it would sound from
        // the start.
        QCOMPARE(bench.between(0, 0.05).peak(), 0);
        TALEA_COMPARE_NEAR((at(bench.between(0, 180), reached + 0.1) - 0.1) / 0.004, reached + 0.1, 0.001);
    }

    void aFaderIsHeardAtOnceAndNoOlderProgramTakesItBack() {
        Bench bench(mixOf(held));
        bench.playback.setLooping(Looping::On);
        bench.playback.setLoop({{{0}, {1}}});
        bench.playback.play({}, {});
        bench.runTo(0.2);
        bench.playback.setMix({trackOf(bench).id, mix::Address::Parameter::Level}, 0.2);
        bench.runTo(0.4);
        editTrack(bench, [](ArrangedTrack& track) { track.name = "b"; });
        bench.runTo(1.5);
        bench.playback.seek({0.5});
        bench.runTo(1.9);
        TALEA_COMPARE_NEAR(bench.between(0.1, 0.2).peak(), 0.25, 0.001);
        for (const auto& [from, to] : {std::pair(0.225, 0.95), {1.1, 1.45}, {1.7, 1.9}})
            TALEA_COMPARE_NEAR(bench.between(from, to).peak(), 0.05, 0.001);
        QCOMPARE_LT(bench.between(0.1, 0.9).steepest(), smooth);
    }

    void anEditLeavesATrackWithLanesAndInsertsAsItWas() {
        const Project project = mixOf(R"(send = 0.5, inserts = ['Late', 'Tremolo'], lanes = [
            { target = 'level', points = [{ beat = 0, value = 0.2 }, { beat = 2, value = 1 }] },
            { target = 'pan', low = -1, points = [{ beat = 0, value = -1 }, { beat = 2, value = 1 }] }], )" +
                                      held);
        Bench untouched(project);
        Bench edited(project);
        for (Bench* bench : {&untouched, &edited})
            bench->playback.play({}, {});
        for (int edit = 1; edit <= 5; ++edit) {
            edited.runTo(0.3 * edit);
            editTrack(edited, [](ArrangedTrack& track) { track.name += "x"; });
        }
        for (Bench* bench : {&untouched, &edited})
            bench->runTo(2);
        QCOMPARE_LT(test::distance(untouched.heard.samples, edited.heard.samples), 1e-5);
        QCOMPARE_LT(test::distance(untouched.between(0, 1.9).samples,
                                   exported(untouched.program).between(0, 1.9).samples),
                    1e-4);
        QCOMPARE(edited.forbiddenCalls, 0);
    }

    void tailsOutliveSeeksLoopsAndTheirInserts() {
        const Project project = mixOf("inserts = ['Late'], " + tick);
        Bench sought(project);
        sought.playback.play({}, {});
        sought.runTo(0.5);
        sought.playback.seek({30});
        sought.runTo(1);
        QCOMPARE(sought.ticks(), "0.25 64, 0.75 64");

        Bench looped(project);
        looped.playback.setLooping(Looping::On);
        looped.playback.setLoop({{{0}, {0.375}}});
        looped.playback.play({}, {});
        looped.runTo(0.9);
        QCOMPARE(looped.ticks(), "0.25 64, 0.625 64, 0.75 64");

        Bench removed(project);
        removed.playback.play({}, {});
        removed.runTo(0.5);
        editTrack(removed, [](ArrangedTrack& track) { track.inserts.clear(); });
        removed.runTo(1);
        QCOMPARE(removed.ticks(), "0.25 64, 0.75 64");
    }

    void anInsertThatKeepsTimeIsInStepAfterASeek() {
        Bench bench(mixOf("inserts = ['Tremolo'], " + held));
        bench.playback.play({}, {});
        bench.runTo(0.5);
        bench.playback.seek({1.13});
        const double shift = bench.heard.seconds() - 1.13;
        bench.runTo(1.5);
        QCOMPARE_LT(test::distance(bench.between(shift + 1.5, shift + 2).samples,
                                   exported(bench.program).between(1.5, 2).samples),
                    1e-3);
    }

    void insertsComeAndGoWithNoClick() {
        Bench bench(mixOf(held));
        bench.playback.play({}, {});
        const std::vector<std::vector<mix::Insert>> chains{
            {{"Half"}}, {{"Half"}, {"Tremolo"}}, {}, {{"Half"}}};
        double time = 0;
        for (const std::vector<mix::Insert>& chain : chains) {
            bench.runTo(time += 0.3017);
            editTrack(bench, [&](ArrangedTrack& track) { track.inserts = chain; });
        }
        bench.runTo(2);
        for (time = 0.1; time < 1.9; time += 0.01)
            QVERIFY2(bench.between(time, time + 0.011).steepest() < smooth,
                     qPrintable(QString::number(time)));
        TALEA_COMPARE_NEAR(bench.between(1.05, 1.2).peak(), 0.25, 0.001);
        TALEA_COMPARE_NEAR(bench.between(1.5, 2).peak(), 0.125, 0.001);
        QCOMPARE(bench.forbiddenCalls, 0);
    }

    void aScoreAndAKnobReachInserts() {
        Bench bench(mixOf("inserts = ['Half'], " + held));
        bench.playback.play({}, {});
        bench.runTo(0.2);
        bench.playback.run("set(Half, _level, 0.25)");
        bench.runTo(0.5);
        bench.playback.setAttribute(Symbol("Half"), Symbol("_level"), 1);
        bench.runTo(0.8);
        TALEA_COMPARE_NEAR(bench.between(0.35, 0.5).peak(), 0.0625, 0.001);
        TALEA_COMPARE_NEAR(bench.between(0.65, 0.8).peak(), 0.25, 0.001);
    }

    void afterAStopItRingsOutAndRests() {
        Bench bench(mixOf("send = 1, inserts = ['Tremolo'], " + held));
        bench.playback.play({}, {});
        bench.runTo(0.5);
        bench.playback.stop();
        bench.runTo(0.8);
        QCOMPARE_GT(bench.between(0.7, 0.8).peak(), 0.001);
        bench.runTo(3.7);
        QVERIFY(bench.playback.isIdle());

        bench.playback.play({}, {});
        bench.runTo(4.2);
        bench.playback.silence();
        bench.runTo(4.3);
        QCOMPARE(bench.between(4.23, 4.3).peak(), 0);
        QVERIFY(bench.playback.isIdle());
    }

    void theMixerAgreesWithItsDeskAsOnePatchOnAnyThreads() {
        const ProgramPtr program =
            Bench(mixOf(R"(send = 0.4, level = 9, pan = 0.4, inserts = ['Late', 'Chorus'], lanes = [
            { target = 'attribute', attribute = '_level', points = [{ beat = 0, value = 0.1 }, { beat = 1, value = 0.6 }] }], clips = [
            { score = 's', definition = 'held', start = 0.1, beats = 1 }] }, { name = 'b', send = 1, inserts = ['Late'], clips = [{ score = 's', definition = 'tick', start = 0, beats = 1 }, { score = 's', definition = 'tick', start = 7, beats = 1 }])"))
                .program;
        for (const int channel : {0, 1}) {
            const test::Sound mixed = exported(program, {}, 1, channel);
            QVERIFY(mixed.peak() > 0.9 && mixed.seconds() > 8);
            QCOMPARE(test::distance(mixed.samples, exported(program, {}, 3, channel).samples), 0);
            QCOMPARE_LT(test::distance(mixed.between(0, 8).samples,
                                       exported(program, "[ main ]", 1, channel).between(0, 8).samples),
                        0.005);
        }
    }
};

TALEA_SUITE(MixingTest)

} // namespace talea::audio

#include "mixing_test.moc"
