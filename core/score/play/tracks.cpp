#include "core/score/play/tracks.h"

#include "core/pattern/kit.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/tones.h"
#include "core/score/tones/instrument.h"
#include "core/time/pitch.h"

namespace talea::score {
namespace {

using patch::Op;
using pattern::Effect;

/// A row's effects, parted into those that act on each hit and those that need the whole row.
struct Chain {
    Shaping shaping;
    double rate = 1;
    Settings settings;
    std::vector<Effect> onBus;

    explicit Chain(const pattern::Row& row) {
        for (const std::vector<Effect>* effects : {&row.effects, &row.masters})
            for (const Effect& effect : *effects)
                add(effect);
    }

    void add(const Effect& effect) {
        switch (effect.kind) {
        case Effect::Kind::Amp: shaping.gain *= effect.amount; break;
        case Effect::Kind::Rate: rate *= effect.amount; break;
        case Effect::Kind::Attack: shaping.attack = effect.amount; break;
        case Effect::Kind::Release: shaping.release = effect.amount; break;
        case Effect::Kind::Start:
            settings.insert(settings.begin(), {Symbol("start"), Number::inexact(effect.amount)});
            break;
        case Effect::Kind::Finish:
            settings.insert(settings.begin(), {Symbol("finish"), Number::inexact(effect.amount)});
            break;
        case Effect::Kind::Pan:
            if (onBus.empty() && shaping.pan == 0) {
                shaping.pan = effect.amount;
                break;
            }
            [[fallthrough]];
        default: onBus.push_back(effect);
        }
    }
};

TracePtr traceBus(std::span<const Effect> effects, const Environment& environment, Span span) {
    constexpr double longestEcho = 60;
    constexpr double roomSize = 0.6;
    auto trace = std::make_shared<Trace>(environment);
    const Site site{"effect", span};
    const auto number = [&](double value) { return trace->literal(Number::inexact(value)); };
    Stream sound = trace->stereo({Op::Bus}, {}, site);
    for (const Effect& effect : effects) {
        if (effect.kind == Effect::Kind::Reverb) {
            sound = trace->stereo(
                {Op::Reverb}, {sound.left, sound.right, number(roomSize).left, number(effect.amount).left},
                site);
        } else if (effect.kind == Effect::Kind::Pan) {
            sound = trace->stereo({Op::Pan}, {sound.left, sound.right, number(effect.amount).left}, site);
        } else {
            const Stream seconds = number(std::min(
                longestEcho,
                (environment.warp().moment(Number::inexact(effect.amount)).time() - environment.start())
                    .count));
            const Stream echo = trace->eachChannel({Op::Delay}, {sound, seconds, number(0.5), seconds}, site);
            sound = trace->eachChannel(
                {Op::Add}, {sound, trace->eachChannel({Op::Multiply}, {echo, number(0.5)}, site)}, site);
        }
    }
    trace->finish(sound);
    return trace;
}

/// Walks along one row, from hit to hit.
class RowPlayer final : public Task {
public:
    RowPlayer(TrackPtr track, const pattern::Row& row, Chain chain, InstrumentPtr instrument,
              Environment environment, RandomKey key)
        : track_(std::move(track)),
          row_(row),
          chain_(std::move(chain)),
          environment_(std::move(environment)),
          key_(key) {
        const pattern::KitDrum* drum = pattern::findKitDrum(row.instrument.name());
        drum = drum && (drum->isReserved() || instrument->drum) ? drum : nullptr;
        const bool isTune = !drum && std::ranges::any_of(row.pattern, [](const pattern::Step& step) {
            return step.isHit() && step.pitch != 0;
        });
        const Number pitch = drum ? pitchOfDrum(*instrument) : 60;
        hit_ = {.kind = isTune ? NoteKind::Pitched : NoteKind::Hit,
                .pitch = pitch,
                .beats = row.step.count,
                .instrument = std::move(instrument),
                .settings = chain_.settings,
                .origin = row.origin,
                .name = row.instrument,
                .shaping = chain_.shaping};
        if (chain_.rate != 1)
            hit_.pitch += Number::inexact(12 * std::log2(chain_.rate));
        if (drum) {
            hit_.drumKey = drum->key;
            hit_.chokeGroup = drum->chokeGroup.empty() ? Symbol() : Symbol(drum->chokeGroup);
        }
        if (row.key && !isTune)
            hit_.drumKey = row.key;
        if (row.swing)
            environment_.setWarp(environment_.warp().through(row.swing));
    }

    void run(Scheduler& scheduler, TaskPtr& self) override {
        for (; next_ < row_.pattern.size(); ++next_) {
            const pattern::Step& step = row_.pattern[next_];
            if (!step.isHit())
                continue;
            Environment place = environment_;
            place.shift(row_.lead.count + row_.step.count * next_);
            if (place.isClosed())
                return;
            if (place.start() > scheduler.now()) {
                scheduler.at(place.start(), place.style().region, std::move(self));
                return;
            }
            WrittenNote hit = hit_;
            hit.origin.index += static_cast<std::uint32_t>(next_);
            // Keyed by the written beat, so that each pass of a loop has its own luck.
            hit.key = key_.child(std::bit_cast<std::uint64_t>(place.written().offset.toDouble()));
            hit.pitch += Number::recovered(step.pitch);
            hit.velocity = Number::recovered(step.velocity);
            if (hit.key.fraction() < step.chance)
                scheduler.ensemble().play(place, hit);
        }
    }

private:
    TrackPtr track_;
    const pattern::Row& row_;
    Chain chain_;
    Environment environment_;
    RandomKey key_;
    WrittenNote hit_;
    std::size_t next_ = 0;
};

} // namespace

void playTrack(Scheduler& scheduler, const TrackPtr& track, const Context& context,
               const ContinuationPtr& next) {
    const Environment& environment = context.environment;
    const RegionPtr& region = environment.style().region;
    const End end = environment.endAfter(track->length().count);
    std::vector<std::pair<std::vector<Effect>, patch::BusId>> buses;
    std::vector<TaskPtr> players;
    for (const pattern::Row& row : track->rows) {
        scheduler.evaluator().budget().spend(row.origin.span, 1 + std::ssize(row.pattern) / 4);
        try {
            InstrumentPtr instrument = blaming(row.origin.span, [&] {
                return instrumentNamed(scheduler.evaluator(), row.instrument, environment.style());
            });
            Chain chain(row);
            Environment routed = environment;
            if (!chain.onBus.empty()) {
                // Rows with the same effects share them, so a group has one room.
                auto bus = std::ranges::find(buses, chain.onBus, &decltype(buses)::value_type::first);
                if (bus == buses.end()) {
                    bus = buses.insert(bus, {chain.onBus, scheduler.ensemble().newBus()});
                    scheduler.ensemble().sound(environment,
                                               traceBus(chain.onBus, environment, row.origin.span),
                                               end.time() - environment.start(), {bus->second},
                                               {.kind = NoteKind::Sound, .origin = {row.origin.span}});
                }
                routeInto(routed, bus->second);
            }
            players.push_back(std::make_unique<RowPlayer>(track, row, std::move(chain), std::move(instrument),
                                                          std::move(routed),
                                                          context.key.child(players.size())));
        } catch (const Fault& fault) {
            scheduler.at(scheduler.now(), region, [fault] { throw fault; });
        }
    }
    for (; !players.empty(); players.pop_back())
        scheduler.at(scheduler.now(), region, std::move(players.back()));
    scheduler.finish(next, end);
}

} // namespace talea::score
