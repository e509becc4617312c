#include "editors/arrangement/mixer.h"

#include "editors/arrangement/mixer_strip.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QScrollArea>

namespace talea::ui {

Mixer::Mixer(Workspace& workspace)
    : workspace_(workspace),
      empty_(makeEmptyState(
          tr("The mixer has a strip for each track. Choose Add › Arrangement to make tracks."))),
      desk_(new QWidget),
      tracks_(new QHBoxLayout) {
    setRole(this, "canvas");
    setProperty("helpPage", "arrangement");
    auto* strips = new QWidget;
    setRole(strips, "canvas");
    strips->setLayout(tracks_);
    tracks_->setContentsMargins(0, 0, 0, 0);
    tracks_->setSpacing(space::tiny);
    tracks_->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(strips);
    scroller->setWidgetResizable(true);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* row = new QHBoxLayout(desk_);
    row->setContentsMargins(0, space::tiny, 0, 0);
    row->setSpacing(space::small);
    row->addWidget(scroller, 1);
    stack(this, {desk_, empty_});

    connect(&workspace.document(), &Document::changed, this, &Mixer::refresh);
    connect(&workspace.timeline(), &Timeline::contentsChanged, this, &Mixer::refresh);
    connect(&workspace.player(), &Player::ticked, this, &Mixer::showPeaks);
    refresh();
}

const Asset* Mixer::shownAsset() const {
    const Asset* shown = workspace_.project().find(workspace_.timeline().subject().asset);
    return shown && shown->as<ArrangementAsset>() ? shown : workspace_.project().arrangement();
}

void Mixer::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Mixer::refresh() {
    if (isVisible())
        showStrips(shownAsset());
}

void Mixer::showStrips(const Asset* asset) {
    const AssetId id = asset ? asset->id : AssetId::None;
    const std::size_t count = asset ? asset->as<ArrangementAsset>()->tracks.size() + 1 : 0;
    const std::size_t kept = std::exchange(asset_, id) == id ? count : 0;
    for (; strips_.size() > kept; strips_.pop_back())
        delete strips_.back();
    while (strips_.size() < count) {
        const std::size_t number = strips_.size();
        auto* strip = new MixerStrip(workspace_, id, number == 0 ? std::nullopt : std::optional(number - 1));
        if (number == 0)
            desk_->layout()->addWidget(strip);
        else
            tracks_->insertWidget(tracks_->count() - 1, strip);
        strips_.push_back(strip);
    }
    ArrangementAsset shown = asset ? *asset->as<ArrangementAsset>() : ArrangementAsset();
    for (MixerStrip* strip : strips_)
        strip->refresh(shown);
    desk_->setVisible(asset != nullptr);
    empty_->setVisible(asset == nullptr);
}

void Mixer::showPeaks() {
    const auto* arrangement = workspace_.project().content<ArrangementAsset>(asset_);
    const audio::TransportStatus& status = workspace_.player().status();
    for (std::size_t number = 0; arrangement && isVisible() && number < strips_.size(); ++number) {
        // A patch's `meter` unit shows in the strip of its number.
        std::array peaks = status.numbered.at(number);
        if (const auto own =
                status.strips.find(number == 0 ? arrangement->master.id : arrangement->tracks[number - 1].id);
            own != status.strips.end())
            peaks = {std::max(peaks[0], own->second[0]), std::max(peaks[1], own->second[1])};
        strips_[number]->setPeaks(peaks);
    }
}

} // namespace talea::ui
