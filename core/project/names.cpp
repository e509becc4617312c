#include "core/project/names.h"

#include "core/source/problem.h"

#include <algorithm>
#include <cctype>
#include <set>

// Uses are found among words, not in a syntax tree, so that a text with errors in it is renamed too.

namespace talea {
namespace {

struct Word {
    enum class Kind : std::uint8_t { Name, String, Mark };

    Kind kind;
    /// A string's is without its quotes.
    std::string_view text;
    Span span;
};

bool isNameCharacter(char32_t c) {
    return c >= 0x80 || c == '_' || std::isalnum(static_cast<int>(c));
}

bool isScoreText(const Asset& asset) {
    return asset.as<ScoreAsset>() || asset.as<PatchAsset>();
}

std::vector<Word> wordsOf(const Asset& asset) {
    const std::string_view text = *asset.text();
    std::vector<Word> words;
    std::uint32_t offset = 0;
    const auto peek = [&] { return plainCharacterAt(text, offset); };
    const auto skipWhile = [&](auto belongs) {
        while (peek().size > 0 && belongs(peek().code))
            offset += peek().size;
    };
    while (peek().size > 0) {
        const std::uint32_t begin = offset;
        const char32_t first = peek().code;
        offset += peek().size;
        const bool inPitchName = first >= 'A' && first <= 'G' && peek().code == '#';
        // A grammar's quotes enclose rules. Its strings come only as arguments.
        const bool opensString =
            first == '"' && (isScoreText(asset) || (!words.empty() && words.back().text == "("));
        if (first == '#' && isScoreText(asset)) {
            skipWhile([](char32_t c) { return c != '\n'; });
        } else if (opensString) {
            const std::uint32_t inside = offset;
            skipWhile([](char32_t c) { return c != '"' && c != '\n'; });
            const std::string_view content = text.substr(inside, offset - inside);
            offset += peek().code == '"' ? peek().size : 0;
            words.push_back({Word::Kind::String, content, {asset.id, begin, offset}});
        } else if (isNameCharacter(first)) {
            offset += inPitchName ? 1 : 0;
            skipWhile(isNameCharacter);
            words.push_back(
                {Word::Kind::Name, text.substr(begin, offset - begin), {asset.id, begin, offset}});
        } else if (first > ' ') {
            words.push_back(
                {Word::Kind::Mark, text.substr(begin, offset - begin), {asset.id, begin, offset}});
        }
    }
    return words;
}

/// A word, with its neighbours.
struct WordInText {
    const std::vector<Word>& words;
    std::size_t index;

    const Word& word() const { return words[index]; }
    /// Empty past either end, and for a string.
    std::string_view near(std::ptrdiff_t distance) const {
        const std::size_t at = index + distance;
        return at < words.size() && words[at].kind != Word::Kind::String ? words[at].text
                                                                         : std::string_view();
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
    return kind != kindOf<GrammarAsset>() && kind != kindOf<MappingAsset>() && kind != kindOf<ScoreAsset>() &&
           kind != kindOf<PatchAsset>();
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

    void search(const Asset& asset, std::vector<Span>& uses) const {
        const std::vector<Word> words = wordsOf(asset);
        bool shadowed = false;
        for (std::size_t i = 0; i < words.size(); ++i) {
            const WordInText here{words, i};
            shadowed = shadowed && !here.startsDefinition();
            if (here.word().text != target_.name)
                continue;
            const bool bare = here.word().kind == Word::Kind::Name;
            shadowed = shadowed || (bare && here.bindsLocalName());
            if (isScoreText(asset) ? !(bare && (shadowed || hidden_)) && isUseInScore(here)
                                   : isUseInGrammar(here))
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

    bool isUseInGrammar(const WordInText& here) const {
        if (here.word().kind != Word::Kind::String || here.near(-3) != "%")
            return false;
        std::string command(here.near(-2));
        std::ranges::transform(command, command.begin(), [](unsigned char c) { return std::toupper(c); });
        if (command == "SHAPE")
            return target_.as<Shape>();
        return (command == "INSTRUMENT" || command == "PLAY") && (isDefinition_ || isValue(target_.kind()));
    }

    const Asset& target_;
    bool isDefinition_;
    /// Whether a definition has taken the bare name.
    bool hidden_;
};

/// Whether a name can stand with no quotes, and mean nothing else.
bool canStandBare(const Project& project, const std::string& name) {
    static const std::set<std::string_view> reserved{
        "E",   "H",      "O",   "Q",    "S",     "T",      "W",    "X",    "and", "class",
        "def", "define", "do",  "else", "event", "repeat", "from", "then", "fn",  "if",
        "in",  "is",     "let", "mod",  "nil",   "not",    "on",   "or",   "to",  "until"};
    const auto isDigit = [](unsigned char c) { return std::isdigit(c) != 0; };
    const auto isPlain = [](unsigned char c) { return c < 0x80 && isNameCharacter(c); };
    const bool isPitch = name[0] >= 'A' && name[0] <= 'G' && name.size() <= 3 && isDigit(name.back());
    if (isDigit(name[0]) || isPitch || reserved.contains(name) || !std::ranges::all_of(name, isPlain))
        return false;
    return std::ranges::none_of(project.assets, [&](const AssetPtr& asset) {
        return isScoreText(*asset) && std::ranges::any_of(wordsOf(*asset), [&](const Word& word) {
                   return word.kind == Word::Kind::Name && word.text == name;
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
    for (std::size_t offset = 0; offset < name.size(); offset += plainCharacterAt(name, offset).size)
        if (const char32_t c = plainCharacterAt(name, offset).code; c < ' ' || c == '"' || c == '\\')
            throw Fault(localize("A name cannot hold a double quote, a backslash or a line break."));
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
        text.replace(use.begin, use.end - use.begin, wasBare && bare ? name : '"' + name + '"');
        project.setText(use.asset, std::move(text));
    }
    for (const AssetPtr& other : std::vector(project.assets)) {
        const auto* recording = other->as<RecordingAsset>();
        if (recording && recording->instrument == asset.name &&
            (isValue(asset.kind()) || isNamedAfterDefinition(asset)))
            project.setContent(other->id, RecordingAsset{recording->score, name, recording->inputs});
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
            if (asset->text())
                finder.search(*asset, uses);
    }
    return uses;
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
