#include "app/window/files/project_files.h"
#include "app/window/preferences.h"
#include "core/project/project_file.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>

namespace talea::ui {

ProjectFiles::Stamp ProjectFiles::stampOf(const std::filesystem::path& path) {
    const QFileInfo file(shownPath(path));
    return file.exists() ? Stamp(file.lastModified(), file.size()) : Stamp();
}

void ProjectFiles::save() {
    if (document_.path().empty() && saves_.empty())
        saveAs();
    else
        queueSave({});
}

void ProjectFiles::saveAs() {
    // No other project may take this one's place behind the dialog.
    loading_.cancel();
    QFileDialog dialog(&window_, tr("Save As"), preferences::lastFolder(), nameFilter(projectFileFormat()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("talea");
    dialog.selectFile(document_.path().empty() ? displayName().replace('/', '-') + ".talea"
                                               : shownPath(document_.path()));
    // Nor may the window close behind it.
    afterSaves_ = {};
    if (dialog.exec() != QDialog::Accepted)
        return;
    std::filesystem::path path = pathsOf(dialog.selectedFiles()).front();
    // The dialog takes the end of "Etude no. 2" for an extension, and so has not asked about the real name.
    if (!isProjectFile(path)) {
        path += projectExtension;
        if (QFileInfo::exists(shownPath(path)) &&
            QMessageBox::question(&window_, tr("Save As"),
                                  tr("A project of this name exists. Replace it?")) != QMessageBox::Yes)
            return;
    }
    queueSave(path);
}

void ProjectFiles::queueSave(const std::filesystem::path& newPath) {
    // To save a project is to stay with it, and what is being read may be the file that is to be written.
    loading_.cancel();
    document_.endGesture();
    saves_.push_back({workspace_.project(), newPath});
    if (saves_.size() == 1)
        startSave();
}

void ProjectFiles::startSave() {
    watching_.cancel();
    const Save& next = saves_.front();
    const std::filesystem::path path = next.newPath.empty() ? document_.path() : next.newPath;
    saving_.start(
        [next, path, known = known_](const CancelToken&) -> std::optional<Stamp> {
            if (const Stamp now = stampOf(path); next.newPath.empty() && now != known && now != Stamp())
                return std::nullopt;
            saveProject(next.project, path);
            return stampOf(path);
        },
        [this, path](const std::optional<Stamp>& stamp) {
            if (stamp)
                finishSave(path, *stamp);
            else
                askAboutChangedFile();
        },
        [this](const Problem& problem) {
            saves_.clear();
            afterSaves_ = {};
            refuse(tr("The project was not saved. Your work is still open."),
                   QString::fromStdString(problem.message));
        });
}

void ProjectFiles::finishSave(const std::filesystem::path& path, const Stamp& stamp) {
    const bool hasMoved = path != document_.path();
    document_.markSaved(saves_.front().project, path);
    saves_.pop_front();
    known_ = told_ = stamp;
    banners_.remove(Topic::ChangedOnDisk);
    recovery_.update();
    preferences::addRecentFile(shownPath(path));
    if (hasMoved) {
        banners_.remove(Topic::OpenElsewhere);
        reportOtherWindows();
        offerToCollect();
    }
    emit saved();
    if (!saves_.empty())
        startSave();
    else if (const Then then = std::exchange(afterSaves_, {}))
        then();
}

void ProjectFiles::askAboutChangedFile() {
    saves_.clear();
    const Then waiting = std::exchange(afterSaves_, {});
    QMessageBox box(QMessageBox::NoIcon, tr("Save"),
                    tr("The file has changed on disk since this window read it."), QMessageBox::Cancel,
                    &window_);
    QPushButton* elsewhere = box.addButton(tr("Save As…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box.addButton(tr("Replace It"), QMessageBox::DestructiveRole);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == replace)
        queueSave(document_.path());
    else if (box.clickedButton() == elsewhere)
        saveAs();
    if (!saves_.empty())
        afterSaves_ = waiting;
}

bool ProjectFiles::mayLeave(const Then& again) {
    loading_.cancel();
    if (saves_.empty()) {
        if (!document_.isModified())
            return true;
        QMessageBox box(QMessageBox::NoIcon, tr("Unsaved Changes"),
                        tr("Save the changes to “%1”?").arg(displayName()),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        box.setDefaultButton(QMessageBox::Save);
        if (const int answer = box.exec(); answer != QMessageBox::Save)
            return answer == QMessageBox::Discard;
        save();
    }
    if (!saves_.empty())
        afterSaves_ = again;
    return false;
}

void ProjectFiles::leave(const Then& go) {
    if (mayLeave([this, go] { leave(go); }))
        go();
}

void ProjectFiles::watchDisk() {
    if (document_.path().empty() || !saves_.empty() || watching_.isRunning())
        return;
    watching_.start([path = document_.path()](const CancelToken&) { return stampOf(path); },
                    [this](const Stamp& now) { noticeStamp(now); });
}

void ProjectFiles::noticeStamp(const Stamp& now) {
    if (std::exchange(told_, now) == now)
        return;
    if (now == known_ && now != Stamp()) {
        banners_.remove(Topic::ChangedOnDisk);
    } else if (now == Stamp()) {
        document_.markModified();
        recovery_.update();
        banners_.post(Topic::ChangedOnDisk, tr("The project's file has been moved or deleted."),
                      {{tr("Save It Again"), [this] { save(); }}});
    } else {
        banners_.post(
            Topic::ChangedOnDisk, tr("The project's file has changed on disk."),
            {{tr("Reload"), [this] { open({document_.path()}); }}, {tr("Keep This Version"), [this, now] {
                                                                        known_ = now;
                                                                        document_.markModified();
                                                                        recovery_.update();
                                                                    }}});
    }
}

} // namespace talea::ui
