#include "core/project/codecs.h"

#include "core/project/common_fields.h"
#include "core/project/project_file.h"

namespace talea {

void describeSettings(Fields& fields, Project& project) {
    fields.text("title", project.title);
    fields.text("composer", project.composer);
    std::optional tempo = project.tempo;
    fields.optionalNumber("tempo", tempo, {slowestTempo, fastestTempo});
    project.tempo = *tempo;
    describeMeter(fields, project.meter);
    std::optional seed = project.seed;
    fields.seed("seed", seed);
    project.seed = *seed;
    fields.reference("master_warp", project.masterWarp, kindOf<WarpCurve>());

    std::vector<std::pair<int, int>> routes(project.midiChannels.begin(), project.midiChannels.end());
    fields.rows("midi_out", routes, [](Fields& row, std::pair<int, int>& route) {
        row.number("voice", route.first, anyVoice);
        row.number("channel", route.second, {Project::mpeZone, 16});
    });
    project.midiChannels = {routes.begin(), routes.end()};

    fields.choice("font", project.font.stock, {nameOf(StockFont::TimGM6mb), nameOf(StockFont::FluidR3)});
    fields.reference("own_font", project.font.own, kindOf<SoundFileAsset>());

    fields.reference("tuning", project.tuning, kindOf<Tuning>());
    std::vector<std::pair<int, AssetId>> tuned(project.voiceTunings.begin(), project.voiceTunings.end());
    fields.rows("voice_tunings", tuned, [](Fields& row, std::pair<int, AssetId>& voice) {
        row.number("voice", voice.first, anyVoice);
        row.reference("tuning", voice.second, kindOf<Tuning>());
    });
    project.voiceTunings = {tuned.begin(), tuned.end()};

    fields.rows("bindings", project.bindings, [](Fields& row, PatchBinding& binding) {
        row.number("controller", binding.controller, midiData);
        row.text("patch", binding.patch);
        row.text("attribute", binding.attribute);
    });
}

void describeContent(Fields& fields, AssetContent& content) {
    std::visit([&]<class Content>(Content& kind) { Kind<Content>::describe(fields, kind); }, content);
}

} // namespace talea
