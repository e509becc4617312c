#pragma once

#include "core/grammar/syntax/scanner.h"
#include "core/grammar/syntax/syntax.h"

namespace talea::grammar::syntax {

// Each of these throws a Fault, and leaves in its result what it had read by then.

/// From the opening bracket or quote to the closing one.
void readRule(Scanner& scanner, Rule& rule);
/// Up to the first character that a string cannot hold.
void readString(Scanner& scanner, String& items);

/// A name of a string: all up to the next reserved character, or to one of `alsoEndedBy`.
Name readName(Scanner& scanner, std::u32string_view alsoEndedBy = {});

} // namespace talea::grammar::syntax
