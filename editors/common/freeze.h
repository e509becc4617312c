#pragma once

#include "core/perform/program.h"
#include "core/perform/subject.h"

namespace talea::ui {

struct Frozen {
    ClipAsset clip;
    /// What the clip cannot hold.
    Problems losses;
};

/// What a subject plays, as plain notes on the piece's beats. It may take long, and may run on any thread.
/// Throws a Fault if the subject is broken, endless or too large, or has no notes.
Frozen freezeNotes(const ProgramPtr& program, const Subject& subject, const CancelToken& cancel);

} // namespace talea::ui
