#include "core/score/syntax/tree.h"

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

} // namespace talea::score
