#include "widgets/code/code_editor.h"

#include "widgets/code/code_assist.h"
#include "widgets/code/hanging_layout.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QTextBlock>
#include <QToolTip>

namespace talea::ui {
namespace {

constexpr std::size_t mostBytesHighlightedAtOnce = 100'000;
constexpr std::size_t mostMarks = 500;
constexpr int farthestBracket = 20'000;
/// Wrapping a longer line would take too long after each key.
constexpr std::size_t longestWrappedLine = 4000;

bool hasOverlongLine(std::string_view text) {
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        if (end - begin > longestWrappedLine)
            return true;
    }
    return false;
}

QColor severityColor(Severity severity) {
    return severity == Severity::Error ? theme().error : theme().warning;
}

} // namespace

QColor colorOf(TokenStyle style) {
    switch (style) {
    case TokenStyle::Plain: break;
    case TokenStyle::Comment: return blend(theme().faintText, theme().mutedText, 0.3);
    case TokenStyle::Keyword: return theme().violet;
    case TokenStyle::Number: return theme().coral;
    case TokenStyle::String: return theme().lime;
    case TokenStyle::Operator: return theme().mutedText;
    case TokenStyle::Function: return theme().sky;
    case TokenStyle::Definition: return theme().gold;
    case TokenStyle::Terminal: return theme().teal;
    case TokenStyle::Marker: return theme().pink;
    }
    return theme().text;
}

class CodeEditor::Gutter : public QWidget {
public:
    explicit Gutter(CodeEditor* editor) : QWidget(editor), editor_(editor) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        editor_->paintGutter(painter);
    }

private:
    CodeEditor* editor_;
};

CodeEditor::CodeEditor(QWidget* parent)
    : QPlainTextEdit(parent), gutter_(new Gutter(this)), assist_(new CodeAssist(*this)) {
    auto* text = new QTextDocument(this);
    text->setDocumentLayout(new HangingLayout(text));
    setDocument(text);
    text->setDefaultFont(codeFont());
    setFont(codeFont());
    setUndoRedoEnabled(false);
    setFrameShape(NoFrame);
    setCursorWidth(2);
    setTabStopDistance(QFontMetricsF(font()).horizontalAdvance(' ') * indentWidth);
    document()->setDocumentMargin(space::medium);

    highlightTimer_.setSingleShot(true);
    highlightTimer_.setInterval(250);
    connect(&highlightTimer_, &QTimer::timeout, this, &CodeEditor::rehighlight);
    connect(this, &QPlainTextEdit::textChanged, this, &CodeEditor::takeChange);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::layOutGutter);
    connect(this, &QPlainTextEdit::updateRequest, this, [this](const QRect&, int scrolled) {
        gutter_->update();
        if (scrolled != 0)
            styleVisibleLines();
    });
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        decorate();
        emit cursorMoved(cursorOffset());
    });
    followTheme(this, [this] { rehighlight(); });
    layOutGutter();
}

void CodeEditor::setLanguage(std::shared_ptr<const CodeLanguage> language) {
    language_ = std::move(language);
    rehighlight();
}

void CodeEditor::rehighlight() {
    styles_ = language_ ? language_->highlight(source()) : std::vector<StyledRange>();
    styleVisibleLines();
    decorate();
}

void CodeEditor::setSource(const std::string& source) {
    if (source == text_.utf8())
        return;
    const QString before = QString::fromStdString(text_.utf8());
    const QString after = QString::fromStdString(source);
    const qsizetype shorter = std::min(before.size(), after.size());
    qsizetype head = 0;
    while (head < shorter && before[head] == after[head])
        ++head;
    if (head > 0 && before[head - 1].isHighSurrogate())
        --head;
    qsizetype tail = 0;
    while (tail < shorter - head && before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
        ++tail;
    if (tail > 0 && before[before.size() - tail].isLowSurrogate())
        --tail;

    const QScopedValueRollback quiet(settingSource_, true);
    typedTo_ = -1;
    chooseWrapping(source);
    if (tail == 0 && head == 0) {
        setPlainText(after);
        return;
    }
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(before.size() - tail), QTextCursor::KeepAnchor);
    cursor.insertText(after.mid(head, after.size() - tail - head));
    setTextCursor(cursor);
}

/// A prompt is only as high as its lines, so it scrolls sideways.
void CodeEditor::chooseWrapping(std::string_view text) {
    setLineWrapMode(gutterMark_.isEmpty() && !hasOverlongLine(text) ? WidgetWidth : NoWrap);
}

void CodeEditor::takeChange() {
    // toPlainText would turn hard spaces into plain ones, and so change what the user did not touch.
    SourceText changed(document()->toRawText().replace(QChar::ParagraphSeparator, '\n'));
    if (changed.utf8() == text_.utf8())
        return;
    text_ = std::move(changed);
    chooseWrapping(source());
    if (source().size() <= mostBytesHighlightedAtOnce || settingSource_)
        rehighlight();
    else
        highlightTimer_.start();
    if (!settingSource_)
        emit edited(typing_ && continuesStep_ ? Edit::ContinuesStep : Edit::StartsStep);
    if (!typing_)
        typedTo_ = -1;
}

