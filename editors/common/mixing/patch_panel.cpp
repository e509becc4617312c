#include "editors/common/mixing/patch_panel.h"

#include "editors/common/bound_form.h"
#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "editors/common/mixing/equalizer_panel.h"
#include "editors/common/preset_chooser.h"
#include "widgets/controls/knob.h"
#include "widgets/meters/reduction_meter.h"
#include "widgets/meters/scope_view.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QMouseEvent>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace talea::ui {
namespace {

QToolButton* addTool(QWidget& header, const QString& text, const QString& picture) {
    auto* button = new QToolButton;
    button->setIcon(icon(picture));
    button->setIconSize({14, 14});
    button->setFixedSize(22, 22);
    button->setText(text);
    button->setToolTip(text);
    button->setFocusPolicy(Qt::TabFocus);
    header.layout()->addWidget(button);
    return button;
}

} // namespace

QWidget* makeKnobGrid(MixSession& session, mix::StripId strip, mix::InsertId insert,
                      const std::vector<KnobSpec>& knobs) {
    const int columns = knobs.size() % 3 == 0 ? 3 : 4;
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);
    for (int index = 0; const KnobSpec& spec : knobs) {
        auto* knob = new Knob(spec.label);
        knob->setObjectName(QString::fromUtf8(spec.attribute.name()));
        knob->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        knob->setToolTip(plainToolTip(
            spec.label + '\n' + PatchPanel::tr("Drag to turn, double-click to type, right-click for more.")));
        bind(*knob, session, {strip, {mix::Target::Kind::Attribute, spec.attribute, insert}});
        grid->addWidget(knob, index / columns, index % columns);
        ++index;
    }
    return holder;
}

void followInsert(QWidget& view, MixSession& session, mix::InsertId insert,
                  const std::function<void(audio::InsertMonitor*)>& show) {
    const Player& player = session.workspace().player();
    QObject::connect(&player, &Player::ticked, &view, [&view, &player, insert, show] {
        const auto found = player.status().inserts.find(insert);
        if (view.isVisible())
            show(found == player.status().inserts.end() ? nullptr : found->second.get());
    });
}

PatchPanel::PatchPanel(MixSession& session, mix::StripId strip, mix::InsertId insert)
    : session_(session), strip_(strip), insert_(insert), header_(new QWidget), title_(makeLabel({})) {
    stack(this, {header_})->setSpacing(space::small);
    makeHeader();
    connect(&session, &MixSession::changed, this, &PatchPanel::refresh);
    refresh();
}

void PatchPanel::makeHeader() {
    setRole(header_, "card");
    header_->setFocusPolicy(Qt::StrongFocus);
    header_->installEventFilter(this);
    auto* row = new QHBoxLayout(header_);
    row->setContentsMargins(0, 1, 0, 1);
    row->setSpacing(0);
    fold_ = addTool(*header_, tr("Fold or Unfold"), "down");
    connect(fold_, &QToolButton::clicked, this, [this] { setOpen(!isOpen_); });
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(title_, 1);
    if (insert_ != mix::InsertId::None) {
        header_->setToolTip(tr("Drag to reorder, or press Ctrl+Up or Ctrl+Down"));
        QToolButton* scope = addTool(*header_, tr("Scope"), "scope");
        scope->setCheckable(true);
        connect(scope, &QToolButton::toggled, this, &PatchPanel::showScope);
        power_ = addTool(*header_, tr("On, or Bypassed"), "power");
        power_->setCheckable(true);
        const MixHandle bypass{strip_, {.kind = mix::Target::Kind::Bypass, .insert = insert_}};
        connect(power_, &QToolButton::clicked, this,
                [this, bypass](bool on) { session_.turn(bypass, on ? 0 : 1); });
        for (const auto signal : {&MixSession::changed, &MixSession::playheadMoved})
            connect(&session_, signal, this,
                    [this, bypass] { power_->setChecked(session_.valueOf(bypass) < 0.5); });
        power_->setChecked(session_.valueOf(bypass) < 0.5);
    }
    QToolButton* more = addTool(*header_, tr("More"), "more");
    const auto openMenu = [this](QPoint globalPoint) {
        popUp(*this, globalPoint, [this](QMenu& menu) { fillPatchMenu(menu, session_, strip_, insert_); });
    };
    connect(more, &QToolButton::clicked, this,
            [more, openMenu] { openMenu(more->mapToGlobal(more->rect().bottomLeft())); });
    header_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header_, &QWidget::customContextMenuRequested, this,
            [this, openMenu](QPoint point) { openMenu(header_->mapToGlobal(point)); });
}

