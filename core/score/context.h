#pragma once

#include "core/score/environment.h"

namespace talea::score {

struct Binding {
    Symbol name;
    Value value;
    Scope outer;
};

inline Scope withBinding(Scope outer, Symbol name, Value value) {
    return std::make_shared<const Binding>(Binding{name, std::move(value), std::move(outer)});
}

/// Null if the name is not bound.
inline const Value* findBinding(const Scope& scope, Symbol name) {
    for (const Binding* binding = scope.get(); binding; binding = binding->outer.get())
        if (binding->name == name)
            return &binding->value;
    return nullptr;
}

/// The use of a patch whose body is being evaluated. Frame 0 is the score around all patches.
struct FrameRef {
    TraceId trace{};
    std::uint32_t index = 0;
};

/// All that an expression is evaluated in.
struct Context {
    Scope scope;
    Environment environment;
    /// The parent of the random choices made here.
    RandomKey key;
    FrameRef frame;
    /// How many definitions have been entered since time last moved.
    int stall = 0;
    /// The user's latest call on the way here, which answers for faults inside the library.
    Span caller;
};

/// The context of a `repeat`'s body in one of its turns, which count from 0.
inline Context turnOf(const Expr& repeat, Context context, Number index, std::uint64_t turn) {
    context.scope = withBinding(std::move(context.scope), repeat.name, index);
    context.key = context.key.child(repeat.place).child(turn);
    return context;
}

/// A sound or a signal that was passed on, to be evaluated in the environment of each place that uses it. Its
/// random choices are the same each time.
struct Recipe {
    const Expr* expr = nullptr;
    Scope scope;
    RandomKey key;
    FrameRef frame;

    ~Recipe();
    Identity identity() const { return Identity{key.child(expr->place).bits()}; }
};

/// A sound that has its place in time, and that only a scheduler can take further.
struct Sound {
    const Expr* expr = nullptr;
    Context context;
    /// Whether it opens with a bracket, a `repeat` or a rest, which may hold signals alone.
    bool mayBeSignal = false;
};

/// A function value: a built-in, a definition, or an `fn` with the names around it.
struct Closure {
    const Global* global = nullptr;
    const Expr* function = nullptr;
    Scope scope;
    FrameRef frame;

    ~Closure();
};

} // namespace talea::score
