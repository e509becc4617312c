#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace talea::midi {

/// The upper half of a channel message's status byte, or the whole of a meta event's.
enum class Status : std::uint8_t {
    NoteOff = 0x80,
    NoteOn = 0x90,
    Control = 0xb0,
    Program = 0xc0,
    Pressure = 0xd0,
    Bend = 0xe0,
    Meta = 0xff,
};

enum class Meta : std::uint8_t {
    Text = 0x01,
    TrackName = 0x03,
    EndOfTrack = 0x2f,
    Tempo = 0x51,
    Meter = 0x58
};

inline constexpr int channelCount = 16;
/// Channel 10, counted from 0.
inline constexpr int drumChannel = 9;
inline constexpr int bendCentre = 8192;

/// The controllers that declare the range of pitch bends, which is registered parameter 0.
inline constexpr int dataEntry = 6;
inline constexpr int dataEntryFine = 38;
inline constexpr int parameterFine = 100;
inline constexpr int parameterCoarse = 101;

struct Event {
    std::int64_t tick = 0;
    Status status = Status::Meta;
    int channel = 0;
    /// For a meta event, `first` is its type.
    int first = 0;
    int second = 0;
    /// Of a meta event.
    std::string data;

    static Event meta(std::int64_t tick, Meta type, std::string data) {
        return {tick, Status::Meta, 0, static_cast<int>(type), 0, std::move(data)};
    }
    bool is(Meta type) const { return status == Status::Meta && first == static_cast<int>(type); }
};

/// By tick.
using Track = std::vector<Event>;

/// A standard MIDI file, as events. System-exclusive messages are left out.
struct File {
    int type = 1;
    /// Ticks in a beat; or, if `timecode`, in `divisionSeconds` seconds.
    int division = 960;
    bool timecode = false;
    int divisionSeconds = 1;
    std::vector<Track> tracks;
};

/// Reads types 0, 1 and 2, bare or wrapped as RMID. Throws a Fault that names the file and the cause.
File load(const std::filesystem::path& path);

/// For a file timed in beats. Each track gets its end.
std::string toBytes(const File& file);

} // namespace talea::midi
