#include "tests/core/grammar/requests.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea::grammar {

/// The rewriter searches only where the string has changed. Here it must agree with one that searches all.
class RewritingLawsTest : public QObject {
    Q_OBJECT

    /// A letter is a name, and `_` a gap.
    using PlainRule = std::pair<QString, QString>;

    static QString withCommas(const QString& letters) {
        return letters.split("", Qt::SkipEmptyParts).join(',');
    }

    static QString rewriteNaively(QString text, const std::vector<PlainRule>& rules, int cycles) {
        for (int cycle = 0; cycle < cycles; ++cycle)
            for (auto [left, right] : rules)
                text.replace(QRegularExpression(left.replace("_", "(.*?)")), right.replace("_", "\\1"));
        return text;
    }

private slots:
    void itAgreesWithSearchingEverything() {
        constexpr int cycles = 7;
        for (std::uint64_t trial = 0; trial < 3000; ++trial) {
            std::uint64_t draws = 0;
            const auto below = [&](std::uint64_t count) {
                return static_cast<int>(RandomKey(Seed{trial}).child(draws++).below(count));
            };
            const auto letters = [&](int count) {
                QString text;
                while (count-- > 0)
                    text += QChar('u' + below(5));
                return text;
            };
            std::vector<PlainRule> rules(2 + below(4));
            QString source = QString("%INITIALIZE; MAXCYCLES = %1; %END\n").arg(cycles);
            for (auto& [left, right] : rules) {
                const QString gap = below(2) == 0 ? "_" : "";
                left = letters(1 + below(2)) + gap;
                left += letters(static_cast<int>(gap.size()));
                right = letters(below(2)) + gap;
                right += letters(below(2));
                source += "[ " + withCommas(left) + " -> " + withCommas(right) + " ]\n";
            }
            Request request = test::requestFor(source.toStdString());
            const QString start = letters(3 + below(14));
            request.start = withCommas(start).toStdString();
            const QString result = QString::fromStdString(test::stringOf(request, Stage::Rewritten));
            QVERIFY2(result == withCommas(rewriteNaively(start, rules, cycles)), qPrintable(source + start));
        }
    }

    void gapRulesThatWorkAtOnePointStayWithinTheBudget() {
        const auto commasOf = [](const char* source) {
            return std::ranges::count(test::stringOf(test::requestFor(source)), ',');
        };
        QCOMPARE(commasOf("%INITIALIZE; MAXCYCLES = 100000; %END [ S -> G (c4) ] [ G (_) -> _, G (c4) ]"),
                 100001);
        QCOMPARE(commasOf("%INITIALIZE; RESCAN = 1; %END [ S -> #100000# G (c4) ] [ G (_) -> _, d4 ]"),
                 199999);
    }
};

TALEA_SUITE(RewritingLawsTest)

} // namespace talea::grammar

#include "rewriting_laws_test.moc"
