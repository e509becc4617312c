#include "audio/files/export_sound.h"
#include "core/exchange/import.h"
#include "core/grammar/synthesis/assembler.h"
#include "core/grammar/synthesis/controls.h"
#include "core/patch/instruction_machine.h"
#include "core/source/files.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace talea::audio {

class InstructionsTest : public QObject {
    Q_OBJECT

    using Machine = patch::InstructionMachine;
    using Files = std::vector<std::pair<std::string, std::string>>;

    /// The settings that the thesis gives for a ramp: two statements, of one addition each.
    static constexpr auto rampSettings = "1=1\n2=2\n3=2\n4=1\n5=0\n6=0\n7=0\n8=1\n9=1\n10=1\n11=1\n12=1\n13="
                                         "1\n14=2\n15=1\n16=1\n$\n(1,1)=1 ;! only addition\n$\n";

    QTemporaryDir folder_;
    Problems warnings_;

    Project open(const Files& files) {
        std::vector<std::filesystem::path> paths;
        for (const auto& [name, text] : files)
            writeFile(paths.emplace_back(folder_.filePath(name.c_str()).toStdString()), text);
        warnings_.clear();
        return openFiles(paths, warnings_);
    }

    test::Sound render(const Project& project) const {
        const QString path = folder_.filePath("out.wav");
        exportSound(test::compiled(project), {}, path.toStdString(), {.depth = BitDepth::Float32});
        return test::readSoundFile(path);
    }

    test::Sound renderUnit(const std::string& arguments) const {
        return render(test::projectOf("define main is sound(instructions(" + arguments + "), 1.5);"))
            .between(0.4, 1.4);
    }

    static std::vector<grammar::AssembledProgram> programsOf(const Project& project, std::uint64_t seed) {
        const ProgramPtr program = test::compiled(project);
        grammar::Request request = program->request(project.findNamed<GrammarAsset>("noises")->id);
        request.seed = Seed{seed};
        return grammar::generatePrograms(request);
    }

    static std::string waveOf(double (*height)(double phase)) {
        std::string text;
        for (int i = 0; i < 4096; ++i)
            text += std::to_string(std::lround(2047.5 + 2047 * height(i / 4096.0))) + "\n";
        return text;
    }

    /// What is wrong with a listing by the constraints of the generator, or nothing.
    static QString breachIn(const std::string& listing) {
        QList<QStringList> statements;
        int cells = 0;
        for (const QString& line : QString::fromStdString(listing).split('\n', Qt::SkipEmptyParts)) {
            cells += static_cast<int>(line.contains(" is "));
            if (!line.contains(" is "))
                statements << line.split(' ');
        }
        for (qsizetype at = 0; at < statements.size(); ++at) {
            const QString target = statements[at][0];
            const QStringList operands = statements[at].mid(2).filter(QRegularExpression("^[vc][0-9]"));
            if (statements[at].size() == 3 && operands == QStringList(target))
                return "self-assignment";
            if (QSet(operands.begin(), operands.end()).size() != std::min<qsizetype>(operands.size(), cells))
                return "an operand twice";
            for (qsizetype later = at + 1;
                 target != "out" && !statements[later % statements.size()].mid(2).contains(target); ++later)
                if (statements[later % statements.size()][0] == target)
                    return "overwritten unread";
        }
        return statements.last()[0] == "out" ? "" : "no output";
    }

private slots:
    void operatorsWorkOnEighteenBits_data() {
        QTest::addColumn<int>("word");
        const std::vector<std::pair<const char*, int>> rows{
            {"12 + 10", 22},  {"12 - 13", -1},   {"131071 + 1", -131072}, {"513 * 512", 512},
            {"13 / 4", 3},    {"13 / 0", 13},    {"12 and 10", 8},        {"12 or 10", 14},
            {"12 xor 10", 6}, {"12 eqv 10", -7}, {"12 imp 10", -5},       {"12 nand 10", -9},
            {"1 + 2 * 3", 9}};
        for (const auto& [expression, word] : rows)
            QTest::newRow(expression) << word;
    }

    void operatorsWorkOnEighteenBits() {
        QFETCH(int, word);
        Machine machine(grammar::assemble(std::string("out = ") + QTest::currentDataTag())[0].code, {});
        QCOMPARE(static_cast<int>(machine.run().level * 131072), word);
    }

    void theShortestProgramRunsAtTheRateOfTheThesis() {
        QCOMPARE(Machine::ticksPerSecond / Machine(grammar::assemble("out = c1")[0].code, {}).run().ticks,
                 30927.0);
    }

    void badListingsAreRefused() {
        for (const char* listing :
             {"v1 = 3", "c1 = 3; out = c1", "out = 262144", "out = v1 % 2", "out = v1 +", "out"})
            QVERIFY_THROWS_EXCEPTION(Fault, grammar::assemble(listing));
    }