void PatchPanel::setOpen(bool open) {
    isOpen_ = open;
    fold_->setIcon(icon(open ? "down" : "right"));
    if (body_)
        body_->setVisible(open);
}

void PatchPanel::showScope(bool shown) {
    if (!scope_) {
        scope_ = new ScopeView;
        scope_->setFixedHeight(190);
        static_cast<QVBoxLayout*>(layout())->insertWidget(1, scope_);
        followInsert(*scope_, session_, insert_, [this](const audio::InsertMonitor* monitor) {
            scope_->display(monitor ? monitor->samples() : std::vector<float>(ScopeView::sampleCount),
                            session_.workspace().player().status().rate.hz);
        });
    }
    scope_->setVisible(shown);
}

std::vector<Symbol> PatchPanel::strayNames() const {
    const mix::Strip* owner = stripOf(session_.project(), strip_);
    const PatchFace& face = session_.faceOf(strip_, insert_);
    std::vector<Symbol> strays;
    for (const PatchSetting& setting :
         owner->find(insert_) ? owner->find(insert_)->settings : owner->settings)
        if (face.definition.asset != AssetId::None && std::ranges::count(face.attributes, setting.name) == 0)
            strays.push_back(setting.name);
    return strays;
}

void PatchPanel::refresh() {
    const mix::Strip* owner = stripOf(session_.project(), strip_);
    const mix::Insert* effect = owner ? owner->find(insert_) : nullptr;
    if (!owner || (!effect && insert_ != mix::InsertId::None))
        return;
    title_->setText(titleOf(session_.project(), strip_, insert_));
    header_->setAccessibleName(title_->text());
    const PatchFace face = session_.faceOf(strip_, insert_);
    QStringList made{face.fault, QString::fromStdString(face.builtIn), QString::number(face.reducesGain),
                     QString::number(face.takesKey || (effect && effect->key != mix::StripId::None))};
    for (const KnobSpec& knob : face.knobs)
        made << QString::fromUtf8(knob.attribute.name());
    for (const Symbol stray : strayNames())
        made << QString::fromUtf8(stray.name());
    if (std::exchange(madeFrom_, made) == made)
        return;
    if (body_) {
        body_->hide();
        body_->deleteLater();
    }
    body_ = makeBody(face);
    layout()->addWidget(body_);
    body_->setVisible(isOpen_);
}

QWidget* PatchPanel::makeBody(const PatchFace& face) {
    auto* body = new QWidget;
    QVBoxLayout* column = stack(body);
    column->setSpacing(space::small);
    if (!face.fault.isEmpty())
        column->addWidget(makeParagraph(face.fault, "error"));
    if (!strayNames().empty())
        column->addWidget(makeStrays());
    if (face.reducesGain && insert_ != mix::InsertId::None) {
        auto* meter = new ReductionMeter;
        column->addWidget(meter);
        followInsert(*meter, session_, insert_, [meter](audio::InsertMonitor* monitor) {
            meter->display(monitor ? monitor->takeReduction() : 0);
        });
    }
    if (const mix::Insert* effect = stripOf(session_.project(), strip_)->find(insert_);
        effect && (face.takesKey || effect->key != mix::StripId::None))
        column->addWidget(makeKeyRow());
    if (face.builtIn == "Equalizer")
        column->addWidget(new EqualizerPanel(session_, strip_, insert_));
    else if (face.builtIn == "GeneralMidi" && insert_ == mix::InsertId::None)
        column->addWidget(makeProgramRow());
    else if (!face.knobs.empty())
        column->addWidget(makeKnobGrid(session_, strip_, insert_, face.knobs));
    else if (face.fault.isEmpty())
        column->addWidget(makeParagraph(tr("This patch has no knobs.")));
    return body;
}

QWidget* PatchPanel::makeProgramRow() {
    const mix::Target program{mix::Target::Kind::Attribute, Symbol("_program")};
    const mix::Target bank{mix::Target::Kind::Attribute, Symbol("_bank")};
    auto* chooser = new PresetChooser;
    const auto show = [=, this] {
        const ArrangedTrack* track = trackOf(session_.project(), strip_);
        if (!track || !session_.workspace().program())
            return;
        const Asset* own = session_.project().findNamed<SoundFileAsset>(track->instrument);
        chooser->show(
            own ? own->as<SoundFileAsset>()->path.string() : session_.workspace().program()->font(),
            Preset{qRound(track->valueOf(program).value_or(0)), qRound(track->valueOf(bank).value_or(0))});
    };
    connect(&session_, &MixSession::changed, chooser, show);
    connect(&session_.workspace(), &Workspace::programChanged, chooser, show);
    connect(chooser, &PresetChooser::chosen, this, [=, this](std::optional<Preset> preset) {
        editStrip(session_, strip_, tr("Change Program"), [&](mix::Strip& strip) {
            strip.set(program, preset->program);
            strip.set(bank, preset->bank);
        });
    });
    show();
    return chooser;
}

