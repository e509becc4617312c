#include "audio/live/rendition.h"

#include <algorithm>
#include <atomic>
#include <unordered_map>

namespace talea::audio {
namespace {

constexpr Seconds crossfade{0.02};
/// A note that is later than this, after a stall, is joined in its middle or left out.
constexpr Seconds longestDelay{0.03};
constexpr Seconds unnoticeable{1e-5};
constexpr Seconds recentSpan{2};

bool playsSample(const patch::Tone& tone) {
    return tone.plan && tone.buses.empty() &&
           std::ranges::count(tone.plan->nodes, patch::Op::Sample, &patch::Node::op) > 0;
}

/// A recording is cut as a tape is, so that a loop's first beat keeps its attack.
Seconds crossfadeOf(const Note& note, const patch::Tone& tone) {
    return note.kind == NoteKind::Sound && playsSample(tone) ? Seconds{0.002} : crossfade;
}

std::uint64_t newIdRange() {
    static std::atomic<std::uint64_t> ranges;
    constexpr int bitsOfId = 36;
    return ++ranges << bitsOfId;
}

} // namespace

std::uint64_t likenessOf(const Note& note) {
    const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value); };
    return RandomKey()
        .child(bits(note.beat.count.toDouble()))
        .child(bits(note.pitch.value_or(-1)))
        .child(note.voice)
        .child(note.track)
        .child(note.instrument.name())
        .bits();
}

Rendition::Rendition(ProgramPtr program, const PerformOptions& options)
    : program_(std::move(program)),
      heardFrom_(options.heardFrom),
      firstId_(newIdRange()),
      performer_(program_, options, *this) {}

void Rendition::advanceTo(TimePosition horizon) {
    horizon_ = std::max(horizon_, horizon);
    performer_.advanceTo(horizon_);
    if (!engine_)
        return;
    for (auto& [id, held] : held_) {
        if (held.isWaiting && isReady(held))
            joinLate(held);
        // Releases are sent only when they are near, since an edit may yet move them.
        if (held.note.end() < horizon_)
            end(held, held.note.end());
    }
}

void Rendition::supplyInserts(Supplies& supplies, const CancelToken& cancel) {
    if (const mix::Graph* graph = performer_.mixer())
        for (const mix::Graph::Node& strip : graph->nodes)
            for (const mix::Graph::Effect& effect : strip.effects)
                for (const patch::Node& node : effect.tone.plan->nodes)
                    if (SupplyPtr supply = supplies.get(node, cancel))
                        supplies_.push_back(std::move(supply));
}

void Rendition::join(const Outputs& outputs, Anchor anchor, Rendition* previous) {
    advanceTo(anchor.piece);
    engine_ = outputs.engine;
    mixer_ = outputs.mixer;
    midi_ = outputs.midi;
    preparing_ = outputs.preparing;
    anchor_ = anchor;
    if (mixer_)
        mixer_->play(performer_.mixer() ? *performer_.mixer() : mix::Graph(), frameOf(anchor.piece),
                     anchor.piece);
    std::erase_if(held_, [&](const auto& entry) {
        return entry.second.note.time < anchor.piece && entry.second.note.end() <= anchor.piece;
    });

    // Before its own notes bring their pedals. The keyboard, which has no mixer, must leave the piece's
    // alone.
    if (mixer_)
        midi_->endCurves(anchor.stream);

    std::unordered_multimap<std::uint64_t, Held*> before;
    if (previous) {
        for (auto& [id, old] : previous->held_)
            if (old.isStarted && !old.isReleased)
                before.emplace(likenessOf(old.note), &old);
        recent_ = previous->recent_;

        for (const auto& [time, likeness] : recent_)
            heardAlready_.insert(likeness);
    }
    for (auto& [id, held] : held_) {
        const auto [first, last] = before.equal_range(likenessOf(held.note));
        // Among equals, such as the effects of one track, the earliest goes with the earliest.
        const auto match = std::min_element(
            first, last, [](const auto& a, const auto& b) { return a.second->note.id < b.second->note.id; });
        if (match == last)
            sound(held, anchor.piece);
        else
            takeOver(held, *previous, *before.extract(match).mapped());
    }
    if (previous)
        previous->leave(previous->anchor_.toPiece(anchor.stream));
}

void Rendition::takeOver(Held& held, Rendition& previous, Held& old) {
    if (old.key || adopt(held, previous, old)) {
        old.isReleased = !old.key;
        return;
    }
    // A hit rings out as it began, and an effect goes on until all that plays through it has ended.
    if (held.note.kind != NoteKind::Hit && old.tone.buses.empty())
        engine_->fadeOut(previous.toneOf(old.note.id), frameOf(anchor_.piece),
                         crossfadeOf(old.note, old.tone));
    sound(held, anchor_.piece);
}

