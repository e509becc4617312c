#include "core/patch/equalizer.h"
#include "tests/audio/mixer/desks.h"
#include "tests/support/suite.h"

#include <QTest>

#include <complex>
#include <numbers>

namespace talea::audio {
namespace {

using patch::EqualizerBand;

std::string sineOf(double hz, double decibels, double seconds) {
    return "sound(osc(" + toText(hz) + ") * " + toText(std::pow(10, decibels / 20)) + ", " + toText(seconds) +
           ")";
}

/// The response of the Audio EQ Cookbook's biquad, from its coefficients.
double cookbookDecibels(const std::string& unit, double hz, double decibels, double q, double at) {
    const double a = std::pow(10, decibels / 40);
    const double c = std::cos(2 * std::numbers::pi * hz / rate);
    const double alpha = std::sin(2 * std::numbers::pi * hz / rate) / (2 * q);
    const double root = 2 * std::sqrt(a) * alpha;
    const double side = unit == "lowshelf" ? 1 : -1;
    std::array above{1 + alpha * a, -2 * c, 1 - alpha * a};
    std::array below{1 + alpha / a, -2 * c, 1 - alpha / a};
    if (unit != "bell") {
        above = {a * (a + 1 - side * (a - 1) * c + root), 2 * side * a * (a - 1 - side * (a + 1) * c),
                 a * (a + 1 - side * (a - 1) * c - root)};
        below = {a + 1 + side * (a - 1) * c + root, -2 * side * (a - 1 + side * (a + 1) * c),
                 a + 1 + side * (a - 1) * c - root};
    }
    const std::complex<double> z = std::polar(1.0, -2 * std::numbers::pi * at / rate);
    return decibelsOf(
        std::abs((above[0] + z * (above[1] + z * above[2])) / (below[0] + z * (below[1] + z * below[2]))));
}

constexpr std::array probedHz{40, 150, 700, 2500, 9000, 17000};
const std::string chord =
    "sound((osc(40) + osc(150) + osc(700) + osc(2500) + osc(9000) + osc(17000)) * 0.01, 2)";

} // namespace

/// The mixer's effects, each against its formula.
class EffectsTest : public QObject {
    Q_OBJECT

private slots:
    void bellsAndShelvesFollowTheCookbook() {
        for (const std::string unit : {"bell", "lowshelf", "highshelf"}) {
            for (const auto& [hz, decibels] : {std::pair(60, 12), std::pair(1000, -9), std::pair(12000, 6)}) {
                const double q = unit == "bell" ? 2.5 : std::numbers::sqrt2 / 2;
                // A frequency that is a signal takes the other way through the unit.
                for (const std::string swept : {"", " + osc(0)"}) {
                    const QString source = QString("define main is %1(%2, %3%4, %5%6);")
                                               .arg(unit.c_str(), chord.c_str())
                                               .arg(hz)
                                               .arg(swept.c_str())
                                               .arg(decibels)
                                               .arg(unit == "bell" ? ", 2.5" : "");
                    const test::Sound sound =
                        exported(test::compiled(source.toStdString())).between(0.8, 1.8);
                    for (const int at : probedHz)
                        TALEA_COMPARE_NEAR(decibelsOf(sound.levelAt(at) / 0.01),
                                           cookbookDecibels(unit, hz, decibels, q, at), 0.02);
                }
            }
        }
    }

    void theEqualizerDoesWhatItsCurveShows() {
        using enum EqualizerBand::Kind;
        const std::array<EqualizerBand, 5> bands{{{.kind = LowCut, .hz = 80, .slope = 24},
                                                  {LowShelf, 200, 4},
                                                  {Bell, 2000, -7, 0.6},
                                                  {HighShelf, 6000, 5},
                                                  {.kind = HighCut, .hz = 12000, .slope = 12}}};
        const std::string equalizer =
            inserted("Equalizer",
                     "lowcut_hz: 80, lowcut_slope: 24, low_hz: 200, low_db: 4, bell3_hz: 2000, bell3_db: -7, "
                     "bell3_q: 0.6, high_hz: 6000, high_db: 5, highcut_hz: 12000, highcut_slope: 12");
        const test::Sound sound = exported(deskOf({{chord, equalizer}})).between(0.8, 1.8);
        for (const int at : probedHz) {
            double drawn = 0;
            for (const EqualizerBand& band : bands)
                drawn += band.responseAt(at, rate);
            TALEA_COMPARE_NEAR(decibelsOf(sound.levelAt(at) / 0.01), drawn, 0.03);
        }
        // Butterworth: 3 dB down at the corner, and then 24 dB for each octave.
        TALEA_COMPARE_NEAR(bands[0].responseAt(80, rate), -3.01, 0.01);
        TALEA_COMPARE_NEAR(bands[0].responseAt(20, rate), -48.16, 0.01);
    }

