#pragma once

#include "core/grammar/control/builtins.h"
#include "core/grammar/highlight.h"
#include "core/grammar/vocabulary.h"
#include "core/source/problem.h"

namespace talea::grammar::syntax {

struct Name {
    /// In lower case.
    std::string text;
    Span span;
};

struct Expression {
    enum class Kind : std::uint8_t {
        Literal,
        /// A variable, an element or a call: a name, and operands if it has parentheses.
        Reference,
        Negation,
        /// Operands of one precedence, with an operator between each two. Flat, so that a long sum is no
        /// deep tree.
        Chain,
    };

    Kind kind = Kind::Literal;
    Span span;
    Value literal;
    std::string name;
    std::vector<Expression> operands;
    std::vector<Operator> operators;
};

struct Range {
    Expression low;
    Expression high;
};

/// `7`, `7(2)` or `7(*)`.
struct ListedValue {
    Expression value;
    std::optional<Expression> times;
    bool fillsRest = false;
};

struct Declaration {
    Name name;
    Type type = Type::Integer;
    bool isConstant = false;
    /// A constant that names no type has that of its values.
    bool hasType = true;
    std::vector<Range> bounds;
    std::vector<ListedValue> values;
};

struct Statement;
using Block = std::vector<Statement>;

struct Assignment {
    Expression target;
    Expression value;
};
struct Fill {
    Name array;
    std::vector<Range> ranges;
    std::vector<ListedValue> values;
};
struct Call {
    Expression routine;
};
struct Label {
    Name name;
};
struct Jump {
    Name label;
};
struct Branch {
    Expression condition;
    Block then;
    Block otherwise;
};
struct Counter {
    Expression variable;
    Expression first;
    Expression step;
    Expression last;
};
struct Loop {
    std::unique_ptr<Counter> counter;
    std::unique_ptr<Expression> whileCondition;
    std::unique_ptr<Expression> untilCondition;
    Block body;
};
struct Exit {};
struct Return {};
struct Result {
    Expression value;
};
struct Output {
    Command command{};
    std::vector<Expression> arguments;
};

struct Statement {
    Span span;
    std::variant<Exit, Assignment, Fill, Call, Label, Jump, Branch, Loop, Return, Result, Output> form;
};

enum class Passing : std::uint8_t { ByValue, ByName, Array };

struct Parameter {
    Name name;
    Type type = Type::Integer;
    Passing passing = Passing::ByValue;
};

struct Routine {
    enum class Kind : std::uint8_t { Routine, Function, Initializer, Map };

    Kind kind = Kind::Routine;
    Name name;
    /// Of a function.
    Type result = Type::Integer;
    std::vector<Parameter> parameters;
    std::vector<Declaration> locals;
    Block body;
    /// Its %END.
    Span end;
};

/// A token of a string, as written.
struct Item {
    WordKind kind = WordKind::Name;
    /// Whether a comma follows a closing parenthesis.
    bool comma = false;
    Name name;
    /// The `#k#` of a @T.
    std::unique_ptr<Expression> amount;
};

using String = std::vector<Item>;

struct Alternative {
    String items;
    Span span;
    /// Its row of a matrix.
    std::vector<Expression> weights;
};

enum class Selector : std::uint8_t { Uniform, Serial, Matrix, Function };

struct Rule {
    Span span;
    bool isMeta = false;
    String left;
    std::optional<Expression> count;
    Selector selector = Selector::Uniform;
    std::optional<Expression> function;
    std::optional<Expression> rowCount;
    std::optional<Expression> initialRow;
    std::vector<Alternative> alternatives;

    /// Whether a name of the left side is only context, which every alternative keeps.
    bool keeps(const Item& name) const;
};

/// A source, as far as it could be read.
struct File {
    std::vector<Declaration> globals;
    /// The …SPEC declarations, which have no bodies.
    std::vector<Routine> specs;
    std::vector<Routine> routines;
    std::vector<Rule> rules;
    std::vector<std::vector<Name>> sets;
    /// Every name of a string is a Terminal here.
    std::vector<Highlight> highlights;
};

/// Adds the problems that it meets, and reads on after each.
File parse(const Source& source, Dialect dialect, Problems& problems);

/// Text that is one string and nothing else. Throws a Fault.
String parseString(std::string_view text, AssetId asset);

/// In upper case, with their percent signs.
std::vector<std::string> keywords(Dialect dialect);

} // namespace talea::grammar::syntax
