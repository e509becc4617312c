#include "app/window/files/recovery.h"

#include "core/perform/migration.h"
#include "core/project/project_file.h"
#include "core/source/files.h"
#include "core/source/problem.h"

#include <QDir>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

namespace talea::ui {
namespace {

constexpr auto copyName = "/work.talea";
constexpr auto pathNoteName = "/path";
constexpr auto lockName = "/lock";

QDir recoveryRoot() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/talea/recovery"};
}

QStringList recoveryFolders() {
    QStringList folders;
    for (const QFileInfo& folder :
         recoveryRoot().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time))
        folders << folder.filePath();
    return folders;
}

QString notedPath(const QString& folder) {
    QFile note(folder + pathNoteName);
    return note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString();
}

bool belongsToLivingWindow(const QString& folder) {
    QLockFile lock(folder + lockName);
    lock.setStaleLockTime(0);
    return !lock.tryLock(0);
}

} // namespace

Project LostWork::load() const {
    return finishMigration(loadProject((folder + copyName).toStdString()));
}

void LostWork::discard() const {
    QDir(folder).removeRecursively();
}

Recovery::Recovery(Document& document)
    : document_(document),
      folder_(recoveryRoot().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(folder_ + lockName) {
    QDir().mkpath(folder_);
    lock_.setStaleLockTime(0);
    lock_.tryLock(0);
    writer_.setMaxThreadCount(1);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Recovery::update);
    // Later edits do not put the timer back, or steady typing would never be written.
    connect(&document, &Document::changed, this, [this] {
        if (!timer_.isActive())
            timer_.start(delay);
    });
}

Recovery::~Recovery() {
    writer_.waitForDone();
    QFile::remove(folder_ + copyName);
    lock_.unlock();
    QDir(folder_).removeRecursively();
}

void Recovery::update() {
    timer_.stop();
    const auto project = document_.isModified() ? std::optional(document_.project()) : std::nullopt;
    writer_.start([this, project, path = document_.path()] {
        try {
            // An older copy must never be taken for one of the newly noted file.
            if (!project || notedPath(folder_).toStdString() != path.string())
                QFile::remove(folder_ + copyName);
            writeFile((folder_ + pathNoteName).toStdString(), path.string());
            if (project)
                saveProject(*project, (folder_ + copyName).toStdString());
            failing_ = false;
        } catch (const Fault& fault) {
            if (project && !std::exchange(failing_, true))
                emit failed(fault.what());
        }
    });
}

void Recovery::adopt(const LostWork& work) {
    update();
    writer_.start([this, work] {
        if (!failing_)
            work.discard();
    });
}

std::vector<LostWork> Recovery::findLostWork() {
    std::vector<LostWork> found;
    for (const QString& folder : recoveryFolders()) {
        // A window that is just starting has a folder, and no lock yet.
        if (QDir(folder).isEmpty() || belongsToLivingWindow(folder))
            continue;
        const QFileInfo copy(folder + copyName);
        const LostWork work{folder, notedPath(folder), copy.lastModified()};
        if (copy.exists())
            found.push_back(work);
        else
            work.discard();
    }
    std::ranges::sort(found, std::greater(), &LostWork::time);
    return found;
}

bool Recovery::isOpenElsewhere(const std::filesystem::path& path, const QString& own) {
    return std::ranges::any_of(recoveryFolders(), [&](const QString& folder) {
        std::error_code unreadable;
        return folder != own &&
               std::filesystem::equivalent(notedPath(folder).toStdString(), path, unreadable) &&
               belongsToLivingWindow(folder);
    });
}

} // namespace talea::ui
