#include "editors/mixer/mixer_strip.h"

#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "editors/mixer/insert_slot.h"
#include "editors/mixer/loudness_view.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/value_bar.h"
#include "widgets/meters/fader.h"
#include "widgets/style/theme.h"

#include <QContextMenuEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QScrollArea>
#include <QToolButton>

#include <cmath>
#include <utility>

namespace talea::ui {

MixerStrip::MixerStrip(MixSession& session, mix::StripId strip)
    : session_(session),
      id_(strip),
      isMaster_(arrangementOf(session.project(), strip)->master.id == strip),
      name_(makeLabel({})),
      fader_(new Fader(tr("Level"))),
      inserts_(new QVBoxLayout),
      sends_(new QVBoxLayout) {
    constexpr int stripWidth = 156;
    setFixedWidth(stripWidth);
    auto* left = new QVBoxLayout;
    left->setSpacing(space::tiny);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    name_->setMinimumHeight(20);
    left->addWidget(name_);
    left->addWidget(makeWay(), 1);
    if (isMaster_) {
        left->addWidget(new LoudnessView(session.workspace().player()));
    } else {
        auto* pan = new ValueBar(tr("Pan"));
        pan->setToolTip(tr("Drag to change, finely with Shift. Double-click to reset."));
        bind(*pan, session, {strip, {mix::Target::Kind::Pan}});
        output_ = makeMenuButton({}, "arrow", fillOutputMenu);
        output_->setAccessibleName(tr("Goes to"));
        auto* switches = new QHBoxLayout;
        switches->addWidget(makeSwitch(tr("M", "mute"), tr("Mute"), &mix::Strip::muted));
        switches->addWidget(makeSwitch(tr("S", "solo"), tr("Solo"), &mix::Strip::soloed));
        left->addWidget(output_);
        left->addWidget(pan);
        left->addLayout(switches);
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(space::small + 1, space::small + 1, space::small, space::small);
    row->setSpacing(space::small + 1);
    row->addLayout(left, 1);
    row->addWidget(fader_);
    fader_->setToolTip(
        tr("Drag, finely with Shift, or click the value to type. Double-click for 0 dB.\nThe figure "
           "on top is the highest peak: click it to clear it."));
    bind(*fader_, session, {strip, {mix::Target::Kind::Level}});
    connect(&session, &MixSession::playheadMoved, this, &MixerStrip::showShadow);
    connect(&session, &MixSession::selectionChanged, this, qOverload<>(&QWidget::update));
    followTheme(this, [this] { fader_->setColor(color()); });
}

QWidget* MixerStrip::makeWay() {
    auto* way = new QWidget;
    setRole(way, "clear");
    QVBoxLayout* column = stack(way);
    for (QVBoxLayout* rows : {column, inserts_, sends_})
        rows->setSpacing(space::tiny);
    column->addLayout(inserts_);
    column->addWidget(makeMenuButton(tr("Effect"), "plus", fillEffectMenu));
    column->addLayout(sends_);
    if (!isMaster_)
        column->addWidget(makeMenuButton(tr("Send"), "plus", fillNewSendMenu));
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(way);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setRole(scroller, "clear");
    return scroller;
}

QToolButton* MixerStrip::makeMenuButton(const QString& text, const QString& picture, Filler fill) {
    QAction* action = makeAction(this, text, picture);
    action->setMenu(makeLiveMenu(this, [this, fill](QMenu& menu) { fill(menu, session_, id_); }));
    QToolButton* button = makeButton(action, Qt::ToolButtonTextBesideIcon);
    button->setIconSize({12, 12});
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFixedHeight(19);
    setRole(button, "small");
    return button;
}

QToolButton* MixerStrip::makeSwitch(const QString& letter, const QString& label, bool mix::Strip::*flag) {
    auto* button = new QToolButton;
    button->setText(letter);
    button->setToolTip(label);
    button->setAccessibleName(label);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFixedHeight(19);
    setRole(button, flag == &mix::Strip::muted ? "mute" : "solo");
    switches_.emplace_back(button, flag);
    connect(button, &QToolButton::clicked, this, [this, label, flag](bool on) {
        editStrip(session_, id_, label, [&](mix::Strip& strip) { strip.*flag = on; });
    });
    return button;
}

void MixerStrip::showWay(const mix::Strip& strip) {
    std::vector<std::pair<std::uint64_t, QString>> way;
    way.reserve(strip.inserts.size() + strip.sends.size());
    for (const mix::Insert& insert : strip.inserts)
        way.emplace_back(static_cast<std::uint64_t>(insert.id), titleOf(session_.project(), id_, insert.id));
    for (const mix::Send& send : strip.sends)
        way.emplace_back(static_cast<std::uint64_t>(send.bus), titleOf(session_.project(), send.bus));
    if (std::exchange(shownWay_, way) == way)
        return;
    emptyLayout(*inserts_);
    emptyLayout(*sends_);
    for (const mix::Insert& insert : strip.inserts)
        inserts_->addWidget(new InsertSlot(session_, id_, insert.id));
    for (const mix::Send& send : strip.sends) {
        ValueBar* bar = makeSendBar(session_, id_, send.bus);
        bar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        sends_->addWidget(bar);
    }
}

void MixerStrip::showShadow() {
    const MixHandle level{id_, {mix::Target::Kind::Level}};
    const std::optional<double> share = session_.laneValueOf(level);
    fader_->setShadow(share ? std::optional(session_.valueOf(level) + 20 * std::log10(std::max(*share, 1e-9)))
                            : std::nullopt);
}

QColor MixerStrip::color() const {
    const ArrangedTrack* track = trackOf(session_.project(), id_);
    return track ? theme().voice(track->voice) : isMaster_ ? theme().accent : theme().slate;
}

void MixerStrip::refresh() {
    const mix::Strip& strip = *stripOf(session_.project(), id_);
    if (const QString name = titleOf(session_.project(), id_); name != accessibleName()) {
        setAccessibleName(name);
        name_->setText(QString(name).replace('\n', ' '));
    }
    for (const auto& [button, flag] : switches_)
        button->setChecked(strip.*flag);
    if (output_) {
        const QString bus =
            titleOf(session_.project(), strip.output == mix::StripId::None
                                            ? arrangementOf(session_.project(), id_)->master.id
                                            : strip.output);
        output_->defaultAction()->setText(plainMenuText(fontMetrics().elidedText(bus, Qt::ElideRight, 72)));
        output_->defaultAction()->setToolTip(plainToolTip(tr("Its sound goes to %1").arg(bus)));
    }
    showWay(strip);
    showShadow();
    fader_->setColor(color());
    update(0, 0, width(), 3);
}

void MixerStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().panel);
    if (session_.selected() == id_) {
        painter.fillRect(0, 0, fader_->x() - space::tiny, name_->geometry().bottom(),
                         withAlpha(color(), 0.22));
        painter.setPen(withAlpha(color(), 0.6));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    painter.fillRect(0, 0, width(), 3, color());
}

void MixerStrip::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        session_.reveal(id_);
}

void MixerStrip::contextMenuEvent(QContextMenuEvent* event) {
    popUp(*this, event->globalPos(), [this](QMenu& menu) {
        menu.addAction(tr("Show in the Inspector"), this, [this] { session_.reveal(id_); });
        fillAutomationMenu(*menu.addMenu(icon("envelope"), tr("Automate")), session_, id_);
        if (!isMaster_)
            menu.addAction(icon("trash"),
                           trackOf(session_.project(), id_) ? tr("Delete Track") : tr("Delete Bus"), this,
                           [this] { deleteStrip(session_, id_); });
    });
}

} // namespace talea::ui
