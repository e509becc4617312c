#include "core/score/tones/trace.h"

#include "core/warp/signals.h"

#include <algorithm>
#include <atomic>

namespace talea::score {
namespace {

using patch::Op;
using patch::Term;

TraceId newTraceId() {
    static std::atomic<std::uint64_t> last;
    return TraceId{++last};
}

} // namespace

Trace::Trace(const Environment& environment)
    : id_(newTraceId()), start_(environment.start()), tempo_(environment.tempo()) {}

Trace::Trace(std::span<const Number> arguments, RandomKey noteKey)
    : id_(newTraceId()), arguments_(arguments.begin(), arguments.end()), noteKey_(noteKey) {}

Stream Trace::wire(patch::TermIndex left, patch::TermIndex right) const {
    const bool isSlow = left == right && graph[left].node.rate != patch::Rate::Audio;
    return {left, right, id_, isSlow ? std::optional(graph[left].value) : std::nullopt};
}

Stream Trace::literal(Number value, Span span) {
    const patch::TermIndex term = graph.add({.kind = Term::Kind::Literal, .value = value, .span = span});
    return wire(term, term);
}

Stream Trace::argument(std::size_t index, Symbol label) {
    const patch::TermIndex term = graph.add({.kind = Term::Kind::Argument,
                                             .node = {.slot = static_cast<std::uint32_t>(index)},
                                             .value = arguments_.at(index),
                                             .label = label.name(),
                                             .instance = 1});
    return wire(term, term);
}

Stream Trace::bent(std::size_t index, Symbol label) {
    const Stream plain = argument(index, label);
    const std::optional<patch::TermIndex> bend = followers[static_cast<std::size_t>(Follower::Bend)];
    if (!bend || index > static_cast<std::size_t>(NoteArgument::Pitch))
        return plain;
    const Site site{"bend", {}, 1};
    const Stream semitones = wire(*bend, *bend);
    if (index == static_cast<std::size_t>(NoteArgument::Pitch))
        return eachChannel({Op::Add}, {plain, semitones}, site);
    const Stream ratio =
        eachChannel({Op::StepToHz}, {eachChannel({Op::Add}, {semitones, literal(69)}, site)}, site);
    return eachChannel({Op::Multiply}, {eachChannel({Op::Divide}, {plain, literal(440)}, site), ratio}, site);
}

Stream Trace::follow(Follower what, Number start) {
    const patch::TermIndex control = unit({Op::Control}, {literal(start).left}, {"expression"});
    followers.at(static_cast<std::size_t>(what)) = control;
    return wire(control, control);
}

bool Trace::followsExpression() const {
    return std::ranges::any_of(followers, [](const auto& control) { return control.has_value(); });
}

Stream Trace::random(RandomKey key) {
    const patch::TermIndex term = graph.add({.kind = Term::Kind::Random,
                                             .value = Number::inexact(noteKey_.child(key.bits()).fraction()),
                                             .key = key,
                                             .label = "random",
                                             .instance = 1});
    return wire(term, term);
}

int Trace::signOf(const Stream& stream) {
    return static_cast<int>(
        graph.pin(graph.add({.kind = Term::Kind::Sign, .node = {.inputs = {stream.left}}})).toDouble());
}

patch::TermIndex Trace::unit(patch::Node node, std::vector<patch::TermIndex> inputs, const Site& site) {
    node.inputs = std::move(inputs);
    return graph.add({.node = std::move(node),
                      .label = site.label,
                      .inputNames = site.inputNames,
                      .span = site.span,
                      .instance = site.frame});
}

Stream Trace::eachChannel(const patch::Node& node, const std::vector<Stream>& inputs, const Site& site) {
    std::vector<patch::TermIndex> lefts;
    std::vector<patch::TermIndex> rights;
    for (const Stream& input : inputs) {
        lefts.push_back(input.left);
        rights.push_back(input.right);
    }
    const bool isMono = lefts == rights;
    const patch::TermIndex left = unit(node, std::move(lefts), site);
    return wire(left, isMono ? left : unit(node, std::move(rights), site));
}

Stream Trace::stereo(const patch::Node& node, const std::vector<patch::TermIndex>& inputs, const Site& site) {
    const patch::TermIndex left = unit(node, inputs, site);
    return wire(left, unit({Op::Right}, {left}, site));
}

Stream Trace::signal(const SignalPtr& signal, const Site& site) {
    if (patchDepth == 0 && isBounded(signal->extent()))
        signalsStop = std::max(signalsStop.value_or(start_), TimePosition{signal->extent().stop});
    // A few straight lines run in the lanes of a bank. Any other signal is read tone by tone.
    constexpr std::size_t mostLinePoints = 32;
    const bool isFixedInTime = isForNotes() && patchDepth == 0;
    if (signal->isPolyline() && !isFixedInTime) {
        if (const std::vector<Breakpoint> points = breakpoints(*signal);
            points.size() <= mostLinePoints && points.front().time >= origin()) {
            std::vector<Stream> inputs;
            for (const Breakpoint& point : points) {
                inputs.push_back(literal(Number::inexact(point.time - origin())));
                inputs.push_back(literal(Number::inexact(point.value)));
            }
            return eachChannel({Op::Line}, inputs, site);
        }
    }
    using Clock = patch::Contour::Clock;
    return eachChannel(
        {.op = Op::Signal, .slot = graph.addContour({signal, patchDepth > 0 ? Clock::Note : Clock::Piece})},
        {}, site);
}

Stream Trace::control(Symbol attribute, const Stream& start, const Site& site) {
    // What varies already is driven from outside.
    if (graph[start.left].node.rate != patch::Rate::Constant)
        return start;
    const Stream made = eachChannel({Op::Control}, {start}, {attribute.name(), site.span, site.frame});
    frames[site.frame].routes.push_back(
        {.attribute = attribute, .span = site.span, .control = made.left, .start = start});
    return made;
}

Stream Trace::tempo(const Site& site) {
    if (!tempoControl) {
        const Stream start = isForNotes() ? argument(static_cast<std::size_t>(NoteArgument::Tempo))
                                          : literal(tempo_.at(start_));
        tempoControl = unit({Op::Control}, {start.left}, site);
    }
    return wire(*tempoControl, *tempoControl);
}

Value Trace::share(const void* key, std::shared_ptr<const void> owner, Identity identity,
                   const std::function<Value()>& evaluate) {
    if (const auto known = shared_.find(key); known != shared_.end())
        return known->second.stream;
    Reach reach{.firstRoute = frames[0].routes.size(), .firstFrame = frames.size()};
    Value value = evaluate();
    if (const auto* stream = value.as<Stream>())
        shared_.emplace(key, Shared{std::move(owner), *stream});
    reach.endRoute = frames[0].routes.size();
    reach.endFrame = frames.size();
    if (patchDepth == 0 && !isForNotes())
        named.emplace_back(identity, reach);
    return value;
}

void Trace::finish(const Stream& output) {
    this->output = output;
    graph.finish(output.left, output.right);
    shared_.clear();
}

bool Trace::takesUpdates() const {
    return tempoControl || followsExpression() || std::ranges::any_of(frames, [](const Frame& frame) {
               return !frame.routes.empty() || (frame.patch && !frame.patch->handlers.empty());
           });
}

} // namespace talea::score
