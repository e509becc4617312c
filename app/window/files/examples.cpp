#include "app/window/files/examples.h"

#include "core/project/project_file.h"

#include <QCoreApplication>
#include <QDir>

namespace talea::ui {
namespace {

constexpr auto firstExample = ":/examples/millrace.talea";

QString textOfResource(const QString& resource) {
    QFile file(resource);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// scripts/translations takes the same lines from the files.
QString translatedLine(const QString& line) {
    return QCoreApplication::translate("Examples", line.trimmed().toUtf8().constData());
}

Example describeExample(const QFileInfo& file) {
    Example example{file.filePath(), file.completeBaseName()};
    QStringList comments;
    for (const QString& line : textOfResource(example.resource).split('\n')) {
        if (line.startsWith('#'))
            comments << translatedLine(line.mid(1));
        else if (line.startsWith("title = "))
            example.title = translatedLine(line.section('"', 1, 1));
        else if (line.startsWith('['))
            break;
    }
    example.summary = comments.value(0);
    example.notes = comments.join(' ');
    return example;
}

} // namespace

Project Example::load() const {
    Project project =
        readProject({AssetId::None, resource.toStdString(), textOfResource(resource).toStdString()}, {});
    project.title = title.toStdString();
    return project;
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> found;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.talea"}, QDir::Files, QDir::Name))
            found.push_back(describeExample(file));
        std::ranges::stable_partition(
            found, [](const Example& example) { return example.resource == firstExample; });
        return found;
    }();
    return all;
}

} // namespace talea::ui
