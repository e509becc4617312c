#include "core/grammar/rewrite/rewriter.h"

#include "core/grammar/limits.h"

#include <algorithm>

namespace talea::grammar {
namespace {

/// With no grammar, the start string meets no rules.
const Grammar& grammarOf(const Request& request) {
    static const Grammar empty;
    return request.grammar ? *request.grammar : empty;
}

} // namespace

Rewriter::Rewriter(const Request& request, Origins origins, Reservations reserved,
                   std::function<void(const Replacement&)> watch)
    : request_(request),
      watch_(std::move(watch)),
      structure_{{request.grammar, grammarOf(request).sites, request.take.seed.value_or(request.seed)},
                 grammarOf(request).vocabulary},
      machine_(grammarOf(request).code, grammarOf(request).source, request.cancel),
      pins_(request.take),
      chooser_(grammarOf(request).rules.size(), machine_, std::move(reserved)),
      matcher_(request.cancel) {
    if (origins == Origins::Recorded || !request.take.locks.empty() || !request.take.rolls.empty())
        derivation_ = &structure_.provenance.derivation.emplace();
    for (const Rule& rule : grammarOf(request).rules) {
        (rule.isMeta ? metaproductions_ : ordinaryRules_)
            .push_back(static_cast<std::uint32_t>(rules_.size()));
        rules_.push_back({rule});
    }
}

Structure Rewriter::run() {
    Elements start = startString(request_, structure_.vocabulary, structure_.provenance.sites);
    machine_.initialize(RandomKey(structure_.provenance.seed).child("initialize"));
    runMetaproductions(start);
    for (const std::uint32_t index : ordinaryRules_)
        rules_[index].prepare(structure_.vocabulary);

    load(std::move(start), Place{});
    for (cycle_ = 1; cycle(ordinaryRules_); ++cycle_) {
        const std::int64_t most = machine_.flag(Flag::SingleCycle) != 0 ? 1 : machine_.flag(Flag::MaxCycles);
        if (most > 0 && cycle_ >= static_cast<std::uint64_t>(most))
            break;
    }
    structure_.tokens = tape_.release(request_.cancel);
    return std::move(structure_);
}

void Rewriter::runMetaproductions(Elements& start) {
    for (const std::uint32_t index : metaproductions_)
        rules_[index].prepare(structure_.vocabulary);
    for (const std::uint32_t index : metaproductions_) {
        // One with gaps has nothing to run on, and serves only to rewrite the results of the others.
        if (!rules_[index].gaps.empty())
            continue;
        const Rule& meta = rules_[index].rule;
        const Elements result = expandMetaproduction(index);
        std::size_t room = limits::tokens;
        for (const std::uint32_t ordinary : ordinaryRules_) {
            throwIfCancelled(request_.cancel);
            room -= std::min(room, rules_[ordinary].substitute(meta.left, result, room));
        }
        if (!substituteIn(start, meta.left, result, limits::tokens))
            throw Fault(meta.span, localize("The string grew past the limit of %1 tokens.", limits::tokens));
    }
}

Elements Rewriter::expandMetaproduction(std::uint32_t index) {
    const Rule& meta = rules_[index].rule;
    load(meta.left, Place{RandomKey().child("meta").child(meta.label).bits()});
    tape_.seek(0, request_.cancel);
    matcher_.begin(meta.left);
    matcher_.find(tape_.ahead(), 0);
    replace(index);
    while (cycle(metaproductions_)) {
    }

    Elements result;
    for (const Token token : tape_.release(request_.cancel)) {
        throwIfCancelled(request_.cancel);
        const std::uint32_t site = derivation_ ? derivation_->births[token.origin].site : token.origin;
        result.push_back({token.word, token.comma != 0, site, none, derivation_ ? token.origin : none});
    }
    return result;
}

void Rewriter::load(Elements elements, Place root) {
    addSalts(elements, structure_.vocabulary);
    for (const Element& element : elements)
        tape_.put(
            Token::make(element.word, element.comma, originOf(element, none), childOf(root, element.salt)));
    unseen_.assign(rules_.size(), {0, 0});
    nearMisses_.assign(rules_.size(), Changes::all);
}

bool Rewriter::cycle(const std::vector<std::uint32_t>& rules) {
    bool matched = false;
    for (const std::uint32_t index : rules) {
        const Changes changes =
            unseen_[index].empty() ? Changes() : pass(index, std::exchange(unseen_[index], {}));
        if (changes.empty())
            continue;
        matched = true;
        for (Changes& unseen : unseen_)
            unseen.add(changes);
        charge(rules_[index].rule, 0, 2 * rules_.size());
    }
    return matched;
}

Rewriter::Changes Rewriter::pass(std::uint32_t index, Changes unseen) {
    const WorkingRule& working = rules_[index];
    const Elements& left = working.rule.left;
    const auto isAbsent = [&](const Element& e) {
        return !e.is(WordKind::Gap) && tape_.population(e.word) == 0;
    };
    std::size_t& nearMiss = nearMisses_[index];
    if (std::ranges::any_of(left, isAbsent)) {
        // The changes go unsearched, so any match could begin in them once the missing name comes.
        const std::size_t reach = unseen.cleanPrefix - std::min(unseen.cleanPrefix, left.size() - 1);
        nearMiss = working.gaps.empty() || isAbsent(left.front()) ? Changes::all : std::min(nearMiss, reach);
        return {};
    }

    // A new match overlaps a change. One with a gap can also begin wherever an earlier search failed at a
    // gap.
    bool mayMissLater = false;
    const auto searchFrom = [&](std::size_t change) {
        const std::size_t position = std::min(change - std::min(change, left.size() - 1), nearMiss);
        mayMissLater |= std::exchange(nearMiss, Changes::all) != Changes::all;
        charge(working.rule, 0, std::max(position, tape_.cursor()) - std::min(position, tape_.cursor()));
        tape_.seek(position, request_.cancel);
        matcher_.begin(left);
    };
    searchFrom(unseen.cleanPrefix);

    Changes changes;
    std::size_t unscanned = Changes::all;
    for (;;) {
        const std::size_t floor = std::min(unseen.cleanSuffix, changes.cleanSuffix);
        const auto found = matcher_.find(tape_.ahead(), floor);
        if (const auto missed = matcher_.takeNearMiss())
            nearMiss = std::min(nearMiss, tape_.size() - *missed);
        if (!found) {
            // Old misses may lie in the end of the string, which was not searched.
            if (mayMissLater && floor > 0)
                nearMiss = std::min(nearMiss, tape_.size() - std::min(floor, tape_.size()));
            break;
        }
        const std::size_t position = tape_.size() - *found;
        tape_.seek(position, request_.cancel);
        replace(index);
        changes.add({position, tape_.ahead().size()});
        unscanned = std::min(unscanned, position);
        if (cycle_ > 0 && machine_.flag(Flag::Rescan) != 0)
            searchFrom(std::exchange(unscanned, Changes::all));
    }
    charge(working.rule, 0, matcher_.takeVisits());
    return changes;
}

/// Replaces the matcher's last match, which begins at the cursor.
void Rewriter::replace(std::uint32_t index) {
    const WorkingRule& working = rules_[index];
    const Rule& rule = working.rule;
    const std::size_t position = tape_.cursor();
    tape_.take(matcher_.offsetOf(rule.left.size()), matched_);
    charge(rule, 0, matcher_.takeVisits());

    const Token focus = matched_[matcher_.offsetOf(working.focus)];
    const Provenance& provenance = structure_.provenance;
    Node node{.place = focus.place,
              .seed = pins_.seedAt(focus.place, provenance.seedOf(focus)),
              .parent = provenance.nodeOf(focus),
              .rule = index,
              .step = static_cast<std::uint32_t>(structure_.steps)};
    if (rule.count) {
        node.kind = Node::Kind::Repeat;
        node.value = countOf(rule, node);
        charge(rule, 1, 0);
        const std::uint32_t repeat = record(node);
        for (std::uint32_t turn = 0; turn < node.value; ++turn) {
            const Place place = childOf(node.place, turn);
            choose(working,
                   {place, pins_.seedAt(place, node.seed), repeat, index, 0, node.step, Node::Kind::Turn});
        }
    } else {
        choose(working, node);
    }
    if (matched_.back().comma)
        tape_.putComma();

    if (watch_)
        watch_({structure_.steps, cycle_, index, &structure_.vocabulary, tape_.behind().first(position),
                matched_, tape_.behind().subspan(position), tape_.ahead()});
    ++structure_.steps;
}

std::uint32_t Rewriter::countOf(const Rule& rule, Node& repeat) {
    std::int64_t count = machine_.evaluate(*rule.count, keyAt(repeat.seed, repeat.place));
    repeat.isDrawn = rule.count->routine != none && machine_.drew();
    if (const HeldChoice* held = repeat.isDrawn ? pins_.heldAt(repeat.place) : nullptr)
        count = held->value;
    if (count < 0)
        throw Fault(rule.count->span, localize("A count cannot be negative, but this is %1.", count));
    if (static_cast<std::uint64_t>(count) > limits::tokens)
        throw Fault(rule.count->span,
                    localize("A count of %1 is past the limit of %2 tokens.", count, limits::tokens));
    return static_cast<std::uint32_t>(count);
}

void Rewriter::choose(const WorkingRule& working, Node node) {
    const Rule& rule = working.rule;
    charge(rule, 1, 0);
    const Place place = node.choicePlace();
    const RandomKey key = keyAt(node.seed, place);
    const Chooser::Choice choice = chooser_.choose(node.rule, rule, key, pins_.heldAt(place));
    node.value = choice.alternative;
    const Branch branch{place, node.seed, record(node)};
    if (choice.defiesLock)
        derivation_->unheld.push_back(branch.node);
    write(working,
          rule.selector == Selector::StringFunction ? stringFrom(working, key)
                                                    : rule.alternatives[node.value].elements,
          branch);
}

void Rewriter::write(const WorkingRule& working, const Elements& elements, Branch branch) {
    auto gap = working.gaps.begin();
    for (const Element& element : elements) {
        if (element.is(WordKind::Gap)) {
            for (std::size_t i = matcher_.offsetOf(*gap); i < matcher_.offsetOf(*gap + 1); ++i)
                put(working.rule, matched_[i]);
            ++gap;
        } else if (element.carried != none) {
            put(working.rule, matched_[matcher_.offsetOf(element.carried)]);
        } else {
            const Place place = childOf(branch.place, element.salt);
            Word word = element.word;
            if (element.amount != none)
                word = structure_.vocabulary.transposition(
                    std::get<std::int64_t>(machine_.call(element.amount, keyAt(branch.seed, place))));
            put(working.rule, Token::make(word, element.comma, originOf(element, branch.node), place));
        }
    }
}

void Rewriter::put(const Rule& rule, Token token) {
    if (tape_.size() >= limits::tokens)
        throw Fault(rule.span,
                    localize("The string grew past the limit of %1 tokens. Does the rule for '%2' ever "
                             "stop? MAXCYCLES can end it.",
                             limits::tokens, rule.label));
    ++visits_;
    tape_.put(token);
}

const Elements& Rewriter::stringFrom(const WorkingRule& working, RandomKey key) {
    const Rule& rule = working.rule;
    const Text text = std::get<Text>(machine_.call(rule.function.routine, key));
    constexpr std::uint64_t visitsToReadByte = 50;
    charge(rule, 0, visitsToReadByte * text->size());
    try {
        std::vector<Span> unused;
        functionResult_ = readElements(*text, structure_.vocabulary, unused);
        const auto gaps = std::ranges::count(functionResult_, wordOf(WordKind::Gap), &Element::word);
        if (gaps != 0 && gaps != std::ssize(working.gaps))
            throw Fault(
                localize("An alternative has as many gaps as the left side, or none; this has %1, and the "
                         "left side %2.",
                         gaps, working.gaps.size()));
    } catch (Fault& fault) {
        constexpr std::size_t longestQuote = 200;
        fault.problem().span = rule.function.span;
        if (text->size() <= longestQuote)
            fault.problem().details = {localize("The function gave: %1", *text)};
        throw;
    }
    for (Element& element : functionResult_)
        element.site = rule.functionSite;
    addSalts(functionResult_, structure_.vocabulary);
    return functionResult_;
}

std::uint32_t Rewriter::record(const Node& node) {
    if (!derivation_)
        return none;
    if (derivation_->nodes.size() >= limits::recordedChoices ||
        derivation_->births.size() >= limits::recordedTokens)
        throw TooLargeToRecord(
            rules_[node.rule].rule.span,
            localize("A derivation with locks or rolls is limited to %1 choices and %2 tokens.",
                     limits::recordedChoices, limits::recordedTokens));
    // As with long strings: address space is free, and copying hundreds of megabytes cannot be cancelled.
    constexpr std::size_t manyChoices = 1 << 18;
    if (derivation_->nodes.size() == manyChoices) {
        derivation_->nodes.reserve(limits::recordedChoices);
        derivation_->births.reserve(limits::recordedTokens);
    }
    derivation_->nodes.push_back(node);
    return static_cast<std::uint32_t>(derivation_->nodes.size() - 1);
}

std::uint32_t Rewriter::originOf(const Element& element, std::uint32_t node) {
    if (!derivation_)
        return element.site;
    derivation_->births.push_back({element.site, node, element.via});
    return static_cast<std::uint32_t>(derivation_->births.size() - 1);
}

void Rewriter::charge(const Rule& rule, std::uint64_t choices, std::uint64_t visits) {
    throwIfCancelled(request_.cancel);
    choices_ += choices;
    visits_ += visits;
    longest_ = std::max(longest_, tape_.size());
    const std::uint64_t mostChoices =
        std::min(limits::choices + limits::choicesPerToken * longest_, limits::mostChoices);
    const std::uint64_t mostVisits = limits::visits + limits::visitsPerToken * longest_;
    if (choices_ > mostChoices)
        throw Fault(rule.span,
                    localize("Rewriting ran past its limit of %1 steps. Does the rule for '%2' ever stop? "
                             "MAXCYCLES can end it.",
                             mostChoices, rule.label));
    if (visits_ > mostVisits)
        throw Fault(rule.span,
                    localize("Rewriting ran past its limit of %1 tokens searched. Does the rule for '%2' "
                             "ever stop? MAXCYCLES can end it.",
                             mostVisits, rule.label));
}

} // namespace talea::grammar
