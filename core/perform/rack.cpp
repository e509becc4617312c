#include "core/perform/rack.h"

#include "core/perform/lane_signal.h"

namespace talea {

Rack::Rack(const ResolvedArrangement& arrangement, score::Scheduler& scheduler, EventSink& sink,
           TimePosition from)
    : arrangement_(arrangement),
      scheduler_(scheduler),
      sink_(sink),
      graph_(arrangement.graph()),
      nextStep_(from) {
    for (mix::Graph::Node& node : graph_.nodes) {
        const std::size_t index = *arrangement.desk().find(node.id);
        for (std::size_t i = 0; i < node.effects.size(); ++i)
            mount(arrangement.strips()[index].inserts[i], node.effects[i],
                  arrangement.desk().strips()[index]);
    }
    followLanes();
    hasBegun_ = true;
}

void Rack::mount(const ResolvedArrangement::Insert& resolved, mix::Graph::Effect& effect,
                 const mix::Strip& strip) {
    const std::size_t number = inserts_.size();
    inserts_.push_back(effect.id);
    scheduler_.ensemble().instances().addStanding(
        resolved.traced, [this, &effect](std::uint32_t slot, double value) {
            effect.tone.values[slot] = value;
            if (hasBegun_)
                sink_.adjust(effect.id, std::max(now_, scheduler_.now()), slot, value);
        });
    for (const auto& [attribute, value] : resolved.insert->settings)
        update(number, attribute, value);
    const Warp warp = scheduler_.evaluator().materials().warp();
    for (const Lane& lane : strip.lanes)
        if (drivesAttribute(lane, effect.id))
            drives_.push_back({number, lane.target.attribute, signalOf(lane, warp)});
    if (resolved.traced.trace->tempoControl && warp.depth() > 0)
        tempo_ = {warp};
}

void Rack::update(std::size_t insert, Symbol attribute, double value) {
    try {
        scheduler_.ensemble().instances().setStanding(insert, attribute, Number::inexact(value));
    } catch (const Fault& fault) {
        scheduler_.report(fault.problem());
    }
}

void Rack::followLanes() {
    bool goesOn = tempo_.has_value();
    const double tempo = tempo_ ? tempo_->at(nextStep_).toDouble() : 0;
    for (std::size_t insert = 0; tempo_ && insert < inserts_.size(); ++insert)
        scheduler_.ensemble().instances().setStandingTempo(insert, tempo);
    for (Drive& drive : drives_) {
        if (const double value = drive.signal->at(nextStep_.count); std::exchange(drive.last, value) != value)
            update(drive.insert, drive.attribute, value);
        goesOn = goesOn || nextStep_.count < drive.signal->extent().stop;
    }
    nextStep_ = goesOn ? nextStep_ + score::Instances::automationStep : never;
}

void Rack::advanceTo(TimePosition time) {
    while (nextStep_ < time) {
        now_ = std::max(now_, nextStep_);
        followLanes();
    }
}

void Rack::setInstrument(const mix::Address& address, double value, TimePosition time) {
    const std::optional<std::size_t> index = arrangement_.desk().find(address.strip);
    if (!index)
        return;
    scheduler_.at(time, nullptr, [this, &track = arrangement_.strips()[*index].settings, address, value] {
        scheduler_.ensemble().instances().set(track, {address.attribute, value}, scheduler_.now());
    });
}

void Rack::set(const mix::Address& address, double value, TimePosition time) {
    graph_.set(address, value);
    if (address.parameter == mix::Address::Parameter::Setting && address.insert == mix::InsertId::None)
        return setInstrument(address, value, time);
    const auto insert =
        static_cast<std::size_t>(std::ranges::find(inserts_, address.insert) - inserts_.begin());
    const auto overrules = [&](const Drive& drive) {
        return drive.insert == insert && drive.attribute == address.attribute;
    };
    if (insert == inserts_.size() || std::ranges::any_of(drives_, overrules))
        return;
    now_ = std::max(now_, time);
    update(insert, address.attribute, value);
}

} // namespace talea
