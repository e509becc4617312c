#pragma once

#include "core/events/phrase.h"
#include "core/score/context.h"
#include "core/score/play/agenda.h"

namespace talea {
struct Asset;
struct ClipAsset;
} // namespace talea

namespace talea::score {

/// What is to differ from a grammar's own settings.
struct Generation {
    std::optional<grammar::Take> take;
    std::optional<Seed> seed;
    std::optional<std::string> start;
    /// Answers for faults in `start`.
    Span startSpan;
    const Asset* mapping = nullptr;
};

/// The asset is a grammar, or with a start string a mapping. Throws a Fault.
void playGrammar(Scheduler& scheduler, const Asset& asset, const Generation& generation,
                 const Context& context, const ContinuationPtr& next);

/// The notes must outlast the performance. `asset` is their origin.
void playNotes(Scheduler& scheduler, const ClipAsset& clip, AssetId asset, const Context& context,
               const ContinuationPtr& next);

} // namespace talea::score
