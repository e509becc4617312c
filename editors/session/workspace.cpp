#include "editors/session/workspace.h"

#include "audio/files/load_sound.h"

namespace talea::ui {
namespace {

constexpr std::size_t mostProblemsKept = 500;

struct Compiled {
    ProgramPtr program;
    std::vector<NameInfo> names;
};

} // namespace

Workspace::Workspace() {
    connect(&document_, &Document::changed, this, &Workspace::follow);
    connect(&document_, &Document::ranOutOfMemory, this, &Workspace::tellOfNoMemory);
    connect(&timeline_, &Timeline::contentsChanged, this, &Workspace::gatherProblems);
    connect(&player_, &Player::playingChanged, this, &Workspace::chooseSubject);
    connect(&player_, &Player::noticed, this, &Workspace::noticed);
    connect(&player_, &Player::faulted, this, [this](const Problems& faults) {
        for (const Problem& fault : faults)
            if (!project().find(fault.span.asset))
                notify(QString::fromStdString(fault.message));
        report(faults);
    });
}

void Workspace::report(const Problems& faults) {
    for (const Problem& fault : faults)
        if (playingProblems_.size() < mostProblemsKept)
            playingProblems_.push_back(fault);
    gatherProblems();
}

void Workspace::overrule(std::function<void(Project&)> change) {
    overruling_ = std::move(change);
    if (const Change heardChange = Change::between(seen_, heard()); !heardChange.empty())
        follow(heardChange);
}

Project Workspace::heard() const {
    Project changed = project();
    if (overruling_)
        overruling_(changed);
    return changed;
}

void Workspace::follow(const Change& change) {
    const bool compiles = needsCompiling(change, std::exchange(seen_, heard()));
    sendMix();
    if (compiles)
        compile(change);
}

bool Workspace::needsCompiling(const Change& change, const Project& earlier) const {
    const auto isOnlyMixed = [&](AssetId id) {
        const Asset& before = *earlier.find(id);
        const Asset& after = *seen_.find(id);
        return after.as<ArrangementAsset>() && after.name == before.name &&
               after.as<ArrangementAsset>()->hasSameStructure(*before.as<ArrangementAsset>());
    };
    return change.settings || !change.added.empty() || !change.removed.empty() ||
           !std::ranges::all_of(change.altered, isOnlyMixed);
}

void Workspace::sendMix() {
    const mix::Values before = std::exchange(sent_, mixValuesOf(seen_));
    for (const auto& [address, value] : before)
        if (!sent_.contains(address))
            player_.transport().setMix(address, std::nullopt);
    for (const auto& [address, value] : sent_)
        if (const auto known = before.find(address); known == before.end() || known->second != value)
            player_.transport().setMix(address, value);
}

void Workspace::tellOfNoMemory() {
    notify(tr("There was not enough memory for that. Your work is kept: save it, and close other programs."));
}

void Workspace::compile(const Change& change) {
    emit aboutToCompile(change);
    if (change.cause == Change::Cause::Reset) {
        compiling_.cancel();
        program_ = nullptr;
        names_.clear();
        playingProblems_.clear();
        restingSubject_ = {};
        timeline_.clear();
        player_.silence();
        player_.seek({});
        player_.setKeyboardInstrument({});
    } else if (const auto& playing = player_.playing();
               playing && std::ranges::count(change.removed, playing->asset) > 0) {
        player_.stop();
    }
    followKeyboardInstrument(change);
    player_.expectProgram();
    compiling_.start(
        [project = seen_, previous = program_](const CancelToken& cancel) {
            const ProgramPtr program = Program::compile(project, {previous, audio::loadSound, cancel});
            std::vector<NameInfo> names = program->names();
            std::ranges::stable_sort(names, {}, &NameInfo::name);
            return Compiled{program, std::move(names)};
        },
        [this](Compiled compiled) {
            program_ = std::move(compiled.program);
            names_ = std::move(compiled.names);
            playingProblems_.clear();
            player_.setProgram(program_);
            timeline_.setProgram(program_);
            emit programChanged();
            gatherProblems();
        },
        [this](const Problem& problem) { notify(QString::fromStdString(problem.message)); });
}

/// A wave or a grid is played by the name of its asset, which may just have changed or gone.
void Workspace::followKeyboardInstrument(const Change& change) {
    if (!program_)
        return;
    for (const AssetPtr& before : program_->project().assets)
        if (before->name == player_.keyboardInstrument() && change.touches(before->id) &&
            (before->as<Shape>() || before->as<Grid>())) {
            const Asset* after = project().find(before->id);
            player_.setKeyboardInstrument(after ? after->name : std::string());
        }
}

void Workspace::setRestingSubject(Subject subject) {
    restingSubject_ = std::move(subject);
    chooseSubject();
}

void Workspace::chooseSubject() {
    Subject subject = player_.playing().value_or(restingSubject_);
    if (!player_.isPlaying() && subject != timeline_.subject())
        player_.seek({});
    timeline_.setSubject(std::move(subject));
}

void Workspace::gatherProblems() {
    Problems all = program_ ? program_->problems() : Problems();
    all.resize(std::min(all.size(), mostProblemsKept));
    // Faults met in performing the last good version of a source point into a text that is gone.
    const auto add = [&](const Problems& found) {
        for (const Problem& problem : found) {
            const auto same = [&](const Problem& other) {
                return other.span == problem.span && other.message == problem.message;
            };
            if (all.size() < mostProblemsKept && project().find(problem.span.asset) &&
                !program_->isStale(problem.span.asset) && std::ranges::none_of(all, same))
                all.push_back(problem);
        }
    };
    if (program_ && timeline_.contents().program == program_)
        add(timeline_.contents().listing->problems);
    if (program_)
        add(playingProblems_);
    std::ranges::stable_sort(all, {}, &Problem::severity);
    problems_ = std::move(all);
    emit problemsChanged();
}

const std::string* Workspace::textOf(AssetId asset) const {
    if (const Asset* found = project().find(asset))
        return found->text();
    const Source* source = program_ && asset >= AssetId::Library ? program_->source(asset) : nullptr;
    return source ? &source->text : nullptr;
}

bool Workspace::originsFit(AssetId asset) const {
    const Source* compiled = program_ ? program_->source(asset) : nullptr;
    const std::string* present = textOf(asset);
    return compiled && present && compiled->text == *present && !program_->isStale(asset);
}

QString Workspace::placeOf(Span span) const {
    QString name;
    if (const Asset* asset = project().find(span.asset))
        name = QString::fromStdString(asset->name);
    else if (const Source* source = program_ ? program_->source(span.asset) : nullptr)
        name = QString::fromStdString(source->name);
    if (const std::string within = placeWithin(project(), span); !within.empty())
        return name + ", " + QString::fromStdString(within);
    const std::string* text = textOf(span.asset);
    if (!text || span.begin > text->size())
        return name;
    return tr("%1, line %2").arg(name, QString::number(locate(*text, span.begin).line));
}

} // namespace talea::ui
