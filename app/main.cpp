#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/language.h"
#include "app/studio/studio.h"

#include <QCoreApplication>

#include <csignal>

int main(int argc, char** argv) {
    using namespace talea;
    using namespace talea::cli;

    // A write past the limit on file sizes should fail like any other, and not end the program.
    std::signal(SIGXFSZ, SIG_IGN);

    std::optional<QCoreApplication> application(std::in_place, argc, argv);
    if (const QString language = systemLanguage(); language != "en")
        useLanguage(language);

    try {
        const Arguments arguments =
            parseArguments(std::vector<std::string>(argv + std::min(argc, 1), argv + argc));
        if (arguments.help || arguments.version) {
            printResult(arguments.help ? helpText(arguments.command) : "talea " TALEA_VERSION "\n");
            return static_cast<int>(ExitStatus::Done);
        }
        if (arguments.command == Command::Play)
            return static_cast<int>(studio().play(arguments));
        if (arguments.command != Command::Window)
            return static_cast<int>(runCommand(arguments, workOnFiles));
        const auto runWindow = studio().runWindow;
        // The window has its own application object and choice of language.
        application.reset();
        return runWindow(argc, argv, arguments.files);
    } catch (const UsageError& error) {
        printMessage(describe({{}, error.what(), Severity::Error, {localize("See talea --help.")}}, nullptr));
        return static_cast<int>(ExitStatus::Usage);
    } catch (const Fault& fault) {
        printMessage(describe(fault.problem(), nullptr));
        return static_cast<int>(ExitStatus::Fault);
    }
}
