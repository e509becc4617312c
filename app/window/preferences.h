#pragma once

#include "audio/devices/device_settings.h"
#include "widgets/style/theme.h"

#include <QStringList>

/// What is remembered from one run to the next, outside any project.
namespace talea::ui::preferences {

Appearance appearance();
void setAppearance(Appearance appearance);

/// A code such as "de"; empty to follow the system.
QString language();
void setLanguage(const QString& code);

audio::AudioSettings audioSettings();
void setAudioSettings(const audio::AudioSettings& settings);
audio::MidiSettings midiSettings();
void setMidiSettings(const audio::MidiSettings& settings);

/// The latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

/// Where file dialogs open.
QString lastFolder();
void setLastFolder(const QString& folder);

/// True once for each user.
bool takeFirstStart();

} // namespace talea::ui::preferences
