#include "core/project/kinds/recording.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<RecordingAsset>::describe(Fields& fields, RecordingAsset& recording) {
    fields.reference("score", recording.score, kindOf<ScoreAsset>());
    fields.text("instrument", recording.instrument);
    double previous = 0;
    fields.rows("inputs", recording.inputs, [&](Fields& row, TimedInput& timed) {
        row.number("time", timed.time.count, anyTime);
        row.choice("kind", timed.input.kind, {"down", "up", "control"});
        row.number("number", timed.input.number, midiData);
        row.number("value", timed.input.value, midiData, 0);
        keepOrder(row, "time", timed.time.count, previous);
    });
}

void Kind<RecordingAsset>::forget(RecordingAsset& recording, AssetId gone) {
    clearIfGone(recording.score, gone);
}

void Kind<RecordingAsset>::forEachName(RecordingAsset& recording, const NameVisitor& visit) {
    visit(recording.instrument);
}

} // namespace talea
