#include "core/grammar/map/phrasing.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::grammar {

float Phrasing::Hairpin::usualGoal() const {
    return std::clamp(velocity + (mark == Mark::Crescendo ? 16.F : -16.F), 1.F, 127.F);
}

void Phrasing::take(const BuiltInWord& word, BeatPosition clock, float velocity,
                    std::vector<PhraseItem>& items) {
    using enum BuiltInWord::Kind;
    const auto mark = Mark(word.value);
    if (word.kind == Pedal) {
        // With the pedal down, the word changes it.
        if (!pedal_.points.empty())
            pedal_.append({clock, 0});
        pedal_.append({clock, static_cast<double>(word.value)});
    } else if (word.kind == Unmark) {
        lasting_.set(mark, false);
        next_.set(Mark::SlurStart, next_.has(Mark::SlurStart) && mark != Mark::Slurred);
    } else if (mark == Mark::Crescendo || mark == Mark::Diminuendo) {
        const float from = hairpin_ ? hairpin_->usualGoal() : velocity;
        arriveAt(from, clock, items);
        hairpin_ = {mark, clock, from};
    } else if (mark == Mark::Slurred) {
        lasting_.set(mark);
        next_.set(Mark::SlurStart);
    } else {
        (mark == Mark::Pizzicato ? lasting_ : next_).set(mark);
    }
}

void Phrasing::arriveAt(float velocity, BeatPosition clock, std::vector<PhraseItem>& items) {
    const std::optional<Hairpin> ended = std::exchange(hairpin_, std::nullopt);
    if (!ended || clock <= ended->start)
        return;
    const auto velocityAt = [&](BeatPosition beat) {
        const double share = ((beat - ended->start).count / (clock - ended->start).count).toDouble();
        return std::lerp(ended->velocity, velocity, static_cast<float>(std::clamp(share, 0.0, 1.0)));
    };
    for (const std::size_t index : ended->items) {
        PhraseItem& item = items[index];
        item.velocity = velocityAt(item.beat);
        item.lastVelocity = velocityAt(item.beat + item.beats);
    }
}

void Phrasing::mark(std::vector<PhraseItem>& items) {
    Marks& marks = items.back().marks = lasting_ | std::exchange(next_, {});
    if (marks.has(Mark::SlurStart))
        marks.set(Mark::Slurred, false);
    if (hairpin_) {
        marks.set(hairpin_->mark);
        hairpin_->items.push_back(items.size() - 1);
    }
}

ControlLane Phrasing::finish(BeatPosition clock, std::vector<PhraseItem>& items) {
    if (hairpin_)
        arriveAt(hairpin_->usualGoal(), clock, items);
    return std::move(pedal_);
}

} // namespace talea::grammar
