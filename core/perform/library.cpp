#include "core/perform/library.h"

#include <QDir>

namespace talea {

const std::vector<Source>& librarySources() {
    static const std::vector<Source> sources = [] {
        std::vector<Source> found;
        for (const QFileInfo& entry : QDir(":/instruments").entryInfoList(QDir::Files, QDir::Name)) {
            QFile file(entry.filePath());
            if (file.open(QIODevice::ReadOnly))
                found.push_back(
                    {static_cast<AssetId>(static_cast<std::uint32_t>(AssetId::Library) + found.size()),
                     entry.fileName().toStdString(), file.readAll().toStdString()});
        }
        return found;
    }();
    return sources;
}

} // namespace talea
