#pragma once

#include "core/score/names/namespace.h"

namespace talea::score {

/// Ties each name to what it means, and reports what can be known to be wrong without evaluating.
void resolve(const Definition& definition, const Namespace& names, Author author, Problems& problems);
/// `from` is the score whose `main` is meant.
void resolveExpression(const Expr& expr, const Namespace& names, AssetId from, Problems& problems);

/// Sets `isRecipe` throughout a resolved expression, from what is known of the definitions so far.
void markRecipes(const Expr& root);

/// The Fault for an update of an attribute that a patch does not have.
Fault unknownAttribute(Span span, Symbol attribute, const Definition& patch);

/// The call or the name of an event.
inline const Expr& eventOf(const Expr& expr) {
    return expr.form == Form::Event ? expr.part(0) : expr;
}

inline const Expr& calleeOf(const Expr& expr) {
    return expr.form == Form::Call ? expr.part(0) : expr;
}

} // namespace talea::score
