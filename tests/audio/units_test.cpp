#include "tests/audio/studio.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <complex>
#include <numbers>

namespace talea::test {

/// Every case runs at each rate and block size, with its note starting in the middle of a block.
class UnitsTest : public QObject {
    Q_OBJECT

    static constexpr double tau = 2 * std::numbers::pi;
    static constexpr int startFrame = 101;

    static double rate() {
        QFETCH_GLOBAL(int, hz);
        return hz;
    }

    /// `tone.wav` is 0.2 s of 1 kHz at 32 kHz, upside down on the right. `slope` rises from -1 to 1, and
    /// `hill` peaks a quarter of the way through.
    static ProgramPtr program() {
        Project project;
        project.add("tone", SoundFileAsset{"tone.wav"});
        project.add("slope", Shape{Shape::Mode::Wave, {{0, 0}, {4095, 4095}}});
        project.add("hill", Shape{Shape::Mode::Envelope, {{0, 0}, {4095.0 / 4, 4095}, {4095, 0}}});
        const auto load = [](const std::filesystem::path&) {
            SoundData tone{32000, {{}, {}}};
            for (int i = 0; i < 6400; ++i) {
                tone.channels[0].push_back(static_cast<float>(std::sin(tau * i / 32)));
                tone.channels[1].push_back(-tone.channels[0].back());
            }
            return std::make_shared<const SoundData>(tone);
        };
        return Program::compile(project, {.loadSound = load});
    }

    /// From the score's own start, and clear of the live limiter.
    static Sound playScore(const std::string& score, double seconds, int channel = 0) {
        QFETCH_GLOBAL(int, hz);
        QFETCH_GLOBAL(int, blockSize);
        QFETCH_GLOBAL(bool, isLive);
        Studio studio(program(),
                      "[" + score + "] @ (" + std::to_string(startFrame) + " / " + std::to_string(hz) + ")",
                      {{hz}, isLive ? audio::Pace::Live : audio::Pace::Offline});
        const double lead = startFrame / rate();
        const Sound whole = channelOf(studio.render(lead + seconds, blockSize), channel, hz);
        if (whole.between(0, lead).peak() != 0)
            throw Fault(score + " sounds before its start");
        return whole.between(lead, lead + seconds);
    }

    static Sound play(const std::string& signal, double seconds, double held = 10, int channel = 0) {
        constexpr float headroom = 1024;
        Sound sound =
            playScore("sound((" + signal + ") / 1024, " + std::to_string(held) + ")", seconds, channel);
        for (float& sample : sound.samples)
            sample *= headroom;
        return sound;
    }

    static double errorOf(const Sound& sound, const std::function<double(double)>& formula, double from = 0) {
        std::vector<float> wanted;
        for (std::size_t i = 0; i < sound.samples.size(); ++i)
            wanted.push_back(static_cast<float>(formula(from + static_cast<double>(i) / sound.rate)));
        return distance(sound.samples, wanted);
    }

    static std::function<double(double)> lines(const std::vector<std::pair<double, double>>& points) {
        return [points](double t) {
            for (std::size_t i = 1; i < points.size(); ++i)
                if (const auto& [end, level] = points[i]; t < end)
                    return std::lerp(points[i - 1].second, level,
                                     (t - points[i - 1].first) / (end - points[i - 1].first));
            return points.back().second;
        };
    }

    static double decibels(double ratio) { return 20 * std::log10(ratio); }

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("hz");
        QTest::addColumn<int>("blockSize");
        QTest::addColumn<bool>("isLive");
        QTest::newRow("44100, live, 37") << 44100 << 37 << true;
        QTest::newRow("48000, offline, 4096") << 48000 << 4096 << false;
        QTest::newRow("96000, live, 256") << 96000 << 256 << true;
    }

    void aSineStartsAtPhaseZeroAndIsPure() {
        const Sound sine = play("osc(1234.5)", 0.1);
        TALEA_COMPARE_NEAR(errorOf(sine, [](double t) { return std::sin(tau * 1234.5 * t); }), 0, 1e-4);
        QCOMPARE_LT(sine.strayDecibels(1234.5, 1), -110);
        QCOMPARE(play("osc(50000)", 0.01).peak(), 0);
    }

