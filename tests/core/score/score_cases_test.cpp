#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

namespace talea {

/// Each file of cases is a score, with its checks in comments:
///
///     #? expression => its value; or its notes in the first 20 seconds; or "error line:column pieces ... of
///     the message"
///     #! a whole other score => the same for its piece. \n breaks its lines.
///     #keys 0 +60, 1 -60, 2 c64=127          input for the checks below
///     #grammar name rules                    a grammar of the project
class ScoreCasesTest : public QObject {
    Q_OBJECT

    static std::vector<TimedInput> inputOf(const QString& text) {
        std::vector<TimedInput> inputs;
        for (const QString& item : text.split(", ", Qt::SkipEmptyParts)) {
            const QString action = item.section(' ', 1);
            const auto kind = action[0] == '+'   ? Input::Kind::KeyDown
                              : action[0] == '-' ? Input::Kind::KeyUp
                                                 : Input::Kind::Control;
            inputs.push_back({{item.section(' ', 0, 0).toDouble()},
                              {kind, action.mid(1).section('=', 0, 0).toInt(),
                               action.contains('=') ? action.section('=', 1).toInt() : 100}});
        }
        return inputs;
    }

    static QString outcomeOf(const QString& source, const QStringList& grammars, const QString& expression,
                             const QString& keys) {
        Project project = test::projectOf(source.toStdString());
        for (const QString& grammar : grammars)
            project.add(grammar.section(' ', 0, 0).toStdString(),
                        GrammarAsset{grammar.section(' ', 1).toStdString()});
        const ProgramPtr program = test::compiled(project);
        try {
            if (!expression.isEmpty() && !hasErrors(program->problems()))
                if (const std::optional<std::string> value = program->evaluate(expression.toStdString()))
                    return QString::fromStdString(*value).replace('\n', " / ");
            return test::summaryOf(test::notesOf(
                program, {.subject = {.expression = expression.toStdString()}, .input = inputOf(keys)},
                TimePosition{20}));
        } catch (const Fault& fault) {
            const Span span = fault.problem().span;
            const Source* known = program->source(span.asset);
            const LineColumn place = locate(known ? known->text : expression.toStdString(), span.begin);
            return QString("error %1:%2 ").arg(place.line).arg(place.column) + fault.what();
        }
    }

private slots:
    void cases_data() {
        for (const char* column : {"source", "expression", "keys", "expected"})
            QTest::addColumn<QString>(column);
        QTest::addColumn<QStringList>("grammars");
        for (const QFileInfo& entry :
             QDir(test::sourcePath("tests/core/score/cases")).entryInfoList(QDir::Files)) {
            QFile file(entry.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString source = file.readAll();
            QString keys;
            QStringList grammars;
            int number = 0;
            for (const QString& line : source.split('\n')) {
                ++number;
                if (line.startsWith("#keys"))
                    keys = line.section(' ', 1);
                if (line.startsWith("#grammar"))
                    grammars << line.section(' ', 1);
                const bool isOwn = line.startsWith("#! ");
                if (!isOwn && !line.startsWith("#? "))
                    continue;
                const qsizetype arrow = line.lastIndexOf(" =>");
                QString given = line.mid(3, arrow - 3);
                QTest::addRow("%s:%d", qPrintable(entry.fileName()), number)
                    << (isOwn ? given.replace("\\n", "\n") : source) << (isOwn ? QString() : given) << keys
                    << line.mid(arrow + 3).trimmed() << (isOwn ? QStringList() : grammars);
            }
        }
    }

    void cases() {
        QFETCH(QString, source);
        QFETCH(QString, expression);
        QFETCH(QString, keys);
        QFETCH(QString, expected);
        QFETCH(QStringList, grammars);
        const QString outcome = outcomeOf(source, grammars, expression, keys);
        if (!expected.startsWith("error ")) {
            QCOMPARE(outcome, expected);
            return;
        }
        QVERIFY2(outcome.startsWith(expected.section(' ', 0, 1) + ' '), qPrintable(outcome));
        for (const QString& piece : expected.section(' ', 2).split(" ... "))
            QVERIFY2(outcome.contains(piece), qPrintable(outcome));
    }
};

TALEA_SUITE(ScoreCasesTest)

} // namespace talea

#include "score_cases_test.moc"
