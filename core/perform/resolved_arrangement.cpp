#include "core/perform/resolved_arrangement.h"

#include "core/perform/clip_tree.h"
#include "core/perform/lane_signal.h"
#include "core/score/play/brackets.h"
#include "core/score/play/scheduler.h"
#include "core/score/tones/inspect.h"
#include "core/score/tones/instrument.h"
#include "core/score/tones/wiring.h"
#include "core/warp/curve_map.h"
#include "core/warp/signals.h"

#include <ranges>
#include <set>

namespace talea {
namespace {

using namespace score;

// These names cannot be written, so they hide none.
const char* const soundName = " sound";
const char* const sideName = " key";

using TargetKind = mix::Target::Kind;

} // namespace

class ResolvedArrangement::Resolver {
public:
    Resolver(ResolvedArrangement& made, const Asset& asset, const Materials& materials,
             const CancelToken& cancel)
        : made_(made),
          desk_(made.desk_),
          arrangement_(*asset.as<ArrangementAsset>()),
          tracks_(arrangement_.tracks),
          materials_(materials),
          cancel_(cancel),
          warp_(materials.warp()),
          whole_{asset.id} {}

    void run() {
        checkRouting();
        TreeBuilder::Parts routed;
        for (std::size_t index = 0; index < tracks_.size(); ++index) {
            resolveSettings(index);
            made_.strips_[index].sound = desk_.isNeeded(index) ? buildTrack(index) : nullptr;
            if (made_.strips_[index].sound)
                routed.push_back(intoStrip(index));
        }
        build_.blame(whole_);
        module_->root = TreeBuilder::finish(build_.together(std::move(routed)));
        resolveInserts();
        buildGraph();
        made_.module_ = module_;
    }

private:
    void complain(const Fault& fault, Span span, Severity severity = Severity::Error) {
        Problem problem = fault.problem();
        problem.span = problem.span.isUsers() ? problem.span : span;
        problem.severity = severity;
        if (std::ranges::count(made_.problems_, problem) == 0)
            made_.problems_.push_back(std::move(problem));
    }

    void checkRouting() {
        for (const std::vector<std::size_t>& circle : desk_.circles())
            complain(Fault(arrangement_.describeCircle(circle)), spanOf(desk_.strips()[circle.front()].id));
        std::vector<std::string_view> names;
        for (const mix::Strip& strip : desk_.strips())
            names.push_back(strip.name);
        for (const mix::Strip& strip : desk_.strips()) {
            const auto check = [&](mix::StripId other, bool isKey) {
                const auto missing = arrangement_.missing.find(other);
                if (missing == arrangement_.missing.end())
                    return;
                const std::string& name = missing->second;
                complain(Fault((isKey ? localize("There is no track or bus named '%1' to be the key.", name)
                                      : localize("There is no bus named '%1'.", name)) +
                               suggestName(name, names)),
                         spanOf(strip.id));
            };
            check(strip.output, false);
            for (const mix::Send& send : strip.sends)
                check(send.bus, false);
            for (const mix::Insert& insert : strip.inserts)
                check(insert.key, true);
        }
    }

    /// `patch` is null for a unit or a function, which has no attributes.
    void checkSettings(const Definition* patch, std::string_view title,
                       const std::vector<PatchSetting>& settings, mix::StripId strip) {
        std::vector<std::string_view> known;
        for (std::size_t i = 0; patch && i < patch->attributes.size(); ++i)
            known.push_back(patch->attributes[i].name().substr(1));
        for (const PatchSetting& setting : settings)
            if (const std::string_view name = setting.name.name().substr(1);
                std::ranges::count(known, name) == 0)
                complain(
                    Fault(localize("%1 has no setting named '%2'.", title, name) + suggestName(name, known)),
                    spanOf(strip));
    }

    void resolveSettings(std::size_t index) {
        const ArrangedTrack& track = tracks_[index];
        try {
            Budget budget(cancel_);
            Evaluator evaluator(materials_, budget);
            const InstrumentPtr instrument = track.instrument.empty()
                                                 ? defaultInstrument(*materials_.names)
                                                 : instrumentNamed(evaluator, Symbol(track.instrument), {});
            made_.strips_[index].settings = {instrument->patch, track.settings};
            checkSettings(instrument->patch, instrument->name.name(), track.settings, track.id);
        } catch (const Fault& fault) {
            // Else it is told where a note needs the instrument, which a grammar may yet supply.
            if (!track.settings.empty())
                complain(fault, spanOf(track.id));
        }
    }

