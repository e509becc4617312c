#include "app/window/preferences.h"

#include <QDir>
#include <QSettings>

namespace talea::ui::preferences {
namespace {

constexpr qsizetype mostRecentFiles = 10;

audio::MidiPortChoice readPort(const QString& key) {
    using Kind = audio::MidiPortChoice::Kind;
    const QSettings settings;
    const std::string name = settings.value(key + "Port").toString().toStdString();
    if (!name.empty())
        return {Kind::Named, name};
    return {settings.value(key + "Virtual").toBool() ? Kind::Virtual : Kind::None, {}};
}

void writePort(const QString& key, const audio::MidiPortChoice& port) {
    QSettings settings;
    settings.setValue(key + "Port", QString::fromStdString(port.name));
    settings.setValue(key + "Virtual", port.kind == audio::MidiPortChoice::Kind::Virtual);
}

} // namespace

Appearance appearance() {
    return QSettings().value("theme") == "light" ? Appearance::Light : Appearance::Dark;
}

void setAppearance(Appearance appearance) {
    QSettings().setValue("theme", appearance == Appearance::Light ? "light" : "dark");
}

QString language() {
    return QSettings().value("language").toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

audio::AudioSettings audioSettings() {
    const QSettings settings;
    const audio::AudioSettings usual;
    return {settings.value("audio/driver").toString().toStdString(),
            settings.value("audio/device").toString().toStdString(),
            std::clamp(settings.value("audio/rate", usual.rate).toInt(), 8000, 192000),
            std::clamp(settings.value("audio/block", usual.blockSize).toInt(), 16, 8192)};
}

void setAudioSettings(const audio::AudioSettings& settings) {
    QSettings stored;
    stored.setValue("audio/driver", QString::fromStdString(settings.driver));
    stored.setValue("audio/device", QString::fromStdString(settings.device));
    stored.setValue("audio/rate", settings.rate);
    stored.setValue("audio/block", settings.blockSize);
}

audio::MidiSettings midiSettings() {
    return {readPort("midi/input"), readPort("midi/output")};
}

void setMidiSettings(const audio::MidiSettings& settings) {
    writePort("midi/input", settings.input);
    writePort("midi/output", settings.output);
}

QStringList recentFiles() {
    return QSettings().value("files/recent").toStringList();
}

void addRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("files/recent", files.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove("files/recent");
}

QString lastFolder() {
    const QString folder = QSettings().value("files/folder").toString();
    return !folder.isEmpty() && QDir(folder).exists() ? folder : QDir::homePath();
}

void setLastFolder(const QString& folder) {
    QSettings().setValue("files/folder", folder);
}

bool takeFirstStart() {
    QSettings settings;
    const bool isFirst = !settings.value("started").toBool();
    settings.setValue("started", true);
    return isFirst;
}

} // namespace talea::ui::preferences
