#include "audio/engine/schedule.h"

#include <algorithm>

namespace talea::audio {

using patch::Op;

SilenceRule::SilenceRule(const patch::Plan& plan, const std::vector<std::uint32_t>& endingOf) {
    std::vector<Fate> fates;
    // Adding a constant keeps a wire alive, unless it is 0, as it is at the foot of a recursive patch.
    const auto addend = [&](patch::NodeIndex index, patch::NodeIndex other) {
        const patch::Node& node = plan.nodes[index];
        const bool counts = node.op == Op::Constant && fates[other].term;
        return counts ? add({Term::Kind::ZeroSlot, node.slot}, false) : fates[index];
    };

    const auto ofBoth = [&](const std::vector<patch::NodeIndex>& in) {
        const Fate first = addend(in[0], in[1]);
        return both(first, addend(in[1], in[0]));
    };

    for (const patch::Node& node : plan.nodes) {
        const std::vector<patch::NodeIndex>& in = node.inputs;
        Fate fate;
        switch (node.op) {
        case Op::Multiply: fate = either(fates[in[0]], fates[in[1]]); break;
        case Op::Add:
        case Op::Subtract:
        case Op::Min:
        case Op::Max: fate = ofBoth(in); break;
        case Op::Right:
        case Op::Divide:
        case Op::Modulo:
        case Op::Negate:
        case Op::Abs:
        case Op::Floor:
        case Op::Round:
        case Op::Sine: fate = fates[in[0]]; break;
        case Op::Power: fate = {fates[in[0]].term, true}; break;
        default:
            if (ends(node.op)) {
                fate = add({Term::Kind::EnvelopeEnd, endingOf[fates.size()]}, false);
            } else if (isUnit(node.op) && describe(node.op).tail != patch::Tail::Endless) {
                fate = isStereo(node.op) ? ofBoth(in) : fates[in[0]];
                fate.rings = fate.rings || describe(node.op).tail == patch::Tail::Rings;
            }
        }
        fates.push_back(fate.term ? fate : Fate{});
    }
    const Fate output =
        plan.left == plan.right ? fates[plan.left] : both(fates[plan.left], fates[plan.right]);
    output_ = output.term;
    rings_ = output.rings;
}

SilenceRule::Fate SilenceRule::add(Term term, bool rings) {
    terms_.push_back(term);
    return {static_cast<std::uint32_t>(terms_.size() - 1), rings};
}

SilenceRule::Fate SilenceRule::either(Fate a, Fate b) {
    if (!a.term || !b.term)
        return a.term ? a : b;
    return add({Term::Kind::Earlier, *a.term, *b.term}, a.rings || b.rings);
}

SilenceRule::Fate SilenceRule::both(Fate a, Fate b) {
    return a.term && b.term ? add({Term::Kind::Later, *a.term, *b.term}, a.rings || b.rings) : Fate{};
}

Frame SilenceRule::silentFrom(const ToneState& tone, std::vector<Frame>& scratch) const noexcept {
    if (!output_)
        return noFrame;
    for (std::size_t i = 0; i <= *output_; ++i) {
        const auto [kind, a, b] = terms_[i];
        switch (kind) {
        case Term::Kind::EnvelopeEnd: scratch[i] = tone.endings[a].silent; break;
        case Term::Kind::ZeroSlot: scratch[i] = tone.values[a] == 0 ? tone.start : noFrame; break;
        case Term::Kind::Earlier: scratch[i] = std::min(scratch[a], scratch[b]); break;
        case Term::Kind::Later: scratch[i] = std::max(scratch[a], scratch[b]); break;
        }
    }
    return scratch[*output_];
}

} // namespace talea::audio
