#pragma once

#include <QObject>
#include <QStringList>

#include <memory>

namespace talea::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char* file, SuiteFactory factory);
std::unique_ptr<QObject> makeSuite(const QString& name);
QStringList suiteNames();

} // namespace talea::test

/// Makes a Qt Test class runnable under the stem of its file. One class to a file.
#define TALEA_SUITE(Class)                                                                                   \
    static const bool registered##Class = talea::test::registerSuite(                                        \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
