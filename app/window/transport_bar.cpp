#include "app/window/transport_bar.h"

#include "core/project/piece_edits.h"
#include "core/project/pins.h"
#include "core/project/project_file.h"
#include "widgets/controls/number_field.h"
#include "widgets/meters/level_meter.h"
#include "widgets/style/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>

namespace talea::ui {

TransportBar::TransportBar(Workspace& workspace, const Actions& actions)
    : workspace_(workspace),
      bars_(makeLabel({})),
      clock_(makeLabel({}, "muted")),
      tempo_(new NumberField(slowestTempo, fastestTempo, 2)),
      meter_(new QComboBox),
      seed_(new QLineEdit),
      load_(makeLabel({}, "muted")),
      noDevice_(new QToolButton),
      level_(new LevelMeter) {
    row()->setContentsMargins(space::medium, space::medium, space::large, space::medium);
    for (QAction* action : actions.transport) {
        QToolButton* button = makeButton(action);
        button->setIconSize({18, 18});
        setRole(button, "transport");
        row()->addWidget(button);
    }
    row()->addSpacing(space::small);
    for (QAction* action : actions.options)
        row()->addWidget(makeButton(action));
    row()->addSpacing(space::medium);
    addPosition();
    row()->addSpacing(space::large);
    addSettings(actions.newSeed);
    addSeparator();
    row()->addWidget(makeButton(actions.exportPiece, Qt::ToolButtonTextBesideIcon));
    row()->addStretch();

    noDevice_->setIcon(icon("speaker-off", &Theme::warning));
    noDevice_->setText(tr("No audio device"));
    noDevice_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    noDevice_->setToolTip(tr("Everything but the sound works. Click to choose a device."));
    noDevice_->setFocusPolicy(Qt::TabFocus);
    connect(noDevice_, &QToolButton::clicked, actions.devices, &QAction::trigger);
    load_->setToolTip(tr("The share of its time that the audio thread needs"));
    level_->setToolTip(tr("Output level, from −60 to 0 dB"));
    row()->addWidget(noDevice_);
    row()->addWidget(load_);
    row()->addSpacing(space::medium);
    row()->addWidget(level_);

    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.settings || change.cause == Change::Cause::Reset)
            showSettings();
    });
    connect(&workspace.player(), &Player::ticked, this, &TransportBar::showStatus);
    connect(&workspace.timeline(), &Timeline::contentsChanged, this, &TransportBar::showMeter);
    showSettings();
    showStatus();
}

void TransportBar::addPosition() {
    auto* display = new QWidget;
    setRole(display, "display");
    auto* inside = new QHBoxLayout(display);
    inside->setContentsMargins(space::large, space::tiny, space::large, space::tiny);
    QFont digits = codeFont();
    digits.setPixelSize(16);
    for (QLabel* label : {bars_, clock_}) {
        label->setFont(digits);
        label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        label->setMinimumWidth(QFontMetrics(digits).horizontalAdvance("000.0.0"));
        inside->addWidget(label);
    }
    bars_->setObjectName("barPosition");
    bars_->setToolTip(tr("Bar, beat and sixteenth"));
    clock_->setToolTip(tr("Minutes and seconds"));
    row()->addWidget(display);
}

