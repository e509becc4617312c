#include "editors/score/score_editor.h"

#include "core/tokens/lexer.h"
#include "editors/common/score_language.h"
#include "editors/common/source_pane.h"
#include "widgets/style/theme.h"

#include <QListWidget>

namespace talea::ui {

ScoreEditor::ScoreEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      source_(new SourcePane(workspace, asset, std::make_shared<ScoreLanguage>(workspace))),
      outline_(new QListWidget),
      playDefinition_(
          addMenuAction(makeAction(this, tr("Play This Definition"), "audition", {"Ctrl+Shift+Return"}))) {
    stack(this, {source_});
    setFocusProxy(source_);

    auto* form = new Form;
    form->addHeading(tr("Definitions"));
    form->addWide(outline_);
    form->addWide(makeButton(playDefinition_, Qt::ToolButtonTextBesideIcon));
    setRole(outline_, "panel");
    outline_->setAccessibleName(tr("Definitions"));
    outline_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    outline_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setInspector(form);

    const auto revealItem = [this](const QListWidgetItem* item) {
        source_->reveal(definitions_.at(outline_->row(item)).nameSpan);
    };
    connect(outline_, &QListWidget::itemClicked, this, revealItem);
    connect(outline_, &QListWidget::itemActivated, this, revealItem);
    connect(playDefinition_, &QAction::triggered, this, &ScoreEditor::playDefinition);
    connect(&source_->code(), &CodeEditor::cursorMoved, this, &ScoreEditor::followCursor);
    ScoreEditor::assetChanged();
}

std::vector<ScoreEditor::Definition> ScoreEditor::definitionsIn(std::string_view text, AssetId asset) {
    using enum score::TokenKind;
    std::vector<Definition> found;
    const std::vector<score::Token> tokens = score::tokenize(text, asset);
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        if ((tokens[i].kind == Define || tokens[i].kind == Class) && tokens[i + 1].kind == Name) {
            const Span name = tokens[i + 1].span;
            found.push_back({std::string(text.substr(name.begin, name.end - name.begin)), name,
                             tokens[i].span, tokens[i + 2].kind == OpenParen});
        } else if (!found.empty() && tokens[i].kind != Comment) {
            found.back().whole.end = tokens[i].span.end;
        }
    }
    return found;
}

/// A score that only serves others is heard through the piece.
Subject ScoreEditor::subject() const {
    const bool sounds = std::ranges::any_of(definitions_, [](const Definition& definition) {
        constexpr std::array entries{"main", "keydown", "keyup", "control", "pedal"};
        return std::ranges::find(entries, definition.name) != entries.end();
    });
    return sounds ? Editor::subject() : Subject();
}

void ScoreEditor::audition() {
    const QString selected =
        source_->code().textCursor().selectedText().replace(QChar::ParagraphSeparator, '\n');
    if (selected.trimmed().isEmpty())
        Editor::audition();
    else
        workspace().player().play({.asset = assetId(), .expression = selected.toStdString()});
}

void ScoreEditor::playDefinition() {
    if (const Definition* definition = definitionAtCursor())
        workspace().player().play({.asset = assetId(), .expression = definition->name});
}

void ScoreEditor::assetChanged() {
    constexpr int mostRows = 14;
    const Subject before = subject();
    definitions_ = definitionsIn(content<ScoreAsset>().text, assetId());
    outline_->clear();
    for (const Definition& definition : definitions_)
        outline_->addItem(QString::fromStdString(definition.name) + (definition.hasParameters ? "(…)" : ""));
    outline_->ensurePolished();
    outline_->setFixedHeight(std::min(outline_->count(), mostRows) *
                             std::max(0, outline_->sizeHintForRow(0)));
    followCursor();
    if (subject() != before)
        emit subjectChanged();
}

void ScoreEditor::currentChanged() {
    followCursor();
}

const ScoreEditor::Definition* ScoreEditor::definitionAtCursor() const {
    const auto found = std::ranges::find_if(definitions_, [this](const Definition& definition) {
        return definition.whole.contains(source_->code().cursorOffset());
    });
    return found == definitions_.end() ? nullptr : &*found;
}

/// With the cursor in a `note(…)`, the notes that it makes light up in the timeline.
void ScoreEditor::followCursor() {
    const Definition* definition = definitionAtCursor();
    outline_->setCurrentRow(definition ? static_cast<int>(definition - definitions_.data()) : -1);
    playDefinition_->setEnabled(definition != nullptr && !definition->hasParameters);
    if (!isCurrent())
        return;
    workspace().timeline().highlight(
        [id = assetId(), offset = source_->code().cursorOffset()](const Note& note) {
            return note.origin.span.asset == id && note.origin.span.contains(offset);
        });
}

} // namespace talea::ui
