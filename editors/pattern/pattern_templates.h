#pragma once

#include "core/pattern/grid.h"

#include <QString>

namespace talea::ui {

/// What a new pattern can start from, with labels for a menu.
std::vector<std::pair<QString, Grid>> patternTemplates();

} // namespace talea::ui
