#include "tests/support/paths.h"

#include <QCoreApplication>

namespace talea::test {

QString sourcePath(const QString& relative) {
    return QStringLiteral(TALEA_SOURCE_DIR "/") + relative;
}

QString programPath() {
    return QCoreApplication::applicationDirPath() + "/talea";
}

} // namespace talea::test
