#pragma once

#include "core/events/control.h"

#include <memory>
#include <span>
#include <string>
#include <vector>

namespace talea::audio {

/// A synthesiser that plays one font. It belongs to one thread at a time, and no method allocates or locks.
/// What it is told takes effect with its next block of 64 frames.
class FontSynth {
public:
    virtual ~FontSynth() = default;

    /// Returns the note's id, or nothing if it makes no sound. It releases the same key of its channel. A
    /// preset that
    /// the font lacks falls back on a like one.
    virtual std::optional<unsigned> start(int channel, Preset preset, int key, int velocity) noexcept = 0;
    virtual void release(unsigned id) noexcept = 0;
    /// Ends the notes of a channel at once.
    virtual void silence(int channel) noexcept = 0;

    /// Any control but the bend and the program. Setting a value again costs nothing.
    virtual void set(int channel, Control control, int value) noexcept = 0;
    virtual void tune(int channel, double semitones) noexcept = 0;
    virtual void amplify(int channel, double gain) noexcept = 0;
    /// Puts a channel's controls, tuning and gain back to rest.
    virtual void rest(int channel) noexcept = 0;

    /// The ids of the notes that can still be heard, in order, some of them twice. It lasts until the next
    /// call.
    virtual std::span<const unsigned> sounding() noexcept = 0;
    virtual void render(std::span<float> left, std::span<float> right) noexcept = 0;
};

struct NamedPreset {
    Preset preset;
    std::string name;
};

/// A sound font, played by FluidSynth. For the control thread.
class SoundFont {
public:
    /// A synthesiser for a part has so many channels, and holds as many notes.
    static constexpr int partChannels = 128;
    enum class Use : bool { Tone, Part };

    /// Null if the font cannot be loaded. That may take seconds.
    static std::shared_ptr<SoundFont> open(const std::string& path, double rate);

    virtual ~SoundFont() = default;

    /// It is silent and at rest, and must not outlive this object.
    virtual std::shared_ptr<FontSynth> borrow(Use use) = 0;
    /// By bank and program.
    virtual std::vector<NamedPreset> presets() const = 0;
};

/// The supply of a font's unit. Null inside if the font cannot be loaded.
using OpenedFont = std::shared_ptr<SoundFont>;

/// From the values of a tone, whatever they are.
Preset nearestPreset(double program, double bank);
int nearestDataByte(double value);

} // namespace talea::audio
