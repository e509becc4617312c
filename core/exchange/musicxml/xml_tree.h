#pragma once

#include "core/source/problem.h"
#include "core/time/number.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace talea::musicxml {

/// An element. Looking for one that is not there gives an empty one.
struct Node {
    std::string name;
    /// Trimmed.
    std::string text;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<Node> children;
    /// Of its line in the source.
    std::uint32_t offset = 0;

    explicit operator bool() const { return !name.empty(); }
    /// The first child of that name.
    const Node& operator[](std::string_view child) const;
    std::vector<const Node*> all(std::string_view child) const;
    std::string_view attribute(std::string_view key) const;

    /// Its text as a decimal within these bounds, or `absent` if there is no such element. Throws a Fault.
    Number number(double low, double high, Number absent = 0) const;
    [[noreturn]] void refuse(std::string cause) const;
};

/// Nothing for any other text.
std::optional<Number> decimalOf(std::string_view text);

/// Nothing is fetched, and entities are limited. Throws a Fault with its place in the text.
Node parseXml(const std::string& text);

} // namespace talea::musicxml
