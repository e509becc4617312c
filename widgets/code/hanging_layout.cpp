#include "widgets/code/hanging_layout.h"

#include <QTextBlock>

namespace talea::ui {
namespace {

constexpr int hangingColumns = 2;

void wrapWithHangingRows(const QTextBlock& block) {
    QTextLayout& layout = *block.layout();
    const QString text = block.text();
    const QTextLine first = layout.lineAt(0);
    const QPointF origin = first.position();
    const double width = first.width();
    const double rowHeight = layout.lineAt(1).y() - first.y();
    const auto blanks =
        static_cast<int>(std::ranges::find_if_not(text, [](QChar c) { return c.isSpace(); }) - text.begin());
    const double hang =
        std::min(first.cursorToX(blanks) - origin.x() +
                     hangingColumns * QFontMetricsF(block.document()->defaultFont()).horizontalAdvance(' '),
                 width / 2);

    layout.beginLayout();
    for (QTextLine row = layout.createLine(); row.isValid(); row = layout.createLine()) {
        const double indent = row.lineNumber() == 0 ? 0 : hang;
        row.setLeadingIncluded(true);
        row.setLineWidth(width - indent);
        row.setPosition(origin + QPointF(indent, row.lineNumber() * rowHeight));
    }
    layout.endLayout();
}

} // namespace

HangingLayout::HangingLayout(QTextDocument* document) : QPlainTextDocumentLayout(document) {
    resized_.setSingleShot(true);
    connect(&resized_, &QTimer::timeout, this, [this] { emit documentSizeChanged(documentSize()); });
}

QRectF HangingLayout::blockBoundingRect(const QTextBlock& block) const {
    const QRectF plain = QPlainTextDocumentLayout::blockBoundingRect(block);
    const QTextLayout* layout = block.isValid() ? block.layout() : nullptr;
    if (!layout || layout->lineCount() < 2 || layout->lineAt(1).x() != layout->lineAt(0).x())
        return plain;
    wrapWithHangingRows(block);
    if (block.lineCount() != layout->lineCount()) {
        QTextBlock(block).setLineCount(layout->lineCount());
        resized_.start();
    }
    return QPlainTextDocumentLayout::blockBoundingRect(block);
}

} // namespace talea::ui
