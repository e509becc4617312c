#pragma once

#include "core/time/number.h"

#include <initializer_list>
#include <string>
#include <string_view>

namespace talea {

/// A value that fills a place in a message.
struct MessageArgument {
    std::string text;

    MessageArgument(std::string_view value) : text(value) {}
    MessageArgument(std::string value) : text(std::move(value)) {}
    MessageArgument(const char* value) : text(value) {}
    MessageArgument(Number value) : text(value.toDecimal()) {}
    MessageArgument(double value) : MessageArgument(Number::inexact(value)) {}
    template <std::integral Whole>
    MessageArgument(Whole value) : text(std::to_string(value)) {}
};

std::string translateAndFill(const char* pattern, std::initializer_list<MessageArgument> arguments);

/// Text for users, from code that has no `tr`. The pattern is a literal, with %1 to %9 for the arguments.
template <class... Arguments>
std::string localize(const char* pattern, const Arguments&... arguments) {
    return translateAndFill(pattern, {MessageArgument(arguments)...});
}

} // namespace talea

/// Marks a literal for translation at the place where it is shown.
#define TALEA_TEXT(literal) literal
