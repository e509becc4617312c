#pragma once

#include "core/perform/program.h"
#include "widgets/roll/roll_notes.h"

namespace talea::ui {

/// What the other tracks play where a clip first stands in the piece, in the clip's own beats and pitches,
/// and without their drums. Null if it stands nowhere. Any thread may call it.
RollNotesPtr findGhosts(const ProgramPtr& program, AssetId clip, const CancelToken& cancel);

} // namespace talea::ui