std::uint32_t CodeEditor::cursorOffset() const {
    return text_.offsetOf(textCursor().position());
}

QTextCursor CodeEditor::rangeOf(Span span) const {
    const int last = document()->characterCount() - 1;
    QTextCursor range(document());
    range.setPosition(std::min(text_.positionOf(span.begin), last));
    range.setPosition(std::min(text_.positionOf(span.end), last), QTextCursor::KeepAnchor);
    return range;
}

void CodeEditor::select(Span span) {
    const QTextCursor range = rangeOf({span.asset, span.end, span.begin});
    const bool inView = viewport()->rect().contains(cursorRect(range));
    setTextCursor(range);
    if (!inView)
        centerCursor();
}

void CodeEditor::setProblems(const Problems& problems) {
    problems_.clear();
    for (const Problem& problem : problems) {
        if (problems_.size() == mostMarks)
            break;
        QTextCursor range = rangeOf(problem.span);
        // What is missing has no text of its own to underline.
        if (range.selectedText().trimmed().isEmpty()) {
            range.setPosition(range.selectionStart());
            while (range.atBlockStart() && range.atBlockEnd() && !range.atStart())
                range.movePosition(QTextCursor::PreviousCharacter);
            range.movePosition(range.atBlockEnd() ? QTextCursor::PreviousCharacter
                                                  : QTextCursor::NextCharacter,
                               QTextCursor::KeepAnchor);
        }
        problems_.push_back({range, QString::fromStdString(problem.message), problem.severity});
    }
    std::ranges::stable_sort(problems_, {}, &MarkedProblem::severity);
    decorate();
    viewport()->update();
}

void CodeEditor::setLit(Light light, const std::vector<Span>& spans) {
    auto& ranges = lights_.at(static_cast<std::size_t>(light));
    if (ranges.empty() && spans.empty())
        return;
    ranges.clear();
    for (std::size_t i = 0; i < std::min(spans.size(), mostMarks); ++i)
        ranges.push_back(rangeOf(spans[i]));
    decorate();
}

std::vector<Span> CodeEditor::lit(Light light) const {
    std::vector<Span> spans;
    for (const QTextCursor& range : lights_.at(static_cast<std::size_t>(light)))
        spans.push_back({{}, text_.offsetOf(range.selectionStart()), text_.offsetOf(range.selectionEnd())});
    return spans;
}

bool CodeEditor::isInProse(int position) const {
    const std::uint32_t offset = text_.offsetOf(position);
    const auto range = std::ranges::upper_bound(styles_, offset, {}, &StyledRange::end);
    return range != styles_.end() && range->begin <= offset &&
           (range->style == TokenStyle::Comment || range->style == TokenStyle::String);
}

void CodeEditor::forEachVisibleLine(
    const std::function<void(const QTextBlock&, const QRectF&)>& visit) const {
    QTextBlock line = firstVisibleBlock();
    double top = blockBoundingGeometry(line).translated(contentOffset()).top();
    for (; line.isValid() && top <= viewport()->height(); line = line.next()) {
        visit(line, QRectF(0, top, viewport()->width(), fontMetrics().height()));
        top += std::max(blockBoundingRect(line).height(), 1.0);
    }
}

/// Only what shows is styled, so that the length of a source costs nothing while typing.
void CodeEditor::styleVisibleLines() {
    forEachVisibleLine([this](const QTextBlock& line, const QRectF&) {
        const std::uint32_t begin = text_.offsetOf(line.position());
        const std::uint32_t end = text_.offsetOf(line.position() + line.length() - 1);
        QList<QTextLayout::FormatRange> formats;
        for (auto range = std::ranges::upper_bound(styles_, begin, {}, &StyledRange::end);
             range != styles_.end() && range->begin < end && formats.size() < 2000; ++range) {
            QTextCharFormat format;
            format.setForeground(colorOf(range->style));
            const int from = text_.positionOf(std::max(range->begin, begin));
            formats.append(
                {from - line.position(), text_.positionOf(std::min(range->end, end)) - from, format});
        }
        if (formats != line.layout()->formats()) {
            line.layout()->setFormats(formats);
            document()->markContentsDirty(line.position(), line.length());
        }
    });
}

std::optional<std::pair<int, int>> CodeEditor::bracketsAtCursor() const {
    static const QString brackets = "()[]";
    for (const int at : {textCursor().position() - 1, textCursor().position()}) {
        const qsizetype kind = at < 0 ? -1 : brackets.indexOf(document()->characterAt(at));
        if (kind < 0 || isInProse(at))
            continue;
        const int step = kind % 2 == 0 ? 1 : -1;
        int depth = 0;
        for (int i = at; i >= 0 && i < document()->characterCount(); i += step) {
            if (std::abs(i - at) > farthestBracket)
                return {};
            const QChar c = document()->characterAt(i);
            if ((c == brackets[kind] || c == brackets[kind + step]) && !isInProse(i))
                depth += c == brackets[kind] ? 1 : -1;
            if (depth == 0)
                return std::pair(at, i);
        }
        return std::pair(at, -1);
    }
    return {};
}

