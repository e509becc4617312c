#pragma once

#include "core/perform/listing.h"
#include "editors/session/job.h"
#include "widgets/roll/roll_axes.h"

#include <QObject>

namespace talea::ui {

/// Notes for a piano roll, in seconds and in the same order. Any thread may call it.
RollNotesPtr rollNotesOf(const std::vector<Note>& notes);
/// The bars of a piece, for a piano roll in seconds.
RollBeats rollBeatsOf(const Bars& bars, const BeatClock& clock);

/// The notes of what Play would play, kept up with every edit, and which of them are selected or lit.
/// Of a piece that is endless or very long, it holds a window.
class Timeline : public QObject {
    Q_OBJECT

public:
    using Indices = std::vector<std::size_t>;
    using NoteTest = std::function<bool(const Note&)>;

    /// One listing, with what it was made from. Copies are cheap, and safe on any thread.
    struct Contents {
        /// Null until the first listing.
        ProgramPtr program;
        Subject subject;
        TimePosition from;
        std::shared_ptr<const Listing> listing = std::make_shared<Listing>();
        RollNotesPtr roll;
        Bars bars{};

        bool isWhole() const { return from == TimePosition{} && listing->end; }
    };

    /// What is wanted. The contents follow a little later.
    const Subject& subject() const { return subject_; }
    const Contents& contents() const { return contents_; }
    const std::vector<Note>& notes() const { return contents_.listing->notes; }
    /// That of the subject, as far as it is known.
    BeatClock clock() const {
        return program_ && (contents_.subject != subject_ || !program_->mayHold()) ? program_->clock()
                                                                                   : contents_.listing->clock;
    }
    bool isBusy() const { return job_.isRunning(); }

    /// Indices into `notes`, in rising order. Notes stay selected over an edit that leaves them in place.
    const Indices& selection() const { return selection_; }
    void select(Indices selection);
    /// Null unless exactly one is selected.
    const Note* selectedNote() const;

    /// Lights the notes that pass the test, here and in later listings. An empty test lights none. The test
    /// is dropped when another editor comes to the front.
    void highlight(NoteTest test);
    const Indices& highlighted() const { return highlighted_; }

    /// For the workspace and the window.
    void setProgram(ProgramPtr program);
    void setSubject(Subject subject);
    void lookAt(TimePosition from, TimePosition to);
    void clear();

signals:
    /// The selection and the highlight are already those of the new notes.
    void contentsChanged();
    void selectionChanged();
    void highlightChanged();

private:
    enum class Reach : bool { Window, Whole };

    void list(Reach reach);
    void take(Contents contents, Reach reach);
    void findHighlighted();

    ProgramPtr program_;
    Subject subject_;
    TimePosition viewFrom_;
    TimePosition viewTo_;
    /// What the last window asked for.
    TimePosition askedFrom_;
    TimePosition askedTo_;
    Contents contents_;
    Indices selection_;
    Indices highlighted_;
    NoteTest test_;
    Job job_{std::chrono::milliseconds(150)};
    Job wholeJob_;
};

} // namespace talea::ui
