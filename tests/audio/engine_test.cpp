#include "audio/units/kernels.h"
#include "tests/audio/forbidden_calls.h"
#include "tests/audio/studio.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QScopeGuard>
#include <QTest>

#include <numbers>

namespace talea::test {

class EngineTest : public QObject {
    Q_OBJECT

    using Cause = audio::EndedTone::Cause;
    static constexpr audio::EngineOptions offline{.pace = audio::Pace::Offline};

    /// `band` has nearly every unit, buses within buses, updates, and more tones of one patch than a group
    /// holds.
    static ProgramPtr program() {
        Project project = projectOf(R"(
class Tone(Instr):
    def patch(hz, _gain:gain = 0.01):
        osc(hz) * gain
class Odd(Instr):
    def patch(hz):
        shaper(sin(osc(hz) * 3), slope) * step_to_hz(hz_to_step(1 + abs(osc(3)))) * lfo(40) * 0.02
define run(p, n) is repeat i from 1 to n in note(p + i mod 13, 0.011);
define band is [
    Hall([with(Pad, run(40, 25)) ; Chorus(with(Pluck, run(60, 9))) ; with(Bell, run(70, 20))]) ;
    Sweep(with(Acid, run(30, 9))) ; with(Flute, run(70, 9)) ; with(Organ, run(50, 9)) ; with(Odd, run(50, 9)) ;
    with(GeneralMidi, run(50, 4)) ; limiter(meter(with(Choir, run(50, 9)), 1)) ;
    (MakeTrack("kick", X) :|| MakeTrack("openhat", X) :|| MakeTrack("hat", O :| X) :|| MakeTrack("clap", X)) ~ 0.1 ;
    set(Pad, _cutoff, 3000) @ 0.1 ; set(Acid, _resonance, 2) @ 0.05 ];
)");
        project.add("slope", Shape{Shape::Mode::Wave, {{0, 0}, {4095, 4095}}});
        return compiled(project);
    }

private slots:
    void theBlockSizeChangesNoSample() {
        const std::vector<float> usual = Studio(program(), "band").render(0.4);
        QCOMPARE_GT(channelOf(usual, 0, 48000).rms(), 0.05);
        for (const std::size_t blockSize : {1, 63, 1000})
            QCOMPARE(distance(Studio(program(), "band").render(0.4, blockSize), usual), 0);
    }

    void theNumberOfThreadsChangesNoSample() {
        const std::vector<float> alone = Studio(program(), "band", offline).render(0.5);
        for (const int threads : {2, 5})
            QCOMPARE(
                distance(
                    Studio(program(), "band", {.pace = audio::Pace::Offline, .threads = threads}).render(0.5),
                    alone),
                0);
    }

    void everyInstructionSetAgreesWithTheScalarOne() {
        const auto restore = qScopeGuard([] { audio::useInstructionSet(0); });
        const auto render = [](std::size_t set) {
            audio::useInstructionSet(set);
            return Studio(program(), "band", offline).render(0.3);
        };
        const std::vector<std::string> sets = audio::instructionSets();
        const audio::Kernels* const best = &audio::bestKernels();
        const std::vector<float> scalar = render(sets.size() - 1);
        QVERIFY(sets.size() == 1 || &audio::bestKernels() != best);
        for (std::size_t set = 0; set + 1 < sets.size(); ++set) {
            const double apart = distance(render(set), scalar);
            qInfo("%s: %g", sets[set].c_str(), apart);
            QCOMPARE_LT(apart, 1e-3);
        }
    }

    void aLoneToneSoundsAsOneOfSeveralDoes() {
        const std::string strings =
            "class Strung(Instr):\n    def patch(hz, amp):\n        s = delay(osc(hz), 0.002)\n"
            "        pan(lowpass(osc(s * 9 + hz, saw, s), 900) * s * (s + 1) * abs(s) * amp, s * 0.9)\n";
        const auto render = [&](const std::string& notes) {
            return Studio(compiled(strings), "with(Strung, " + notes + ") @ 0.001", offline).render(0.1);
        };
        const std::vector<float> alone = render("note(60, 1)");
        QCOMPARE_GT(channelOf(alone, 0, 48000).rms(), 0.05);
        TALEA_COMPARE_NEAR(distance(alone, render("[note(70, 1, amp: 0) ; note(60, 1)]")), 0, 1e-4);
    }

    void aToneSoundsTheSameInAnyCompany() {
        const std::string first = "with(Brass, [note(50, 0.1) | note(55, 0.1) | note(70, 0.1)])";
        const std::string second = "with(Brass, sustain(9, run(30, 20)))";
        std::vector<float> sum = Studio(program(), first, offline).render(0.4);
        const std::vector<float> other = Studio(program(), second, offline).render(0.4);
        std::ranges::transform(sum, other, sum.begin(), std::plus());
        TALEA_COMPARE_NEAR(
            distance(Studio(program(), "[" + first + ";" + second + "]", offline).render(0.4), sum), 0, 1e-5);
    }

