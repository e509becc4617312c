#include "core/mix/desk.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace talea::mix {

using Parameter = Address::Parameter;

Desk::Desk(std::vector<Strip> strips)
    : strips_(std::move(strips)), isHeard_(strips_.size()), isNeeded_(strips_.size()) {
    for (sort(); order_.size() < strips_.size(); sort())
        cutCircle();
    applySolos();
    findHeard();
}

std::optional<std::size_t> Desk::find(StripId id) const {
    const auto found = std::ranges::find(strips_, id, &Strip::id);
    return id == StripId::None || found == strips_.end()
               ? std::nullopt
               : std::optional<std::size_t>(found - strips_.begin());
}

void Desk::findRoutes() {
    routes_.assign(strips_.size(), {});
    sources_.assign(strips_.size(), {});
    for (std::size_t index = 0; index < strips_.size(); ++index) {
        const Strip& strip = strips_[index];
        const auto add = [&](std::size_t to, Parameter parameter, bool isPreFader, double gain) {
            routes_[index].push_back(
                {to, {strip.id, parameter, strips_[to].id}, isPreFader, gain, !strip.muted});
            sources_[to].push_back(index);
        };
        if (index != master())
            add(find(strip.output).value_or(master()), Parameter::Output, false, 1);
        for (const Send& send : strip.sends) {
            const std::optional<std::size_t> bus = find(send.bus);
            if (bus && strip.activeLane({.kind = Target::Kind::Send, .bus = send.bus}))
                add(*bus, Parameter::DrivenSend, send.isPreFader, 1);
            else if (bus)
                add(*bus, Parameter::Send, send.isPreFader, faderGain(send.level));
        }
        for (const Insert& insert : strip.inserts)
            if (const std::optional<std::size_t> key = find(insert.key); key && key != index)
                sources_[index].push_back(*key);
    }
}

void Desk::sort() {
    findRoutes();
    order_.clear();
    std::vector<bool> isPlaced(strips_.size());
    for (std::size_t before = SIZE_MAX; std::exchange(before, order_.size()) != order_.size();) {
        for (std::size_t index = 0; index < strips_.size(); ++index) {
            if (!isPlaced[index] &&
                std::ranges::all_of(sources_[index], [&](std::size_t source) { return isPlaced[source]; })) {
                isPlaced[index] = true;
                order_.push_back(index);
            }
        }
    }
}

void Desk::cutCircle() {
    const auto waits = [this](std::size_t index) { return std::ranges::count(order_, index) == 0; };
    std::size_t next = 0;
    while (!waits(next))
        ++next;
    // Whatever waits has a source that waits too, so the way upstream comes round.
    std::vector<std::size_t> upstream;
    for (; std::ranges::count(upstream, next) == 0; next = *std::ranges::find_if(sources_[next], waits))
        upstream.push_back(next);
    std::vector<std::size_t> found(upstream.rbegin(),
                                   std::make_reverse_iterator(std::ranges::find(upstream, next)));
    std::ranges::rotate(found, std::ranges::min_element(found));
    // The master is the last strip, so the way that is cut never leads to it.
    Strip& from = strips_[found.back()];
    Strip& to = strips_[found.front()];
    from.output = from.output == to.id ? StripId::None : from.output;
    std::erase_if(from.sends, [&](const Send& send) { return send.bus == to.id; });
    for (Insert& insert : to.inserts)
        insert.key = insert.key == from.id ? StripId::None : insert.key;
    circles_.push_back(std::move(found));
}

void Desk::applySolos() {
    if (std::ranges::none_of(strips_, &Strip::soloed))
        return;
    // The members of a soloed group are as good as soloed, so they keep their sends.
    std::vector<bool> carriesSolo(strips_.size());
    std::vector<bool> feedsSolo(strips_.size());
    for (const std::size_t index : std::views::reverse(order_)) {
        const std::vector<Route>& routes = routes_[index];
        carriesSolo[index] = strips_[index].soloed || (!routes.empty() && carriesSolo[routes.front().to]);
        feedsSolo[index] = strips_[index].soloed || std::ranges::any_of(routes, [&](const Route& route) {
                               return feedsSolo[route.to];
                           });
    }
    for (const std::size_t index : order_) {
        for (Route& route : routes_[index]) {
            route.isOpen = route.isOpen && (carriesSolo[index] || feedsSolo[route.to]);
            carriesSolo[route.to] = carriesSolo[route.to] || carriesSolo[index];
        }
    }
}

void Desk::findHeard() {
    for (const std::size_t index : std::views::reverse(order_)) {
        const auto reaches = [&](const std::vector<bool>& marked) {
            return index == master() || std::ranges::any_of(routes_[index], [&](const Route& route) {
                       return route.isOpen && marked[route.to];
                   });
        };
        isHeard_[index] = reaches(isHeard_);
        isNeeded_[index] = isNeeded_[index] || reaches(isNeeded_);
        for (const Insert& insert : strips_[index].inserts)
            if (const std::optional<std::size_t> key = find(insert.key);
                key && isNeeded_[index] && strips_[index].passes(insert))
                isNeeded_[*key] = true;
    }
    for (std::vector<Route>& routes : routes_)
        for (Route& route : routes)
            route.gain = route.isOpen ? route.gain : 0;
}

double Desk::faderOf(std::size_t strip) const {
    const bool goesOn = strip == master() || std::ranges::any_of(routes_[strip], &Route::isOpen);
    return goesOn ? faderGain(strips_[strip].level) : 0;
}

Values Desk::values() const {
    Values all;
    for (std::size_t index = 0; index < strips_.size(); ++index) {
        const Strip& strip = strips_[index];
        all[{strip.id, Parameter::Level}] = faderOf(index);
        all[{strip.id, Parameter::Pan}] = strip.pan;
        for (const Route& route : routes_[index])
            all[route.address] = route.gain;
        for (const auto& [attribute, value] : strip.settings)
            all[{strip.id, Parameter::Setting, {}, {}, attribute}] = value;
        for (const Insert& insert : strip.inserts)
            for (const auto& [attribute, value] : insert.settings)
                all[{strip.id, Parameter::Setting, {}, insert.id, attribute}] = value;
    }
    return all;
}

} // namespace talea::mix
