#pragma once

#include <QString>

#include <vector>

namespace talea {

struct Language {
    /// "de"
    QString code;
    /// In that language.
    QString name;
};

/// English first.
std::vector<Language> languages();

/// The first of the system's languages that Talea speaks; else "en".
QString systemLanguage();

/// Translates all texts that are made from now on. The application object must exist.
void useLanguage(const QString& code);

} // namespace talea
