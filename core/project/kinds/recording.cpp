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
        row.choice("kind", timed.input.kind, {"down", "up", "control", "bend", "pressure"});
        row.number("number", timed.input.number, midiData);
        constexpr Fields::Bounds anyCents{-30'000, 30'000};
        row.number("value", timed.input.value, timed.input.kind == Input::Kind::Bend ? anyCents : midiData,
                   0);
        int channel = timed.input.channel + 1;
        row.number("channel", channel, {1, Input::channelCount}, 1);
        timed.input.channel = channel - 1;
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
