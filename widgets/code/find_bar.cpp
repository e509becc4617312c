#include "widgets/code/find_bar.h"

#include "widgets/code/code_editor.h"

namespace talea::ui {

FindBar::FindBar(CodeEditor& editor, QWidget* parent)
    : QWidget(parent),
      editor_(editor),
      matchCase_(makeAction(this, tr("Aa"))),
      wholeWords_(makeAction(this, tr("Word"))) {
    wanted_->setObjectName("find");
    wanted_->setPlaceholderText(tr("Find"));
    wanted_->setAccessibleName(tr("Find"));
    replacement_->setObjectName("replacement");
    replacement_->setPlaceholderText(tr("Replace with"));
    replacement_->setAccessibleName(tr("Replace with"));
    matchCase_->setToolTip(tr("Match case"));
    wholeWords_->setToolTip(tr("Whole words only"));

    const auto addButton = [this](Bar* bar, QAction* action, auto slot) {
        connect(action, &QAction::triggered, this, slot);
        bar->row()->addWidget(makeButton(action));
    };
    auto* findRow = new Bar;
    findRow->row()->addWidget(wanted_, 1);
    findRow->row()->addWidget(count_);
    for (QAction* option : {matchCase_, wholeWords_}) {
        option->setCheckable(true);
        addButton(findRow, option, &FindBar::showMatches);
    }
    addButton(findRow, makeAction(this, tr("Previous"), "up"), [this] { findNext(Direction::Backward); });
    addButton(findRow, makeAction(this, tr("Next"), "down"), [this] { findNext(Direction::Forward); });
    addButton(findRow, makeAction(this, tr("Close"), "close"), &FindBar::dismiss);
    replaceRow_->row()->addWidget(replacement_, 1);
    addButton(replaceRow_, makeAction(this, tr("Replace")), &FindBar::replace);
    addButton(replaceRow_, makeAction(this, tr("Replace All")), &FindBar::replaceAll);
    stack(this, {findRow, replaceRow_});
    setTabOrder(wanted_, replacement_);
    hide();

    connect(wanted_, &QLineEdit::textEdited, this,
            [this] { selectFrom(editor_.textCursor().selectionStart(), Direction::Forward); });
    connect(&editor, &QPlainTextEdit::textChanged, this, &FindBar::showMatches);
}

void FindBar::open(Mode mode) {
    const QString selected = editor_.textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator))
        wanted_->setText(selected);
    replaceRow_->setVisible(mode == Mode::Replace && !editor_.isReadOnly());
    show();
    wanted_->selectAll();
    wanted_->setFocus();
    showMatches();
}

void FindBar::dismiss() {
    editor_.setFocus();
    hide();
    editor_.setLit(CodeEditor::Light::Found, {});
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (enter && replacement_->hasFocus())
        replace();
    else if (enter)
        findNext(event->modifiers().testFlag(Qt::ShiftModifier) ? Direction::Backward : Direction::Forward);
    else
        QWidget::keyPressEvent(event);
}

std::vector<int> FindBar::matches() const {
    const QString text = QString::fromStdString(editor_.source());
    const QString wanted = wanted_->text();
    const auto sensitivity = matchCase_->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
    const auto inWord = [&](qsizetype at) {
        return at >= 0 && at < text.size() && (text[at].isLetterOrNumber() || text[at] == '_');
    };
    std::vector<int> found;
    for (qsizetype at = 0; !wanted.isEmpty() && (at = text.indexOf(wanted, at, sensitivity)) >= 0;
         at += wanted.size())
        if (!wholeWords_->isChecked() || !(inWord(at - 1) || inWord(at + wanted.size())))
            found.push_back(static_cast<int>(at));
    return found;
}

QTextCursor FindBar::matchAt(int position) const {
    QTextCursor match(editor_.document());
    match.setPosition(position);
    match.setPosition(position + static_cast<int>(wanted_->text().size()), QTextCursor::KeepAnchor);
    return match;
}

void FindBar::findNext(Direction direction) {
    const QTextCursor cursor = editor_.textCursor();
    selectFrom(direction == Direction::Forward ? cursor.selectionEnd() : cursor.selectionStart(), direction);
}

void FindBar::selectFrom(int position, Direction direction) {
    if (const std::vector<int> found = matches(); !found.empty()) {
        const auto next = static_cast<std::size_t>(std::ranges::lower_bound(found, position) - found.begin());
        const std::size_t index = direction == Direction::Forward ? next : next + found.size() - 1;
        editor_.setTextCursor(matchAt(found[index % found.size()]));
    }
    showMatches();
}

void FindBar::showMatches() {
    if (isHidden())
        return;
    const std::vector<int> found = matches();
    const SourceText& text = editor_.sourceText();
    const auto length = static_cast<int>(wanted_->text().size());
    std::vector<Span> spans;
    spans.reserve(found.size());
    for (const int position : found)
        spans.push_back({{}, text.offsetOf(position), text.offsetOf(position + length)});
    editor_.setLit(CodeEditor::Light::Found, spans);

    const auto current = std::ranges::find(found, editor_.textCursor().selectionStart());
    if (current != found.end())
        count_->setText(tr("%1 of %2").arg(current - found.begin() + 1).arg(found.size()));
    else
        count_->setText(length == 0 ? QString() : tr("%1 found").arg(found.size()));
}

void FindBar::replace() {
    QTextCursor cursor = editor_.textCursor();
    if (cursor.hasSelection() && std::ranges::binary_search(matches(), cursor.selectionStart()))
        matchAt(cursor.selectionStart()).insertText(replacement_->text());
    findNext(Direction::Forward);
}

void FindBar::replaceAll() {
    const std::vector<int> found = matches();
    QTextCursor all(editor_.document());
    all.beginEditBlock();
    for (std::size_t i = found.size(); i-- > 0;)
        matchAt(found[i]).insertText(replacement_->text());
    all.endEditBlock();
    count_->setText(tr("%1 replaced").arg(found.size()));
}

} // namespace talea::ui
