#pragma once

#include "core/project/project.h"

#include <QObject>

#include <functional>

class QUndoStack;

namespace talea {

/// The one notice that a document sends: how the project differs from what it was at the last one.
struct Change {
    enum class Cause : std::uint8_t {
        Edit,
        /// Undo, redo, or an abandoned gesture.
        History,
        /// Another project has taken its place, and ids no longer mean what they did.
        Reset,
    };

    Cause cause = Cause::Edit;
    std::vector<AssetId> added;
    std::vector<AssetId> removed;
    /// In name or in content.
    std::vector<AssetId> altered;
    /// Anything outside the assets, such as the tempo or the seed.
    bool settings = false;

    static Change between(const Project& before, const Project& after);
    bool touches(AssetId id) const;
    bool empty() const { return !settings && added.empty() && removed.empty() && altered.empty(); }
};

/// Whether an edit joins the undo step before it. It does so only if that step asked for the same, has the
/// same label and touched the same things. For typing, and for the arrows of a number field.
enum class Merge : bool { No, WithLast };

/// The open project, with its history. Every change goes through `edit`. It belongs to one thread; other
/// threads work on copies of `project()`.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// The reference lasts; pointers into it last until the next change.
    const Project& project() const { return project_; }

    /// Starts afresh, unmodified and with no history. The path is empty for a project that has no file.
    void reset(Project project, std::filesystem::path path = {});

    /// One undo step, or none if nothing changes. If `change` throws, the project stays as it was. So it does
    /// if memory runs out, here or in undo and redo; that is told by `ranOutOfMemory`, and not thrown.
    void edit(const QString& label, const std::function<void(Project&)>& change, Merge merge = Merge::No);

    /// Edits one asset's content: `modify<Shape>(id, tr("Invert"), [](Shape& shape) { … })`.
    template <class Content, class Function>
    void modify(AssetId id, const QString& label, Function change, Merge merge = Merge::No) {
        const auto changeContent = [&](Project& project) {
            if (const auto* present = project.content<Content>(id)) {
                Content content = *present;
                change(content);
                project.setContent(id, std::move(content));
            }
        };
        edit(label, changeContent, merge);
    }

    /// For any asset that is written as text.
    void setText(AssetId id, std::string text, const QString& label, Merge merge = Merge::WithLast);
    /// The next edit starts a step of its own.
    void endMerging();

    /// The name gets a number after it if it is taken. None if memory ran out.
    AssetId add(std::string_view name, AssetContent content);
    void remove(AssetId id);
    /// Renames its uses too. Throws a Fault that says why a name will not do.
    void rename(AssetId id, const std::string& name);

    /// The edits between `beginGesture` and `endGesture` are announced as they happen, and make one step.
    /// Undo, redo and `reset` drop a gesture that is under way; ending one that is not under way does
    /// nothing.
    void beginGesture(const QString& label);
    void endGesture();
    void abandonGesture();
    bool inGesture() const { return gesture_.has_value(); }

    /// For the labels of undo and redo, and for its signals.
    const QUndoStack& history() const { return *history_; }
    void undo();
    void redo();

    const std::filesystem::path& path() const { return path_; }
    bool isModified() const;
    /// Takes the file, to which a snapshot has been written, as the document's own. Edits that were made
    /// since the snapshot leave the document modified.
    void markSaved(const Project& snapshot, const std::filesystem::path& path);

    /// For a project that its file does not hold, though it has not been edited.
    void markModified();

Q_SIGNALS:
    void changed(const talea::Change& change);
    void ranOutOfMemory();

private:
    class Revision;
    struct Gesture {
        QString label;
        Project before;
    };

    const Revision& revision(int index) const;
    void remember(const QString& label, const Project& before, const Project& after, const Change& change,
                  Merge merge);
    void travel(int steps);
    /// From here on nothing can fail: the project has changed, whatever becomes of the listeners.
    void become(Project project, const Change& change);
    /// False if the work ran out of memory.
    bool attempt(const std::function<void()>& work);

    Project project_;
    std::filesystem::path path_;
    std::unique_ptr<QUndoStack> history_;
    std::optional<Gesture> gesture_;
    /// Only steps of one run merge.
    std::uint64_t run_ = 0;
};

} // namespace talea
