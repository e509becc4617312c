#pragma once

#include "core/patch/plan.h"
#include "core/source/symbol.h"
#include "core/warp/signal.h"

#include <algorithm>

namespace talea {
struct Expression;
}

namespace talea::patch {

/// Where tones are summed. A bus other than the output is read by one tone, which starts no later than
/// those that play into it, and lives until they have all ended and its own tail has died.
enum class BusId : std::uint64_t {
    Output = 0,
    /// From here on, a bus leads into a strip of the mixer.
    FirstStrip = std::uint64_t{1} << 63,
};

/// All that the engine needs to sound one note.
struct Tone {
    PlanPtr plan;
    std::vector<double> values;
    std::vector<SignalPtr> contours;
    std::vector<BusId> buses;

    BusId destination = BusId::Output;
    /// How many buses lie between this tone and the output. Deeper tones are rendered first.
    int depth = 0;
    /// How much of the note was cut from its front. Envelopes, phases and samples join there.
    double skippedSeconds = 0;
    /// For a tone that begins at a cut.
    double fadeInSeconds = 0;
    /// Seeds the tone's noise, so that it depends on neither lane nor thread.
    std::uint64_t noiseSeed = 0;
    /// Starting this tone fades out the earlier ones of the same group, as a closed hat does an open one.
    Symbol chokeGroup;

    /// Set for a plan that is a font and no more. The tones of one part then play on one synthesiser, which
    /// follows their expressions itself. Those may be null.
    std::optional<std::uint64_t> fontPart;
    std::shared_ptr<const Expression> expression;

    /// Whether one that is sounding can stand in for the other: they differ only in what updates can change.
    bool hasSameStart(const Tone& other) const {
        if (!plan || !other.plan || (plan != other.plan && *plan != *other.plan) ||
            contours != other.contours)
            return false;
        return std::ranges::all_of(plan->nodes, [&](const Node& node) {
            return node.op != Op::Constant || values[node.slot] == other.values[node.slot];
        });
    }
};

} // namespace talea::patch
