#include "editors/pattern/row_inspector.h"

#include "core/pattern/kit.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <algorithm>

namespace talea::ui {
namespace {

using pattern::Effect;

struct EffectField {
    QString name;
    double low;
    double high;
    double usual;
    QString unit;
};

EffectField fieldOf(Effect::Kind kind) {
    switch (kind) {
    case Effect::Kind::Amp: return {RowInspector::tr("Gain"), 0, 16, 1, " ×"};
    case Effect::Kind::Pan: return {RowInspector::tr("Pan"), -1, 1, 0, {}};
    case Effect::Kind::Reverb: return {RowInspector::tr("Reverb"), 0, 1, 0.25, {}};
    case Effect::Kind::Echo: return {RowInspector::tr("Echo"), 0.001, 64, 0.75, RowInspector::tr(" beats")};
    case Effect::Kind::Rate: return {RowInspector::tr("Rate"), 0.001, 16, 1, " ×"};
    case Effect::Kind::Attack: return {RowInspector::tr("Attack"), 0, 60, 0.02, RowInspector::tr(" s")};
    case Effect::Kind::Release: return {RowInspector::tr("Release"), 0, 60, 0.1, RowInspector::tr(" s")};
    case Effect::Kind::Start: return {RowInspector::tr("Start"), 0, 1, 0, {}};
    case Effect::Kind::Finish: break;
    }
    return {RowInspector::tr("Finish"), 0, 1, 1, {}};
}

std::vector<std::pair<QString, Number>> usualSteps() {
    const auto beatIn = [](int parts) { return Number::ratio(1, parts); };
    return {{"1/4", 1},
            {"1/8", beatIn(2)},
            {"1/16", beatIn(4)},
            {"1/32", beatIn(8)},
            {RowInspector::tr("1/4 triplets"), Number::ratio(2, 3)},
            {RowInspector::tr("1/8 triplets"), beatIn(3)},
            {RowInspector::tr("1/16 triplets"), beatIn(6)},
            {RowInspector::tr("5 to a beat"), beatIn(5)},
            {RowInspector::tr("7 to a beat"), beatIn(7)},
            {RowInspector::tr("5 to 4 beats"), Number::ratio(4, 5)},
            {RowInspector::tr("7 to 4 beats"), Number::ratio(4, 7)}};
}

} // namespace

RowInspector::RowInspector(Document& document, AssetId asset, const StepGrid& view,
                           const RowInstruments& instruments)
    : document_(document),
      asset_(asset),
      view_(view),
      instruments_(instruments),
      velocity_(new NumberField(1, 127, 0)),
      chance_(new NumberField(0, 100, 0, "%")),
      pitch_(new NumberField(-127, 127, 2, tr(" semitones"))),
      instrument_(new QComboBox),
      fault_(makeParagraph({}, "error")),
      locate_(new QPushButton(tr("Find the File…"))),
      length_(new NumberField(1, mostGridSteps, 0, tr(" steps"))),
      step_(new QComboBox),
      cycles_(new QCheckBox(tr("Cycle when short"))),
      level_(new NumberField(0, 1600, 0, "%")),
      pan_(new NumberField(-1, 1, 2)),
      key_(new QComboBox) {
    addRowFields();
    addStepFields();
    addEffectButton();
}

void RowInspector::editRow(const QString& label, const std::function<void(GridRow&)>& change, Merge merge) {
    document_.modify<Grid>(
        asset_, label,
        [&](Grid& grid) {
            if (const int row = view_.selection().cursor.row; row < std::ssize(grid.rows))
                change(grid.rows[row]);
        },
        merge);
}

void RowInspector::addStepFields() {
    addHeading(tr("Selected hits"));
    const auto add = [this](const QString& label, NumberField* field, float pattern::Step::*value,
                            double scale) {
        addRow(label, field);
        connect(field, &NumberField::edited, this, [this, value, scale](double typed) {
            const auto set = [&](pattern::Pattern& steps) {
                for (pattern::Step& step : steps)
                    if (step.isHit())
                        step.*value = static_cast<float>(typed / scale);
            };
            document_.modify<Grid>(
                asset_, tr("Change Steps"), [&](Grid& grid) { changeSteps(grid, view_.selection(), set); },
                Merge::WithLast);
        });
    };
    add(tr("Velocity"), velocity_, &pattern::Step::velocity, 1);
    add(tr("Chance"), chance_, &pattern::Step::chance, 100);
    add(tr("Pitch"), pitch_, &pattern::Step::pitch, 1);
}

void RowInspector::addRowFields() {
    addHeading(tr("Row"));
    addRow(tr("Instrument"), instrument_);
    addWide(fault_);
    addWide(locate_);
    addRow(tr("Length"), length_);
    addRow(tr("Step"), step_);
    addWide(cycles_);
    addRow(tr("Level"), level_);
    addRow(tr("Pan"), pan_);
    addRow(tr("MIDI key"), key_);
    key_->addItem(tr("Automatic"));
    for (int key = 0; key < 128; ++key) {
        const auto drum = std::ranges::find(pattern::generalMidiKit(), key, &pattern::KitDrum::key);
        key_->addItem(QString::number(key) + ' ' +
                      (drum == pattern::generalMidiKit().end() ? "" : QString::fromUtf8(drum->name)));
    }
    connect(key_, &QComboBox::activated, this, [this](int index) {
        editRow(
            tr("Change MIDI Key"),
            [index](GridRow& row) { row.key = index > 0 ? std::optional(index - 1) : std::nullopt; },
            Merge::No);
    });
    for (QComboBox* box : {instrument_, step_, key_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMaxVisibleItems(20);
    }
    cycles_->setToolTip(tr("A row that is shorter than the longest starts again. Otherwise it rests."));
    level_->setSingleStep(5);
    pan_->setSingleStep(0.1);

    connect(locate_, &QPushButton::clicked, this, &RowInspector::locateRequested);
    connect(instrument_, &QComboBox::textActivated, this, [this](const QString& name) {
        editRow(
            tr("Change Instrument"), [&](GridRow& row) { row.instrument = name.toStdString(); }, Merge::No);
    });
    connect(length_, &NumberField::edited, this, [this](double steps) {
        editRow(tr("Change Row Length"), [&](GridRow& row) { row.steps.resize(qRound(steps)); });
    });
    connect(step_, &QComboBox::activated, this, [this](std::size_t index) {
        if (const auto steps = usualSteps(); index < steps.size())
            editRow(
                tr("Change Step Length"), [&](GridRow& row) { changeStepLength(row, {steps[index].second}); },
                Merge::No);
    });
    connect(cycles_, &QCheckBox::clicked, this, [this](bool on) {
        editRow(
            tr("Cycle Row"), [&](GridRow& row) { row.cycles = on; }, Merge::No);
    });
    connect(level_, &NumberField::edited, this, [this](double percent) {
        editRow(tr("Change Level"), [&](GridRow& row) { row.level = percent / 100; });
    });
    connect(pan_, &NumberField::edited, this,
            [this](double pan) { editRow(tr("Change Pan"), [&](GridRow& row) { row.pan = pan; }); });
}

void RowInspector::addEffectButton() {
    addHeading(tr("Effects"));
    auto* button = new QPushButton(icon("plus"), tr("Add Effect"));
    auto* menu = new QMenu(button);
    using enum Effect::Kind;
    for (const Effect::Kind kind : {Reverb, Echo, Rate, Attack, Release, Start, Finish})
        menu->addAction(fieldOf(kind).name, this, [this, kind] {
            editRow(
                tr("Add Effect"),
                [&](GridRow& row) {
                    row.effects.push_back({kind, fieldOf(kind).usual});
                },
                Merge::No);
        });
    button->setMenu(menu);
    addWide(button);
}

void RowInspector::showEffects(const std::vector<Effect>& effects) {
    // Fields stay while the kinds do, so that the one being typed in keeps the focus.
    if (!std::ranges::equal(effects, effects_, {}, &Effect::kind, &decltype(effects_)::value_type::first)) {
        for (; !effects_.empty(); effects_.pop_back())
            rows()->removeRow(rows()->rowCount() - 2);
        for (const Effect& effect : effects) {
            const std::size_t index = effects_.size();
            const EffectField info = fieldOf(effect.kind);
            auto* field = new NumberField(info.low, info.high, 3, info.unit);
            field->setSingleStep(0.05);
            field->setAccessibleName(info.name);
            auto* line = new QWidget;
            QAction* remove = makeAction(line, tr("Remove Effect"), "close");
            auto* layout = new QHBoxLayout(line);
            layout->setContentsMargins({});
            layout->setSpacing(space::tiny);
            layout->addWidget(field, 1);
            layout->addWidget(makeButton(remove));
            rows()->insertRow(rows()->rowCount() - 1, makeLabel(info.name, "muted"), line);
            effects_.emplace_back(effect.kind, field);
            connect(field, &NumberField::edited, this, [this, index](double amount) {
                editRow(tr("Change Effect"), [&](GridRow& row) {
                    if (index < row.effects.size())
                        row.effects[index].amount = amount;
                });
            });
            // Queued, since the edit deletes the button.
            connect(
                remove, &QAction::triggered, this,
                [this, index] {
                    editRow(
                        tr("Remove Effect"),
                        [&](GridRow& row) {
                            if (index < row.effects.size())
                                row.effects.erase(row.effects.begin() + static_cast<std::ptrdiff_t>(index));
                        },
                        Merge::No);
                },
                Qt::QueuedConnection);
        }
    }
    for (std::size_t i = 0; i < effects.size(); ++i)
        effects_[i].second->display(effects[i].amount);
}

void RowInspector::refresh(const StepGrid::RowLook& look, bool playsFile) {
    fault_->setText(look.fault);
    fault_->setVisible(!look.fault.isEmpty());
    locate_->setVisible(!look.fault.isEmpty() && playsFile);
    if (view_.grid().rows.empty())
        return;
    const GridRow& row = view_.grid().rows[view_.selection().cursor.row];

    pattern::Step shown;
    for (const pattern::Pattern& steps : copyBlock(view_.grid(), view_.selection()))
        if (const auto hit = std::ranges::find_if(steps, &pattern::Step::isHit);
            hit != steps.end() && !shown.isHit())
            shown = *hit;
    for (NumberField* field : {velocity_, chance_, pitch_})
        field->setEnabled(shown.isHit());
    velocity_->display(shown.isHit() ? shown.velocity : pattern::hit.velocity);
    chance_->display(100 * shown.chance);
    pitch_->display(shown.pitch);

    const QString name = QString::fromStdString(row.instrument);
    instrument_->clear();
    for (const RowInstruments::Choice& choice : instruments_.choices())
        instrument_->addItem(choice.picture, choice.name);
    if (instrument_->findText(name) < 0)
        instrument_->addItem(name);
    instrument_->setCurrentIndex(instrument_->findText(name));

    step_->clear();
    int current = -1;
    for (const auto& [text, beats] : usualSteps()) {
        current = beats == row.step.count ? step_->count() : current;
        step_->addItem(text);
    }
    if (current < 0)
        step_->addItem(tr("%1 beats").arg(QString::fromStdString(row.step.count.toExactText())));
    step_->setCurrentIndex(current < 0 ? step_->count() - 1 : current);

    length_->display(static_cast<double>(row.steps.size()));
    cycles_->setChecked(row.cycles);
    level_->display(100 * row.level);
    key_->setCurrentIndex(row.key.value_or(-1) + 1);
    pan_->display(row.pan);
    showEffects(row.effects);
}

} // namespace talea::ui
