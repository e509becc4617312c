#pragma once

#include "core/perform/program.h"
#include "core/perform/subject.h"
#include "core/source/cancel.h"

// Ways to get notes that can be edited one by one.

namespace talea::ui {

/// What a subject plays, as plain notes on the piece's beats. It may take long, and may run on any thread.
/// Throws a Fault if the subject is broken, endless or too large, or has no notes.
ClipAsset freezeNotes(const ProgramPtr& program, const Subject& subject, const CancelToken& cancel);

/// The keys of a recording, in order. The sustain pedal lengthens them. `beatAt` places a time in the clip.
std::vector<ClipNote> notesOfInput(const std::vector<TimedInput>& inputs,
                                   const std::function<double(TimePosition)>& beatAt);

} // namespace talea::ui
