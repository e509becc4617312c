#pragma once

#include "core/exchange/import.h"

#include <QStringList>

namespace talea::ui {

/// "MIDI files (*.mid *.rmi)", for a file dialog.
QString nameFilter(const FileFormat& format);
FileFormat projectFileFormat();
bool isProjectFile(const std::filesystem::path& path);

QString shownPath(const std::filesystem::path& path);
/// What a file dialog returned. The next one starts in the same folder.
std::vector<std::filesystem::path> pathsOf(const QStringList& files);

} // namespace talea::ui
