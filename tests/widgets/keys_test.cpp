#include "tests/support/suite.h"
#include "widgets/controls/key_field.h"
#include "widgets/grid/step_grid.h"
#include "widgets/keyboard/piano_keyboard.h"

#include <QSignalSpy>
#include <QTest>
#include <QtWidgets>

using namespace talea;

/// What the widgets give to someone who has only a keyboard, of any layout, or a screen reader.
class KeysTest : public QObject {
    Q_OBJECT

private slots:
    void aKeyIsTypedByNameOrByNumber_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<double>("key");
        QTest::newRow("sharp") << "F#3" << 54.0;
        QTest::newRow("flat") << "bb2" << 46.0;
        QTest::newRow("b") << "B4" << 71.0;
        QTest::newRow("number") << "61" << 61.0;
        QTest::newRow("too high") << "c99" << 120.0;
    }

    void aKeyIsTypedByNameOrByNumber() {
        QFETCH(const QString, typed);
        ui::KeyField field(12, 120);
        field.selectAll();
        QTest::keyClicks(&field, typed);
        QTest::keyClick(&field, Qt::Key_Return);
        QTEST(field.value(), "key");
    }

    void thePianoFollowsThePlacesOfKeysAndLearnsTheirLetters() {
        ui::PianoKeyboard piano;
        const QSignalSpy pressed(&piano, &ui::PianoKeyboard::pressed);
        // A French keyboard has Q where an English one has A.
        constexpr quint32 firstOfMiddleRow = 38;
        QKeyEvent press(QEvent::KeyPress, Qt::Key_Q, Qt::NoModifier, firstOfMiddleRow, 0, 0, "q");
        QApplication::sendEvent(&piano, &press);
        QCOMPARE(pressed.size(), 1);
        QCOMPARE(pressed.first().first().toInt(), 60);
        QCOMPARE(piano.computerKeys().letterAt(0), 'Q');
    }

    void aScreenReaderFindsEachCellOfAGrid() {
        Grid grid{{{"kick", pattern::Pattern(4)}, {"hat", pattern::Pattern(3)}}};
        grid.rows[1].steps[1].velocity = 90;
        ui::StepGrid view;
        view.setGrid(grid);
        view.select({{1, 1}, {1, 1}});

        const QAccessibleInterface* whole = QAccessible::queryAccessibleInterface(&view);
        QCOMPARE(whole->childCount(), 7);
        QCOMPARE(whole->child(3)->text(QAccessible::Name), "kick, Step 4: rest");
        QCOMPARE(whole->focusChild(), whole->child(5));
        QVERIFY(whole->child(5)->text(QAccessible::Name).startsWith("hat, Step 2: velocity 90"));
        QVERIFY(whole->child(5)->state().selected && !whole->child(4)->state().selected);
    }
};

TALEA_SUITE(KeysTest)
#include "keys_test.moc"
