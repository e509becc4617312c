#include "core/score/context.h"

#include "core/source/deep.h"

namespace talea::score {

Recipe::~Recipe() {
    dropLater(std::move(scope));
}

Closure::~Closure() {
    dropLater(std::move(scope));
}

} // namespace talea::score
