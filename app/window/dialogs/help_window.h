#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace talea::ui {

/// The manual: the pages of docs/, which are compiled in.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// By its stem, and perhaps a heading: "window#console". For a page that does not exist, it shows the
    /// window's.
    void showPage(const QString& page);

private:
    void showHeading(const QString& anchor);
    void search(const QString& words);
    void follow(const QUrl& link);
    void restyle();

    QListWidget* contents_;
    QTextBrowser* text_;
};

} // namespace talea::ui
