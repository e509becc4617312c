#include "tests/support/measure.h"
#include "tests/support/paths.h"
#include "tests/support/sound_servers.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

namespace talea {

/// Runs the built program, as a shell would.
class CommandLineTest : public QObject {
    Q_OBJECT

    struct Outcome {
        int status = -1;
        QString output;
        QString errors;
    };

    QString write(const QString& name, const QByteArray& text) const {
        QFile file(folder_->filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(text) == text.size() ? name : QString();
    }

    Outcome run(const QStringList& arguments, const QString& language = "en") const {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", language);
        environment.insert("LC_ALL", language == "en" ? "C" : language);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_->path());
        process.start(test::programPath(), arguments);
        const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    std::unique_ptr<QTemporaryDir> folder_;

private slots:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void itStartsWithoutTheLibrariesOfTheWindowAndTheDevices() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("The sanitizers' build joins the files of each folder, so the program links more.");
#endif
        const QByteArray loaded = test::runTool("ldd", {test::programPath()});
        QVERIFY(loaded.contains("libQt6Core"));
        for (const char* library : {"libQt6Gui", "libjack", "libfluidsynth"})
            QVERIFY2(!loaded.contains(library), library);
    }

    void itPrintsValuesStringsAndNotes() {
        QCOMPARE(run({"eval", "twice(21)", write("s.score", "define twice(x) is 2 * x;")}).output, "42\n");
        QCOMPARE(
            run({"generate", write("g.ggdl", "[ GO -> e, @B (c4, a4) ]"), "--stage", "rewritten"}).output,
            "e,@B(c4,a4)\n");
        QCOMPARE(run({"events", "g.ggdl", "--tempo", "120", "--seconds", "0.1"}).output,
                 "time,duration,beat,beats,voice,instrument,pitch,hz,velocity\n0.000000,0.250000,0.000000,0."
                 "500000,1,Keys,69,440,100\n");
    }

    void aProblemShowsItsLineAndACaret() {
        const Outcome outcome =
            run({"check", write("s.score", "define tune is rest(1);\ndefine main is tuune;\n")});
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.errors.startsWith("s.score:2:16: error: 'tuune' is not defined. Did you mean "
                                           "'tune'?\n  define main is tuune;\n                 ^"),
                 qPrintable(outcome.errors));
    }

    void wrongUsageHasItsOwnStatus() {
        for (const QStringList& arguments : {QStringList{"export", "s.score"},
                                             {"events", "s.score", "--seed", "x"},
                                             {"check", "s.score", "--watch"}})
            QCOMPARE(run(arguments).status, 2);
        QCOMPARE(run({"--help"}).status, 0);
    }

    void aSavedProjectGivesTheNotesOfItsLooseFiles() {
        const QStringList loose{write("g.ggdl", "[ GO -> #9# c4 . e4 . g4 ]"),
                                write("s.score", "define main is [ g | note(random(40, 50), 1) ];"),
                                "--seed",
                                "7",
                                "--tempo",
                                "90"};
        QCOMPARE(run(QStringList{"export", "-o", "p.talea"} + loose).status, 0);
        const QString notes = run(QStringList{"events"} + loose).output;
        QCOMPARE(notes.count('\n'), 11);
        QCOMPARE(run({"events", "p.talea"}).output, notes);
    }

    void aFailedExportLeavesTheOlderFile() {
        write("out.wav", "older");
        const Outcome outcome =
            run({"export", write("s.score", "define main is [ note(60, 1) | note(60, -1) ];"), "--seconds",
                 "3", "-o", "out.wav"});
        QCOMPARE(outcome.status, 1);
        QCOMPARE(QFileInfo(folder_->filePath("out.wav")).size(), 5);
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden).size(), 2);
    }

    void playSoundsAndTakesUpSavedChanges() {
        test::PulseServer server;
        QVERIFY(server.start());
        const auto isSounding = [&](double hz) {
            const test::Sound all{server.heard()};
            const test::Sound latest = all.between(std::max(0.0, all.seconds() - 0.1), all.seconds());
            return latest.rms() > 0.05 && std::abs(latest.strongestHz() - hz) < 5;
        };
        const QString file =
            folder_->filePath(write("s.score", "define main is sound(osc(440) * 0.25, 9000);"));
        const test::Companion player(test::programPath(), {"play", file, "--watch", "--tempo", "480"});
        QTRY_VERIFY_WITH_TIMEOUT(isSounding(440), 30'000);
        write("s.score", "define main is sound(osc(660) * 0.250, 9000);");
        QTRY_VERIFY_WITH_TIMEOUT(isSounding(660), 30'000);
    }

    void playEndsWithItsReplayedInput() {
        test::PulseServer server;
        QVERIFY(server.start());
        QCOMPARE(run({"export", write("g.ggdl", "[ GO -> s, c4, d4 ]"), "-o", "keys.mid"}).status, 0);
        QCOMPARE(
            run({"play", write("s.score", "define keydown(k) is note(k + 9, 1/4);"), "--input", "keys.mid"})
                .status,
            0);
        QTRY_VERIFY_WITH_TIMEOUT(test::Sound{server.heard()}.peak() > 0.02, 10'000);
    }

    void everyCommandInTheManualRuns_data() {
        QTest::addColumn<QString>("line");
        for (const QFileInfo& page : QDir(test::sourcePath("docs")).entryInfoList({"*.md"})) {
            QFile file(page.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const QString& line : QString(file.readAll()).split('\n'))
                if (line.startsWith("talea "))
                    QTest::newRow(qPrintable(line)) << line.section('#', 0, 0);
        }
    }

    void everyCommandInTheManualRuns() {
        QFETCH(QString, line);
        const QStringList arguments = QProcess::splitCommand(line).mid(1);
        // Each input file is stood in for by one of its kind.
        const QStringList standIns{"walk.ggdl",     "pulse.mdl", "study.perf", "ramp.wave", "swell.env",
                                   "figures.score", "just.scl",  "white.kbm",  "all.talea"};
        for (const QString& argument : arguments)
            for (const QString& name : standIns)
                if (QFileInfo(argument).suffix() == QFileInfo(name).suffix())
                    QVERIFY(QFile::copy(test::sourcePath("tests/fuzz/seeds/" + name),
                                        folder_->filePath(argument)));
        const Outcome outcome = run(arguments);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
    }

    void everyExampleRenders_data() {
        QTest::addColumn<QString>("example");
        for (const QFileInfo& entry : QDir(test::sourcePath("resources/examples")).entryInfoList(QDir::Files))
            QTest::newRow(qPrintable(entry.fileName())) << entry.filePath();
    }

    void everyExampleRenders() {
        QFETCH(QString, example);
        // Some examples wait for a player.
        QCOMPARE(run({"export", write("g.ggdl", "[ GO -> c4, e4 ]"), "-o", "keys.mid"}).status, 0);
        const bool needsKeys = example.endsWith("stops.talea");
        const Outcome outcome = run(QStringList{"export", example, "--seconds", "130", "--bits", "32",
                                                "--rate", "22050", "-o", "out.wav"} +
                                    (needsKeys ? QStringList{"--input", "keys.mid"} : QStringList()));
        QCOMPARE(outcome.errors, "");
        const double peak = test::readSoundFile(folder_->filePath("out.wav")).peak();
        QVERIFY2(peak > 0.05 && peak <= 1, qPrintable(QString::number(peak)));
    }
};

TALEA_SUITE(CommandLineTest)

} // namespace talea

#include "command_line_test.moc"
