#include "core/pattern/kit.h"
#include "core/time/pitch.h"
#include "tests/audio/studio.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numeric>

namespace talea::test {

class LibraryTest : public QObject {
    Q_OBJECT

    const ProgramPtr library_ = compiled("");

    Studio play(const std::string& expression) const {
        return {library_, expression, {.pace = audio::Pace::Offline}};
    }

    static void addMelodicPatches() {
        QTest::addColumn<QString>("patch");
        for (const char* patch :
             {"Keys", "Organ", "Clav", "Bell", "Marimba", "Vibes", "Pluck", "Harp", "Bass", "Acid", "Lead",
              "Pad", "Strings", "Brass", "Flute", "Reed", "Choir"})
            QTest::newRow(patch) << patch;
    }

private slots:
    void instrumentsMatchInLevelAndEnd_data() { addMelodicPatches(); }
    void instrumentsMatchInLevelAndEnd() {
        QFETCH(QString, patch);
        Studio studio = play("with(" + patch.toStdString() + ", note(C4, 1.2))");
        const Sound sound = studio.listen(1.2);
        double loudest = 0;
        for (int tenth = 0; tenth <= 8; ++tenth)
            loudest = std::max(loudest, sound.between(tenth * 0.1, tenth * 0.1 + 0.4).rms());
        TALEA_COMPARE_NEAR(20 * std::log10(loudest), -20.5, 2);
        TALEA_COMPARE_NEAR(std::accumulate(sound.samples.begin(), sound.samples.end(), 0.0) /
                               std::ssize(sound.samples),
                           0, 1e-3);
        QCOMPARE_GT(sound.between(0, 0.1).levelAt(stepToHz(60)), 0.002);
        studio.render(4.5);
        QCOMPARE(studio.ended(audio::EndedTone::Cause::Finished), 1);
    }

    void instrumentsStayTameAtTheEdges_data() { addMelodicPatches(); }
    void instrumentsStayTameAtTheEdges() {
        QFETCH(QString, patch);
        const std::string name = patch.toStdString();
        std::vector<std::string> cases{"note(0, 1, vel: 127)", "note(127, 1, vel: 127)",
                                       "note(60, 1, vel: 1)"};
        for (const patch::Blueprint::Attribute& attribute : library_->inspect(name).attributes)
            cases.push_back("[set(" + name + ", " + attribute.name + ", 0) ; note(60, 1)]");
        for (const std::string& notes : cases) {
            Studio studio = play(QString("with(%1, %2)").arg(patch, notes.c_str()).toStdString());
            QVERIFY2(studio.listen(0.2).peak() < 1, notes.c_str());
            QCOMPARE(studio.ended(audio::EndedTone::Cause::Unstable), 0);
        }
    }

    void theDefaultInstrumentsFundamentalIsItsStrongestPartial() {
        for (int key = 24; key <= 108; key += 12)
            for (const char* velocity : {"30", "127"})
                TALEA_COMPARE_NEAR(
                    hzToStep(play("note(" + std::to_string(key) + ", 1, vel: " + velocity + ")")
                                 .listen(0.3)
                                 .strongestHz()),
                    key, 0.05);
    }

    void theKitIsWholeAndEachDrumInItsRegister() {
        const std::map<std::string_view, std::pair<double, double>> registers{
            {"kick", {40, 70}},         {"snare", {160, 240}},     {"hat", {4000, 14000}},
            {"openhat", {2000, 14000}}, {"clap", {600, 2200}},     {"rim", {400, 1800}},
            {"tom", {100, 160}},        {"cymbal", {1500, 12000}}, {"cowbell", {500, 900}}};
        for (const std::string_view drum : pattern::kitNames()) {
            Studio studio = play("MakeTrack(\"" + std::string(drum) + "\", X) ~ 0.01");
            const Sound hit = studio.listen(3.5);
            const double hz = hit.between(0, 0.15).strongestHz();
            QVERIFY2(hz > registers.at(drum).first && hz < registers.at(drum).second, drum.data());
            QVERIFY2(hit.between(0, 0.01).peak() > 0.1 && hit.peak() < 0.6, drum.data());
            QCOMPARE(studio.engine().tonesUnderWay(), 0U);
        }
    }

    void effectsChangeAScoreAndEnd() {
        const std::string tune = "with(Clav, note(C4, 0.4))";
        const Sound dry = play(tune).listen(0.5);
        for (const char* effect : {"Room", "Hall", "PingPong", "Chorus", "Drive", "Tremolo", "Sweep"}) {
            Studio studio = play(effect + ("(" + tune + ")"));
            const Sound wet = studio.listen(0.5);
            QVERIFY2(distance(wet.samples, dry.samples) > 0.02, effect);
            TALEA_COMPARE_NEAR(20 * std::log10(wet.rms() / dry.rms()), 0, 4.5);
            studio.render(10);
            QCOMPARE(studio.engine().tonesUnderWay(), 0U);
        }
    }
};

TALEA_SUITE(LibraryTest)

} // namespace talea::test

#include "library_test.moc"
