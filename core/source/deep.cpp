#include "core/source/deep.h"

#include "core/source/problem.h"

#include <QThread>

namespace talea {

void runOnLargeStack(const std::function<void()>& work) {
    // Address space only: pages are committed as they are touched.
    constexpr unsigned stackBytes = 768U << 20;
    bool ran = false;
    std::exception_ptr thrown;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        ran = true;
        try {
            work();
        } catch (...) {
            thrown = std::current_exception();
        }
    }));
    thread->setStackSize(stackBytes);
    thread->start();
    thread->wait();
    if (!ran)
        throw Fault(localize("There is not enough memory for nesting this deep."));
    if (thrown)
        std::rethrow_exception(thrown);
}

void dropLater(std::shared_ptr<const void> link) {
    constexpr int deepest = 100;
    thread_local int depth = 0;
    thread_local std::vector<std::shared_ptr<const void>> waiting;
    if (!link)
        return;
    if (depth >= deepest) {
        waiting.push_back(std::move(link));
        return;
    }
    ++depth;
    link.reset();
    while (depth == 1 && !waiting.empty()) {
        link = std::move(waiting.back());
        waiting.pop_back();
        link.reset();
    }
    --depth;
}

} // namespace talea
