#pragma once

#include <QString>

namespace talea::test {

/// A file or folder of the checkout, such as "tests/core/score/cases".
QString sourcePath(const QString& relative);

/// The built `talea` program.
QString programPath();

} // namespace talea::test
