#pragma once

#include "audio/units/bus.h"
#include "core/patch/sound_data.h"
#include "core/warp/signal.h"

#include <atomic>
#include <span>

namespace talea::audio {

inline constexpr double longestDelaySeconds = 60;

/// `time` is the signal's own at the tone's start.
std::unique_ptr<SoloUnit> makeSignalReader(SignalPtr signal, double time, double rate);
/// It ends once its note has ended and nothing plays into the bus.
std::unique_ptr<SoloUnit> makeBusReader(std::shared_ptr<const Bus> bus);
std::unique_ptr<SoloUnit> makePluck(std::uint64_t seed, double rate);
std::unique_ptr<SoloUnit> makeDelay(double longestSeconds, double rate);
std::unique_ptr<SoloUnit> makeReverb(double rate);
std::unique_ptr<SoloUnit> makeLimiter(double rate);
/// The first `own` cells are the program that is heard. Any others are one that shares the machine with it.
std::unique_ptr<SoloUnit> makeInstructionPlayer(std::span<const std::uint32_t> code, std::size_t own,
                                                std::uint64_t seed, double rate);

/// The highest levels of two channels, which any thread may raise, or read and clear.
using SharedPeaks = std::array<std::atomic<float>, 2>;
/// With null, it only passes the sound on.
std::unique_ptr<SoloUnit> makeMeter(SharedPeaks* peaks);

/// The sound must have the engine's rate, and outlive the unit.
std::unique_ptr<SoloUnit> makeSampler(const SoundData& sound);
/// The sound itself if it has that rate already.
SoundDataPtr resampled(const SoundDataPtr& sound, double rate);

} // namespace talea::audio
