#include "app/window/files/project_files.h"
#include "app/window/preferences.h"
#include "core/project/project_file.h"

#include <QFileDialog>

namespace talea::ui {

void ProjectFiles::reportMissingSounds() {
    checkingSounds_.start(
        [project = workspace_.project()](const CancelToken&) {
            QStringList names;
            for (const AssetId id : missingSounds(project))
                names << shownPath(project.content<SoundFileAsset>(id)->path.filename());
            return names;
        },
        [this](const QStringList& names) {
            banners_.remove(Topic::MissingSounds);
            if (!names.isEmpty())
                banners_.post(Topic::MissingSounds,
                              tr("Sound files are missing: %1")
                                  .arg(names.mid(0, 5).join(", ") + (names.size() > 5 ? ", …" : "")),
                              {{tr("Search a Folder…"), [this] { searchForSounds(); }}});
        });
}

void ProjectFiles::offerToCollect() {
    checkingSounds_.start(
        [project = workspace_.project(), path = document_.path()](const CancelToken&) {
            return !soundsOutside(project, folderOf(path)).empty() && missingSounds(project).empty();
        },
        [this](bool someLieOutside) {
            if (someLieOutside)
                banners_.post(Topic::MissingSounds,
                              tr("Some sound files lie outside the project's folder, and would be left "
                                 "behind if it moved."),
                              {{tr("Collect Them"), [this] { collectSoundFiles(); }}});
        });
}

void ProjectFiles::findMissingSounds() {
    checkingSounds_.start(
        [project = workspace_.project()](const CancelToken&) { return missingSounds(project); },
        [this](const std::vector<AssetId>& missing) {
            if (missing.empty())
                workspace_.notify(tr("No sound file is missing."));
            else
                searchForSounds();
        });
}

void ProjectFiles::searchForSounds() {
    const QString folder =
        QFileDialog::getExistingDirectory(&window_, tr("Search for Sound Files"), preferences::lastFolder());
    if (folder.isEmpty()) {
        reportMissingSounds();
        return;
    }
    banners_.post(Topic::MissingSounds, tr("Searching for the sound files…"), {{tr("Cancel"), [this] {
                                                                                    sounds_.cancel();
                                                                                    reportMissingSounds();
                                                                                }}});
    sounds_.start(
        [project = workspace_.project(), folder](const CancelToken& cancel) {
            return findSounds(project, folder.toStdString(), cancel);
        },
        [this](const SoundPaths& found) {
            relink(tr("Find Sound Files"), found);
            workspace_.notify(tr("Sound files found: %1").arg(found.size()));
        });
}

void ProjectFiles::collectSoundFiles() {
    if (document_.path().empty() && saves_.empty())
        saveAs();
    // A save may be taking the project to another folder.
    if (!saves_.empty())
        afterSaves_ = [this] { collectSoundFiles(); };
    if (!saves_.empty() || document_.path().empty())
        return;
    checkingSounds_.cancel();
    banners_.post(Topic::MissingSounds, tr("Copying the sound files…"),
                  {{tr("Cancel"), [this] { sounds_.cancel(); }}});
    sounds_.start(
        [project = workspace_.project(), path = document_.path()](const CancelToken& cancel) {
            return collectSounds(project, folderOf(path), cancel);
        },
        [this](const SoundPaths& copied) {
            relink(tr("Collect Sound Files"), copied);
            workspace_.notify(
                copied.empty() ? tr("Every sound file is in the project's folder already.")
                               : tr("Sound files copied into the project's folder: %1").arg(copied.size()));
        },
        [this](const Problem& problem) {
            banners_.remove(Topic::MissingSounds);
            reportMissingSounds();
            refuse(tr("The sound files were not collected."), QString::fromStdString(problem.message));
        });
}

void ProjectFiles::relink(const QString& label, const SoundPaths& paths) {
    document_.edit(label, [&](Project& project) {
        for (const auto& [id, path] : paths)
            project.setContent(id, SoundFileAsset{path});
    });
    reportMissingSounds();
}

} // namespace talea::ui
