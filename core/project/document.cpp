#include "core/project/document.h"

#include "core/project/names.h"
#include "core/project/rewrite.h"

#include <QUndoStack>

#include <algorithm>

namespace talea {

Change Change::between(const Project& before, const Project& after) {
    Change change;
    change.settings = before.settings() != after.settings();
    for (const AssetPtr& asset : before.assets)
        if (!after.find(asset->id))
            change.removed.push_back(asset->id);
    for (const AssetPtr& asset : after.assets) {
        const Asset* older = before.find(asset->id);
        if (!older)
            change.added.push_back(asset->id);
        else if (older != asset.get() && *older != *asset)
            change.altered.push_back(asset->id);
    }
    return change;
}

bool Change::touches(AssetId id) const {
    const auto holds = [id](const std::vector<AssetId>& ids) {
        return std::ranges::find(ids, id) != ids.end();
    };
    return cause == Cause::Reset || holds(added) || holds(removed) || holds(altered);
}

/// One step of the history. The stack only keeps the place and the labels: the document rewrites the project
/// itself, before the stack moves, so that a failure leaves both as they were.
class Document::Revision : public QUndoCommand {
public:
    Revision(const QString& label, const Project& before, const Project& after)
        : QUndoCommand(label),
          forward(rewriteBetween(before, after)),
          backward(rewriteBetween(after, before)) {}

    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* command) override {
        // The stack deletes the command next.
        auto& next = const_cast<Revision&>(static_cast<const Revision&>(*command));
        if (next.replacesLast) {
            forward = std::move(next.forward);
            backward = std::move(next.backward);
            setObsolete(next.isObsolete());
        }
        return next.replacesLast;
    }

    Rewrite<Project> forward;
    Rewrite<Project> backward;
    /// If later edits may join it, the run that they must belong to, and the assets that they must touch.
    std::optional<std::pair<std::uint64_t, std::vector<AssetId>>> joins;
    bool replacesLast = false;
};

Document::Document(QObject* parent) : QObject(parent), history_(std::make_unique<QUndoStack>()) {}

Document::~Document() {
    // A stack that is destroyed clears itself, and would tell listeners that are half gone.
    history_->blockSignals(true);
}

void Document::reset(Project project, std::filesystem::path path) {
    gesture_.reset();
    project_ = std::move(project);
    path_ = std::move(path);
    history_->clear();
    Q_EMIT changed({.cause = Change::Cause::Reset, .settings = true});
}

void Document::edit(const QString& label, const std::function<void(Project&)>& change, Merge merge) {
    attempt([&] {
        Project after = project_;
        change(after);
        const Change made = Change::between(project_, after);
        if (made.empty())
            return;
        if (!gesture_)
            remember(label, project_, after, made, merge);
        become(std::move(after), made);
    });
}

const Document::Revision& Document::revision(int index) const {
    return static_cast<const Revision&>(*history_->command(index));
}

void Document::remember(const QString& label, const Project& before, const Project& after,
                        const Change& change, Merge merge) {
    const auto joins =
        merge == Merge::WithLast ? std::optional(std::pair(run_, change.altered)) : std::nullopt;
    // What has been saved must stay a place in the history.
    const Revision* last =
        history_->index() > 0 && !history_->isClean() ? &revision(history_->index() - 1) : nullptr;
    const bool replacesLast = joins && last && last->joins == joins && last->text() == label;
    Project start = before;
    if (replacesLast)
        last->backward(start);
    auto made = std::make_unique<Revision>(label, start, after);
    made->joins = joins;
    made->replacesLast = replacesLast;
    made->setObsolete(replacesLast && Change::between(start, after).empty());
    history_->push(made.release());
}

bool Document::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        Q_EMIT ranOutOfMemory();
        return false;
    }
}

void Document::setText(AssetId id, std::string text, const QString& label, Merge merge) {
    edit(
        label, [&](Project& project) { project.setText(id, std::move(text)); }, merge);
}

void Document::endMerging() {
    ++run_;
}

AssetId Document::add(std::string_view name, AssetContent content) {
    AssetId id = AssetId::None;
    const std::string free = freeName(project_, AssetKind(content.index()), name);
    edit(tr("Add %1").arg(QString::fromStdString(free)),
         [&](Project& project) { id = project.add(free, std::move(content)); });
    return project_.find(id) ? id : AssetId::None;
}

void Document::remove(AssetId id) {
    if (const Asset* asset = project_.find(id))
        edit(tr("Delete %1").arg(QString::fromStdString(asset->name)),
             [id](Project& project) { project.remove(id); });
}

void Document::rename(AssetId id, const std::string& name) {
    if (const Asset* asset = project_.find(id))
        edit(tr("Rename %1").arg(QString::fromStdString(asset->name)),
             [&](Project& project) { renameAsset(project, id, name); });
}

void Document::beginGesture(const QString& label) {
    endGesture();
    gesture_ = Gesture{label, project_};
}

void Document::endGesture() {
    const auto finish = [this] {
        if (const Change change = Change::between(gesture_->before, project_); !change.empty())
            remember(gesture_->label, gesture_->before, project_, change, Merge::No);
        gesture_.reset();
    };
    // The history could not lead back across a change that it does not hold.
    if (gesture_ && !attempt(finish))
        abandonGesture();
}

void Document::abandonGesture() {
    if (!gesture_)
        return;
    Change change = Change::between(project_, gesture_->before);
    change.cause = Change::Cause::History;
    become(std::move(std::exchange(gesture_, std::nullopt)->before), change);
}

void Document::undo() {
    if (gesture_)
        abandonGesture();
    else if (history_->canUndo())
        travel(-1);
}

void Document::redo() {
    if (history_->canRedo())
        travel(1);
}

void Document::travel(int steps) {
    attempt([&] {
        const int index = history_->index();
        Project next = gesture_ ? gesture_->before : project_;
        (steps < 0 ? revision(index - 1).backward : revision(index).forward)(next);
        Change change = Change::between(project_, next);
        change.cause = Change::Cause::History;
        gesture_.reset();
        endMerging();
        history_->setIndex(index + steps);
        become(std::move(next), change);
    });
}

bool Document::isModified() const {
    return !history_->isClean() || (gesture_ && !Change::between(gesture_->before, project_).empty());
}

void Document::markSaved(const Project& snapshot, const std::filesystem::path& path) {
    path_ = path;
    if (Change::between(snapshot, gesture_ ? gesture_->before : project_).empty())
        history_->setClean();
    else
        history_->resetClean();
}

void Document::markModified() {
    history_->resetClean();
}

void Document::become(Project project, const Change& change) {
    // Undo does not take an id back, since editors and compiled programs may still remember it.
    project.lastId = std::max(project.lastId, project_.lastId);
    project_ = std::move(project);
    if (!change.empty())
        attempt([&] { Q_EMIT changed(change); });
}

} // namespace talea
