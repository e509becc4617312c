#include "tests/app/window/driver.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QLabel>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>
#include <sndfile.h>

namespace talea {

/// Runs the program, and reads what it writes with other people's readers.
class ExportTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString errors_;

    /// The standard output, or "failed".
    QString run(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(folder_->path());
        process.start(program, arguments);
        const bool ended = process.waitForFinished(300'000);
        errors_ = ended ? process.readAllStandardError() : program + ": " + process.errorString();
        return ended && process.exitCode() == 0 && process.exitStatus() == QProcess::NormalExit
                   ? process.readAllStandardOutput()
                   : "failed";
    }

    QString exported(const QString& sound, const QString& options, const QByteArray& project = {}) {
        test::writeBytes(folder_->filePath("p.talea"),
                         "format = 1\ntempo = 60\nmeter = '4/4'\nseed = 1\n" + project);
        return run(test::programPath(),
                   QStringList{"export", "p.talea", "--play", sound} + options.split(' '));
    }

    QStringList midiLines(const QString& file, const QString& kind) {
        return run("/usr/bin/python3", {test::sourcePath("tests/app/export/midi_notes.py"), file})
            .split('\n')
            .filter(QRegularExpression("^" + kind))
            .replaceInStrings(kind + " ", "");
    }

    /// The left channel.
    std::vector<float> samplesOf(const QString& file) const {
        SF_INFO info{};
        const std::unique_ptr<SNDFILE, decltype(&sf_close)> sound(
            sf_open(folder_->filePath(file).toUtf8(), SFM_READ, &info), sf_close);
        std::vector<float> left;
        for (std::array<float, 2> frame{}; sound && sf_readf_float(sound.get(), frame.data(), 1) == 1;)
            left.push_back(frame[0]);
        return left;
    }

    static float peakOf(const std::vector<float>& samples) {
        return samples.empty() ? 0 : std::ranges::max(samples);
    }

    static int risesIn(std::span<const float> samples) {
        int rises = 0;
        for (std::size_t i = 1; i < samples.size(); ++i)
            rises += samples[i - 1] < 0 && samples[i] >= 0 ? 1 : 0;
        return rises;
    }

    static constexpr auto awkwardTitle =
        "title = \"a \\\"b\\\" \\\\ #(exit) #{x} </CsScore> <&> $M é\\n=end \\\\\""
        "\n";

private slots:
    void init() { folder_.emplace(); }

    void everySoundFormatHoldsTheTone() {
        for (const QString extension : {"wav", "flac", "aiff", "ogg", "mp3"}) {
            QCOMPARE(exported("sound(osc(441) * 0.5, 2)", "--rate 44100 -o out." + extension),
                     "out." + extension + ": -6.7 LUFS, true peak -6.0 dBTP\n");
            QVERIFY(std::abs(
                        risesIn(std::span<const float>(samplesOf("out." + extension)).subspan(22075, 44100)) -
                        441) <= 1);
        }
    }

    void anM4aFilePlaysAndADamagedOneIsNamed() {
        const QByteArray whole = test::contentsOf(test::sourcePath("tests/audio/files/tone.m4a"));
        test::writeBytes(folder_->filePath("tone.M4A"), whole);
        QCOMPARE_NE(exported(R"(sound(sample("tone")))", "-o out.wav tone.M4A"), "failed");
        const std::vector<float> sound = samplesOf("out.wav");
        QVERIFY(sound.size() > 23000 && std::abs(risesIn(std::span(sound).subspan(6000, 12000)) - 110) <= 1);
        test::writeBytes(folder_->filePath("tone.M4A"), whole.left(whole.size() / 2));
        QCOMPARE(exported(R"(sound(sample("tone")))", "-o out.wav tone.M4A"), "failed");
        QVERIFY2(errors_.contains("tone.M4A: it is damaged"), qPrintable(errors_));
    }

    void aRangeIsCutFromTheWholeAndNormalised() {
        const QString tune = "[ note(C4, 1) | note(G4, 1) ]";
        exported(tune, "--bits 32 -o whole.wav");
        exported(tune, "--bits 32 --from 0.5 --seconds 1.5 -o part.wav");
        const std::vector<float> whole = samplesOf("whole.wav");
        QVERIFY(whole.size() >= 96000 &&
                samplesOf("part.wav") == std::vector(whole.begin() + 24000, whole.begin() + 72000));
        exported(tune, "--normalize -6.0206 -o loud.wav");
        const std::vector<float> loud = samplesOf("loud.wav");
        QVERIFY(std::abs(std::max(peakOf(loud), -std::ranges::min(loud)) - 0.5) < 0.02);
        QCOMPARE(exported(tune, "--from 1 -o out.mid"), "failed");
        QVERIFY(errors_.contains("for sound files"));
    }

    void stemsAddUpToTheMix() {
        const QString piece =
            R"([ part(1, "../a/b", note(C4, 1)) ; Master(list(Reverb(0.3)), MakeTrack("kick", X :| O) :|| MakeTrack("snare", O :| X)) ])";
        const QString options = "--bits 32 --seconds 2 --normalize -3 -o s.wav";
        const QStringList files = exported(piece, options + " --stems").split('\n', Qt::SkipEmptyParts);
        QCOMPARE(files, QStringList({"s-01-kick.wav", "s-02-snare.wav", "s-03-___a_b.wav"}));
        exported(piece, options);
        std::vector<float> rest = samplesOf("s.wav");
        for (const QString& file : files) {
            const std::vector<float> stem = samplesOf(file);
            QVERIFY(peakOf(stem) > 0.05 && stem.size() == rest.size());
            std::ranges::transform(rest, stem, rest.begin(), std::minus());
        }
        QVERIFY(peakOf(rest) < 1e-4);
    }

    void stemsAddUpThroughChokesSendsAndTheLimiter_data() {
        QTest::addColumn<QString>("sound");
        QTest::newRow("tracks") << "main";
        QTest::newRow("score") << "reverb([ opened ; closed ])";
    }

    void stemsAddUpThroughChokesSendsAndTheLimiter() {
        QFETCH(QString, sound);
        const QByteArray hats = R"(
            score = [{ name = "s", text = '''define opened is MakeTrack("openhat", X) ; define closed is MakeTrack("hat", X) @ 0.05;''' }]
            [[arrangement]]
            name = "piece"
            level = 12
            inserts = ["Room"]
            tracks = [
              { name = "a", level = 12, send = 0.5, clips = [{ score = "s", definition = "opened", start = 0, beats = 1 }] },
              { name = "b", level = 12, pan = 0.3, clips = [{ score = "s", definition = "closed", start = 0, beats = 1 }] }])";
        const QStringList files =
            exported(sound, "--bits 32 -o s.wav --stems", hats).split('\n', Qt::SkipEmptyParts);
        QVERIFY2(errors_.startsWith("The stems together: ") && errors_.count('\n') == 1, qPrintable(errors_));
        QCOMPARE(files.size(), 2);
        exported(sound, "--bits 32 -o s.wav", hats);
        std::vector<float> rest = samplesOf("s.wav");
        QVERIFY(sound != "main" || std::abs(peakOf(rest) - 0.97) < 0.05);
        for (const QString& file : files) {
            std::vector<float> stem = samplesOf(file);
            QVERIFY(peakOf(stem) > 0.01);
            stem.resize(rest.size());
            std::ranges::transform(rest, stem, rest.begin(), std::minus());
        }
        QVERIFY(peakOf(rest) < 1e-4);
    }

