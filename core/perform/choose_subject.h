#pragma once

#include "core/events/input.h"
#include "core/perform/program.h"
#include "core/perform/subject.h"
#include "core/score/materials.h"

namespace talea {

/// A subject, as an expression.
struct ChosenSubject {
    const score::Expr* root = nullptr;
    /// They own it.
    std::vector<score::ModulePtr> modules;
    /// Whether the scores' handlers belong to it. They do not to a grammar or a grid that is auditioned.
    bool hasHandlers = false;
    /// For a recording.
    const RecordingAsset* recording = nullptr;
    /// If it plays into a mixer.
    const ResolvedArrangement* arrangement = nullptr;
};

/// `hasInput` makes a project with nothing to play a piece all the same. Throws a Fault.
ChosenSubject chooseSubject(const Program& program, const Subject& subject, bool hasInput);

/// Whether users' sources speak of keys, and of controllers or pedals.
bool mentionsKeys(const score::Namespace& names);
bool mentionsControls(const score::Namespace& names);

} // namespace talea
