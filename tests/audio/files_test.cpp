#include "audio/files/export_sound.h"
#include "audio/files/load_sound.h"
#include "tests/audio/studio.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>

namespace talea::test {

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::filesystem::path path(const QString& name) const { return folder_.filePath(name).toStdString(); }

    Problems save(const QString& name, const std::string& expression,
                  const audio::SoundExportOptions& options = {}) const {
        return audio::exportSound(compiled(""), {.subject = {.expression = expression}}, path(name), options);
    }

    Sound read(const QString& name) const { return readSoundFile(folder_.filePath(name)); }

private slots:
    void everyFormatHoldsTheSound() {
        for (const char* name : {"a.wav", "a.FLAC", "a.aiff", "a.ogg", "a.mp3"}) {
            QVERIFY(save(name, "sound(pan(osc(440) * 0.5, -1), 0.5)", {.rate = {44100}}).empty());
            const SoundDataPtr loaded = audio::loadSound(path(name));
            QCOMPARE(loaded->rate, 44100);
            TALEA_COMPARE_NEAR(Sound(loaded->channels[0], 44100).between(0.1, 0.4).levelAt(440),
                               std::sqrt(0.5), 0.02);
            TALEA_COMPARE_NEAR(Sound(loaded->channels[1], 44100).rms(), 0, 0.01);
        }
    }

    void anExportIsTheSameOnAnyNumberOfThreads() {
        const std::string cloud = "repeat i from 1 to 2000 in sound(osc(random(200, 900)) * env(0.01, 0, "
                                  "random(0, 0.2)) / 200, 0.001)";
        save("one.wav", cloud, {.depth = audio::BitDepth::Float32, .threads = 1});
        QVERIFY(read("one.wav").rms() > 0.005);
        for (const int threads : {2, 4}) {
            save("more.wav", cloud, {.depth = audio::BitDepth::Float32, .threads = threads});
            QCOMPARE(read("more.wav").samples, read("one.wav").samples);
        }
    }

    void silenceIsKeptUpToTheWrittenEnd() {
        // The shorter ones show their end by being rendered. The longest is measured on the way.
        for (const int rests : {1, 5, 70}) {
            save("rests.wav",
                 "[ sound(osc(440) / 4, 0.5) | repeat i from 1 to " + std::to_string(rests) + " in rest(1) ]",
                 {.rate = {8000}});
            QCOMPARE(read("rests.wav").seconds(), rests + 0.5);
        }
    }

    void aTailRingsIsCutOrWraps() {
        const std::string sound = "sound(env(0, 0, 1.5) * 0.3, 1)";
        save("ring.wav", sound);
        TALEA_COMPARE_NEAR(read("ring.wav").seconds(), 1.5, 0.01);
        save("cut.wav", sound, {.ending = audio::Ending::Cut});
        QCOMPARE(read("cut.wav").seconds(), 1);
        save("wrap.wav", sound, {.ending = audio::Ending::Wrap});
        QCOMPARE(read("wrap.wav").seconds(), 1);
        TALEA_COMPARE_NEAR(read("wrap.wav").samples[0], 0.4, 1e-5);
    }

    void effectsWithinEffectsLeaveNoSilenceAtTheEnd() {
        save("nested.wav", "lowpass(delay(note(A4, 0.1), _time:1.5, longest: 30), 900)");
        TALEA_COMPARE_NEAR(read("nested.wav").seconds(), 1.9, 0.05);
    }

    void clippingIsToldOrAvoided() {
        const std::string loud = "sound(osc(100) * 2, 0.1)";
        QVERIFY(save("clipped.wav", loud).at(0).message.find("6.1 dB") != std::string::npos);
        TALEA_COMPARE_NEAR(read("clipped.wav").peak(), 1, 1e-6);
        QVERIFY(save("float.wav", loud, {.depth = audio::BitDepth::Float32}).empty());
        TALEA_COMPARE_NEAR(read("float.wav").peak(), 2, 1e-5);
        QVERIFY(save("normal.wav", loud, {.peakDecibels = -6}).empty());
        TALEA_COMPARE_NEAR(read("normal.wav").peak(), 0.501187, 1e-5);
    }

    void ditherKeepsWhatIsBelowOneBit() {
        save("faint.wav", "[sound(osc(1000) / 131072, 1) | rest(0.5)]", {.depth = audio::BitDepth::Int16});
        TALEA_COMPARE_NEAR(read("faint.wav").between(0, 1).levelAt(1000) * 131072, 1, 0.1);
        QCOMPARE(read("faint.wav").between(1.1, 1.5).peak(), 0);
    }

    void aFailedExportLeavesTheOlderFile() {
        save("kept.wav", "note(A4, 0.2)");
        const Sound before = read("kept.wav");
        QVERIFY_THROWS_EXCEPTION(Fault,
                                 save("kept.wav", "[note(A4, 1) | note(A4, -1)]", {.length = Seconds{3}}));
        QCOMPARE(read("kept.wav").samples, before.samples);
    }

    void whatIsNoSoundIsRefusedByName() {
        std::ofstream(path("text.wav")) << "These are words.";
        for (const char* name : {"text.wav", "missing.wav"}) {
            try {
                audio::loadSound(path(name));
                QFAIL(name);
            } catch (const Fault& fault) {
                QVERIFY2(QString(fault.what()).contains(name), fault.what());
            }
        }
    }
};

TALEA_SUITE(FilesTest)

} // namespace talea::test

#include "files_test.moc"
