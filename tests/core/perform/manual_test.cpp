#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

namespace talea {

/// Runs the manual's samples. A block's language is its fence's: score, patch, ggdl or mdl. A score may use
/// what the blocks above it on its page define, and a mapping belongs to the grammar just above it.
class ManualTest : public QObject {
    Q_OBJECT

    static QString read(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QString();
    }

private slots:
    void samplesRun_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("README.md") << read(test::sourcePath("README.md"));
        for (const QFileInfo& page : QDir(test::sourcePath("docs")).entryInfoList({"*.md"}))
            QTest::newRow(qPrintable(page.fileName())) << read(page.filePath());
    }

    void samplesRun() {
        QFETCH(QString, text);
        static const QRegularExpression block("^```(score|patch|ggdl|mdl)\n(.*?)^```",
                                              QRegularExpression::MultilineOption |
                                                  QRegularExpression::DotMatchesEverythingOption);
        const QList<QRegularExpressionMatch> samples = [&] {
            QList<QRegularExpressionMatch> all;
            for (const QRegularExpressionMatch& match : block.globalMatch(text))
                all << match;
            return all;
        }();
        // Other tests take the commands and the project file.
        static const QRegularExpression anyBlock("^```(\\w*)\n.*?^```", block.patternOptions());
        for (const QRegularExpressionMatch& match : anyBlock.globalMatch(text))
            QVERIFY2(QString("score patch ggdl mdl sh toml text").split(' ').contains(match.captured(1)),
                     qPrintable(match.captured()));
        Project scores;
        for (qsizetype i = 0; i < samples.size(); ++i) {
            const QString language = samples[i].captured(1);
            const std::string source = samples[i].captured(2).toStdString();
            const bool isScore = language == "score" || language == "patch";
            Project rules;
            Project& project = isScore ? scores : rules;
            const AssetId id = project.add("sample", isScore              ? AssetContent(ScoreAsset{source})
                                                     : language == "ggdl" ? AssetContent(GrammarAsset{source})
                                                                          : MappingAsset{source});
            if (language == "ggdl" && i + 1 < samples.size() && samples[i + 1].captured(1) == "mdl")
                project.add("sample", MappingAsset{samples[++i].captured(2).toStdString()});
            try {
                const ProgramPtr program = test::compiled(project);
                test::notesOf(program, {.subject = {.expression = "nil"}});
                if (language == "ggdl")
                    grammar::generateText(program->request(id), grammar::Stage::Mapped);
                else if (source.find("define main") != std::string::npos)
                    QVERIFY2(!test::notesOf(program, {.subject = {id}}, TimePosition{20}).empty(),
                             source.c_str());
            } catch (const Fault& fault) {
                QFAIL((source + fault.what()).c_str());
            }
        }
    }

    void everyBuiltInIsInTheManual() {
        QString manual;
        for (const QFileInfo& page : QDir(test::sourcePath("docs")).entryInfoList({"*.md"}))
            manual += read(page.filePath());
        QStringList missing;
        for (const NameInfo& name : test::compiled(Project())->names())
            if (!manual.contains(QRegularExpression("\\b" + QString::fromStdString(name.name) + "\\b")))
                missing << QString::fromStdString(name.name);
        QCOMPARE(missing.join(' '), "");
    }
};

TALEA_SUITE(ManualTest)

} // namespace talea

#include "manual_test.moc"
