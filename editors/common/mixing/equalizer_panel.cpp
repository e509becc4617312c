#include "editors/common/mixing/equalizer_panel.h"

#include "editors/common/mixing/patch_panel.h"
#include "widgets/controls/controls.h"
#include "widgets/meters/equalizer_view.h"
#include "widgets/meters/spectrum.h"
#include "widgets/style/theme.h"

#include <QLabel>
#include <QVBoxLayout>

#include <array>

namespace talea::ui {
namespace {

using patch::EqualizerBand;

struct BandRow {
    EqualizerBand::Kind kind;
    /// Its attributes are named with this, an underscore, and their part.
    const char* stem;
    const char* title;
};

constexpr std::array<BandRow, 7> bandRows{{
    {EqualizerBand::Kind::LowCut, "_lowcut", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "Low cut")},
    {EqualizerBand::Kind::LowShelf, "_low", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "Low shelf")},
    {EqualizerBand::Kind::Bell, "_bell1", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "Bell 1")},
    {EqualizerBand::Kind::Bell, "_bell2", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "Bell 2")},
    {EqualizerBand::Kind::Bell, "_bell3", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "Bell 3")},
    {EqualizerBand::Kind::HighShelf, "_high", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "High shelf")},
    {EqualizerBand::Kind::HighCut, "_highcut", QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "High cut")},
}};

struct BandPart {
    const char* name;
    double EqualizerBand::*value;
    const char* title;
};

/// Each band has some of these.
constexpr std::array<BandPart, 4> bandParts{{
    {"hz", &EqualizerBand::hz, QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "frequency")},
    {"db", &EqualizerBand::decibels, QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "gain")},
    {"q", &EqualizerBand::q, "Q"},
    {"slope", &EqualizerBand::slope, QT_TRANSLATE_NOOP("talea::ui::EqualizerPanel", "slope")},
}};

} // namespace

EqualizerPanel::EqualizerPanel(MixSession& session, mix::StripId strip, mix::InsertId insert)
    : session_(session),
      strip_(strip),
      insert_(insert),
      view_(new EqualizerView),
      bandName_(makeLabel({}, "heading")) {
    stack(this, {view_, bandName_})->setSpacing(space::small);
    view_->select(3);
    connect(view_, &EqualizerView::selectionChanged, this, &EqualizerPanel::showKnobs);
    connect(view_, &EqualizerView::grabbed, this, [this] { session_.grab(tr("Change the Equaliser")); });
    connect(view_, &EqualizerView::released, &session, &MixSession::release);
    connect(view_, &EqualizerView::abandoned, &session, &MixSession::abandon);
    connect(view_, &EqualizerView::edited, this, [this](std::size_t index, const EqualizerBand& band) {
        for (const BandPart& part : bandParts)
            if (const MixHandle handle = handleOf(index, part.name);
                session_.faceOf(strip_, insert_).find(handle.target.attribute) &&
                session_.valueOf(handle) != band.*part.value)
                session_.turn(handle, band.*part.value);
    });
    connect(&session, &MixSession::changed, this, &EqualizerPanel::showCurve);
    followInsert(*view_, session, insert, [this](const audio::InsertMonitor* monitor) {
        showCurve();
        view_->setSamples(monitor ? monitor->samples() : std::vector<float>(spectrumSamples));
    });
    showCurve();
    showKnobs();
}

MixHandle EqualizerPanel::handleOf(std::size_t band, const char* part) const {
    return {
        strip_,
        {mix::Target::Kind::Attribute, Symbol(std::string(bandRows.at(band).stem) + '_' + part), insert_}};
}

void EqualizerPanel::showCurve() {
    if (session_.faceOf(strip_, insert_).builtIn != "Equalizer")
        return;
    std::vector<EqualizerBand> bands;
    for (std::size_t index = 0; index < bandRows.size(); ++index) {
        EqualizerBand& band = bands.emplace_back(EqualizerBand{bandRows[index].kind});
        for (const BandPart& part : bandParts)
            if (const MixHandle handle = handleOf(index, part.name);
                session_.faceOf(strip_, insert_).find(handle.target.attribute))
                band.*part.value = session_.valueOf(handle);
    }
    view_->setBands(std::move(bands), session_.workspace().player().status().rate.hz);
}

void EqualizerPanel::showKnobs() {
    std::vector<KnobSpec> knobs;
    for (const BandPart& part : bandParts)
        if (const KnobSpec* spec = session_.faceOf(strip_, insert_)
                                       .find(handleOf(view_->selected(), part.name).target.attribute))
            knobs.emplace_back(*spec).label = tr(part.title);
    delete knobs_;
    knobs_ = makeKnobGrid(session_, strip_, insert_, knobs);
    layout()->addWidget(knobs_);
    bandName_->setText(tr(bandRows.at(view_->selected()).title).toUpper());
}

} // namespace talea::ui
