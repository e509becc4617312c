#pragma once

#include "core/exchange/midi/midi_import.h"
#include "core/exchange/musicxml/written_part.h"

namespace talea::musicxml {

/// A score with its repeats played out.
struct PlayedScore {
    /// One for each part, all of one length.
    std::vector<ClipAsset> clips;
    /// Its meters, keys and markers, by beat. A pickup is a short first meter.
    std::vector<Sign> signs;
    /// The first is at beat 0.
    std::vector<midi::TempoChange> tempos;
    /// The ends of rests under a fermata, with their lengths, where no note has one.
    std::map<BeatPosition, double> pauses;
};

/// Throws a Fault if it grows past the limits.
PlayedScore playOut(const WrittenScore& score);

} // namespace talea::musicxml