    void aLoudnessIsReachedAndReported() {
        const QString beat = R"(MakeTrack("kick", 8 .* X) ~ E)";
        QCOMPARE(exported(beat, "-o out.wav --lufs -14 --ceiling -4"),
                 "out.wav: -14.0 LUFS, true peak -4.0 dBTP\n");
        QCOMPARE(errors_, "");
        QVERIFY(exported(beat, "-o out.wav --lufs -1").contains("true peak -1.0 dBTP"));
        QVERIFY2(errors_.contains("short of -1 LUFS"), qPrintable(errors_));
        QCOMPARE(exported("rest(1)", "-o out.wav --lufs -14"), "out.wav: silence\n");
        QVERIFY2(errors_.contains("too quiet to have a loudness"), qPrintable(errors_));
        QCOMPARE(exported(beat, "-o out.mid --lufs -14"), "failed");
        QCOMPARE(exported(beat, "-o out.wav --lufs -14 --normalize -1"), "failed");
    }

    void stemsThatCannotAddUpSaySo() {
        QCOMPARE_NE(exported("Drive([ note(C4, 1) ; note(E4, 1, voice: 2) ])", "-o s.wav --stems"), "failed");
        QVERIFY2(errors_.contains("warning: The stems add up to the mix only"), qPrintable(errors_));
    }

