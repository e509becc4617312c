#include "core/project/kinds/clip.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<ClipAsset>::describe(Fields& fields, ClipAsset& clip) {
    fields.number("beats", clip.length.count, anyTime);
    fields.reference("warp", clip.warp, kindOf<WarpCurve>());
    fields.rows("parts", clip.parts, [](Fields& row, ClipPart& part) {
        row.number("voice", part.voice, anyVoice);
        row.text("name", part.name);
        row.optionalNumber("program", part.program, midiData);
        row.flag("drums", part.drums);
        row.text("instrument", part.instrument);
    });
    Number previous;
    fields.rows("notes", clip.notes, [&](Fields& row, ClipNote& note) {
        row.number("beat", note.beat.count, anyTime);
        row.number("beats", note.beats.count, anyTime);
        row.number("pitch", note.pitch, {-1000, 1000});
        row.number("velocity", note.velocity, midiData, 100);
        row.number("voice", note.voice, anyVoice, 1);
        row.rows("settings", note.settings, [](Fields& pair, PatchSetting& setting) {
            std::string name(setting.name.name());
            pair.text("name", name);
            setting.name = Symbol(name);
            pair.number("value", setting.value, anyNumber);
        });
        keepOrder(row, "beat", note.beat.count, previous);
    });
}

void Kind<ClipAsset>::forget(ClipAsset& clip, AssetId gone) {
    clearIfGone(clip.warp, gone);
}

void Kind<ClipAsset>::forEachName(ClipAsset& clip, const NameVisitor& visit) {
    for (ClipPart& part : clip.parts)
        visit(part.instrument);
}

} // namespace talea
