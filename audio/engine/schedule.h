#pragma once

#include "audio/engine/engine.h"
#include "audio/engine/supplies.h"
#include "audio/units/unit.h"

#include <map>
#include <optional>
#include <unordered_map>

namespace talea::audio {

/// Every thread has this many scratch buffers. A schedule that needs more brings its own.
inline constexpr std::size_t sharedBufferCount = 32;

/// How many wires the mixer multiplies for one channel, at most.
inline constexpr std::size_t mostFactors = 6;

/// When a tone's output falls silent, as a formula over its endings: a product is silent when either factor
/// is, and a sum when both terms are.
class SilenceRule {
public:
    SilenceRule() = default;
    /// `endingOf` gives each node's place in a tone's endings.
    SilenceRule(const patch::Plan& plan, const std::vector<std::uint32_t>& endingOf);

    /// `noFrame` if that is not known yet, or never happens. `scratch` has `size` elements.
    Frame silentFrom(const ToneState& tone, std::vector<Frame>& scratch) const noexcept;
    std::size_t size() const { return terms_.size(); }

    /// Whether sound may go on from there, in a filter, a delay or a room, so that it must be listened to.
    bool rings() const { return rings_; }

private:
    struct Term {
        enum class Kind : std::uint8_t { EnvelopeEnd, ZeroSlot, Earlier, Later };

        Kind kind = Kind::EnvelopeEnd;
        std::uint32_t a = 0;
        std::uint32_t b = 0;
    };
    /// What is known of one node. One that never falls silent has no term.
    struct Fate {
        std::optional<std::uint32_t> term;
        bool rings = false;
    };

    Fate add(Term term, bool rings);
    Fate either(Fate a, Fate b);
    Fate both(Fate a, Fate b);

    std::vector<Term> terms_;
    std::optional<std::uint32_t> output_;
    bool rings_ = false;
};

/// A plan made ready to run at one rate. Each node has two wires, for its two channels.
struct Schedule {
    struct Constant {
        std::uint32_t wire = 0;
        std::uint32_t slot = 0;
        /// The wire holds one over the slot's value.
        bool isInverse = false;
    };

    patch::Plan plan;
    std::vector<Operation> operations;
    std::vector<Constant> constants;
    /// The wire that each node stands for.
    std::vector<std::uint32_t> wireOf;
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    /// Each channel is the product of these wires. The mixer multiplies them as it goes, so the operations
    /// from `firstProduct` on, which do the same, run only when something else needs their results.
    std::array<std::vector<std::uint32_t>, 2> factors;
    std::size_t firstProduct = 0;

    std::uint32_t endingCount = 0;
    /// The indices of the operations for which each tone brings a SoloUnit.
    std::vector<std::size_t> soloOperations;
    SilenceRule silence;
    /// In frames, along the slowest way through it.
    int latency = 0;
    /// One for an effect around a score: those are few, and run quicker alone, on packed wires.
    int tonesInGroup = laneCount;

    /// Empty, or as many for each thread as the operations need.
    mutable std::vector<std::vector<Buffer>> ownBuffers;

    /// A node's value as the tone starts, if it follows from the slots by arithmetic alone.
    std::optional<double> startValue(std::uint32_t wire, const std::vector<double>& values) const;
};

using SchedulePtr = std::shared_ptr<const Schedule>;

/// Makes schedules, one for all equal plans. For the control thread.
class ScheduleCache {
public:
    ScheduleCache(const EngineOptions& options, Supplies& supplies)
        : supplies_(supplies), threads_(options.threads), pace_(options.pace) {}

    const SchedulePtr& find(const patch::PlanPtr& plan);

private:
    struct Known {
        /// Keeps the key's address from being used again.
        patch::PlanPtr plan;
        SchedulePtr schedule;
    };

    SchedulePtr compile(const patch::Plan& plan);
    void forgetUnused();

    Supplies& supplies_;
    int threads_;
    Pace pace_;
    std::unordered_map<const patch::Plan*, Known> byAddress_;
    std::unordered_multimap<std::size_t, std::weak_ptr<const Schedule>> byHash_;
    std::size_t forgetAt_ = 0;
};

} // namespace talea::audio
