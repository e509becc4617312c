#include "app/window/files/file_names.h"

#include "app/window/files/project_files.h"
#include "app/window/preferences.h"
#include "core/project/project_file.h"
#include "core/source/files.h"

#include <QFileInfo>

namespace talea::ui {

QString nameFilter(const FileFormat& format) {
    QStringList patterns;
    for (const std::string& extension : format.extensions)
        patterns << '*' + QString::fromStdString(extension);
    return QString("%1 (%2)").arg(QString::fromStdString(format.name), patterns.join(' '));
}

FileFormat projectFileFormat() {
    return {ProjectFiles::tr("Talea projects").toStdString(), {std::string(projectExtension)}};
}

bool isProjectFile(const std::filesystem::path& path) {
    return extensionOf(path) == projectExtension;
}

QString shownPath(const std::filesystem::path& path) {
    return QString::fromStdString(path.string());
}

std::vector<std::filesystem::path> pathsOf(const QStringList& files) {
    std::vector<std::filesystem::path> paths;
    for (const QString& file : files)
        paths.emplace_back(file.toStdString());
    if (!files.isEmpty())
        preferences::setLastFolder(QFileInfo(files.first()).absolutePath());
    return paths;
}

} // namespace talea::ui
