#pragma once

#include "core/source/cancel.h"

#include <atomic>
#include <chrono>
#include <string_view>
#include <thread>

namespace talea::cli {

/// Throws a Fault if standard output takes no more.
void printResult(std::string_view bytes);
void printMessage(std::string_view text);

/// One line of standard error that is rewritten in place. It shows only on a terminal, and only once the
/// work has proved long.
class StatusLine {
public:
    ~StatusLine() { clear(); }

    void show(std::string_view text);
    void clear();

private:
    std::chrono::steady_clock::time_point next_ =
        std::chrono::steady_clock::now() + std::chrono::milliseconds(400);
    bool shown_ = false;
};

/// Turns the first Ctrl+C, hang-up or termination into a cancellation, so that temporary files are removed
/// and notes are released. A second one ends the program at once. Make it before any other thread.
class Interruption {
public:
    Interruption();
    /// If a signal came, ends the program by it, as a shell expects.
    ~Interruption();

    CancelToken token() const { return source_.get_token(); }

private:
    void listen();

    std::stop_source source_;
    std::atomic<int> caught_ = 0;
    std::atomic<bool> finished_ = false;
    std::thread listener_;
};

} // namespace talea::cli
