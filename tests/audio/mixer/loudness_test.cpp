#include "audio/files/stem_router.h"
#include "tests/audio/mixer/desks.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <ebur128.h>

#include <numbers>
#include <set>

namespace talea::audio {
namespace {

/// A file's loudness and true peak, by libebur128 alone.
std::pair<double, double> judged(const QString& path, int fileRate) {
    ebur128_state* state = ebur128_init(2, fileRate, EBUR128_MODE_I | EBUR128_MODE_TRUE_PEAK);
    const std::array channels{test::readSoundFile(path, 0).samples, test::readSoundFile(path, 1).samples};
    std::vector<float> frames(2 * channels[0].size());
    for (std::size_t i = 0; i < frames.size(); ++i)
        frames[i] = channels.at(i % 2)[i / 2];
    ebur128_add_frames_float(state, frames.data(), frames.size() / 2);
    std::array<double, 3> found{};
    ebur128_true_peak(state, 0, &found[0]);
    ebur128_true_peak(state, 1, &found[1]);
    ebur128_loudness_global(state, &found[2]);
    ebur128_destroy(&state);
    return {found[2], decibelsOf(std::max(found[0], found[1]))};
}

Project band() {
    return deskOf(
        {{R"([ MakeTrack("kick", 8 .* X) ~ H ; MakeTrack("hat", 16 .* X) ~ Q ; MakeTrack("clap", steps(".X.X")) ~ W ])",
          "sends = [{ bus = 'fx', level = -12 }]"},
         {"with(Pad, note(A3, 16))", inserted("Compressor", "threshold: -30", "key = 'a'")}},
        "buses = [{ name = 'fx', inserts = ['Delay', 'Limiter'] }]\n" + inserted("Compressor"),
        "tempo = 240");
}

} // namespace

class LoudnessTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path fileNamed(const char* name) const { return folder_.filePath(name).toStdString(); }

private slots:
    /// Cases 1 and 15 to 19 of EBU Tech 3341.
    void theMeterMeetsTheStandard() {
        const auto measured = [](double hz, double degrees, double amplitude) {
            std::vector<float> frames(static_cast<std::size_t>(4 * rate));
            for (std::size_t i = 0; i < frames.size() / 2; ++i) {
                const double time = static_cast<double>(i) / rate;
                const double fade = std::min({1.0, 100 * time, 100 * (2 - time)});
                frames[2 * i] = frames[2 * i + 1] = static_cast<float>(
                    fade * amplitude * std::sin(2 * std::numbers::pi * (hz * time + degrees / 360)));
            }
            LoudnessMeter meter({}, LoudnessMeter::Use::File);
            meter.add(std::span(frames).first(74));
            meter.add(std::span(frames).subspan(74));
            return meter.read();
        };
        TALEA_COMPARE_NEAR(measured(1000, 0, std::pow(10, -23.0 / 20)).integrated, -23, 0.1);
        for (const auto& [hz, degrees] : {std::pair(12000, 0.0), {12000, 45}, {8000, 60}, {6000, 67.5}})
            TALEA_COMPARE_NEAR(measured(hz, degrees, 0.5).truePeak, -6.02, 0.05);
        TALEA_COMPARE_NEAR(measured(12000, 45, 1.41).truePeak, 2.98, 0.05);
    }

    void anExportReachesItsLoudnessUnderItsCeiling() {
        const ProgramPtr program = test::compiled(band());
        for (const auto& [lufs, hz] : {std::pair(-30.0, 48000), {-14, 44100}, {-10, 48000}}) {
            Loudness told;
            QVERIFY(exportSound(
                        program, {}, fileNamed("m.wav"),
                        {.rate = {hz}, .lufs = lufs, .report = [&](const Loudness& found) { told = found; }})
                        .empty());
            const auto [loudness, peak] = judged(folder_.filePath("m.wav"), hz);
            TALEA_COMPARE_NEAR(loudness, lufs, 0.05);
            TALEA_COMPARE_NEAR(told.integrated, loudness, 0.001);
            TALEA_COMPARE_NEAR(told.truePeak, peak, 0.15);
            QVERIFY(told.truePeak <= -1 && (lufs < -20 || told.truePeak > -1.05));
        }
    }

