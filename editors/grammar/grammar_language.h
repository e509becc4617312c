#pragma once

#include "core/grammar/outline.h"
#include "editors/session/workspace.h"
#include "widgets/code/code_language.h"

#include <QCoreApplication>

namespace talea::ui {

/// GGDL or MDL, for a code editor. A grammar also knows its mapping's names, and a mapping its grammar's.
class GrammarLanguage : public CodeLanguage {
    Q_DECLARE_TR_FUNCTIONS(GrammarLanguage)

public:
    /// `grammarAsset` is the grammar that is edited, or that the edited mapping serves. It may be None.
    GrammarLanguage(const Workspace& workspace, grammar::Dialect dialect, AssetId grammarAsset);

    std::vector<StyledRange> highlight(std::string_view text) const override;
    QString lineComment() const override { return "!"; }
    bool isWordCharacter(QChar c) const override { return c.isLetterOrNumber() || c == '%'; }
    std::vector<Completion> completions(std::string_view text, std::uint32_t offset) const override;
    std::optional<CodeHelp> signature(std::string_view text, std::uint32_t offset) const override;
    std::optional<CodeHelp> help(std::string_view text, std::uint32_t offset) const override;
    std::optional<Span> definition(std::string_view text, std::uint32_t offset) const override;

private:
    /// Those of the text that hold at the offset, then the mapping's morphemes.
    std::vector<grammar::Definition> definitionsAt(std::string_view text, std::uint32_t offset) const;
    void addWordsOfGrammar(std::vector<Completion>& found) const;
    void addWordsForRules(std::vector<Completion>& found) const;

    const Workspace& workspace_;
    grammar::Dialect dialect_;
    AssetId grammar_;
};

} // namespace talea::ui