    void effectsAtRestChangeNothing() {
        const test::Sound plain = exported(deskOf({{chord}}));
        for (const std::string& insert : {inserted("Equalizer"), inserted("Compressor"), inserted("Limiter"),
                                          inserted("Delay", "mix: 0")})
            QVERIFY2(differenceOf(exported(deskOf({{chord, insert}})), plain) < 1e-8, insert.c_str());
    }

    void theCompressorFollowsItsCurve() {
        const std::string squeeze =
            inserted("Compressor", "threshold: -24, ratio: 4, knee: 12, makeup: 3, release: 0.3");
        // Under the knee, at its foot, its middle and its head, and above it.
        for (const auto& [in, out] :
             {std::pair(-40.0, -40.0), {-30, -30}, {-24, -25.125}, {-18, -22.5}, {-4, -19}}) {
            const test::Sound sound = exported(deskOf({{sineOf(1000, in, 1.5), squeeze}})).between(0.4, 1.4);
            TALEA_COMPARE_NEAR(decibelsOf(sound.levelAt(1000)), out + 3, 0.05);
            QVERIFY(sound.strayDecibels(1000, 1) < -70);
        }
    }

    void theCompressorKeepsItsTimes() {
        // The key is 20 dB over for a second, which asks for 10 dB less.
        const auto gainAt = [](const std::string& times, double time) {
            const std::string duck =
                inserted("Compressor", "threshold: -26.0206, ratio: 2, knee: 0, " + times, "key = 'b'");
            const test::Sound sound =
                exported(deskOf({{"sound(0.25, 3)", duck}, {"sound(0.5, 1) @ 0.5", "muted = true"}}));
            return decibelsOf(sound.between(time, time + 1e-4).peak() / 0.25);
        };
        TALEA_COMPARE_NEAR(gainAt("attack: 0.05", 0.49), 0, 1e-4);
        TALEA_COMPARE_NEAR(gainAt("attack: 0.05", 0.55), -6.32, 0.02);
        TALEA_COMPARE_NEAR(gainAt("attack: 0.05", 1.4), -10, 0.01);
        TALEA_COMPARE_NEAR(gainAt("attack: 0, release: 0.4", 1.905), -3.68, 0.05);
    }

    void aKeyCutoffHearsOnlyTheKick() {
        const std::string duck =
            inserted("Compressor", "threshold: -30, release: 0.02, key_cutoff: 120", "key = 'b'");
        const test::Sound sound = exported(
            deskOf({{sineOf(440, -20, 2), duck},
                    {"[ " + sineOf(3000, -6, 1) + " | " + sineOf(50, -6, 1) + " ]", "muted = true"}}));
        TALEA_COMPARE_NEAR(decibelsOf(sound.between(0.5, 0.9).levelAt(440)), -20, 0.01);
        QVERIFY(decibelsOf(sound.between(1.5, 1.9).levelAt(440)) < -35);
    }

    void theGateOpensHoldsAndCloses() {
        const std::string gate =
            inserted("Gate", "threshold: -20, range: 40, attack: 0.1, hold: 0.2, release: 0.4", "key = 'b'");
        const test::Sound sound =
            exported(deskOf({{"sound(0.5, 3)", gate}, {"sound(0.2, 1) @ 0.5", "muted = true"}}));
        const auto gainAt = [&](double time) { return sound.between(time, time + 1e-4).peak() / 0.5; };
        TALEA_COMPARE_NEAR(gainAt(0.4), 0.01, 1e-5);
        TALEA_COMPARE_NEAR(gainAt(0.55), 0.51, 0.005);
        TALEA_COMPARE_NEAR(gainAt(1.69), 1, 1e-6);
        TALEA_COMPARE_NEAR(decibelsOf(gainAt(1.9)), -20, 0.5);
        TALEA_COMPARE_NEAR(gainAt(2.2), 0.01, 1e-5);
    }

    void followGivesThePeakLevel() {
        const test::Sound level =
            exported(test::compiled("define main is follow(" + sineOf(1000, -6.0206, 1) + ", 0.002, 0.2);"));
        TALEA_COMPARE_NEAR(level.between(0.5, 0.9).rms(), 0.5, 0.002);
        TALEA_COMPARE_NEAR(level.between(1.202, 1.203).rms(), 0.5 / std::numbers::e, 0.003);
    }

    void echoesFallOnTheirBeatsAndDieByTheFeedback() {
        const std::string delay = inserted("Delay", "beats: 0.75, feedback: 0.5, mix: 0.25");
        const test::Sound sound =
            exported(deskOf({{"sound(env(0, 0.001, 0) * 0.8, 0.01)", delay}}, {}, "tempo = 90"));
        TALEA_COMPARE_NEAR(sound.between(0, 0.4).peak(), 0.6, 1e-6);
        for (int echo = 1; echo <= 4; ++echo) {
            TALEA_COMPARE_NEAR(sound.between(0.5 * echo, 0.5 * echo + 0.001).peak(),
                               0.2 * std::pow(0.5, echo - 1), 1e-6);
            QCOMPARE(sound.between(0.5 * echo - 0.4, 0.5 * echo - 1e-4).peak(), 0);
        }
    }

