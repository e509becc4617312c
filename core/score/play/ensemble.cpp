#include "core/score/play/ensemble.h"

#include "core/events/musician.h"
#include "core/score/tones/instrument.h"
#include "core/time/pitch.h"
#include <algorithm>
#include <cmath>

namespace talea::score {
namespace {

constexpr std::size_t mostNotesAtOnce = 200'000;
constexpr double fullVelocity = 127;
/// The longest that a sample or a tail is taken to outlast its note, when playing starts in the middle.
constexpr Seconds longestAfterlife{30};
constexpr Seconds longestPedal{600};
/// A fermata doubles its note, within these.
constexpr Seconds shortestHold{0.5};
constexpr Seconds longestHold{4};
/// Times that differ by less are taken for the same. Warps are computed in floats.
constexpr Seconds sameTime{1e-7};

int voiceOf(const Style& style, const WrittenNote& written) {
    return style.voice.value_or(written.voice.value_or(1));
}

Note noteIn(const Environment& environment, const WrittenNote& written) {
    const Style& style = environment.style();
    return {.kind = written.kind,
            .time = environment.start(),
            .duration = forever,
            .beat = {environment.written().offset},
            .beats = {environment.written().scale * written.beats.value_or(0)},
            .marks = Interpreter::marksOf(written.inflection, style, environment.start()),
            .voice = style.only && style.only->into ? *style.only->into : voiceOf(style, written),
            .instrument = written.name,
            .origin = written.origin,
            .track = style.track,
            .part = style.part,
            .strip = style.strip,
            .clipVoice = written.clipVoice,
            .sourceVoice = written.voice.value_or(1),
            .musician = style.musician,
            .preset = written.preset,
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

bool hasLoudnessParameter(const Definition& patch) {
    return std::ranges::any_of(patch.parameters(), [](const Parameter& parameter) {
        return parameter.name.name() == "amp" || parameter.name.name() == "vel";
    });
}

/// A font's program and bank may be the settings of its track.
Preset withTrackSettings(Preset preset, const Instrument& instrument, const NoteValues& values) {
    const TrackSettings* track = values.environment.style().settings;
    if (!track || track->patch != instrument.patch)
        return preset;
    for (const auto& [attribute, value] : track->values) {
        const Symbol name(attribute.name().substr(1));
        if (std::ranges::count(instrument.settings, name, &Settings::value_type::first) > 0 ||
            std::ranges::count(values.settings, name, &Settings::value_type::first) > 0)
            continue;
        if (name.name() == "program" || name.name() == "bank")
            (name.name() == "bank" ? preset.bank : preset.program) =
                static_cast<int>(std::lround(std::clamp(value, 0.0, 16383.0)));
    }
    return preset;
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
    if (style.only && style.only->wanted != voiceOf(style, written))
        return std::nullopt;
    if (!style.musician || !style.musician->isUnpitched() || written.kind != NoteKind::Pitched)
        return playAsItIs(environment, written);
    // For a kit, the pitch is the drum's key. Any other percussion has but one sound.
    WrittenNote hit = written;
    hit.kind = NoteKind::Hit;
    hit.hz = 0;
    hit.drumKey = style.musician->program > 0
                      ? style.musician->program
                      : static_cast<int>(std::clamp(written.pitch.toDouble(), 0.0, 127.0));
    hit.pitch = *hit.drumKey;
    return playAsItIs(environment, hit);
}

std::optional<NoteId> Ensemble::playAsItIs(const Environment& environment, const WrittenNote& written) {
    const Style& style = environment.style();
    const Instrument* const chosen = (written.instrument ? written.instrument : style.instrument).get();
    const Instrument& instrument = chosen ? *chosen : *defaultInstrument_;
    Note note = noteIn(environment, written);
    const TimePosition start = note.time;
    const Marks marks = note.marks;
    const auto endAt = [&](Number share) {
        return std::max(start,
                        environment.warp()
                            .moment(*written.beats * share * std::max(style.sustain.at(start), Number()))
                            .time());
    };
    if (written.beats)
        note.duration = endAt(marks.empty() ? 1 : marks.share()) - start;
    if (note.duration > Seconds())
        note.duration += marks.overlap();
    const Seconds whole = note.duration;
    if (!fit(note, style))
        return std::nullopt;
    if (marks.has(Mark::Fermata) && written.beats)
        hold(environment, environment.endAfter(*written.beats).time());
    note.expression = interpreter_.expressionOf(note, written.inflection, style);
    if (note.expression && note.duration != forever)
        note.pedalled = std::min(note.expression->dampedAt(start, note.end()) - note.end(), longestPedal);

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
    const double stress = marks.weight() * (style.dynamic ? style.dynamic->at(note.time.count) : 1);
    const double velocity =
        written.velocity.toDouble() * stress * decibelsToGain(style.loud.at(start).toDouble());
    if (!std::isfinite(hz) || !std::isfinite(velocity))
        throw Fault(written.origin.span, localize("This note is too high or too loud to be computed."));
    if (written.kind == NoteKind::Pitched || written.drumKey) {
        note.pitch = written.drumKey ? *written.drumKey : pitch.toDouble();
        note.hz = written.drumKey ? stepToHz(*written.drumKey) : hz;
    }
    if (const std::optional<PitchName> name = written.inflection.spelling;
        name && isNameOf(*name, written.pitch.toDouble()))
        note.spelling = transposed(name, transposition.toDouble());
    note.velocity = std::clamp(velocity * written.shaping.gain, 0.0, fullVelocity);
    note.instrument = note.instrument.empty() ? instrument.name : note.instrument;
    // What a warp skips is still written, but never heard.
    const bool isSkipped = whole == Seconds() && note.beats > Beats() && style.sustain.at(start) > 0;
    const bool needsTone =
        !isSkipped && makesTones() && note.dampedAt() + longestAfterlife >= options_.soundedFrom;
    if (!needsTone && !options_.describes)
        return add(note, nullptr, environment, written);

    constexpr double heldKeySeconds = 3600;
    NoteValues values{{Number::inexact(hz), pitch,
                       stress == 1 ? written.velocity : written.velocity * Number::inexact(stress),
                       Number::inexact(velocity / fullVelocity),
                       Number::inexact(whole == forever ? heldKeySeconds : (whole + note.pedalled).count)},
                      environment,
                      written.settings,
                      written.shaping,
                      style.shapes,
                      written.key,
                      written.origin.span};
    if (options_.describes) {
        NoteSound sound = soundOf(chosen, written.settings);
        sound.plainDuration = written.beats ? std::min(endAt(1), style.closes) - note.time : note.duration;
        sound.plainVelocity = velocity * written.shaping.gain / marks.weight();
        note.sound = std::make_shared<NoteSound>(std::move(sound));
        note.preset = note.preset ? note.preset : presetOf(instrument, values);
        return add(note, nullptr, environment, written);
    }
    // Marks are heard on a patch that takes no notice of velocity too.
    if (stress != 1 && !hasLoudnessParameter(*instrument.patch) &&
        !toneMaker_.make(instrument, values).preset())
        values.shaping.gain *= stress;
    const NoteId id = add(note, &makeTone(instrument, note, values), environment, written);
    finishTone(note, findPending(id)->tone);
    return id;
}

std::optional<Preset> Ensemble::presetOf(const Instrument& instrument, const NoteValues& values) {
    try {
        const std::optional<Preset> preset = toneMaker_.make(instrument, values).preset();
        return preset ? std::optional(withTrackSettings(*preset, instrument, values)) : std::nullopt;
    } catch (const Fault&) {
        // A patch that cannot sound still has its notes written.
        return std::nullopt;
    }
}

const TracedTone& Ensemble::makeTone(const Instrument& instrument, const Note& note, NoteValues values) {
    if (note.marks.empty() && !note.expression)
        return toneMaker_.make(instrument, values);
    const bool isPlucked = note.marks.has(Mark::Pizzicato);
    const InstrumentPtr standIn =
        isPlucked ? pluckedFormOf(*evaluator_.materials().names, instrument) : nullptr;
    const Instrument& played = standIn ? *standIn : instrument;
    const TracedTone& plain = toneMaker_.make(played, values);
    if (plain.trace->graph.plan()->isBareFont() &&
        (!isPlucked || standIn ||
         pizzicatoProgramOf(withTrackSettings(*plain.preset(), played, values).program)))
        return plain;
    Shaping& shaping = values.shaping;
    shaping.bends = note.expression && note.expression->bends();
    shaping.swells = note.expression && note.expression->changesGain();
    shaping.moves = note.expression && note.expression->has(Control::Pan);
    shaping.isDamped = note.marks.has(Mark::Staccato);
    shaping.isPlucked = isPlucked && !standIn;
    return toneMaker_.make(played, values);
}

void Ensemble::finishTone(const Note& note, patch::Tone& tone) {
    if (tone.plan->isBareFont()) {
        tone.fontPart = RandomKey().child(note.track).child(note.voice).child(note.clipVoice).bits();
        tone.expression = note.expression;
        double& program = tone.values[tone.plan->slotOf(patch::Plan::FontProgram)];
        if (note.marks.has(Mark::Pizzicato))
            program = pizzicatoProgramOf(static_cast<int>(std::clamp(program, 0.0, 127.0))).value_or(program);
    } else if (note.marks.has(Mark::Slurred) && note.kind == NoteKind::Pitched) {
        // It joins in past its attack, while the note before gives way.
        constexpr double attack = 0.05;
        tone.skippedSeconds += attack;
        tone.fadeInSeconds = std::max(tone.fadeInSeconds, Marks{Mark::Slurred}.overlap().count);
    }
}

void Ensemble::post(const Environment& environment, std::span<const Sign> signs, TimedSign::Cause cause) {
    const Style& style = environment.style();
    for (std::size_t index = 0; index < signs.size() && !makesTones(); ++index) {
        if (style.only && signs[index].voice != 0 && signs[index].voice != style.only->wanted)
            continue;
        const End place = environment.endAfter(signs[index].beat.count);
        TimedSign timed{signs[index], place.time(), style.track, cause};
        const bool isBefore = timed.time + sameTime < style.opens;
        if (timed.time + sameTime >= style.closes || (isBefore && !timed.lasts()))
            continue;
        timed.beat = isBefore ? style.opensAtBeat : place.beat;
        timed.time = std::max(timed.time, style.opens);
        if (const auto key = timed.kind == Sign::Kind::Key ? KeySignature::parse(timed.text) : std::nullopt)
            timed.text = key->transposed(static_cast<int>(std::lround(
                                             std::fmod(style.transpose.at(timed.time).toDouble(), 12))))
                             .toText();
        sink_.post(timed);
    }
}

void Ensemble::hold(const Environment& environment, TimePosition end) {
    const Style& style = environment.style();
    if (end > style.opens && end <= style.closes + sameTime)
        sink_.hold(end, std::clamp(end - environment.start(), shortestHold, longestHold));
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
    // To a plain list of notes, an effect is only the notes that play through it.
    pending.isDropped = !pending.tone.buses.empty() && !makesTones() && !options_.describes;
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
    tone.fontPart.reset();
    tone.expression.reset();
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
            sounding_.emplace_back(Sounding{note.id, note.dampedAt(), style.region, style.identities});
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
        pending->note.pedalled = {};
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