    void aFailedExportOfStemsLeavesTheOlderOnes() {
        const QString piece = "[ note(C4, 1) ; note(E4, 1, voice: 2) ; note(G4, 1, voice: 3) ]";
        exported(piece, "-o s.wav --stems");
        const QByteArray first = test::contentsOf(folder_->filePath("s-01-Keys.wav"));
        QVERIFY(QFile::remove(folder_->filePath("s-03-Keys.wav")) &&
                QDir(folder_->path()).mkdir("s-03-Keys.wav"));
        QCOMPARE(exported("transpose(1, " + piece + ")", "-o s.wav --stems"), "failed");
        QCOMPARE(test::contentsOf(folder_->filePath("s-01-Keys.wav")), first);
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden),
                 QStringList({"p.talea", "s-01-Keys.wav", "s-02-Keys.wav"}));
    }

    void midiKeepsTempoMicrotonesProgramsAndDrums() {
        QCOMPARE(
            exported(
                R"(tempo(pwl(0, 60, 8, 120), [ [ note(60, 4) | with(Flute, note(63.86, 1)) ] ; MakeTrack("snare", 2 .* O :| X) ]))",
                "-o out.mid"),
            "");
        QCOMPARE(midiLines("out.mid", "track"), QStringList({"Tempo", "Flute", "Keys", "Drums"}));
        // Beat b is at 8 ln(1 + b/8) seconds.
        QCOMPARE(midiLines("out.mid", "note"),
                 QStringList({"0.000 60.00 4", "1.785 38.00 drums", "3.244 63.86 73"}));
    }

    void lilyPondEngravesWithoutAWarning() {
        const QString piece = "[ [ note(C5, 1/3) | note(D5, 2/3) | note(F#5, 4) | repeat i from 1 to 7 in "
                              "note(72 + i, 2/7) ] ; note(C2, 3) ; note(G4, 4) @ 1 ;\n"
                              "MakeTrack(\"kick\", euclid(3, 8)) ~ E ; MakeTrack(\"hat\", euclid(7, 12)) ~ "
                              "(1/3) ; MakeTrack(\"Bell\", X) ]";
        exported(piece, "-o out.ly", awkwardTitle);
        QCOMPARE(run("lilypond", {"--loglevel=WARN", "out.ly"}), "");
        QCOMPARE(errors_, "");
        const QStringList notes = midiLines("out.midi", "note");
        QCOMPARE(notes.size(), 3 + 7 + 2 + 3 + 7 + 1);
        QVERIFY(notes.contains("1.000 78.00 0") && notes.contains("1.500 36.00 drums"));
    }

    void csoundPlaysTheNotesOnTheDrawnWave() {
        test::writeBytes(folder_->filePath("square.wave"),
                         QByteArray("4095\n").repeated(2048) + QByteArray("0\n").repeated(2048));
        QCOMPARE(exported(R"([ with("square", note(A4, 1)) | MakeTrack("kick", X) ])",
                          "--tempo 60 -o out.csd -- square.wave", awkwardTitle),
                 "");
        QVERIFY2(run("csound", {"-d", "-o", "out.wav", "out.csd"}) != "failed", qPrintable(errors_));
        const std::vector<float> sound = samplesOf("out.wav");
        QVERIFY(sound.size() >= 96000);
        const auto held = std::span(sound).subspan(19225, 24000);
        QCOMPARE(risesIn(held), 220);
        QVERIFY(std::ranges::count_if(
                    held, [&](float sample) { return std::abs(sample) > 0.9 * std::abs(held[0]); }) > 23800);
        QVERIFY(peakOf({sound.begin() + 52000, sound.end()}) > 0.01);
    }

    void rubyRunsTheLoop() {
        exported(
            R"((MakeTrackE("kick", list(Amp(0.5), Reverb(0.25)), steps("X..X")) :|| MakeTrackE("hat", list(Pan(-1)), steps(".X"))) ~ (1/3))",
            "--tempo 90 -o out.rb", awkwardTitle);
        const QString sonicPi =
            "$now = 0; def use_bpm(n) = print(n); def live_loop(_) = (yield; print(\" end@\", "
            "$now.round(4))); def sleep(n) = $now += n\n"
            "def with_fx(name, **o) = (print(\" \", name, o.values); yield); def sample(name, **o) = "
            "print(\" \", name, o.values, \"@\", $now.round(4)); load \"out.rb\"";
        QCOMPARE(run("ruby", {"-e", sonicPi}),
                 "90 reverb[0.25] drum_heavy_kick[0.5]@0 drum_cymbal_closed[-1]@0.3333 reverb[0.25] "
                 "drum_heavy_kick[0.5]@1.0 end@1.3333");
    }

    void theDialogListsWhatItRoundedAndShowsThePage() {
        test::Driver app;
        app.workspace().open(app.workspace().document().add(
            "tune", ScoreAsset{"define main is [ note(60, 4) | note(60.2, 4) ];"}));
        app.settle();
        app.exportTo("tune.musicxml");
        QVERIFY(test::contentsOf(app.path("tune.musicxml")).contains("<step>C</step>"));
        auto& message = app.find<QLabel>("exportMessage");
        QVERIFY(message.text().contains("Pitches rounded to a quarter tone: 1 in bar 2."));
        app.clickButton(*message.window(), "Preview");
        QVERIFY(app.find<QLabel>("scorePage").pixmap().height() > 1000);
    }
};

TALEA_SUITE(ExportTest)

} // namespace talea

#include "export_test.moc"
