#include "core/perform/nested_mix.h"

#include "core/perform/lane_signal.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/tones.h"
#include "core/score/tones/wiring.h"
#include "core/warp/signals.h"

namespace talea {
namespace {

using namespace score;
using patch::Op;
using TargetKind = mix::Target::Kind;

class DeskTracer {
public:
    DeskTracer(Evaluator& evaluator, const ResolvedArrangement& arrangement, const Context& context)
        : evaluator_(evaluator),
          trace_(*evaluator.trace()),
          arrangement_(arrangement),
          desk_(arrangement.desk()),
          context_(context),
          site_{"mix", arrangement.module()->root->span},
          sounds_(desk_.strips().size()) {}

    /// Nothing if no track reaches the master.
    std::optional<Stream> run() {
        for (const std::size_t index : desk_.order()) {
            if (const Expr* track = arrangement_.strips()[index].sound)
                sounds_[index] = toStream(evaluator_, {evaluator_.value(*track, context_), *track, context_});
            if (!sounds_[index])
                continue;
            passInserts(index);
            const Stream faded = fade(index);
            if (index == desk_.master())
                return trace_.stereo({Op::Limiter}, {faded.left, faded.right}, site_);
            for (const mix::Desk::Route& route : desk_.routes(index)) {
                if (route.gain == 0)
                    continue;
                Stream sent = times(route.isPreFader ? *sounds_[index] : faded, number(route.gain));
                if (const Lane* lane = laneOf(desk_.strips()[index], route))
                    sent = times(sent, trace_.signal(signal(*lane), site_));
                sounds_[route.to] = sounds_[route.to]
                                        ? trace_.eachChannel({Op::Add}, {*sounds_[route.to], sent}, site_)
                                        : sent;
            }
        }
        return std::nullopt;
    }

    std::vector<Automation> automations;

private:
    Stream number(double value) { return trace_.literal(Number::inexact(value)); }
    Stream times(const Stream& a, const Stream& b) {
        return trace_.eachChannel({Op::Multiply}, {a, b}, site_);
    }
    SignalPtr signal(const Lane& lane) const { return signalOf(lane, context_.environment.warp()); }

    void passInserts(std::size_t index) {
        const mix::Strip& strip = desk_.strips()[index];
        Stream& sound = *sounds_[index];
        for (const ResolvedArrangement::Insert& resolved : arrangement_.strips()[index].inserts) {
            const mix::Insert& insert = *resolved.insert;
            const std::optional<std::size_t> key = desk_.find(insert.key);
            const Stream side = key ? sounds_[*key].value_or(number(0)) : sound;
            std::optional<Stream> past;
            if (const Lane* bypass = strip.activeLane({.kind = TargetKind::Bypass, .insert = insert.id})) {
                past = times(sound, trace_.signal(signal(*bypass), site_));
                sound = trace_.eachChannel({Op::Subtract}, {sound, *past}, site_);
            }
            Reach reach{.endRoute = 0, .firstFrame = trace_.frames.size()};
            sound = traceInsert(evaluator_, resolved, sound, side, context_);
            reach.endFrame = trace_.frames.size();
            sound = past ? trace_.eachChannel({Op::Add}, {sound, *past}, site_) : sound;
            for (const auto& [attribute, value] : insert.settings)
                automations.push_back({attribute, constantSignal(value), reach});
            for (const Lane& lane : strip.lanes)
                if (drivesAttribute(lane, insert.id))
                    automations.push_back({lane.target.attribute, signal(lane), reach});
        }
    }

    Stream fade(std::size_t index) {
        const mix::Strip& strip = desk_.strips()[index];
        Stream sound = times(*sounds_[index], number(desk_.faderOf(index)));
        if (const Lane* level = strip.activeLane({TargetKind::Level}))
            sound = times(sound, trace_.signal(signal(*level), site_));
        const Lane* pan = strip.activeLane({TargetKind::Pan});
        return trace_.stereo(
            {Op::Pan},
            {sound.left, sound.right, (pan ? trace_.signal(signal(*pan), site_) : number(strip.pan)).left},
            site_);
    }

    Evaluator& evaluator_;
    Trace& trace_;
    const ResolvedArrangement& arrangement_;
    const mix::Desk& desk_;
    const Context& context_;
    Site site_;
    /// What goes into each strip, and once it has been traced, what reaches its fader.
    std::vector<std::optional<Stream>> sounds_;
};

} // namespace

void playNested(Scheduler& scheduler, const ResolvedArrangement& arrangement, const Context& context,
                const ContinuationPtr& next) {
    for (const Problem& problem : arrangement.problems())
        if (problem.severity == Severity::Error)
            scheduler.report(problem);
    const auto trace = std::make_shared<Trace>(context.environment);
    Context mixed = context;
    {
        const Evaluator::Interlude tracing(scheduler.evaluator(), {trace.get()});
        DeskTracer tracer(scheduler.evaluator(), arrangement, context);
        const std::optional<Stream> output = tracer.run();
        if (!output)
            return scheduler.finish(next, context.environment.endAfter(0));
        trace->finish(*output);
        std::ranges::move(tracer.automations, std::back_inserter(mixed.environment.restyle().automations));
    }
    playTraced(scheduler, trace, mixed, std::nullopt, arrangement.module()->root->span, context.key, next);
}

} // namespace talea
