#include "app/window/asset_kinds.h"
#include "app/window/editor_area.h"
#include "core/project/project_file.h"
#include "tests/app/window/driver.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QtWidgets>

#include <random>
#include <set>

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

    /// In the editor of some asset of that kind. It makes one if there is none.
    void step(const ui::KindInfo& kind) {
        ui::Editor* editor = driver_.window().editors().current();
        const Asset* asset = editor ? driver_.project().find(editor->assetId()) : nullptr;
        const int what = below(100);
        if (!asset || asset->kind() != kind.kind)
            openOne(kind);
        else if (what < 3)
            document().undo();
        else if (what < 4)
            document().redo();
        else if (what < 6)
            manage(*asset, kind);
        else if (what < 30)
            command(editor->menuActions());
        else if (what < 52)
            useControl(*editor);
        else if (what < 68)
            QTest::keyClick(keyTakerOf(editor), any(keys), any(keyModifiers));
        else
            gesture(*editor);
        QCoreApplication::processEvents();
        // With no event loop, nothing else frees the widgets that were replaced.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private:
    static constexpr std::array keys{Qt::Key_Left,   Qt::Key_Right,     Qt::Key_Up, Qt::Key_Down,
                                     Qt::Key_Delete, Qt::Key_Escape,    Qt::Key_X,  Qt::Key_4,
                                     Qt::Key_Return, Qt::Key_Backspace, Qt::Key_End};
    static constexpr std::array keyModifiers{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier};
    static constexpr std::array modifiers{Qt::NoModifier,    Qt::NoModifier,      Qt::NoModifier,
                                          Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier};
    static constexpr std::array controlClasses{
        "QAbstractSpinBox", "QComboBox",           "QCheckBox",        "QTableView",
        "talea::ui::Knob",  "talea::ui::ValueBar", "talea::ui::Fader", "talea::ui::EqualizerView"};
    static constexpr std::array entries{"3/2", "701,955", "-50.", "0", "1/0", "1e308", "nan", "<b>", ""};

    static QWidget* keyTakerOf(QWidget* widget) {
        return widget->focusProxy() ? keyTakerOf(widget->focusProxy()) : widget;
    }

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

    Document& document() const { return driver_.workspace().document(); }

    std::vector<AssetId> assetsOf(const ui::KindInfo& kind) const {
        std::vector<AssetId> found;
        for (const AssetPtr& asset : driver_.project().assets)
            if (asset->kind() == kind.kind)
                found.push_back(asset->id);
        return found;
    }

    void openOne(const ui::KindInfo& kind) {
        const std::vector<AssetId> present = assetsOf(kind);
        driver_.workspace().open(present.empty() ? any(kind.templates()).addTo(document()) : any(present));
        // An editor shows little until its asset is compiled.
        driver_.settle();
    }

    /// What the list of assets does.
    void manage(const Asset& asset, const ui::KindInfo& kind) {
        if (!kind.templates || below(2) == 0)
            document().rename(asset.id, "name" + std::to_string(++renamings_));
        else if (assetsOf(kind).size() > 2)
            document().remove(asset.id);
        else
            driver_.workspace().open(any(kind.templates()).addTo(document()));
    }

    /// Mostly one of the editor and its inspector, and at times one of the mixer or the transport.
    void useControl(const ui::Editor& editor) {
        QList<QWidget*> controls = (below(8) == 0 ? &driver_.window() : static_cast<const QWidget*>(&editor))
                                       ->findChildren<QWidget*>();
        if (editor.inspector())
            controls += editor.inspector()->findChildren<QWidget*>();
        controls.removeIf([](const QWidget* widget) {
            return !widget->isVisible() || !widget->isEnabled() ||
                   std::ranges::none_of(controlClasses,
                                        [&](const char* name) { return widget->inherits(name); });
        });
        QWidget* control = controls.isEmpty() ? nullptr : any(controls);
        if (auto* field = qobject_cast<QAbstractSpinBox*>(control))
            field->stepBy((below(7) - 3) * (below(10) == 0 ? 20 : 1));
        else if (auto* box = qobject_cast<QCheckBox*>(control))
            box->click();
        else if (auto* table = qobject_cast<QTableView*>(control))
            typeInCell(*table);
        else if (control)
            QTest::keyClick(control, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
    }

    void typeInCell(QTableView& table) {
        const QAbstractItemModel& model = *table.model();
        const int row = below(model.rowCount());
        table.setCurrentIndex(model.index(row, below(model.columnCount())));
        if (!table.currentIndex().flags().testFlag(Qt::ItemIsEditable))
            return;
        table.edit(table.currentIndex());
        if (auto* field = qobject_cast<QLineEdit*>(table.indexWidget(table.currentIndex()))) {
            field->setText(any(entries));
            QTest::keyClick(field, Qt::Key_Return);
        }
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
    int renamings_ = 0;
    QTimer dismisser_;
};

/// Counts the commands, and remembers the bytes that the project had at each place in its history.
class Witness : public QObject {
public:
    explicit Witness(Document& document) : document_(document) {
        connect(&document, &Document::changed, this, [this](const Change& change) {
            if (change.cause == Change::Cause::Edit)
                noteEdit(change);
        });
        agrees();
    }

    /// Whether the project is as it was when it last stood at this place.
    bool agrees() {
        isNewGesture_ = true;
        const std::size_t now = hash();
        return document_.inGesture() || hashes_.try_emplace(place(), now).first->second == now;
    }

    int commands() const { return commands_; }
    int editsOf(AssetKind kind) const { return static_cast<int>(editedKinds_.count(kind)); }

private:
    int place() const { return document_.history().index(); }
    std::size_t hash() const { return std::hash<std::string>()(writeProject(document_.project(), {})); }

    void noteEdit(const Change& change) {
        hashes_.erase(hashes_.upper_bound(place()), hashes_.end());
        if (!document_.inGesture())
            hashes_[place()] = hash();
        else if (!std::exchange(isNewGesture_, false))
            return;
        ++commands_;
        for (const AssetId id : change.altered)
            if (const Asset* asset = document_.project().find(id);
                asset && !document_.history().undoText().startsWith("Rename"))
                editedKinds_.insert(asset->kind());
    }

    Document& document_;
    std::map<int, std::size_t> hashes_;
    std::multiset<AssetKind> editedKinds_;
    int commands_ = 0;
    bool isNewGesture_ = true;
};

} // namespace

class RandomEditingTest : public QObject {
    Q_OBJECT

    static constexpr int stepsInOneEditor = 30;

private slots:
    /// TALEA_EDITS and TALEA_EDITS_SEED make another run.
    void everyStateSavesAndUndoAndRedoGiveTheSameBytes() {
        const int commands =
            qEnvironmentVariable("TALEA_EDITS",
                                 qEnvironmentVariableIsSet("TALEA_LONG_TESTS") ? "10000" : "200")
                .toInt();
        const test::Driver driver;
        driver.window().resize(1024, 600);
        // It has an asset of every kind. With no path, nothing can be saved over it.
        Document& document = driver.workspace().document();
        document.reset(loadProject(test::sourcePath("tests/core/project/format-1.talea").toStdString()));
        driver.choose({"View", "Mixer"});
        const auto bytes = [&] { return writeProject(driver.project(), {}); };
        const std::string first = bytes();
        Witness witness(document);
        {
            Monkey monkey(driver, qEnvironmentVariableIntValue("TALEA_EDITS_SEED"));
            const auto isUntouched = [&](const ui::KindInfo& kind) {
                return witness.editsOf(kind.kind) == 0 && kind.kind != kindOf<SoundFileAsset>();
            };
            while (witness.commands() < commands || std::ranges::any_of(ui::assetKinds(), isUntouched)) {
                QVERIFY2(witness.commands() < commands + 300, "An editor never changed its asset");
                for (const ui::KindInfo& kind : ui::assetKinds()) {
                    for (int step = 0; step < stepsInOneEditor; ++step) {
                        monkey.step(kind);
                        QVERIFY2(witness.agrees(), qPrintable(document.history().redoText()));
                    }
                    try {
                        QCOMPARE(writeProject(readProject({{}, "edited", bytes()}, {}), {}), bytes());
                    } catch (const Fault& fault) {
                        QFAIL(fault.what());
                    }
                }
            }
            driver.workspace().player().silence();
            driver.settle();
        }
        const QUndoStack& history = document.history();
        const int made = witness.commands();
        while (history.canUndo()) {
            document.undo();
            QVERIFY2(witness.agrees(), qPrintable(history.redoText()));
        }
        QCOMPARE(bytes(), first);
        while (history.canRedo()) {
            document.redo();
            QVERIFY2(witness.agrees(), qPrintable(history.undoText()));
        }
        QCOMPARE(witness.commands(), made);
        qInfo("%d commands, in %d steps of undo", made, history.count());
    }
};

TALEA_SUITE(RandomEditingTest)
#include "random_editing_test.moc"
