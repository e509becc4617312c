#include "editors/session/timeline.h"

#include "core/events/musician.h"
#include "core/perform/outline.h"
#include "core/time/pitch.h"

namespace talea::ui {
namespace {

/// Most pieces end within the first window, and then it is all that is ever listed.
constexpr Seconds leastWindow{600};
constexpr TimePosition farthestListed{longestPiece.count * 10};
constexpr std::size_t mostNotesInWindow = 50'000;
constexpr std::size_t mostNotesListed = 250'000;

auto placeOf(const Note& note) {
    return std::tuple(note.time.count, note.voice, note.pitch.value_or(0));
}

} // namespace

RollNotesPtr rollNotesOf(const std::vector<Note>& notes) {
    constexpr double unpitchedRow = 36;
    std::vector<RollNote> drawn;
    drawn.reserve(notes.size());
    for (const Note& note : notes) {
        const double pitch = note.pitch.value_or(note.hz > 0 ? hzToStep(note.hz) : unpitchedRow);
        drawn.push_back({note.time.count, note.end().count, static_cast<float>(pitch),
                         static_cast<float>(note.velocity), note.voice, note.spelling,
                         note.musician && !note.musician->reaches(pitch)});
    }
    return std::make_shared<RollNotes>(std::move(drawn));
}

RollBeats rollBeatsOf(const Bars& bars, const BeatClock& clock) {
    return {bars, [clock](double beat) { return clock.timeAt({Number::inexact(beat)}).count; },
            [clock](double time) { return clock.beatAt({time}).count.toDouble(); }};
}

void Timeline::setProgram(ProgramPtr program) {
    program_ = std::move(program);
    wholeJob_.cancel();
    const bool needsMoreThanWindow =
        contents_.isWhole() &&
        (*contents_.listing->end > TimePosition{} + leastWindow || notes().size() >= mostNotesInWindow);
    list(needsMoreThanWindow && contents_.subject == subject_ ? Reach::Whole : Reach::Window);
}

void Timeline::setSubject(Subject subject) {
    if (subject == subject_)
        return;
    subject_ = std::move(subject);
    viewFrom_ = viewTo_ = {};
    job_.cancel();
    wholeJob_.cancel();
    list(Reach::Window);
}

void Timeline::clear() {
    job_.cancel();
    wholeJob_.cancel();
    program_ = nullptr;
    subject_ = {};
    viewFrom_ = viewTo_ = {};
    test_ = nullptr;
    take({}, Reach::Whole);
}

void Timeline::lookAt(TimePosition from, TimePosition to) {
    if (contents_.subject != subject_)
        return;
    const bool moved = from != viewFrom_;
    viewFrom_ = from;
    viewTo_ = to;
    if (contents_.isWhole())
        return;
    // Look a page ahead, so that the notes are there when the playhead turns it.
    const TimePosition ahead = to + (to - from);
    const bool cutShort =
        !contents_.listing->end && contents_.listing->listedTo < ahead && from > contents_.from;
    if (from < askedFrom_ || ahead > askedTo_ || (moved && cutShort && !isBusy()))
        list(Reach::Window);
}

void Timeline::list(Reach reach) {
    if (!program_)
        return;
    const bool windowed = reach == Reach::Window && !contents_.isWhole();
    const TimePosition from = windowed ? viewFrom_ : TimePosition{};
    TimePosition to = farthestListed;
    if (reach == Reach::Window)
        to = from + std::max(leastWindow, (viewTo_ - viewFrom_) * 3);
    const bool isSurvey = reach == Reach::Whole && !contents_.isWhole();
    if (!isSurvey) {
        askedFrom_ = from;
        askedTo_ = to;
    }
    const std::size_t most = reach == Reach::Whole ? mostNotesListed : mostNotesInWindow;

    const auto work = [program = program_, subject = subject_, from, to, most](const CancelToken& cancel) {
        const PerformOptions options{.subject = subject, .tones = Tones::Skip, .cancel = cancel};
        auto listing = std::make_shared<Listing>(listNotes(program, options, from, to, most));
        return Contents{program,
                        subject,
                        from,
                        listing,
                        rollNotesOf(listing->notes),
                        outlineOf(program->project(), subject, listing->signs).bars};
    };
    const auto done = [this, reach, isSurvey](Contents contents) {
        if (!isSurvey || contents.isWhole())
            take(std::move(contents), reach);
    };
    const auto failed = [this](const Problem& problem) {
        take({program_,
              subject_,
              {},
              std::make_shared<Listing>(Listing{.problems = {problem}, .end = TimePosition{}})},
             Reach::Whole);
    };
    if (isSurvey)
        wholeJob_.start(work, done);
    else
        job_.start(work, done, failed);
}

void Timeline::take(Contents contents, Reach reach) {
    Indices kept;
    const std::vector<Note>& fresh = contents.listing->notes;
    for (const std::size_t index : contents.subject == contents_.subject ? selection_ : Indices()) {
        const auto found = std::ranges::lower_bound(fresh, placeOf(notes()[index]), {}, placeOf);
        const auto at = static_cast<std::size_t>(found - fresh.begin());
        if (found != fresh.end() && placeOf(*found) == placeOf(notes()[index]) &&
            (kept.empty() || kept.back() < at))
            kept.push_back(at);
    }
    const bool isNew = contents.program != contents_.program || contents.subject != contents_.subject;
    const bool hadSelection = !selection_.empty();
    contents_ = std::move(contents);
    selection_ = std::move(kept);
    findHighlighted();
    emit contentsChanged();
    if (hadSelection)
        emit selectionChanged();

    // A piece that outlasts the window may still have an end, and is then better shown whole.
    if (reach == Reach::Window && isNew && !subject_.repeats && !contents_.isWhole() &&
        contents_.program == program_)
        list(Reach::Whole);
}

void Timeline::select(Indices selection) {
    std::erase_if(selection, [this](std::size_t index) { return index >= notes().size(); });
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

const Note* Timeline::selectedNote() const {
    return selection_.size() == 1 ? &notes()[selection_.front()] : nullptr;
}

void Timeline::highlight(NoteTest test) {
    test_ = std::move(test);
    findHighlighted();
    emit highlightChanged();
}

void Timeline::findHighlighted() {
    highlighted_.clear();
    for (std::size_t i = 0; test_ && i < notes().size(); ++i)
        if (test_(notes()[i]))
            highlighted_.push_back(i);
}

} // namespace talea::ui
