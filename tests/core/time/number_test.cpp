#include "core/time/number.h"
#include "tests/support/suite.h"

#include <QTest>
#include <rapidcheck.h>

namespace talea {

class NumberTest : public QObject {
    Q_OBJECT

private slots:
    void writtenNumbersAreExact() {
        QVERIFY(*Number::parse("0.1") + *Number::parse("0.2") == *Number::parse("0.3"));
        QCOMPARE((Number::ratio(1, 3) * 3).toExactText(), "1");
        QCOMPARE(Number::parse("-2.5e-2")->toExactText(), "-1/40");
        QCOMPARE(Number::parse("6/4")->toExactText(), "3/2");
        for (const char* bad : {"", "1,5", "1/0", "x", "1e999", "1/2/3"})
            QVERIFY2(!Number::parse(bad), bad);
    }

    void anOutgrownFractionBecomesAFloat() {
        Number sum;
        for (int i = 1; i <= 100; ++i)
            sum += Number::ratio(1, i);
        QVERIFY(!sum.isExact());
        QCOMPARE(sum.toDecimal(), "5.18737751764");
    }

    void theRemainderHasTheSignOfTheDivisor() {
        QCOMPARE(modulo(-1, 12).toExactText(), "11");
        QCOMPARE(modulo(Number::ratio(7, 2), 1).toExactText(), "1/2");
    }

    void smallFractionsSurviveFloatsAndText() {
        QVERIFY(rc::check([] {
            const Number n = Number::ratio(*rc::gen::inRange(-100000, 100000), *rc::gen::inRange(1, 1000));
            RC_ASSERT(Number::recovered(n.toDouble()).toExactText() == n.toExactText());
            RC_ASSERT(Number::parse(n.toExactText())->toExactText() == n.toExactText());
        }));
    }
};

TALEA_SUITE(NumberTest)

} // namespace talea

#include "number_test.moc"
