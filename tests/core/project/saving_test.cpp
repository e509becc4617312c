#include "core/project/document.h"
#include "core/source/files.h"
#include "tests/core/project/kept_project.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <random>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace talea {

class SavingTest : public QObject {
    Q_OBJECT

    static QStringList filesIn(const QTemporaryDir& folder) {
        return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden);
    }

    /// Versions differ in length and all the way through, so no mixture of two can pass for one.
    static std::string textOfVersion(int version) {
        return std::string(40'000 + 999 * (version % 26), char('a' + version % 26));
    }

    static void becomeVersion(Project& project, int version) {
        project.title = std::to_string(version);
        project.setText(test::idOf(project, "words"), textOfVersion(version));
    }

    /// Tells the pipe once it has saved, and goes on until it is killed.
    [[noreturn]] static void editAndSave(const std::filesystem::path& path, int pipe) noexcept {
        Document document;
        document.reset(loadProject(path), path);
        const int first = std::stoi(document.project().title) + 1;
        for (int version = first;; ++version) {
            document.edit("Edit", [version](Project& project) { becomeVersion(project, version); });
            saveProject(document.project(), path);
            if (version == first && ::write(pipe, "!", 1) != 1)
                ::_exit(1);
        }
    }

private slots:
    void filesThatGoTogetherAreAllReplacedOrNone() {
        const QTemporaryDir scratch;
        const std::filesystem::path here = scratch.path().toStdString();
        writeFile(here / "old", "before");
        {
            AtomicFile replacing(here / "old");
            AtomicFile fresh(here / "new");
            AtomicFile blocked(here / "blocked");
            replacing.write("after");
            std::filesystem::create_directory(here / "blocked");
            QVERIFY(test::faultOf([&] {
                        AtomicFile::commitTogether(std::array{&replacing, &fresh, &blocked});
                    }).contains("blocked"));
        }
        QCOMPARE(readFile(here / "old"), "before");
        QCOMPARE(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old"});
    }
    void aKillLeavesAWholeFile() {
        const int kills = qEnvironmentVariableIsSet("TALEA_LONG_TESTS") ? 200 : 25;
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("piece.talea").toStdString();
        Project project = test::keptProject();
        becomeVersion(project, 0);
        saveProject(project, path);
        std::mt19937 random(1);
        for (int kill = 0, last = 0; kill < kills; ++kill) {
            std::array<int, 2> ends{};
            QCOMPARE(::pipe(ends.data()), 0);
            const pid_t child = ::fork();
            QVERIFY(child >= 0);
            if (child == 0)
                editAndSave(path, ends[1]);
            ::close(ends[1]);
            char sign = 0;
            const bool hasSaved = ::read(ends[0], &sign, 1) == 1;
            ::close(ends[0]);
            ::usleep(random() % 8000);
            ::kill(child, SIGKILL);
            int status = 0;
            ::waitpid(child, &status, 0);
            QVERIFY(hasSaved && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);

            const int version = std::stoi(loadProject(path).title);
            QVERIFY(version > std::exchange(last, version));
            becomeVersion(project, version);
            QVERIFY(readFile(path) == writeProject(project, folderOf(path)));
        }
        qInfo("%lld of %d kills fell within a save", filesIn(folder).size() - 1, kills);
    }

    void aFullDiskLeavesTheOldFile() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("piece.talea").toStdString();
        Project project = test::keptProject();
        saveProject(project, path);
        const std::string before = readFile(path);
        becomeVersion(project, 1);

        // To a writer, a limit on the size of files is a disk that fills half way through.
        rlimit usual{};
        ::getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{20'000, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        ::setrlimit(RLIMIT_FSIZE, &tight);
        const QString message = test::faultOf([&] { saveProject(project, path); });
        ::setrlimit(RLIMIT_FSIZE, &usual);

        QVERIFY2(message.startsWith("Cannot write") && message.contains("piece.talea"), qPrintable(message));
        QCOMPARE(readFile(path), before);
        QCOMPARE(filesIn(folder), QStringList{"piece.talea"});
        saveProject(project, path);
        QCOMPARE(loadProject(path).title, "1");
    }

    void aBadPlaceIsRefused() {
        const QTemporaryDir folder;
        QStringList places{folder.filePath("missing/piece.talea"), folder.path()};
        // Nothing is read-only to root.
        if (::geteuid() != 0 && QDir(folder.path()).mkdir("locked", QFile::ReadOwner | QFile::ExeOwner))
            places << folder.filePath("locked/piece.talea");
        for (const QString& place : places)
            QVERIFY(test::faultOf([&] { saveProject({}, place.toStdString()); }).contains(place));
    }

    void aReadThatFailsIsNotTakenForTheEndOfTheFile() {
        // A folder opens as a file does, and fails only when it is read.
        const QTemporaryDir folder;
        QVERIFY(test::faultOf([&] { readFile(folder.path().toStdString()); }).startsWith("Cannot read"));
    }

    void savingKeepsLinksAndPermissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir folder;
        const fs::path real = folder.filePath("real.talea").toStdString();
        const fs::path link = folder.filePath("link.talea").toStdString();
        constexpr fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
        saveProject({}, real);
        fs::permissions(real, ownerOnly);
        fs::create_symlink(real, link);
        saveProject({{.title = "New"}}, link);
        QVERIFY(fs::is_symlink(link));
        QCOMPARE(loadProject(real).title, "New");
        QVERIFY(fs::status(real).permissions() == ownerOnly);
    }
};

TALEA_SUITE(SavingTest)

} // namespace talea

#include "saving_test.moc"
