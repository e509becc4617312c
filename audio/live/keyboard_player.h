#pragma once

#include "audio/live/preparation.h"

#include <bitset>

namespace talea::audio {

/// Plays the keys that no piece listens to, on an instrument. Its time is the stream's.
class KeyboardPlayer {
public:
    /// Goes on with another program, or with none. Keys that are down keep sounding.
    void renew(const ProgramPtr& program, const Outputs& outputs,
               const std::vector<History::Setting>& settings, std::shared_ptr<const Wheels> wheels);
    /// Forgets the keys that are down, whose tones something else has ended.
    void forgetKeys();
    /// The same, and forgets the engine too.
    void reset();

    void setInstrument(Symbol instrument);
    bool holds(int key) const { return keysAndPedal_[key]; }
    /// Of controllers, it takes only the sustain pedal.
    void take(Input input, TimePosition now);

    /// Since no key or pedal was last down.
    const std::vector<TimedInput>& inputs() const { return inputs_; }
    /// Null with no program.
    Rendition* rendition() const { return rendition_.get(); }

private:
    static constexpr std::size_t pedalBit = 128;

    std::unique_ptr<Rendition> rendition_;
    Symbol instrument_;
    std::vector<TimedInput> inputs_;
    std::bitset<pedalBit + 1> keysAndPedal_;
};

} // namespace talea::audio
