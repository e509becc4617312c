#include "core/grammar/study/study.h"

#include "core/grammar/map/transform.h"
#include "core/grammar/rewrite/rewrite.h"
#include "core/grammar/rewrite/tape.h"

#include <algorithm>
#include <numeric>

namespace talea::grammar {
namespace {

bool rewritesAlike(const Request& a, const Request& b) {
    return a.grammar == b.grammar && a.start == b.start && a.take == b.take &&
           (a.take.seed || a.seed == b.seed);
}

Structure rewriteRecorded(const Request& request) {
    try {
        return rewrite(request, Origins::Recorded);
    } catch (const TooLargeToRecord&) {
        return rewrite(request, Origins::AsNeeded);
    }
}

} // namespace

Study::Study(Request request, const Study* previous)
    : request_(std::move(request)),
      structure_(previous && rewritesAlike(previous->request_, request_)
                     ? previous->structure_
                     : std::make_shared<const Structure>(rewriteRecorded(request_))) {
    transformAndMap();
    for (const auto link : {&Study::findEnclosing, &Study::findChildren, &Study::findExtents}) {
        throwIfCancelled(request_.cancel);
        (this->*link)();
    }
    request_.cancel = {};
    request_.findPlayable = {};
}

const Derivation* Study::derivation() const {
    const std::optional<Derivation>& derivation = structure_->provenance.derivation;
    return derivation ? &*derivation : nullptr;
}

std::span<const Node> Study::nodes() const {
    return derivation() ? std::span(derivation()->nodes) : std::span<const Node>();
}

std::span<const std::uint32_t> Study::children(std::uint32_t node) const {
    // The slot of `none` wraps round to 0.
    const std::uint32_t slot = node + 1;
    return std::span(children_).subspan(childStarts_[slot], childStarts_[slot + 1] - childStarts_[slot]);
}

std::optional<std::uint32_t> Study::findNode(Place place) const {
    const auto found = std::ranges::find(nodes(), place, &Node::place);
    return found == nodes().end() ? std::nullopt
                                  : std::optional(static_cast<std::uint32_t>(found - nodes().begin()));
}

void Study::transformAndMap() {
    const Tokens& rewritten = structure_->tokens;
    Lexicon lexicon(structure_->vocabulary, request_);
    try {
        // A gap can be copied, so an origin does not tell where a token stood. Transformations carry a
        // token's place along unread, and it is lent to hold the position meanwhile.
        Tokens numbered;
        reserveString(numbered, rewritten.size());
        for (Token token : rewritten) {
            throwIfCancelled(request_.cancel);
            token.place = Place{numbered.size()};
            numbered.push_back(token);
        }
        morphemes_ = transform(std::move(numbered), structure_->provenance, lexicon, request_.cancel);
        positions_.reserve(morphemes_.size());
        for (Token& morpheme : morphemes_) {
            throwIfCancelled(request_.cancel);
            morpheme.place =
                rewritten[positions_.emplace_back(static_cast<std::uint32_t>(morpheme.place))].place;
        }
        mapped_ = mapMorphemes(morphemes_, structure_->provenance, lexicon, Notes::Kept, request_.cancel);
    } catch (const Fault& fault) {
        fault_ = fault.problem();
        mapped_.phrase = std::make_shared<const Phrase>();
    }
    vocabulary_ = lexicon.takeVocabulary();
}

void Study::findEnclosing() {
    const Tokens& tokens = structure_->tokens;
    enclosing_.reserve(tokens.size());
    std::uint32_t head = none;
    // The marker that takes the next token as an argument, if that is an opening parenthesis.
    std::uint32_t taker = none;
    for (std::uint32_t at = 0; at < tokens.size(); ++at) {
        const std::uint32_t marker = std::exchange(taker, none);
        throwIfCancelled(request_.cancel);
        enclosing_.push_back(head);
        if (tokens[at].is(WordKind::Open)) {
            head = marker == none ? at : marker;
        } else if (tokens[at].is(WordKind::Close) && head != none) {
            if (tokens[head].is(WordKind::Merge) && !tokens[at].comma)
                taker = head;
            head = enclosing_[head];
        } else if (isMarker(vocabulary_.kind(tokens[at].word))) {
            taker = at;
        }
    }
}

void Study::findChildren() {
    childStarts_.assign(nodes().size() + 2, 0);
    for (const Node& node : nodes())
        ++childStarts_[node.parent + 1];
    std::partial_sum(childStarts_.begin(), childStarts_.end(), childStarts_.begin());
    children_.resize(nodes().size());
    for (auto node = static_cast<std::uint32_t>(nodes().size()); node-- > 0;)
        children_[--childStarts_[nodes()[node].parent + 1]] = node;
}

void Study::findExtents() {
    const Tokens& tokens = structure_->tokens;
    sounds_.resize(morphemes_.size());
    std::vector<Extent> ofTokens(derivation() ? tokens.size() : 0);
    for (const PhraseItem& item : mapped_.phrase->items) {
        throwIfCancelled(request_.cancel);
        // A mapping's %INITIALIZE can play notes that belong to no morpheme.
        if (item.origin.index >= morphemes_.size())
            continue;
        sounds_[item.origin.index] = true;
        const auto from = static_cast<float>(item.beat.count.toDouble());
        if (derivation())
            ofTokens[positions_[item.origin.index]].add(
                {from, from + static_cast<float>(item.beats.count.toDouble())});
    }
    extents_.resize(nodes().size());
    for (std::size_t at = ofTokens.size(); at-- > 0;) {
        throwIfCancelled(request_.cancel);
        if (enclosing_[at] != none)
            ofTokens[enclosing_[at]].add(ofTokens[at]);
        forEachMaker(tokens[at], [&](std::uint32_t node) { extents_[node].add(ofTokens[at]); });
    }
    for (std::size_t node = nodes().size(); node-- > 0;)
        if (nodes()[node].parent != none)
            extents_[nodes()[node].parent].add(extents_[node]);
}

} // namespace talea::grammar
