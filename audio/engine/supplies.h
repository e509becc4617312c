#pragma once

#include "audio/units/unit.h"
#include "core/source/cancel.h"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <thread>

namespace talea::audio {

/// Makes and shares what units need before they can sound: tables, samples at the engine's rate, and fonts.
/// Any thread but the audio thread may use it. Its lock is never held while anything is made.
class Supplies {
public:
    explicit Supplies(double rate) : rate_(rate) {}

    double rate() const { return rate_; }

    /// Makes it on this thread if it is not there. Null for a node that needs none. Throws Cancelled.
    SupplyPtr get(const patch::Node& node, const CancelToken& cancel = {});

    /// Whether `get` would be quick for every node. If not, a thread of its own sees to that, before all
    /// else.
    bool isReady(const patch::Plan& plan);

    /// Has these made in the background, and keeps them though no tone uses them, in place of the last ones.
    void stock(const std::vector<patch::Node>& nodes);

private:
    using Key = std::tuple<patch::Op, patch::Wave, const SoundData*, std::string>;

    struct Entry {
        /// Once this has gone, another sound may have its address.
        std::weak_ptr<const SoundData> source;
        std::weak_ptr<const void> supply;
    };

    static Key keyOf(const patch::Node& node) { return {node.op, node.wave, node.data.get(), node.file}; }
    bool isSlow(const patch::Node& node) const;
    /// With the lock held.
    SupplyPtr find(const patch::Node& node) const;
    void wake();
    void work(const std::stop_token& stop);

    double rate_;
    std::mutex mutex_;
    std::map<Key, Entry> entries_;
    std::size_t forgetAt_ = 0;
    /// Null while it is still to be made.
    std::map<Key, SupplyPtr> stocked_;
    std::deque<patch::Node> wanted_;
    std::condition_variable_any hasWork_;
    std::jthread worker_;
};

} // namespace talea::audio
