#include "widgets/code/code_assist.h"

#include "widgets/code/code_editor.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextBlock>

namespace talea::ui {
namespace {

constexpr int completionRowHeight = 22;
constexpr int mostCompletionRows = 8;

/// The name in its colour, then its detail, faint.
class CompletionDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {0, completionRowHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, theme().selection);
        QRect row = option.rect.adjusted(space::medium, 0, -space::medium, 0);
        const QString name = index.data().toString();
        painter->setFont(codeFont());
        painter->setPen(index.data(Qt::ForegroundRole).value<QColor>());
        painter->drawText(row, Qt::AlignVCenter, name);
        row.setLeft(row.left() + painter->fontMetrics().horizontalAdvance(name) + space::large);
        painter->setFont(smallFont());
        painter->setPen(theme().mutedText);
        painter->drawText(row, Qt::AlignVCenter | Qt::AlignRight,
                          painter->fontMetrics().elidedText(index.data(Qt::UserRole).toString(),
                                                            Qt::ElideRight, row.width()));
    }
};

enum class Side : bool { Above, Below };

/// Shows a floating widget by a place in the text, on the other side if the window has no room.
void floatAt(QWidget& floating, const CodeEditor& editor, const QTextCursor& place, Side side) {
    QWidget* window = editor.window();
    if (floating.parentWidget() != window)
        floating.setParent(window);
    const QRect caret = editor.cursorRect(place);
    const QPoint top = editor.viewport()->mapTo(window, caret.topLeft());
    const int above = top.y() - floating.height() - space::tiny;
    const int below = top.y() + caret.height() + space::tiny;
    const bool useAbove = side == Side::Above ? above >= 0 : below + floating.height() > window->height();
    floating.move(std::max(0, std::min(top.x() - space::medium, window->width() - floating.width())),
                  useAbove ? above : below);
    floating.raise();
    floating.show();
}

} // namespace

QString helpMarkup(const CodeHelp& help) {
    QStringList parameters;
    for (const QString& parameter : help.parameters) {
        const QString escaped = parameter.toHtmlEscaped();
        parameters << (parameters.size() == help.activeParameter
                           ? QString("<b style='color:%1'>%2</b>").arg(theme().accent.name(), escaped)
                           : escaped);
    }
    QString markup = QString("<span style='font-family:\"%1\"'><b>%2</b>%3</span>")
                         .arg(codeFont().families().join("\",\""), help.name.toHtmlEscaped(),
                              parameters.empty() ? QString() : '(' + parameters.join(", ") + ')');
    if (!help.description.isEmpty())
        markup += QString("<div style='color:%1'>%2</div>")
                      .arg(theme().mutedText.name(), help.description.left(400).toHtmlEscaped());
    return markup;
}

CodeAssist::CodeAssist(CodeEditor& editor)
    : QObject(&editor), editor_(editor), list_(new QListWidget(&editor)), hint_(new QLabel(&editor)) {
    list_->setObjectName("completions");
    list_->setAccessibleName(tr("Completions"));
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setItemDelegate(new CompletionDelegate(list_));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRole(list_, "hint");
    hint_->setObjectName("signature");
    hint_->setTextFormat(Qt::RichText);
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    setRole(hint_, "hint");
    dismiss();

    connect(list_, &QListWidget::itemClicked, this, &CodeAssist::accept);
    connect(editor.verticalScrollBar(), &QScrollBar::actionTriggered, this, &CodeAssist::dismiss);
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
}

CodeAssist::~CodeAssist() {
    delete list_;
    delete hint_;
}

bool CodeAssist::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusOut || type == QEvent::Hide || type == QEvent::MouseButtonPress)
        dismiss();
    return false;
}

void CodeAssist::dismiss() {
    if (list_)
        list_->hide();
    if (hint_)
        hint_->hide();
}

