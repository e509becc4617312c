#pragma once

#include "app/window/main_window.h"

#include <QTemporaryDir>

namespace talea::test {

/// The real window, with fresh settings and a folder to save in, driven by key and mouse events. A step that
/// cannot be taken ends the test program with a message.
class Driver {
public:
    Driver();
    ~Driver();

    ui::MainWindow& window() const { return *window_; }
    ui::Workspace& workspace() const { return window_->workspace(); }
    const Project& project() const { return workspace().project(); }
    const std::vector<Note>& notes() const { return workspace().timeline().notes(); }
    /// Of the timeline's notes; -1 for a note with none.
    QList<double> pitches() const;
    QString path(const QString& name) const { return folder_.filePath(name); }

    /// Waits until nothing is being compiled, listed, read or exported.
    void settle() const;

    /// Clicks through the menus: {"Add", "Grammar", "walk"}. A title may be cut short.
    void choose(const QStringList& titles) const;
    /// The same in a menu that is open.
    void chooseIn(QMenu& menu, const QStringList& titles) const;
    /// Both go to the widget with the focus.
    void press(const QKeySequence& keys) const;
    void type(const QString& text) const;
    void drag(QWidget& widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {}) const;
    void clickButton(QWidget& within, const QString& text) const;

    /// Calls `act` on the next modal dialog that opens, since its caller may be blocked by then.
    void onNextDialog(const std::function<void(QWidget&)>& act) const;
    /// Types the path into the next file dialog, and accepts it.
    void answerFileDialog(const QString& path) const;

    void saveAs(const QString& name) const;
    void open(const QString& path) const;
    void exportTo(const QString& name) const;

    /// The first that is visible, by its object name if one is given.
    template <class Widget>
    Widget& find(const QString& name = {}) const {
        for (Widget* widget : window_->findChildren<Widget*>(name))
            if (widget->isVisible())
                return *widget;
        qFatal("No visible %s named '%s'", Widget::staticMetaObject.className(), qPrintable(name));
    }

private:
    QTemporaryDir folder_;
    std::unique_ptr<ui::MainWindow> window_;
};

QByteArray contentsOf(const QString& path);
void writeBytes(const QString& path, const QByteArray& bytes);

} // namespace talea::test