    void phaseAndFrequencyCanBeModulated() {
        const auto shifted = [](double t) {
            return std::sin(tau * (500 * t + 1.7 * std::sin(tau * 130 * t)));
        };
        TALEA_COMPARE_NEAR(errorOf(play("osc(500, phase: osc(130) * 1.7)", 0.05), shifted), 0, 1e-4);
        const auto cosine = [](double t) { return std::cos(tau * 500 * t); };
        TALEA_COMPARE_NEAR(errorOf(play("osc(500, phase: 2.25)", 0.05), cosine), 0, 1e-4);
        // Through zero, too.
        const auto swept = [cycles = 0.0](double t) mutable {
            return std::sin(tau *
                            std::exchange(cycles, cycles + (500 + 900 * std::sin(tau * 130 * t)) / rate()));
        };
        TALEA_COMPARE_NEAR(errorOf(play("osc(500 + osc(130) * 900)", 0.05), swept), 0, 1e-4);
    }

    void wavesHaveTheirHarmonicsAndNoAliases() {
        using std::numbers::pi;
        const std::vector<std::pair<std::string, double (*)(int)>> waves{
            {"saw", [](int k) { return 2 / (pi * k); }},
            {"slope", [](int k) { return 2 / (pi * k); }},
            {"square", [](int k) { return k % 2 * 4 / (pi * k); }},
            {"triangle", [](int k) { return k % 2 * 8 / (pi * pi * k * k); }}};
        for (const auto& [wave, level] : waves) {
            const Sound sound = play("osc(1471, " + wave + ")", 0.08);
            for (const int harmonic : {1, 2, 3, 9})
                TALEA_COMPARE_NEAR(sound.levelAt(1471 * harmonic), level(harmonic), 1e-3);
            QCOMPARE_LT(sound.strayDecibels(1471), -75);
        }
    }

    void aModulatedWaveFollowsItsPhase() {
        const auto triangle = [](double t) {
            return std::asin(std::sin(tau * (40 * t + 0.3 * std::sin(tau * 25 * t)))) * 4 / tau;
        };
        TALEA_COMPARE_NEAR(errorOf(play("osc(40, triangle, osc(25) * 0.3)", 0.1), triangle), 0, 3e-3);
    }

    void noiseIsWhiteAndItsOwn() {
        const Sound noise = play("noise()", 0.5);
        TALEA_COMPARE_NEAR(noise.rms(), std::sqrt(1.0 / 3), 0.01);
        QCOMPARE_LE(noise.peak(), 1);
        TALEA_COMPARE_NEAR(play("noise() - noise()", 0.5).rms(), std::sqrt(2.0 / 3), 0.015);
        const std::string quarter = std::to_string(rate() / 4);
        TALEA_COMPARE_NEAR(play("lowpass(noise(), " + quarter + ")", 0.5).rms() / noise.rms(), std::sqrt(0.5),
                           0.015);
    }

    void arithmeticFollowsItsFormula() {
        using Formula = double (*)(double);
        const std::vector<std::pair<std::string, Formula>> cases{
            {"x + 2 - x * x", [](double x) { return x + 2 - x * x; }},
            {"3 / (x + 3)", [](double x) { return 3 / (x + 3); }},
            {"(x + 12) mod 5", [](double x) { return x + 2; }},
            {"pow(x, 3) + pow(x, 0) + pow(x, 4)", [](double x) { return x * x * x + 1 + x * x * x * x; }},
            {"pow(x + 2, -1.5) + pow(3, x) + pow(x + 2, -2)",
             [](double x) { return std::pow(x + 2, -1.5) + std::pow(3, x) + std::pow(x + 2, -2); }},
            {"min(x, 0.5) + max(x, -0.2) * 2",
             [](double x) { return std::min(x, 0.5) + std::max(x, -0.2) * 2; }},
            {"abs(x) + -x", [](double x) { return std::abs(x) - x; }},
            {"floor(x * 0.4 - 2.5) + round(x * 0.4 - 2)", [](double) { return -5.0; }},
            {"sin(x * 9)", [](double x) { return std::sin(x * 9); }},
            {"step_to_hz(x * 12 + 69) / 440", [](double x) { return std::exp2(x); }},
            {"hz_to_step((x + 2) * 440) / 12", [](double x) { return 69.0 / 12 + std::log2(x + 2); }}};
        for (const auto& [text, formula] : cases) {
            const double error =
                errorOf(play("let x = osc(100) in " + text, 0.01),
                        [apply = formula](double t) { return apply(std::sin(tau * 100 * t)); });
            QVERIFY2(error < 2e-5, text.c_str());
        }
    }

