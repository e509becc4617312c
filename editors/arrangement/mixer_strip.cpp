#include "editors/arrangement/mixer_strip.h"

#include "editors/arrangement/sheet.h"
#include "editors/common/definitions.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/value_bar.h"
#include "widgets/meters/level_meter.h"
#include "widgets/style/theme.h"

#include <QMenu>
#include <QPainter>

namespace talea::ui {
namespace {

constexpr int stripWidth = 148;

QString levelText(double decibels) {
    return decibels <= silentDecibels ? MixerStrip::tr("off")
                                      : MixerStrip::tr("%1 dB").arg(numberText(decibels, 1));
}

QString panText(double position) {
    const int percent = qRound(std::abs(position) * 100);
    return percent == 0 ? MixerStrip::tr("centre")
                        : (position < 0 ? MixerStrip::tr("%1 L") : MixerStrip::tr("%1 R")).arg(percent);
}

QString shareText(double share) {
    return MixerStrip::tr("%1%").arg(qRound(share * 100));
}

} // namespace

MixerStrip::MixerStrip(Workspace& workspace, AssetId arrangement, std::optional<std::size_t> track)
    : workspace_(workspace),
      arrangement_(arrangement),
      track_(track),
      name_(makeLabel({})),
      inserts_(new QToolButton),
      meter_(new LevelMeter) {
    setFixedWidth(stripWidth);
    QVBoxLayout* column = stack(this);
    column->setContentsMargins(space::medium, space::medium, space::medium, space::small);
    column->setSpacing(space::small - 1);
    auto* top = new QHBoxLayout;
    top->setSpacing(space::tiny);
    top->addStrut(20);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    top->addWidget(name_, 1);
    column->addLayout(top);
    meter_->setFixedHeight(10);
    column->addWidget(meter_);

    auto* level =
        new ValueBar(tr("Level"), {silentDecibels, loudestDecibels, 0, 0.5, silentDecibels}, levelText);
    if (track) {
        top->addWidget(makeSwitch(tr("M", "mute"), tr("Mute Track"), &ArrangedTrack::muted));
        top->addWidget(makeSwitch(tr("S", "solo"), tr("Solo Track"), &ArrangedTrack::soloed));
        const auto of = [index = *track](double ArrangedTrack::*field) {
            return
                [index, field](ArrangementAsset& edited) -> double& { return edited.tracks[index].*field; };
        };
        addValue(level, tr("Change Level"), of(&ArrangedTrack::level));
        addValue(new ValueBar(tr("Pan"), {-1, 1, 0, 0.02, 0}, panText), tr("Change Pan"),
                 of(&ArrangedTrack::pan));
        addValue(new ValueBar(tr("Reverb"), {0, 1, 0, 0.01, 0}, shareText), tr("Change Send"),
                 of(&ArrangedTrack::send));
    } else {
        QLabel* limiter = makeLabel(tr("limited"), "muted");
        limiter->setToolTip(tr("A limiter keeps the master below full scale"));
        top->addWidget(limiter);
        addValue(level, tr("Change Level"),
                 [](ArrangementAsset& edited) -> double& { return edited.master.level; });
        addValue(new ValueBar(tr("Room size"), {0, 1, ArrangementAsset().room, 0.01, 0}, shareText),
                 tr("Change Room"), &ArrangementAsset::room);
    }

    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillInserts(*menu); });
    inserts_->setMenu(menu);
    inserts_->setPopupMode(QToolButton::InstantPopup);
    inserts_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    inserts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    inserts_->setFocusPolicy(Qt::TabFocus);
    inserts_->setAccessibleName(tr("Inserts"));
    column->addWidget(inserts_);
    column->addStretch();
}

void MixerStrip::modify(const QString& label, const std::function<void(ArrangementAsset&)>& edit,
                        Merge merge) {
    workspace_.document().modify<ArrangementAsset>(arrangement_, label, edit, merge);
}

