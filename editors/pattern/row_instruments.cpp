#include "editors/pattern/row_instruments.h"

#include "audio/files/load_sound.h"
#include "core/pattern/kit.h"
#include "core/source/files.h"
#include "widgets/meters/waveform_view.h"
#include "widgets/style/theme.h"

namespace talea::ui {

std::vector<RowInstruments::Choice> RowInstruments::choices() const {
    std::vector<Choice> found;
    const auto add = [&](const QIcon& picture, std::string_view name) {
        found.push_back({picture, QString::fromUtf8(name)});
    };
    for (const std::string_view name : pattern::kitNames())
        add(icon("pattern", &Theme::coral), name);
    const Project& project = workspace_.project();
    for (const AssetPtr& asset : project.assets) {
        if (asset->as<SoundFileAsset>())
            add(icon("sound", &Theme::slate), asset->name);
        else if (const auto* shape = asset->as<Shape>(); shape && shape->mode == Shape::Mode::Wave)
            add(icon("shape", &Theme::lime), asset->name);
    }
    for (const bool isOwn : {true, false})
        for (const NameInfo& info : workspace_.names())
            if (info.kind == NameInfo::Kind::Patch &&
                isOwn == (project.find(info.definition.asset) != nullptr) &&
                (isOwn || !pattern::findKitDrum(info.name)))
                add(icon("patch", isOwn ? &Theme::pink : &Theme::mutedText), info.name);
    for (const pattern::KitDrum& drum : pattern::generalMidiKit())
        add(icon("pattern", &Theme::mutedText), drum.name);
    return found;
}

bool RowInstruments::isKnown(const std::string& name) const {
    return pattern::findKitDrum(name) || !workspace_.isCompiled() ||
           workspace_.project().findNamed<Shape>(name) ||
           std::ranges::count(workspace_.names(), name, &NameInfo::name) > 0;
}

std::vector<StepGrid::RowLook> RowInstruments::looksOf(const Grid& grid) {
    std::vector<StepGrid::RowLook> looks;
    std::optional<std::filesystem::path> unread;
    for (const GridRow& row : grid.rows) {
        StepGrid::RowLook& look = looks.emplace_back();
        const Asset* asset = workspace_.project().findNamed<SoundFileAsset>(row.instrument);
        if (!asset) {
            if (!isKnown(row.instrument))
                look.fault =
                    tr("There is no instrument named '%1'.").arg(QString::fromStdString(row.instrument));
            continue;
        }
        const std::filesystem::path& path = asset->as<SoundFileAsset>()->path;
        if (const auto read = sounds_.find(path); read != sounds_.end())
            look = read->second;
        else if (!asset->as<SoundFileAsset>()->isFont())
            unread = path;
    }
    if (unread && !loading_.isRunning()) {
        const auto keep = [this, path = *unread](StepGrid::RowLook look) {
            sounds_[path] = std::move(look);
            emit loaded();
        };
        loading_.start(
            [path = *unread](const CancelToken&) {
                return StepGrid::RowLook{{}, std::make_shared<WaveformOutline>(*audio::loadSound(path))};
            },
            keep, [keep](const Problem& problem) { keep({QString::fromStdString(problem.message)}); });
    }
    return looks;
}

void RowInstruments::forgetFaults() {
    std::erase_if(sounds_, [](const auto& entry) { return !entry.second.waveform; });
}

} // namespace talea::ui