void CodeEditor::decorate() {
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&marks](const QTextCursor& range) -> QTextCharFormat& {
        marks.append({range, {}});
        return marks.last().format;
    };
    if (!textCursor().hasSelection() && !isReadOnly()) {
        QTextCharFormat& line = mark(textCursor());
        line.setBackground(withAlpha(theme().text, 0.04));
        line.setProperty(QTextFormat::FullWidthSelection, true);
    }
    const std::array lightColors{withAlpha(theme().sky, 0.22), withAlpha(theme().teal, 0.24),
                                 withAlpha(theme().gold, 0.28), withAlpha(theme().accent, 0.34)};
    for (std::size_t light = 0; light < lights_.size(); ++light)
        for (const QTextCursor& range : lights_.at(light))
            mark(range).setBackground(lightColors.at(light));
    if (const auto pair = bracketsAtCursor()) {
        for (const int position : {pair->first, pair->second}) {
            if (position < 0)
                continue;
            QTextCursor range(document());
            range.setPosition(position);
            range.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            QTextCharFormat& bracket = mark(range);
            bracket.setBackground(theme().hover);
            bracket.setForeground(pair->second < 0 ? theme().error : theme().accent);
        }
    }
    for (const MarkedProblem& problem : problems_) {
        QTextCharFormat& underline = mark(problem.range);
        underline.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        underline.setUnderlineColor(severityColor(problem.severity));
    }
    setExtraSelections(marks);
}

const CodeEditor::MarkedProblem* CodeEditor::problemOn(const QTextBlock& line) const {
    for (const MarkedProblem& problem : problems_)
        if (line.contains(problem.range.selectionStart()))
            return &problem;
    return nullptr;
}

void CodeEditor::setGutterMark(const QString& mark) {
    gutterMark_ = mark;
    layOutGutter();
}

void CodeEditor::layOutGutter() {
    const int digits = std::max(2, static_cast<int>(QString::number(blockCount()).size()));
    const int width = gutterMark_.isEmpty() ? fontMetrics().horizontalAdvance('9') * digits + space::huge
                                            : fontMetrics().horizontalAdvance(gutterMark_) + space::large;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeEditor::paintGutter(QPainter& painter) const {
    painter.fillRect(gutter_->rect(), theme().canvas);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    forEachVisibleLine([&](const QTextBlock& line, QRectF row) {
        row.setWidth(gutter_->width() - space::small);
        painter.setPen(line == textCursor().block() ? theme().mutedText
                                                    : blend(theme().canvas, theme().faintText, 0.75));
        painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter,
                         gutterMark_.isEmpty() ? QString::number(line.blockNumber() + 1) : gutterMark_);
        if (const MarkedProblem* problem = problemOn(line)) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(severityColor(problem->severity));
            painter.drawEllipse(QPointF(space::medium + 1, row.center().y()), 3, 3);
        }
    });
}

void CodeEditor::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    if (problems_.empty())
        return;
    QPainter painter(viewport());
    painter.setFont(smallFont());
    forEachVisibleLine([&](const QTextBlock& line, QRectF row) {
        const MarkedProblem* problem = problemOn(line);
        if (!problem || line.layout()->lineCount() == 0)
            return;
        const QTextLine last = line.layout()->lineAt(line.layout()->lineCount() - 1);
        row.translate(0, last.y());
        row.setLeft(contentOffset().x() + last.naturalTextRect().right() + space::huge);
        painter.setPen(severityColor(problem->severity));
        painter.drawText(row, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(problem->message, Qt::ElideRight,
                                                          static_cast<int>(row.width()) - space::medium));
    });
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    layOutGutter();
    styleVisibleLines();
}

QString CodeEditor::toolTipAt(QPoint point) const {
    const QTextCursor under = cursorForPosition(point);
    if (point.y() > cursorRect(under).bottom())
        return {};
    if (point.x() > cursorRect(under).right() + space::medium) {
        const MarkedProblem* problem = problemOn(under.block());
        return problem ? plainToolTip(problem->message) : QString();
    }
    for (const MarkedProblem& problem : problems_)
        if (problem.range.selectionStart() <= under.position() &&
            under.position() <= problem.range.selectionEnd())
            return plainToolTip(problem.message);
    const auto help = language_ ? language_->help(source(), text_.offsetOf(under.position())) : std::nullopt;
    return help ? helpMarkup(*help) : QString();
}

bool CodeEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* hover = static_cast<QHelpEvent*>(event);
    QToolTip::showText(hover->globalPos(), toolTipAt(hover->pos()), viewport());
    return true;
}

} // namespace talea::ui
