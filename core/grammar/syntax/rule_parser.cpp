#include "core/grammar/syntax/rule_parser.h"

#include "core/grammar/limits.h"
#include "core/grammar/syntax/expression_parser.h"

#include <algorithm>

namespace talea::grammar::syntax {
namespace {

using ExpressionContext = ExpressionParser::Context;

bool atNameCharacter(const Scanner& scanner) {
    constexpr std::u32string_view reserved = U",.()[]\"#@_<>!";
    return scanner.peek() != 0 && !scanner.atArrow() && reserved.find(scanner.peek()) == reserved.npos;
}

void expectSign(Scanner& scanner, char sign) {
    scanner.skipSpace();
    if (!scanner.acceptSign(static_cast<char32_t>(sign)))
        throw Fault(scanner.here(),
                    localize("Expected '%1', but found %2.", std::string(1, sign), scanner.describeNext()));
    scanner.skipSpace();
}

/// `#expression#`, if there is one.
std::optional<Expression> readAmount(Scanner& scanner) {
    scanner.skipSpace();
    if (!scanner.acceptSign('#'))
        return std::nullopt;
    Expression amount = ExpressionParser(scanner, ExpressionContext::Rule).arithmetic();
    expectSign(scanner, '#');
    return amount;
}

Item readMarker(Scanner& scanner) {
    const std::uint32_t begin = scanner.offset();
    scanner.advance();
    std::string letters;
    while (scanner.atLetter())
        scanner.takePlain(letters);
    letters = upperCase(letters);

    Item marker{.name = {"@" + letters, scanner.from(begin)}};
    scanner.mark(marker.name.span, TextClass::Marker);
    if (letters == "T")
        marker.kind = WordKind::Transpose;
    else if (letters == "I")
        marker.kind = WordKind::Invert;
    else if (letters == "B")
        marker.kind = WordKind::Backwards;
    else if (letters == "M")
        marker.kind = WordKind::Merge;
    else
        throw Fault(marker.name.span,
                    localize("'%1' is not a transformation. There are @T, @I, @B and @M.", marker.name.text));

    if (auto amount = readAmount(scanner)) {
        if (marker.kind != WordKind::Transpose)
            throw Fault(amount->span, localize("Only @T takes a number."));
        marker.amount = std::make_unique<Expression>(std::move(*amount));
    }
    return marker;
}

void readAlternative(Scanner& scanner, Alternative& alternative) {
    scanner.skipSpace();
    alternative.span = scanner.from(scanner.offset());
    readString(scanner, alternative.items);
    if (!alternative.items.empty())
        alternative.span.end = alternative.items.back().name.span.end;
}

void readMatrix(Scanner& scanner, Rule& rule) {
    scanner.skipSpace();
    if (scanner.acceptSign('<')) {
        rule.rowCount = ExpressionParser(scanner, ExpressionContext::Rule).arithmetic();
        if (scanner.accept(','))
            rule.initialRow = ExpressionParser(scanner, ExpressionContext::Rule).arithmetic();
        expectSign(scanner, '>');
    }
    do {
        if (!scanner.acceptSign('('))
            throw Fault(scanner.here(),
                        localize("Expected a row of the matrix, such as (c4 . 1 . 2), but found %1.",
                                 scanner.describeNext()));
        Alternative& row = rule.alternatives.emplace_back();
        readAlternative(scanner, row);
        if (scanner.peek() != '.')
            throw Fault(row.span, localize("This row of the matrix has no weights: write (c4 . 1 . 2)."));
        while (scanner.acceptSign('.'))
            row.weights.push_back(ExpressionParser(scanner, ExpressionContext::Weight).arithmetic());
        expectSign(scanner, ')');
        while (scanner.accept(',') || scanner.accept('.'))
            scanner.skipSpace();
    } while (scanner.peek() == '(');
}

void readRightSide(Scanner& scanner, Rule& rule) {
    rule.count = readAmount(scanner);
    if (scanner.acceptSign('*')) {
        rule.selector = Selector::Matrix;
        return readMatrix(scanner, rule);
    }
    if (scanner.acceptSign('!')) {
        rule.selector = Selector::Serial;
    } else if (scanner.acceptSign('<')) {
        rule.selector = Selector::Function;
        rule.function = ExpressionParser(scanner, ExpressionContext::Rule).reference();
        expectSign(scanner, '>');
    }
    do
        readAlternative(scanner, rule.alternatives.emplace_back());
    while (scanner.acceptSign('.'));
}

[[noreturn]] void failUnclosedRule(const Scanner& scanner, const Rule& rule) {
    const char* closer = rule.isMeta ? "\"" : "]";
    if (scanner.peek() == '!')
        throw Fault(scanner.here(), localize("A comment cannot stand inside a rule, and the selector '!' "
                                             "belongs directly after the arrow or the count."));
    if (scanner.peek() == '#')
        throw Fault(scanner.here(), localize("A count belongs directly after the arrow, and a name cannot "
                                             "hold '#': C sharp is cs4."));
    if (scanner.atEnd() || scanner.peek() == '[' || scanner.peek() == '"' || scanner.atArrow())
        throw Fault(rule.span, localize("This rule is not closed: its '%1' is missing.", closer));
    throw Fault(scanner.here(), localize("Expected '%1', but found %2.", closer, scanner.describeNext()));
}

} // namespace

Name readName(Scanner& scanner, std::u32string_view alsoEndedBy) {
    Name name{.span = scanner.from(scanner.offset())};
    while (atNameCharacter(scanner) && alsoEndedBy.find(scanner.peek()) == std::u32string_view::npos) {
        if (scanner.atSpace()) {
            scanner.advance();
        } else {
            scanner.takePlain(name.text);
            name.span.end = scanner.offset();
        }
    }
    name.text = lowerCase(name.text);
    scanner.mark(name.span, TextClass::Terminal);
    return name;
}

void readString(Scanner& scanner, String& items) {
    std::size_t depth = 0;
    for (scanner.skipSpace();; scanner.skipSpace()) {
        const Span place = scanner.here();
        if (scanner.accept(',')) {
            if (!items.empty() && items.back().kind == WordKind::Close)
                items.back().comma = true;
        } else if (scanner.accept('(')) {
            if (++depth > limits::stringNesting)
                throw Fault(place, localize("Parentheses are nested past the limit of %1 levels.",
                                            limits::stringNesting));
            items.push_back({.kind = WordKind::Open, .name = {"(", place}});
        } else if (scanner.accept(')')) {
            depth -= depth > 0 ? 1 : 0;
            items.push_back({.kind = WordKind::Close, .name = {")", place}});
        } else if (scanner.accept('_')) {
            scanner.mark(place, TextClass::Marker);
            items.push_back({.kind = WordKind::Gap, .name = {"_", place}});
        } else if (scanner.peek() == '@') {
            items.push_back(readMarker(scanner));
        } else if (atNameCharacter(scanner)) {
            items.push_back({.name = readName(scanner)});
        } else {
            return;
        }
    }
}

void readRule(Scanner& scanner, Rule& rule) {
    rule.span = scanner.here();
    rule.isMeta = scanner.peek() == '"';
    scanner.acceptSign(scanner.peek());
    readString(scanner, rule.left);

    const std::uint32_t arrow = scanner.offset();
    if (!scanner.acceptArrow())
        throw Fault(
            scanner.atEnd() ? rule.span : scanner.here(),
            localize("Expected '->' after the rule's left side, but found %1.", scanner.describeNext()));
    scanner.mark(scanner.from(arrow), TextClass::RuleSign);

    readRightSide(scanner, rule);
    if (!scanner.acceptSign(rule.isMeta ? '"' : ']'))
        failUnclosedRule(scanner, rule);
    rule.span.end = scanner.offset();
}

String parseString(std::string_view text, AssetId asset) {
    Scanner scanner(text, asset);
    String items;
    readString(scanner, items);
    if (!scanner.atEnd())
        throw Fault(scanner.here(), localize("A string cannot hold %1.", scanner.describeNext()));
    return items;
}

bool Rule::keeps(const Item& name) const {
    const auto isName = [](const Item& item) { return item.kind == WordKind::Name; };
    const auto holdsIt = [&](const Alternative& alternative) {
        return std::ranges::any_of(alternative.items,
                                   [&](const Item& item) { return item.name.text == name.name.text; });
    };
    return std::ranges::count_if(left, isName) > 1 && std::ranges::all_of(alternatives, holdsIt);
}

} // namespace talea::grammar::syntax
