#include "core/score/play/tones.h"

#include "core/score/play/brackets.h"
#include "core/score/play/scheduler.h"
#include "core/score/tones/wiring.h"
#include "core/warp/signals.h"

namespace talea::score {
namespace {

using patch::Op;

class Releasing final : public Continuation {
public:
    Releasing(NoteId note, RegionPtr region, ContinuationPtr next)
        : note_(note), region_(std::move(region)), next_(std::move(next)) {}

    void resume(Scheduler& scheduler, const End& end, const ContinuationPtr& /*self*/) override {
        scheduler.at(end.time(), region_,
                     [&scheduler, end, note = note_] { scheduler.ensemble().release(note, end); });
        scheduler.finish(next_, end);
    }

private:
    NoteId note_;
    RegionPtr region_;
    ContinuationPtr next_;
};

Stream atLoudness(Trace& trace, const Stream& sound, const Level& loud, Span span) {
    const Site site{"loud", span};
    if (!loud.signal)
        return loud.constant == 0
                   ? sound
                   : trace.eachChannel(
                         {Op::Multiply},
                         {sound, trace.literal(Number::inexact(decibelsToGain(loud.constant.toDouble())))},
                         site);
    const std::optional<TimePosition> stop = trace.signalsStop;
    const SignalPtr gain =
        combine([](double decibels, double /*unused*/) { return decibelsToGain(decibels); }, loud.contour(),
                constantSignal(0));
    const Stream scaled = trace.eachChannel({Op::Multiply}, {sound, trace.signal(gain, site)}, site);
    trace.signalsStop = stop;
    return scaled;
}

TracePtr traceTone(Evaluator& evaluator, const Expr& expr, const Context& context) {
    auto trace = std::make_shared<Trace>(context.environment);
    const Evaluator::Interlude tracing(evaluator, {trace.get()});
    const Stream sound = toStream(evaluator, {evaluator.value(expr, context), expr, context});
    // Notes that feed the tone have the loudness already.
    trace->finish(trace->feeds.empty()
                      ? atLoudness(*trace, sound, context.environment.style().loud, expr.span)
                      : sound);
    return trace;
}

std::optional<TimePosition> naturalEnd(const Trace& trace, TimePosition start) {
    std::optional<TimePosition> end = trace.signalsStop;
    for (const patch::Node& node : trace.graph.plan()->nodes)
        if (node.op == Op::Sample)
            end = std::max(
                end.value_or(start),
                start + Seconds{static_cast<double>(node.data->channels.front().size()) / node.data->rate});
    return end;
}

/// The outermost patch that the output comes from, or else the first that plays no score.
Symbol patchName(const Trace& trace) {
    std::size_t frame = trace.graph[trace.output.left].instance;
    while (trace.frames[frame].parent != 0)
        frame = trace.frames[frame].parent;
    if (frame == 0 && trace.feeds.empty() && trace.frames.size() > 1)
        frame = 1;
    return frame == 0 ? Symbol() : trace.frames[frame].patch->name;
}

/// Tells of the end of the named patch expressions in a tone.
ContinuationPtr announcing(const TracePtr& trace, const Context& context, const ContinuationPtr& next) {
    return whenOver(context.environment.style().region, [trace, next](Scheduler& scheduler, const End& end) {
        for (const auto& [identity, reach] : trace->named)
            scheduler.announceEnd(identity);
        scheduler.finish(next, end);
    });
}

void playFeeds(Scheduler& scheduler, const Trace& trace, std::span<const patch::BusId> buses,
               const std::optional<End>& end, const ContinuationPtr& next) {
    // A score that was only tried on the way, and that the output does not depend on, is not played.
    const auto isHeard = [&](const Trace::Feed& feed) {
        return trace.graph.nodeOf(feed.bus.left).has_value();
    };
    const ContinuationPtr join =
        afterAll(std::max<std::size_t>(std::ranges::count_if(trace.feeds, isHeard), 1), next);
    for (std::size_t i = trace.feeds.size(); i-- > 0;) {
        if (!isHeard(trace.feeds[i]))
            continue;
        Context context = trace.feeds[i].sound.context;
        routeInto(context.environment, buses[i]);
        if (end)
            context.environment.restyle().closeAt(*end);
        scheduler.play(*trace.feeds[i].sound.expr, std::move(context), join);
    }
}

} // namespace

void routeInto(Environment& environment, patch::BusId bus) {
    constexpr int deepestBus = 64;
    if (environment.style().busDepth == deepestBus)
        throw Fault(localize("Too many effects play into one another: the limit is %1.", deepestBus));
    Style& style = environment.restyle();
    style.bus = bus;
    ++style.busDepth;
}

ContinuationPtr releasing(NoteId note, RegionPtr region, ContinuationPtr next) {
    return std::make_shared<Releasing>(note, std::move(region), std::move(next));
}

void playTone(Scheduler& scheduler, const Expr& expr, const Context& context, std::optional<Number> beats,
              Span origin, const ContinuationPtr& next) {
    const TracePtr trace =
        blaming(expr.span, [&] { return traceTone(scheduler.evaluator(), expr, context); });
    playTraced(scheduler, trace, context, beats, origin, context.key.child(expr.place), next);
}

void playTraced(Scheduler& scheduler, const TracePtr& trace, const Context& context,
                std::optional<Number> beats, Span origin, RandomKey key, const ContinuationPtr& next) {
    const Environment& environment = context.environment;
    const TimePosition start = environment.start();
    const bool isFed = std::ranges::count(trace->graph.plan()->nodes, Op::Bus, &patch::Node::op) > 0;
    const std::optional<TimePosition> natural = naturalEnd(*trace, start);

    std::optional<End> end;
    std::optional<Seconds> length;
    if (beats) {
        end = environment.endAfter(*beats);
        length = environment.warp()
                     .moment(*beats * std::max(environment.style().sustain.at(start), Number()))
                     .time() -
                 start;
    } else if (!isFed) {
        end = natural ? environment.endAt(*natural) : environment.endAfter(1);
        length = end->time() - start;
    }
    std::vector<patch::BusId> buses(trace->feeds.size());
    std::ranges::generate(buses, [&] { return scheduler.ensemble().newBus(); });
    const WrittenNote written{.kind = NoteKind::Sound,
                              .beats = end && environment.written().scale > 0
                                           ? (end->beat.count - environment.written().offset) /
                                                 environment.written().scale
                                           : Number(),
                              .origin = {origin},
                              .key = key,
                              .name = patchName(*trace)};
    const std::optional<NoteId> note = scheduler.ensemble().sound(environment, trace, length, buses, written);

    const ContinuationPtr after = trace->named.empty() ? next : announcing(trace, context, next);
    if (isFed)
        playFeeds(scheduler, *trace, buses, end,
                  end    ? ignoreEnd()
                  : note ? releasing(*note, environment.style().region, after)
                         : after);
    if (end)
        scheduler.finish(after, *end);
}

} // namespace talea::score