void MixerStrip::addValue(ValueBar* bar, const QString& label, const Value& value) {
    Document& document = workspace_.document();
    layout()->addWidget(bar);
    readers_.emplace_back([this, bar, value](ArrangementAsset& shown) {
        bar->display(value(shown));
        bar->setVoice(track_ ? shown.tracks[*track_].voice : 0);
    });
    connect(bar, &ValueBar::dragStarted, this, [&document, label] { document.beginGesture(label); });
    connect(bar, &ValueBar::dragEnded, &document, &Document::endGesture);
    connect(bar, &ValueBar::dragAbandoned, &document, &Document::abandonGesture);
    connect(bar, &ValueBar::edited, this, [this, label, value](double wanted) {
        modify(
            label, [&](ArrangementAsset& edited) { value(edited) = wanted; }, Merge::WithLast);
    });
}

QToolButton* MixerStrip::makeSwitch(const QString& letter, const QString& label, bool ArrangedTrack::*flag) {
    auto* button = new QToolButton;
    button->setText(letter);
    button->setToolTip(label);
    button->setAccessibleName(label);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setFixedSize(20, 19);
    setRole(button, flag == &ArrangedTrack::muted ? "mute" : "solo");
    readers_.emplace_back(
        [this, button, flag](ArrangementAsset& shown) { button->setChecked(shown.tracks[*track_].*flag); });
    connect(button, &QToolButton::clicked, this, [this, label, flag](bool on) {
        modify(label, [&](ArrangementAsset& edited) { edited.tracks[*track_].*flag = on; });
    });
    return button;
}

std::vector<mix::Insert>& MixerStrip::insertsOf(ArrangementAsset& arrangement) const {
    return track_ ? arrangement.tracks[*track_].inserts : arrangement.master.inserts;
}

void MixerStrip::fillInserts(QMenu& menu) {
    using Inserts = std::vector<mix::Insert>;
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    const auto add = [this](QMenu* to, const QString& text, const QString& label,
                            const std::function<void(Inserts&)>& edit) {
        return to->addAction(plainMenuText(text), this, [this, label, edit] {
            modify(label, [&](ArrangementAsset& edited) { edit(insertsOf(edited)); });
        });
    };
    ArrangementAsset shown = arrangement();
    for (std::ptrdiff_t at = 0; const mix::Insert& insert : insertsOf(shown)) {
        const std::string& name = insert.patch;
        QMenu* one = menu.addMenu(icon("patch", &Theme::pink), plainMenuText(QString::fromStdString(name)));
        if (const auto info = std::ranges::find(workspace_.names(), name, &NameInfo::name);
            info != workspace_.names().end())
            one->addAction(tr("Open"), this, [this, span = info->definition] { workspace_.jumpTo(span); });
        add(one, tr("Move Up"), tr("Move Insert"), [at](Inserts& inserts) {
            std::swap(inserts[at], inserts[at - 1]);
        })->setEnabled(at > 0);
        add(one, tr("Remove"), tr("Remove Insert"),
            [at](Inserts& inserts) { inserts.erase(inserts.begin() + at); });
        ++at;
    }
    menu.addSeparator();
    for (const NameInfo& info : workspace_.names())
        if (isEffect(info))
            add(&menu, tr("Add %1").arg(QString::fromStdString(info.name)), tr("Add Insert"),
                [name = info.name](Inserts& inserts) { inserts.push_back({name}); });
}

void MixerStrip::refresh(ArrangementAsset& shown) {
    for (const auto& read : readers_)
        read(shown);
    const QString name = track_ ? titleOf(shown, *track_) : tr("Master");
    name_->setText(fontMetrics().elidedText(name, Qt::ElideRight, stripWidth - 64));
    name_->setToolTip(plainToolTip(name));
    setAccessibleName(name);
    QStringList inserts;
    for (const mix::Insert& insert : insertsOf(shown))
        inserts << QString::fromStdString(insert.patch);
    inserts_->setIcon(inserts.isEmpty() ? icon("plus") : icon("patch", &Theme::pink));
    inserts_->setText(inserts.isEmpty() ? tr("Effect")
                                        : plainMenuText(fontMetrics().elidedText(
                                              inserts.join(", "), Qt::ElideRight, stripWidth - 48)));
    update();
}

void MixerStrip::setPeaks(std::array<float, 2> peaks) {
    meter_->setPeaks(peaks);
}

void MixerStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().panel);
    painter.fillRect(0, 0, width(), 3,
                     track_ ? theme().voice(arrangement().tracks[*track_].voice) : theme().accent);
}

} // namespace talea::ui
