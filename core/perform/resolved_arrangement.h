#pragma once

#include "core/mix/graph.h"
#include "core/score/materials.h"
#include "core/score/tones/tone_maker.h"

namespace talea {

/// An arrangement made ready to perform: an expression for each track, and the graph of its mixer. It refers
/// to the materials, and is immutable.
class ResolvedArrangement {
public:
    struct Insert {
        const mix::Insert* insert = nullptr;
        /// For `traceInsert`.
        const score::Expr* call = nullptr;
        bool takesKey = false;
        /// By itself, between buses.
        score::TracedTone traced;
    };

    struct Strip {
        /// Null for a bus, and for a track that has nothing to play or is not needed.
        const score::Expr* sound = nullptr;
        score::TrackSettings settings;
        /// Those that work and are not bypassed throughout.
        std::vector<Insert> inserts;
    };

    /// What cannot be resolved is left out, and is among `problems`. Throws only Cancelled.
    ResolvedArrangement(const Asset& asset, const score::Materials& materials, const CancelToken& cancel);

    const Problems& problems() const { return problems_; }
    const mix::Desk& desk() const { return desk_; }
    /// As the desk's.
    const std::vector<Strip>& strips() const { return strips_; }
    /// Its root plays each track into its strip.
    const score::ModulePtr& module() const { return module_; }
    /// With the patches' own values in its effects: the settings and the lanes of attributes are a Rack's to
    /// apply.
    const mix::Graph& graph() const { return graph_; }

private:
    class Resolver;

    mix::Desk desk_;
    std::vector<Strip> strips_;
    score::ModulePtr module_;
    mix::Graph graph_;
    Problems problems_;
};

/// Adds an insert to the evaluator's trace. Throws a Fault.
score::Stream traceInsert(score::Evaluator& evaluator, const ResolvedArrangement::Insert& insert,
                          const score::Stream& sound, const score::Stream& key, score::Context context);

} // namespace talea
