#include "core/score/play/sound_clip.h"

#include "core/score/play/scheduler.h"

namespace talea::score {
namespace {

using patch::Op;

/// What is cut off fades out over this time after the cut, and what begins at a cut fades in. So the two
/// halves of a split clip add up to the whole.
constexpr Seconds edgeFade{0.002};

TracePtr traceFile(const SoundClip& clip, const SoundDataPtr& data) {
    auto trace = std::make_shared<Trace>(Environment());
    const Site site{"sample", clip.origin};
    const auto number = [&](double value) { return trace->literal(Number::inexact(value)); };
    const Stream file = trace->stereo({.op = Op::Sample, .data = data},
                                      {number(clip.speed).left, number(0).left, number(1).left}, site);
    const Stream gate =
        trace->eachChannel({Op::Adsr}, {number(0), number(0), number(1), number(edgeFade.count)}, site);
    const Stream gated = trace->eachChannel({Op::Multiply}, {file, gate}, site);
    trace->finish(trace->eachChannel({Op::Multiply}, {gated, number(clip.gain)}, site));
    return trace;
}

/// Plays a tone for each turn.
class TurnPlayer final : public Task {
public:
    TurnPlayer(const SoundClip& clip, const SoundDataPtr& data, Environment environment)
        : clip_(clip),
          trace_(traceFile(clip, data)),
          environment_(std::move(environment)),
          length_{static_cast<double>(data->channels.front().size()) / data->rate / clip.speed} {}

    End fileEnd() const { return environment_.endAt(environment_.start() + length_); }

    void run(Scheduler& scheduler, TaskPtr& self) override {
        do {
            const Environment place = startOf(turn_);
            if (place.isClosed())
                return;
            if (place.start() > scheduler.now())
                return scheduler.at(place.start(), place.style().region, std::move(self));
            constexpr std::int64_t stepsForEachTurn = 50;
            scheduler.evaluator().budget().spend(clip_.origin, stepsForEachTurn);
            play(scheduler, place);
            ++turn_;
        } while (clip_.loop && length_ > Seconds());
    }

private:
    Environment startOf(std::int64_t turn) const {
        Environment place = environment_;
        if (turn > 0 && *clip_.loop > 0)
            place.shift(*clip_.loop * turn);
        else if (turn > 0)
            place.follow(place.endAt(place.start() + length_ * static_cast<double>(turn)));
        return place;
    }

    void play(Scheduler& scheduler, const Environment& place) {
        const Seconds length =
            clip_.loop ? std::min(length_, startOf(turn_ + 1).start() - place.start()) : length_;
        const bool beginsAtCut =
            std::exchange(wasCut_, length + edgeFade < length_) || place.start() < place.style().opens;
        const Affine& written = place.written();
        scheduler.ensemble().sound(
            place, trace_, length, {},
            {.kind = NoteKind::Sound,
             .beats = (place.endAt(place.start() + length).beat.count - written.offset) / written.scale,
             .origin = {clip_.origin},
             .fadeIn = beginsAtCut ? edgeFade : Seconds()});
    }

    SoundClip clip_;
    TracePtr trace_;
    Environment environment_;
    /// Of the whole file, at the clip's speed.
    Seconds length_;
    std::int64_t turn_ = 0;
    bool wasCut_ = false;
};

} // namespace

void playSoundClip(Scheduler& scheduler, const SoundClip& clip, const Context& context,
                   const ContinuationPtr& next) {
    auto player = std::make_unique<TurnPlayer>(clip, scheduler.evaluator().materials().sound(*clip.file),
                                               context.environment);
    scheduler.finish(next, player->fileEnd());
    scheduler.at(scheduler.now(), context.environment.style().region, std::move(player));
}

} // namespace talea::score
