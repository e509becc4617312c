#pragma once

#include "core/project/project.h"

// An arrangement has no way of playing of its own: it is written out in the score language.

namespace talea {

/// The score of an arrangement asset: a patch for each strip of its mixer, and `main`.
std::string scoreOf(const Project& project, const Asset& arrangement);

/// One turn of a clip's source, with its seed, transposition, loudness and warp.
std::string sourceExpression(const Project& project, const ArrangedClip& clip);
/// The same, repeated for ever if the clip loops.
std::string loopedExpression(const Project& project, const ArrangedClip& clip);
/// The clip as it sounds, from beat 0.
std::string clipExpression(const Project& project, const ArrangedClip& clip);

/// A value of the mixer, as an attribute of one of the score's patches. Setting it is heard at once, where an
/// edited score waits for the next bar.
struct MixerSetting {
    std::string patch;
    std::string attribute;
    double value = 0;

    bool operator==(const MixerSetting&) const = default;
};

std::vector<MixerSetting> mixerSettings(const Asset& arrangement);

/// The engine's meter for the master. That of a track is the track's number, from 1.
inline constexpr std::size_t masterMeter = 0;

/// That of the first track of the piece that has a clip of the asset. Empty if there is none.
std::string trackInstrumentOf(const Project& project, AssetId source);

} // namespace talea