bool Rendition::adopt(Held& held, const Rendition& previous, const Held& old) {
    const patch::Tone& tone = held.tone;
    // A font's note takes its program and its expression as it starts.
    const bool isAnotherFontNote =
        tone.fontPart && (tone.values != old.tone.values || !tone.expression != !old.tone.expression);
    if (isAnotherFontNote || !tone.hasSameStart(old.tone) ||
        busOf(tone.destination) != previous.busOf(old.tone.destination))
        return false;
    const auto fileStart = [](const Rendition& owner, const Held& one) {
        return owner.anchor_.toStream(one.note.time).count - one.tone.skippedSeconds;
    };
    constexpr double samePlace = 1e-3;
    if (held.note.kind == NoteKind::Sound && playsSample(tone) &&
        std::abs(fileStart(*this, held) - fileStart(previous, old)) > samePlace)
        return false;
    const NoteId kept = adoptedTones_[held.note.id] = previous.toneOf(old.note.id);
    for (std::size_t i = 0; i < tone.buses.size(); ++i)
        adoptedBuses_[tone.buses[i]] = previous.busOf(old.tone.buses[i]);
    for (std::uint32_t slot = 0; slot < tone.values.size(); ++slot)
        if (tone.values[slot] != old.tone.values[slot])
            engine_->update(kept, frameOf(anchor_.piece), slot, tone.values[slot]);
    held.isStarted = true;
    return true;
}

void Rendition::leave(TimePosition time) {
    for (auto& [id, held] : held_) {
        // A sample would play on to its end, beside the copy that takes its place.
        if (held.isStarted && !held.isReleased && held.note.end() > time && held.note.kind != NoteKind::Hit &&
            playsSample(held.tone))
            engine_->fadeOut(toneOf(id), frameOf(time), crossfadeOf(held.note, held.tone));
        held.note.duration = std::min(held.note.duration, time - held.note.time);
        if (held.note.duration != forever)
            end(held, held.note.end());
    }
}

TimePosition Rendition::answer(Input input) {
    const TimePosition time = horizon_;
    performer_.input({time, input});
    isAnswering_ = true;
    // Its start is made an exact fraction, which can lie a little after the time itself.
    advanceTo(time + unnoticeable);
    isAnswering_ = false;
    return time;
}

void Rendition::start(const Note& note, const patch::Tone& tone) {
    if (note.kind != NoteKind::Sound)
        latest_ = note;
    if (!engine_ && note.time < heardFrom_ && note.dampedAt() <= heardFrom_)
        return;
    Held& held = held_[note.id] = {note, tone};
    // Here a note lasts as long as it sounds. Only a synthesiser outside needs to know when its key comes up.
    held.note.duration += note.pedalled;
    if (engine_)
        sound(held, note.time);
}

void Rendition::sound(Held& held, TimePosition from) {
    const Note& note = held.note;
    const TimePosition present = anchor_.toPiece(engine_->rate().time(engine_->now()));
    from = std::max(from, note.time);
    if (!isAnswering_ && present - from > longestDelay)
        from = present;
    const bool isMidway = from > note.time + unnoticeable;
    const bool isEffect = !held.tone.buses.empty();
    if (!isEffect && (isMidway ? note.kind == NoteKind::Hit || note.end() <= from
                               : heardAlready_.erase(likenessOf(note)) > 0))
        return;

    if (const std::optional<MidiSender::Route> route = routeOf(note)) {
        held.note.duration = note.duration - note.pedalled;
        if (isMidway && note.end() <= from)
            return;
        // The key or the channel may be this one's, and must be free first.
        for (auto& [id, other] : held_)
            if (other.key && other.note.end() <= from + note.marks.overlap() + unnoticeable &&
                &other != &held)
                end(other,
                    other.note.pitch == note.pitch ? std::min(from, other.note.end()) : other.note.end());
        held.key = midi_->start(*route, note, isAnswering_ ? TimePosition() : streamTime(from),
                                anchor_.stream - anchor_.piece);
        noteStart(held, from);
    } else if (held.tone.plan && isReady(held)) {
        startTone(held, from);
    } else {
        held.isWaiting = held.tone.plan != nullptr;
    }
}

std::optional<MidiSender::Route> Rendition::routeOf(const Note& note) const {
    const std::map<int, int>& channels = program_->project().midiChannels;
    const auto routed = channels.find(note.voice);
    if (routed == channels.end() || !note.pitch || !midi_->isConnected())
        return std::nullopt;
    MidiSender::Route route{routed->second};
    for (const auto& [voice, channel] : channels)
        if (channel != Project::mpeZone)
            route.reserved.set(channel - 1);
    return route;
}

