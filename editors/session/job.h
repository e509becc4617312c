#pragma once

#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <QTimer>

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

namespace talea::ui {

/// A place for one piece of background work at a time, of which only the latest matters. It belongs to the
/// GUI thread, and never waits. Keep it as a member of whatever its callbacks touch: once it is cancelled or
/// destroyed, none of them runs.
class Job {
public:
    using Failed = std::function<void(const Problem&)>;

    /// New work lets running work go on until that is `patience` old, and delivers its result if it ends by
    /// then. So a view keeps moving under a stream of edits, which would otherwise cancel every run.
    explicit Job(std::chrono::milliseconds patience = {});
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// Calls `work(CancelToken)` on another thread, then `done(result)` on this one. The work may outlive the
    /// job, so it must own what it reads. If it throws, `failed` is called in place of `done`.
    template <class Work, class Done>
    void start(Work work, Done done, Failed failed = {}) {
        enqueue(
            {[work = std::move(work), done = std::move(done)](const CancelToken& token) mutable -> Finish {
                 auto result = std::make_shared<decltype(work(token))>(work(token));
                 return [done = std::move(done), result]() mutable { done(std::move(*result)); };
             },
             std::move(failed)});
    }

    void cancel();
    bool isRunning() const { return running_ != nullptr; }

    /// Whether no job has work under way or a result to deliver.
    static bool allIdle();

private:
    using Finish = std::function<void()>;
    struct Task {
        std::function<Finish(const CancelToken&)> work;
        Failed failed;
    };

    void enqueue(Task task);
    void launchWaiting();

    std::shared_ptr<std::stop_source> running_;
    std::optional<Task> waiting_;
    QTimer patience_;
};

} // namespace talea::ui
