#include "core/pattern/kit.h"
#include "core/time/pitch.h"
#include "tests/audio/mixer/desks.h"
#include "tests/support/suite.h"

#include <QTest>

#include <algorithm>
#include <cmath>
#include <set>

namespace talea::audio {
namespace {

std::string mainOf(const std::string& sound) {
    return "define main is " + sound + ";";
}

test::Sound heardOf(const std::string& sound, int threads = 1, int channel = 0) {
    return exported(test::compiled(patches + mainOf(sound)), {}, threads, channel);
}

double stepIn(const test::Sound& sound) {
    return hzToStep(sound.strongestHz());
}

/// The pitch of each key that has been sent down, with the bend that its channel has at the end.
QList<double> pitchesSent(const std::vector<MidiMessage>& sent, double range) {
    std::map<int, double> bends;
    for (const MidiMessage& message : sent)
        if (message.status >> 4 == 0xe)
            bends[message.status & 15] = ((message.second << 7 | message.first) - 8192) * range / 8192;
    QList<double> pitches;
    for (const MidiMessage& message : sent)
        if (message.status >> 4 == 0x9)
            pitches << std::round(100 * (message.first + bends[message.status & 15])) / 100;
    return pitches;
}

const std::string organ = "GeneralMidi(program: 19)";
const std::string flute = "GeneralMidi(program: 73)";

class BreathingTest : public QObject {
    Q_OBJECT

private slots:
    void everyInstrumentBendsAndSwells_data() {
        QTest::addColumn<QString>("instrument");
        for (const char* name : {"Tone", "Keys", "Flute", "Reed", "Pluck", "Marimba", flute.c_str()})
            QTest::newRow(name) << name;
    }

    void everyInstrumentBendsAndSwells() {
        QFETCH(QString, instrument);
        const auto on = [&](const std::string& sound) {
            return heardOf("with(" + instrument.toStdString() + ", " + sound + ")");
        };
        const test::Sound bent = on("bend(pwl(0, 0, 0.3, 0, 0.35, 3), note(A4, 1))");
        TALEA_COMPARE_NEAR(stepIn(bent.between(0.05, 0.3)), 69, 0.2);
        TALEA_COMPARE_NEAR(stepIn(bent.between(0.4, 0.8)), 72, 0.2);

        const test::Sound steady = on("hairpin(40, 40, note(A4, 1))");
        const test::Sound swelling = on("hairpin(40, 120, note(A4, 1))");
        const auto growth = [&](double time) {
            return swelling.between(time, time + 0.05).rms() / steady.between(time, time + 0.05).rms();
        };
        QVERIFY2(growth(0.75) > 2 * growth(0.05),
                 qPrintable(QString("%1, %2").arg(growth(0.05)).arg(growth(0.75))));
        QVERIFY(on("accent(note(A4, 1, vel: 80))").rms() > 1.05 * on("note(A4, 1, vel: 80)").rms());
        QVERIFY(on("staccato(note(A4, 1))").between(0.85, 1).rms() <
                0.1 * on("note(A4, 1)").between(0.85, 1).rms());
        QVERIFY(on("pizz(note(A4, 1))").between(0.6, 0.9).rms() <
                0.1 * on("note(A4, 1)").between(0.6, 0.9).rms());
    }

    void aSlurHasNoNewAttack() {
        const auto dip = [](const std::string& sound) {
            return heardOf("with(Strings, " + sound + ")").between(1.02, 1.04).rms();
        };
        const std::string second = "[ note(C4, 1, vel: 0) | note(D4, 1) ]";
        QVERIFY(dip("slur(" + second + ")") > 1.5 * dip(second));
    }

    void volumeAndPanReachPatchesAndFonts() {
        for (const std::string& instrument : {std::string("Tone"), organ}) {
            const std::string note = "with(" + instrument + ", note(A4, 1))";
            TALEA_COMPARE_NEAR(heardOf("controller(7, 50, " + note + ")").rms() / heardOf(note).rms(), 0.25,
                               0.02);
            const std::string right = "controller(10, 127, " + note + ")";
            QVERIFY(heardOf(right, 1, 1).rms() > 3 * heardOf(right, 1, 0).rms());
        }
    }