    const Expr* buildTrack(std::size_t index) {
        const ArrangedTrack& track = tracks_[index];
        TreeBuilder::Parts clips;
        for (std::size_t number = 0; number < track.clips.size(); ++number) {
            const ArrangedClip& clip = track.clips[number];
            build_.blame(spanOf(track.id, number));
            try {
                if (!clip.muted && materials_.project.find(clip.source))
                    clips.push_back(build_.binary(TokenKind::At,
                                                  buildClip(build_, materials_, clip, ClipExtent::Trimmed),
                                                  build_.number(clip.start.count)));
            } catch (const Fault& fault) {
                complain(fault, spanOf(track.id, number));
            }
        }
        if (clips.empty())
            return nullptr;
        build_.blame(spanOf(track.id));
        const Expr* sound = underWarp(build_, materials_, track.warp, build_.together(std::move(clips)));
        if (!track.instrument.empty())
            sound = build_.call("with", {build_.text(track.instrument), sound});
        if (track.musician)
            sound = build_.call("player", {build_.text(std::string(track.musician->name)), sound});
        sound = build_.call("voice", {build_.number(track.voice), sound});
        sound = build_.call("part", {build_.number(index + 1), build_.text(track.name), sound});

        const auto play = [&track, settings = &made_.strips_[index].settings,
                           isHeard = desk_.isHeard(index)](Scheduler& scheduler, const Expr& self,
                                                           Context context, const ContinuationPtr& next) {
            Environment& environment = context.environment;
            Style& style = environment.restyle();
            style.settings = settings;
            for (const Lane& lane : std::views::reverse(track.lanes)) {
                if (!drivesAttribute(lane, mix::InsertId::None))
                    continue;
                std::erase_if(style.automations, [&](const Automation& outer) {
                    return outer.attribute == lane.target.attribute;
                });
                style.automations.push_back({lane.target.attribute, signalOf(lane, environment.warp())});
            }
            // A track that only keys another has a sound, but no notes and no length.
            if (!isHeard)
                scheduler.finish(next, environment.endAfter(0));
            if (isHeard || (scheduler.ensemble().makesTones() &&
                            !scheduler.evaluator().materials().project.midiChannels.contains(track.voice)))
                scheduler.play(self.part(0), std::move(context), isHeard ? next : ignoreEnd());
        };
        return build_.behavior(play, {sound});
    }

    const Expr* intoStrip(std::size_t index) {
        const auto play = [bus = mix::inputOf(tracks_[index].id)](Scheduler& scheduler, const Expr& self,
                                                                  Context context,
                                                                  const ContinuationPtr& next) {
            Style& style = context.environment.restyle();
            style.bus = style.strip = bus;
            scheduler.play(self.part(0), std::move(context), next);
        };
        return build_.behavior(play, {made_.strips_[index].sound});
    }

    /// An insert's random choices are keyed by its place in an expression that nests the whole mix, as
    /// master(inserts([track(pan(level(lanes(inserts(…))))) ; …])). The places must never change.
    void resolveInserts() {
        const RandomKey allTracks = resolveChain(desk_.master(), RandomKey().child(0).child(1));
        for (std::size_t index = 0, played = 0; index < desk_.master(); ++index) {
            const mix::Strip& strip = desk_.strips()[index];
            RandomKey place =
                (made_.strips_[index].sound ? allTracks.child(played++) : allTracks.child(strip.name))
                    .child(1);
            std::set<std::pair<TargetKind, std::string_view>> driven;
            for (const Lane& lane : strip.lanes)
                if (!lane.points.empty() && lane.target.kind <= TargetKind::Attribute)
                    driven.emplace(lane.target.kind, lane.target.attribute.name());
            for (const auto& [kind, attribute] : driven)
                place = place.child(kind == TargetKind::Attribute ? 3 : 1);
            resolveChain(index, place);
        }
    }

    /// Returns the place of the sound that goes into the chain.
    RandomKey resolveChain(std::size_t index, RandomKey place) {
        const mix::Strip& strip = desk_.strips()[index];
        std::vector<Insert>& resolved = made_.strips_[index].inserts;
        const bool isUsed =
            index < tracks_.size() ? made_.strips_[index].sound != nullptr : desk_.isNeeded(index);
        build_.blame(spanOf(strip.id));
        for (const mix::Insert& insert : std::views::reverse(strip.inserts)) {
            try {
                if (strip.passes(insert))
                    resolved.insert(resolved.begin(), resolveInsert(insert, strip.id, place));
            } catch (const Fault& fault) {
                complain(fault, spanOf(strip.id), isUsed ? Severity::Error : Severity::Warning);
            }
            place = place.child(1);
        }
        return place;
    }

