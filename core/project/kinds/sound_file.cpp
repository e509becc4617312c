#include "core/project/kinds/sound_file.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"
#include "core/source/files.h"

namespace talea {

void Kind<SoundFileAsset>::describe(Fields& fields, SoundFileAsset& sound) {
    fields.path("path", sound.path);
}

bool SoundFileAsset::isFont() const {
    return extensionOf(path).starts_with(".sf");
}

} // namespace talea
