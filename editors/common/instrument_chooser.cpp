#include "editors/common/instrument_chooser.h"

#include "editors/common/definitions.h"
#include "widgets/style/theme.h"

namespace talea::ui {

InstrumentChooser::InstrumentChooser(Workspace& workspace, QWidget* parent)
    : QComboBox(parent), workspace_(workspace) {
    setAccessibleName(tr("Instrument"));
    setMaxVisibleItems(18);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    connect(&workspace, &Workspace::programChanged, this, &InstrumentChooser::fill);
    connect(this, &QComboBox::activated, this, [this] {
        instrument_ = currentData().toString();
        emit chosen(instrument_.toStdString());
    });
    fill();
}

void InstrumentChooser::setInstrument(const std::string& name) {
    if (const QString wanted = QString::fromStdString(name); std::exchange(instrument_, wanted) != wanted)
        fill();
}

void InstrumentChooser::fill() {
    clear();
    addItem(icon("keyboard"), tr("Default"), QString(""));
    const auto add = [this](const QIcon& picture, const std::string& name) {
        if (const QString text = QString::fromStdString(name); findData(text) < 0)
            addItem(picture, text, text);
    };
    const auto addPatches = [&](bool builtIn) {
        for (const NameInfo& info : workspace_.names())
            if (isInstrument(info) && builtIn == !workspace_.project().find(info.definition.asset))
                add(icon("patch", builtIn ? &Theme::mutedText : &Theme::pink), info.name);
    };
    addPatches(false);
    for (const AssetPtr& asset : workspace_.project().assets)
        if (const auto* shape = asset->as<Shape>(); shape && shape->mode == Shape::Mode::Wave)
            add(icon("shape", &Theme::lime), asset->name);
    for (const AssetPtr& asset : workspace_.project().assets)
        if (const auto* file = asset->as<SoundFileAsset>(); file && file->isFont())
            add(icon("sound", &Theme::slate), asset->name);
    addPatches(true);
    if (!instrument_.isEmpty())
        add(icon("warning", &Theme::warning), instrument_.toStdString());
    setCurrentIndex(std::max(0, findData(instrument_)));
}

} // namespace talea::ui
