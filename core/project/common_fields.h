#pragma once

#include "core/events/take.h"
#include "core/project/fields.h"
#include "core/time/bars.h"

#include <limits>
#include <utility>

namespace talea {

inline constexpr Fields::Bounds anyTime{0, 1e12};
inline constexpr Fields::Bounds anyNumber{std::numeric_limits<double>::lowest(),
                                          std::numeric_limits<double>::max()};
inline constexpr Fields::Bounds midiData{0, 127};
inline constexpr Fields::Bounds anyVoice{-1e9, 1e9};

/// Refuses a row that comes before the one above it.
template <class Value>
void keepOrder(Fields& fields, std::string_view key, Value value, Value& previous) {
    if (value < std::exchange(previous, value))
        fields.refuse(key, localize("These rows must be in order of '%1'.", key));
}

void describeTake(Fields& fields, grammar::Take& take);
void describeMeter(Fields& fields, Meter& meter);

} // namespace talea
