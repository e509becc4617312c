#include "core/project/names.h"

#include "core/grammar/outline.h"
#include "core/source/problem.h"
#include "core/tokens/lexer.h"

#include <algorithm>
#include <cctype>
#include <functional>

// Uses in a score are found among words, not in a syntax tree, so that a text with errors in it is renamed
// too.

namespace talea {
namespace {

using score::TokenKind;

struct Word {
    TokenKind kind;
    /// A string's is without its quotes.
    std::string text;
    Span span;
};

bool isScoreText(const Asset& asset) {
    return asset.as<ScoreAsset>() || asset.as<PatchAsset>();
}

std::vector<Word> wordsOf(std::string_view text, AssetId asset) {
    std::vector<Word> words;
    for (const auto& [kind, span, indent] : score::tokenize(text, asset)) {
        const std::string_view written = text.substr(span.begin, span.end - span.begin);
        if (kind != TokenKind::Comment)
            words.push_back(
                {kind, kind == TokenKind::String ? score::unquoted(written) : std::string(written), span});
    }
    return words;
}

std::vector<Word> wordsOf(const Asset& asset) {
    return wordsOf(*asset.text(), asset.id);
}

/// A word, with its neighbours.
struct WordInText {
    const std::vector<Word>& words;
    std::size_t index;

    const Word& word() const { return words[index]; }
    /// Empty past either end, and for a string.
    std::string_view near(std::ptrdiff_t distance) const {
        const std::size_t at = index + distance;
        return at < words.size() && words[at].kind != TokenKind::String ? words[at].text : std::string_view();
    }
    bool isFirstArgumentOf(std::string_view function) const {
        return near(-1) == "(" && near(-2) == function;
    }
    bool isArgumentNamed(std::string_view label) const { return near(-1) == ":" && near(-2) == label; }
    bool startsDefinition() const { return near(0) == "define" || near(0) == "class"; }
    bool isDefinedHere() const { return near(-1) == "define" || near(-1) == "class"; }

    /// Whether it makes a local name: a parameter, or the variable of a `let` or a `repeat`.
    bool bindsLocalName() const {
        if (near(-1) == "let" || near(-1) == "repeat")
            return true;
        if (near(-1) != "(" && near(-1) != "," && near(-1) != ":")
            return false;
        int depth = 0;
        for (std::size_t at = index; at-- > 0 && !WordInText{words, at}.startsDefinition();) {
            const WordInText before{words, at};
            depth += before.near(0) == ")" ? 1 : before.near(0) == "(" ? -1 : 0;
            if (depth < 0)
                return before.near(-1) == "fn" || before.near(-2) == "define" || before.near(-2) == "def" ||
                       before.near(-2) == "on" || before.near(-2) == "event";
        }
        return false;
    }
};

bool defines(const Asset& asset, std::string_view name) {
    if (!isScoreText(asset))
        return false;
    const std::vector<Word> words = wordsOf(asset);
    for (std::size_t i = 0; i < words.size(); ++i)
        if (const WordInText here{words, i}; here.near(0) == name && here.isDefinedHere())
            return true;
    return false;
}

/// Whether a score names it as a value, where others are named only in the calls that take them.
bool isValue(AssetKind kind) {
    return namingOf(kind) == Naming::Shared;
}

/// A score or a patch is used through the definition that bears its name.
bool isNamedAfterDefinition(const Asset& asset) {
    return asset.name != "main" && defines(asset, asset.name);
}

class UseFinder {
public:
    UseFinder(const Project& project, const Asset& target)
        : target_(target),
          isDefinition_(isNamedAfterDefinition(target)),
          hidden_(!isDefinition_ && std::ranges::any_of(project.assets, [&](const AssetPtr& a) {
              return defines(*a, target.name);
          })) {}

    void searchMapping(const Asset& asset, std::vector<Span>& uses) const {
        for (const grammar::Mention& mention : grammar::mentionsIn({asset.id, {}, *asset.text()}))
            if (mention.name == target_.name &&
                (mention.kind == grammar::Mention::Kind::Shape ? target_.as<Shape>() != nullptr
                                                               : isDefinition_ || isValue(target_.kind())))
                uses.push_back(mention.span);
    }

    void searchScore(const Asset& asset, std::vector<Span>& uses) const {
        const std::vector<Word> words = wordsOf(asset);
        bool shadowed = false;
        for (std::size_t i = 0; i < words.size(); ++i) {
            const WordInText here{words, i};
            shadowed = shadowed && !here.startsDefinition();
            const bool bare = here.word().kind == TokenKind::Name;
            if (here.word().text != target_.name || (!bare && here.word().kind != TokenKind::String))
                continue;
            shadowed = shadowed || (bare && here.bindsLocalName());
            if (!(bare && (shadowed || hidden_)) && isUseInScore(here))
                uses.push_back(here.word().span);
        }
    }

private:
    bool isUseInScore(const WordInText& here) const {
        if (here.isFirstArgumentOf("generate") || here.isFirstArgumentOf("instructions"))
            return target_.as<GrammarAsset>();
        if (here.isArgumentNamed("mapping"))
            return target_.as<MappingAsset>();
        if (here.isArgumentNamed("start") || here.isFirstArgumentOf("steps"))
            return false;
        const bool labelsArgument = here.near(1) == ":" && (here.near(-1) == "(" || here.near(-1) == ",");
        return !labelsArgument && (isDefinition_ || (isValue(target_.kind()) && here.near(1) != "("));
    }

