#include "app/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace talea {

std::vector<Language> languages() {
    return {{"en", "English"},
            {"de", "Deutsch (maschinell übersetzt)"},
            {"fr", "Français (traduit automatiquement)"}};
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        for (const Language& language : languages())
            if (wanted.section('-', 0, 0) == language.code)
                return language.code;
    return "en";
}

void useLanguage(const QString& code) {
    const QString name = "language";
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(name));
    // Qt's own catalogue has the standard buttons and dialogs.
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
                                ":/translations/talea_" + code}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName(name);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace talea
