#include "app/window/files/examples.h"

#include "core/project/project_file.h"

#include <QDir>

namespace talea::ui {
namespace {

constexpr auto firstExample = ":/examples/lanterns.talea";

QString textOfResource(const QString& resource) {
    QFile file(resource);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

Example describeExample(const QFileInfo& file) {
    Example example{file.filePath(), file.completeBaseName(), {}};
    for (const QString& line : textOfResource(example.resource).split('\n')) {
        if (line.startsWith('#'))
            example.notes += line.mid(1) + ' ';
        else if (line.startsWith("title = "))
            example.title = line.mid(9).chopped(1);
        else if (line.startsWith('['))
            break;
    }
    example.notes = example.notes.simplified();
    return example;
}

} // namespace

Project Example::load() const {
    return readProject({AssetId::None, resource.toStdString(), textOfResource(resource).toStdString()}, {});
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
