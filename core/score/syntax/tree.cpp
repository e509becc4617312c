#include "core/score/syntax/tree.h"

#include "core/random/random_key.h"

#include <algorithm>

namespace talea::score {

const Handler* Definition::handler(Symbol attribute) const {
    const auto found = std::ranges::find(handlers, attribute, &Handler::attribute);
    return found == handlers.end() ? nullptr : &*found;
}

Symbol Definition::attributeFor(const Parameter& parameter) const {
    if (!parameter.attribute.empty())
        return parameter.attribute;
    const auto found = std::ranges::find_if(
        attributes, [&](Symbol attribute) { return attribute.name().substr(1) == parameter.name.name(); });
    return found == attributes.end() ? Symbol() : *found;
}

void assignPlaces(const Expr& root) {
    // The module is still being built, and owns these expressions.
    const auto place = [](const Expr* expr, RandomKey key) { const_cast<Expr*>(expr)->place = key.bits(); };
    forEachExpr(root, [&](const Expr& expr) {
        // What has a seed of its own gives the same notes wherever it stands.
        const bool isSeeded = expr.form == Form::Call && expr.part(0).name.name() == "seeded";
        const RandomKey key = RandomKey::fromBits(isSeeded ? 0 : expr.place);
        for (std::size_t i = 0; i < expr.parts.size(); ++i)
            place(expr.parts[i], key.child(i));
        for (std::size_t i = 0; i < expr.parameters.size(); ++i)
            if (const Expr* fallback = expr.parameters[i].fallback)
                place(fallback, key.child("default").child(i));
    });
}

} // namespace talea::score
