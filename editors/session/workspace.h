#pragma once

#include "core/project/document.h"
#include "editors/session/player.h"
#include "editors/session/timeline.h"

namespace talea::ui {

/// What every editor and pane shares: the document, its compiled program, the transport and the timeline.
/// It belongs to the GUI thread. Editors talk to one another only through it.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document& document() { return document_; }
    const Document& document() const { return document_; }
    const Project& project() const { return document_.project(); }
    /// Those of what the timeline shows.
    const Bars& bars() const { return timeline_.contents().bars; }
    Player& player() { return player_; }
    Timeline& timeline() { return timeline_; }

    /// The latest one, which lags a little behind the document, and does not follow the mixer's faders. Null
    /// until a project has first been compiled.
    const ProgramPtr& program() const { return program_; }
    /// Whether `program` is that of the document as it stands.
    bool isCompiled() const { return program_ && !compiling_.isRunning(); }
    /// The program's names, sorted.
    const std::vector<NameInfo>& names() const { return names_; }
    /// Of compiling, of listing the timeline, and of playing; errors first.
    const Problems& problems() const { return problems_; }

    /// Lists faults that were met in performing, until the next compile. Those with no asset are left out.
    void report(const Problems& faults);

    /// The text of an asset, or of a source of the library. Null for any other id.
    const std::string* textOf(AssetId asset) const;
    /// Whether the program's spans in that asset, and its notes' origins, fit the present text.
    bool originsFit(AssetId asset) const;
    /// "canon, line 3", or empty for a span in no asset.
    QString placeOf(Span span) const;

    /// Brings an asset's editor to the front.
    void open(AssetId asset) { emit openRequested(asset); }
    /// The same, with the span selected.
    void jumpTo(Span span) { emit jumpRequested(span); }
    /// Opens a grammar's editor on one of its takes, and shows why the morpheme, if one is given, is there.
    void study(const GrammarResult& result, std::optional<Origin> morpheme = {}) {
        emit studyRequested(result, morpheme);
    }
    /// Shows what made a note, and if that is a grammar, why. A copy, since another editor brings other
    /// notes.
    void explain(Note note) {
        jumpTo(note.origin.span);
        if (note.result)
            study(*note.result, note.origin);
    }
    /// A sentence for the user, shown for a while in a corner of the window.
    void notify(const QString& notice) { emit noticed(notice); }

    void tellOfNoMemory();

    /// Plays the project with a change that is not in the document, until it is given an empty one. The
    /// change is applied anew after each edit.
    void overrule(std::function<void(Project&)> change);

    /// What the timeline shows, and Play plays, while nothing is playing.
    void setRestingSubject(Subject subject);

signals:
    /// The first answer to any change, so that the editors of assets that are gone hear nothing more.
    void aboutToCompile(const talea::Change& change);
    void programChanged();
    void problemsChanged();
    void openRequested(talea::AssetId asset);
    void jumpRequested(talea::Span span);
    void studyRequested(const talea::GrammarResult& result, std::optional<talea::Origin> morpheme);
    void noticed(const QString& notice);

private:
    void follow(const Change& change);
    Project heard() const;
    bool needsCompiling(const Change& change, const Project& earlier) const;
    void sendMix();
    void compile(const Change& change);
    void followKeyboardInstrument(const Change& change);
    void chooseSubject();
    void gatherProblems();

    Document document_;
    Player player_;
    Timeline timeline_;
    std::function<void(Project&)> overruling_;
    /// As heard since the last change, and the values that the transport has of its mixers.
    Project seen_;
    mix::Values sent_;
    ProgramPtr program_;
    std::vector<NameInfo> names_;
    Problems problems_;
    Problems playingProblems_;
    Subject restingSubject_;
    Job compiling_{std::chrono::milliseconds(150)};
};

} // namespace talea::ui
