#include "editors/common/preset_chooser.h"

#include "audio/units/sound_font.h"
#include "core/source/files.h"
#include "core/source/source.h"
#include <QAbstractItemView>
#include <utility>

namespace talea::ui {
namespace {

constexpr int programsInBank = 128;

int codeOf(std::optional<Preset> preset) {
    return preset ? preset->bank * programsInBank + preset->program : -1;
}

/// The name comes first, so that typing finds it.
QString titleOf(Preset preset, const QString& name) {
    return preset.bank == Preset::drumBank ? PresetChooser::tr("%1 (kit)").arg(name)
           : preset.bank == 0              ? name
                                           : PresetChooser::tr("%1 (bank %2)").arg(name).arg(preset.bank);
}

} // namespace

PresetChooser::PresetChooser(const QString& none) : none_(none) {
    setAccessibleName(tr("Program"));
    setMaxVisibleItems(20);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, [this] {
        const int code = currentData().toInt();
        preset_ =
            code < 0 ? std::nullopt : std::optional(Preset{code % programsInBank, code / programsInBank});
        emit chosen(preset_);
    });
}

void PresetChooser::show(const std::filesystem::path& font, std::optional<Preset> preset) {
    const bool isNewFont = std::exchange(font_, font) != font;
    if (std::exchange(preset_, preset) == preset && !isNewFont)
        return;
    if (isNewFont) {
        named_.clear();
        reading_.start(
            [font](const CancelToken&) {
                const audio::OpenedFont opened = audio::SoundFont::open(font.string(), 48000);
                return opened ? opened->presets() : std::vector<audio::NamedPreset>();
            },
            [this](const std::vector<audio::NamedPreset>& presets) {
                for (const auto& [number, name] : presets)
                    named_.emplace_back(number, QString::fromStdString(decodeText(name)).simplified());
                fill();
            });
    }
    fill();
}

void PresetChooser::fill() {
    clear();
    if (!none_.isEmpty())
        addItem(none_, codeOf({}));
    for (const auto& [preset, name] : named_) {
        addItem(titleOf(preset, name), codeOf(preset));
        setItemData(count() - 1, tr("Program %1, bank %2").arg(preset.program).arg(preset.bank),
                    Qt::ToolTipRole);
    }
    if (preset_ && findData(codeOf(preset_)) < 0)
        addItem(titleOf(*preset_, tr("Program %1").arg(preset_->program)), codeOf(preset_));
    setCurrentIndex(findData(codeOf(preset_)));
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 24);
}

} // namespace talea::ui