    void whatFitsUnderTheCeilingIsOnlyScaled() {
        const ProgramPtr program = test::compiled(band());
        exportSound(program, {}, fileNamed("m.wav"), {.depth = BitDepth::Float32, .lufs = -30});
        test::Sound quiet = test::readSoundFile(folder_.filePath("m.wav"));
        const test::Sound plain = exported(program);
        std::ranges::transform(
            quiet.samples, quiet.samples.begin(),
            [gain = plain.peak() / quiet.peak()](float sample) { return static_cast<float>(sample * gain); });
        QVERIFY(differenceOf(quiet, plain) < 1e-6);
    }

    void stemsAddUpToALimitedMaster() {
        const ProgramPtr program = test::compiled(band());
        std::set<Stem> found;
        for (const Note& note : test::notesOf(program))
            found.emplace(note);
        const std::vector stems(found.begin(), found.end());
        const std::array paths{fileNamed("1.wav"), fileNamed("2.wav")};
        const SoundExportOptions options{.depth = BitDepth::Float32, .lufs = -11};
        QVERIFY(exportStems(program, {}, stems, paths, options).empty());
        exportSound(program, {}, fileNamed("m.wav"), options);
        test::Sound sum = test::readSoundFile(folder_.filePath("1.wav"));
        std::ranges::transform(sum.samples, test::readSoundFile(folder_.filePath("2.wav")).samples,
                               sum.samples.begin(), std::plus());
        QVERIFY(differenceOf(sum, test::readSoundFile(folder_.filePath("m.wav"))) < 2e-4);
    }

    void aLimitedLoopHasNoSeam() {
        const ProgramPtr program = test::compiled(
            "define main is sound(osc(50, phase: 0.25) * pwl(0, 0.5, 0.9, 0.5, 0.95, 0.9, 1, 0.5), 1);");
        exportSound(program, {}, fileNamed("m.wav"),
                    {.depth = BitDepth::Float32, .ending = Ending::Cut, .ceiling = -9});
        const std::vector<float> cut = test::readSoundFile(folder_.filePath("m.wav")).samples;
        QVERIFY(std::abs(cut.front() - cut.back()) > 0.02);

        const ProgramPtr loop = test::compiled("define main is sound(osc(50, phase: 0.25) * pwl(0, 0, 0.005, "
                                               "0.5, 0.9, 0.5, 0.95, 0.9, 1, 0.5), 1);");
        exportSound(loop, {}, fileNamed("m.wav"),
                    {.depth = BitDepth::Float32, .ending = Ending::Wrap, .ceiling = -9});
        const std::vector<float> wrapped = test::readSoundFile(folder_.filePath("m.wav")).samples;
        QVERIFY(std::abs(wrapped.front() - wrapped.back()) < 0.002);
    }

    void theLiveMeterAgreesWithTheExport() {
        Bench bench(band());
        Loudness told;
        exportSound(bench.program, {}, fileNamed("m.wav"),
                    {.report = [&](const Loudness& found) { told = found; }});
        bench.playback.play({}, {});
        bench.runTo(test::readSoundFile(folder_.filePath("m.wav")).seconds() + 0.2);
        TALEA_COMPARE_NEAR(bench.status.loudness.integrated, told.integrated, 0.15);
        TALEA_COMPARE_NEAR(bench.status.loudness.truePeak, told.truePeak, 0.01);
        QCOMPARE(bench.forbiddenCalls, 0);
        bench.playback.resetLoudness();
        bench.playback.describe(bench.status);
        QCOMPARE(bench.status.loudness.integrated, Loudness::silence);
    }
};

TALEA_SUITE(LoudnessTest)

} // namespace talea::audio

#include "loudness_test.moc"