    void theSettingsOfTheThesisGiveARamp() {
        Project project = open({{"ramp.perf", std::string(rampSettings) + "I=3\n1,100\n$\n"}});
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            project.seed = Seed{seed};
            const test::Sound sound = render(project).between(0.5, 1.5);
            const double hz = sound.strongestHz();
            for (const int harmonic : {2, 3, 4})
                TALEA_COMPARE_NEAR(sound.levelAt(harmonic * hz) / sound.levelAt(hz), 1.0 / harmonic, 0.03);
        }
    }

    void stepsAreBandLimitedAndCentred() {
        // Two samples of 46 ticks make a square wave, whose harmonics all lie above hearing.
        const std::string square = "\"v1 is 60000; v1 = v1 xor 131072; out = v1\"";
        const double hz = Machine::ticksPerSecond / 92;
        const test::Sound sound = renderUnit(square);
        TALEA_COMPARE_NEAR(sound.strongestHz(), hz, 1);
        QVERIFY(sound.strayDecibels(hz, 1) < -70);
        TALEA_COMPARE_NEAR(renderUnit(square + ", speed: 0.25").strongestHz(), hz / 4, 1);
        TALEA_COMPARE_NEAR(renderUnit(square + ", beside: 1").strongestHz(), hz / 2, 1);
        QVERIFY(renderUnit("\"out = 100000\"").peak() < 1e-6);
        QVERIFY(renderUnit("\"out = random\"").peak() < 0.8);
    }

    void generatedProgramsKeepTheConstraints() {
        Project project = open({{"settings.perf", "1=4\n$\n"}});
        const Asset rules = *project.findNamed<GrammarAsset>("noises");
        for (std::uint64_t trial = 0; trial < 60; ++trial) {
            grammar::controls::Values values{};
            for (std::size_t control = 0; control < values.size(); ++control)
                values.at(control) =
                    static_cast<int>(RandomKey(Seed{trial})
                                         .child(control)
                                         .below(control == grammar::controls::MaxStatements ? 14 : 5));
            project.setText(rules.id, grammar::controls::rewrite(*rules.text(), values));
            const auto programs = programsOf(project, trial);
            grammar::controls::repair(values);
            QCOMPARE(std::ssize(programs), values[grammar::controls::Programs]);
            for (const grammar::AssembledProgram& program : programs)
                QVERIFY2(breachIn(program.listing).isEmpty(),
                         qPrintable(breachIn(program.listing) + ":\n" + program.listing.c_str()));
        }
    }

    void contradictionsAreRepairedWithANotice() {
        const Project project = open({{"settings.perf", "2=6\n3=4\n$\n"}});
        QCOMPARE(warnings_.size(), 1);
        QVERIFY(warnings_[0].message.find("'maxstatements' is taken as 6") != std::string::npos);
        QCOMPARE(QString::fromStdString(programsOf(project, 1)[0].listing).count('='), 6);
    }

    void whatFollowsTwoVoicesWaitsForBoth() {
        const Project project =
            open({{"duet.perf", "I=4\nV1\nP(440,50)\n$\nV2\nS(25)\nP(220,75)\n$\nV1\nP(880,10)\n$\n$\n"}});
        QCOMPARE(
            test::summaryOf(test::notesOf(test::compiled(project))).remove(QRegularExpression(" Method\\w+")),
            "0+1 69, 0.5+1.5 57 v2, 2+0.2 81");
    }

    void eachMethodUsesItsWaveAndEnvelope() {
        const auto heard = [this](const std::string& events) {
            return render(open(
                {{"old.perf", events},
                 {"third.wave", waveOf([](double phase) { return std::sin(6 * std::numbers::pi * phase); })},
                 {"square.wave", waveOf([](double phase) { return 2 * std::pow(2 * phase - 1, 2) - 1; })},
                 {"rise.env", "0,0\n2000,4095\n4095,4095\n"}}));
        };
        TALEA_COMPARE_NEAR(heard("P(200,50)").between(0.1, 0.9).strongestHz(), 600, 1);
        TALEA_COMPARE_NEAR(heard("I=6\nW=2\nP(200,100)").between(1.1, 1.9).strongestHz(), 400, 1);
        const test::Sound swell = heard("I=5\nP(200,100)");
        TALEA_COMPARE_NEAR(swell.between(0.2, 0.25).peak() / swell.between(1.2, 1.8).peak(), 0.25, 0.02);
    }

    void badPerformanceDataNamesItsLine() {
        for (const char* line : {"I=2", "P(0,5)", "P(100,-1)", "3,50", "17=1", "(11,1)=1", "P(100)"}) {
            try {
                open({{"bad.perf", std::string("P(100,1)\n") + line}});
                QFAIL(line);
            } catch (const Fault& fault) {
                QVERIFY2(QString(fault.what()).contains("bad.perf, line 2"), fault.what());
            }
        }
    }
};

TALEA_SUITE(InstructionsTest)

} // namespace talea::audio

#include "instructions_test.moc"
