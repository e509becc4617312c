// Usage: talea_bench MEASURE. The part of scripts/benchmark that runs inside the program.
#include "app/window/main_window.h"
#include "bench/measures.h"
#include "widgets/style/theme.h"

#include <QApplication>

namespace talea::bench {

double secondsOn(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

double millisecondsOf(clockid_t clock, const std::function<void()>& work) {
    const double before = secondsOn(clock);
    work();
    return 1000 * (secondsOn(clock) - before);
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(share * static_cast<double>(values.size() - 1)));
}

void print(const std::string& name, double figure) {
    std::printf("%s\t%g\n", name.c_str(), figure);
    std::fflush(stdout);
}

} // namespace talea::bench

int main(int argc, char** argv) {
    using namespace talea;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("talea-bench");
    const QString measure = QApplication::arguments().value(1);
    if (measure == "callback" || measure == "cancel") {
        measure == "callback" ? bench::measureCallback() : bench::measureCancelling();
        return 0;
    }
    const std::map<QString, void (*)(ui::MainWindow&)> inWindow{
        {"keystroke", bench::measureKeystrokes}, {"score", bench::measureScore},
        {"drag", bench::measureDrags},           {"scroll", bench::measureScrolling},
        {"workbench", bench::measureWorkbench},  {"start", bench::measureStart}};
    if (!inWindow.contains(measure))
        return 2;
    ui::applyTheme(ui::Appearance::Dark);
    ui::MainWindow window;
    window.resize(1440, 900);
    window.show();
    inWindow.at(measure)(window);
}
