#include "widgets/code/code_assist.h"
#include "widgets/code/code_editor.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMenu>
#include <QMimeData>
#include <QTextBlock>

// What keys, the mouse and the clipboard do to a CodeEditor.

namespace talea::ui {
namespace {

int indentOf(const QString& line) {
    int count = 0;
    while (count < line.size() && (line[count] == ' ' || line[count] == '\t'))
        ++count;
    return count;
}

bool isUndoOrRedo(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

} // namespace

bool CodeEditor::event(QEvent* event) {
    // The window's actions undo, since the history is the project's.
    if (event->type() == QEvent::ShortcutOverride && isUndoOrRedo(*static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return true;
    }
    return QPlainTextEdit::event(event);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    if (assist_->takeKey(*event) || takeKey(*event))
        return;
    const bool typed = (!event->text().isEmpty() && event->text().front().isPrint()) ||
                       event->key() == Qt::Key_Backspace || event->key() == Qt::Key_Delete;
    continuesStep_ = typed && !textCursor().hasSelection() && textCursor().position() == typedTo_;
    typing_ = typed || event->key() == Qt::Key_Return;
    if (isReadOnly() || !handleEditingKey(*event))
        QPlainTextEdit::keyPressEvent(event);
    if (typing_)
        typedTo_ = textCursor().position();
    typing_ = false;
    assist_->followKey(*event);
}

bool CodeEditor::handleEditingKey(const QKeyEvent& event) {
    QTextCursor cursor = textCursor();
    const QString before = cursor.block().text().left(cursor.positionInBlock());
    const bool plain = (event.modifiers() & ~(Qt::ShiftModifier | Qt::KeypadModifier)) == 0;
    if (!plain)
        return false;
    switch (event.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: {
        const bool opens = before.endsWith(':') || before.endsWith('[') || before.endsWith('(');
        cursor.insertText('\n' + before.left(indentOf(before)) + QString(opens ? indentWidth : 0, ' '));
        ensureCursorVisible();
        return true;
    }
    case Qt::Key_Tab:
        if (cursor.hasSelection())
            changeSelectedLines([](QTextCursor& start) { start.insertText(QString(indentWidth, ' ')); });
        else
            cursor.insertText(QString(indentWidth - before.size() % indentWidth, ' '));
        return true;
    case Qt::Key_Backtab:
        changeSelectedLines([](QTextCursor& start) {
            for (int count = std::min(indentOf(start.block().text()), indentWidth); count > 0; --count)
                start.deleteChar();
        });
        return true;
    default: return false;
    }
}

void CodeEditor::changeSelectedLines(const std::function<void(QTextCursor&)>& change) {
    QTextCursor selection = textCursor();
    const int first = document()->findBlock(selection.selectionStart()).blockNumber();
    const int end = std::max(selection.selectionStart(), selection.selectionEnd() - 1);
    const int last = document()->findBlock(end).blockNumber();
    selection.beginEditBlock();
    for (int number = first; number <= last; ++number) {
        QTextCursor start(document()->findBlockByNumber(number));
        change(start);
    }
    selection.endEditBlock();
}

void CodeEditor::toggleComment() {
    if (!language_ || isReadOnly())
        return;
    const QString marker = language_->lineComment();
    const bool remove =
        document()->findBlock(textCursor().selectionStart()).text().trimmed().startsWith(marker);
    changeSelectedLines([&](QTextCursor& start) {
        const QString line = start.block().text();
        const QString code = line.mid(indentOf(line));
        start.setPosition(start.position() + indentOf(line));
        if (!remove && !code.isEmpty())
            start.insertText(marker + ' ');
        if (remove && code.startsWith(marker))
            for (auto count = marker.size() + (code.startsWith(marker + ' ') ? 1 : 0); count > 0; --count)
                start.deleteChar();
    });
}

void CodeEditor::complete() {
    assist_->complete();
}

void CodeEditor::goToDefinition() {
    if (const auto place = language_ ? language_->definition(source(), cursorOffset()) : std::nullopt)
        emit definitionRequested(*place);
}

void CodeEditor::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (event->modifiers() == Qt::ControlModifier && !textCursor().hasSelection())
        goToDefinition();
}

void CodeEditor::wheelEvent(QWheelEvent* event) {
    if (event->modifiers() != Qt::ControlModifier) {
        QPlainTextEdit::wheelEvent(event);
        return;
    }
    QFont zoomed = font();
    zoomed.setPixelSize(std::clamp(zoomed.pixelSize() + (event->angleDelta().y() > 0 ? 1 : -1), 9, 36));
    setFont(zoomed);
    layOutGutter();
    styleVisibleLines();
}

void CodeEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (!textCursor().hasSelection() && event->reason() == QContextMenuEvent::Mouse)
        setTextCursor(cursorForPosition(event->pos()));
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const bool selected = textCursor().hasSelection();
    menu->addAction(tr("Cut"), this, &QPlainTextEdit::cut)->setEnabled(selected && !isReadOnly());
    menu->addAction(tr("Copy"), this, &QPlainTextEdit::copy)->setEnabled(selected);
    menu->addAction(tr("Paste"), this, &QPlainTextEdit::paste)->setEnabled(canPaste());
    menu->addSeparator();
    menu->addAction(tr("Go to Definition"), this, &CodeEditor::goToDefinition)
        ->setEnabled(language_ && language_->definition(source(), cursorOffset()));
    menu->addAction(tr("Comment or Uncomment"), this, &CodeEditor::toggleComment)->setEnabled(!isReadOnly());
    menu->popup(event->globalPos());
}

/// Dropped files are left to the window, which imports them.
bool CodeEditor::canInsertFromMimeData(const QMimeData* data) const {
    return data->hasText() && !data->hasUrls();
}

void CodeEditor::insertFromMimeData(const QMimeData* data) {
    if (isReadOnly())
        return;
    textCursor().insertText(data->text().replace("\r\n", "\n"));
    ensureCursorVisible();
}

} // namespace talea::ui
