#include "editors/common/score_language.h"

#include "core/tokens/lexer.h"
#include "editors/session/workspace.h"

namespace talea::ui {
namespace {

using score::Token;
using score::TokenKind;

std::string_view textOf(const Token& token, std::string_view text) {
    return text.substr(token.span.begin, token.span.end - token.span.begin);
}

TokenStyle styleOf(NameInfo::Kind kind) {
    switch (kind) {
    case NameInfo::Kind::Keyword: return TokenStyle::Keyword;
    case NameInfo::Kind::Constant: return TokenStyle::Number;
    case NameInfo::Kind::Function:
    case NameInfo::Kind::Unit: return TokenStyle::Function;
    case NameInfo::Kind::Definition:
    case NameInfo::Kind::Patch:
    case NameInfo::Kind::Asset: break;
    }
    return TokenStyle::Definition;
}

bool introducesName(TokenKind kind) {
    return kind == TokenKind::Define || kind == TokenKind::Class;
}

CodeHelp helpOf(const NameInfo& info) {
    CodeHelp help{QString::fromStdString(info.name), {}, -1, QString::fromStdString(info.help)};
    for (const std::string& parameter : info.parameters)
        help.parameters << QString::fromStdString(parameter);
    return help;
}

/// "vel" of "vel = 100", and "hz" of "_hz:hz = 440".
QString parameterName(const QString& parameter) {
    return parameter.section('=', 0, 0).section(':', -1).trimmed();
}

/// The name, keyword or string that touches the offset, as the name that it says.
std::string wordAt(std::string_view text, std::uint32_t offset) {
    for (const Token& token : score::tokenize(text)) {
        if (!token.span.contains(offset))
            continue;
        if (token.kind == TokenKind::String)
            return score::unquoted(textOf(token, text));
        if (token.kind == TokenKind::Name || score::isKeyword(token.kind))
            return std::string(textOf(token, text));
    }
    return {};
}

/// A call whose closing bracket has not come yet.
struct OpenCall {
    std::string_view name;
    int argument = 0;
    /// If the present argument is given by name.
    std::string_view label;
};

std::optional<OpenCall> callAround(std::string_view text, std::uint32_t offset) {
    std::vector<OpenCall> open;
    std::string_view lastName;
    bool afterDefine = false;
    for (const Token& token : score::tokenize(text.substr(0, offset))) {
        switch (token.kind) {
        case TokenKind::Define:
        case TokenKind::Class:
        case TokenKind::Def: open.clear(); break;
        case TokenKind::OpenParen: open.push_back({lastName}); break;
        case TokenKind::OpenBracket: open.emplace_back(); break;
        case TokenKind::CloseParen:
        case TokenKind::CloseBracket: open.resize(std::max<std::size_t>(open.size(), 1) - 1); break;
        case TokenKind::Comma:
            if (!open.empty())
                open.back() = {open.back().name, open.back().argument + 1};
            break;
        case TokenKind::Colon:
            if (!open.empty())
                open.back().label = lastName;
            break;
        default: break;
        }
        lastName = token.kind == TokenKind::Name && !afterDefine ? textOf(token, text) : std::string_view();
        afterDefine = introducesName(token.kind) || token.kind == TokenKind::Def;
    }
    if (open.empty() || open.back().name.empty())
        return {};
    return open.back();
}

} // namespace

const NameInfo* ScoreLanguage::find(std::string_view name) const {
    const auto same = std::ranges::equal_range(
        workspace_.names(), name, {}, [](const NameInfo& info) { return std::string_view(info.name); });
    // What the user defined hides what is built in.
    const auto own = std::ranges::find_if(same, [this](const NameInfo& info) {
        return workspace_.project().find(info.definition.asset) != nullptr;
    });
    return own != same.end() ? &*own : same.empty() ? nullptr : &same.front();
}

std::vector<StyledRange> ScoreLanguage::highlight(std::string_view text) const {
    std::vector<StyledRange> ranges;
    const std::vector<Token> tokens = score::tokenize(text);
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        TokenStyle style = score::isKeyword(token.kind) ? TokenStyle::Keyword : TokenStyle::Operator;
        switch (token.kind) {
        case TokenKind::Number: style = TokenStyle::Number; break;
        case TokenKind::Attribute: style = TokenStyle::Marker; break;
        case TokenKind::String:
        case TokenKind::UnclosedString: style = TokenStyle::String; break;
        case TokenKind::Comment: style = TokenStyle::Comment; break;
        case TokenKind::Name: {
            const NameInfo* info = find(textOf(token, text));
            const bool needsCall =
                info && styleOf(info->kind) == TokenStyle::Function && !info->parameters.empty();
            if (i > 0 && introducesName(tokens[i - 1].kind))
                style = TokenStyle::Definition;
            else if (score::isPitchName(textOf(token, text)))
                style = TokenStyle::Terminal;
            else if (!info || tokens[i + 1].kind == TokenKind::Colon ||
                     (needsCall && tokens[i + 1].kind != TokenKind::OpenParen))
                style = TokenStyle::Plain;
            else
                style = styleOf(info->kind);
            break;
        }
        default: break;
        }
        if (style != TokenStyle::Plain)
            ranges.push_back({token.span.begin, token.span.end, style});
    }
    return ranges;
}

