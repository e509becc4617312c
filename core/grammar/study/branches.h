#pragma once

#include "core/grammar/study/study.h"

namespace talea::grammar {

/// Holds a branch as it sounds now: its own choices, those that lead to it, and those of the markers around
/// it and of the metaproductions in it.
Lock lockOf(const Study& study, std::uint32_t node);

/// The take's lock on this branch or on the nearest one that contains it; or null.
const Lock* lockOver(const Study& study, std::uint32_t node);

struct Rolled {
    Take take;
    /// Rules that had to choose differently outside the branch too, since they remember their choices.
    std::vector<std::uint32_t> disturbedRules;
};

/// The study's take with one branch rolled until it differs. Nothing if it will not, for lack of
/// alternatives or because of locks. Throws Cancelled.
std::optional<Rolled> rollAgain(const Study& study, std::uint32_t node, const CancelToken& cancel);

/// What has become of one of a take's locks.
struct LockState {
    /// None if the rules no longer lead there.
    std::optional<std::uint32_t> node;
    /// The rules that could not make a choice which it asks for.
    std::vector<std::uint32_t> defiantRules;
};

/// One for each lock of the study's take.
std::vector<LockState> lockStates(const Study& study);

} // namespace talea::grammar
