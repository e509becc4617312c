#pragma once

#include <string>
#include <string_view>

namespace talea {

/// A user's text with a space for each control character, so that it cannot end a line or a comment.
std::string oneLine(std::string_view text);

/// In double quotes, on one line, with a backslash before each quote, each backslash, and each of `special`.
std::string backslashQuoted(std::string_view text, std::string_view special = {});

/// A decimal with at most so many places, no exponent and no trailing zeros.
std::string shortDecimal(double value, int places = 6);

} // namespace talea
