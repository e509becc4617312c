#include "app/window/run_window.h"

#include "app/language.h"
#include "app/window/application.h"
#include "app/window/main_window.h"
#include "app/window/preferences.h"

namespace talea::ui {

int runWindow(int& argc, char** argv, const std::vector<std::filesystem::path>& files) {
    Application application(argc, argv);
    QApplication::setOrganizationName("talea");
    QApplication::setApplicationName("talea");
    QApplication::setApplicationDisplayName("Talea");
    QApplication::setApplicationVersion(TALEA_VERSION);
    QApplication::setDesktopFileName("talea");
    useLanguage(preferences::language().isEmpty() ? systemLanguage() : preferences::language());
    applyTheme(preferences::appearance());
    QApplication::setWindowIcon(icon("talea", &Theme::accent));

    MainWindow window;
    QObject::connect(&application, &Application::ranOutOfMemory, &window.workspace(),
                     &Workspace::tellOfNoMemory, Qt::QueuedConnection);
    window.show();
    window.start(files);
    return QApplication::exec();
}

} // namespace talea::ui
