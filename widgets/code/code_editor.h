#pragma once

#include "core/source/problem.h"
#include "widgets/code/code_language.h"
#include "widgets/code/source_text.h"

#include <QPlainTextEdit>
#include <QTimer>

#include <array>
#include <memory>

namespace talea::ui {

class CodeAssist;

QColor colorOf(TokenStyle style);

/// Edits a source. It keeps no undo history: its owner records each `edited` and answers with `setSource`.
/// Offsets count UTF-8 bytes, and the asset of a span is ignored.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    /// Sets of lit ranges, which do not disturb one another.
    enum class Light : std::uint8_t { Related, Selected, Found, Sounding };

    /// Keys typed in a row make one step of undo.
    enum class Edit : std::uint8_t { StartsStep, ContinuesStep };

    explicit CodeEditor(QWidget* parent = nullptr);

    void setLanguage(std::shared_ptr<const CodeLanguage> language);
    /// Null for plain text.
    const CodeLanguage* language() const { return language_.get(); }
    /// Asks the language again, whose idea of the names may have changed.
    void rehighlight();

    const std::string& source() const { return text_.utf8(); }
    const SourceText& sourceText() const { return text_; }
    /// Replaces only what differs, and puts the cursor after it. It does not emit `edited`.
    void setSource(const std::string& source);

    std::uint32_t cursorOffset() const;
    /// Selects the range and scrolls to it.
    void select(Span span);

    /// Underlines them. They move with the text until they are set again.
    void setProblems(const Problems& problems);
    void setLit(Light light, const std::vector<Span>& spans);
    std::vector<Span> lit(Light light) const;

    /// Whether the position lies in a comment or a string.
    bool isInProse(int position) const;

    /// Shown in place of the line numbers, for a prompt.
    void setGutterMark(const QString& mark);

    void complete();
    void goToDefinition();
    void toggleComment();

signals:
    void edited(talea::ui::CodeEditor::Edit edit);
    void cursorMoved(std::uint32_t offset);
    void definitionRequested(talea::Span definition);

protected:
    /// Gets each key that the list of completions leaves. True if it has dealt with it.
    virtual bool takeKey(const QKeyEvent& /*event*/) { return false; }

    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void insertFromMimeData(const QMimeData* data) override;
    bool canInsertFromMimeData(const QMimeData* data) const override;

private:
    class Gutter;

    static constexpr int indentWidth = 4;

    struct MarkedProblem {
        QTextCursor range;
        QString message;
        Severity severity;
    };

    void chooseWrapping(std::string_view text);
    void takeChange();
    void styleVisibleLines();
    void decorate();
    void layOutGutter();
    void paintGutter(QPainter& painter) const;
    void forEachVisibleLine(const std::function<void(const QTextBlock&, const QRectF&)>& visit) const;
    const MarkedProblem* problemOn(const QTextBlock& line) const;
    QString toolTipAt(QPoint point) const;
    QTextCursor rangeOf(Span span) const;
    std::optional<std::pair<int, int>> bracketsAtCursor() const;
    void changeSelectedLines(const std::function<void(QTextCursor& lineStart)>& change);
    bool handleEditingKey(const QKeyEvent& event);

    std::shared_ptr<const CodeLanguage> language_;
    SourceText text_;
    std::vector<StyledRange> styles_;
    std::vector<MarkedProblem> problems_;
    std::array<std::vector<QTextCursor>, 4> lights_;
    QString gutterMark_;
    Gutter* gutter_;
    CodeAssist* assist_;
    /// A long text is highlighted when typing pauses.
    QTimer highlightTimer_;
    bool settingSource_ = false;
    bool typing_ = false;
    /// Where the last typed key left the cursor, or -1.
    int typedTo_ = -1;
    bool continuesStep_ = false;
};

} // namespace talea::ui
