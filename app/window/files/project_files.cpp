#include "app/window/files/project_files.h"

#include "app/window/preferences.h"
#include "core/project/project_file.h"
#include "core/source/files.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>

namespace talea::ui {
namespace {

using Topic = Banners::Topic;

QString shownPath(const std::filesystem::path& path) {
    return QString::fromStdString(path.string());
}

bool isProjectFile(const std::filesystem::path& path) {
    return extensionOf(path) == projectExtension;
}

ProjectFiles::Paths pathsOf(const QStringList& files) {
    ProjectFiles::Paths paths;
    for (const QString& file : files)
        paths.emplace_back(file.toStdString());
    if (!files.isEmpty())
        preferences::setLastFolder(QFileInfo(files.first()).absolutePath());
    return paths;
}

/// One filter for all the formats, then one for each.
QString allFilters(const QString& name, std::vector<FileFormat> formats) {
    FileFormat all{name.toStdString(), {}};
    for (const FileFormat& format : formats)
        all.extensions.insert(all.extensions.end(), format.extensions.begin(), format.extensions.end());
    formats.insert(formats.begin(), all);
    QStringList filters;
    for (const FileFormat& format : formats)
        filters << nameFilter(format);
    return filters.join(";;");
}

FileFormat projectFileFormat() {
    return {ProjectFiles::tr("Talea projects").toStdString(), {std::string(projectExtension)}};
}

} // namespace

QString nameFilter(const FileFormat& format) {
    QStringList patterns;
    for (const std::string& extension : format.extensions)
        patterns << '*' + QString::fromStdString(extension);
    return QString("%1 (%2)").arg(QString::fromStdString(format.name), patterns.join(' '));
}

ProjectFiles::ProjectFiles(Workspace& workspace, Banners& banners, QWidget& window)
    : workspace_(workspace),
      document_(workspace.document()),
      banners_(banners),
      window_(window),
      recovery_(document_) {
    // Polled, since a watcher loses a file that is replaced, as every careful save does.
    connect(&watch_, &QTimer::timeout, this, &ProjectFiles::watchDisk);
    watch_.start(std::chrono::seconds(1));
    connect(&recovery_, &Recovery::failed, this, [this](const QString& cause) {
        banners_.post(Topic::Autosave, tr("Autosave is failing, so save your work yourself. %1").arg(cause));
    });
}

QString ProjectFiles::displayName() const {
    if (!document_.path().empty())
        return shownPath(document_.path().stem());
    const std::string& title = workspace_.project().title;
    return title.empty() ? tr("Untitled") : QString::fromStdString(title);
}

ProjectFiles::Stamp ProjectFiles::stampOnDisk() const {
    const QFileInfo file(shownPath(document_.path()));
    return file.exists() ? Stamp(file.lastModified(), file.size()) : Stamp();
}

void ProjectFiles::become(Project project, const std::filesystem::path& path) {
    emit leaving();
    loading_.cancel();
    sounds_.cancel();
    for (const Topic topic : {Topic::Example, Topic::ChangedOnDisk, Topic::OpenElsewhere})
        banners_.remove(topic);
    document_.reset(std::move(project), path);
    known_ = told_ = stampOnDisk();
    recovery_.update();
    if (!path.empty()) {
        preferences::addRecentFile(shownPath(path));
        if (recovery_.isOpenElsewhere(path))
            banners_.post(Topic::OpenElsewhere,
                          tr("This project is open in another window too. Saving in one replaces what the "
                             "other saved."),
                          {{tr("Save As…"), [this] { saveAs(); }}});
    }
    reportMissingSounds();
    emit opened();
}

void ProjectFiles::startNew() {
    if (mayLeave())
        become({.tempo = 100}, {});
}

void ProjectFiles::openExample(const Example& example) {
    if (!mayLeave())
        return;
    try {
        become(example.load(), {});
        if (!example.notes.isEmpty())
            banners_.post(Topic::Example, example.notes);
    } catch (const Fault& fault) {
        refuse(tr("The example cannot be opened."), fault.what());
    }
}

void ProjectFiles::open(const Paths& paths) {
    if (!paths.empty() && mayLeave())
        load(paths);
}

void ProjectFiles::load(const Paths& paths) {
    loading_.start(
        [paths](const CancelToken&) {
            Problems warnings;
            Project project = openFiles(paths, warnings);
            return std::pair(std::move(project), std::move(warnings));
        },
        [this, paths, before = workspace_.project()](std::pair<Project, Problems> loaded) {
            // The user may have gone on working while a long file was read.
            if (!Change::between(before, workspace_.project()).empty() && !mayLeave())
                return;
            const auto file = std::ranges::find_if(paths, isProjectFile);
            become(std::move(loaded.first),
                   file == paths.end() ? std::filesystem::path() : std::filesystem::absolute(*file));
            if (file != paths.end() && paths.size() > 1)
                document_.history().resetClean();
            tell(loaded.second);
        },
        [this](const Problem& problem) {
            refuse(tr("The file cannot be opened."), QString::fromStdString(problem.message));
        });
}

void ProjectFiles::chooseAndOpen() {
    std::vector<FileFormat> formats = importFormats();
    formats.insert(formats.begin(), projectFileFormat());
    open(pathsOf(QFileDialog::getOpenFileNames(&window_, tr("Open"), preferences::lastFolder(),
                                               allFilters(tr("All that Talea opens"), formats))));
}

void ProjectFiles::chooseAndImport() {
    import(pathsOf(QFileDialog::getOpenFileNames(&window_, tr("Import"), preferences::lastFolder(),
                                                 allFilters(tr("All that Talea imports"), importFormats()))));
}

void ProjectFiles::import(const Paths& paths) {
    Problems warnings;
    QStringList refusals;
    AssetId last = AssetId::None;
    document_.edit(tr("Import"), [&](Project& project) {
        for (const std::filesystem::path& path : paths) {
            try {
                last = importFile(project, path, warnings);
            } catch (const Fault& fault) {
                refusals << fault.what();
            }
        }
    });
    workspace_.open(last);
    tell(warnings);
    if (!refusals.isEmpty())
        refuse(tr("Not everything could be imported."), refusals.mid(0, 10).join('\n'));
}

void ProjectFiles::takeDropped(const Paths& paths) {
    if (std::ranges::any_of(paths, isProjectFile))
        open(paths);
    else
        import(paths);
}

bool ProjectFiles::save() {
    if (document_.path().empty())
        return saveAs();
    if (const Stamp now = stampOnDisk(); now != known_ && now != Stamp()) {
        QMessageBox box(QMessageBox::NoIcon, tr("Save"),
                        tr("The file has changed on disk since this window read it."), QMessageBox::Cancel,
                        &window_);
        QPushButton* elsewhere = box.addButton(tr("Save As…"), QMessageBox::AcceptRole);
        const QPushButton* replace = box.addButton(tr("Replace It"), QMessageBox::DestructiveRole);
        box.setDefaultButton(elsewhere);
        box.exec();
        if (box.clickedButton() != replace)
            return box.clickedButton() == elsewhere && saveAs();
    }
    return write(document_.path());
}

bool ProjectFiles::saveAs() {
    QFileDialog dialog(&window_, tr("Save As"), preferences::lastFolder(), nameFilter(projectFileFormat()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("talea");
    dialog.selectFile(document_.path().empty() ? displayName().replace('/', '-') + ".talea"
                                               : shownPath(document_.path()));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    std::filesystem::path path = pathsOf(dialog.selectedFiles()).front();
    // The dialog takes the end of "Etude no. 2" for an extension, and so has not asked about the real name.
    if (!isProjectFile(path)) {
        path += projectExtension;
        if (QFileInfo::exists(shownPath(path)) &&
            QMessageBox::question(&window_, tr("Save As"),
                                  tr("A project of this name exists. Replace it?")) != QMessageBox::Yes)
            return false;
    }
    if (!write(path))
        return false;
    banners_.remove(Topic::OpenElsewhere);
    if (!soundsOutside(workspace_.project(), folderOf(path)).empty() &&
        missingSounds(workspace_.project()).empty())
        banners_.post(
            Topic::MissingSounds,
            tr("Some sound files lie outside the project's folder, and would be left behind if it moved."),
            {{tr("Collect Them"), [this] { collectSoundFiles(); }}});
    return true;
}

bool ProjectFiles::write(const std::filesystem::path& path) {
    try {
        document_.save(path);
    } catch (const Fault& fault) {
        refuse(tr("The project was not saved. Your work is still open."), fault.what());
        return false;
    }
    known_ = told_ = stampOnDisk();
    banners_.remove(Topic::ChangedOnDisk);
    recovery_.update();
    preferences::addRecentFile(shownPath(path));
    emit saved();
    return true;
}

bool ProjectFiles::mayLeave() {
    if (!document_.isModified())
        return true;
    QMessageBox box(QMessageBox::NoIcon, tr("Unsaved Changes"),
                    tr("Save the changes to “%1”?").arg(displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::watchDisk() {
    const Stamp now = stampOnDisk();
    if (document_.path().empty() || std::exchange(told_, now) == now)
        return;
    if (now == known_) {
        banners_.remove(Topic::ChangedOnDisk);
    } else if (now == Stamp()) {
        document_.history().resetClean();
        recovery_.update();
        banners_.post(Topic::ChangedOnDisk, tr("The project's file has been moved or deleted."),
                      {{tr("Save It Again"), [this] { save(); }}});
    } else {
        banners_.post(Topic::ChangedOnDisk, tr("The project's file has changed on disk."),
                      {{tr("Reload"),
                        [this] {
                            if (mayLeave())
                                load({document_.path()});
                        }},
                       {tr("Keep This Version"), [this, now] {
                            known_ = now;
                            document_.history().resetClean();
                            recovery_.update();
                        }}});
    }
}

bool ProjectFiles::offerRecovery() {
    const std::vector<LostWork> lost = Recovery::findLostWork();
    if (lost.empty())
        return false;
    const LostWork& work = lost.front();
    const QString name = work.path.isEmpty() ? tr("Untitled") : QFileInfo(work.path).completeBaseName();
    banners_.post(Topic::Recovery,
                  tr("Talea did not close properly. It kept your unsaved work on “%1” from %2.")
                      .arg(name, QLocale().toString(work.time, QLocale::ShortFormat)),
                  {{tr("Recover"), [this, work] { recover(work); }}, {tr("Discard"), [this, work] {
                                                                          work.discard();
                                                                          offerRecovery();
                                                                      }}});
    return true;
}

void ProjectFiles::recover(const LostWork& work) {
    if (!mayLeave()) {
        offerRecovery();
        return;
    }
    try {
        become(work.load(), work.path.toStdString());
    } catch (const Fault& fault) {
        refuse(tr("The work cannot be recovered."), fault.what());
        return;
    }
    // A file that was saved after the crash is not replaced without a question.
    if (known_.first > work.time)
        known_ = {work.time, -1};
    document_.history().resetClean();
    recovery_.adopt(work);
}

void ProjectFiles::reportMissingSounds() {
    QStringList names;
    for (const AssetId id : missingSounds(workspace_.project()))
        names << shownPath(workspace_.project().content<SoundFileAsset>(id)->path.filename());
    banners_.remove(Topic::MissingSounds);
    if (!names.isEmpty())
        banners_.post(Topic::MissingSounds,
                      tr("Sound files are missing: %1")
                          .arg(names.mid(0, 5).join(", ") + (names.size() > 5 ? ", …" : "")),
                      {{tr("Search a Folder…"), [this] { findMissingSounds(); }}});
}

void ProjectFiles::findMissingSounds() {
    if (missingSounds(workspace_.project()).empty()) {
        workspace_.notify(tr("No sound file is missing."));
        return;
    }
    const QString folder =
        QFileDialog::getExistingDirectory(&window_, tr("Search for Sound Files"), preferences::lastFolder());
    if (folder.isEmpty()) {
        reportMissingSounds();
        return;
    }
    banners_.post(Topic::MissingSounds, tr("Searching for the sound files…"),
                  {{tr("Cancel"), [this] { sounds_.cancel(); }}});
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
    if (document_.path().empty() && !saveAs())
        return;
    banners_.post(Topic::MissingSounds, tr("Copying the sound files…"),
                  {{tr("Cancel"), [this] { sounds_.cancel(); }}});
    sounds_.start(
        [project = workspace_.project(), folder = folderOf(document_.path())](const CancelToken& cancel) {
            return collectSounds(project, folder, cancel);
        },
        [this](const SoundPaths& copied) {
            relink(tr("Collect Sound Files"), copied);
            workspace_.notify(
                copied.empty() ? tr("Every sound file is in the project's folder already.")
                               : tr("Sound files copied into the project's folder: %1").arg(copied.size()));
        },
        [this](const Problem& problem) {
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

void ProjectFiles::tell(const Problems& warnings) {
    for (const Problem& warning : warnings)
        workspace_.notify(QString::fromStdString(warning.message));
}

void ProjectFiles::refuse(const QString& title, const QString& cause) {
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, tr("Talea"), title + "\n\n" + cause, QMessageBox::Ok, &window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace talea::ui
