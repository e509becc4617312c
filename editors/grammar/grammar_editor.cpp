#include "editors/grammar/grammar_editor.h"

#include "core/grammar/highlight.h"
#include "editors/source_pane.h"

namespace talea::ui {
namespace {

class GrammarLanguage : public CodeLanguage {
public:
    explicit GrammarLanguage(grammar::Dialect dialect) : dialect_(dialect) {}

    QString lineComment() const override { return "!"; }

    std::vector<StyledRange> highlight(std::string_view text) const override {
        std::vector<StyledRange> ranges;
        for (const grammar::Highlight& found : grammar::highlight(text, dialect_))
            ranges.push_back({found.begin, found.end, styleOf(found.textClass)});
        return ranges;
    }

private:
    static TokenStyle styleOf(grammar::TextClass textClass) {
        using enum grammar::TextClass;
        switch (textClass) {
        case Terminal:
        case BuiltInWord: return TokenStyle::Terminal;
        case NonTerminal: return TokenStyle::Definition;
        case Marker: return TokenStyle::Marker;
        case RuleSign: return TokenStyle::Operator;
        case Keyword: return TokenStyle::Keyword;
        case Routine: return TokenStyle::Function;
        case Number: return TokenStyle::Number;
        case Text: return TokenStyle::String;
        case Comment: return TokenStyle::Comment;
        }
        return TokenStyle::Plain;
    }

    grammar::Dialect dialect_;
};

} // namespace

GrammarEditor::GrammarEditor(Workspace& workspace, AssetId asset) : Editor(workspace, asset) {
    const bool isGrammar = workspace.project().content<GrammarAsset>(asset) != nullptr;
    auto* source = new SourcePane(
        workspace, asset,
        std::make_shared<GrammarLanguage>(isGrammar ? grammar::Dialect::Grammar : grammar::Dialect::Mapping));
    stack(this, {source});
    setFocusProxy(source);
}

} // namespace talea::ui
