#include "editors/mixer/mixer.h"

#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "editors/mixer/mixer_strip.h"
#include "widgets/controls/controls.h"
#include "widgets/meters/fader.h"
#include "widgets/style/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace talea::ui {

Mixer::Mixer(Workspace& workspace)
    : session_(MixSession::of(workspace)),
      empty_(makeEmptyState(
          tr("The mixer has a strip for each track. Choose Add › Arrangement to make tracks."))),
      desk_(new QWidget),
      scrolled_(new QHBoxLayout),
      controls_(new QWidget(this)) {
    setRole(this, "canvas");
    setProperty("helpPage", "mixer");
    auto* strips = new QWidget;
    setRole(strips, "canvas");
    strips->setLayout(scrolled_);
    scrolled_->setContentsMargins(0, 0, 0, 0);
    scrolled_->setSpacing(space::tiny);
    scrolled_->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(strips);
    scroller->setWidgetResizable(true);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* row = new QHBoxLayout(desk_);
    row->setContentsMargins(0, space::tiny, 0, 0);
    row->setSpacing(space::small);
    row->addWidget(scroller, 1);
    stack(this, {desk_, empty_});
    makeControls();

    connect(&workspace.document(), &Document::changed, this, &Mixer::refresh);
    connect(&workspace.timeline(), &Timeline::contentsChanged, this, &Mixer::refresh);
    connect(&workspace.player(), &Player::ticked, this, &Mixer::showPeaks);
    connect(&workspace.player(), &Player::playingChanged, this, [this, &workspace] {
        for (std::size_t index = 0; workspace.player().isPlaying() && index < strips_.size(); ++index)
            strips_[index]->fader().clearPeak();
    });
    connect(&session_, &MixSession::selectionChanged, scroller, [this, scroller, strips] {
        const auto selected = std::ranges::find(strips_, session_.selected(), &MixerStrip::id);
        if (selected != strips_.end() && (*selected)->parent() == strips)
            scroller->ensureWidgetVisible(*selected, 0, 0);
    });
}

void Mixer::makeControls() {
    QAction* add = makeAction(this, tr("Bus"), "plus");
    add->setToolTip(tr("Add a bus"));
    connect(add, &QAction::triggered, this, [this] {
        if (const Asset* asset = shownAsset())
            if (const mix::StripId bus = addBus(session_, asset->id); bus != mix::StripId::None)
                session_.reveal(bus);
    });
    auto* row = new QHBoxLayout(controls_);
    row->setContentsMargins(0, 0, space::medium, 0);
    row->setSpacing(space::tiny);
    row->addWidget(makeButton(add, Qt::ToolButtonTextBesideIcon));
    row->addWidget(makeWriteButton(session_, this));
}

const Asset* Mixer::shownAsset() const {
    const Asset* shown = session_.project().find(session_.workspace().timeline().subject().asset);
    return shown && shown->as<ArrangementAsset>() ? shown : session_.project().arrangement();
}

void Mixer::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Mixer::refresh() {
    // Out of sight it holds no strips, so that it costs an edit nothing.
    const Asset* asset = isVisible() ? shownAsset() : nullptr;
    const ArrangementAsset* arrangement = asset ? asset->as<ArrangementAsset>() : nullptr;
    std::vector<MixerStrip*> before = std::exchange(strips_, {});
    for (std::size_t index = 0; arrangement && index < arrangement->stripCount(); ++index) {
        const mix::StripId id = arrangement->strip(index).id;
        const bool isMaster = arrangement->isMaster(index);
        const auto known = std::ranges::find_if(before, [&](const MixerStrip* strip) {
            return strip->id() == id && (strip->parent() == desk_) == isMaster;
        });
        MixerStrip* strip =
            strips_.emplace_back(known == before.end() ? new MixerStrip(session_, id) : *known);
        std::erase(before, strip);
        if (isMaster && strip->parent() != desk_) {
            desk_->layout()->addWidget(strip);
        } else if (!isMaster && std::cmp_not_equal(scrolled_->indexOf(strip), index)) {
            scrolled_->removeWidget(strip);
            scrolled_->insertWidget(static_cast<int>(index), strip);
        }
        strip->refresh();
    }
    for (MixerStrip* strip : before) {
        scrolled_->removeWidget(strip);
        strip->hide();
        strip->deleteLater();
    }
    desk_->setVisible(asset != nullptr);
    empty_->setVisible(asset == nullptr);
    controls_->setEnabled(asset != nullptr);
}

void Mixer::showPeaks() {
    const audio::TransportStatus& status = session_.workspace().player().status();
    for (std::size_t index = 0; isVisible() && index < strips_.size(); ++index) {
        const mix::StripId id = strips_[index]->id();
        // A patch's `meter` unit shows in the track of its number, and 0 is the master.
        std::array<float, 2> peaks{};
        if (index + 1 == strips_.size() || trackOf(session_.project(), id))
            peaks = status.numbered.at((index + 1) % strips_.size());
        if (const auto own = status.strips.find(id); own != status.strips.end())
            peaks = {std::max(peaks[0], own->second[0]), std::max(peaks[1], own->second[1])};
        strips_[index]->fader().setPeaks(peaks);
    }
}

} // namespace talea::ui
