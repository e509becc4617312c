#include "core/score/play/agenda.h"

#include <algorithm>

namespace talea::score {

void Agenda::addLater(TimePosition time, TaskPtr task, RegionPtr region) {
    later_.push_back({time, ++added_, std::move(task), std::move(region)});
    std::ranges::push_heap(later_, runsAfter);
}

TaskPtr Agenda::takeLast(std::vector<Entry>& entries) {
    TaskPtr task = std::move(entries.back().task);
    entries.pop_back();
    return task;
}

TaskPtr Agenda::takePresent() {
    return present_.empty() ? nullptr : takeLast(present_);
}

TaskPtr Agenda::takeDue(TimePosition now) {
    if (later_.empty() || later_.front().time > now)
        return nullptr;
    std::ranges::pop_heap(later_, runsAfter);
    return takeLast(later_);
}

TimePosition Agenda::next(TimePosition now) const {
    return !present_.empty() ? now : later_.empty() ? never : later_.front().time;
}

void Agenda::drop(const Region& region) {
    const auto isInside = [&](const Entry& entry) { return entry.region && entry.region->isWithin(region); };
    std::erase_if(present_, isInside);
    std::erase_if(later_, isInside);
    std::ranges::make_heap(later_, runsAfter);
}

} // namespace talea::score
