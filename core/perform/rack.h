#pragma once

#include "core/perform/resolved_arrangement.h"
#include "core/score/play/scheduler.h"

namespace talea {

/// An arrangement's mixer within one performance. Its inserts are instances like any other, so settings,
/// lanes and a score's updates all reach them through their patches' handlers, and come out as values for
/// slots.
class Rack {
public:
    /// Lanes are followed from `from` on.
    Rack(const ResolvedArrangement& arrangement, score::Scheduler& scheduler, EventSink& sink,
         TimePosition from);
    Rack(const Rack&) = delete;
    Rack& operator=(const Rack&) = delete;

    /// With every value as it stands now.
    const mix::Graph& graph() const { return graph_; }

    /// Follows the lanes up to, but not including, a time. They keep no piece going.
    void advanceTo(TimePosition time);
    void set(const mix::Address& address, double value, TimePosition time);

private:
    struct Drive {
        std::size_t insert = 0;
        Symbol attribute;
        SignalPtr signal;
        std::optional<double> last;
    };

    void mount(const ResolvedArrangement::Insert& resolved, mix::Graph::Effect& effect,
               const mix::Strip& strip);
    void update(std::size_t insert, Symbol attribute, double value);
    void followLanes();
    void setInstrument(const mix::Address& address, double value, TimePosition time);

    const ResolvedArrangement& arrangement_;
    score::Scheduler& scheduler_;
    EventSink& sink_;
    mix::Graph graph_;
    /// By their numbers as standing tones.
    std::vector<mix::InsertId> inserts_;
    std::vector<Drive> drives_;
    /// Set if an insert follows a tempo that moves.
    std::optional<score::TempoCurve> tempo_;
    TimePosition now_;
    TimePosition nextStep_;
    /// Until then, its graph tells all.
    bool hasBegun_ = false;
};

} // namespace talea