QTextCursor CodeAssist::wordBeforeCursor() const {
    QTextCursor word = editor_.textCursor();
    word.clearSelection();
    while (!word.atBlockStart() &&
           editor_.language()->isWordCharacter(editor_.document()->characterAt(word.position() - 1)))
        word.movePosition(QTextCursor::PreviousCharacter, QTextCursor::KeepAnchor);
    return word;
}

void CodeAssist::complete() {
    if (!editor_.language() || editor_.isReadOnly())
        return;
    offer(0);
    chosen_ = true;
}

void CodeAssist::offer(int leastLetters) {
    const QTextCursor word = wordBeforeCursor();
    const QString typed = word.selectedText();
    std::vector<Completion> fitting;
    if (typed.size() >= leastLetters && (leastLetters == 0 || !editor_.isInProse(word.position())))
        fitting = editor_.language()->completions(editor_.source(), editor_.cursorOffset());
    std::erase_if(fitting, [&](const Completion& completion) {
        return !completion.text.startsWith(typed, Qt::CaseInsensitive) || completion.text == typed;
    });
    std::ranges::stable_sort(fitting, {}, [&](const Completion& completion) {
        return std::pair(!completion.text.startsWith(typed), completion.text.toLower());
    });
    const auto repeated = std::ranges::unique(fitting, {}, &Completion::text);
    fitting.erase(repeated.begin(), repeated.end());

    list_->clear();
    chosen_ = false;
    if (fitting.empty()) {
        list_->hide();
        return;
    }
    fitting.resize(std::min<std::size_t>(fitting.size(), 500));
    for (const Completion& completion : fitting) {
        auto* item = new QListWidgetItem(completion.text, list_);
        item->setData(Qt::UserRole, completion.detail);
        item->setData(Qt::ForegroundRole, colorOf(completion.style));
    }
    list_->setCurrentRow(0);
    list_->resize(360, std::min(list_->count(), mostCompletionRows) * completionRowHeight + 2);
    floatAt(*list_, editor_, word, Side::Below);
}

void CodeAssist::accept() {
    list_->hide();
    if (const QListWidgetItem* item = list_->currentItem())
        wordBeforeCursor().insertText(item->text());
}

void CodeAssist::showSignature() {
    const auto signature = editor_.language()->signature(editor_.source(), editor_.cursorOffset());
    if (!signature) {
        hint_->hide();
        return;
    }
    constexpr int widest = 520;
    hint_->setText(helpMarkup(*signature));
    hint_->setWordWrap(false);
    const QSize whole = hint_->sizeHint();
    hint_->setWordWrap(whole.width() > widest);
    hint_->resize(hint_->wordWrap() ? QSize(widest, hint_->heightForWidth(widest)) : whole);
    floatAt(*hint_, editor_, editor_.textCursor(), Side::Above);
}

bool CodeAssist::takeKey(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && !(list_->isHidden() && hint_->isHidden())) {
        dismiss();
        return true;
    }
    if (list_->isHidden())
        return false;
    switch (event.key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
        list_->setCurrentRow((list_->currentRow() + list_->count() + (event.key() == Qt::Key_Up ? -1 : 1)) %
                             list_->count());
        chosen_ = true;
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (!chosen_)
            return false;
        [[fallthrough]];
    case Qt::Key_Tab: accept(); return true;
    default: return false;
    }
}

void CodeAssist::followKey(const QKeyEvent& event) {
    if (!editor_.language() || editor_.isReadOnly() || event.key() == Qt::Key_Shift)
        return;
    const QChar typed = event.text().isEmpty() ? QChar() : event.text().front();
    const bool open = !list_->isHidden();
    if (editor_.language()->isWordCharacter(typed) || (open && event.key() == Qt::Key_Backspace))
        offer(open ? 1 : 2);
    else
        list_->hide();
    if (typed == '(' || typed == ',' || !hint_->isHidden())
        showSignature();
}

} // namespace talea::ui
