#include "app/window/files/project_files.h"

#include "app/window/files/file_names.h"
#include "app/window/preferences.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QUndoStack>

namespace talea::ui {
namespace {

/// A project with loose files added, and what was said about them.
struct Imported {
    Project project;
    AssetId last = AssetId::None;
    Problems warnings;
    QStringList refusals;
};

Imported importAll(Project project, const ProjectFiles::Paths& paths, const CancelToken& cancel) {
    Imported imported{std::move(project)};
    for (const std::filesystem::path& path : paths) {
        throwIfCancelled(cancel);
        try {
            imported.last = importFile(imported.project, path, imported.warnings);
        } catch (const Fault& fault) {
            imported.refusals << fault.what();
        }
    }
    return imported;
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

} // namespace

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

void ProjectFiles::become(Loaded loaded) {
    emit leaving();
    for (Job* job : {&loading_, &importing_, &watching_, &lookingForOthers_, &sounds_})
        job->cancel();
    awaitingImport_.clear();
    for (const Topic topic :
         {Topic::Example, Topic::ChangedOnDisk, Topic::OpenElsewhere, Topic::MissingSounds})
        banners_.remove(topic);
    document_.reset(std::move(loaded.project), loaded.path);
    if (loaded.differsFromFile)
        document_.markModified();
    told_ = loaded.stamp;
    known_ = loaded.fileIsNewer ? Stamp() : loaded.stamp;
    recovery_.update();
    if (!loaded.path.empty()) {
        preferences::addRecentFile(shownPath(loaded.path));
        reportOtherWindows();
    }
    reportMissingSounds();
    emit opened();
    tell(loaded.warnings);
}

void ProjectFiles::reportOtherWindows() {
    lookingForOthers_.start(
        [own = recovery_.folder(), path = document_.path()](const CancelToken&) {
            return Recovery::isOpenElsewhere(path, own);
        },
        [this](bool isOpen) {
            if (isOpen)
                banners_.post(
                    Topic::OpenElsewhere,
                    tr("This project is open in another window too. Saving in one replaces what the "
                       "other saved."),
                    {{tr("Save As…"), [this] { saveAs(); }}});
        });
}

void ProjectFiles::startNew() {
    leave([this] { become({.project = {{.tempo = 100, .font = {StockFont::FluidR3}}}}); });
}

void ProjectFiles::openExample(const Example& example) {
    leave([this, example] {
        try {
            become({example.load()});
            if (!example.notes.isEmpty())
                banners_.post(Topic::Example, example.notes);
        } catch (const Fault& fault) {
            refuse(tr("The example cannot be opened."), fault.what());
        }
    });
}

void ProjectFiles::open(const Paths& paths) {
    if (paths.empty())
        return;
    const auto read = [paths] {
        Loaded loaded;
        if (const auto file = std::ranges::find_if(paths, isProjectFile); file != paths.end()) {
            loaded.path = std::filesystem::absolute(*file);
            // Before it is read, so that a change meanwhile is noticed.
            loaded.stamp = stampOf(loaded.path);
            loaded.differsFromFile = paths.size() > 1;
        }
        loaded.project = openFiles(paths, loaded.warnings);
        return loaded;
    };
    load(read, tr("The file cannot be opened."));
}

void ProjectFiles::load(const std::function<Loaded()>& read, const QString& refusal, const Then& then) {
    leave([=, this] {
        loading_.start([read](const CancelToken&) { return read(); },
                       [=, this, before = workspace_.project()](Loaded loaded) {
                           // The user may have gone on working while a long file was read.
                           if (!Change::between(before, workspace_.project()).empty()) {
                               load(read, refusal, then);
                               return;
                           }
                           become(std::move(loaded));
                           if (then)
                               then();
                       },
                       [this, refusal](const Problem& problem) {
                           refuse(refusal, QString::fromStdString(problem.message));
                       });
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
    awaitingImport_.insert(awaitingImport_.end(), paths.begin(), paths.end());
    if (awaitingImport_.empty())
        return;
    const Project& now = workspace_.project();
    const auto refuseAll = [this](const QString& cause) {
        refuse(tr("Not everything could be imported."), cause);
    };
    importing_.start(
        [now, all = awaitingImport_](const CancelToken& cancel) { return importAll(now, all, cancel); },
        [this, refuseAll, before = now](Imported imported) {
            // Names and ids were chosen for the project as it was, so an edit meanwhile starts it over.
            const Project& present = workspace_.project();
            if (present.lastId != before.lastId || !Change::between(before, present).empty()) {
                import({});
                return;
            }
            awaitingImport_.clear();
            document_.endGesture();
            document_.edit(tr("Import"), [&](Project& project) { project = std::move(imported.project); });
            workspace_.open(imported.last);
            tell(imported.warnings);
            if (!imported.refusals.isEmpty())
                refuseAll(imported.refusals.mid(0, 10).join('\n'));
        },
        [this, refuseAll](const Problem& problem) {
            awaitingImport_.clear();
            refuseAll(QString::fromStdString(problem.message));
        });
}

void ProjectFiles::takeDropped(const Paths& paths) {
    if (std::ranges::any_of(paths, isProjectFile))
        open(paths);
    else
        import(paths);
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
    const auto read = [work] {
        Loaded loaded{.project = work.load(), .path = work.path.toStdString(), .differsFromFile = true};
        loaded.stamp = stampOf(loaded.path);
        loaded.fileIsNewer = loaded.stamp.first > work.time;
        return loaded;
    };
    // The offer stands until the work is open, since the user may yet choose to stay.
    offerRecovery();
    load(read, tr("The work cannot be recovered."), [this, work] {
        banners_.remove(Topic::Recovery);
        recovery_.adopt(work);
    });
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
