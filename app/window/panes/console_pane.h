#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

class QPlainTextEdit;

namespace talea::ui {

class CodeEditor;

/// Evaluates expressions of the score language against the project. A value is printed, and a sound played.
class ConsolePane : public QWidget {
    Q_OBJECT

public:
    explicit ConsolePane(Workspace& workspace);

private:
    enum class Tone : std::uint8_t { Command, Value, Remark, Error };
    struct Entry {
        Tone tone;
        QString text;
    };
    class Prompt;

    void submit();
    void evaluateWaiting();
    void recall(int step);
    void print(Tone tone, const QString& text);
    void render(const Entry& entry);

    Workspace& workspace_;
    QPlainTextEdit* log_;
    CodeEditor* prompt_;
    /// Kept so that a change of theme can colour them again.
    QList<Entry> entries_;
    QStringList history_;
    /// An index into the history; its size stands for the line being written, which `draft_` keeps.
    qsizetype recalled_ = 0;
    QString draft_;
    /// Lines that wait for the project to compile, or for the line before.
    QStringList waiting_;
    Job evaluating_;
};

} // namespace talea::ui
