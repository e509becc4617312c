#include "editors/patch/osc_control.h"

#include "editors/patch/live_attributes.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/number_field.h"

#include <QCheckBox>
#include <QSettings>

namespace talea::ui {
namespace {

bool oscIsOn() {
    return QSettings().value("osc/on", false).toBool();
}

int oscPort() {
    return QSettings().value("osc/port", 57'300).toInt();
}

int midiByteOf(double number) {
    return qRound(std::clamp(number, 0.0, 127.0));
}

} // namespace

OscControl& OscControl::of(Workspace& workspace) {
    auto* found = workspace.findChild<OscControl*>();
    return found ? *found : *new OscControl(workspace);
}

OscControl::OscControl(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    listen();
}

void OscControl::addRowsTo(Form& form) {
    auto* on = new QCheckBox(tr("Take messages from this computer"));
    on->setObjectName("oscSwitch");
    on->setChecked(oscIsOn());
    auto* port = new NumberField(1024, 65'535, 0);
    port->setObjectName("oscPort");
    port->display(oscPort());
    form.addHeading(tr("Open Sound Control"));
    form.addRow(tr("Listen"), on);
    form.addRow(tr("UDP port"), port);
    QLabel* state = form.addValue(tr("State"), state_);
    connect(this, &OscControl::stateChanged, state, &QLabel::setText);

    const auto apply = [this, on, port] {
        QSettings settings;
        settings.setValue("osc/on", on->isChecked());
        settings.setValue("osc/port", qRound(port->value()));
        listen();
    };
    connect(on, &QCheckBox::toggled, this, apply);
    connect(port, &NumberField::edited, this, apply);
}

void OscControl::listen() {
    constexpr std::size_t mostWaiting = 4096;
    server_.reset();
    if (!oscIsOn())
        return setState(tr("Off"));
    try {
        server_.emplace(oscPort(), [this](const audio::OscMessage& message) {
            const std::scoped_lock lock(mutex_);
            if (waiting_.empty())
                QMetaObject::invokeMethod(this, &OscControl::takeMessages, Qt::QueuedConnection);
            if (waiting_.size() < mostWaiting)
                waiting_.push_back(message);
        });
        setState(tr("Listening on 127.0.0.1, port %1").arg(server_->port()));
    } catch (const Fault& fault) {
        setState(QString::fromUtf8(fault.what()));
        workspace_.notify(state_);
    }
}

void OscControl::setState(const QString& state) {
    emit stateChanged(state_ = state);
}

void OscControl::takeMessages() {
    std::unique_lock lock(mutex_);
    const std::vector<audio::OscMessage> messages = std::exchange(waiting_, {});
    lock.unlock();
    for (const audio::OscMessage& message : messages) {
        const QString path = QString::fromStdString(message.path).left(60);
        setState(obey(message) ? tr("Last message: %1").arg(path) : tr("Not understood: %1").arg(path));
    }
}

bool OscControl::obey(const audio::OscMessage& message) {
    const QStringList path = QString::fromStdString(message.path).split('/', Qt::SkipEmptyParts);
    const std::vector<double>& numbers = message.numbers;
    if (path.value(0) != "talea")
        return false;
    if (path.size() == 3 && !numbers.empty()) {
        const QString name = path[2].startsWith('_') ? path[2] : '_' + path[2];
        return LiveAttributes::of(workspace_).set({path[1].toStdString(), name.toStdString()}, numbers[0]);
    }

    Player& player = workspace_.player();
    const QString command = path.size() == 2 ? path[1] : QString();
    // A button sends 1 when it is pressed, and 0 when it is let go.
    const bool isOn = numbers.empty() || numbers[0] != 0;
    if (command == "play") {
        if (isOn && !player.isPlaying())
            player.play(workspace_.timeline().subject(), player.position());
    } else if (command == "stop" || command == "silence") {
        if (isOn)
            command == "stop" ? player.stop() : player.silence();
    } else if (command == "loop") {
        player.setLooping(isOn);
    } else if (command == "seek" && !numbers.empty()) {
        player.seek({std::clamp(numbers[0], 0.0, 24 * 3600.0)});
    } else if (command == "key" && numbers.size() >= 2) {
        const int velocity = midiByteOf(numbers[1]);
        player.input(
            {velocity > 0 ? Input::Kind::KeyDown : Input::Kind::KeyUp, midiByteOf(numbers[0]), velocity});
    } else if (command == "control" && numbers.size() >= 2) {
        player.input({Input::Kind::Control, midiByteOf(numbers[0]), midiByteOf(numbers[1])});
    } else {
        return false;
    }
    return true;
}

} // namespace talea::ui
