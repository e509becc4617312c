#include "editors/grammar/workbench.h"

namespace talea::ui {

using grammar::none;
using grammar::Study;
using grammar::Take;

Workbench::Workbench(Workspace& workspace, AssetId grammarAsset, QObject* parent)
    : QObject(parent),
      workspace_(workspace),
      asset_(grammarAsset),
      heard_(content().take),
      absence_(tr("Generating…")) {
    Timeline& timeline = workspace.timeline();
    connect(&workspace, &Workspace::programChanged, this, &Workbench::refresh);
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.touches(asset_) || change.settings)
            emit takesChanged();
    });
    connect(&timeline, &Timeline::contentsChanged, this, [this] {
        refresh();
        selectAwaited();
        followTimeline();
        lightTimeline();
    });
    connect(&timeline, &Timeline::selectionChanged, this, [this] {
        pickedTime_.reset();
        followTimeline();
    });
}

const GrammarAsset& Workbench::content() const {
    // While a project's tabs close one by one, this one can come into sight with its asset gone.
    static const GrammarAsset gone;
    const auto* present = workspace_.project().content<GrammarAsset>(asset_);
    return present ? *present : gone;
}

void Workbench::setAwake(bool awake) {
    awake_ = awake;
    if (!awake)
        setVisited(std::nullopt);
    refresh();
}

void Workbench::setCurrent(bool current) {
    current_ = current;
    lightTimeline();
}

const Take& Workbench::heardTake() const {
    const Subject& subject = workspace_.timeline().subject();
    if (subject.asset == asset_ && subject.take)
        return *subject.take;
    return visited_ ? *visited_ : content().take;
}

void Workbench::setVisited(std::optional<Take> take) {
    awaited_ = awaitedInTimeline_ = std::nullopt;
    if (take == visited_)
        return;
    visited_ = std::move(take);
    emit visitChanged();
    refresh();
}

void Workbench::visit(const Take& take, std::optional<Origin> morpheme) {
    const auto seeded = [this](Take any) {
        any.seed = seedOf(any);
        return any;
    };
    const GrammarResult result{asset_, seeded(take)};
    setVisited(result.take == seeded(content().take) ? std::nullopt : std::optional(result.take));
    if (morpheme)
        awaited_ = awaitedInTimeline_ = {result, *morpheme};
    pickAwaited();
}

void Workbench::pickAwaited() {
    if (!awaited_ || !holds(awaited_->first, awaited_->second))
        return;
    pickMorpheme(std::exchange(awaited_, std::nullopt)->second.index);
    emit notePicked();
}

void Workbench::selectAwaited() {
    Timeline& timeline = workspace_.timeline();
    if (!awaitedInTimeline_ || timeline.contents().subject.asset != asset_)
        return;
    const auto found = std::ranges::find_if(timeline.notes(), [&](const Note& note) {
        return note.origin == awaitedInTimeline_->second && note.result &&
               *note.result == awaitedInTimeline_->first;
    });
    if (found == timeline.notes().end())
        return;
    awaitedInTimeline_.reset();
    timeline.select({static_cast<std::size_t>(found - timeline.notes().begin())});
}

std::optional<grammar::Request> Workbench::request() const {
    if (!workspace_.program())
        return std::nullopt;
    try {
        grammar::Request made = workspace_.program()->request(asset_);
        made.take = heardTake();
        return made;
    } catch (const Fault&) {
        return std::nullopt;
    }
}

void Workbench::refresh() {
    if (!awake_)
        return;
    if (std::exchange(heard_, heardTake()) != heard_)
        emit takesChanged();
    const ProgramPtr program = workspace_.program();
    if (!program || (program == askedProgram_ && heard_ == askedTake_))
        return;
    askedProgram_ = program;
    askedTake_ = heard_;
    const std::optional<grammar::Request> wanted = request();
    if (!wanted) {
        studying_.cancel();
        setStudy(nullptr, tr("Mend the errors, and the result appears here."));
        return;
    }
    studying_.start(
        [program, asked = *wanted, previous = study_](const CancelToken& cancel) mutable {
            asked.cancel = cancel;
            return std::make_shared<const Study>(std::move(asked), previous.get());
        },
        [this](grammar::StudyPtr study) { setStudy(std::move(study), {}); },
        [this](const Problem& problem) { setStudy(nullptr, QString::fromStdString(problem.message)); });
}

