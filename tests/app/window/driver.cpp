#include "tests/app/window/driver.h"

#include "widgets/style/theme.h"

#include <QTest>
#include <QtWidgets>

namespace talea::test {
namespace {

constexpr int patienceInMs = 120'000;

QAction* actionTitled(const QWidget& menu, const QString& title) {
    for (const bool whole : {true, false}) {
        for (QAction* action : menu.actions()) {
            const QString text = action->text().remove('&');
            if (action->isVisible() && action->isEnabled() &&
                (whole ? text == title : text.startsWith(title, Qt::CaseInsensitive)))
                return action;
        }
    }
    qFatal("No enabled menu item '%s'", qPrintable(title));
}

} // namespace

Driver::Driver() {
    QCoreApplication::setOrganizationName("talea-tests");
    QSettings().clear();
    if (qApp->styleSheet().isEmpty())
        ui::applyTheme(ui::Appearance::Dark);
    window_ = std::make_unique<ui::MainWindow>();
    window_->resize(1440, 900);
    window_->show();
    settle();
}

Driver::~Driver() = default;

QList<double> Driver::pitches() const {
    QList<double> found;
    for (const Note& note : notes())
        found << note.pitch.value_or(-1);
    return found;
}

void Driver::settle() const {
    QCoreApplication::processEvents();
    if (!QTest::qWaitFor(&ui::Job::allIdle, patienceInMs))
        qFatal("Background work never ended");
    // With no window manager, nothing gives the focus back after a dialog.
    if (!QApplication::activeModalWidget() && !QApplication::activePopupWidget() &&
        !window_->isActiveWindow())
        window_->activateWindow();
    QTest::qWait(1);
}

void Driver::choose(const QStringList& titles) const {
    QMenuBar* bar = window_->menuBar();
    QAction* title = actionTitled(*bar, titles.first());
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(title).center());
    chooseIn(*title->menu(), titles.mid(1));
}

void Driver::chooseIn(QMenu& menu, const QStringList& titles) const {
    if (!QTest::qWaitFor([&] { return menu.isVisible(); }, patienceInMs))
        qFatal("The menu '%s' never opened", qPrintable(menu.title()));
    QAction* item = actionTitled(menu, titles.first());
    QMenu* submenu = item->menu();
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(item).center());
    if (submenu && titles.size() > 1)
        chooseIn(*submenu, titles.mid(1));
    else if (submenu)
        chooseIn(*submenu, {QString()});
    else
        settle();
}

void Driver::press(const QKeySequence& keys) const {
    QTest::keySequence(QApplication::focusWidget() ? QApplication::focusWidget() : window_.get(), keys);
    settle();
}

void Driver::type(const QString& text) const {
    for (const QChar letter : text) {
        if (letter == '\n')
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        else
            QTest::keyClicks(QApplication::focusWidget(), letter);
    }
    settle();
}

void Driver::drag(QWidget& widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) const {
    constexpr int moves = 4;
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from.toPoint());
    for (int move = 1; move <= moves; ++move) {
        const QPointF at = from + (to - from) * move / moves;
        QMouseEvent event(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton,
                          modifiers);
        QApplication::sendEvent(&widget, &event);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to.toPoint());
    settle();
}

void Driver::clickButton(QWidget& within, const QString& text) const {
    for (const bool whole : {true, false}) {
        for (QAbstractButton* button : within.findChildren<QAbstractButton*>()) {
            const QString shown = button->text().remove('&');
            if (button->isVisible() && (whole ? shown == text : shown.startsWith(text))) {
                QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
                settle();
                return;
            }
        }
    }
    qFatal("No button '%s'", qPrintable(text));
}

void Driver::onNextDialog(const std::function<void(QWidget&)>& act) const {
    auto* poll = new QTimer(window_.get());
    poll->callOnTimeout([poll, act, before = QPointer(QApplication::activeModalWidget())] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (!dialog || dialog == before)
            return;
        poll->stop();
        act(*dialog);
    });
    poll->start(1);
}

void Driver::answerFileDialog(const QString& path) const {
    onNextDialog([path](QWidget& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        QMetaObject::invokeMethod(&dialog, "accept");
    });
}

void Driver::saveAs(const QString& name) const {
    answerFileDialog(path(name));
    choose({"File", "Save As"});
}

void Driver::open(const QString& path) const {
    answerFileDialog(path);
    choose({"File", "Open…"});
}

void Driver::exportTo(const QString& name) const {
    choose({"File", "Export"});
    auto& field = find<QLineEdit>("exportPath");
    field.setText(path(name));
    clickButton(*field.window(), "Export");
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeBytes(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(path));
}

} // namespace talea::test
