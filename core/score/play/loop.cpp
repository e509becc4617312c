#include "core/score/play/loop.h"

#include "core/score/play/scheduler.h"
#include "core/score/play/tracks.h"

namespace talea::score {

void Loop::set(TrackPtr track, Number tempo, const Context& context) {
    const bool isRunning = track_ != nullptr;
    change(std::move(track));
    tempo_ = tempo;
    if (isRunning)
        return;
    context_ = context;
    Style& style = context_.environment.restyle();
    style.region = std::make_shared<const Region>(style.region, style.region ? style.region->depth + 1 : 1);
    playPass();
}

void Loop::change(TrackPtr track) {
    if (track->length() <= Beats())
        throw Fault(localize("A loop needs at least one step."));
    track_ = std::move(track);
}

void Loop::playPass() {
    Environment& environment = context_.environment;
    if (environment.isClosed()) {
        track_ = playing_ = nullptr;
        return;
    }
    environment.setTempo(tempo_);
    playing_ = track_;
    playTrack(scheduler_, playing_, context_,
              whenOver(environment.style().region, [this](Scheduler& scheduler, const End& end) {
                  scheduler.finish(nullptr, end);
                  context_.environment.follow(end);
                  playPass();
              }));
}

void Loop::stop(const End& end) {
    if (!track_)
        return;
    scheduler_.finish(nullptr, end);
    scheduler_.cut(*context_.environment.style().region, end);
}

void Loop::drop(const Region& region) {
    if (track_ && context_.environment.style().region->isWithin(region))
        track_ = playing_ = nullptr;
}

} // namespace talea::score
