#pragma once

#include "core/project/project.h"
#include "editors/common/bound_form.h"

// Where a voice plays, as a choice in a list.

namespace talea::ui {

/// Its own instrument first, under that text; then each MIDI channel, and MPE.
BoundForm::Choices outputChoices(const QString& own);
QVariant outputOf(const Project& project, int voice);
void setOutput(Project& project, int voice, const QVariant& output);

} // namespace talea::ui