    void theCallbackNeverAllocatesFreesOrLocks() {
        std::vector<float> frames;
        const std::optional<int> seen = countForbiddenCalls([&] { frames.resize(2 * 9600); });
        if (!seen)
            QSKIP("A sanitizer has the allocator.");
        QCOMPARE(*seen, 1);

        const ProgramPtr piece = program();
        Studio studio(piece, "[band ; with(Tone, repeat i from 1 to 4500 in sustain(9000, note(60, "
                             "0.00001))) ; sound(1 / osc(0), 1)]");
        studio.perform(1);
        audio::Engine& engine = studio.engine();
        engine.probe(piece->inspect("Pad").plan, 3);
        for (int round = 0; round < 4; ++round) {
            QCOMPARE(*countForbiddenCalls([&] { engine.render(frames); }), 0);
            QCOMPARE_GT(channelOf(frames, 0, 48000).peak(), 0);
            if (round == 1)
                engine.releaseAll();
        }
    }

    void aToneFreesItselfWhenItsTailHasDied() {
        Studio studio(program(), "sound(delay(osc(440) * env(0.001, 0, 0.01), 0.2, 0.01), 0.01)");
        QCOMPARE_GT(studio.listen(0.3).between(0.2, 0.3).peak(), 0.5);
        QCOMPARE(studio.engine().tonesUnderWay(), 1U);
        studio.render(0.8);
        QCOMPARE(studio.ended(Cause::Finished), 1);
    }

    void aToneWithNoEnvelopeFadesAtItsEnd() {
        Studio studio(program(), "sound(0.5, 0.05)");
        const Sound sound = studio.listen(0.1).between(0.001, 0.1);
        QCOMPARE_LT(sound.steepest(), 0.003);
        QCOMPARE(sound.between(0.0541, 0.1).peak(), 0);
        QCOMPARE(studio.ended(Cause::Finished), 1);
    }

    void pastTheLimitTheOldestTonesFadeOut() {
        Studio studio(program(), "[sound(0.5, 1) ; with(Tone, repeat i from 1 to 4096 in sustain(1000000, "
                                 "note(60, 0.000001, gain: 0))) @ 0.02]");
        const Sound sound = studio.listen(0.05);
        QCOMPARE(studio.ended(Cause::Stolen), 1);
        QCOMPARE(studio.engine().readMeters().tones, audio::mostTones);
        QCOMPARE(sound.between(0, 0.02).rms(), 0.5);
        QCOMPARE(sound.between(0.04, 0.05).peak(), 0);
        QCOMPARE_LT(sound.steepest(), 0.003);
    }

    void anUnstableToneIsSilencedAndItsNeighboursGoOn() {
        const ProgramPtr risky =
            compiled("class Risky(Instr):\n    def patch(hz, pitch):\n"
                     "        lowpass(osc(hz) * pow(pitch - 60 + osc(10), 0.5), 9000) * 0.1\n");
        Studio studio(risky, "with(Risky, [note(60, 1) ; note(69, 1) ; note(81, 0.2) @ 0.1])");
        const Sound sound = studio.listen(0.3);
        QCOMPARE(studio.ended(Cause::Unstable), 1);
        QCOMPARE_LT(sound.peak(), 1);
        // The third takes the lane of the first, with nothing left over from it.
        TALEA_COMPARE_NEAR(sound.between(0.1, 0.3).levelAt(440), 0.3, 0.01);
        TALEA_COMPARE_NEAR(sound.between(0.1, 0.3).levelAt(880), 0.1 * std::sqrt(21), 0.01);
    }

    void liveOutputIsLimited() {
        QCOMPARE_LT(Studio(program(), "sound(osc(100) * 1000, 1)").listen(0.1).peak(), 1);
        TALEA_COMPARE_NEAR(Studio(program(), "sound(osc(100) * 1000, 1)", offline).listen(0.1).peak(), 1000,
                           0.1);
    }

    void silenceDropsWhatIsQueued() {
        Studio studio(program(), "band");
        studio.perform(10);
        studio.render(0.05);
        studio.engine().silenceAll();
        QCOMPARE(studio.listen(0.1).between(0.01, 0.1).peak(), 0);
        QCOMPARE(studio.engine().tonesUnderWay(), 0U);
    }

    void aProbeHearsOneWireOfOnePatch() {
        const ProgramPtr piece = program();
        const patch::Blueprint tone = piece->inspect("Tone");
        Studio studio(piece, "[with(Tone, [note(A4, 1) ; note(A5, 1)]) ; with(Organ, note(A3, 1))]");
        studio.engine().probe(tone.plan,
                              *std::ranges::find(tone.units, "osc", &patch::Blueprint::Unit::label)->node);
        studio.render(0.2);
        const Sound wire{studio.engine().readProbe(4096)};
        TALEA_COMPARE_NEAR(wire.levelAt(440), 1, 1e-3);
        TALEA_COMPARE_NEAR(wire.levelAt(880), 1, 1e-3);
        TALEA_COMPARE_NEAR(wire.levelAt(220), 0, 1e-3);
    }

    void aNoteJoinedLateSoundsAsIfItHadBeenPlaying() {
        const std::string note = "sound(osc(333, saw) * adsr(0.2, 0.1, 0.5, 0.1) * 0.5, 1)";
        const Sound whole = Studio(program(), note).listen(0.25);
        const Sound joined = Studio(program(), "excerpt(0.1, 1, " + note + ")").listen(0.15);
        TALEA_COMPARE_NEAR(distance(joined.between(0.02, 0.15).samples, whole.between(0.12, 0.25).samples), 0,
                           2e-3);
    }
};

TALEA_SUITE(EngineTest)

} // namespace talea::test

#include "engine_test.moc"
