#pragma once

#include "core/score/builtins/builtin.h"
#include "core/score/environment.h"

namespace talea::score {

using RegionPtr = std::shared_ptr<const Region>;

/// What follows a sound. It is told where the sound ends as soon as that is known, which for a note is when
/// it starts; so what must happen at that instant is left to a task.
class Continuation {
public:
    virtual ~Continuation() = default;
    /// `self` owns this. It never throws a Fault.
    virtual void resume(Scheduler& scheduler, const End& end, const ContinuationPtr& self) = 0;
};

/// Work for one instant.
class Task {
public:
    virtual ~Task() = default;
    /// `self` owns this, and may be scheduled again. A Fault is reported, and ends the task.
    virtual void run(Scheduler& scheduler, std::unique_ptr<Task>& self) = 0;
};

using TaskPtr = std::unique_ptr<Task>;

/// The tasks that wait. Those for a later time run in the order of their coming. Those for the present run
/// last in, first out, so that one branch is finished before the next is begun.
class Agenda {
public:
    void addNow(TaskPtr task, RegionPtr region) {
        present_.push_back({{}, 0, std::move(task), std::move(region)});
    }
    void addLater(TimePosition time, TaskPtr task, RegionPtr region);

    /// Each gives null if there is none.
    TaskPtr takePresent();
    TaskPtr takeDue(TimePosition now);
    /// `now` if a task is due; `never` if none waits.
    TimePosition next(TimePosition now) const;
    std::size_t size() const { return present_.size() + later_.size(); }

    void drop(const Region& region);

private:
    struct Entry {
        TimePosition time;
        std::uint64_t order = 0;
        TaskPtr task;
        RegionPtr region;
    };

    static TaskPtr takeLast(std::vector<Entry>& entries);
    static bool runsAfter(const Entry& a, const Entry& b) {
        return a.time != b.time ? a.time > b.time : a.order > b.order;
    }

    std::vector<Entry> present_;
    /// A heap.
    std::vector<Entry> later_;
    std::uint64_t added_ = 0;
};

} // namespace talea::score
