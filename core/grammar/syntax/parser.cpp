#include "core/grammar/syntax/parser.h"

#include "core/grammar/limits.h"
#include "core/grammar/syntax/rule_parser.h"

#include <algorithm>
#include <array>

namespace talea::grammar::syntax {
namespace {

constexpr auto outerKeywords = std::to_array<std::string_view>(
    {"ggdl", "mdl", "endofprogram", "initialize", "routine", "function", "realfunction", "stringfunction",
     "routinespec", "functionspec", "realfunctionspec", "stringfunctionspec", "map", "morphemeset"});

constexpr auto innerKeywords = std::to_array<std::string_view>(
    {"integer",         "real",        "string",   "array",      "realarray", "stringarray",
     "constant",        "integername", "realname", "stringname", "arrayname", "realarrayname",
     "stringarrayname", "end",         "if",       "then",       "else",      "finish",
     "cycle",           "repeat",      "while",    "until",      "for",       "exit",
     "return",          "result",      "and",      "or",         "c"});

bool removePrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::optional<Type> removeType(std::string_view& keyword) {
    if (removePrefix(keyword, "integer"))
        return Type::Integer;
    if (removePrefix(keyword, "real"))
        return Type::Real;
    return removePrefix(keyword, "string") ? std::optional(Type::String) : std::nullopt;
}

/// What a run of keywords such as `%CONSTANT %REAL %ARRAY` or `%REALARRAYNAME` says.
struct Qualifiers {
    std::optional<Type> type;
    bool isConstant = false;
    bool isArray = false;
    bool isByName = false;
};

std::optional<Qualifiers> readQualifiers(Scanner& scanner) {
    std::optional<Qualifiers> all;
    for (;; scanner.skipBlanks()) {
        const std::string keyword = scanner.peekKeyword();
        std::string_view rest = keyword;
        Qualifiers next = all.value_or(Qualifiers());
        next.isConstant |= removePrefix(rest, "constant");
        if (const auto type = removeType(rest))
            next.type = type;
        next.isArray |= removePrefix(rest, "array");
        next.isByName |= removePrefix(rest, "name");
        if (keyword.empty() || !rest.empty())
            return all;
        scanner.takeKeyword();
        all = next;
    }
}

} // namespace

bool isOuterKeyword(std::string_view keyword) {
    return std::ranges::find(outerKeywords, keyword) != outerKeywords.end();
}

std::vector<std::string> keywords(Dialect dialect) {
    std::vector<std::string_view> names(outerKeywords.begin(), outerKeywords.end());
    names.insert(names.end(), innerKeywords.begin(), innerKeywords.end());
    if (dialect == Dialect::Grammar) {
        std::erase_if(names,
                      [](auto name) { return name == "mdl" || name == "map" || name == "morphemeset"; });
    } else {
        std::erase(names, "ggdl");
        for (const Signature& command : commandSignatures())
            if (command.name.find(' ') == std::string_view::npos)
                names.push_back(command.name);
    }
    std::vector<std::string> spelled;
    spelled.reserve(names.size());
    for (const std::string_view name : names)
        spelled.push_back("%" + upperCase(name));
    return spelled;
}

File parse(const Source& source, Dialect dialect, Problems& problems) {
    return Parser(source, dialect, problems).parse();
}

File Parser::parse() {
    try {
        for (skipToStatement(); !scanner_.atEnd() && !scanner_.acceptKeyword("endofprogram");
             skipToStatement())
            attempt([this] { outerItem(); });
    } catch (const Abandoned&) {
        routine_ = nullptr;
    }
    file_.highlights = scanner_.takeHighlights();
    return std::move(file_);
}

void Parser::outerItem() {
    if (scanner_.peek() == '[' || scanner_.peek() == '"')
        return rule();
    const std::string keyword = scanner_.peekKeyword();
    if (keyword.empty()) {
        const Span place = scanner_.here();
        const std::string found = scanner_.describeNext();
        scanner_.skipLine();
        throw Fault(place,
                    dialect_ == Dialect::Grammar
                        ? localize("Expected a rule such as [ A -> c4, d4 ], a declaration or a routine, "
                                   "but found %1.",
                                   found)
                        : localize("Expected a %MAP, a %MORPHEMESET, a declaration or a routine, but "
                                   "found %1.",
                                   found));
    }
    if (keyword == "ggdl" || keyword == "mdl") {
        requireDialect(keyword == "ggdl" ? Dialect::Grammar : Dialect::Mapping, keyword);
        scanner_.takeKeyword();
    } else if (keyword == "morphemeset") {
        requireDialect(Dialect::Mapping, keyword);
        morphemeSets();
    } else if (!routine(keyword) && !declarations(file_.globals)) {
        failKeyword(keyword);
    }
}

void Parser::rule() {
    const char32_t closer = scanner_.peek() == '[' ? ']' : '"';
    Rule& rule = file_.rules.emplace_back();
    try {
        if (dialect_ == Dialect::Mapping) {
            const Span place = scanner_.here();
            scanner_.advance();
            throw Fault(
                place,
                localize("A mapping has no rules, and its sets belong between %MORPHEMESET and %END."));
        }
        readRule(scanner_, rule);
    } catch (const Fault& fault) {
        report(fault.problem());
        if (closer == ']' && scanner_.peek() == '"')
            return;
        while (!scanner_.atEnd() && scanner_.peek() != '[' && !scanner_.acceptSign(closer))
            scanner_.advance();
        rule.span.end = scanner_.offset();
    }
}

void Parser::morphemeSets() {
    const std::uint32_t begin = scanner_.offset();
    scanner_.takeKeyword();
    const Span opening = scanner_.from(begin);
    for (skipToStatement(); !scanner_.atEnd() && scanner_.peek() != '%'; skipToStatement())
        attempt([this] { morphemeSet(); });
    if (!scanner_.acceptKeyword("end"))
        report({opening, localize("%END is missing after these morpheme sets.")});
}

void Parser::morphemeSet() {
    const Span opening = scanner_.here();
    if (!scanner_.acceptSign('['))
        throw Fault(opening, localize("Expected a set such as [ one, two ], or %END, but found %1.",
                                      scanner_.describeNext()));
    std::vector<Name>& set = file_.sets.emplace_back();
    do {
        scanner_.skipSpace();
        if (Name name = readName(scanner_); !name.text.empty())
            set.push_back(std::move(name));
    } while (scanner_.accept(','));
    if (scanner_.atEnd() || scanner_.peek() == '[')
        report({opening, localize("This set is not closed: its ']' is missing.")});
    else if (!scanner_.acceptSign(']'))
        throw Fault(scanner_.here(),
                    localize("A set holds only names, but has %1.", scanner_.describeNext()));
}

bool Parser::routine(const std::string& keyword) {
    if (!isOuterKeyword(keyword))
        return false;
    const bool isSpec = keyword.ends_with("spec");
    Routine& routine = (isSpec ? file_.specs : file_.routines).emplace_back();
    std::string_view rest = keyword;
    routine.result = removeType(rest).value_or(Type::Integer);
    if (rest.starts_with("function"))
        routine.kind = Routine::Kind::Function;
    else if (rest == "map")
        routine.kind = Routine::Kind::Map;
    else if (rest == "initialize")
        routine.kind = Routine::Kind::Initializer;

    const std::uint32_t begin = scanner_.offset();
    scanner_.takeKeyword();
    const Span opening = scanner_.from(begin);
    routine.name = {"%" + upperCase(keyword), opening};
    if (routine.kind == Routine::Kind::Map && dialect_ != Dialect::Mapping)
        report({opening, localize("%1 belongs in a mapping, not in a grammar.", "%MAP")});
    if (routine.kind != Routine::Kind::Initializer)
        attempt([&] { routineHeading(routine, isSpec); });
    if (!isSpec)
        body(routine, opening);
    return true;
}

void Parser::routineHeading(Routine& routine, bool isSpec) {
    scanner_.skipBlanks();
    if (routine.kind == Routine::Kind::Map) {
        routine.name = readName(scanner_, U";\n");
        if (routine.name.text.empty())
            throw Fault(scanner_.here(), localize("Expected the name of a morpheme after %MAP."));
    } else {
        routine.name = identifier();
        scanner_.mark(routine.name.span, TextClass::Routine);
        if (scanner_.peek() == '(')
            parameters(routine, isSpec);
    }
    endStatement();
}

void Parser::parameters(Routine& routine, bool isSpec) {
    constexpr std::int64_t mostOfOneType = 1000;
    scanner_.advance();
    scanner_.skipSpace();
    std::optional<Qualifiers> kind;
    while (!scanner_.accept(')')) {
        if (const auto next = readQualifiers(scanner_))
            kind = next;
        if (!kind || kind->isConstant)
            throw Fault(scanner_.here(), localize("A parameter needs a type, such as %INTEGER, %REAL, "
                                                  "%INTEGERNAME or %ARRAYNAME."));
        Parameter parameter{.type = kind->type.value_or(Type::Integer)};
        if (kind->isArray || kind->isByName)
            parameter.passing = kind->isArray ? Passing::Array : Passing::ByName;

        std::int64_t count = 1;
        if (isSpec && scanner_.peek() == '(') {
            const Expression times = expression().arithmetic();
            const auto* literal = std::get_if<std::int64_t>(&times.literal);
            count = literal && times.kind == Expression::Kind::Literal ? *literal : 0;
            if (count < 1 || count > mostOfOneType)
                throw Fault(times.span,
                            localize("Expected a number of parameters, from 1 to %1.", mostOfOneType));
        } else if (!isSpec || scanner_.atLetter()) {
            parameter.name = identifier();
        }
        routine.parameters.insert(routine.parameters.end(), static_cast<std::size_t>(count), parameter);
        scanner_.skipSpace();
        if (scanner_.peek() != ')')
            expect(',');
        scanner_.skipSpace();
    }
}

bool Parser::declarations(std::vector<Declaration>& into) {
    const std::uint32_t begin = scanner_.offset();
    const auto kind = readQualifiers(scanner_);
    if (!kind)
        return false;
    if (kind->isByName)
        throw Fault(scanner_.from(begin), localize("Only a parameter can be passed by name."));
    do {
        scanner_.skipSpace();
        Declaration declaration{identifier(), kind->type.value_or(Type::Integer), kind->isConstant,
                                kind->type || !kind->isConstant};
        if (kind->isArray && scanner_.peek() != '(')
            throw Fault(declaration.name.span, localize("An array's bounds are written as (low:high)."));
        if (scanner_.peek() == '(')
            declaration.bounds = expression().ranges();
        if (scanner_.accept('=')) {
            if (declaration.bounds.empty())
                declaration.values.push_back({expression().arithmetic()});
            else
                declaration.values = expression().listedValues();
        } else if (declaration.isConstant) {
            throw Fault(declaration.name.span,
                        localize("The constant '%1' needs a value.", declaration.name.text));
        }
        into.push_back(std::move(declaration));
    } while (scanner_.accept(','));
    endStatement();
    return true;
}

Name Parser::identifier() {
    scanner_.skipBlanks();
    if (!scanner_.atLetter())
        throw Fault(scanner_.here(), localize("Expected a name, but found %1.", scanner_.describeNext()));
    const std::uint32_t begin = scanner_.offset();
    Name name{scanner_.identifier(), scanner_.from(begin)};
    scanner_.skipBlanks();
    return name;
}

void Parser::expect(char sign) {
    scanner_.skipBlanks();
    if (!scanner_.accept(static_cast<char32_t>(sign)))
        throw Fault(scanner_.here(),
                    localize("Expected '%1', but found %2.", std::string(1, sign), scanner_.describeNext()));
}

void Parser::endStatement() {
    scanner_.skipBlanks();
    if (scanner_.atEnd() || std::u32string_view(U";\n%!").find(scanner_.peek()) != std::u32string_view::npos)
        return;
    if (scanner_.peek() == ')')
        throw Fault(scanner_.here(), localize("This ')' closes nothing."));
    throw Fault(scanner_.here(),
                localize("Expected the end of the statement, but found %1.", scanner_.describeNext()));
}

void Parser::skipToStatement() {
    for (scanner_.skipBlanks();; scanner_.skipBlanks()) {
        const std::uint32_t begin = scanner_.offset();
        if (scanner_.peek() == '!') {
            scanner_.skipLine();
            scanner_.mark(scanner_.from(begin), TextClass::Comment);
        } else if (!scanner_.accept(';') && !scanner_.accept('\n')) {
            return;
        }
    }
}

void Parser::skipRestOfStatement() {
    const auto atBlockKeyword = [this] {
        const std::string keyword = scanner_.peekKeyword();
        return keyword == "then" || keyword == "else" || keyword == "finish" || keyword == "cycle" ||
               keyword == "repeat" || keyword == "end";
    };
    while (!scanner_.atEnd() && scanner_.peek() != ';' && scanner_.peek() != '\n' && !atBlockKeyword())
        scanner_.advance();
}

void Parser::failKeyword(const std::string& keyword) {
    const std::uint32_t begin = scanner_.offset();
    scanner_.takeKeyword();
    const Span place = scanner_.from(begin);
    const std::string spelled = "%" + upperCase(keyword);
    const std::vector<std::string> known = keywords(dialect_);
    if (keyword == "finish" || keyword == "else" || keyword == "then")
        throw Fault(place, localize("This %1 belongs to no %IF.", spelled));
    if (keyword == "repeat")
        throw Fault(place, localize("This %REPEAT has no %CYCLE."));
    if (keyword == "end")
        throw Fault(place, localize("This %END closes nothing."));
    if (findCommand(keyword) && dialect_ == Dialect::Grammar)
        throw Fault(place, localize("%1 belongs in a mapping, not in a grammar.", spelled));
    if (std::ranges::find(known, spelled) == known.end())
        throw Fault(place, localize("%1 is not a keyword.", spelled) +
                               suggestName(spelled, {known.begin(), known.end()}));
    throw Fault(place, routine_ ? localize("%1 cannot begin a statement.", spelled)
                                : localize("%1 belongs inside a routine.", spelled));
}

void Parser::requireDialect(Dialect dialect, const std::string& keyword) {
    if (dialect == dialect_)
        return;
    const std::string spelled = "%" + upperCase(keyword);
    Span place = scanner_.here();
    place.end += static_cast<std::uint32_t>(keyword.size());
    report({place, dialect == Dialect::Mapping
                       ? localize("%1 belongs in a mapping, not in a grammar.", spelled)
                       : localize("%1 belongs in a grammar, not in a mapping.", spelled)});
}

void Parser::report(Problem problem) {
    const Span place = problem.span;
    problems_.push_back(std::move(problem));
    if (++errors_ < limits::errors)
        return;
    problems_.push_back(
        {place, localize("There are too many errors to read on: the limit is %1.", limits::errors)});
    throw Abandoned();
}

} // namespace talea::grammar::syntax
