#pragma once

#include "audio/units/tone_state.h"

#include <string>

namespace talea::audio {

/// A SoundFont, played by FluidSynth. Each tone borrows a small synthesiser of its own, so that it can start
/// on its exact frame and feed the rest of its patch. For the control thread.
class SoundFont {
public:
    /// An empty path means the General MIDI font. Null if the font cannot be loaded.
    static std::shared_ptr<SoundFont> open(const std::string& path, double rate);

    virtual ~SoundFont() = default;

    /// The unit must not outlive this object.
    virtual std::unique_ptr<SoloUnit> play(double program, double pitch, double velocity, double bank) = 0;
};

} // namespace talea::audio
