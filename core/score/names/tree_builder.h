#pragma once

#include "core/score/names/namespace.h"

namespace talea::score {

/// Builds expressions whose names are resolved already, for all that Talea plays of its own accord. No
/// definition of a user's can change what they mean, and no text is written or parsed.
class TreeBuilder {
public:
    using Parts = std::vector<const Expr*>;

    /// The module owns what is built.
    TreeBuilder(Module& module, Span blame) : module_(module), blame_(blame) {}

    /// Where the problems of what is built from now on are placed.
    void blame(Span span) { blame_ = span; }

    Expr* number(Number value);
    Expr* text(std::string_view value);
    Expr* name(const Global& global);
    /// The name of a definition that is played, and that `set` and `ended` may speak of.
    Expr* sound(const Namespace& names, const Global& global);
    Expr* local(Symbol variable);
    static Expr* named(std::string_view parameter, Expr* argument);

    Expr* call(const Global& callee, Parts arguments);
    Expr* call(std::string_view builtInName, Parts arguments);
    Expr* binary(TokenKind op, const Expr* left, const Expr* right);
    Expr* inTurn(Parts parts) { return make(Form::Sequence, std::move(parts)); }
    Expr* together(Parts parts) {
        return parts.empty() ? inTurn({}) : make(Form::Collection, std::move(parts));
    }

    /// A sound that is played by code. The code is given this expression, and so its parts.
    Expr* behavior(Behavior play, Parts parts = {});
    /// The sound again and again. If it takes no time, it plays once.
    Expr* looped(const Expr* sound);

    /// Makes a tree ready to be evaluated. Its random choices are keyed as those of a parsed one are.
    static const Expr* finish(const Expr* root);

    /// A definition with no parameters. It needs no finishing.
    void define(Symbol name, const Expr* body);

private:
    Expr* make(Form form, Parts parts = {});

    Module& module_;
    Span blame_;
};

} // namespace talea::score
