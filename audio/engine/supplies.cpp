#include "audio/engine/supplies.h"

#include "audio/units/factory.h"

namespace talea::audio {

bool Supplies::isSlow(const patch::Node& node) const {
    const auto test = isUnit(node.op) ? factoryOf(node.op).supplier.isSlow : nullptr;
    return test && test(node, rate_);
}

SupplyPtr Supplies::find(const patch::Node& node) const {
    const auto found = entries_.find(keyOf(node));
    return found != entries_.end() && found->second.source.lock() == node.data ? found->second.supply.lock()
                                                                               : nullptr;
}

SupplyPtr Supplies::get(const patch::Node& node, const CancelToken& cancel) {
    const auto make = isUnit(node.op) ? factoryOf(node.op).supplier.make : nullptr;
    if (!make)
        return nullptr;
    if (const std::scoped_lock lock(mutex_); SupplyPtr known = find(node))
        return known;
    SupplyPtr made = make(node, rate_, cancel);

    const std::scoped_lock lock(mutex_);
    if (SupplyPtr sooner = find(node))
        return sooner;
    if (entries_.size() >= forgetAt_) {
        std::erase_if(entries_, [](const auto& entry) { return entry.second.supply.expired(); });
        forgetAt_ = 2 * entries_.size() + 16;
    }
    entries_[keyOf(node)] = {node.data, made};
    return made;
}

bool Supplies::isReady(const patch::Plan& plan) {
    bool isComplete = true;
    for (const patch::Node& node : plan.nodes) {
        if (!isSlow(node))
            continue;
        const std::scoped_lock lock(mutex_);
        if (find(node))
            continue;
        isComplete = false;
        stocked_.try_emplace(keyOf(node));
        std::erase_if(wanted_, [&](const patch::Node& other) { return keyOf(other) == keyOf(node); });
        wanted_.push_front(node);
        wake();
    }
    return isComplete;
}

void Supplies::stock(const std::vector<patch::Node>& nodes) {
    // Declared before the lock, so that large samples are freed after it.
    std::map<Key, SupplyPtr> stocked;
    const std::scoped_lock lock(mutex_);
    wanted_.clear();
    for (const patch::Node& node : nodes)
        if (isSlow(node) && !stocked.try_emplace(keyOf(node), find(node)).first->second)
            wanted_.push_back(node);
    stocked_.swap(stocked);
    if (!wanted_.empty())
        wake();
}

void Supplies::wake() {
    if (!worker_.joinable())
        worker_ = std::jthread([this](const std::stop_token& stop) { work(stop); });
    hasWork_.notify_one();
}

void Supplies::work(const std::stop_token& stop) {
    for (std::unique_lock lock(mutex_); hasWork_.wait(lock, stop, [this] { return !wanted_.empty(); });) {
        const patch::Node node = std::move(wanted_.front());
        wanted_.pop_front();
        lock.unlock();
        SupplyPtr made;
        try {
            made = get(node, stop);
        } catch (const Cancelled&) {
            return;
        } catch (const std::bad_alloc&) {
            // Whoever waits for it asks again, and there may be room by then.
            std::this_thread::sleep_for(std::chrono::milliseconds(200));
        }
        lock.lock();
        if (const auto place = stocked_.find(keyOf(node)); place != stocked_.end())
            place->second = std::move(made);
    }
}

} // namespace talea::audio
