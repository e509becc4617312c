#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace talea {

/// A letter with its accidental, as its place on the line of fifths: C is 0, G is 1, and Db is -5.
enum class PitchName : std::int8_t {};

/// Reads "C", "F#", "Bb" or "Gbb".
std::optional<PitchName> parsePitchName(std::string_view text);
std::string nameOf(PitchName name);
/// "Db5". A name that is not that of the key is passed over.
std::string keyName(int key, std::optional<PitchName> name);
bool isNameOf(PitchName name, double key);

/// By the plainest interval of that size, and with no more than one accidental unless it had two. Nothing for
/// a fraction of a semitone.
std::optional<PitchName> transposed(std::optional<PitchName> name, double semitones);

} // namespace talea
