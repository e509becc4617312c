#pragma once

#include <optional>
#include <string>
#include <vector>

namespace talea {

/// Which degree of a scale each key plays, as in a Scala `.kbm` file.
struct KeyMap {
    /// The degrees of a run of keys that repeats; none for a key that is left out. If it is empty, each key
    /// plays the next degree.
    std::vector<std::optional<int>> degrees;
    /// The degree by which the run rises when it repeats; 0 for the scale's own period.
    int period = 0;
    /// Where the run starts.
    int rootKey = 60;
    int referenceKey = 60;
    double referenceHz = 261.6255653005986;
    /// Keys outside these stay in equal temperament. The ends of MIDI's range set no bound.
    int lowestKey = 0;
    int highestKey = 127;

    bool operator==(const KeyMap&) const = default;
};

/// A scale, laid on the keyboard.
struct Tuning {
    std::string description;
    /// Degrees 1 and up, above the root. The last is the period. Empty for equal temperament.
    std::vector<double> cents;
    KeyMap keys;

    /// A fractional key, or one that the map leaves out, lies between its neighbours.
    double hz(double key) const;

    bool operator==(const Tuning&) const = default;
};

} // namespace talea
