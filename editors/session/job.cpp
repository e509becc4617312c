#include "editors/session/job.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace talea::ui {
namespace {

/// Touched only by the GUI thread.
int jobsUnderWay = 0;

QThreadPool& jobPool() {
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool(QCoreApplication::instance());
        // More threads than cores, so that an export or a gallery never keeps an edit waiting.
        made->setMaxThreadCount(std::max(16, QThread::idealThreadCount()));
        made->setThreadPriority(QThread::LowPriority);
        // The languages recurse as deeply as their limits allow.
        made->setStackSize(256U << 20U);
        qAddPostRoutine([] { jobPool().waitForDone(); });
        return made;
    }();
    return *pool;
}

} // namespace

Job::Job(std::chrono::milliseconds patience) {
    patience_.setSingleShot(true);
    patience_.setInterval(patience);
    patience_.callOnTimeout([this] { launchWaiting(); });
}

Job::~Job() {
    cancel();
}

bool Job::allIdle() {
    return jobsUnderWay == 0;
}

void Job::cancel() {
    if (running_)
        running_->request_stop();
    running_.reset();
    waiting_.reset();
    patience_.stop();
}

void Job::enqueue(Task task) {
    waiting_ = std::move(task);
    if (!running_ || !patience_.isActive())
        launchWaiting();
}

void Job::launchWaiting() {
    if (!waiting_)
        return;
    Task next = std::move(*waiting_);
    cancel();
    running_ = std::make_shared<std::stop_source>();
    if (patience_.interval() > 0)
        patience_.start();
    ++jobsUnderWay;

    jobPool().start([this, task = std::move(next), token = running_->get_token()] {
        Finish finish;
        const auto fail = [&](Problem problem) {
            if (task.failed)
                finish = [failed = task.failed, problem = std::move(problem)] { failed(problem); };
        };
        try {
            throwIfCancelled(token);
            finish = task.work(token);
        } catch (const Cancelled&) {
            finish = nullptr;
        } catch (const Fault& fault) {
            fail({fault.problem().span, fault.what(), Severity::Error, fault.problem().details});
        } catch (const std::bad_alloc&) {
            fail({{}, localize("There is not enough memory for this.")});
        } catch (const std::exception& error) {
            fail({{}, error.what()});
        }
        // A job that is gone has asked for a stop, on the thread that now reads the token.
        QMetaObject::invokeMethod(&jobPool(), [this, token, finish = std::move(finish)] {
            --jobsUnderWay;
            if (token.stop_requested())
                return;
            running_.reset();
            launchWaiting();
            if (finish)
                finish();
        });
    });
}

} // namespace talea::ui
