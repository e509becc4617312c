#pragma once

#include "editors/common/mixing/mix_session.h"

class QMenu;

namespace talea::ui {

/// Loads, saves and deletes named settings for the patch of an insert, or with none of the track's
/// instrument. They are kept with the user's preferences, by the patch's name, so that they serve every
/// project.
void fillPresetMenu(QMenu& menu, MixSession& session, mix::StripId strip, mix::InsertId insert);

} // namespace talea::ui
