#include "core/score/play/ensemble.h"

#include "core/score/tones/instrument.h"
#include "core/time/pitch.h"

namespace talea::score {
namespace {

constexpr std::size_t mostNotesAtOnce = 200'000;
constexpr double fullVelocity = 127;
/// The longest that a sample or a tail is taken to outlast its note, when playing starts in the middle.
constexpr Seconds longestAfterlife{30};
/// Times that differ by less are taken for the same. Warps are computed in floats.
constexpr Seconds sameTime{1e-7};

Note noteIn(const Environment& environment, const WrittenNote& written) {
    const Style& style = environment.style();
    return {.kind = written.kind,
            .time = environment.start(),
            .duration = forever,
            .beat = {environment.written().offset},
            .beats = {environment.written().scale * written.beats.value_or(0)},
            .voice = style.voice.value_or(written.voice.value_or(1)),
            .instrument = written.name,
            .origin = written.origin,
            .track = style.track,
            .part = style.part,
            .strip = style.strip,
            .program = written.program,
            .result = written.result};
}

/// `chosen` is null for the default instrument.
NoteSound soundOf(const Instrument* chosen, std::span<const Settings::value_type> own) {
    NoteSound sound{chosen ? chosen->name : Symbol()};
    const auto add = [&](std::span<const Settings::value_type> settings) {
        for (const auto& [name, value] : settings)
            if (value.is<Number>() && std::ranges::count(sound.settings, name, &PatchSetting::name) == 0)
                sound.settings.push_back({name, value.as<Number>()->toDouble()});
    };
    add(own);
    if (chosen)
        add(chosen->settings);
    return sound;
}

} // namespace

Ensemble::Ensemble(Evaluator& evaluator, EventSink& sink, Options options)
    : evaluator_(evaluator),
      sink_(sink),
      options_(options),
      toneMaker_(evaluator),
      instances_(evaluator,
                 [this](NoteId note, std::uint32_t slot, double value) {
                     if (Pending* pending = findPending(note); pending && pending->tone.plan)
                         pending->tone.values[slot] = value;
                     else if (!pending)
                         sink_.update(note, now_, slot, value);
                 }),
      defaultInstrument_(defaultInstrument(*evaluator.materials().names)) {}

std::optional<NoteId> Ensemble::play(const Environment& environment, const WrittenNote& written) {
    const Style& style = environment.style();
    const Instrument* const chosen = (written.instrument ? written.instrument : style.instrument).get();
    const Instrument& instrument = chosen ? *chosen : *defaultInstrument_;
    Note note = noteIn(environment, written);
    const TimePosition start = note.time;
    if (written.beats) {
        const Number sustain = std::max(style.sustain.at(start), Number());
        note.duration =
            std::max(Seconds(), environment.warp().moment(*written.beats * sustain).time() - start);
    }
    const Seconds whole = note.duration;
    if (!fit(note, style))
        return std::nullopt;

    const Number transposition = written.drumKey ? Number() : style.transpose.at(start);
    Number pitch = written.pitch + transposition;
    double hz = written.hz * std::exp2(transposition.toDouble() / 12);
    if (hz > 0)
        pitch = Number::inexact(hzToStep(hz));
    else if (written.kind == NoteKind::Hit)
        hz = stepToHz(pitch.toDouble());
    else
        hz = style.tuning ? style.tuning->hz(pitch.toDouble())
                          : evaluator_.materials().project.hzOf(pitch.toDouble(), note.voice);
    const double velocity = written.velocity.toDouble() * decibelsToGain(style.loud.at(start).toDouble());
    if (!std::isfinite(hz) || !std::isfinite(velocity))
        throw Fault(written.origin.span, localize("This note is too high or too loud to be computed."));
    if (written.kind == NoteKind::Pitched || written.drumKey) {
        note.pitch = written.drumKey ? *written.drumKey : pitch.toDouble();
        note.hz = written.drumKey ? stepToHz(*written.drumKey) : hz;
    }
    note.velocity = std::clamp(velocity * written.shaping.gain, 0.0, fullVelocity);
    note.instrument = note.instrument.empty() ? instrument.name : note.instrument;
    if (options_.describes)
        note.sound = std::make_shared<NoteSound>(soundOf(chosen, written.settings));

    // What a warp skips is still written, but never heard.
    const bool isSkipped = whole == Seconds() && note.beats > Beats() && style.sustain.at(start) > 0;
    const TracedTone* traced = nullptr;
    if (!isSkipped && makesTones() && note.end() + longestAfterlife >= options_.soundedFrom) {
        constexpr double heldKeySeconds = 3600;
        const Number seconds = Number::inexact(whole == forever ? heldKeySeconds : whole.count);
        traced = &toneMaker_.make(instrument, {{Number::inexact(hz), pitch, written.velocity,
                                                Number::inexact(velocity / fullVelocity), seconds},
                                               environment,
                                               written.settings,
                                               written.shaping,
                                               style.shapes,
                                               written.key,
                                               written.origin.span});
    }
    return add(note, traced, environment, written);
}

std::optional<NoteId> Ensemble::sound(const Environment& environment, const TracePtr& trace,
                                      std::optional<Seconds> length, std::vector<patch::BusId> buses,
                                      const WrittenNote& written) {
    Note note = noteIn(environment, written);
    note.duration = length.value_or(forever);
    if (!fit(note, environment.style()))
        return std::nullopt;
    TracedTone traced{trace};
    trace->graph.recompute({}, written.key, traced.values);
    const NoteId id = add(note, &traced, environment, written);
    Pending& pending = *findPending(id);
    pending.tone.buses = std::move(buses);
    // To a list of notes, an effect is only the notes that play through it.
    pending.isDropped = !pending.tone.buses.empty() && !makesTones();
    return id;
}

bool Ensemble::fit(Note& note, const Style& style) const {
    if (!std::isfinite((note.beat + note.beats).count.toDouble()))
        throw Fault(note.origin.span, localize("This note is too long to be computed."));
    const TimePosition end = note.end();
    if (note.time + sameTime >= style.closes ||
        (note.time + sameTime < style.opens && end <= style.opens + sameTime))
        return false;
    if (note.time < style.opens) {
        note.beats = std::max(Beats(), note.beat + note.beats - style.opensAtBeat);
        note.beat = style.opensAtBeat;
        note.time = style.opens;
        note.duration = end - note.time;
    }
    if (end > style.closes) {
        note.beats = std::clamp(style.closesAtBeat - note.beat, Beats(), note.beats);
        note.duration = style.closes - note.time;
    }
    if (note.time + sameTime < TimePosition() || (note.time + sameTime < now_ && !options_.reachesBack))
        throw Fault(note.origin.span, localize("This would start at %1 s, but the piece has reached %2 s.",
                                               note.time.count, now_.count));
    if (note.time + sameTime >= now_)
        note.time = std::max(note.time, now_);
    return true;
}

NoteId Ensemble::add(Note& note, const TracedTone* traced, const Environment& environment,
                     const WrittenNote& written) {
    const Style& style = environment.style();
    const TimePosition untrimmedStart = environment.start();
    if (pendingCount_ == mostNotesAtOnce)
        throw Fault(note.origin.span,
                    localize("Too many notes start in one instant: the limit is %1.", mostNotesAtOnce));
    note.id = NoteId{++notes_};
    if (pendingCount_ == pending_.size())
        pending_.emplace_back();
    Pending& pending = pending_[pendingCount_++];
    pending.note = note;
    pending.isDropped = false;
    patch::Tone& tone = pending.tone;
    tone.plan = nullptr;
    tone.buses.clear();
    if (traced && makesTones()) {
        traced->trace->graph.fill(traced->values, untrimmedStart.count, tone);
        tone.destination = style.bus;
        tone.depth = style.busDepth;
        tone.skippedSeconds = std::max(0.0, (note.time - untrimmedStart).count);
        tone.fadeInSeconds = written.fadeIn.count;
        // Repeats of one hit are not to be clones of one another.
        tone.noiseSeed = written.key.child(std::bit_cast<std::uint64_t>(note.time.count)).bits();
        tone.chokeGroup = written.chokeGroup;
    }
    if (style.region) {
        if (sounding_.size() >= forgetAt_) {
            std::erase_if(sounding_, [&](const Sounding& old) { return old.end <= now_; });
            forgetAt_ = 2 * sounding_.size() + 16;
        }
        Sounding& added =
            sounding_.emplace_back(Sounding{note.id, note.end(), style.region, style.identities});
        for (std::size_t i = 0; traced && i < traced->trace->named.size(); ++i)
            added.identities.push_back(traced->trace->named[i].first);
    }
    if (traced)
        instances_.add(note, *traced, environment);
    return note.id;
}

Ensemble::Pending* Ensemble::findPending(NoteId note) {
    const std::uint64_t fromLast = notes_ - static_cast<std::uint64_t>(note);
    return fromLast < pendingCount_ ? &pending_[pendingCount_ - 1 - fromLast] : nullptr;
}

void Ensemble::release(NoteId note, const End& end) {
    instances_.release(note, end.time());
    if (const auto found = std::ranges::lower_bound(sounding_, note, {}, &Sounding::note);
        found != sounding_.end() && found->note == note)
        found->end = std::min(found->end, end.time());
    if (Pending* pending = findPending(note)) {
        pending->note.duration = std::max(Seconds(), end.time() - pending->note.time);
        pending->note.beats = std::max(Beats(), end.beat - pending->note.beat);
    } else {
        sink_.release(note, end.time(), end.beat);
    }
}

std::vector<Identity> Ensemble::cut(const Region& region, const End& end) {
    std::vector<Identity> ended;
    for (const Sounding& sounding : sounding_) {
        if (sounding.end <= now_ || !sounding.region->isWithin(region))
            continue;
        if (Pending* pending = findPending(sounding.note); pending && pending->note.time >= now_)
            pending->isDropped = true;
        for (const Identity identity : sounding.identities)
            if (std::ranges::count(ended, identity) == 0)
                ended.push_back(identity);
        release(sounding.note, end);
    }
    return ended;
}

void Ensemble::flush() {
    for (const Pending& pending : std::span(pending_).first(std::exchange(pendingCount_, 0)))
        if (!pending.isDropped)
            sink_.start(pending.note, pending.tone);
}

} // namespace talea::score
