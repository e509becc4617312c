#pragma once

#include "core/score/play/scheduler.h"

namespace talea::score {

/// Walks along a list of items that is ordered by beat.
class ListPlayer : public Task {
public:
    ListPlayer(Context context, std::size_t count) : context_(std::move(context)), count_(count) {}

    void run(Scheduler& scheduler, TaskPtr& self) final;

protected:
    /// Of the whole list.
    const Environment& environment() const { return context_.environment; }

private:
    virtual BeatPosition beatOf(std::size_t index) const = 0;
    virtual void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) = 0;

    Context context_;
    std::size_t count_;
    std::size_t next_ = 0;
};

} // namespace talea::score
