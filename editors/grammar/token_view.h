#pragma once

#include "core/grammar/vocabulary.h"

#include <QAbstractScrollArea>

namespace talea::ui {

/// A string of tokens, wrapped. It paints only the lines in sight, so millions of tokens scroll freely.
class TokenView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// Shown struck out, and then as new.
    struct Rewrite {
        std::size_t matchBegin = 0;
        std::size_t replacementBegin = 0;
        std::size_t replacementEnd = 0;
    };

    TokenView();

    /// The pointer's owner must hold the vocabulary too. Drops the rewrite, the light and the current token.
    void setTokens(std::shared_ptr<const grammar::Tokens> tokens, const grammar::Vocabulary* vocabulary);
    void setEmptyText(const QString& text);
    void setRewrite(Rewrite rewrite);
    const Rewrite& rewrite() const { return rewrite_; }
    /// One flag for each token, or null.
    void setLit(std::shared_ptr<const std::vector<bool>> lit);
    /// Scrolls to it. Does not emit `picked`.
    void setCurrent(std::optional<std::size_t> token);

    std::size_t size() const { return tokens_ ? tokens_->size() : 0; }
    /// `a,b,@B(c,d)`, of a range.
    QString text(std::size_t begin, std::size_t end) const;
    QRectF rectOf(std::size_t token) const;

signals:
    void picked(std::size_t token);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// In characters, with the space after it.
    int widthOf(std::size_t token) const;
    std::size_t lineOf(std::size_t token) const;
    void wrap();
    void scrollTo(std::size_t token);
    void paintToken(QPainter& painter, std::size_t token, const QRectF& rect) const;
    void pick(std::size_t token);

    std::shared_ptr<const grammar::Tokens> tokens_;
    const grammar::Vocabulary* vocabulary_ = nullptr;
    std::vector<QString> spellings_;
    /// The first token of each line, and then the number of tokens.
    std::vector<std::size_t> lineStarts_{0};
    std::shared_ptr<const std::vector<bool>> lit_;
    Rewrite rewrite_;
    std::optional<std::size_t> current_;
    QString emptyText_;
    QSizeF cell_;
    int columns_ = 0;
};

} // namespace talea::ui
