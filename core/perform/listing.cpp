#include "core/perform/listing.h"

#include "core/perform/choose_subject.h"

#include <algorithm>
#include <deque>

namespace talea {
namespace {

/// Holds notes back until their lengths and their order are final.
class NoteQueue final : public EventSink {
public:
    using Report = std::function<void(const Problem&)>;
    using Take = std::function<void(const Note&)>;

    NoteQueue(Report report, Take take) : report_(std::move(report)), take_(std::move(take)) {}

    void start(const Note& note, const patch::Tone& /*tone*/) override {
        latest_ = note;
        ++count_;
        if (note.time < stop)
            waiting_.push_back(note);
    }

    void release(NoteId note, TimePosition time, BeatPosition beat) override {
        const auto found = std::find_if(waiting_.rbegin(), waiting_.rend(),
                                        [&](const Note& held) { return held.id == note; });
        if (found != waiting_.rend())
            found->pedalled = std::clamp(time - found->end(), Seconds(), found->pedalled);
        if (found == waiting_.rend() || found->end() <= time)
            return;
        const Beats written = std::max(Beats(), beat - found->beat);
        found->beats = found->duration == forever ? written : std::min(found->beats, written);
        found->duration = time - found->time;
    }

    void post(const TimedSign& sign) override {
        if (sign.time < stop)
            signs_.push_back(sign);
    }

    void report(const Problem& problem) override { report_(problem); }

    std::vector<TimedSign> takeSigns(TimePosition end) {
        std::erase_if(signs_, [end](const TimedSign& sign) {
            return sign.cause == TimedSign::Cause::Return && sign.time + Seconds{1e-7} >= end;
        });
        std::ranges::stable_sort(
            signs_, {}, [](const TimedSign& sign) { return std::pair(sign.time.count, sign.cause); });
        return std::move(signs_);
    }

    /// Hands over the chords that start before `started` and are over by `over`.
    void deliver(TimePosition started, TimePosition over) {
        // Times that went through different warps can differ in their last bits.
        constexpr Seconds together{1e-9};
        while (!waiting_.empty() && waiting_.front().time + together < started) {
            const TimePosition last = waiting_.front().time + together;
            const auto end = std::ranges::find_if(waiting_, [&](const Note& note) {
                return note.time > last || note.end() > over || note.duration == forever;
            });
            if (end != waiting_.end() && end->time <= last)
                return;
            if (end - waiting_.begin() > 1)
                std::stable_sort(waiting_.begin(), end, [](const Note& a, const Note& b) {
                    return std::tie(a.voice, a.pitch) < std::tie(b.voice, b.pitch);
                });
            std::for_each(waiting_.begin(), end, take_);
            waiting_.erase(waiting_.begin(), end);
        }
    }

    /// Ends the keys that are still held, and hands over all.
    void finish(TimePosition end) {
        for (Note& note : waiting_)
            if (note.duration == forever)
                note.duration = std::max(Seconds(), end - note.time);
        deliver(never, never);
    }

    bool isEmpty() const { return waiting_.empty(); }
    std::int64_t count() const { return count_; }
    const Note& latest() const { return latest_; }

