#pragma once

#include "core/exchange/midi/midi_file.h"
#include "core/project/assets.h"

namespace talea::midi {

struct TempoChange {
    double beat = 0;
    /// In beats a minute.
    double tempo = 120;
};

struct Piece {
    /// Each track's channels are its voices. The patterns of a type 2 file follow one another.
    ClipAsset clip;
    /// By beat, the first at beat 0.
    std::vector<TempoChange> tempos;
    /// The first that the file states.
    Meter meter;
    /// What was mended or left out.
    Problems warnings;
};

/// Every note-on is a note, even one of no length, and lasts as long as its key is down.
Piece toPiece(const File& file);

/// The curve that gives these tempos where `base` is in force. It has no points if there is no need of one.
WarpCurve tempoCurve(const std::vector<TempoChange>& tempos, double base);

/// The keys, controllers, bends and pressures of every channel, as a player's input.
std::vector<TimedInput> toInput(const File& file);

} // namespace talea::midi
