#pragma once

#include "widgets/code/code_language.h"

#include <QLabel>
#include <QListWidget>
#include <QPointer>
#include <QTextCursor>

namespace talea::ui {

class CodeEditor;

/// Help as rich text, with all of its own text escaped.
QString helpMarkup(const CodeHelp& help);

/// A code editor's list of completions and its signature hint. Both float over the editor's window, and
/// neither takes the focus.
class CodeAssist : public QObject {
    Q_OBJECT

public:
    explicit CodeAssist(CodeEditor& editor);
    ~CodeAssist() override;

    /// Offers all that fits the word before the cursor.
    void complete();

    /// Before the editor sees a key. True if the key was meant for the list or the hint.
    bool takeKey(const QKeyEvent& event);
    /// After the editor has seen it.
    void followKey(const QKeyEvent& event);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QTextCursor wordBeforeCursor() const;
    void offer(int leastLetters);
    void accept();
    void showSignature();
    void dismiss();

    CodeEditor& editor_;
    QPointer<QListWidget> list_;
    QPointer<QLabel> hint_;
    /// Return ends the line, unless the user has asked for the list or moved in it.
    bool chosen_ = false;
};

} // namespace talea::ui
