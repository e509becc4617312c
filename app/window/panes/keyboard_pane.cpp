#include "app/window/panes/keyboard_pane.h"

#include "core/time/pitch.h"
#include "editors/common/definitions.h"
#include "editors/common/instrument_chooser.h"
#include "editors/common/playing_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/number_field.h"
#include "widgets/keyboard/piano_keyboard.h"

namespace talea::ui {

KeyboardPane::KeyboardPane(Workspace& workspace, QAction* devices)
    : workspace_(workspace), keys_(makePlayingKeys(workspace.player())) {
    Player& player = workspace.player();
    auto* instrument = new InstrumentChooser(workspace);
    instrument->setToolTip(tr("What the keys play when no handler takes them"));
    QAction* down = makeAction(this, tr("Octave Down"), "left");
    QAction* up = makeAction(this, tr("Octave Up"), "right");
    QLabel* octave = makeLabel({});
    auto* velocity = new NumberField(1, 127, 0);
    velocity->display(100);
    velocity->setAccessibleName(tr("Velocity"));
    QLabel* hint = makeLabel({}, "muted");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* bar = new Bar;
    bar->row()->addWidget(instrument);
    bar->addSeparator();
    bar->row()->addWidget(makeButton(down));
    bar->row()->addWidget(octave);
    bar->row()->addWidget(makeButton(up));
    bar->addSeparator();
    bar->row()->addWidget(makeLabel(tr("Velocity"), "muted"));
    bar->row()->addWidget(velocity);
    bar->addSeparator();
    bar->row()->addWidget(hint, 1);
    bar->row()->addWidget(makeButton(devices, Qt::ToolButtonTextBesideIcon));
    stack(this, {bar, keys_});
    setFocusProxy(keys_);
    setProperty("helpPage", "window#keyboard-midi-and-recording");

    const auto showOctave = [this, octave, hint](int key) {
        octave->setText(QString::fromStdString(keyName(key)));
        hint->setText(tr("Type the letters to play. %1 and %2 change the octave, and Shift is the pedal.")
                          .arg(keys_->computerKeys().letterAt(ComputerKeys::octaveDown))
                          .arg(keys_->computerKeys().letterAt(ComputerKeys::octaveUp)));
    };
    showOctave(keys_->baseKey());
    connect(keys_, &PianoKeyboard::baseKeyChanged, this, showOctave);
    connect(down, &QAction::triggered, this, [this] { keys_->setBaseKey(keys_->baseKey() - 12); });
    connect(up, &QAction::triggered, this, [this] { keys_->setBaseKey(keys_->baseKey() + 12); });
    connect(velocity, &NumberField::edited, this,
            [this](double value) { keys_->setVelocity(qRound(value)); });
    connect(instrument, &InstrumentChooser::chosen, this, [this, &player](const std::string& name) {
        player.setKeyboardInstrument(name);
        keys_->setFocus();
    });
    connect(&player, &Player::keyboardInstrumentChanged, this,
            [instrument, &player] { instrument->setInstrument(player.keyboardInstrument()); });
}

void KeyboardPane::playOn(AssetId asset) {
    if (const auto* shape = workspace_.project().content<Shape>(asset);
        shape && shape->mode == Shape::Mode::Wave) {
        workspace_.player().setKeyboardInstrument(workspace_.project().find(asset)->name);
        return;
    }
    if (const std::string instrument = trackInstrumentOf(workspace_.project(), asset); !instrument.empty()) {
        workspace_.player().setKeyboardInstrument(instrument);
        return;
    }
    const NameInfo* patch = mainPatchOf(workspace_, asset);
    if (patch && isInstrument(*patch) && !workspace_.project().content<ScoreAsset>(asset))
        workspace_.player().setKeyboardInstrument(patch->name);
}

} // namespace talea::ui