    void echoesAndRatesFollowARitardando() {
        const std::string slower =
            "master_warp = 'w'\ntempo = 120\nwarp = [{ name = 'w', points = [{ beat = 0, speed = 1 }, "
            "{ beat = 32, speed = 0.5 }] }]";
        const ProgramPtr echoed = test::compiled(deskOf(
            {{"sound(env(0, 0.002, 0), 0.01) @ 24", inserted("Delay", "beats: 1, feedback: 0, mix: 1")}}, {},
            slower));
        const std::vector<float> echo = exported(echoed).samples;
        const auto onset =
            std::ranges::find_if(echo, [](float sample) { return sample > 0.1; }) - echo.begin();
        TALEA_COMPARE_NEAR(static_cast<double>(onset) / rate, echoed->timeAt({25}).count, 0.012);

        // One cycle for each beat, in a note and in an insert, however the note is stretched.
        Project project =
            deskOf({{"with(Beat, note(C4, 16)) ~ 2"}, {"sound(0.5, 32)", "inserts = ['Pulse']"}}, {}, slower);
        project.add(
            "p",
            PatchAsset{"class Beat(Instr):\n    def patch():\n        pan(osc(get_tempo()) * 0.3, -1)\n"
                       "class Pulse(Instr):\n    def patch(in):\n        pan(in * osc(get_tempo()), 1)\n"});
        const ProgramPtr program = test::compiled(project);
        for (const int channel : {0, 1}) {
            const std::vector<float> samples = exported(program, {}, 1, channel).samples;
            int beat = 0;
            for (std::size_t i = 1; i < samples.size() && beat < 31; ++i)
                if (samples[i - 1] < 0 && samples[i] >= 0)
                    TALEA_COMPARE_NEAR(static_cast<double>(i) / rate, program->timeAt({++beat}).count, 0.012);
            QCOMPARE(beat, 31);
        }
    }

    void aDelayThatJumpsNeitherClicksNorSqueals() {
        const std::string lane =
            "lanes = [{ target = 'attribute', attribute = 'beats', insert = 1, points = [{ beat = 1.5, value "
            "= 0.25 }, { beat = 1.5, value = 0.7013 }] }], ";
        const test::Sound sound =
            exported(deskOf({{sineOf(440, -12.0412, 3), lane + inserted("Delay", "feedback: 0, mix: 1")}}));
        QVERIFY(sound.between(1, 2.5).steepest() < 1.1 * 0.25 * 2 * std::numbers::pi * 440 / rate);
    }

    void theLimiterHoldsPeaksBetweenSamples() {
        // A quarter of the rate, an eighth of a cycle on: every sample is 3 dB under the wave's peak.
        const std::string hidden = "sound(osc(12000, phase: 0.125) * pwl(0, 0, 0.5, 0.5, 2, 0.5), 2)";
        const test::Sound sound =
            exported(deskOf({{hidden, inserted("Limiter", "gain: 12, ceiling: -6")}})).between(1, 1.9);
        TALEA_COMPARE_NEAR(decibelsOf(sound.levelAt(12000)), -6, 0.05);
        TALEA_COMPARE_NEAR(decibelsOf(sound.peak()), -9.01, 0.05);

        const test::Sound bass =
            exported(deskOf({{sineOf(40, -6, 2), inserted("Limiter", "gain: 15")}})).between(0.9, 1.9);
        TALEA_COMPARE_NEAR(decibelsOf(bass.levelAt(40)), -1, 0.02);
        QVERIFY(bass.strayDecibels(40, 1) < -80);
    }

    void aUsersOwnNamesWinAndBreakNoBuiltInEffect() {
        Project project = deskOf({{chord, "inserts = ['Compressor', 'Equalizer', 'Delay']"}});
        project.add("own",
                    PatchAsset{"define bell(x) is 7;\ndefine follow is 2;\ndefine crossfade is 1;\n"
                               "class Compressor(Instr):\n    def patch(in):\n        in * bell(1) * follow\n"
                               "class Delay(Instr):\n    def patch(in):\n        in * crossfade\n"});
        TALEA_COMPARE_NEAR(exported(project).between(0.5, 1.5).levelAt(700), 0.14, 1e-4);
    }

    void onlyEffectsAreCalledSo() {
        Project project = deskOf({{chord}});
        project.add("own",
                    PatchAsset{"class Buzz(Instr):\n    def patch(frequency):\n        osc(frequency) * 0.1\n"
                               "class Dull(Instr):\n    def patch(x):\n        lowpass(x, 300)\n"});
        QStringList effects;
        for (const NameInfo& name : test::compiled(project)->names())
            if (name.isEffect)
                effects << QString::fromStdString(name.name);
        effects.sort();
        QCOMPARE(effects.join(' '), "Chorus Compressor Delay Drive Dull Equalizer Gain Gate Hall Limiter "
                                    "PingPong Room Sweep Tremolo");
    }
};

TALEA_SUITE(EffectsTest)

} // namespace talea::audio

#include "effects_test.moc"
