#pragma once

#include <cstdint>

namespace talea::midi {

/// The upper half of a channel message's status byte, or the whole of any other's.
enum class Status : std::uint8_t {
    NoteOff = 0x80,
    NoteOn = 0x90,
    KeyPressure = 0xa0,
    Control = 0xb0,
    Program = 0xc0,
    Pressure = 0xd0,
    Bend = 0xe0,
    Exclusive = 0xf0,
    Meta = 0xff,
};

inline constexpr int channelCount = 16;
/// Channel 10, counted from 0.
inline constexpr int drumChannel = 9;
inline constexpr int bendCentre = 8192;
/// In semitones: what a synthesiser assumes, and what it assumes of the channels of an MPE zone.
inline constexpr int usualBendRange = 2;
inline constexpr int mpeBendRange = 48;

/// The controllers that choose a registered parameter, and set it.
inline constexpr int dataEntry = 6;
inline constexpr int dataEntryFine = 38;
inline constexpr int parameterFine = 100;
inline constexpr int parameterCoarse = 101;

enum class Parameter : std::uint8_t { BendRange = 0, FineTuning = 1, CoarseTuning = 2, MpeZone = 6 };

inline constexpr int allSoundOff = 120;
inline constexpr int resetControllers = 121;
inline constexpr int allNotesOff = 123;

/// A message for one channel.
struct Message {
    Status status = Status::NoteOn;
    int first = 0;
    int second = 0;

    bool isKeyDown() const { return status == Status::NoteOn && second > 0; }
    bool isKeyUp() const { return status == Status::NoteOff || (status == Status::NoteOn && second == 0); }
    /// A change of mode ends the notes too.
    bool endsAllNotes() const {
        return status == Status::Control && (first == allSoundOff || first >= allNotesOff);
    }
};

} // namespace talea::midi
