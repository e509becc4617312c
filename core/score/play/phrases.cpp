#include "core/score/play/phrases.h"

#include "core/score/play/curves.h"
#include "core/score/play/list_player.h"
#include "core/score/play/measure.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/tracks.h"
#include "core/score/tones/instrument.h"

namespace talea::score {
namespace {

class PhrasePlayer final : public ListPlayer {
public:
    PhrasePlayer(PhrasePtr phrase, std::shared_ptr<const GrammarResult> result, const Context& context)
        : ListPlayer(context, phrase->items.size()), phrase_(std::move(phrase)), result_(std::move(result)) {}

private:
    /// A style of the phrase, made ready.
    struct Manner {
        std::optional<std::uint32_t> index;
        InstrumentPtr instrument;
        Settings settings;
        std::shared_ptr<const GeneratedShapes> shapes;
        ControlsPtr controls;
    };

    static SignalPtr swellOf(const PhraseItem& item, const Environment& place) {
        if (item.lastVelocity <= 0 || item.velocity <= 0)
            return nullptr;
        const TimePosition end = place.endAfter(item.beats.count).time();
        const double factor = item.lastVelocity / item.velocity;
        return Interpreter::isWorthSwelling(end - place.start(), factor)
                   ? polyline({{place.start().count, 1}, {end.count, factor}})
                   : nullptr;
    }

    BeatPosition beatOf(std::size_t index) const override { return phrase_->items[index].beat; }

    void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) override {
        const PhraseItem& item = phrase_->items[index];
        const PhraseStyle& style = phrase_->styles[item.style];
        Manner& manner = manners_[item.voice];
        if (const auto lanes = phrase_->lanes.find(item.voice);
            !manner.index && lanes != phrase_->lanes.end())
            manner.controls = controlsOf(lanes->second, environment().warp(), phrase_->length);
        if (manner.index != item.style)
            manner.shapes =
                style.shapes.empty() ? nullptr : std::make_shared<const GeneratedShapes>(style.shapes);
        if (manner.shapes)
            place.restyle().shapes = manner.shapes;
        if (manner.index != item.style) {
            manner.instrument = style.instrument.empty() ? nullptr : blaming(item.origin.span, [&] {
                return instrumentNamed(scheduler.evaluator(), style.instrument, place.style());
            });
            manner.settings.clear();
            for (const auto& [name, value] : style.settings)
                manner.settings.emplace_back(name, Number::recovered(value));
            manner.index = item.style;
        }
        if (item.call.empty())
            scheduler.ensemble().play(place, {.pitch = Number::inexact(item.pitch),
                                              .hz = item.hz,
                                              .beats = item.beats.count,
                                              .velocity = Number::inexact(item.velocity),
                                              .voice = item.voice,
                                              .instrument = manner.instrument,
                                              .settings = manner.settings,
                                              .origin = item.origin,
                                              .result = result_,
                                              .key = key,
                                              .inflection = {item.marks, item.spelling, manner.controls,
                                                             nullptr, swellOf(item, place)}});
        else
            playCall(scheduler, item, manner, {.environment = std::move(place), .key = key});
    }

    static void playCall(Scheduler& scheduler, const PhraseItem& item, const Manner& manner,
                         Context context) {
        Style& style = context.environment.restyle();
        style.instrument = manner.instrument ? manner.instrument : style.instrument;
        style.marks = style.marks | item.marks;
        style.controls = combined(style.controls, manner.controls);
        if (item.voice != 1)
            style.voice = style.voice.value_or(item.voice);
        const Namespace& names = *scheduler.evaluator().materials().names;
        if (const Global* global = names.find(item.call); global && global->definition) {
            scheduler.announce(item.call, {});
            scheduler.play(global->definition->body(), std::move(context), ignoreEnd());
            return;
        }
        for (const Global* global : names.assetsNamed(item.call))
            if (const auto* track = global->value.as<TrackPtr>())
                playTrack(scheduler, *track, context, ignoreEnd());
    }

    PhrasePtr phrase_;
    std::shared_ptr<const GrammarResult> result_;
    /// By voice.
    std::map<int, Manner> manners_;
};

} // namespace

void playGrammar(Scheduler& scheduler, const Asset& asset, const Generation& generation,
                 const Context& context, const ContinuationPtr& next) {
    const Materials& materials = scheduler.evaluator().materials();
    grammar::Request request =
        requestFor(asset, materials, scheduler.evaluator().budget(), generation.mapping);
    if (scheduler.audition && scheduler.audition->first == asset.id)
        request.take = scheduler.audition->second;
    request.take = generation.take.value_or(request.take);
    request.seed = context.environment.style().seed.value_or(request.seed);
    request.take.seed = generation.seed ? generation.seed : request.take.seed;
    request.start = generation.start.value_or(request.start);
    std::shared_ptr<GrammarResult> result;
    if (!generation.start && !generation.mapping) {
        result = std::make_shared<GrammarResult>(GrammarResult{asset.id, request.take});
        result->take.seed = request.take.seed.value_or(request.seed);
    }
    PhrasePtr phrase;
    try {
        phrase = materials.phrase(request);
    } catch (Fault& fault) {
        if (Span& span = fault.problem().span; span.asset == AssetId::Expression)
            span = generation.start ? generation.startSpan : Span{asset.id};
        throw;
    }
    const End end = context.environment.endAfter(phrase->length.count);
    scheduler.at(scheduler.now(), context.environment.style().region,
                 std::make_unique<PhrasePlayer>(std::move(phrase), std::move(result), context));
    scheduler.finish(next, end);
}

} // namespace talea::score
