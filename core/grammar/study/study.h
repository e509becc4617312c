#pragma once

#include "core/grammar/map/mapper.h"

namespace talea::grammar {

/// From the first beat to the last of the notes that something had a hand in.
struct Extent {
    float from = std::numeric_limits<float>::infinity();
    float to = 0;

    bool empty() const { return from > to; }
    void add(Extent other) {
        from = std::min(from, other.from);
        to = std::max(to, other.to);
    }
};

/// One generation with all three stages kept, and linked so that each note can be traced to its causes. It is
/// immutable, and safe to share between threads.
///
/// A node is an index into the derivation's nodes, a position one into the rewritten string, and a morpheme
/// one into the transformed string.
class Study {
public:
    /// If `previous` studied the same grammar, start string and take, its rewritten string is mapped again
    /// with no new generation. Throws Cancelled, or a Fault if rewriting fails.
    Study(Request request, const Study* previous);

    /// With neither a cancel token nor a finder of playables.
    const Request& request() const { return request_; }
    const Structure& structure() const { return *structure_; }
    /// Null if it is too large to record. Then there are no nodes.
    const Derivation* derivation() const;
    std::span<const Node> nodes() const;
    const Rule& ruleOf(std::uint32_t node) const { return request_.grammar->rules[nodes()[node].rule]; }

    /// What stopped the second or the third stage. From that stage on, the results are empty.
    const std::optional<Problem>& fault() const { return fault_; }
    /// Holds the words of every stage.
    const Vocabulary& vocabulary() const { return vocabulary_; }
    const Tokens& morphemes() const { return morphemes_; }
    const Mapped& mapped() const { return mapped_; }

    /// In the order in which they were made. For `none`, the roots.
    std::span<const std::uint32_t> children(std::uint32_t node) const;
    Extent extent(std::uint32_t node) const { return extents_[node]; }
    std::optional<std::uint32_t> findNode(Place place) const;

    std::uint32_t positionOf(std::uint32_t morpheme) const { return positions_[morpheme]; }
    /// The position of the innermost marker or plain parenthesis around a position, or `none`.
    std::uint32_t enclosing(std::uint32_t position) const { return enclosing_[position]; }
    bool sounds(std::uint32_t morpheme) const { return sounds_[morpheme]; }

    /// Calls `visit(node)` for the choice that wrote a token, and for that of a metaproduction it copies.
    template <class Visit>
    void forEachMaker(Token token, Visit visit) const {
        if (const Derivation* recorded = derivation())
            for (std::uint32_t birth = token.origin; birth != none; birth = recorded->births[birth].via)
                if (const std::uint32_t node = recorded->births[birth].node; node != none)
                    visit(node);
    }

private:
    void transformAndMap();
    void findEnclosing();
    void findChildren();
    void findExtents();

    Request request_;
    std::shared_ptr<const Structure> structure_;
    std::optional<Problem> fault_;
    Vocabulary vocabulary_;
    Tokens morphemes_;
    Mapped mapped_;

    std::vector<std::uint32_t> positions_;
    std::vector<std::uint32_t> enclosing_;
    std::vector<bool> sounds_;
    /// The children of node n lie from `childStarts_[n + 1]` to the next entry; the roots come first.
    std::vector<std::uint32_t> childStarts_;
    std::vector<std::uint32_t> children_;
    std::vector<Extent> extents_;
};

using StudyPtr = std::shared_ptr<const Study>;

} // namespace talea::grammar
