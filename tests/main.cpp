#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using Application = QApplication;
#else
using Application = QCoreApplication;
#endif

#ifdef __SANITIZE_ADDRESS__
#include <pthread.h>
#include <sanitizer/asan_interface.h>

/// Takes the place of ASan's own, which gives up on a throw from more than 64 MB deep, as the tests of the
/// limits make, and then reports the frames that were left as faults.
extern "C" void __asan_handle_no_return() {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return;
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    const char* const here = static_cast<char*>(__builtin_frame_address(0));
    const std::ptrdiff_t used = static_cast<char*>(lowest) + size - here;
    // It is called again for each frame that unwinds, and then only that frame needs it.
    constexpr std::ptrdiff_t largestFrame = 256 << 10;
    __asan_unpoison_memory_region(here, std::uncaught_exceptions() > 0 ? std::min(used, largestFrame) : used);
}
#endif

/// Usage: <layer>_tests SUITE [Qt Test options], where SUITE is a test file's stem.
int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");

    // No test may touch the user's settings or sound servers. Those that need a server start their own.
    const QTemporaryDir home;
    for (const char* variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("PULSE_SERVER", "unix:" + home.filePath("none").toUtf8());
    qputenv("JACK_DEFAULT_SERVER", "talea-none");
    qputenv("JACK_NO_START_SERVER", "1");
    qputenv("ALSA_CONFIG_PATH", "/dev/null");

    const Application application(argc, argv);
    QStringList arguments = Application::arguments();
    const auto suite = arguments.size() > 1 ? talea::test::makeSuite(arguments.takeAt(1)) : nullptr;
    if (!suite) {
        qCritical("Name one of: %s", qPrintable(talea::test::suiteNames().join(' ')));
        return 2;
    }
    return QTest::qExec(suite.get(), arguments);
}
