#include "app/window/dialogs/devices_dialog.h"

#include "app/window/preferences.h"
#include "audio/devices/audio_output.h"
#include "audio/devices/midi_ports.h"
#include "core/time/pitch.h"
#include "editors/patch/osc_control.h"

#include <QApplication>
#include <QComboBox>

namespace talea::ui {

struct DevicesDialog::Survey {
    std::vector<audio::AudioDevice> devices;
    std::vector<std::string> inputs;
    std::vector<std::string> outputs;
};

DevicesDialog::DevicesDialog(Workspace& workspace, QWidget* parent)
    : Dialog(parent, tr("Audio and MIDI"), QDialogButtonBox::Close),
      workspace_(workspace),
      device_(new QComboBox),
      rate_(new QComboBox),
      block_(new QComboBox),
      input_(new QComboBox),
      output_(new QComboBox) {
    const audio::AudioSettings settings = preferences::audioSettings();
    for (const int rate : {44100, 48000, 88200, 96000})
        rate_->addItem(tr("%1 Hz").arg(rate), rate);
    for (const int block : {64, 128, 256, 512, 1024, 2048})
        block_->addItem(tr("%1 samples").arg(block), block);
    rate_->setCurrentIndex(std::max(0, rate_->findData(settings.rate)));
    block_->setCurrentIndex(std::max(0, block_->findData(settings.blockSize)));
    block_->setToolTip(tr("Smaller blocks answer sooner, and need a faster computer. JACK sets its own."));

    form().addHeading(tr("Audio"));
    form().addRow(tr("Device"), device_);
    form().addRow(tr("Sample rate"), rate_);
    form().addRow(tr("Block size"), block_);
    QLabel* state = form().addValue(tr("State"));
    form().addHeading(tr("MIDI"));
    form().addRow(tr("Input"), input_);
    form().addRow(tr("Output"), output_);
    QLabel* heard = form().addValue(tr("Last input"), tr("None yet. Play a key to test the port."));
    OscControl::of(workspace).addRowsTo(form());

    for (QComboBox* box : {device_, input_, output_})
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const QComboBox* box : {device_, rate_, block_})
        connect(box, &QComboBox::activated, this, &DevicesDialog::applyAudio);
    for (const QComboBox* box : {input_, output_})
        connect(box, &QComboBox::activated, this, &DevicesDialog::applyMidi);
    const Player& player = workspace.player();
    connect(&player, &Player::ticked, this, [state, &player] {
        state->setText(player.status().hasDevice ? tr("Running at %1 Hz").arg(player.status().rate.hz)
                                                 : tr("No device is open."));
    });
    connect(&player, &Player::inputReceived, this, [heard](TimedInput timed) {
        const Input input = timed.input;
        if (input.kind == Input::Kind::Control)
            heard->setText(tr("Controller %1, value %2").arg(input.number).arg(input.value));
        else if (input.kind == Input::Kind::KeyDown)
            heard->setText(
                tr("%1, velocity %2").arg(QString::fromStdString(keyName(input.number))).arg(input.value));
    });
    connect(&poll_, &QTimer::timeout, this, &DevicesDialog::survey);
    poll_.start(std::chrono::seconds(2));
    fill({});
    survey();
}

void DevicesDialog::survey() {
    if (surveying_.isRunning())
        return;
    surveying_.start(
        [](const CancelToken&) {
            return Survey{audio::listAudioDevices(), audio::listMidiInputs(), audio::listMidiOutputs()};
        },
        [this](const Survey& found) {
            if (!QApplication::activePopupWidget())
                fill(found);
        });
}

void DevicesDialog::fill(const Survey& found) {
    const audio::AudioSettings settings = preferences::audioSettings();
    const auto keyOf = [](const std::string& driver, const std::string& name) {
        return QStringList{QString::fromStdString(driver), QString::fromStdString(name)};
    };
    device_->clear();
    device_->addItem(tr("The system's default"), keyOf({}, {}));
    for (const auto& [driver, name] : found.devices)
        device_->addItem(keyOf(driver, name).join(": "), keyOf(driver, name));
    const QStringList chosen = keyOf(settings.driver, settings.device);
    if (device_->findData(chosen) < 0)
        device_->addItem(tr("%1 (not connected)").arg(chosen.join(": ")), chosen);
    device_->setCurrentIndex(device_->findData(chosen));

    const audio::MidiSettings midi = preferences::midiSettings();
    fillPorts(input_, found.inputs, midi.input);
    fillPorts(output_, found.outputs, midi.output);
}

/// The first two rows are those of MidiPortChoice::Kind, and the rest hold names.
void DevicesDialog::fillPorts(QComboBox* box, const std::vector<std::string>& ports,
                              const audio::MidiPortChoice& chosen) {
    box->clear();
    box->addItems({tr("None"), tr("A virtual port, for other programs")});
    for (const std::string& port : ports)
        box->addItem(QString::fromStdString(port), QString::fromStdString(port));
    const QString name = QString::fromStdString(chosen.name);
    if (!name.isEmpty() && box->findData(name) < 0)
        box->addItem(tr("%1 (not connected)").arg(name), name);
    box->setCurrentIndex(name.isEmpty() ? static_cast<int>(chosen.kind) : box->findData(name));
}

void DevicesDialog::applyAudio() {
    const QStringList device = device_->currentData().toStringList();
    const audio::AudioSettings settings{device.value(0).toStdString(), device.value(1).toStdString(),
                                        rate_->currentData().toInt(), block_->currentData().toInt()};
    preferences::setAudioSettings(settings);
    workspace_.player().transport().useAudio(settings);
}

void DevicesDialog::applyMidi() {
    const auto choiceOf = [](const QComboBox* box) {
        return audio::MidiPortChoice{audio::MidiPortChoice::Kind(std::min(box->currentIndex(), 2)),
                                     box->currentData().toString().toStdString()};
    };
    const audio::MidiSettings settings{choiceOf(input_), choiceOf(output_)};
    preferences::setMidiSettings(settings);
    workspace_.player().transport().useMidi(settings);
}

} // namespace talea::ui
