#pragma once

#include "core/events/input.h"
#include "core/events/wheels.h"
#include "core/score/play/scheduler.h"

namespace talea::score {

/// Takes a player's input to the score's handlers and events, or, if the score has no use for keys, to an
/// instrument.
class Keyboard {
public:
    struct Options {
        /// Whether the score is told of keys, and of controllers.
        bool scoreTakesKeys = false;
        bool scoreTakesControls = false;
        /// Empty for the default.
        Symbol instrument;
        /// What the notes of keys follow. May be null.
        std::shared_ptr<const Wheels> wheels;
    };

    /// `root` is the context of the piece.
    Keyboard(Scheduler& scheduler, Context root, Options options)
        : scheduler_(scheduler), root_(std::move(root)), options_(std::move(options)) {}

    /// At the scheduler's present.
    void take(Input input);
    /// Lets go of every key and of the pedal.
    void releaseAll();
    void setInstrument(Symbol instrument) { options_.instrument = instrument; }

private:
    static constexpr int keyCount = 128;

    void invoke(Symbol name, std::vector<Value> arguments);
    void press(Input input);
    void release(int key);
    Context present();

    Scheduler& scheduler_;
    Context root_;
    Options options_;
    std::array<std::optional<NoteId>, keyCount> notes_;
    std::bitset<keyCount> held_;
    /// The channel on which each key last went down.
    std::array<int, keyCount> channels_{};
    bool isPedalDown_ = false;
    std::uint64_t inputs_ = 0;
};

} // namespace talea::score
