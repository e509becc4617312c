#include "app/window/panes/console_pane.h"

#include "editors/common/score_language.h"
#include "widgets/code/code_editor.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QScrollBar>
#include <QSettings>

namespace talea::ui {
namespace {

constexpr qsizetype mostRememberedLines = 200;
constexpr qsizetype mostLogEntries = 1000;
constexpr qsizetype longestLogEntry = 20'000;

} // namespace

class ConsolePane::Prompt : public CodeEditor {
public:
    explicit Prompt(ConsolePane& console) : console_(console) {
        setGutterMark("›");
        setTabChangesFocus(true);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        const auto fit = [this] {
            setFixedHeight(fontMetrics().lineSpacing() * std::min(blockCount(), 6) + 2 * space::medium);
        };
        connect(this, &QPlainTextEdit::blockCountChanged, this, fit);
        fit();
    }

protected:
    bool takeKey(const QKeyEvent& event) override {
        const int line = textCursor().blockNumber();
        const bool isReturn = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
        if (isReturn && !event.modifiers().testFlag(Qt::ShiftModifier))
            console_.submit();
        else if (event.key() == Qt::Key_Up && line == 0)
            console_.recall(-1);
        else if (event.key() == Qt::Key_Down && line == blockCount() - 1)
            console_.recall(1);
        else if (event.key() == Qt::Key_Escape && console_.evaluating_.isRunning())
            interrupt();
        else
            return false;
        return true;
    }

private:
    void interrupt() {
        console_.evaluating_.cancel();
        console_.waiting_.clear();
        console_.print(Tone::Remark, ConsolePane::tr("Interrupted."));
    }

    ConsolePane& console_;
};

ConsolePane::ConsolePane(Workspace& workspace)
    : workspace_(workspace),
      log_(new QPlainTextEdit),
      prompt_(new Prompt(*this)),
      history_(QSettings().value("console/history").toStringList()),
      recalled_(history_.size()) {
    log_->setObjectName("consoleLog");
    log_->setAccessibleName(tr("Console output"));
    log_->setReadOnly(true);
    log_->setFont(codeFont());
    log_->document()->setDocumentMargin(space::medium);
    prompt_->setObjectName("consolePrompt");
    prompt_->setAccessibleName(tr("Console input"));
    prompt_->setLanguage(std::make_shared<ScoreLanguage>(workspace));
    setProperty("helpPage", "window#console");
    stack(this, {log_, prompt_})->setSpacing(1);
    setFocusProxy(prompt_);

    connect(&workspace, &Workspace::programChanged, this, &ConsolePane::evaluateWaiting);
    connect(prompt_, &CodeEditor::definitionRequested, &workspace, &Workspace::jumpTo);
    connect(&workspace.player(), &Player::faulted, this, [this](const Problems& faults) {
        for (const Problem& fault : faults)
            if (fault.span.asset == AssetId::Expression)
                print(Tone::Error, QString::fromStdString(fault.message));
    });
    print(Tone::Remark, tr("Type an expression and press Return. Try %1 or %2")
                            .arg("step_to_hz(A4)", "loop(240, MakeTrack(\"kick\", euclid(3, 8)))"));
    followTheme(this, [this] {
        log_->clear();
        for (const Entry& entry : entries_)
            render(entry);
    });
}

void ConsolePane::submit() {
    const QString line = prompt_->toPlainText().trimmed();
    if (line.isEmpty())
        return;
    prompt_->setSource({});
    history_.removeAll(line);
    history_.append(line);
    history_ = history_.mid(std::max<qsizetype>(0, history_.size() - mostRememberedLines));
    recalled_ = history_.size();
    QSettings().setValue("console/history", history_);
    waiting_ << line;
    evaluateWaiting();
}

void ConsolePane::evaluateWaiting() {
    if (waiting_.isEmpty() || evaluating_.isRunning() || !workspace_.isCompiled())
        return;
    print(Tone::Command, waiting_.first());
    const std::string expression = waiting_.takeFirst().toStdString();
    const AssetId shown = workspace_.timeline().subject().asset;
    const AssetId score = workspace_.project().content<ScoreAsset>(shown) ? shown : AssetId::None;
    evaluating_.start([program = workspace_.program(), expression, score](
                          const CancelToken& cancel) { return program->evaluate(expression, score, cancel); },
                      [this, expression](const std::optional<std::string>& value) {
                          if (value)
                              print(Tone::Value, QString::fromStdString(*value).trimmed());
                          else
                              workspace_.player().transport().run(expression);
                          evaluateWaiting();
                      },
                      [this](const Problem& problem) {
                          const QString place = workspace_.placeOf(problem.span);
                          print(Tone::Error, (place.isEmpty() ? place : place + ": ") +
                                                 QString::fromStdString(problem.message));
                          evaluateWaiting();
                      });
}

void ConsolePane::recall(int step) {
    const qsizetype wanted = recalled_ + step;
    if (wanted < 0 || wanted > history_.size())
        return;
    if (recalled_ == history_.size())
        draft_ = prompt_->toPlainText();
    recalled_ = wanted;
    prompt_->setSource(history_.value(recalled_, draft_).toStdString());
    prompt_->moveCursor(QTextCursor::End);
}

void ConsolePane::print(Tone tone, const QString& text) {
    entries_.append({tone, text.size() > longestLogEntry ? text.left(longestLogEntry) + "…" : text});
    if (entries_.size() > mostLogEntries)
        entries_.removeFirst();
    render(entries_.last());
}

void ConsolePane::render(const Entry& entry) {
    constexpr std::array colors{&Theme::mutedText, &Theme::text, &Theme::faintText, &Theme::error};
    QTextCharFormat format;
    format.setForeground(theme().*colors.at(static_cast<std::size_t>(entry.tone)));
    QTextCursor end(log_->document());
    end.movePosition(QTextCursor::End);
    if (!log_->document()->isEmpty())
        end.insertBlock();
    end.insertText(entry.tone == Tone::Command ? "› " + entry.text : entry.text, format);
    log_->verticalScrollBar()->setValue(log_->verticalScrollBar()->maximum());
}

} // namespace talea::ui
