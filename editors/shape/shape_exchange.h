#pragma once

#include "core/project/project.h"
#include "core/shape/points.h"

// How a shape gets into and out of its editor: files, the clipboard, and a patch that plays it.

namespace talea::ui {

/// A `.wave`, an `.env`, or a sound file as one cycle. Any thread may call it. Throws a Fault.
Shape loadShape(const std::filesystem::path& path);
/// The same three, by extension. Bends become straight lines in an `.env`. Throws a Fault.
void saveShape(const Shape& shape, const std::filesystem::path& path);

/// The selected points, or with none, the whole shape.
void copyShape(const Shape& shape, const PointSelection& selection);
/// A whole shape takes the place of all the points. Part of one goes at the first selected point, or else
/// where it was copied from. False if the clipboard holds no shape.
bool pasteShape(Shape& shape, PointSelection& selection);

/// Adds a patch that plays the wave under the envelope. If either is AssetId::None, it adds that shape too.
AssetId addPatchOfShapes(Project& project, AssetId wave, AssetId envelope);

} // namespace talea::ui
