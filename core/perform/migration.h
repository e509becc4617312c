#pragma once

#include "core/project/project.h"

namespace talea {

/// The part of reading an older format that needs to know the project's patches. It changes no sound.
///
/// In format 1 a lane drove every attribute of its name, so the reader gives a copy to the instrument and to
/// each insert. This drops the copies that are sure to drive nothing.
Project finishMigration(Project project);

} // namespace talea
