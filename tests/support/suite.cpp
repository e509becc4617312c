#include "tests/support/suite.h"

#include <QFileInfo>
#include <QMap>

namespace talea::test {
namespace {

QMap<QString, SuiteFactory>& suites() {
    static QMap<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char* file, SuiteFactory factory) {
    suites().insert(QFileInfo(file).baseName(), factory);
    return true;
}

std::unique_ptr<QObject> makeSuite(const QString& name) {
    const SuiteFactory factory = suites().value(name);
    return factory ? factory() : nullptr;
}

QStringList suiteNames() {
    return suites().keys();
}

} // namespace talea::test
