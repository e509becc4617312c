#pragma once

#include "app/window/files/examples.h"
#include "app/window/files/recovery.h"
#include "app/window/files/sound_files.h"
#include "app/window/notices.h"
#include "core/project/import.h"
#include "editors/workspace.h"

namespace talea::ui {

/// "MIDI files (*.mid *.rmi)", for a file dialog.
QString nameFilter(const FileFormat& format);

/// The File menu's work: opening, saving and importing, with the questions that keep work from being lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    using Paths = std::vector<std::filesystem::path>;

    /// `window` is the parent of its dialogs.
    ProjectFiles(Workspace& workspace, Banners& banners, QWidget& window);

    /// The file's name, or else the piece's title.
    QString displayName() const;

    /// These four ask about unsaved work first.
    void startNew();
    void open(const Paths& paths);
    void openExample(const Example& example);
    void chooseAndOpen();

    void import(const Paths& paths);
    void chooseAndImport();
    /// Opens them if one is a project, and else imports them.
    void takeDropped(const Paths& paths);

    /// False if nothing was saved.
    bool save();
    bool saveAs();
    /// Asks about unsaved work. False if the user wants to stay.
    bool mayLeave();

    void collectSoundFiles();
    void findMissingSounds();

    /// False if no crash has left anything.
    bool offerRecovery();

signals:
    /// The project is about to give way to another, and then has.
    void leaving();
    void opened();
    void saved();

private:
    /// What tells one state of a file from another.
    using Stamp = std::pair<QDateTime, qint64>;

    Stamp stampOnDisk() const;
    void load(const Paths& paths);
    void become(Project project, const std::filesystem::path& path);
    bool write(const std::filesystem::path& path);
    void recover(const LostWork& work);
    void watchDisk();
    void reportMissingSounds();
    void relink(const QString& label, const SoundPaths& paths);
    void tell(const Problems& warnings);
    void refuse(const QString& title, const QString& cause);

    Workspace& workspace_;
    Document& document_;
    Banners& banners_;
    QWidget& window_;
    Recovery recovery_;
    /// Of the file as this window last read or wrote it, and as the user was last told of it.
    Stamp known_;
    Stamp told_;
    QTimer watch_;
    Job loading_;
    Job sounds_;
};

} // namespace talea::ui
