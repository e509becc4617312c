#include "app/cli/terminal.h"

#include "core/source/problem.h"

#include <csignal>
#include <cstdio>
#include <utility>

#include <unistd.h>

namespace talea::cli {
namespace {

/// Wakes the listener when the work is done.
constexpr int wakeSignal = SIGUSR1;

sigset_t watchedSignals() {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, wakeSignal);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // One that the parent ignores, as nohup does, stays ignored.
        struct sigaction present {};
        if (sigaction(number, nullptr, &present) == 0 && present.sa_handler != SIG_IGN)
            sigaddset(&set, number);
    }
    return set;
}

[[noreturn]] void dieOf(int number) {
    const sigset_t set = watchedSignals();
    pthread_sigmask(SIG_UNBLOCK, &set, nullptr);
    std::raise(number);
    std::_Exit(128 + number);
}

} // namespace

void printResult(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() || std::fflush(stdout) != 0)
        throw Fault(localize("Cannot write the output: %1.", std::generic_category().message(errno)));
}

void printMessage(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void StatusLine::show(std::string_view text) {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_)
        return;
    next_ = now + std::chrono::milliseconds(100);
    shown_ = ::isatty(STDERR_FILENO) != 0;
    if (shown_)
        printMessage("\r" + std::string(text) + "\x1b[K");
}

void StatusLine::clear() {
    if (std::exchange(shown_, false))
        printMessage("\r\x1b[K");
}

Interruption::Interruption() {
    const sigset_t set = watchedSignals();
    pthread_sigmask(SIG_BLOCK, &set, nullptr);
    listener_ = std::thread(&Interruption::listen, this);
}

Interruption::~Interruption() {
    finished_ = true;
    pthread_kill(listener_.native_handle(), wakeSignal);
    listener_.join();
    if (caught_ != 0)
        dieOf(caught_);
}

void Interruption::listen() {
    const sigset_t set = watchedSignals();
    for (int number = 0; !finished_ && sigwait(&set, &number) == 0;) {
        if (number == wakeSignal)
            continue;
        if (caught_.exchange(number) != 0)
            dieOf(number);
        source_.request_stop();
    }
}

} // namespace talea::cli
