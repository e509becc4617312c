#include "audio/engine/voice_problem.h"

namespace talea::audio {

std::optional<Problem> voiceProblem(EndedVoice::Cause cause, Symbol instrument, Span origin) {
    const auto voice = [&] {
        return instrument.empty() ? localize("A voice") : localize("A voice of '%1'", instrument.name());
    };
    switch (cause) {
    case EndedVoice::Cause::Finished: break;
    case EndedVoice::Cause::Stolen:
        return Problem{
            {},
            localize("More than the limit of %1 voices sounded at once, so the oldest were faded out.",
                     mostVoices),
            Severity::Warning};
    case EndedVoice::Cause::Unstable:
        return Problem{
            origin,
            localize("%1 grew without bound or stopped being a number, and was silenced. Look for a "
                     "feedback above 1 or a division by 0.",
                     voice()),
            Severity::Warning};
    case EndedVoice::Cause::NoRoom:
        return Problem{
            origin,
            localize("%1 was left out, since the sounding voices had reached the limit of 1 GB. Put one "
                     "delay or reverb around the whole part, rather than one in each note.",
                     voice()),
            Severity::Warning};
    case EndedVoice::Cause::NoSoundFont:
        return Problem{origin,
                       localize("%1 cannot play, since its sound font is missing or damaged.", voice())};
    }
    return std::nullopt;
}

} // namespace talea::audio
