#pragma once

#include "core/source/problem.h"

#include <array>
#include <optional>

/// The 16 values that steer instruction synthesis. They are constants in an ordinary grammar, whose text is
/// the only place where they are kept.
namespace talea::grammar::controls {

/// In the order of the thesis's function data, which counts them from 1.
enum Index : std::uint8_t {
    Programs,
    MinStatements,
    MaxStatements,
    OperatorWeight,
    MemoryWeight,
    RandomWeight,
    OutputWeight,
    AssignWeight,
    MinOperators,
    MaxOperators,
    VariableWeight,
    ConstantWeight,
    MinVariables,
    MaxVariables,
    MinConstants,
    MaxConstants,
    Count,
};

using Values = std::array<int, Count>;

inline constexpr int largest = 256;

struct Written {
    Values values{};
    /// Of the numbers.
    std::array<Span, Count> spans;
};

/// Nothing unless the source sets all of them to plain numbers.
std::optional<Written> find(const Source& source);
/// A text in which `find` finds them, with other values.
std::string rewrite(std::string text, const Values& values);

struct Repair {
    Index control{};
    /// A sentence for the user.
    std::string notice;
};

/// Mends values that contradict each other, as the grammar itself does when it runs.
std::vector<Repair> repair(Values& values);

} // namespace talea::grammar::controls
