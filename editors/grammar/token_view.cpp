#include "editors/grammar/token_view.h"

#include "widgets/code/code_editor.h"
#include "widgets/style/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace talea::ui {

TokenView::TokenView() {
    const QFontMetricsF metrics(codeFont());
    cell_ = {metrics.horizontalAdvance('0'), std::ceil(metrics.height()) + space::small};
    setAccessibleName(tr("String"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void TokenView::setTokens(std::shared_ptr<const grammar::Tokens> tokens,
                          const grammar::Vocabulary* vocabulary) {
    if (tokens == tokens_ && vocabulary == vocabulary_)
        return;
    tokens_ = std::move(tokens);
    vocabulary_ = vocabulary;
    spellings_.clear();
    for (grammar::Word word = 0; vocabulary && word < vocabulary->size(); ++word)
        spellings_.push_back(QString::fromStdString(vocabulary->spelling(word)));
    lit_.reset();
    rewrite_ = {};
    current_.reset();
    wrap();
}

void TokenView::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

void TokenView::setRewrite(Rewrite rewrite) {
    rewrite_ = rewrite;
    scrollTo(rewrite.matchBegin);
}

void TokenView::setLit(std::shared_ptr<const std::vector<bool>> lit) {
    lit_ = std::move(lit);
    viewport()->update();
}

void TokenView::setCurrent(std::optional<std::size_t> token) {
    current_ = token;
    if (token)
        scrollTo(*token);
    viewport()->update();
}

QString TokenView::text(std::size_t begin, std::size_t end) const {
    return tokens_
               ? QString::fromStdString(vocabulary_->spell(std::span(*tokens_).subspan(begin, end - begin)))
               : QString();
}

int TokenView::widthOf(std::size_t token) const {
    const grammar::Tokens& tokens = *tokens_;
    const bool clings = tokens[token].is(grammar::WordKind::Open) ||
                        (token + 1 < tokens.size() && tokens[token + 1].is(grammar::WordKind::Close));
    return static_cast<int>(spellings_[tokens[token].word].size()) + (clings ? 0 : 1);
}

std::size_t TokenView::lineOf(std::size_t token) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(lineStarts_, token) - lineStarts_.begin()) - 1;
}

void TokenView::wrap() {
    columns_ = std::max(1, static_cast<int>((viewport()->width() - space::medium) / cell_.width()));
    lineStarts_.clear();
    int column = columns_;
    for (std::size_t token = 0; token < size(); ++token) {
        const int width = widthOf(token);
        if (column + width > columns_) {
            lineStarts_.push_back(token);
            column = 0;
        }
        column += width;
    }
    lineStarts_.push_back(size());
    const int page = std::max(1, static_cast<int>((viewport()->height() - space::small) / cell_.height()));
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(lineStarts_.size()) - 1 - page));
    verticalScrollBar()->setPageStep(page);
    viewport()->update();
}

void TokenView::scrollTo(std::size_t token) {
    QScrollBar& bar = *verticalScrollBar();
    if (const int line = static_cast<int>(lineOf(token));
        line < bar.value() || line >= bar.value() + bar.pageStep())
        bar.setValue(line - bar.pageStep() / 3);
    viewport()->update();
}

QRectF TokenView::rectOf(std::size_t token) const {
    const std::size_t line = lineOf(token);
    int column = 0;
    for (std::size_t before = lineStarts_[line]; before < token; ++before)
        column += widthOf(before);
    return {space::medium + column * cell_.width(),
            space::small + (static_cast<double>(line) - verticalScrollBar()->value()) * cell_.height(),
            static_cast<double>(spellings_[(*tokens_)[token].word].size()) * cell_.width(), cell_.height()};
}

void TokenView::paintToken(QPainter& painter, std::size_t token, const QRectF& rect) const {
    const Theme& colors = theme();
    const grammar::Word word = (*tokens_)[token].word;
    const grammar::WordKind kind = vocabulary_->kind(word);
    const bool isOld = token >= rewrite_.matchBegin && token < rewrite_.replacementBegin;
    const bool isNew = token >= rewrite_.replacementBegin && token < rewrite_.replacementEnd;
    const QRectF back = rect.adjusted(-2, 1, 2, -1);
    if (isOld || isNew)
        painter.fillRect(back, blend(colors.canvas, isOld ? colors.error : colors.good, 0.28));
    else if (lit_ && token < lit_->size() && (*lit_)[token])
        painter.fillRect(back, colors.selection);
    if (current_ == token) {
        painter.setPen(colors.accent);
        painter.drawRect(back);
    }
    painter.setPen(kind == grammar::WordKind::Name ? colors.text
                   : isMarker(kind)                ? colorOf(TokenStyle::Marker)
                                                   : colors.mutedText);
    painter.drawText(rect, Qt::AlignVCenter | Qt::TextDontClip, spellings_[word]);
    if (isOld)
        painter.drawLine(QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
}

void TokenView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme().canvas);
    if (size() == 0) {
        painter.setPen(theme().mutedText);
        painter.drawText(viewport()->rect().adjusted(space::huge, 0, -space::huge, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
        return;
    }
    painter.setFont(codeFont());
    const auto first = static_cast<std::size_t>(verticalScrollBar()->value());
    const std::size_t last = std::min(first + verticalScrollBar()->pageStep() + 1, lineStarts_.size() - 1);
    for (std::size_t token = lineStarts_[first]; token < lineStarts_[last]; ++token)
        paintToken(painter, token, rectOf(token));
}

void TokenView::resizeEvent(QResizeEvent* /*event*/) {
    wrap();
}

void TokenView::pick(std::size_t token) {
    setCurrent(token);
    emit picked(token);
}

void TokenView::mousePressEvent(QMouseEvent* event) {
    const auto line = static_cast<std::size_t>(
        verticalScrollBar()->value() + std::max(0.0, event->position().y() - space::small) / cell_.height());
    if (line + 1 >= lineStarts_.size())
        return;
    std::size_t token = lineStarts_[line];
    while (token + 1 < lineStarts_[line + 1] && rectOf(token + 1).left() <= event->position().x())
        ++token;
    pick(token);
}

void TokenView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        QGuiApplication::clipboard()->setText(text(0, size()));
    else if (event->key() == Qt::Key_Right && size() > 0)
        pick(current_ ? std::min(*current_ + 1, size() - 1) : 0);
    else if (event->key() == Qt::Key_Left && size() > 0)
        pick(std::max<std::size_t>(current_.value_or(0), 1) - 1);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace talea::ui
