#include "audio/engine/tone_problem.h"

namespace talea::audio {

std::optional<Problem> toneProblem(EndedTone::Cause cause, Symbol instrument, Span origin) {
    const auto tone = [&] {
        return instrument.empty() ? localize("A tone") : localize("A tone of '%1'", instrument.name());
    };
    switch (cause) {
    case EndedTone::Cause::Finished: break;
    case EndedTone::Cause::Stolen:
        return Problem{
            {},
            localize("More than the limit of %1 tones sounded at once, so the oldest were faded out.",
                     mostTones),
            Severity::Warning};
    case EndedTone::Cause::Unstable:
        return Problem{
            origin,
            localize("%1 grew without bound or stopped being a number, and was silenced. Look for a "
                     "feedback above 1 or a division by 0.",
                     tone()),
            Severity::Warning};
    case EndedTone::Cause::NoRoom:
        return Problem{
            origin,
            localize("%1 was left out, since the sounding tones had reached the limit of 1 GB. Put one "
                     "delay or reverb around the whole part, rather than one in each note.",
                     tone()),
            Severity::Warning};
    case EndedTone::Cause::NoSoundFont:
        return Problem{origin,
                       localize("%1 cannot play, since its sound font is missing or damaged.", tone())};
    }
    return std::nullopt;
}

} // namespace talea::audio
