#pragma once

#include <QApplication>

namespace talea::ui {

/// Editors copy and draw a great deal outside the document's own guard. If memory runs out there, the event
/// is given up, and not the program.
class Application : public QApplication {
    Q_OBJECT

public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::bad_alloc&) {
            emit ranOutOfMemory();
            return true;
        }
    }

signals:
    void ranOutOfMemory();
};

} // namespace talea::ui
