#pragma once

#include "app/window/dialogs/dialog.h"
#include "editors/session/workspace.h"

class QComboBox;

namespace talea::ui {

/// Chooses the audio device and the MIDI ports. A choice takes effect at once, and is remembered. The lists
/// follow ports that come and go.
class DevicesDialog : public Dialog {
    Q_OBJECT

public:
    DevicesDialog(Workspace& workspace, QWidget* parent);

private:
    struct Survey;

    void survey();
    void fill(const Survey& found);
    void fillPorts(QComboBox* box, const std::vector<std::string>& ports,
                   const audio::MidiPortChoice& chosen);
    void applyAudio();
    void applyMidi();

    Workspace& workspace_;
    QComboBox* device_;
    QComboBox* rate_;
    QComboBox* block_;
    QComboBox* input_;
    QComboBox* output_;
    QTimer poll_;
    Job surveying_;
};

} // namespace talea::ui
