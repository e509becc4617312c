#pragma once

#include <filesystem>

namespace talea::test {

/// Performing costs a hundred times as much as reading.
enum class Exercise : bool { Read, Perform };

/// Takes a file of any content as far as a user could: opens it, saves it and opens that again, plays its
/// start, and writes the notes in every format. False if it was refused, which is in order. Anything else
/// that goes wrong is thrown.
bool exerciseFile(const std::filesystem::path& path, Exercise exercise = Exercise::Perform);

} // namespace talea::test
