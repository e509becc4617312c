#include "core/grammar/study/branches.h"

#include "core/grammar/control/builtins.h"
#include "core/grammar/rewrite/rewrite.h"
#include "core/grammar/study/causes.h"

#include <algorithm>
#include <set>

namespace talea::grammar {
namespace {

std::vector<bool> branchOf(const Study& study, std::uint32_t node) {
    std::vector<bool> branch(study.nodes().size());
    branch[node] = true;
    markDescendants(study, branch);
    return branch;
}

/// Every node that decides how a branch sounds.
std::vector<bool> deciders(const Study& study, std::uint32_t node) {
    const Tokens& tokens = study.structure().tokens;
    const std::span<const Node> nodes = study.nodes();
    std::vector<bool> needed = branchOf(study, node);
    std::vector<bool> positions = influenceOfBranch(study, node).positions;
    for (auto at = static_cast<std::uint32_t>(tokens.size()); at-- > 0;) {
        if (!positions[at])
            continue;
        study.forEachMaker(tokens[at], [&](std::uint32_t maker) { needed[maker] = true; });
        if (study.enclosing(at) != none)
            positions[study.enclosing(at)] = true;
    }
    for (std::size_t at = nodes.size(); at-- > 0;)
        if (needed[at] && nodes[at].parent != none)
            needed[nodes[at].parent] = true;
    return needed;
}

bool spellsAlike(const Structure& a, const Structure& b) {
    return std::ranges::equal(a.tokens, b.tokens, [&](Token x, Token y) {
        return a.vocabulary.hash(x.word) == b.vocabulary.hash(y.word);
    });
}

bool drawsAtRandom(const Mapping* mapping) {
    return mapping && std::ranges::any_of(mapping->code.instructions, [](const Instruction& instruction) {
               return instruction.op == Op::Builtin && static_cast<Builtin>(instruction.a) == Builtin::Random;
           });
}

std::vector<std::uint32_t> rulesChangedOutside(const Study& study, std::uint32_t node,
                                               const Derivation& after) {
    const std::vector<bool> branch = branchOf(study, node);
    const auto remembers = [&](const Node& use) {
        return use.kind != Node::Kind::Repeat &&
               study.request().grammar->rules[use.rule].selector != Selector::Uniform;
    };
    std::unordered_map<Place, std::uint32_t> before;
    for (std::size_t at = 0; at < branch.size(); ++at)
        if (const Node& use = study.nodes()[at]; !branch[at] && remembers(use))
            before[use.place] = use.value;

    std::set<std::uint32_t> rules;
    for (const Node& use : after.nodes)
        if (remembers(use))
            if (const auto found = before.find(use.place);
                found != before.end() && found->second != use.value)
                rules.insert(use.rule);
    return {rules.begin(), rules.end()};
}

} // namespace

Lock lockOf(const Study& study, std::uint32_t node) {
    Lock lock{study.ruleOf(node).label, study.nodes()[node].place, study.nodes()[node].seed};
    const std::vector<bool> needed = deciders(study, node);
    for (std::uint32_t at = 0; at < needed.size(); ++at) {
        if (!needed[at])
            continue;
        const Node& use = study.nodes()[at];
        const std::vector<Alternative>& alternatives = study.ruleOf(at).alternatives;
        if (use.kind != Node::Kind::Repeat && alternatives.size() > 1)
            lock.choices.push_back({use.choicePlace(), use.value, alternatives[use.value].fingerprint});
        else if (use.isDrawn)
            lock.choices.push_back({use.place, use.value});
    }
    return lock;
}

const Lock* lockOver(const Study& study, std::uint32_t node) {
    const std::vector<Lock>& locks = study.request().take.locks;
    for (; node != none && !locks.empty(); node = study.nodes()[node].parent)
        if (const auto lock = std::ranges::find(locks, study.nodes()[node].place, &Lock::place);
            lock != locks.end())
            return &*lock;
    return nullptr;
}

std::optional<Rolled> rollAgain(const Study& study, std::uint32_t node, const CancelToken& cancel) {
    // Enough that an even choice of two is all but sure to change; fewer where each try takes long.
    const int tries = study.nodes().size() < 100'000 ? 24 : 4;
    if (lockOver(study, node))
        return std::nullopt;

    Request request = study.request();
    request.cancel = cancel;
    std::vector<Roll>& rolls = request.take.rolls;
    const Place place = study.nodes()[node].place;
    auto roll = std::ranges::find(rolls, place, &Roll::place);
    if (roll == rolls.end())
        roll = rolls.insert(roll, {place, 0});

    bool hasFailed = false;
    for (int attempt = 0; attempt < tries; ++attempt) {
        ++roll->times;
        try {
            const Structure after = rewrite(request, Origins::Recorded);
            if (!spellsAlike(study.structure(), after))
                return Rolled{request.take, rulesChangedOutside(study, node, *after.provenance.derivation)};
        } catch (const Fault&) {
            // Some results of a grammar run away, or meet a fault. They are not offered.
            hasFailed = true;
        }
    }
    // The string is the same, but what a mapping draws at random follows the branch's seed too.
    if (!hasFailed && drawsAtRandom(request.mapping.get()))
        return Rolled{request.take};
    return std::nullopt;
}

std::vector<LockState> lockStates(const Study& study) {
    std::unordered_map<Place, std::uint32_t> defied;
    if (study.derivation())
        for (const std::uint32_t node : study.derivation()->unheld)
            defied[study.nodes()[node].choicePlace()] = study.nodes()[node].rule;

    std::vector<LockState> states;
    for (const Lock& lock : study.request().take.locks) {
        std::set<std::uint32_t> rules;
        for (const HeldChoice& choice : lock.choices)
            if (const auto found = defied.find(choice.place); found != defied.end())
                rules.insert(found->second);
        states.push_back({study.findNode(lock.place), {rules.begin(), rules.end()}});
    }
    return states;
}

} // namespace talea::grammar
