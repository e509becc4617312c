#include "app/window/asset_kinds.h"

#include "core/project/names.h"
#include "core/shape/shape_presets.h"
#include "core/warp/curve_presets.h"
#include "editors/arrangement/arrangement_editor.h"
#include "editors/clip/clip_editor.h"
#include "editors/clip/recording_editor.h"
#include "editors/clip/sound_file_editor.h"
#include "editors/grammar/grammar_editor.h"
#include "editors/patch/patch_editor.h"
#include "editors/pattern/pattern_editor.h"
#include "editors/pattern/pattern_templates.h"
#include "editors/score/score_editor.h"
#include "editors/shape/shape_editor.h"
#include "editors/tuning/tuning_editor.h"
#include "editors/warp/warp_editor.h"

#include <QCoreApplication>
#include <QFile>

namespace talea::ui {
namespace {

struct Kinds {
    Q_DECLARE_TR_FUNCTIONS(AssetKinds)
};

template <class Made>
Editor* editorOf(Workspace& workspace, AssetId asset) {
    return new Made(workspace, asset);
}

std::string templateText(const QString& fileName) {
    QFile file(":/templates/" + fileName);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

std::vector<AssetTemplate> patchTemplates() {
    return {{Kinds::tr("Synthesizer"), "synth", PatchAsset{templateText("synth.patch")}},
            {Kinds::tr("Effect"), "effect", PatchAsset{templateText("effect.patch")}}};
}

std::vector<AssetTemplate> scoreTemplates() {
    return {{{}, "tune", ScoreAsset{templateText("tune.score")}}};
}

std::vector<AssetTemplate> shapeTemplates() {
    return {{Kinds::tr("Wave"), "tone", shapePresets(Shape::Mode::Wave).front().shape},
            {Kinds::tr("Envelope"), "contour", shapePresets(Shape::Mode::Envelope).front().shape}};
}

std::vector<AssetTemplate> warpTemplates() {
    return {{Kinds::tr("Accelerando"), "faster", tempoRamp(16, 1.5)},
            {Kinds::tr("Ritardando"), "slower", tempoRamp(16, 0.6)},
            {Kinds::tr("Rubato"), "rubato", rubato(16, 8, 0.35)},
            {Kinds::tr("Swing"), "swing", swing(0.5, 2.0 / 3)},
            {Kinds::tr("Steady"), "pace", tempoRamp(16, 1)}};
}

std::vector<AssetTemplate> arrangementTemplates() {
    return {{{}, "piece", ArrangementAsset{.tracks = {{{}, 1}, {{}, 2}, {{}, 3}}}}};
}

std::vector<AssetTemplate> grammarTemplates() {
    return {{Kinds::tr("Walking Tune"), "walk", GrammarAsset{templateText("walk.ggdl")}},
            {Kinds::tr("Talea and Color"), "isorhythm", GrammarAsset{templateText("isorhythm.ggdl")}},
            {Kinds::tr("Chain of Steps"), "chain", GrammarAsset{templateText("chain.ggdl")}},
            {Kinds::tr("Growing Line"), "growth", GrammarAsset{templateText("growth.ggdl")}},
            {Kinds::tr("Canon on a Row"), "canon", GrammarAsset{templateText("canon.ggdl")}},
            {Kinds::tr("Noises from Programs"), "noises", GrammarAsset{templateText("noises.ggdl")},
             templateText("noises.mdl")}};
}

std::vector<AssetTemplate> mappingTemplates() {
    return {{{}, "steps", MappingAsset{templateText("steps.mdl")}}};
}

std::vector<AssetTemplate> clipTemplates() {
    ClipAsset clip{.length = {4}};
    for (const double pitch : {60, 64, 67, 72})
        clip.notes.push_back({.beat = {clip.notes.size()}, .beats = {1}, .pitch = pitch});
    return {{Kinds::tr("Arpeggio"), "notes", clip}, {Kinds::tr("Empty"), "notes", ClipAsset{.length = {16}}}};
}

template <class Content>
std::vector<AssetTemplate> namedTemplates(const char* name,
                                          const std::vector<std::pair<QString, Content>>& labelled) {
    std::vector<AssetTemplate> found;
    found.reserve(labelled.size());
    for (const auto& [label, content] : labelled)
        found.push_back({label, name, content});
    return found;
}

} // namespace

AssetId AssetTemplate::addTo(Document& document) const {
    if (mapping.empty())
        return document.add(name, content);
    AssetId added = AssetId::None;
    document.edit(Kinds::tr("Add Grammar"), [&](Project& project) {
        GrammarAsset rules = std::get<GrammarAsset>(content);
        const std::string free = freeName(project, kindOf<GrammarAsset>(), name);
        rules.mapping = project.add(free, MappingAsset{mapping});
        added = project.add(free, std::move(rules));
    });
    return added;
}

std::span<const KindInfo> assetKinds() {
    static const auto kinds = std::to_array<KindInfo>({
        {kindOf<ArrangementAsset>(), Kinds::tr("Arrangement"), Kinds::tr("Arrangements"), "arrangement",
         &Theme::accent, "arrangement", editorOf<ArrangementEditor>, arrangementTemplates},

        {kindOf<GrammarAsset>(), Kinds::tr("Grammar"), Kinds::tr("Grammars"), "grammar", &Theme::teal,
         "grammar", editorOf<GrammarEditor>, grammarTemplates},

        {kindOf<MappingAsset>(), Kinds::tr("Mapping"), Kinds::tr("Mappings"), "mapping", &Theme::teal,
         "mapping", editorOf<MappingEditor>, mappingTemplates},

        {kindOf<Grid>(), Kinds::tr("Pattern"), Kinds::tr("Patterns"), "pattern", &Theme::coral, "pattern",
         editorOf<PatternEditor>, [] { return namedTemplates("drums", patternTemplates()); }},

        {kindOf<Shape>(), Kinds::tr("Shape"), Kinds::tr("Shapes"), "shape", &Theme::lime, "shape",
         editorOf<ShapeEditor>, shapeTemplates},

        {kindOf<WarpCurve>(), Kinds::tr("Warp"), Kinds::tr("Warps"), "warp", &Theme::violet, "warp",
         editorOf<WarpEditor>, warpTemplates},

        {kindOf<PatchAsset>(), Kinds::tr("Patch"), Kinds::tr("Patches"), "patch", &Theme::pink, "patch",
         editorOf<PatchEditor>, patchTemplates},

        {kindOf<ScoreAsset>(), Kinds::tr("Score"), Kinds::tr("Scores"), "score", &Theme::sky, "score",
         editorOf<ScoreEditor>, scoreTemplates},

        {kindOf<ClipAsset>(), Kinds::tr("Note Clip"), Kinds::tr("Note Clips"), "clip", &Theme::gold, "clips",
         editorOf<ClipEditor>, clipTemplates},

        {kindOf<RecordingAsset>(), Kinds::tr("Recording"), Kinds::tr("Recordings"), "recording",
         &Theme::error, "window#keyboard-midi-and-recording", editorOf<RecordingEditor>, nullptr},

        {kindOf<SoundFileAsset>(), Kinds::tr("Sound File"), Kinds::tr("Sound Files"), "sound", &Theme::slate,
         "exchange#import", editorOf<SoundFileEditor>, nullptr},

        {kindOf<Tuning>(), Kinds::tr("Tuning"), Kinds::tr("Tunings"), "keyboard", &Theme::gold, "tuning",
         editorOf<TuningEditor>, [] { return namedTemplates("scale", TuningEditor::templates()); }},
    });
    static_assert(kinds.size() == std::variant_size_v<AssetContent>, "Each kind of asset needs a row here.");
    return kinds;
}

const KindInfo& infoOf(AssetKind kind) {
    return *std::ranges::find(assetKinds(), kind, &KindInfo::kind);
}

} // namespace talea::ui
