#include "editors/grammar/grammar_language.h"

#include "core/grammar/control/builtins.h"
#include "core/grammar/map/built_in_words.h"
#include "core/grammar/syntax/syntax.h"

#include <QRegularExpression>
#include <QSet>

namespace talea::ui {
namespace {

using grammar::Definition;
using grammar::Dialect;
using grammar::TextClass;

TokenStyle styleOfClass(TextClass textClass) {
    using enum TextClass;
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

QString excerptOf(std::string_view text, std::uint32_t begin, std::uint32_t end) {
    return QString::fromUtf8(text.substr(begin, end - begin));
}

/// As the languages compare names.
std::string plainName(QString written) {
    written.removeIf([](QChar c) { return c.isSpace(); });
    return written.toLower().toStdString();
}

/// A name of a string may hold spaces and signs, so the parser says where it ends. Any other is a word.
std::string nameAt(std::string_view text, std::uint32_t offset, Dialect dialect) {
    for (const grammar::Highlight& range : grammar::highlight(text, dialect)) {
        if (offset < range.begin || offset > range.end || range.textClass == TextClass::RuleSign)
            continue;
        if (range.textClass == TextClass::Comment || range.textClass == TextClass::Text)
            return {};
        return plainName(excerptOf(text, range.begin, range.end));
    }
    const auto isInWord = [&](std::uint32_t at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        return std::isalnum(byte) != 0 || byte >= 0x80;
    };
    std::uint32_t begin = offset;
    std::uint32_t end = offset;
    while (begin > 0 && isInWord(begin - 1))
        --begin;
    while (end < text.size() && isInWord(end))
        ++end;
    return plainName(excerptOf(text, begin, end));
}

QString kindText(Definition::Kind kind) {
    using enum Definition::Kind;
    switch (kind) {
    case Rule: return GrammarLanguage::tr("rule");
    case Metaproduction: return GrammarLanguage::tr("metaproduction");
    case Morpheme: return GrammarLanguage::tr("morpheme");
    case Routine: return GrammarLanguage::tr("routine");
    case Variable: return GrammarLanguage::tr("variable");
    }
    return {};
}

QString meaningOf(const grammar::BuiltInWord& word) {
    using enum grammar::BuiltInWord::Kind;
    switch (word.kind) {
    case Pitch: return GrammarLanguage::tr("pitch %1").arg(word.value);
    case Length:
        return GrammarLanguage::tr("length in beats: %1").arg(word.length.count.toExactText().c_str());
    case Rest: return GrammarLanguage::tr("rest");
    case Voice: return GrammarLanguage::tr("voice %1").arg(word.value);
    case Velocity: return GrammarLanguage::tr("velocity %1").arg(word.value);
    case Marking: return GrammarLanguage::tr("a mark of expression");
    case Unmark: return GrammarLanguage::tr("the end of a mark");
    case Pedal: return word.value > 0 ? GrammarLanguage::tr("pedal down") : GrammarLanguage::tr("pedal up");
    }
    return {};
}

QString meaningOfMarker(std::string_view name) {
    if (name.starts_with("@t"))
        return GrammarLanguage::tr("@T #k# (s) moves each morpheme k places in its set.");
    if (name == "@i")
        return GrammarLanguage::tr("@I (s) mirrors each morpheme about the first.");
    if (name == "@b")
        return GrammarLanguage::tr("@B (s) reverses the items.");
    if (name == "@m")
        return GrammarLanguage::tr("@M (s1) (s2) interleaves strings of equal length.");
    return name == "_" ? GrammarLanguage::tr("A gap matches the shortest balanced run of tokens.")
                       : QString();
}

/// Of a built-in function, a mapping's statement, or one of the routines.
std::optional<CodeHelp> helpOfCall(const std::string& name, const std::vector<Definition>& definitions) {
    for (const Definition& defined : definitions) {
        if (defined.kind == Definition::Kind::Routine && defined.name == name) {
            CodeHelp help{QString::fromStdString(name)};
            for (const std::string& parameter : defined.parameters)
                help.parameters << QString::fromStdString(parameter);
            return help;
        }
    }
    for (const auto table : {grammar::builtinSignatures(), grammar::commandSignatures()}) {
        for (const grammar::Signature& known : table) {
            const QString usage = QString::fromUtf8(known.usage);
            if (const QString head = usage.section('(', 0, 0).trimmed(); plainName(head) == name)
                return CodeHelp{head, usage.section('(', 1).section(')', 0, 0).split(", ")};
        }
    }
    return std::nullopt;
}

} // namespace

GrammarLanguage::GrammarLanguage(const Workspace& workspace, Dialect dialect, AssetId grammarAsset)
    : workspace_(workspace), dialect_(dialect), grammar_(grammarAsset) {}

std::vector<StyledRange> GrammarLanguage::highlight(std::string_view text) const {
    std::vector<StyledRange> ranges;
    for (const grammar::Highlight& found : grammar::highlight(text, dialect_))
        ranges.push_back({found.begin, found.end, styleOfClass(found.textClass)});
    return ranges;
}

std::vector<Definition> GrammarLanguage::definitionsAt(std::string_view text, std::uint32_t offset) const {
    std::vector<Definition> found = grammar::outlineOf({.text = std::string(text)}, dialect_).definitions;
    std::erase_if(
        found, [&](const Definition& defined) { return defined.scope && !defined.scope->contains(offset); });
    std::ranges::stable_partition(found, [](const Definition& defined) { return defined.scope.has_value(); });

    const Asset* rules = dialect_ == Dialect::Grammar ? workspace_.project().find(grammar_) : nullptr;
    if (const Asset* mapping = rules ? workspace_.project().mappingOf(*rules) : nullptr)
        for (Definition& defined :
             grammar::outlineOf({mapping->id, {}, *mapping->text()}, Dialect::Mapping).definitions)
            if (defined.kind == Definition::Kind::Morpheme)
                found.push_back(std::move(defined));
    return found;
}

std::vector<Completion> GrammarLanguage::completions(std::string_view text, std::uint32_t offset) const {
    std::vector<Completion> found;
    for (const Definition& defined : definitionsAt(text, offset)) {
        // Half a word in a left side defines itself.
        if (defined.span.asset == AssetId::None && defined.span.contains(offset))
            continue;
        const bool isMorpheme = defined.kind == Definition::Kind::Morpheme;
        const bool isOwn = defined.span.asset == AssetId::None;
        found.push_back({isOwn ? excerptOf(text, defined.span.begin, defined.span.end).simplified()
                               : QString::fromStdString(defined.name),
                         kindText(defined.kind), isMorpheme ? TokenStyle::Terminal : TokenStyle::Definition});
    }
    for (const std::string& keyword : grammar::syntax::keywords(dialect_))
        found.push_back({QString::fromStdString(keyword), {}, TokenStyle::Keyword});
    for (const grammar::Signature& builtin : grammar::builtinSignatures())
        found.push_back({QString::fromUtf8(builtin.name).toUpper(), QString::fromUtf8(builtin.usage),
                         TokenStyle::Function});
    if (dialect_ == Dialect::Grammar)
        addWordsForRules(found);
    else
        addWordsOfGrammar(found);

    QSet<QString> seen;
    std::erase_if(found, [&](const Completion& completion) {
        const qsizetype known = seen.size();
        seen.insert(completion.text.toLower());
        return seen.size() == known;
    });
    return found;
}

void GrammarLanguage::addWordsForRules(std::vector<Completion>& found) const {
    for (const char* flag : {"MAXCYCLES", "SINGLECYCLE", "RESCAN"})
        found.push_back({flag, kindText(Definition::Kind::Variable), TokenStyle::Keyword});
    for (const std::string& word : grammar::builtInWords())
        if (const auto meaning = grammar::findBuiltInWord(word))
            found.push_back({QString::fromStdString(word), meaningOf(*meaning), TokenStyle::Terminal});
    for (const NameInfo& name : workspace_.names())
        if ((name.kind == NameInfo::Kind::Definition && name.parameters.empty()) ||
            workspace_.project().content<Grid>(name.definition.asset))
            found.push_back({QString::fromStdString(name.name), tr("plays it"), TokenStyle::Function});
}

void GrammarLanguage::addWordsOfGrammar(std::vector<Completion>& found) const {
    if (const std::string* rules = workspace_.textOf(grammar_))
        for (const grammar::Highlight& range : grammar::highlight(*rules, Dialect::Grammar))
            if (range.textClass == TextClass::Terminal)
                found.push_back({excerptOf(*rules, range.begin, range.end).simplified(), tr("in the grammar"),
                                 TokenStyle::Terminal});
}

std::optional<CodeHelp> GrammarLanguage::signature(std::string_view text, std::uint32_t offset) const {
    int depth = 0;
    int commas = 0;
    for (std::uint32_t at = offset; at-- > 0 && text[at] != '\n' && text[at] != ';';) {
        depth += static_cast<int>(text[at] == ')') - static_cast<int>(text[at] == '(');
        commas += static_cast<int>(depth == 0 && text[at] == ',');
        if (depth >= 0)
            continue;
        static const QRegularExpression lastWord(R"((%?\w+)\s*$)",
                                                 QRegularExpression::UseUnicodePropertiesOption);
        const QString before = excerptOf(text, at - std::min(at, 80U), at);
        std::optional<CodeHelp> help =
            helpOfCall(plainName(lastWord.match(before).captured(1)), definitionsAt(text, offset));
        if (help)
            help->activeParameter = commas;
        return help;
    }
    return std::nullopt;
}

std::optional<CodeHelp> GrammarLanguage::help(std::string_view text, std::uint32_t offset) const {
    const std::string name = nameAt(text, offset, dialect_);
    const QString shown = QString::fromStdString(name);
    if (const QString marker = meaningOfMarker(name); !marker.isEmpty())
        return CodeHelp{.name = shown.toUpper(), .description = marker};
    const std::vector<Definition> definitions = definitionsAt(text, offset);
    if (std::optional<CodeHelp> call = helpOfCall(name, definitions))
        return call;
    if (const auto defined = std::ranges::find(definitions, name, &Definition::name);
        defined != definitions.end())
        return CodeHelp{.name = shown, .description = kindText(defined->kind)};
    if (const auto word = grammar::findBuiltInWord(name); word && dialect_ == Dialect::Grammar)
        return CodeHelp{.name = shown, .description = meaningOf(*word)};
    return std::nullopt;
}

std::optional<Span> GrammarLanguage::definition(std::string_view text, std::uint32_t offset) const {
    const std::string name = nameAt(text, offset, dialect_);
    // From one definition of a name, it leads to the next.
    std::vector<Span> places;
    for (const Definition& defined : definitionsAt(text, offset))
        if (defined.name == name)
            places.push_back(defined.span);
    const auto here = std::ranges::find_if(
        places, [&](Span span) { return span.asset == AssetId::None && span.contains(offset); });
    if (!places.empty())
        return here == places.end() || here + 1 == places.end() ? places.front() : *(here + 1);
    for (const NameInfo& known : workspace_.names())
        if (known.definition.asset != AssetId::None && plainName(QString::fromStdString(known.name)) == name)
            return known.definition;
    return std::nullopt;
}

} // namespace talea::ui
