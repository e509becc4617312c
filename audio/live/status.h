#pragma once

#include "audio/engine/engine.h"
#include "audio/mixer/insert_monitor.h"
#include "audio/mixer/loudness_meter.h"
#include "core/events/input.h"
#include "core/perform/subject.h"
#include "core/source/problem.h"

namespace talea::pattern {
struct Track;
}

namespace talea::audio {

/// The latest values, for meters and playheads.
struct TransportStatus {
    bool hasDevice = false;
    bool playing = false;
    bool recording = false;
    Subject subject;
    /// Of what is being heard.
    TimePosition position;
    SampleRate rate;
    /// The share of its time that the audio callback takes, from 0 to 1.
    double load = 0;
    int tones = 0;
    std::array<float, 2> peak{};
    /// The same for the `meter` units, by their numbers.
    std::array<std::array<float, 2>, meterCount> numbered{};
    /// The same after the fader of each strip.
    std::map<mix::StripId, std::array<float, 2>> strips;
    std::map<mix::InsertId, std::shared_ptr<InsertMonitor>> inserts;
    /// Of the master.
    Loudness loudness;
    /// The track that `loop` is playing, or null.
    std::shared_ptr<const pattern::Track> loop;
    /// Of the notes that sound now.
    std::vector<Origin> sounding;
};

/// What has happened since it was last asked for.
struct TransportNews {
    /// About devices and ports, each told once.
    std::vector<std::string> notices;
    /// Faults of the playing piece, and tones that were silenced.
    Problems problems;
    /// From the MIDI port, for the on-screen keyboard, MIDI learn and tapping. Timed as the playhead is.
    std::vector<TimedInput> input;
    /// A recording that has ended.
    std::optional<std::vector<TimedInput>> recording;
};

enum class Looping : bool { Off, On };
enum class Recording : bool { Off, On };

/// A stretch of the piece, from its start to its end.
using LoopRange = std::pair<TimePosition, TimePosition>;

} // namespace talea::audio