std::vector<Completion> ScoreLanguage::completions(std::string_view text, std::uint32_t offset) const {
    std::vector<Completion> all;
    for (const NameInfo& info : workspace_.names()) {
        const CodeHelp help = helpOf(info);
        all.push_back({help.name,
                       help.parameters.empty() ? help.description : '(' + help.parameters.join(", ") + ')',
                       styleOf(info.kind)});
    }
    if (const auto call = signature(text, offset))
        for (const QString& parameter : call->parameters)
            if (parameter.contains('='))
                all.push_back({parameterName(parameter) + ": ", parameter});

    // Parameters and local names, from the definition that is being written.
    std::vector<Completion> local;
    for (const Token& token : score::tokenize(text.substr(0, offset))) {
        const std::string_view word = textOf(token, text);
        if (introducesName(token.kind))
            local.clear();
        else if (token.span.end < offset && token.kind == TokenKind::Attribute)
            local.push_back({QString::fromUtf8(word), {}, TokenStyle::Marker});
        else if (token.span.end < offset && token.kind == TokenKind::Name && !score::isPitchName(word))
            local.push_back({QString::fromUtf8(word)});
    }
    all.insert(all.end(), local.begin(), local.end());
    return all;
}

std::optional<CodeHelp> ScoreLanguage::signature(std::string_view text, std::uint32_t offset) const {
    const auto call = callAround(text, offset);
    const NameInfo* info = call ? find(call->name) : nullptr;
    if (!info || info->parameters.empty())
        return {};
    CodeHelp help = helpOf(*info);
    help.activeParameter = call->label.empty() ? call->argument : -1;
    for (int i = 0; i < help.parameters.size(); ++i)
        if (parameterName(help.parameters[i]) == QString::fromUtf8(call->label))
            help.activeParameter = i;
    return help;
}

std::optional<CodeHelp> ScoreLanguage::help(std::string_view text, std::uint32_t offset) const {
    const NameInfo* info = find(wordAt(text, offset));
    return info ? std::optional(helpOf(*info)) : std::nullopt;
}

std::optional<Span> ScoreLanguage::definition(std::string_view text, std::uint32_t offset) const {
    const std::string word = wordAt(text, offset);
    if (word.empty())
        return {};
    // This text knows better than the program, which may be older, and each score has a `main` of its own.
    const std::vector<Token> tokens = score::tokenize(text);
    for (std::size_t i = 1; i < tokens.size(); ++i)
        if (introducesName(tokens[i - 1].kind) && textOf(tokens[i], text) == word)
            return tokens[i].span;
    if (const NameInfo* info = find(word); info && info->definition.asset != AssetId::None)
        return info->definition;
    for (const AssetPtr& asset : workspace_.project().assets)
        if (asset->name == word)
            return Span{asset->id};
    return {};
}

} // namespace talea::ui
