#include "core/pattern/kit.h"
#include "core/score/play/curves.h"
#include "core/score/play/list_player.h"
#include "core/score/play/phrases.h"
#include "core/score/tones/instrument.h"
#include "core/warp/curve_map.h"

#include <algorithm>

namespace talea::score {
namespace {

class ClipPlayer final : public ListPlayer {
public:
    ClipPlayer(const ClipAsset& clip, AssetId asset, Evaluator& evaluator, const Context& context)
        : ListPlayer(context, clip.notes.size()),
          clip_(clip),
          asset_(asset),
          names_(*evaluator.materials().names) {
        for (const ClipPart& part : clip_.parts) {
            Voice& voice = voices_[part.voice];
            chooseSound(voice, part, evaluator);
            // Parts that came from one MIDI channel move as one.
            const ClipPart& first = *std::ranges::find(clip_.parts, part.lanes, &ClipPart::lanes);
            voice.note.inflection.controls = &first == &part
                                                 ? controlsOf(part.lanes, environment().warp(), clip_.length)
                                                 : voices_[first.voice].note.inflection.controls;
        }
    }

private:
    struct Voice {
        /// What its notes have in common.
        WrittenNote note;
        /// Set if it plays on the project's font.
        const ClipPart* onFont = nullptr;
    };

    void chooseSound(Voice& voice, const ClipPart& part, Evaluator& evaluator) const {
        WrittenNote& note = voice.note;
        const Style& style = environment().style();
        if (!part.instrument.empty()) {
            note.instrument = blaming(
                Span{asset_}, [&] { return instrumentNamed(evaluator, Symbol(part.instrument), style); });
            note.kind = part.drums && note.instrument->drum ? NoteKind::Hit : NoteKind::Pitched;
            return;
        }
        note.kind = part.drums ? NoteKind::Hit : NoteKind::Pitched;
        if (style.instrument && !part.drums)
            return;
        const Global* named = part.name.empty() || part.program ? nullptr : names_.find(Symbol(part.name));
        // A part that is named after a patch plays on it.
        if (named && named->isPatch() && named->definition->function)
            note.instrument =
                std::make_shared<const Instrument>(Instrument{Symbol(part.name), named->definition});
        else if (part.drums || part.program)
            voice.onFont = &part;
        if (!part.name.empty())
            note.name = Symbol(part.name);
    }

    BeatPosition beatOf(std::size_t index) const override { return clip_.notes[index].beat; }

    void play(Scheduler& scheduler, std::size_t index, Environment place, RandomKey key) override {
        const ClipNote& source = clip_.notes[index];
        Voice& voice = voices_[source.voice];
        if (const ClipPart* part = voice.onFont; part && voice.note.preset != part->presetAt(source.beat)) {
            voice.note.preset = part->presetAt(source.beat);
            voice.note.instrument = generalMidiInstrument(names_, *voice.note.preset);
        }
        WrittenNote note = voice.note;
        note.pitch = Number::inexact(source.pitch);
        if (note.kind == NoteKind::Hit)
            note.drumKey = static_cast<int>(std::clamp(source.pitch, 0.0, 127.0));
        if (const pattern::KitDrum* drum = note.drumKey ? note.instrument->drum : nullptr) {
            note.pitch = pitchOfDrum(*note.instrument) + Number::inexact(source.pitch - drum->key);
            note.chokeGroup = drum->chokeGroup.empty() ? Symbol() : Symbol(drum->chokeGroup);
        }
        note.beats = source.beats.count;
        note.velocity = Number::inexact(source.velocity);
        note.voice = note.clipVoice = source.voice;
        note.origin = {{asset_}, static_cast<std::uint32_t>(index)};
        note.key = key;
        note.inflection.marks = source.marks;
        note.inflection.spelling = source.spelling;
        note.inflection.bend = bendOf(source.bend, place.warp());
        note.inflection.swell = swellOf(source.swell, place.warp());
        settings_.clear();
        for (const auto& [name, value] : source.settings)
            settings_.emplace_back(name, Number::recovered(value));
        note.settings = settings_;
        scheduler.ensemble().play(place, note);
    }

    const ClipAsset& clip_;
    AssetId asset_;
    const Namespace& names_;
    std::map<int, Voice> voices_;
    /// Kept for its memory.
    Settings settings_;
};

} // namespace

void playNotes(Scheduler& scheduler, const ClipAsset& clip, AssetId asset, const Context& context,
               const ContinuationPtr& next) {
    const Materials& materials = scheduler.evaluator().materials();
    Context inner = context;
    if (const auto* curve = materials.project.content<WarpCurve>(clip.warp))
        inner.environment.setWarp(inner.environment.warp().through(warpFunction(*curve)));
    scheduler.ensemble().post(inner.environment, clip.signs);
    scheduler.at(scheduler.now(), inner.environment.style().region,
                 std::make_unique<ClipPlayer>(clip, asset, scheduler.evaluator(), inner));
    scheduler.finish(next, inner.environment.endAfter(clip.length.count));
}

} // namespace talea::score
