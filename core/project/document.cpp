#include "core/project/document.h"

#include "core/project/names.h"

#include <QUndoStack>

#include <algorithm>

namespace talea {
namespace {

bool haveSameSettings(const Project& a, const Project& b) {
    const auto settings = [](const Project& p) {
        return std::tie(p.title, p.composer, p.tempo, p.meter, p.seed, p.masterWarp, p.midiChannels, p.tuning,
                        p.voiceTunings);
    };
    return settings(a) == settings(b);
}

} // namespace

Change Change::between(const Project& before, const Project& after) {
    Change change;
    change.settings = !haveSameSettings(before, after);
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

/// The only undo command: two snapshots, which share every asset that the step left alone.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Project before, Project after, Merge merge)
        : QUndoCommand(label),
          document_(document),
          before_(std::move(before)),
          after_(std::move(after)),
          change_(Change::between(before_, after_)),
          merge_(merge),
          run_(document.run_) {}

    void undo() override { travelTo(before_); }

    void redo() override {
        // The stack redoes a step as it is pushed. The document makes that change itself, once the stack is
        // at rest, so that a listener may answer it with an edit of its own.
        if (std::exchange(pushed_, true))
            travelTo(after_);
    }

    int id() const override { return merge_ == Merge::WithLast ? 1 : -1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        if (next.run_ != run_ || next.text() != text() || next.change_.altered != change_.altered)
            return false;
        after_ = next.after_;
        setObsolete(Change::between(before_, after_).empty());
        return true;
    }

private:
    void travelTo(const Project& project) {
        document_.gesture_.reset();
        document_.endMerging();
        document_.become(project, Change::Cause::History);
    }

    Document& document_;
    Project before_;
    Project after_;
    Change change_;
    Merge merge_;
    std::uint64_t run_;
    bool pushed_ = false;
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
    Project after = project_;
    change(after);
    if (Change::between(project_, after).empty())
        return;
    if (!gesture_)
        history_->push(new Step(*this, label, project_, after, merge));
    become(std::move(after), Change::Cause::Edit);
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
    return id;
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
    const std::optional<Gesture> gesture = std::exchange(gesture_, std::nullopt);
    if (gesture && !Change::between(gesture->before, project_).empty())
        history_->push(new Step(*this, gesture->label, gesture->before, project_, Merge::No));
}

void Document::abandonGesture() {
    if (std::optional<Gesture> gesture = std::exchange(gesture_, std::nullopt))
        become(std::move(gesture->before), Change::Cause::History);
}

void Document::undo() {
    if (gesture_)
        abandonGesture();
    else
        history_->undo();
}

void Document::redo() {
    history_->redo();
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

void Document::become(Project project, Change::Cause cause) {
    Change change = Change::between(project_, project);
    change.cause = cause;
    // Undo does not take an id back, since editors and compiled programs may still remember it.
    project.lastId = std::max(project.lastId, project_.lastId);
    project_ = std::move(project);
    if (!change.empty())
        Q_EMIT changed(change);
}

} // namespace talea