    /// Later notes are left out.
    TimePosition stop = never;

private:
    Report report_;
    Take take_;
    std::deque<Note> waiting_;
    std::vector<TimedSign> signs_;
    Note latest_;
    std::int64_t count_ = 0;
};

/// Performs the next instant, and hands over what is final.
void advance(Performer& performer, NoteQueue& queue, bool cutsNotes) {
    performer.advanceTo({std::nextafter(performer.next().count, never.count)});
    queue.deliver(performer.next(), cutsNotes ? performer.next() : never);
}

[[noreturn]] void refuseLength(Span span) {
    throw Fault(span, localize("The piece is endless, or passes the limit of %1 hours or %2 notes. Give it a "
                               "length, with --seconds.",
                               longestPiece.count / 3600, mostNotesInPiece));
}

/// Performs a piece that has no stated length to its end.
PieceSize performWhole(const ProgramPtr& program, const PerformOptions& options,
                       const NoteQueue::Take& take) {
    NoteQueue queue([](const Problem& problem) { throw Fault(problem); }, take);
    Performer performer(program, options, queue);
    const auto culprit = [&] {
        return queue.count() > 0 ? queue.latest().origin.span
                                 : chooseSubject(*program, options.subject, true).root->span;
    };
    const bool cutsNotes = performer.cutsNotes();
    const TimePosition limit = TimePosition() + longestPiece;
    while (performer.next() != never) {
        if (performer.next() > limit || queue.count() > mostNotesInPiece)
            refuseLength(culprit());
        advance(performer, queue, cutsNotes);
    }
    if (performer.end() > limit)
        refuseLength(culprit());
    queue.finish(performer.end());
    return {performer.end(), queue.count(), queue.takeSigns(performer.end()), performer.clock(),
            performer.lastBeat()};
}

} // namespace

PieceSize measurePiece(const ProgramPtr& program, PerformOptions options) {
    options.tones = Tones::Skip;
    return performWhole(program, options, [](const Note& /*note*/) {});
}

PieceSize forEachNote(const ProgramPtr& program, PerformOptions options, std::optional<TimePosition> stop,
                      const std::function<void(const Note&)>& take) {
    if (!stop) {
        // Nothing is handed over of a piece that is to be refused.
        measurePiece(program, options);
        return performWhole(program, options, take);
    }
    bool isPast = false;
    NoteQueue queue(
        [&](const Problem& problem) {
            if (!isPast)
                throw Fault(problem);
        },
        take);
    // A time that is the stop but for rounding is not before it.
    queue.stop = *stop - Seconds{1e-9};
    Performer performer(program, std::move(options), queue);
    const bool cutsNotes = performer.cutsNotes();
    while (performer.next() < queue.stop)
        advance(performer, queue, cutsNotes);
    PieceSize size{performer.next() == never ? std::min(*stop, performer.end()) : *stop, queue.count(),
                   queue.takeSigns(performer.next() == never ? performer.end() : never), performer.clock()};

    // What cuts the last notes short may come after the stop.
    constexpr Seconds longestWait{60};
    isPast = true;
    while (!queue.isEmpty() && performer.next() < *stop + longestWait)
        advance(performer, queue, cutsNotes);
    queue.finish(*stop);
    return size;
}

Listing listNotes(const ProgramPtr& program, PerformOptions options, TimePosition from, TimePosition to,
                  std::size_t mostNotes) {
    Listing listing{.clock = program->clock()};
    NoteQueue queue([&](const Problem& problem) { listing.problems.push_back(problem); },
                    [&](const Note& note) {
                        if (note.end() > from || note.time >= from)
                            listing.notes.push_back(note);
                    });
    try {
        Performer performer(program, std::move(options), queue);
        const bool cutsNotes = performer.cutsNotes();
        listing.listens = performer.listens();
        listing.clock = performer.clock();
        // Notes that are held back count too, or a long one could let any number pile up behind it.
        std::int64_t before = 0;
        while (performer.next() < to && queue.count() - before < static_cast<std::int64_t>(mostNotes)) {
            before = performer.next() < from ? queue.count() : before;
            advance(performer, queue, cutsNotes);
        }
        listing.listedTo = std::min(to, performer.next());
        if (performer.next() == never) {
            listing.end = performer.end();
            listing.lastBeat = performer.lastBeat();
        }
    } catch (const Fault& fault) {
        listing.problems.push_back(fault.problem());
        listing.listedTo = to;
        listing.end = TimePosition();
    }
    queue.finish(listing.end.value_or(listing.listedTo));
    listing.signs = queue.takeSigns(listing.end.value_or(never));
    return listing;
}

} // namespace talea
