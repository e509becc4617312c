#pragma once

#include "core/source/symbol.h"
#include "core/time/number.h"
#include "core/tokens/lexer.h"

#include <deque>
#include <functional>
#include <memory>
#include <span>

namespace talea::score {

/// The kinds of expression, and what their `parts` are.
enum class Form : std::uint8_t {
    Number,
    String,
    Name,
    Attribute,  ///< `_x`
    Marked,     ///< `_x:v`: v
    Call,       ///< the callee, then the arguments
    Negate,     ///< the operand
    Not,        ///< the operand
    Binary,     ///< left, right
    Sequence,   ///< the items
    Collection, ///< the items
    If,         ///< condition, then, and else if there is one
    Repeat,     ///< first, last, body
    Until,      ///< body, condition, and then if there is one
    Event,      ///< a call or a name
    Let,        ///< value, body
    Function,   ///< body
    Behavior,   ///< whatever its code plays. No source has this form.
};

class Continuation;
class Scheduler;
struct Context;
struct Expr;
struct Global;

/// Plays a sound, and tells the continuation, which may be null, where it ends. Throws a Fault.
using Behavior =
    std::function<void(Scheduler&, const Expr&, const Context&, const std::shared_ptr<Continuation>&)>;

struct Parameter {
    Symbol name;
    /// The formal attribute of a patch's parameter, if it has one.
    Symbol attribute;
    const Expr* fallback = nullptr;
    Span span;
};

struct Expr {
    Form form = Form::Number;
    /// For Binary.
    TokenKind op = TokenKind::End;
    Span span;
    /// A name, a string's text, an attribute, or the variable of a Let or a Repeat.
    Symbol name;
    /// The parameter that it fills, if it is a named argument.
    Symbol label;
    Number number;
    std::vector<const Expr*> parts;
    std::vector<Parameter> parameters;
    const Behavior* behavior = nullptr;

    /// A hash of the path from the top of its definition, which keys its random choices. Edits elsewhere,
    /// and renaming, leave it alone.
    std::uint64_t place = 0;
    int height = 1;

    // Set by the resolver, before anything is evaluated.

    /// What a Name means outside all local names; null if nothing.
    mutable const Global* global = nullptr;
    mutable bool isLocal = false;
    /// Whether a Name is one that `set` or `ended` speaks of somewhere.
    mutable bool isAddressed = false;
    /// Whether it is a sound or a signal by its form alone, so that it need not be tried to find out.
    mutable bool isRecipe = false;
    /// In the condition of an `until`: a call of a definition, which is an event if that is a sound; a call
    /// that is an event; and a name that an event binds.
    mutable bool mayBeEvent = false;
    mutable bool isEvent = false;
    mutable bool binds = false;
    /// For Until: whether its condition can change as time passes.
    mutable bool watchesClock = false;

    const Expr& part(std::size_t index) const { return *parts[index]; }
    std::span<const Expr* const> arguments() const { return std::span(parts).subspan(1); }
};

/// `on _x(v):`
struct Handler {
    Symbol attribute;
    Span span;
    const Expr* function = nullptr;
};

/// A `define` or a `class`.
struct Definition {
    Symbol name;
    /// Of the name.
    Span span;
    const Expr* function = nullptr;
    /// The comment above it.
    std::string help;

    bool isPatch = false;
    std::vector<Handler> handlers;
    /// All that an update can reach: formal attributes, marks and handlers.
    std::vector<Symbol> attributes;

    const std::vector<Parameter>& parameters() const { return function->parameters; }
    const Expr& body() const { return function->part(0); }
    const Handler* handler(Symbol attribute) const;
    /// The attribute through which a parameter takes updates, or none.
    Symbol attributeFor(const Parameter& parameter) const;
};

/// One parsed source. It owns the expressions, which point to one another.
struct Module {
    Module() = default;
    Module(const Module&) = delete;
    Module& operator=(const Module&) = delete;

    std::deque<Expr> expressions;
    std::deque<Behavior> behaviors;
    std::vector<Definition> definitions;
    /// For a source that is a single expression.
    const Expr* root = nullptr;
};

/// Sets `place` throughout an expression whose module is still being built.
void assignPlaces(const Expr& root);

/// Calls `visit` on an expression and on all inside it, parents first, with no recursion.
template <class Visit>
void forEachExpr(const Expr& root, Visit&& visit) {
    for (std::vector<const Expr*> waiting{&root}; !waiting.empty();) {
        const Expr& expr = *waiting.back();
        waiting.pop_back();
        visit(expr);
        waiting.insert(waiting.end(), expr.parts.rbegin(), expr.parts.rend());
        for (const Parameter& parameter : expr.parameters)
            if (parameter.fallback)
                waiting.push_back(parameter.fallback);
    }
}

} // namespace talea::score
