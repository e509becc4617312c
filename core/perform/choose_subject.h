#pragma once

#include "core/events/input.h"
#include "core/perform/subject.h"
#include "core/score/materials.h"

namespace talea {

/// A subject, as the score language says it.
struct ChosenSubject {
    score::ModulePtr module;
    /// Whether the scores' handlers belong to it. They do not to a grammar or a grid that is auditioned.
    bool hasHandlers = false;
    /// For a recording.
    const RecordingAsset* recording = nullptr;
};

/// `hasInput` makes a project with nothing to play a piece all the same. Throws a Fault.
ChosenSubject chooseSubject(const score::Materials& materials, const Subject& subject, bool hasInput);

/// Whether users' sources speak of keys, and of controllers or pedals.
bool mentionsKeys(const score::Namespace& names);
bool mentionsControls(const score::Namespace& names);

} // namespace talea
