#pragma once

#include "core/events/phrase.h"
#include "core/grammar/map/built_in_words.h"

namespace talea::grammar {

/// What the words for marks have said in one voice, and what that does to its notes.
class Phrasing {
public:
    void take(const BuiltInWord& word, BeatPosition clock, float velocity, std::vector<PhraseItem>& items);
    /// A dynamic word ends a hairpin.
    void arriveAt(float velocity, BeatPosition clock, std::vector<PhraseItem>& items);
    /// The next note, which is the last of `items`.
    void mark(std::vector<PhraseItem>& items);
    /// Ends what is still open, and returns the pedal.
    ControlLane finish(BeatPosition clock, std::vector<PhraseItem>& items);

private:
    struct Hairpin {
        Mark mark = Mark::Crescendo;
        BeatPosition start;
        float velocity = 0;
        std::vector<std::size_t> items;

        /// Where it goes if no dynamic word says: one step on.
        float usualGoal() const;
    };

    Marks lasting_;
    Marks next_;
    std::optional<Hairpin> hairpin_;
    ControlLane pedal_{Control::Sustain};
};

} // namespace talea::grammar
