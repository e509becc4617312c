#pragma once

#include "core/midi/message.h"
#include "core/source/problem.h"
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace talea::midi {

enum class Meta : std::uint8_t {
    Text = 0x01,
    Copyright = 0x02,
    TrackName = 0x03,
    Lyric = 0x05,
    Marker = 0x06,
    Cue = 0x07,
    Port = 0x21,
    EndOfTrack = 0x2f,
    Tempo = 0x51,
    Meter = 0x58,
    Key = 0x59,
};

struct Event {
    std::int64_t tick = 0;
    Status status = Status::Meta;
    int channel = 0;
    /// For a meta event, `first` is its type.
    int first = 0;
    int second = 0;
    /// Of a meta event, or of a system-exclusive message after its first byte.
    std::string data;

    static Event meta(std::int64_t tick, Meta type, std::string data) {
        return {tick, Status::Meta, 0, static_cast<int>(type), 0, std::move(data)};
    }
    bool is(Meta type) const { return status == Status::Meta && first == static_cast<int>(type); }
    Message message() const { return {status, first, second}; }
    /// 0 past the end of the data.
    int byteAt(std::size_t index) const {
        return index < data.size() ? static_cast<unsigned char>(data[index]) : 0;
    }
};

/// By tick.
using Track = std::vector<Event>;

/// A standard MIDI file, as events.
struct File {
    int type = 1;
    /// Ticks in a beat; or, if `timecode`, in `divisionSeconds` seconds.
    int division = 960;
    bool timecode = false;
    int divisionSeconds = 1;
    std::vector<Track> tracks;
    /// What was slightly wrong with it, and was read as it was meant.
    Problems repairs;
};

/// Reads types 0, 1 and 2, bare or wrapped as RMID. Throws a Fault that names the file and the cause.
File load(const std::filesystem::path& path);

/// For a file timed in beats. Each track gets its end.
std::string toBytes(const File& file);

} // namespace talea::midi