    void envelopesAreStraightLines() {
        const auto check = [](const std::string& text, double held,
                              const std::vector<std::pair<double, double>>& points) {
            const double error = errorOf(play(text, 0.12, held), lines(points));
            QVERIFY2(error < 1e-5, (text + " is off by " + std::to_string(error)).c_str());
        };
        check("env(0.013, 0.0201, 0.05)", 0.01, {{0, 0}, {0.013, 1}, {0.0331, 1}, {0.0831, 0}});
        check("env(0, 0, 0.0004)", 1, {{0, 1}, {0.0004, 0}});
        check("adsr(0.01, 0.02, 0.4, 0.03)", 0.06, {{0, 0}, {0.01, 1}, {0.03, 0.4}, {0.06, 0.4}, {0.09, 0}});
        check("adsr(0.04, 0.02, 0.4, 0.03)", 0.02, {{0, 0}, {0.02, 0.5}, {0.05, 0}});
        check("envelope(hill, 0.08)", 1, {{0, 0}, {0.02, 1}, {0.08, 0}});
        check("pwl(0, 3, 0.03, -2, 0.07, 0.5)", 1, {{0, 3}, {0.03, -2}, {0.07, 0.5}});
    }

    void aGateStartsAndReleasesItsEnvelope() {
        const Sound sound = playScore("let a = adsr(0.01, 0.01, 0.5, 0.01, gate: _gate:0) * 0.8 in "
                                      "[sound(a, 1) ; set(a, _gate, 1) @ 0.02 ; set(a, _gate, 0) @ 0.08]",
                                      0.12);
        QCOMPARE(sound.between(0, 0.02).peak(), 0);
        TALEA_COMPARE_NEAR(sound.peak(), 0.8, 2e-3);
        TALEA_COMPARE_NEAR(sound.between(0.045, 0.08).rms(), 0.4, 1e-5);
        QCOMPARE(sound.between(0.095, 0.12).peak(), 0);
    }

    void anUpdateGlidesAndKeepsThePhase() {
        const Sound sound = playScore("let a = osc(_hz:200) * _gain:0.2 in "
                                      "[sound(a, 1) ; set(a, _hz, 300) @ 0.031 ; set(a, _gain, 0.8) @ 0.051]",
                                      0.2);
        TALEA_COMPARE_NEAR(sound.between(0.07, 0.2).levelAt(300), 0.8, 1e-3);
        QCOMPARE_LT(sound.steepest(), 1.05 * 0.8 * tau * 300 / rate());
    }

    /// The analogue two-pole response, under the bilinear transform.
    void filtersHaveTheirResponses() {
        for (const double hz : {300.0, 1000.0, 7000.0}) {
            const std::complex<double> s(0,
                                         std::tan(tau / 2 * hz / rate()) / std::tan(tau / 2 * 1000 / rate()));
            const std::complex<double> poles = s * s + s / 2.0 + 1.0;
            for (const auto& [name, zeros] :
                 {std::pair{"lowpass", 1.0}, {"bandpass", std::abs(s) / 2}, {"highpass", std::norm(s)}}) {
                // A cutoff that is a signal takes the sweeping kernel.
                for (const char* cutoff : {"1000", "1000 + osc(5) * 0.00001"}) {
                    const Sound sound =
                        play(name + ("(osc(" + std::to_string(hz) + "), ") + cutoff + ", 2)", 0.06);
                    TALEA_COMPARE_NEAR(sound.between(0.02, 0.06).levelAt(hz), zeros / std::abs(poles), 1e-3);
                }
            }
        }
    }

    void filtersSurviveAnySweep() {
        QCOMPARE_LT(play("lowpass(osc(110, saw), noise() * 60000, 30)", 0.3).peak(), 60);
        TALEA_COMPARE_NEAR(play("lowpass(osc(100), 20000 + osc(3000) * 19000, 0.7)", 0.3).peak(), 1, 0.1);
    }

    void aShaperLooksItsInputUp() {
        const auto clipped = [](double t) { return std::clamp(2 * std::sin(tau * 100 * t), -1.0, 1.0); };
        TALEA_COMPARE_NEAR(errorOf(play("shaper(osc(100) * 2, slope)", 0.02), clipped), 0, 1e-3);
    }

    void aDelayRepeats() {
        const auto echoes = [](double t) {
            double sum = 0;
            for (int n = 1; n * 0.02051 < t; ++n)
                sum += std::pow(0.5, n - 1) * lines({{0, 0}, {0.005, 1}, {0.01, 0}})(t - n * 0.02051);
            return sum;
        };
        TALEA_COMPARE_NEAR(errorOf(play("delay(env(0.005, 0, 0.005), 0.02051, 0.5)", 0.1, 0.01), echoes), 0,
                           2e-3);
        const auto doppler = [](double t) {
            return std::sin(tau * 300 * (t - 0.01 - 0.002 * std::sin(tau * 7 * t)));
        };
        TALEA_COMPARE_NEAR(
            errorOf(play("delay(osc(300), 0.01 + osc(7) * 0.002)", 0.1).between(0.02, 0.1), doppler, 0.02), 0,
            1e-3);
        const auto brief = [](double t) { return std::sin(tau * 300 * (t - 0.0003)); };
        TALEA_COMPARE_NEAR(errorOf(play("delay(osc(300), 0.0003)", 0.04).between(0.02, 0.04), brief, 0.02), 0,
                           1e-3);
    }