bool Rendition::isReady(const Held& held) const {
    return preparing_ == Preparing::Inline || engine_->outfitter().supplies()->isReady(*held.tone.plan);
}

void Rendition::joinLate(Held& held) {
    held.isWaiting = false;
    const Note& note = held.note;
    const bool isInTime =
        note.time >= anchor_.piece && anchor_.toStream(note.time) > engine_->rate().time(engine_->now());
    // Only a sample can be joined after its attack, or after its note's end.
    if (isInTime || playsSample(held.tone) || (note.kind != NoteKind::Hit && note.end() > horizon_))
        startTone(held, isInTime ? note.time : std::max(note.time, horizon_));
}

void Rendition::startTone(Held& held, TimePosition from) {
    const Note& note = held.note;
    patch::Tone tone = held.tone;
    tone.destination = busOf(tone.destination);
    std::ranges::transform(tone.buses, tone.buses.begin(), [this](patch::BusId bus) { return busOf(bus); });
    const bool fadesIn = from > note.time + unnoticeable && tone.buses.empty();
    engine_->start(toneOf(note.id), tone,
                   {frameOf(from), forever, from, from - note.time + Seconds{tone.skippedSeconds},
                    fadesIn ? crossfadeOf(note, tone) : Seconds()});
    noteStart(held, from);
}

void Rendition::noteStart(Held& held, TimePosition from) {
    held.isStarted = true;
    recent_.emplace_back(from, likenessOf(held.note));
    while (recent_.front().first + recentSpan < from)
        recent_.pop_front();
}

void Rendition::release(NoteId note, TimePosition time, BeatPosition /*beat*/) {
    const auto found = held_.find(note);
    if (found == held_.end())
        return;
    Held& held = found->second;
    held.note.duration = std::min(held.note.duration, time - held.note.time);
    if (engine_)
        end(held, held.note.end());
    else if (time <= heardFrom_)
        held_.erase(found);
}

void Rendition::end(Held& held, TimePosition time) {
    if (!held.isStarted || std::exchange(held.isReleased, true))
        return;
    if (held.key)
        midi_->release(*held.key, isAnswering_ && held.note.time + longestDelay < time
                                      ? TimePosition()
                                      : anchor_.toStream(time));
    else
        engine_->release(toneOf(held.note.id), frameOf(time));
}

void Rendition::update(NoteId note, TimePosition time, std::uint32_t slot, double value) {
    if (const auto found = held_.find(note); found != held_.end() && found->second.tone.plan)
        found->second.tone.values[slot] = value;
    if (engine_)
        engine_->update(toneOf(note), frameOf(time), slot, value);
}

void Rendition::adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) {
    if (mixer_)
        mixer_->adjust(insert, frameOf(time), slot, value);
}

TimePosition Rendition::streamTime(TimePosition time) const {
    return isAnswering_ ? engine_->rate().time(engine_->now()) : anchor_.toStream(time);
}

NoteId Rendition::toneOf(NoteId note) const {
    const auto adopted = adoptedTones_.find(note);
    return adopted == adoptedTones_.end() ? NoteId{firstId_ + static_cast<std::uint64_t>(note)}
                                          : adopted->second;
}

patch::BusId Rendition::busOf(patch::BusId bus) const {
    const auto adopted = adoptedBuses_.find(bus);
    return bus == patch::BusId::Output || bus >= patch::BusId::FirstStrip ? bus
           : adopted == adoptedBuses_.end() ? patch::BusId{firstId_ + static_cast<std::uint64_t>(bus)}
                                            : adopted->second;
}

void Rendition::listSounding(TimePosition stream, std::vector<Origin>& origins) {
    const TimePosition time = anchor_.toPiece(stream);
    std::erase_if(held_, [&](const auto& entry) {
        return entry.second.note.end() < std::min(time, horizon_) && !entry.second.isWaiting &&
               entry.second.isStarted == entry.second.isReleased;
    });
    for (const auto& [id, held] : held_)
        if (held.isStarted && held.tone.buses.empty() && held.note.time <= time && time < held.note.end())
            origins.push_back(held.note.origin);
}

const Note* Rendition::noteOf(NoteId tone) const {
    const auto found =
        std::ranges::find_if(held_, [&](const auto& entry) { return toneOf(entry.first) == tone; });
    return found == held_.end() ? nullptr : &found->second.note;
}

} // namespace talea::audio