    Insert resolveInsert(const mix::Insert& insert, mix::StripId strip, RandomKey place) {
        const Namespace& names = *materials_.names;
        const Symbol name(insert.patch);
        const Global* patch = insert.isBuiltIn ? names.findInLibrary(name) : names.find(name, Use::Called);
        if (!patch || !patch->isCallable())
            throw Fault(localize("There is no effect named '%1'.", insert.patch) + names.suggest(name));
        if (patch->definition && !patch->definition->function)
            throw Fault(localize("'%1' cannot be used until its errors are mended.", insert.patch));

        checkSettings(patch->definition, insert.patch, insert.settings, strip);
        Insert made{&insert, nullptr, patch->definition && hasSideInput(*patch->definition)};
        if (insert.key != mix::StripId::None && !made.takesKey)
            complain(Fault(localize("%1 has no side input, so it takes no key.", insert.patch)),
                     spanOf(strip));
        TreeBuilder::Parts arguments{build_.local(Symbol(soundName))};
        if (made.takesKey)
            arguments.push_back(TreeBuilder::named("key", build_.local(Symbol(sideName))));
        Expr* const call = build_.call(*patch, std::move(arguments));
        (patch->builtin ? patch->builtin->signature : Signature::of(*patch->definition->function))
            .check(*call);
        call->place = place.bits();
        made.call = call;

        Budget budget(cancel_);
        Evaluator evaluator(materials_, budget);
        Context context{.key = RandomKey(materials_.project.seed).child(0)};
        context.environment.setWarp(warp_);
        const auto trace = std::make_shared<Trace>(context.environment);
        const Evaluator::Interlude tracing(evaluator, {trace.get()});
        const Stream sound = trace->stereo({.op = patch::Op::Bus, .slot = 0}, {}, {});
        trace->finish(traceInsert(evaluator, made, sound,
                                  trace->stereo({.op = patch::Op::Bus, .slot = 1}, {}, {}), context));
        if (!trace->feeds.empty())
            throw Fault(localize("'%1' holds a score, so it cannot be an insert.", insert.patch));
        made.traced.trace = trace;
        trace->graph.recompute({}, context.key, made.traced.values);
        return made;
    }

    TimePosition endOf(const ArrangedTrack& track) const {
        const auto* curve = materials_.project.content<WarpCurve>(track.warp);
        BeatPosition last;
        for (const ArrangedClip& clip : track.clips)
            last = clip.muted ? last : std::max(last, clip.end());
        return (curve ? warp_.through(warpFunction(*curve)) : warp_).moment(last.count).time();
    }

    SignalPtr signalOrNull(const Lane* lane) const { return lane ? signalOf(*lane, warp_) : nullptr; }

    mix::Graph::Effect effectOf(const Insert& resolved, const mix::Strip& strip) const {
        const mix::Insert& insert = *resolved.insert;
        mix::Graph::Effect effect{.id = insert.id, .name = Symbol(insert.patch), .origin = spanOf(strip.id)};
        effect.bypassLane = signalOrNull(strip.activeLane({.kind = TargetKind::Bypass, .insert = insert.id}));
        resolved.traced.trace->graph.fill(resolved.traced.values, 0, effect.tone);
        effect.tone.buses.resize(resolved.takesKey ? 2 : 1);
        effect.tone.noiseSeed = RandomKey(materials_.project.seed).child(resolved.call->place).bits();
        if (resolved.takesKey && insert.key != strip.id && desk_.find(insert.key))
            effect.key = {insert.key};
        return effect;
    }

    void buildGraph() {
        std::vector<TimePosition> until(desk_.strips().size());
        for (const std::size_t index : desk_.order()) {
            const mix::Strip& strip = desk_.strips()[index];
            if (made_.strips_[index].sound)
                until[index] = endOf(tracks_[index]);
            mix::Graph::Node node{
                .id = strip.id, .fader = desk_.faderOf(index), .pan = strip.pan, .until = until[index]};
            for (const Insert& insert : made_.strips_[index].inserts)
                node.effects.push_back(effectOf(insert, strip));
            node.levelLane = signalOrNull(strip.activeLane({TargetKind::Level}));
            node.panLane = signalOrNull(strip.activeLane({TargetKind::Pan}));
            for (const mix::Desk::Route& route : desk_.routes(index)) {
                node.links.push_back({desk_.strips()[route.to].id, route.address, route.isPreFader,
                                      route.gain, signalOrNull(laneOf(strip, route))});
                until[route.to] = std::max(until[route.to], route.isOpen ? until[index] : TimePosition());
            }
            node.isLimited = index == desk_.master();
            node.outlet = node.isLimited ? std::optional<std::size_t>(0) : std::nullopt;
            made_.graph_.nodes.push_back(std::move(node));
        }
    }

    ResolvedArrangement& made_;
    const mix::Desk& desk_;
    const ArrangementAsset& arrangement_;
    const std::vector<ArrangedTrack>& tracks_;
    const Materials& materials_;
    const CancelToken& cancel_;
    Warp warp_;
    Span whole_;
    std::shared_ptr<Module> module_ = std::make_shared<Module>();
    TreeBuilder build_{*module_, whole_};
};

ResolvedArrangement::ResolvedArrangement(const Asset& asset, const Materials& materials,
                                         const CancelToken& cancel)
    : desk_(asset.as<ArrangementAsset>()->desk()), strips_(desk_.strips().size()) {
    Resolver(*this, asset, materials, cancel).run();
}

Stream traceInsert(Evaluator& evaluator, const ResolvedArrangement::Insert& insert, const Stream& sound,
                   const Stream& key, Context context) {
    context.scope = withBinding(withBinding(nullptr, Symbol(soundName), sound), Symbol(sideName), key);
    return toStream(evaluator, {evaluator.value(*insert.call, context), *insert.call, context});
}

} // namespace talea
