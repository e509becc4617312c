#include "editors/patch/knob_panel.h"

#include "editors/common/mixing/attribute_range.h"
#include "editors/common/playing_keys.h"
#include "widgets/controls/knob.h"
#include "widgets/keyboard/piano_keyboard.h"
#include "widgets/style/theme.h"

#include <QKeyEvent>

#include <set>

namespace talea::ui {
namespace {

/// "Muted _freq → Pluck _hz → osc hz"
QString routeText(const patch::Blueprint& blueprint, const patch::Blueprint::Attribute& attribute) {
    constexpr int mostLegs = 8;
    QStringList legs;
    for (const patch::Blueprint::Hop& hop : attribute.route)
        legs << QString::fromStdString(blueprint.instances[hop.instance].patch + ' ' + hop.attribute);
    legs.removeDuplicates();
    legs = legs.mid(0, mostLegs);
    // On through arithmetic, whose inputs have no names, to the first unit.
    std::set<std::size_t> carriers(attribute.units.begin(), attribute.units.end());
    for (std::size_t unit = 0; unit < blueprint.units.size() && !carriers.empty(); ++unit) {
        const std::vector<patch::Blueprint::Wire>& wires = blueprint.units[unit].wires;
        const auto wire =
            std::ranges::find_if(wires, [&](const auto& each) { return carriers.contains(each.from); });
        if (wire != wires.end() && wire->input.empty()) {
            carriers.insert(unit);
        } else if (wire != wires.end()) {
            legs << QString::fromStdString(blueprint.units[unit].label + ' ' + wire->input);
            break;
        }
    }
    return legs.replaceInStrings(" ", QChar(QChar::Nbsp)).join(u" → ");
}

} // namespace

KnobPanel::KnobPanel(Workspace& workspace)
    : live_(LiveAttributes::of(workspace)),
      grid_(new QGridLayout),
      route_(makeParagraph({})),
      state_(makeParagraph({})),
      caution_(makeParagraph(
          tr("These knobs only try the patch out, and are not saved. To keep a setting, select a "
             "track and turn it in that track's chain."))),
      learn_(makeAction(this, tr("MIDI Learn"), "midi")),
      write_(makeAction(this, tr("Write Knobs into the Source"), "pencil")),
      revert_(makeAction(this, tr("Return Knobs to the Source's Values"), "undo")),
      keys_(makePlayingKeys(workspace.player())) {
    addHeading(tr("Attributes"));
    grid_->setSpacing(0);
    rows()->addRow(grid_);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(learn_, Qt::ToolButtonTextBesideIcon));
    buttons->addStretch();
    buttons->addWidget(makeButton(write_));
    buttons->addWidget(makeButton(revert_));
    rows()->addRow(buttons);
    route_->setObjectName("route");
    addWide(route_);
    addWide(state_);
    addWide(caution_);
    addKeys(workspace.player());

    learn_->setCheckable(true);
    connect(learn_, &QAction::triggered, this, &KnobPanel::toggleLearning);
    connect(revert_, &QAction::triggered, this, [this] {
        for (std::size_t i = 0; i < attributes_.size(); ++i)
            if (live_.valueOf(keyOf(i)))
                live_.set(keyOf(i), attributes_[i].value);
    });
    connect(&live_, &LiveAttributes::changed, this, &KnobPanel::refresh);
    refresh();
}

void KnobPanel::addKeys(Player& player) {
    addHeading(tr("Play"));
    keys_->setFixedHeight(84);
    keys_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    keys_->setToolTip(tr("The letters on the keys play too, from here, from a knob or from the graph."));
    addWide(keys_);
    QLabel* tones = addValue(tr("Tones"));
    QLabel* load = addValue(tr("CPU"));
    tones->setObjectName("tones");
    connect(&player, &Player::ticked, this, [tones, load, &player] {
        tones->setText(QString::number(player.status().tones));
        load->setText(tr("%1%").arg(numberText(100 * player.status().load, 1)));
    });
}

KnobRange KnobPanel::rangeAt(std::size_t attribute) const {
    return rangeOf(attributes_[attribute], isBuiltIn_ ? patch_ : "");
}

