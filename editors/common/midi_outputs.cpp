#include "editors/common/midi_outputs.h"

#include <QCoreApplication>

namespace talea::ui {

constexpr int ownInstrument = -1;

BoundForm::Choices outputChoices(const QString& own) {
    BoundForm::Choices choices{{own, ownInstrument}};
    for (int channel = 1; channel <= 16; ++channel)
        choices.emplace_back(QCoreApplication::translate("Outputs", "MIDI channel %1").arg(channel), channel);
    choices.emplace_back(QCoreApplication::translate("Outputs", "MIDI, as MPE"), Project::mpeZone);
    return choices;
}

QVariant outputOf(const Project& project, int voice) {
    return project.midiChannels.contains(voice) ? project.midiChannels.at(voice) : ownInstrument;
}

void setOutput(Project& project, int voice, const QVariant& output) {
    project.midiChannels.erase(voice);
    if (output != ownInstrument)
        project.midiChannels[voice] = output.toInt();
}

} // namespace talea::ui
