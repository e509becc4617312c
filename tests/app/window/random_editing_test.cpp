#include "app/window/editor_area.h"
#include "core/project/project_file.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QtWidgets>

#include <random>

using namespace talea;

namespace {

/// Uses whichever editor is in front as a careless user would: its commands, its fields, keys and drags.
class Monkey {
public:
    Monkey(const test::Driver& driver, unsigned seed) : driver_(driver), random_(seed) {
        // Whatever asks a question is sent away.
        dismisser_.callOnTimeout([] {
            if (QWidget* asking = QApplication::activeModalWidget() ? QApplication::activeModalWidget()
                                                                    : QApplication::activePopupWidget())
                asking->close();
        });
        dismisser_.start(1);
    }

    void step() {
        ui::Editor* editor = driver_.window().editors().current();
        const int what = below(100);
        if (!editor || what < 4)
            driver_.workspace().open(any(driver_.project().assets)->id);
        else if (what < 8)
            driver_.workspace().document().undo();
        else if (what < 40)
            command(editor->menuActions());
        else if (what < 50)
            stepField();
        else if (what < 60)
            QTest::keyClick(editor->focusProxy() ? editor->focusProxy() : editor, any(keys));
        else
            gesture(*editor);
        QCoreApplication::processEvents();
    }

private:
    static constexpr std::array keys{Qt::Key_Left,   Qt::Key_Right,  Qt::Key_Up, Qt::Key_Down,
                                     Qt::Key_Delete, Qt::Key_Escape, Qt::Key_X,  Qt::Key_4};
    static constexpr std::array modifiers{Qt::NoModifier,    Qt::NoModifier,      Qt::NoModifier,
                                          Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier};

    int below(qsizetype count) {
        return static_cast<int>(random_() % static_cast<unsigned>(std::max<qsizetype>(count, 1)));
    }

    template <class List>
    typename List::value_type any(const List& list) {
        return list[below(std::ssize(list))];
    }

    void command(const QList<QAction*>& actions) {
        QAction* action = actions.isEmpty() ? nullptr : any(actions);
        if (QMenu* menu = action ? action->menu() : nullptr) {
            emit menu->aboutToShow();
            command(menu->actions());
        } else if (action && action->isEnabled()) {
            action->trigger();
        }
    }

    void stepField() {
        QList<QAbstractSpinBox*> fields = driver_.window().findChildren<QAbstractSpinBox*>();
        fields.removeIf([](const QWidget* field) { return !field->isVisible() || !field->isEnabled(); });
        any(fields)->stepBy(below(7) - 3);
    }

    void gesture(const QWidget& editor) {
        const auto somewhere = [&](const QWidget& widget) {
            return QPoint(below(widget.width()), below(widget.height()));
        };
        const QPoint from = somewhere(editor);
        const QPointer<QWidget> target = editor.childAt(from);
        if (!target)
            return;
        const QPoint start = target->mapFrom(&editor, from);
        const QPoint end =
            below(2) == 0 ? somewhere(*target) : start + QPoint(below(41) - 20, below(41) - 20);
        const Qt::KeyboardModifier held = any(modifiers);
        const auto send = [&](QEvent::Type type, QPoint at) {
            if (!target)
                return;
            QMouseEvent event(type, at, target->mapToGlobal(at),
                              type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                              type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, held);
            QApplication::sendEvent(target, &event);
        };
        send(below(8) == 0 ? QEvent::MouseButtonDblClick : QEvent::MouseButtonPress, start);
        send(QEvent::MouseMove, (start + end) / 2);
        if (below(20) == 0)
            driver_.workspace().document().undo();
        send(QEvent::MouseMove, end);
        send(QEvent::MouseButtonRelease, end);
    }

    const test::Driver& driver_;
    std::mt19937 random_;
    QTimer dismisser_;
};

} // namespace

class RandomEditingTest : public QObject {
    Q_OBJECT

private slots:
    /// TALEA_EDITS and TALEA_EDITS_SEED make a longer or another run.
    void everyStateSavesAndUndoAndRedoGiveTheSameBytes() {
        const test::Driver driver;
        driver.window().resize(1024, 600);
        driver.choose({"File", "Open Example", "Lanterns"});
        driver.choose({"View", "Mixer"});
        Document& document = driver.workspace().document();
        const auto bytes = [&] { return writeProject(driver.project(), {}); };
        const std::string first = bytes();
        {
            Monkey monkey(driver, qEnvironmentVariableIntValue("TALEA_EDITS_SEED"));
            for (int left = qEnvironmentVariable("TALEA_EDITS", "300").toInt(); left > 0; --left) {
                monkey.step();
                try {
                    if (left % 20 == 0)
                        QCOMPARE(writeProject(readProject({{}, "edited", bytes()}, {}), {}), bytes());
                } catch (const Fault& fault) {
                    QFAIL(fault.what());
                }
            }
            driver.workspace().player().silence();
            driver.settle();
        }
        while (document.history().canRedo())
            document.redo();
        const std::string last = bytes();
        QVERIFY(document.history().count() > 20);
        while (document.history().canUndo())
            document.undo();
        QCOMPARE(bytes(), first);
        while (document.history().canRedo())
            document.redo();
        QCOMPARE(bytes(), last);
    }
};

TALEA_SUITE(RandomEditingTest)
#include "random_editing_test.moc"