    void aPedalledNoteSoundsAfterASeek() {
        for (const std::string& instrument : {std::string("Tone"), organ}) {
            Bench bench(
                mainOf("with(" + instrument +
                       ", [ pedalled(bend(pwl(0, 0, 2, 2), [ note(A4, 1/2) | rest(4) ])) | rest(4) ])"));
            bench.playback.play({}, {3});
            bench.runTo(3.5);
            QVERIFY(bench.between(0.5, 1.4).levelAt(stepToHz(71)) > 5 * bench.between(0.5, 1.4).levelAt(440));
            QVERIFY(bench.between(3, 3.5).rms() < 0.02 * bench.between(0.5, 1.4).rms());
            QCOMPARE(bench.forbiddenCalls, 0);
        }
    }

    void aClosedHatChokesAnOpenOne() {
        const auto tail = [](const std::string& more) {
            return heardOf("with(GeneralMidi(bank: 128), [ note(46, 0.15) | " + more + " ])")
                .between(0.35, 0.5)
                .rms();
        };
        QVERIFY(tail("note(44, 0.1, vel: 20)") < 0.1 * tail("rest(1)"));
    }

    void aFontIsTheSameLiveOnTwoThreadsAndPastOneSynthesiser() {
        const std::string piece = "[ with(" + flute + ", bend(lfo(3), note(A4, 1))) ; voice(2, with(" +
                                  organ + ", repeat i from 0 to 7 in note(50 + i, 1/8, vel: 40))) ]";
        const test::Sound once = heardOf(piece);
        QCOMPARE(differenceOf(once, heardOf(piece, 2)), 0);
        Bench bench(mainOf(piece));
        bench.playback.play({}, {});
        bench.runTo(1);
        QVERIFY(differenceOf(bench.between(0, 0.9), once.between(0, 0.9)) < 0.02 * once.peak());

        const auto crowd = [](int count) {
            return exported(test::compiled(
                                "define many(n) is if n > 0 then [ note(A4, 1, vel: 20) ; many(n - 1) ];" +
                                mainOf("with(" + flute + ", many(" + std::to_string(count) + "))")))
                .rms();
        };
        TALEA_COMPARE_NEAR(crowd(1500) / crowd(1), 1500, 15);
    }

    void aFontIsInTuneAtAnyRate() {
        for (const int hz : {8000, 44100, 176400, 192000}) {
            for (const std::string& instrument : {flute, std::string("Inside")}) {
                const ProgramPtr program =
                    test::compiled("class Inside(Instr):\n    def patch():\n        soundfont(73) * 0.5\n" +
                                   mainOf("with(" + instrument + ", note(A4, 1))"));
                PieceEnd end(program, {}, {});
                std::vector<float> frames;
                renderPiece(program, {}, end, {.rate = {hz}}, [&](Outlets outlets) {
                    frames.insert(frames.end(), outlets[0].begin(), outlets[0].end());
                });
                const test::Sound sound = test::channelOf(frames, 0, hz);
                TALEA_COMPARE_NEAR(stepIn(sound.between(0.2, 0.9)), 69, 0.15);
                QVERIFY(sound.between(0.8, 0.95).rms() > 0.01 && sound.seconds() < 3);
            }
        }
    }

    void stoppingAFontNeitherClicksNorHangs() {
        Bench bench(mainOf("with(" + organ + ", pedalled(note(A3, 9)))"));
        bench.playback.play({}, {});
        bench.runTo(1);
        bench.playback.seek({4});
        bench.runTo(2);
        bench.playback.silence();
        bench.runTo(2.1);
        QVERIFY(bench.between(0.9, 2.1).steepest() < 2 * bench.between(0.2, 0.9).steepest());
        QVERIFY(bench.playback.isIdle());
    }

    void theProjectNamesItsFont() {
        Project project = test::projectOf(mainOf("with(GeneralMidi, note(C4, 1))"));
        const test::Sound small = exported(project);
        project.font.stock = StockFont::FluidR3;
        const test::Sound large = exported(project);
        QVERIFY(large.rms() > 0.005 && differenceOf(small, large) > 0.02);
        project.font.own = project.add("own", SoundFileAsset{pathOf(StockFont::TimGM6mb)});
        QCOMPARE(differenceOf(exported(project), small), 0);
    }

