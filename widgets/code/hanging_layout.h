#pragma once

#include <QPlainTextDocumentLayout>
#include <QTimer>

namespace talea::ui {

/// Sets the rest of a wrapped line further in than its start, so that a narrow editor keeps the shape of
/// code.
class HangingLayout final : public QPlainTextDocumentLayout {
public:
    explicit HangingLayout(QTextDocument* document);

    /// Qt asks for this before it uses a block's lines, so they are wrapped again here.
    QRectF blockBoundingRect(const QTextBlock& block) const override;

private:
    /// The scroll bar is told later, since it is often the one that is asking.
    mutable QTimer resized_;
};

} // namespace talea::ui