void TransportBar::addSettings(QAction* newSeed) {
    const auto add = [this](const QString& label, QWidget* field, const char* name, int width) {
        field->setObjectName(name);
        field->setAccessibleName(label);
        field->setFixedWidth(width);
        row()->addWidget(makeLabel(label, "muted"));
        row()->addWidget(field);
    };
    add(tr("Tempo"), tempo_, "tempo", 76);
    row()->addSpacing(space::medium);
    add(tr("Meter"), meter_, "meter", 88);
    row()->addSpacing(space::medium);
    add(tr("Seed"), seed_, "seed", 72);
    row()->addWidget(makeButton(newSeed));
    tempo_->setToolTip(tr("Quarter notes a minute"));
    seed_->setToolTip(tr("The same seed always gives the same notes"));
    meter_->setEditable(true);
    meter_->setInsertPolicy(QComboBox::NoInsert);
    meter_->setCompleter(nullptr);
    meter_->addItems({"2/4", "3/4", "4/4", "5/4", "2/2", "3/8", "6/8", "7/8", "9/8", "12/8"});

    connect(tempo_, &NumberField::edited, this, [this](double tempo) {
        workspace_.document().edit(
            tr("Change Tempo"),
            [tempo](Project& project) {
                project.tempo = Number::recovered(tempo);
                fitAllPins(project);
            },
            Merge::WithLast);
    });
    connect(meter_, &QComboBox::activated, this, &TransportBar::takeMeter);
    connect(meter_->lineEdit(), &QLineEdit::editingFinished, this, &TransportBar::takeMeter);
    connect(seed_, &QLineEdit::editingFinished, this, &TransportBar::takeSeed);
    // Later, when the field has taken its value.
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::returnPressed, this, &TransportBar::entered, Qt::QueuedConnection);
}

Bars::Bar TransportBar::barInForce() const {
    return workspace_.bars().barAt(
        workspace_.timeline().clock().beatAt(workspace_.player().position()).count.toDouble() + 1e-6);
}

void TransportBar::showMeter() {
    const QString meter = QString::fromStdString(meterText(barInForce().meter));
    if (meter == meter_->currentText() || meter_->lineEdit()->isModified() || meter_->view()->isVisible())
        return;
    meter_->setCurrentIndex(meter_->findText(meter));
    meter_->setEditText(meter);
    meter_->lineEdit()->setCursorPosition(0);
}

void TransportBar::takeMeter() {
    const Bars::Bar bar = barInForce();
    const std::optional<MeterRun> run = parseMeterRun(meter_->currentText().toStdString());
    const Asset* piece = workspace_.project().arrangement();
    if (!run || (!piece && run->size() > 1)) {
        workspace_.notify(tr("A meter is written like 3/4, with a power of two below."));
    } else if (*run != MeterRun{bar.meter}) {
        workspace_.document().edit(tr("Change Meter"), [&](Project& project) {
            if (!piece) {
                project.meter = run->front();
                return;
            }
            // It is the change in force that is corrected.
            const std::vector<MeterChange>& changes = piece->as<ArrangementAsset>()->meters;
            const auto after = std::ranges::upper_bound(changes, bar.index, {}, &MeterChange::bar);
            PieceEdits(project, piece->id).setMeter(after == changes.begin() ? 0 : after[-1].bar, *run);
        });
    }
    meter_->lineEdit()->setModified(false);
    showSettings();
}

void TransportBar::takeSeed() {
    if (const std::optional<Seed> seed = parseSeed(seed_->text().trimmed().toStdString()))
        workspace_.document().edit(tr("Change Seed"), [&](Project& project) { project.seed = *seed; });
    else
        workspace_.notify(tr("A seed is a whole number, 0 or more."));
    showSettings();
}

void TransportBar::showSettings() {
    const Project& project = workspace_.project();
    tempo_->display(project.tempo.toDouble());
    seed_->setText(QString::number(static_cast<quint64>(project.seed)));
}

void TransportBar::showStatus() {
    const Player& player = workspace_.player();
    const double beat = workspace_.timeline().clock().beatAt(player.position()).count.toDouble();
    bars_->setText(positionText(workspace_.bars(), beat));
    clock_->setText(clockText(player.position().count));
    // Until the edit is compiled, the bars are the old ones.
    if (workspace_.isCompiled() && !workspace_.timeline().isBusy())
        showMeter();

    const audio::TransportStatus& status = player.status();
    noDevice_->setVisible(!status.hasDevice);
    load_->setVisible(status.hasDevice);
    load_->setText(tr("Tones %1   CPU %2%").arg(status.tones).arg(qRound(status.load * 100)));
    level_->setPeaks(status.peak);
}

} // namespace talea::ui