void KnobPanel::setPatch(const std::string& name, const patch::Blueprint& blueprint, bool isBuiltIn) {
    isBuiltIn_ = isBuiltIn;
    caution_->setVisible(isBuiltIn && !blueprint.attributes.empty());
    using Attribute = patch::Blueprint::Attribute;
    const bool isSame = name == patch_ && std::ranges::equal(attributes_, blueprint.attributes, {},
                                                             &Attribute::name, &Attribute::name);
    patch_ = name;
    attributes_ = blueprint.attributes;
    if (!isSame)
        makeKnobs();
    routes_.clear();
    for (std::size_t i = 0; i < attributes_.size(); ++i) {
        routes_ << routeText(blueprint, attributes_[i]);
        knobs_[i]->setHome(attributes_[i].value);
        if (!knobs_[i]->range().holds(attributes_[i].value))
            knobs_[i]->setRange(rangeAt(i));
    }
    refresh();
}

void KnobPanel::makeKnobs() {
    constexpr int columns = 3;
    for (Knob* knob : std::exchange(knobs_, {})) {
        knob->disconnect(this);
        grid_->removeWidget(knob);
        knob->hide();
        knob->deleteLater();
    }
    picked_ = 0;
    for (std::size_t i = 0; i < attributes_.size(); ++i) {
        const QString name = QString::fromStdString(attributes_[i].name).mid(1);
        Knob* knob = knobs_.emplace_back(new Knob(name));
        knob->setObjectName(name);
        knob->setRange(rangeAt(i));
        knob->setToolTip(plainToolTip(tr("Drag to turn, or double-click to type. OSC: %1")
                                          .arg("/talea/" + QString::fromStdString(patch_) + '/' + name)));
        knob->setContextMenuPolicy(Qt::ActionsContextMenu);
        knob->addActions({learn_, write_, revert_});
        grid_->addWidget(knob, static_cast<int>(i) / columns, static_cast<int>(i) % columns);
        knob->show();
        connect(knob, &Knob::turned, this, [this, i](double value) { live_.set(keyOf(i), value); });
        connect(knob, &Knob::settled, this,
                [this, i](double value) { emit settled(attributes_[i].name, value); });
        connect(knob, &Knob::touchChanged, this, [this, i] {
            pick(knobs_[i]->hasFocus() ? i : picked_);
            emit touchedChanged();
        });
    }
}

void KnobPanel::pick(std::size_t attribute) {
    picked_ = attribute;
    refresh();
}

std::optional<std::size_t> KnobPanel::touched() const {
    auto found = std::ranges::find_if(knobs_, &Knob::underMouse);
    if (found == knobs_.end())
        found = std::ranges::find_if(knobs_, &Knob::hasFocus);
    return found == knobs_.end() ? std::nullopt : std::optional<std::size_t>(found - knobs_.begin());
}

std::map<std::string, double> KnobPanel::changedValues() const {
    std::map<std::string, double> values;
    for (std::size_t i = 0; i < attributes_.size(); ++i)
        if (const std::optional<double> value = live_.valueOf(keyOf(i)))
            values[attributes_[i].name] = *value;
    return values;
}

void KnobPanel::refresh() {
    for (std::size_t i = 0; i < knobs_.size(); ++i) {
        const std::optional<int> controller = live_.controllerOf(keyOf(i));
        knobs_[i]->display(live_.valueOf(keyOf(i)).value_or(attributes_[i].value));
        knobs_[i]->setBadge(live_.isLearning(keyOf(i)) ? "?"
                            : controller               ? QString::number(*controller)
                                                       : QString());
    }
    const bool isEmpty = knobs_.empty();
    const bool isLearning = !isEmpty && live_.isLearning(keyOf(picked_));
    const std::optional<int> controller = isEmpty ? std::nullopt : live_.controllerOf(keyOf(picked_));
    const bool differs = !changedValues().empty();
    learn_->setEnabled(!isEmpty);
    learn_->setChecked(isLearning || controller);
    write_->setEnabled(differs);
    revert_->setEnabled(differs);

    route_->setText(isEmpty ? tr("Mark a number, as in _cutoff:900, and it gets a knob.")
                            : routes_.value(static_cast<int>(touched().value_or(picked_))));
    const QString name = isEmpty ? QString() : QString::fromStdString(attributes_[picked_].name);
    state_->setText(isLearning   ? tr("Move a MIDI controller for %1.").arg(name)
                    : controller ? tr("Controller %1 turns %2.").arg(*controller).arg(name)
                                 : QString());
    state_->setVisible(isLearning || controller);
}

void KnobPanel::toggleLearning() {
    if (learn_->isChecked())
        live_.learn(keyOf(picked_));
    else
        live_.unbind(keyOf(picked_));
}

void KnobPanel::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(event->key() != Qt::Key_Shift && keys_->play(*event));
}

void KnobPanel::keyReleaseEvent(QKeyEvent* event) {
    keyPressEvent(event);
}

} // namespace talea::ui
