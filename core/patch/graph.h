#pragma once

#include "core/patch/tone.h"
#include "core/random/random_key.h"
#include "core/source/span.h"
#include "core/time/number.h"

#include <optional>

namespace talea::patch {

using TermIndex = std::uint32_t;

/// One value in a patch under construction.
struct Term {
    enum class Kind : std::uint8_t {
        Literal,
        Argument, ///< The note's argument number `node.slot`.
        Random,   ///< From 0 to 1, drawn for each note.
        Sign,     ///< Of its input: -1, 0 or 1.
        Unit,     ///< `node`, whose inputs are terms.
    };

    Kind kind = Kind::Unit;
    Node node;
    /// For the note being traced, at its start. Audio-rate terms have none.
    Number value;
    /// The patch's structure rests on this value, so a note that gives another needs another graph.
    bool pinned = false;
    RandomKey key;

    // For the inspector and for errors.
    std::string_view label;
    std::vector<std::string_view> inputNames;
    Span span;
    std::size_t instance = 0;
};

/// A signal that a tone reads.
struct Contour {
    enum class Clock : bool { Piece, Note };

    SignalPtr signal;
    Clock clock = Clock::Piece;
};

/// Arithmetic as the score language and the start of a note do it: exact where it can be. Throws a Fault
/// for a result that is no finite number.
Number compute(Op op, Number a, Number b, Span span);

/// The same in floats, for signals. Null for an op that is not arithmetic.
using RealFunction = double (*)(double, double);
RealFunction realFunction(Op op);

/// A patch traced once, with its note's numbers left open. Each later note only recomputes those numbers:
/// it builds no graph.
class Graph {
public:
    /// Infers the rate and the value. Throws a Fault past the limit of size.
    TermIndex add(Term term);
    std::uint32_t addContour(Contour contour);

    /// The value of a term below audio rate, on which the structure now rests.
    Number pin(TermIndex index);

    const Term& operator[](TermIndex index) const { return terms_[index]; }
    std::size_t size() const { return terms_.size(); }

    /// Makes the plan of all that the outputs depend on. Nothing is added after this.
    void finish(TermIndex left, TermIndex right);
    const PlanPtr& plan() const { return plan_; }
    /// None for a term that is constant, or that the outputs do not depend on.
    std::optional<NodeIndex> nodeOf(TermIndex index) const { return nodes_[index]; }

    /// Computes every term below audio rate for another note. False if the structure does not fit it.
    bool recompute(std::span<const Number> arguments, RandomKey key, std::vector<Number>& values) const;

    /// Sets a tone's plan, values and contours from recomputed terms.
    void fill(std::span<const Number> values, double startSeconds, Tone& tone) const;

private:
    std::vector<Term> terms_;
    std::vector<Contour> contours_;

    PlanPtr plan_;
    std::vector<std::optional<NodeIndex>> nodes_;
    std::vector<TermIndex> slotTerms_;
    /// The terms that `recompute` must visit; the others keep `literals_`.
    std::vector<TermIndex> variables_;
    std::vector<Number> literals_;
};

} // namespace talea::patch