    const Asset& target_;
    bool isDefinition_;
    /// Whether a definition has taken the bare name.
    bool hidden_;
};

/// Whether a name can stand with no quotes, and mean nothing else.
bool canStandBare(const Project& project, const std::string& name) {
    const std::vector<Word> words = wordsOf(name, AssetId::None);
    const bool isConstant =
        name.size() == 1 && std::string_view("WHQESTXO").find(name) != std::string_view::npos;
    if (words.front().kind != TokenKind::Name || words.front().text != name || score::isPitchName(name) ||
        isConstant)
        return false;
    return std::ranges::none_of(project.assets, [&](const AssetPtr& asset) {
        return isScoreText(*asset) && std::ranges::any_of(wordsOf(*asset), [&](const Word& word) {
                   return word.kind == TokenKind::Name && word.text == name;
               });
    });
}

bool isTaken(const Project& project, AssetKind kind, std::string_view name) {
    return std::ranges::any_of(project.assets, [&](const AssetPtr& asset) {
        return asset->name == name && (asset->kind() == kind || (isValue(kind) && isValue(asset->kind())));
    });
}

void checkName(const Project& project, AssetKind kind, const std::string& name) {
    if (name.find_first_not_of(' ') == std::string::npos)
        throw Fault(localize("A name cannot be empty."));
    if (std::ranges::any_of(name, [](unsigned char c) { return c < ' '; }))
        throw Fault(localize("A name cannot hold a tab or a line break."));
    if (isTaken(project, kind, name))
        throw Fault(localize("The name '%1' is taken.", name));
}

void renameUses(Project& project, const Asset& asset, const std::string& name) {
    const bool bare = canStandBare(project, name);
    if (!bare && isNamedAfterDefinition(asset))
        return; // A definition cannot take this name, so only the asset does.
    std::vector<Span> uses = findUses(project, asset.id);
    std::ranges::reverse(uses);
    for (const Span use : uses) {
        std::string text = *project.find(use.asset)->text();
        const bool wasBare = use.end - use.begin == asset.name.size();
        text.replace(use.begin, use.end - use.begin, wasBare && bare ? name : score::quotedLiteral(name));
        project.setText(use.asset, std::move(text));
    }
    if (!isValue(asset.kind()) && !isNamedAfterDefinition(asset))
        return;
    for (const AssetPtr& other : std::vector(project.assets)) {
        AssetContent content = other->content;
        forEachName(content, [&](std::string& used) { used = used == asset.name ? name : used; });
        project.setContent(other->id, std::move(content));
    }
}

} // namespace

std::string freeName(const Project& project, AssetKind kind, std::string_view wanted) {
    std::string name(wanted);
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    for (int number = 2; isTaken(project, kind, name); ++number)
        name = stem + std::to_string(number);
    return name;
}

std::vector<Span> findUses(const Project& project, AssetId id) {
    std::vector<Span> uses;
    if (const Asset* target = project.find(id)) {
        const UseFinder finder(project, *target);
        for (const AssetPtr& asset : project.assets)
            if (isScoreText(*asset))
                finder.searchScore(*asset, uses);
            else if (asset->as<MappingAsset>())
                finder.searchMapping(*asset, uses);
    }
    return uses;
}

std::vector<AssetId> findReferrers(const Project& project, AssetId id) {
    const Asset* target = project.find(id);
    if (!target)
        return {};
    Project without = project;
    without.remove(id);
    std::vector<AssetId> users;
    if (without.settings() != project.settings())
        users.push_back(AssetId::None);
    for (const AssetPtr& other : without.assets) {
        bool uses = other.get() != project.find(other->id);
        AssetContent content = other->content;
        forEachName(content, [&](const std::string& name) {
            uses = uses || (isValue(target->kind()) ? name == target->name
                                                    : name != "main" && defines(*target, name));
        });
        if (uses)
            users.push_back(other->id);
    }
    return users;
}

void renameAsset(Project& project, AssetId id, const std::string& name) {
    const Project before = project;
    const Asset* asset = before.find(id);
    if (!asset || asset->name == name)
        return;
    checkName(project, asset->kind(), name);
    renameUses(project, *asset, name);
    project.replace({id, name, project.find(id)->content, asset->file});

    // A grammar that found its mapping by their shared name must keep it.
    for (const AssetPtr& grammar : before.assets) {
        const Asset* mapping = grammar->as<GrammarAsset>() ? before.mappingOf(*grammar) : nullptr;
        const Asset* now = mapping ? project.mappingOf(*project.find(grammar->id)) : nullptr;
        if (mapping && (!now || now->id != mapping->id)) {
            GrammarAsset content = *project.content<GrammarAsset>(grammar->id);
            content.mapping = mapping->id;
            project.setContent(grammar->id, std::move(content));
        }
    }
}

} // namespace talea
