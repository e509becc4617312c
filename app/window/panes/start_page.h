#pragma once

#include "app/window/files/examples.h"

#include <QWidget>

class QListWidget;

namespace talea::ui {

/// Stands where the editors do while none is open: templates, recent projects and the examples.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// `templates` is the menu of new assets.
    explicit StartPage(QMenu* templates);

signals:
    void openRequested();
    void helpRequested(const QString& page);
    void fileChosen(const QString& path);
    void exampleChosen(const talea::ui::Example& example);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* addList(const QString& heading, QLayout* column);

    QListWidget* recent_;
};

} // namespace talea::ui
