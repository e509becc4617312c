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
#include <QDir>

namespace talea::ui {
namespace {

struct Kinds {
    Q_DECLARE_TR_FUNCTIONS(AssetKinds)
};

template <class Made>
Editor* editorOf(Workspace& workspace, AssetId asset) {
    return new Made(workspace, asset);
}

/// The files of resources/templates that match.
template <class Content>
std::vector<AssetTemplate> textTemplates(const char* pattern) {
    std::vector<AssetTemplate> found;
    for (const QFileInfo& info : QDir(":/templates").entryInfoList({pattern}, QDir::Files, QDir::Name)) {
        QFile file(info.filePath());
        if (file.open(QIODevice::ReadOnly))
            found.push_back(
                {info.baseName(), info.baseName().toStdString(), Content{file.readAll().toStdString()}});
    }
    return found;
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
    return {{{}, "piece", ArrangementAsset{.tracks = {{.voice = 1}, {.voice = 2}, {.voice = 3}}}}};
}

/// A mapping of the same name comes with its grammar.
std::vector<AssetTemplate> grammarTemplates() {
    std::vector<AssetTemplate> found = textTemplates<GrammarAsset>("*.ggdl");
    for (const AssetTemplate& mapping : textTemplates<MappingAsset>("*.mdl"))
        if (const auto rules = std::ranges::find(found, mapping.name, &AssetTemplate::name);
            rules != found.end())
            rules->mapping = std::get<MappingAsset>(mapping.content).text;
    std::ranges::stable_partition(found, [](const AssetTemplate& start) { return start.mapping.empty(); });
    return found;
}

std::vector<AssetTemplate> mappingTemplates() {
    std::vector<AssetTemplate> found = textTemplates<MappingAsset>("*.mdl");
    std::erase_if(found, [](const AssetTemplate& start) {
        return QFile::exists(":/templates/" + start.label + ".ggdl");
    });
    return found;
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

const std::vector<KindInfo>& assetKinds() {
    static const std::vector<KindInfo> kinds{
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
         editorOf<PatchEditor>, [] { return textTemplates<PatchAsset>("*.patch"); }},

        {kindOf<ScoreAsset>(), Kinds::tr("Score"), Kinds::tr("Scores"), "score", &Theme::sky, "score",
         editorOf<ScoreEditor>, [] { return textTemplates<ScoreAsset>("*.score"); }},

        {kindOf<ClipAsset>(), Kinds::tr("Note Clip"), Kinds::tr("Note Clips"), "clip", &Theme::gold, "clips",
         editorOf<ClipEditor>, clipTemplates},

        {kindOf<RecordingAsset>(), Kinds::tr("Recording"), Kinds::tr("Recordings"), "recording",
         &Theme::error, "window", editorOf<RecordingEditor>, nullptr},

        {kindOf<SoundFileAsset>(), Kinds::tr("Sound File"), Kinds::tr("Sound Files"), "sound", &Theme::slate,
         "window", editorOf<SoundFileEditor>, nullptr},

        {kindOf<Tuning>(), Kinds::tr("Tuning"), Kinds::tr("Tunings"), "keyboard", &Theme::gold, "tuning",
         editorOf<TuningEditor>, [] { return namedTemplates("scale", TuningEditor::templates()); }},
    };
    return kinds;
}

const KindInfo& infoOf(AssetKind kind) {
    const auto found = std::ranges::find(assetKinds(), kind, &KindInfo::kind);
    return assetKinds().at(static_cast<std::size_t>(found - assetKinds().begin()));
}

} // namespace talea::ui
