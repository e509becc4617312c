#include "core/score/play/phrases.h"

#include "core/score/play/measure.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/tracks.h"
#include "core/score/tones/instrument.h"

namespace talea::score {
namespace {

/// Walks along a list of items that is ordered by beat.
class ListPlayer : public Task {
public:
    ListPlayer(Context context, std::size_t count) : context_(std::move(context)), count_(count) {}

    void run(Scheduler& scheduler, TaskPtr& self) final {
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

private:
    virtual BeatPosition beatOf(std::size_t index) const = 0;
    virtual void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) = 0;

    Context context_;
    std::size_t count_;
    std::size_t next_ = 0;
};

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
    };

    BeatPosition beatOf(std::size_t index) const override { return phrase_->items[index].beat; }

    void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) override {
        const PhraseItem& item = phrase_->items[index];
        const PhraseStyle& style = phrase_->styles[item.style];
        Manner& manner = manners_[item.voice];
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
                                              .key = key});
        else
            playCall(scheduler, item, manner, {.environment = std::move(place), .key = key});
    }

    static void playCall(Scheduler& scheduler, const PhraseItem& item, const Manner& manner,
                         Context context) {
        Style& style = context.environment.restyle();
        style.instrument = manner.instrument ? manner.instrument : style.instrument;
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

class ClipPlayer final : public ListPlayer {
public:
    ClipPlayer(const ClipAsset& clip, AssetId asset, Evaluator& evaluator, const Context& context)
        : ListPlayer(context, clip.notes.size()), clip_(clip), asset_(asset) {
        const Namespace& names = *evaluator.materials().names;
        const Style& style = context.environment.style();
        const bool hasInstrument = style.instrument != nullptr;
        for (const ClipPart& part : clip_.parts) {
            WrittenNote& note = parts_[part.voice];
            note.kind = part.drums && part.instrument.empty() ? NoteKind::Hit : NoteKind::Pitched;
            if (!part.instrument.empty()) {
                note.instrument = blaming(
                    Span{asset}, [&] { return instrumentNamed(evaluator, Symbol(part.instrument), style); });
                continue;
            }
            const Global* named = part.name.empty() || part.program ? nullptr : names.find(Symbol(part.name));
            // A part that is named after a patch plays on it.
            if (named && named->isPatch() && named->definition->function && (part.drums || !hasInstrument))
                note.instrument =
                    std::make_shared<const Instrument>(Instrument{Symbol(part.name), named->definition});
            else if (part.drums)
                note.instrument = generalMidiDrums(names);
            else if (part.program && !hasInstrument)
                note.instrument = generalMidiInstrument(names, *part.program);
            if (part.program && !hasInstrument)
                note.program = static_cast<std::uint8_t>(*part.program);
            if (!part.name.empty() && (part.drums || !hasInstrument))
                note.name = Symbol(part.name);
        }
    }

private:
    BeatPosition beatOf(std::size_t index) const override { return clip_.notes[index].beat; }

    void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) override {
        const ClipNote& source = clip_.notes[index];
        WrittenNote note = parts_[source.voice];
        note.pitch = Number::inexact(source.pitch);
        if (note.kind == NoteKind::Hit)
            note.drumKey = static_cast<int>(std::clamp(source.pitch, 0.0, 127.0));
        note.beats = source.beats.count;
        note.velocity = Number::inexact(source.velocity);
        note.voice = source.voice;
        note.origin = {{asset_}, static_cast<std::uint32_t>(index)};
        note.key = key;
        settings_.clear();
        for (const auto& [name, value] : source.settings)
            settings_.emplace_back(name, Number::recovered(value));
        note.settings = settings_;
        scheduler.ensemble().play(place, note);
    }

    const ClipAsset& clip_;
    AssetId asset_;
    /// What the notes of each voice have in common.
    std::map<int, WrittenNote> parts_;
    /// Kept for its memory.
    Settings settings_;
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

void playNotes(Scheduler& scheduler, const ClipAsset& clip, AssetId asset, const Context& context,
               const ContinuationPtr& next) {
    const Materials& materials = scheduler.evaluator().materials();
    Context inner = context;
    if (const auto* curve = materials.project.content<WarpCurve>(clip.warp))
        inner.environment.setWarp(inner.environment.warp().through(warpFunction(*curve)));
    scheduler.at(scheduler.now(), inner.environment.style().region,
                 std::make_unique<ClipPlayer>(clip, asset, scheduler.evaluator(), inner));
    scheduler.finish(next, inner.environment.endAfter(clip.length.count));
}

} // namespace talea::score