void Workbench::setStudy(grammar::StudyPtr study, const QString& absence) {
    // A branch is known by its place, so it stays selected while it is rolled or its rules are edited.
    const bool hadBranch = study_ && branch_ != none;
    branch_ = hadBranch && study ? study->findNode(study_->nodes()[branch_].place).value_or(none) : none;
    study_ = std::move(study);
    absence_ = absence;
    pick_.reset();
    lit_.reset();
    emit studyChanged();
    followTimeline();
    pickAwaited();
    emit selectionChanged();
    if (cursor_)
        followCursor(*cursor_);
    else
        lightBranch();
}

void Workbench::audition(const Take& take) {
    Subject subject{.asset = asset_};
    if (take != content().take)
        subject.take = take;
    workspace_.player().play(std::move(subject));
    setVisited(std::nullopt);
}

void Workbench::keep(const Take& take, const QString& label, Merge merge) {
    workspace_.document().modify<GrammarAsset>(
        asset_, label, [&](GrammarAsset& asset) { asset.take = take; }, merge);
    setVisited(std::nullopt);
    // From now on it is the grammar's own take that plays, so that further changes are heard.
    Player& player = workspace_.player();
    if (player.playing() && player.playing()->asset == asset_ && player.playing()->take)
        player.play({.asset = asset_}, player.position());
}

Take Workbench::withSeed(std::optional<Seed> seed) const {
    return {seed, {}, heardTake().locks};
}

bool Workbench::isStarred(Take take) const {
    take.seed = seedOf(take);
    return std::ranges::count(content().starred, take) > 0;
}

void Workbench::toggleStar(Take take) {
    take.seed = seedOf(take);
    workspace_.document().modify<GrammarAsset>(asset_, isStarred(take) ? tr("Unstar Take") : tr("Star Take"),
                                               [&](GrammarAsset& asset) {
                                                   if (std::erase(asset.starred, take) == 0)
                                                       asset.starred.push_back(take);
                                               });
}

void Workbench::selectBranch(std::uint32_t node) {
    cursor_.reset();
    if (std::exchange(branch_, node) != node)
        emit selectionChanged();
    lightBranch();
}

void Workbench::pickMorpheme(std::uint32_t morpheme) {
    setPick({study_->positionOf(morpheme), morpheme});
}

void Workbench::pickPosition(std::uint32_t position) {
    setPick({position, std::nullopt});
}

void Workbench::setPick(Pick pick) {
    pick_ = pick;
    branch_ = none;
    study_->forEachMaker(study_->structure().tokens[pick.position],
                         [&](std::uint32_t node) { branch_ = node; });
    // Locking or rolling means most where there was something to choose.
    std::uint32_t choice = branch_;
    while (choice != none && study_->ruleOf(choice).alternatives.size() < 2)
        choice = study_->nodes()[choice].parent;
    branch_ = choice == none ? branch_ : choice;
    cursor_.reset();
    emit selectionChanged();
    lightBranch();
}

GrammarResult Workbench::studiedResult() const {
    GrammarResult result{asset_, study_->request().take};
    result.take.seed = result.take.seed.value_or(study_->request().seed);
    return result;
}

bool Workbench::holds(const GrammarResult& result, const Origin& morpheme) const {
    // The spans can differ, since the study and the timeline follow an edit each at its own pace.
    return study_ && result == studiedResult() && morpheme.index < study_->morphemes().size() &&
           study_->structure().provenance.siteOf(study_->morphemes()[morpheme.index]).span == morpheme.span;
}

void Workbench::followTimeline() {
    const Timeline& timeline = workspace_.timeline();
    const Note* note = timeline.selectedNote();
    const bool isInPiece = note && note->result && note->result->grammar == asset_ &&
                           timeline.contents().subject.asset != asset_;
    const auto time = isInPiece ? std::optional(note->time) : std::nullopt;
    if (std::exchange(followedTime_, time) != time && isInPiece && current_) {
        pickedTime_ = time;
        return visit(note->result->take, note->origin);
    }
    if (!note || !note->result || !holds(*note->result, note->origin))
        return;
    const std::uint32_t morpheme = note->origin.index;
    if (std::exchange(pickedTime_, note->time) != note->time) {
        pickMorpheme(morpheme);
        emit notePicked();
    } else if (!pick_) {
        pick_ = {study_->positionOf(morpheme), morpheme};
        emit selectionChanged();
    }
}

