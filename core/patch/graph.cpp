#include "core/patch/graph.h"

#include "core/source/problem.h"
#include "core/time/pitch.h"
#include "core/warp/signals.h"

#include <algorithm>

namespace talea::patch {
namespace {

constexpr std::size_t mostTerms = 20'000;

Number power(Number base, Number exponent) {
    constexpr int largestExact = 64;
    if (!base.isExact() || !exponent.isWhole() || std::abs(exponent.toDouble()) > largestExact)
        return Number::inexact(std::pow(base.toDouble(), exponent.toDouble()));
    Number result = 1;
    for (int i = static_cast<int>(std::abs(exponent.toDouble())); i > 0; --i)
        result = result * base;
    return exponent < 0 ? 1 / result : result;
}

Number unchecked(Op op, Number a, Number b) {
    switch (op) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Modulo: return modulo(a, b);
    case Op::Power: return power(a, b);
    case Op::Min: return std::min(a, b);
    case Op::Max: return std::max(a, b);
    case Op::Negate: return -a;
    case Op::Abs: return a < 0 ? -a : a;
    case Op::Floor: return a.floor();
    case Op::Round: return a < 0 ? -(Number::ratio(1, 2) - a).floor() : (a + Number::ratio(1, 2)).floor();
    default: return Number::inexact(realFunction(op)(a.toDouble(), b.toDouble()));
    }
}

/// The value of a Sign, a Control or a term of arithmetic.
template <class ValueOf>
Number derive(const Term& term, ValueOf valueOf) {
    const Number first = valueOf(term.node.inputs.front());
    if (term.kind == Term::Kind::Sign)
        return first < 0 ? -1 : first > 0 ? 1 : 0;
    if (term.node.op == Op::Control)
        return first;
    return compute(term.node.op, first, valueOf(term.node.inputs.back()), term.span);
}

} // namespace

RealFunction realFunction(Op op) {
    switch (op) {
    case Op::Add: return [](double a, double b) { return a + b; };
    case Op::Subtract: return [](double a, double b) { return a - b; };
    case Op::Multiply: return [](double a, double b) { return a * b; };
    case Op::Divide: return [](double a, double b) { return a / b; };
    case Op::Modulo: return [](double a, double b) { return a - b * std::floor(a / b); };
    case Op::Power: return [](double a, double b) { return std::pow(a, b); };
    case Op::Min: return [](double a, double b) { return std::min(a, b); };
    case Op::Max: return [](double a, double b) { return std::max(a, b); };
    case Op::Negate: return [](double a, double) { return -a; };
    case Op::Abs: return [](double a, double) { return std::abs(a); };
    case Op::Floor: return [](double a, double) { return std::floor(a); };
    case Op::Round: return [](double a, double) { return std::round(a); };
    case Op::Sine: return [](double a, double) { return std::sin(a); };
    case Op::StepToHz: return [](double a, double) { return stepToHz(a); };
    case Op::HzToStep: return [](double a, double) { return hzToStep(a); };
    default: return nullptr;
    }
}

Number compute(Op op, Number a, Number b, Span span) {
    if ((op == Op::Divide || op == Op::Modulo) && b == 0)
        throw Fault(span, localize("This divides by zero."));
    const Number result = unchecked(op, a, b);
    if (!result.isExact() && !std::isfinite(result.toDouble()))
        throw Fault(span, localize("The result of this is not a finite number."));
    return result;
}

TermIndex Graph::add(Term term) {
    if (terms_.size() == mostTerms)
        throw Fault(term.span,
                    localize("This patch is too large: the limit is %1 units and values.", mostTerms));
    Node& node = term.node;
    if (term.kind == Term::Kind::Unit) {
        node.rate = node.op == Op::Control  ? Rate::Block
                    : realFunction(node.op) ? Rate::Constant
                                            : Rate::Audio;
        for (const TermIndex input : node.inputs)
            node.rate = std::max(node.rate, terms_[input].node.rate);
    }
    if (node.rate != Rate::Audio && !node.inputs.empty())
        term.value = derive(term, [&](TermIndex input) { return terms_[input].value; });
    terms_.push_back(std::move(term));
    return static_cast<TermIndex>(terms_.size() - 1);
}

std::uint32_t Graph::addContour(Contour contour) {
    contours_.push_back(std::move(contour));
    return static_cast<std::uint32_t>(contours_.size() - 1);
}

Number Graph::pin(TermIndex index) {
    terms_[index].pinned = true;
    return terms_[index].value;
}

void Graph::finish(TermIndex left, TermIndex right) {
    std::vector<bool> needed(terms_.size());
    needed[left] = needed[right] = true;
    for (std::size_t i = terms_.size(); i-- > 0;)
        if (needed[i] && terms_[i].node.op != Op::Control)
            for (const TermIndex input : terms_[i].node.inputs)
                needed[input] = true;

    Plan plan;
    nodes_.resize(terms_.size());
    const auto append = [&](Node node) {
        plan.nodes.push_back(std::move(node));
        return static_cast<NodeIndex>(plan.nodes.size() - 1);
    };
    const auto slotNode = [&](Op op, TermIndex term) {
        slotTerms_.push_back(term);
        return append(
            {op, terms_[term].node.rate, Wave::Sine, static_cast<std::uint32_t>(slotTerms_.size() - 1)});
    };
    // Every use of a constant gets a slot of its own. The plan is then the same whether a number was
    // written out, shared, or computed from the note.
    const auto use = [&](TermIndex term) {
        return nodes_[term] ? *nodes_[term] : slotNode(Op::Constant, term);
    };

    for (TermIndex i = 0; i < terms_.size(); ++i) {
        const Term& term = terms_[i];
        literals_.push_back(term.value);
        if (term.kind != Term::Kind::Literal && term.node.rate != Rate::Audio)
            variables_.push_back(i);
        if (!needed[i] || term.node.rate == Rate::Constant)
            continue;
        if (term.node.op == Op::Control) {
            nodes_[i] = slotNode(Op::Control, i);
            continue;
        }
        Node node = term.node;
        for (NodeIndex& input : node.inputs)
            input = use(input);
        nodes_[i] = append(std::move(node));
    }
    plan.left = use(left);
    plan.right = left == right ? plan.left : use(right);
    plan_ = std::make_shared<const Plan>(std::move(plan));
}

bool Graph::recompute(std::span<const Number> arguments, RandomKey key, std::vector<Number>& values) const {
    values = literals_;
    for (const TermIndex index : variables_) {
        const Term& term = terms_[index];
        if (term.kind == Term::Kind::Argument)
            values[index] = arguments[term.node.slot];
        else if (term.kind == Term::Kind::Random)
            values[index] = Number::inexact(key.child(term.key.bits()).fraction());
        else
            values[index] = derive(term, [&](TermIndex input) { return values[input]; });
        // Tested at once, since the terms after a failed test may make no sense for this note.
        if (term.pinned && values[index] != term.value)
            return false;
    }
    return true;
}

void Graph::fill(std::span<const Number> values, double startSeconds, Tone& tone) const {
    tone.plan = plan_;
    tone.values.clear();
    for (const TermIndex term : slotTerms_)
        tone.values.push_back(values[term].toDouble());
    tone.contours.clear();
    for (const Contour& contour : contours_)
        tone.contours.push_back(contour.clock == Contour::Clock::Note ? delayed(contour.signal, startSeconds)
                                                                      : contour.signal);
}

} // namespace talea::patch
