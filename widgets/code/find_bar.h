#pragma once

#include "widgets/controls/controls.h"

#include <QLineEdit>
#include <QTextCursor>

namespace talea::ui {

class CodeEditor;

/// Finds and replaces in a code editor. It is hidden until it is opened, and Escape closes it.
class FindBar : public QWidget {
    Q_OBJECT

public:
    enum class Mode : bool { Find, Replace };
    enum class Direction : bool { Forward, Backward };

    explicit FindBar(CodeEditor& editor, QWidget* parent = nullptr);

    void open(Mode mode);
    void findNext(Direction direction);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The positions where the wanted text starts.
    std::vector<int> matches() const;
    QTextCursor matchAt(int position) const;
    void selectFrom(int position, Direction direction);
    void showMatches();
    void replace();
    void replaceAll();
    void dismiss();

    CodeEditor& editor_;
    QLineEdit* wanted_ = new QLineEdit;
    QLineEdit* replacement_ = new QLineEdit;
    QLabel* count_ = makeLabel({}, "muted");
    Bar* replaceRow_ = new Bar;
    QAction* matchCase_;
    QAction* wholeWords_;
};

} // namespace talea::ui
