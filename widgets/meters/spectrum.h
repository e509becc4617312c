#pragma once

#include <span>
#include <vector>

namespace talea::ui {

inline constexpr std::size_t spectrumSamples = 8192;

/// The amplitude in each bin of so many samples, under a Blackman-Harris window.
std::vector<double> amplitudesOf(std::span<const float> samples);

} // namespace talea::ui