    void everyGeneralMidiDrumHasItsKeyAndItsOwnSound() {
        std::set<double> levels;
        for (int key = 35; const pattern::KitDrum& drum : pattern::generalMidiKit()) {
            const ProgramPtr program =
                test::compiled(mainOf("MakeTrack(\"" + std::string(drum.name) + "\", X) ~ 0.01"));
            QCOMPARE(test::notesOf(program).at(0).pitch, key++);
            const test::Sound hit = exported(program);
            QVERIFY2(hit.peak() > 0.06 && hit.peak() < 0.6 && hit.seconds() < 4.5,
                     qPrintable(QString("%1: %2").arg(drum.name.data()).arg(hit.peak())));
            levels.insert(hit.rms());
        }
        // The two bass drums are alike, and so are the two snares.
        QCOMPARE(levels.size(), 45U);
    }

    void aUsersSoundKeepsTheNameOfANewerDrum() {
        QCOMPARE(test::notesOf(
                     test::compiled("define claves(hz) is osc(hz);" + mainOf("MakeTrack(\"claves\", X)")))
                     .at(0)
                     .pitch,
                 std::nullopt);
    }

    void aWheelBendsTheHeldKeysOfItsChannel() {
        for (const char* instrument : {"Tone", "GeneralMidi"}) {
            Bench bench(mainOf("rest(1)"));
            bench.playback.setKeyboardInstrument(Symbol(instrument));
            bench.playback.input({Input::Kind::KeyDown, 69, 100, 1});
            bench.playback.input({Input::Kind::KeyDown, 76, 100, 2});
            bench.runTo(0.2);
            bench.playback.input({Input::Kind::Bend, 0, 100, 1});
            bench.runTo(0.4);
            bench.playback.input({Input::Kind::Bend, 0, 300, 1});
            bench.runTo(1.2);
            const test::Sound held = bench.between(0.6, 1.1);
            QVERIFY2(std::min(held.levelAt(stepToHz(72)), held.levelAt(stepToHz(76))) >
                         5 * std::max(held.levelAt(440), held.levelAt(stepToHz(70))),
                     instrument);
            QCOMPARE(bench.forbiddenCalls, 0);
        }
    }

    void aTunedChordGoesOutInTune() {
        for (const auto& [channel, range] : {std::pair(2, 2), {Project::mpeZone, 48}}) {
            Bench bench(mainOf("[ note(60, 1) ; note(63.86, 1) ; note(67.02, 1) ]"));
            bench.project.midiChannels[1] = channel;
            bench.compile();
            bench.playback.play({}, {});
            bench.runTo(0.5);
            QCOMPARE(pitchesSent(bench.sent, range), (QList<double>{60, 63.86, 67.02}));
            QCOMPARE(std::ranges::count(bench.sent, MidiMessage{0xb0, 100, 6}),
                     channel == Project::mpeZone ? 1 : 0);
        }
    }

    void curvesAndWheelsGoOutAndReturnToRest() {
        Bench bench(mainOf("pedalled(controller(1, pwl(0, 0, 1, 100), [ note(60, 1/4) | rest(4) ]))"));
        bench.project.midiChannels[1] = 3;
        bench.compile();
        const auto last = [&](int status, int first) {
            const auto found = std::find_if(bench.sent.rbegin(), bench.sent.rend(), [&](MidiMessage message) {
                return message.status == status && message.first == first;
            });
            return found == bench.sent.rend() ? -1 : found->second;
        };
        bench.playback.play({}, {});
        bench.runTo(0.5);
        QCOMPARE(last(0x82, 60), 0);
        QCOMPARE(last(0xb2, 64), 127);
        TALEA_COMPARE_NEAR(last(0xb2, 1), 50, 2);
        bench.playback.stop();
        QVERIFY(last(0xb2, 64) == 0 && last(0xb2, 1) == 0);

        bench.playback.input({Input::Kind::Bend, 0, 50});
        bench.playback.input({Input::Kind::KeyDown, 72, 100});
        bench.runTo(0.6);
        bench.playback.input({Input::Kind::Bend, 0, -100});
        bench.playback.input({Input::Kind::Pressure, 0, 33});
        bench.runTo(0.7);
        QCOMPARE(pitchesSent(bench.sent, 2).last(), 71);
        QCOMPARE(last(0xd2, 33), 0);
    }
};

} // namespace

TALEA_SUITE(BreathingTest)

} // namespace talea::audio

#include "breathing_test.moc"
