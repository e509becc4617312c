#include "core/score/play/list_player.h"

namespace talea::score {

void ListPlayer::run(Scheduler& scheduler, TaskPtr& self) {
    for (; next_ < count_; ++next_) {
        Environment place = context_.environment;
        place.shift(beatOf(next_).count);
        if (place.isClosed())
            return;
        if (place.start() > scheduler.now()) {
            scheduler.at(place.start(), place.style().region, std::move(self));
            return;
        }
        throwIfCancelled(scheduler.evaluator().budget().cancel());
        try {
            play(scheduler, next_, std::move(place), context_.key.child(next_));
        } catch (const Fault&) {
            ++next_;
            scheduler.at(scheduler.now(), context_.environment.style().region, std::move(self));
            throw;
        }
    }
}

} // namespace talea::score
