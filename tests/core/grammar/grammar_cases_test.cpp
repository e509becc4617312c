#include "core/shape/shape.h"
#include "tests/core/grammar/requests.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

namespace talea::grammar {
namespace {

/// A case begins with "== title" and its grammar. Each "-- part" line begins a further input (mapping, start)
/// or an expected result; what follows the part's name on that line is its first line.
using CaseParts = QMap<QString, QString>;

QString listNotes(const Phrase& phrase) {
    QStringList rows;
    for (const PhraseItem& item : phrase.items) {
        const PhraseStyle& style = phrase.styles[item.style];
        std::string row = item.beat.count.toExactText() + "+" + item.beats.count.toExactText() + " ";
        row += !item.call.empty() ? std::string(item.call.name())
               : item.hz > 0      ? toText(item.hz) + "Hz"
                                  : toText(item.pitch);
        row += " v" + std::to_string(item.voice) + " " + toText(item.velocity);
        if (!style.instrument.empty())
            row.append(" ").append(style.instrument.name());
        for (const auto& [name, value] : style.settings)
            row.append(" ").append(name.name()).append("=" + toText(value));
        for (const auto& [name, shape] : style.shapes) {
            row.append(" ").append(name.name());
            for (const ShapePoint& point : shape->points)
                row += ":" + toText(point.x) + "," + toText(point.y);
        }
        rows << QString::fromStdString(row);
    }
    return rows.join('\n');
}

} // namespace

class GrammarCasesTest : public QObject {
    Q_OBJECT

    static QString placed(const Problem& problem, const CaseParts& parts) {
        const char* part = problem.span.asset == test::grammarId   ? "grammar"
                           : problem.span.asset == test::mappingId ? "mapping"
                                                                   : "start";
        const LineColumn place = locate(parts[part].toStdString(), problem.span.begin);
        QString text =
            QString("%1:%2:%3 ").arg(part).arg(place.line).arg(place.column) + problem.message.c_str();
        for (const std::string& detail : problem.details)
            text += QString(" | ") + detail.c_str();
        return text;
    }

    /// The expected text is a place, then pieces of the message, parted by "...".
    static bool fits(const QString& actual, const QString& expected) {
        const QString place = expected.section(' ', 0, 0);
        const QStringList pieces = expected.section(' ', 1).split(" ... ");
        return actual.startsWith(place + ' ') &&
               std::ranges::all_of(pieces, [&](const QString& piece) { return actual.contains(piece); });
    }

    static void check(const CaseParts& parts) {
        Problems warnings;
        Request request =
            test::requestFor(parts["grammar"].toStdString(), parts["mapping"].toStdString(), &warnings);
        request.start = parts["start"].toStdString();
        request.findPlayable = [](std::string_view name, Span) {
            return name == "groove" ? std::optional(Playable{Symbol("Groove"), {4}}) : std::nullopt;
        };
        if (parts.contains("rewritten"))
            QCOMPARE(test::stringOf(request, Stage::Rewritten).c_str(), parts["rewritten"]);
        if (parts.contains("string"))
            QCOMPARE(test::stringOf(request).c_str(), parts["string"]);
        if (parts.contains("text"))
            QCOMPARE(QString::fromStdString(generateText(request, Stage::Mapped)).trimmed(), parts["text"]);
        if (parts.contains("notes"))
            QCOMPARE(listNotes(*generatePhrase(request)), parts["notes"]);
        if (parts.contains("warnings")) {
            std::ranges::copy(review(request), std::back_inserter(warnings));
            const QStringList expected = parts["warnings"].split('\n', Qt::SkipEmptyParts);
            QCOMPARE(std::ssize(warnings), expected.size());
            for (int i = 0; i < expected.size(); ++i)
                QVERIFY2(fits(placed(warnings[i], parts), expected[i]),
                         qPrintable(placed(warnings[i], parts)));
        }
        if (parts.contains("error")) {
            generatePhrase(request);
            QFAIL("There was no error.");
        }
    }

private slots:
    void run_data() {
        QTest::addColumn<CaseParts>("parts");
        const QDir folder(test::sourcePath("tests/core/grammar/cases"));
        for (const QFileInfo& info : folder.entryInfoList(QDir::Files)) {
            QFile file(info.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const QString& text : ("\n" + QString::fromUtf8(file.readAll())).split("\n== ").mid(1)) {
                const QStringList sections = text.split("\n-- ");
                CaseParts parts{{"grammar", sections[0].section('\n', 1).trimmed()}};
                for (const QString& section : sections.mid(1)) {
                    const QString name = section.section('\n', 0, 0).section(' ', 0, 0);
                    parts[name] = section.mid(name.size()).trimmed();
                }
                QVERIFY2(sections.size() > 1, qPrintable(text));
                QTest::newRow(qPrintable(info.baseName() + ": " + text.section('\n', 0, 0))) << parts;
            }
        }
    }

    void run() {
        QFETCH(const CaseParts, parts);
        try {
            check(parts);
        } catch (const Fault& fault) {
            const QString actual = placed(fault.problem(), parts);
            QVERIFY2(parts.contains("error") && fits(actual, parts["error"]), qPrintable(actual));
        }
    }
};

TALEA_SUITE(GrammarCasesTest)

} // namespace talea::grammar

#include "grammar_cases_test.moc"
