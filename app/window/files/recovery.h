#pragma once

#include "core/project/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace talea::ui {

/// Unsaved work that a window left behind when it crashed.
struct LostWork {
    /// The folder that holds it.
    QString folder;
    /// The project's own file. Empty if it was never saved.
    QString path;
    QDateTime time;

    /// Throws a Fault.
    Project load() const;
    void discard() const;
};

/// Keeps a copy of unsaved work in a folder of this window's own, never beside the user's file. The folder is
/// locked while the window lives and removed when it closes, so an unlocked one tells of a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// The longest that an edit waits before it is written.
    static constexpr std::chrono::seconds delay{3};

    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The latest first.
    static std::vector<LostWork> findLostWork();
    /// Whether a living window has this file open, other than the one whose folder is `own`.
    static bool isOpenElsewhere(const std::filesystem::path& path, const QString& own);
    const QString& folder() const { return folder_; }

    /// Brings the copy up to date with the document, and with its path, in the background.
    void update();
    /// Removes lost work that the document has taken over, but only once this window's own copy is written.
    void adopt(const LostWork& work);

signals:
    /// Only for the first of a run of failures.
    void failed(const QString& cause);

private:
    Document& document_;
    QString folder_;
    QLockFile lock_;
    QTimer timer_;
    /// One thread, so that writes and removals keep their order.
    QThreadPool writer_;
    /// Belongs to the writer's thread.
    bool failing_ = false;
};

} // namespace talea::ui
