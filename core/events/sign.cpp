#include "core/events/sign.h"

#include "core/time/pitch_name.h"

namespace talea {

std::optional<KeySignature> KeySignature::parse(std::string_view text) {
    const bool isMinor = text.ends_with(" minor");
    const std::optional<PitchName> tonic = parsePitchName(text.substr(0, text.rfind(' ')));
    if (!tonic || (!isMinor && !text.ends_with(" major")))
        return std::nullopt;
    const int sharps = static_cast<int>(*tonic) - (isMinor ? 3 : 0);
    return std::abs(sharps) <= 7 ? std::optional(KeySignature{sharps, isMinor}) : std::nullopt;
}

std::string KeySignature::toText() const {
    return nameOf(PitchName(sharps + (isMinor ? 3 : 0))) + (isMinor ? " minor" : " major");
}

PitchName KeySignature::nameFor(int key) const {
    const int flattest = sharps - (isMinor ? 2 : 3);
    return PitchName(flattest + ((7 * key - flattest) % 12 + 12) % 12);
}

KeySignature KeySignature::transposed(int semitones) const {
    return {semitones % 12 == 0 ? sharps : (sharps + 7 * (semitones % 12 + 12) + 5) % 12 - 5, isMinor};
}

} // namespace talea
