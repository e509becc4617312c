#pragma once

#include <cstddef>
#include <cstdint>

/// What stops a runaway grammar within seconds. docs/grammar.md lists these for users.
namespace talea::grammar::limits {

inline constexpr std::size_t tokens = 25'000'000;
inline constexpr std::size_t stringNesting = 10'000;
/// Of expressions and blocks, which are parsed by recursion.
inline constexpr int codeNesting = 1'500;
inline constexpr std::size_t gaps = 100;
inline constexpr std::size_t errors = 50;

/// Rewriting has a base allowance of choices and of tokens visited, and earns more as the string grows.
inline constexpr std::uint64_t choices = 10'000'000;
inline constexpr std::uint64_t choicesPerToken = 16;
inline constexpr std::uint64_t mostChoices = 100'000'000;
inline constexpr std::uint64_t visits = 1'500'000'000;
inline constexpr std::uint64_t visitsPerToken = 200;
inline constexpr std::size_t recordedChoices = 4'000'000;
inline constexpr std::size_t recordedTokens = 30'000'000;

inline constexpr std::size_t callDepth = 50'000;
inline constexpr std::size_t memoryCells = 10'000'000;
inline constexpr std::uint64_t stepsInCall = 100'000'000;
inline constexpr std::uint64_t stepsInStage = 600'000'000;

inline constexpr std::size_t notes = 5'000'000;
inline constexpr std::size_t outputBytes = 256'000'000;
inline constexpr std::int64_t voices = 1'024;
inline constexpr std::size_t styleNames = 1'000;
/// Shapes, their points, and the settings that runs of notes hold.
inline constexpr std::size_t styleEntries = 5'000'000;

} // namespace talea::grammar::limits
