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
    connect(&workspace.player(), &Player::ticked, this, [this] {
        for (std::size_t meter = 0; meter < strips_.size() && isVisible(); ++meter)
            strips_[meter]->setPeaks(workspace_.player().status().tracks.at(meter));
    });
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
    const Asset* asset = shownAsset();
    if (asset)
        sendSettings(*asset);
    if (isVisible())
        showStrips(asset);
}

void Mixer::showStrips(const Asset* asset) {
    const AssetId id = asset ? asset->id : AssetId::None;
    const std::size_t count = asset ? asset->as<ArrangementAsset>()->tracks.size() + 1 : 0;
    const std::size_t kept = std::exchange(asset_, id) == id ? count : 0;
    for (; strips_.size() > kept; strips_.pop_back())
        delete strips_.back();
    while (strips_.size() < count) {
        const std::size_t number = strips_.size();
        auto* strip =
            new MixerStrip(workspace_, id, number == masterMeter ? std::nullopt : std::optional(number - 1));
        if (number == masterMeter)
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

void Mixer::sendSettings(const Asset& asset) {
    const std::vector<MixerSetting> settings = mixerSettings(asset);
    for (std::size_t i = 0; i < std::min(settings.size(), sent_.size()); ++i)
        if (settings[i] != sent_[i] && settings[i].patch == sent_[i].patch && workspace_.player().isPlaying())
            workspace_.player().transport().setAttribute(Symbol(settings[i].patch),
                                                         Symbol(settings[i].attribute), settings[i].value);
    sent_ = settings;
}

} // namespace talea::ui
