#pragma once

#include "app/window/files/examples.h"
#include "app/window/files/file_names.h"
#include "app/window/files/recovery.h"
#include "app/window/files/sound_files.h"
#include "app/window/notices.h"
#include "editors/session/workspace.h"

#include <deque>

namespace talea::ui {

/// The File menu's work: opening, saving and importing, with the questions that keep work from being lost.
/// The user's files are read and written by jobs, so a slow disk holds up nothing but itself.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    using Paths = std::vector<std::filesystem::path>;
    using Then = std::function<void()>;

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

    /// One save runs at a time, and they land in the order that they were asked for.
    void save();
    void saveAs();
    /// Whether the project may go now. It asks about unsaved work. If a save must land first, the answer is
    /// no, and `again` is called when it has landed; never if it fails.
    bool mayLeave(const Then& again);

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
    using Topic = Banners::Topic;
    /// What tells one state of a file from another. Empty if there is no file.
    using Stamp = std::pair<QDateTime, qint64>;

    struct Loaded {
        Project project;
        std::filesystem::path path;
        Stamp stamp;
        bool differsFromFile = false;
        /// Then it is not replaced without a question.
        bool fileIsNewer = false;
        Problems warnings;
    };

    struct Save {
        Project project;
        /// Empty for the document's own file, which must then be as this window knows it.
        std::filesystem::path newPath;
    };

    // project_files.cpp
    /// Asks about unsaved work, calls `read` on another thread, and `then` once its project is open.
    void load(const std::function<Loaded()>& read, const QString& refusal, const Then& then = {});
    void become(Loaded loaded);
    void reportOtherWindows();
    void recover(const LostWork& work);
    void tell(const Problems& warnings);
    void refuse(const QString& title, const QString& cause);

    // project_saving.cpp
    static Stamp stampOf(const std::filesystem::path& path);
    void leave(const Then& go);
    void queueSave(const std::filesystem::path& newPath);
    void startSave();
    void finishSave(const std::filesystem::path& path, const Stamp& stamp);
    void askAboutChangedFile();
    void watchDisk();
    void noticeStamp(const Stamp& now);

    // project_sounds.cpp
    void reportMissingSounds();
    void offerToCollect();
    void searchForSounds();
    void relink(const QString& label, const SoundPaths& paths);

    Workspace& workspace_;
    Document& document_;
    Banners& banners_;
    QWidget& window_;
    Recovery recovery_;
    /// Of the file as this window last read or wrote it, and as the user was last told of it.
    Stamp known_;
    Stamp told_;
    /// The first is being written.
    std::deque<Save> saves_;
    Then afterSaves_;
    Paths awaitingImport_;
    QTimer watch_;
    Job loading_;
    Job importing_;
    Job saving_;
    Job watching_;
    Job lookingForOthers_;
    Job checkingSounds_;
    Job sounds_;
};

} // namespace talea::ui