    void aRoomDiesInItsTime() {
        const std::string burst = "lowpass(noise(), 500) * env(0.01, 0.05, 0.01)";
        QCOMPARE(play("reverb(" + burst + ", 0.4, 0) * 0 + reverb(0, 0.4, 1)", 0.05).peak(), 0);
        // Size 0.4 is one second for 60 dB.
        const Sound room = play("reverb(" + burst + ", 0.4, 1) * 500", 0.9, 0.1);
        TALEA_COMPARE_NEAR(decibels(room.between(0.2, 0.4).rms() / room.between(0.7, 0.9).rms()), 30, 3);
        const auto dry = [](double t) { return std::sin(tau * 300 * t); };
        TALEA_COMPARE_NEAR(errorOf(play("reverb(osc(300), 0.4, 0)", 0.05), dry), 0, 1e-4);
    }

    void aPannerKeepsThePower() {
        TALEA_COMPARE_NEAR(play("pan(osc(500), 0.6)", 0.02, 1, 0).rms(), std::sqrt(0.2), 1e-4);
        TALEA_COMPARE_NEAR(play("pan(osc(500), 0.6)", 0.02, 1, 1).rms(), std::sqrt(0.8), 1e-4);
        const auto left = [](double t) { return std::sqrt(1 - 0.9 * std::sin(tau * 50 * t)); };
        TALEA_COMPARE_NEAR(errorOf(play("pan(1, osc(50) * 0.9)", 0.02), left), 0, 1e-4);
    }

    void aLimiterActsOnlyOnWhatIsTooLoud() {
        TALEA_COMPARE_NEAR(play("limiter(osc(200) * 5)", 0.1).peak(), 0.97, 1e-4);
        QCOMPARE(play("limiter(osc(200) * 0.9)", 0.05).samples, play("osc(200) * 0.9", 0.05).samples);
    }

    void aStringIsInTuneAndDecaysOnTime() {
        for (const double hz : {110.0, 987.77}) {
            const Sound string = play("pluck(" + std::to_string(hz) + ", 2, 0.3)", 0.7);
            TALEA_COMPARE_NEAR(1200 * std::log2(string.between(0.2, 0.7).strongestHz() / hz), 0, 0.5);
            TALEA_COMPARE_NEAR(
                decibels(string.between(0, 0.2).levelAt(hz) / string.between(0.5, 0.7).levelAt(hz)), 15, 0.5);
        }
    }

    void aSampleIsResampledCleanly() {
        for (const double speed : {1.0, 0.77, 1.5, -1.25}) {
            const Sound sound = play("sample(tone, " + std::to_string(speed) + ")", 0.3, 0.01);
            const double end = 0.2 / std::abs(speed);
            TALEA_COMPARE_NEAR(sound.between(0.02, 0.11).levelAt(1000 * speed), 1, 1e-3);
            QCOMPARE_LT(sound.between(0.02, 0.11).strayDecibels(1000 * std::abs(speed), 1), -85);
            QCOMPARE_GT(sound.between(end - 0.003, end).peak(), 0.9);
            QCOMPARE(sound.between(end + 0.001, 0.3).peak(), 0);
        }
        const auto upsideDown = [](double t) { return -std::sin(tau * 1000 * t); };
        TALEA_COMPARE_NEAR(errorOf(play("sample(tone)", 0.1, 1, 1).between(0.02, 0.1), upsideDown, 0.02), 0,
                           1e-3);
        QCOMPARE(play("sample(tone, 1, 0.5, 0.75)", 0.1).between(0.051, 0.1).peak(), 0);
    }

    void aSoundFontPlaysItsPitch() {
        constexpr int ocarina = 79;
        const Sound sound = play("soundfont(" + std::to_string(ocarina) + ", 69.5)", 0.4);
        TALEA_COMPARE_NEAR(1200 * std::log2(sound.between(0.1, 0.4).strongestHz() / 440), 50, 12);
        QCOMPARE_GT(sound.rms(), 0.02);
    }
};

TALEA_SUITE(UnitsTest)

} // namespace talea::test

#include "units_test.moc"