QWidget* PatchPanel::makeKeyRow() {
    const auto key = [this] {
        const mix::Strip* owner = stripOf(session_.project(), strip_);
        return owner && owner->find(insert_) ? owner->find(insert_)->key : mix::StripId::None;
    };
    const auto choices = [this, key] {
        BoundForm::Choices all{{tr("Its own sound"), 0ULL}};
        const ArrangementAsset* arrangement = arrangementOf(session_.project(), strip_);
        for (std::size_t index = 0; arrangement && !arrangement->isMaster(index); ++index)
            if (const mix::StripId id = arrangement->strip(index).id; id != strip_)
                all.emplace_back(QString::fromStdString(arrangement->titleOf(index)),
                                 static_cast<qulonglong>(id));
        if (arrangement && arrangement->missing.contains(key()))
            all.emplace_back(titleOf(session_.project(), key()), static_cast<qulonglong>(key()));
        return all;
    };
    auto* form = new BoundForm;
    form->rows()->setContentsMargins({});
    form->addChoice(
        tr("Key"), choices, [key] { return static_cast<qulonglong>(key()); },
        [this](const QVariant& id) {
            editStrip(session_, strip_, tr("Choose Key"),
                      [&](mix::Strip& strip) { strip.find(insert_)->key = mix::StripId{id.toULongLong()}; });
        });
    form->setToolTip(tr("The track or bus that steers it, from before that one's fader"));
    connect(&session_, &MixSession::changed, form, &BoundForm::refresh);
    return form;
}

QWidget* PatchPanel::makeStrays() {
    QStringList names;
    for (const Symbol stray : strayNames())
        names << QString::fromUtf8(stray.name()).mid(1);
    auto* remove = new QPushButton(tr("Remove Those Settings"));
    connect(remove, &QPushButton::clicked, this, [this] {
        editStrip(session_, strip_, tr("Remove Settings"), [this](mix::Strip& strip) {
            for (const Symbol stray : strayNames())
                strip.set({mix::Target::Kind::Attribute, stray, insert_}, std::nullopt);
        });
    });
    auto* both = new QWidget;
    stack(both, {makeParagraph(tr("This patch has no knob for: %1.").arg(names.join(", ")), "error"), remove})
        ->setSpacing(space::small);
    return both;
}

bool PatchPanel::takeKey(const QKeyEvent& key) {
    const mix::Strip* owner = stripOf(session_.project(), strip_);
    const mix::Insert* effect = owner ? owner->find(insert_) : nullptr;
    if (key.key() == Qt::Key_Escape && std::exchange(isDragged_, false)) {
        pressed_.reset();
        emit dragAbandoned();
    } else if (key.key() == Qt::Key_Return) {
        setOpen(!isOpen_);
    } else if (effect && key.modifiers().testFlag(Qt::ControlModifier) &&
               (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down)) {
        moveInsert(session_, strip_, insert_,
                   effect - owner->inserts.data() + (key.key() == Qt::Key_Up ? -1 : 1));
    } else if (effect && (key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace)) {
        removeInsert(session_, strip_, insert_);
    } else if (effect && key.matches(QKeySequence::Copy)) {
        session_.copied = *effect;
    } else {
        return false;
    }
    return true;
}

bool PatchPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto pointer = [event] { return static_cast<QMouseEvent*>(event)->globalPosition().toPoint(); };
    switch (event->type()) {
    case QEvent::KeyPress: return takeKey(*static_cast<QKeyEvent*>(event));
    case QEvent::MouseButtonDblClick: setOpen(!isOpen_); return true;
    case QEvent::MouseButtonPress:
        if (static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton && insert_ != mix::InsertId::None)
            pressed_ = pointer();
        return true;
    case QEvent::MouseMove:
        isDragged_ = isDragged_ || (pressed_ && (pointer() - *pressed_).manhattanLength() >
                                                    QApplication::startDragDistance());
        if (isDragged_)
            emit dragged(pointer());
        return true;
    case QEvent::MouseButtonRelease:
        pressed_.reset();
        if (std::exchange(isDragged_, false))
            emit dropped(pointer());
        return true;
    default: return false;
    }
}

} // namespace talea::ui