void Workbench::followCursor(std::uint32_t offset) {
    cursor_ = offset;
    if (!study_ || !workspace_.originsFit(asset_)) {
        light({});
        return;
    }
    const std::vector<grammar::Rule>& rules = study_->request().grammar->rules;
    const auto holdsCursor = [&](const auto& part) { return part.span.contains(offset); };
    const auto rule = std::ranges::find_if(rules, holdsCursor);
    if (rule == rules.end()) {
        light({});
        return;
    }
    std::optional<std::uint32_t> alternative;
    if (const auto found = std::ranges::find_if(rule->alternatives, holdsCursor);
        found != rule->alternatives.end())
        alternative = static_cast<std::uint32_t>(found - rule->alternatives.begin());
    light([index = static_cast<std::uint32_t>(rule - rules.begin()), alternative](const Study& study) {
        return influenceOfRule(study, index, alternative);
    });
}

void Workbench::lightBranch() {
    if (branch_ == none)
        light({});
    else
        light([node = branch_](const Study& study) { return influenceOfBranch(study, node); });
}

void Workbench::light(std::function<grammar::Influence(const Study&)> find) {
    const auto show = [this](std::shared_ptr<const grammar::Influence> influence) {
        lit_ = std::move(influence);
        lightTimeline();
        emit litChanged();
    };
    if (find) {
        lighting_.start(
            [study = study_, find = std::move(find)](const CancelToken&) {
                return std::make_shared<const grammar::Influence>(find(*study));
            },
            show);
    } else {
        lighting_.cancel();
        show(nullptr);
    }
}

void Workbench::lightTimeline() {
    if (!current_)
        return;
    Timeline::NoteTest test;
    if (lit_ && study_)
        test = [lit = lit_, studied = studiedResult()](const Note& note) {
            return note.result && note.origin.index < lit->morphemes.size() &&
                   lit->morphemes[note.origin.index] && *note.result == studied;
        };
    workspace_.timeline().highlight(std::move(test));
}

const grammar::Lock* Workbench::lockOverBranch() const {
    return branch_ == none ? nullptr : lockOver(*study_, branch_);
}

void Workbench::toggleLock() {
    if (const grammar::Lock* lock = lockOverBranch()) {
        unlock(lock->place);
    } else if (branch_ != none) {
        Take take = study_->request().take;
        take.locks.push_back(lockOf(*study_, branch_));
        keep(take, tr("Lock Branch"));
    }
}

void Workbench::unlock(grammar::Place place) {
    Take take = heardTake();
    std::erase_if(take.locks, [&](const grammar::Lock& lock) { return lock.place == place; });
    keep(take, tr("Unlock Branch"));
}

void Workbench::rollBranch() {
    if (branch_ == none)
        return;
    if (lockOverBranch()) {
        workspace_.notify(tr("This branch is locked. Unlock it to roll it again."));
        return;
    }
    rolling_.start([study = study_,
                    node = branch_](const CancelToken& cancel) { return rollAgain(*study, node, cancel); },
                   [this, from = study_](const std::optional<grammar::Rolled>& rolled) {
                       // An edit has come between, and the roll would undo it.
                       if (from != study_ || from->request().take != heardTake())
                           return;
                       if (!rolled) {
                           workspace_.notify(
                               tr("This branch can come out no other way. Try the branch above it."));
                           return;
                       }
                       if (!rolled->disturbedRules.empty())
                           workspace_.notify(tr("Choices outside the branch changed too, because these rules "
                                                "remember what they chose: %1.")
                                                 .arg(listRules(rolled->disturbedRules)));
                       keep(rolled->take, tr("Roll Branch"));
                   });
}

QString Workbench::listRules(const std::vector<std::uint32_t>& rules) const {
    QStringList names;
    for (const std::uint32_t index : rules) {
        const grammar::Rule& rule = study_->request().grammar->rules[index];
        names << tr("%1 (line %2)").arg(QString::fromStdString(rule.label), QString::number(rule.line));
    }
    return names.join(", ");
}

void Workbench::pointAt(Span span) {
    if (workspace_.originsFit(span.asset))
        emit pointedAt(span);
}

void Workbench::jumpTo(Span span) {
    if (span.asset == AssetId::Expression || span.asset == AssetId::None ||
        !workspace_.originsFit(span.asset))
        return;
    // Moving the cursor there must not put out the light of the branch.
    const std::optional<std::uint32_t> before = cursor_;
    workspace_.jumpTo(span);
    if (!before)
        selectBranch(branch_);
}

} // namespace talea::ui
