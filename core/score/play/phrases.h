#pragma once

#include "core/events/phrase.h"
#include "core/score/context.h"
#include "core/score/play/agenda.h"

namespace talea {
struct Asset;
}

namespace talea::score {

/// `result` goes to its notes, and may be null.
void playPhrase(Scheduler& scheduler, PhrasePtr phrase, std::shared_ptr<const GrammarResult> result,
                const Context& context, const ContinuationPtr& next);

/// The asset is a clip.
void playClip(Scheduler& scheduler, const Asset& asset, const Context& context, const ContinuationPtr& next);

} // namespace talea::score
