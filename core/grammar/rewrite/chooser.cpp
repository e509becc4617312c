#include "core/grammar/rewrite/chooser.h"

#include <algorithm>

namespace talea::grammar {
namespace {

/// The alternative that a lock means, in a rule that may have been edited since; or `none`.
std::uint32_t heldAlternative(const Rule& rule, const HeldChoice* held) {
    if (!held)
        return none;
    const bool inRange = held->value < rule.alternatives.size();
    if (inRange && rule.alternatives[held->value].fingerprint == held->fingerprint)
        return held->value;
    const auto moved = std::ranges::find(rule.alternatives, held->fingerprint, &Alternative::fingerprint);
    if (moved != rule.alternatives.end())
        return static_cast<std::uint32_t>(moved - rule.alternatives.begin());
    return inRange ? held->value : none;
}

} // namespace

Pins::Pins(const Take& take) {
    for (const Roll& roll : take.rolls)
        rolls_[roll.place] = roll.times;
    for (const Lock& lock : take.locks) {
        locks_[lock.place] = lock.seed;
        for (const HeldChoice& choice : lock.choices)
            held_[choice.place] = choice;
    }
}

Seed Pins::pinnedSeed(Place place, Seed inherited) const {
    if (const auto lock = locks_.find(place); lock != locks_.end())
        return lock->second;
    const auto roll = rolls_.find(place);
    return roll == rolls_.end() ? inherited
                                : Seed{keyAt(inherited, place).child("roll").child(roll->second).bits()};
}

const HeldChoice* Pins::heldAt(Place place) const {
    const auto found = held_.empty() ? held_.end() : held_.find(place);
    return found == held_.end() ? nullptr : &found->second;
}

Chooser::Choice Chooser::choose(std::uint32_t index, const Rule& rule, RandomKey key,
                                const HeldChoice* held) {
    const std::uint32_t wanted = heldAlternative(rule, held);
    std::uint32_t chosen = 0;
    switch (rule.selector) {
    case Selector::Uniform:
        chosen = wanted != none ? wanted : static_cast<std::uint32_t>(key.below(rule.alternatives.size()));
        break;
    case Selector::Serial: chosen = serial(index, rule, key, wanted); break;
    case Selector::Matrix: chosen = matrix(states_[index], rule, key, wanted); break;
    case Selector::Function:
        // It is called even under a lock, so that its state moves on as it did.
        chosen = function(rule, key);
        chosen = wanted != none ? wanted : chosen;
        break;
    case Selector::StringFunction: break;
    }
    return {chosen, held && chosen != wanted};
}

std::uint32_t Chooser::serial(std::uint32_t index, const Rule& rule, RandomKey key, std::uint32_t wanted) {
    State& state = states_[index];
    const std::size_t count = rule.alternatives.size();
    if (state.turn == 0)
        state.used.assign(count, false);
    const std::pair round{index, state.round};

    std::uint32_t chosen = wanted;
    if (wanted != none) {
        claims_[round].insert(wanted);
        wasLate_ |= state.used[wanted];
    }
    if (wanted == none || state.used[wanted]) {
        const auto found = reserved_.find(round);
        const std::set<std::uint32_t>* reserved = found == reserved_.end() ? nullptr : &found->second;
        const auto isWaiting = [&](std::uint32_t alternative) { return !state.used[alternative]; };
        if (reserved &&
            static_cast<std::size_t>(std::ranges::count_if(*reserved, isWaiting)) >= count - state.turn)
            reserved = nullptr;
        // Drawing until a free one comes up, rather than drawing among the free ones, keeps a choice as it
        // was when other choices of the round change.
        std::uint64_t attempt = 0;
        do
            chosen = static_cast<std::uint32_t>(key.child(attempt++).below(count));
        while (state.used[chosen] || (reserved && reserved->contains(chosen)));
    }

    state.used[chosen] = true;
    if (++state.turn == count) {
        state.turn = 0;
        ++state.round;
    }
    return chosen;
}

std::uint32_t Chooser::matrix(State& state, const Rule& rule, RandomKey key, std::uint32_t wanted) {
    const std::size_t rows = rule.alternatives.size();
    if (!state.row && rule.initialRow) {
        const std::int64_t initial = machine_.evaluate(*rule.initialRow, key.child("initial"));
        if (initial < 1 || static_cast<std::size_t>(initial) > rows)
            throw Fault(rule.initialRow->span,
                        localize("The initial row must be from 1 to %1, not %2.", rows, initial));
        state.row = static_cast<std::uint32_t>(initial - 1);
    } else if (!state.row) {
        // Any row could have come before the first use, so a lock can have its way.
        if (wanted != none)
            return *(state.row = wanted);
        state.row = static_cast<std::uint32_t>(key.child("initial").below(rows));
    }

    const Alternative& row = rule.alternatives[*state.row];
    std::int64_t total = 0;
    weights_.clear();
    for (const Formula& formula : row.weights) {
        const std::int64_t weight = formula.routine == none
                                        ? formula.constant
                                        : machine_.evaluate(formula, key.child(weights_.size()));
        if (weight < 0)
            throw Fault(formula.span, localize("A weight cannot be negative, but this is %1.", weight));
        if (__builtin_add_overflow(total, weight, &total))
            throw Fault(formula.span,
                        localize("Overflow: the weights of this row do not fit in a 64-bit integer."));
        weights_.push_back(static_cast<std::uint64_t>(weight));
    }
    if (total == 0)
        throw Fault(
            row.weights.front().span.to(row.weights.back().span),
            localize("Row %1 of the matrix leads nowhere: all of its weights are 0.", *state.row + 1));
    if (wanted != none && weights_[wanted] > 0)
        return *(state.row = wanted);

    std::uint32_t next = 0;
    for (std::uint64_t draw = key.below(static_cast<std::uint64_t>(total)); draw >= weights_[next]; ++next)
        draw -= weights_[next];
    return *(state.row = next);
}

std::uint32_t Chooser::function(const Rule& rule, RandomKey key) {
    const std::int64_t number = machine_.evaluate(rule.function, key);
    if (number < 1 || number > std::ssize(rule.alternatives))
        throw Fault(rule.function.span,
                    localize("The function chose %1, but the alternatives of the rule for '%2' "
                             "are 1 to %3.",
                             number, rule.label, rule.alternatives.size()));
    return static_cast<std::uint32_t>(number - 1);
}

} // namespace talea::grammar
