#pragma once

#include "core/grammar/study/branches.h"
#include "core/grammar/study/causes.h"
#include "editors/session/workspace.h"

namespace talea::ui {

/// What the views of one grammar share: the study of the take that is heard, the branch and the token that
/// are selected in it, and the edits of takes. It belongs to the GUI thread.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// A token of one stage, and its place in the rewritten string.
    struct Pick {
        std::uint32_t position = 0;
        std::optional<std::uint32_t> morpheme;
    };

    Workbench(Workspace& workspace, AssetId grammarAsset, QObject* parent);

    Workspace& workspace() const { return workspace_; }
    AssetId assetId() const { return asset_; }
    const GrammarAsset& content() const;

    /// Nothing is generated for an editor that is out of sight.
    void setAwake(bool awake);
    /// Only the editor in front lights the timeline.
    void setCurrent(bool current);

    /// What the latest program gives for the take that is heard. Its finder of playables refers to that
    /// program. Nothing if the sources have never compiled.
    std::optional<grammar::Request> request() const;
    /// Null while there is none; `absence` then says why.
    const grammar::StudyPtr& study() const { return study_; }
    const QString& absence() const { return absence_; }

    /// The take that is being auditioned or visited, or else the grammar's own.
    const grammar::Take& heardTake() const;
    /// Shows a take that a piece plays, and picks one of its morphemes. The visit lasts until another take is
    /// chosen, or the editor goes out of sight.
    void visit(const grammar::Take& take, std::optional<Origin> morpheme);
    const std::optional<grammar::Take>& visitedTake() const { return visited_; }
    Seed seedOf(const grammar::Take& take) const { return take.seed.value_or(workspace_.project().seed); }
    void audition(const grammar::Take& take);
    /// Makes it the grammar's own.
    void keep(const grammar::Take& take, const QString& label, Merge merge = Merge::No);
    /// The take that is heard, with its locks and another seed.
    grammar::Take withSeed(std::optional<Seed> seed) const;
    bool isStarred(grammar::Take take) const;
    void toggleStar(grammar::Take take);

    /// `none` if no branch is selected.
    std::uint32_t branch() const { return branch_; }
    void selectBranch(std::uint32_t node);
    const std::optional<Pick>& pick() const { return pick_; }
    void pickMorpheme(std::uint32_t morpheme);
    void pickPosition(std::uint32_t position);
    /// Lights what the rule or the alternative at that offset of the grammar had a hand in.
    void followCursor(std::uint32_t offset);
    /// Null if nothing is lit.
    const std::shared_ptr<const grammar::Influence>& lit() const { return lit_; }

    /// The lock that holds the selected branch, or null.
    const grammar::Lock* lockOverBranch() const;
    void toggleLock();
    void unlock(grammar::Place place);
    void rollBranch();

    /// Shows a span of the study, unless its text has changed since.
    void jumpTo(Span span);
    /// Marks it, and leaves the cursor where it is.
    void pointAt(Span span);
    /// "phrase (line 3), cell (line 5)", for rules of the study.
    QString listRules(const std::vector<std::uint32_t>& rules) const;

signals:
    void studyChanged();
    /// The branch, the pick or both.
    void selectionChanged();
    /// By a click in the timeline.
    void notePicked();
    void litChanged();
    void pointedAt(talea::Span span);
    /// The one that is heard, or the starred ones.
    void takesChanged();
    void visitChanged();

private:
    void refresh();
    void setStudy(grammar::StudyPtr study, const QString& absence);
    void setPick(Pick pick);
    void setVisited(std::optional<grammar::Take> take);
    void followTimeline();
    void pickAwaited();
    void selectAwaited();
    GrammarResult studiedResult() const;
    /// Whether the study is of that result, and has that morpheme.
    bool holds(const GrammarResult& result, const Origin& morpheme) const;
    void light(std::function<grammar::Influence(const grammar::Study&)> find);
    void lightBranch();
    void lightTimeline();

    Workspace& workspace_;
    AssetId asset_;
    bool awake_ = false;
    bool current_ = false;
    grammar::Take heard_;
    std::optional<grammar::Take> visited_;
    /// The morpheme to pick, until the study of its take is there.
    std::optional<std::pair<GrammarResult, Origin>> awaited_;
    /// The same, until the timeline shows that take.
    std::optional<std::pair<GrammarResult, Origin>> awaitedInTimeline_;
    /// The selected note of the piece, whose take is visited only once.
    std::optional<TimePosition> followedTime_;
    ProgramPtr askedProgram_;
    grammar::Take askedTake_;
    grammar::StudyPtr study_;
    QString absence_;
    std::uint32_t branch_ = grammar::none;
    std::optional<Pick> pick_;
    /// Set while the light follows the cursor and not the branch.
    std::optional<std::uint32_t> cursor_;
    /// The note that `pick_` stands for, which must not select its branch again after an edit.
    std::optional<TimePosition> pickedTime_;
    std::shared_ptr<const grammar::Influence> lit_;
    Job studying_{std::chrono::milliseconds(100)};
    Job lighting_;
    Job rolling_;
};

} // namespace talea::ui
