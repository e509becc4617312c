#include "app/window/files/project_files.h"
#include "core/project/project_file.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QtWidgets>

using namespace talea;
using talea::test::Driver;
using Topic = ui::Banners::Topic;

class SafekeepingTest : public QObject {
    Q_OBJECT

    static QWidget* banner(const Driver& driver, Topic topic) {
        return driver.window().findChild<ui::Banners*>()->bannerOf(topic);
    }

    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/talea/recovery"};
    }

    /// Leaves what a crash would: a window's folder as it now is, with no lock.
    static void leaveCrashedCopy() {
        const QDir living(
            recoveryFolder().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot).first().filePath());
        QTRY_VERIFY_WITH_TIMEOUT(living.exists("work.talea"), 30'000);
        recoveryFolder().mkdir("crashed");
        for (const char* name : {"work.talea", "path"})
            QVERIFY(QFile::copy(living.filePath(name), recoveryFolder().filePath("crashed/") + name));
    }

    static void retitle(const Driver& driver, const std::string& title) {
        driver.workspace().document().edit("Title", [&](Project& project) { project.title = title; });
    }

    static std::string savedTitle(const Driver& driver) {
        return loadProject(driver.path("piece.talea").toStdString()).title;
    }

private slots:
    void unsavedWorkIsOfferedAfterACrashAndTheSavedFileIsLeftAlone() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("piece.talea");
        saveProject({}, file.toStdString());
        const QByteArray saved = test::contentsOf(file);
        {
            const Driver driver;
            driver.open(file);
            driver.choose({"Add", "Note Clip", "Arpeggio"});
            QVERIFY(!driver.window().files().offerRecovery());
            leaveCrashedCopy();
        }
        const Driver driver;
        driver.window().start({});
        driver.settle();
        driver.clickButton(*banner(driver, Topic::Recovery), "Recover");
        QCOMPARE(driver.pitches().size(), 4);
        QVERIFY(driver.window().isWindowModified());
        QCOMPARE(test::contentsOf(file), saved);
        driver.choose({"File", "Save"});
        QCOMPARE(loadProject(file.toStdString()).assets.size(), 1U);
        QTRY_VERIFY(ui::Recovery::findLostWork().empty());
    }

    void unsavedWorkIsNotLeftWithoutAQuestion() {
        const Driver driver;
        driver.choose({"Add", "Note Clip", "Arpeggio"});
        driver.onNextDialog([&](QWidget& box) { driver.clickButton(box, "Cancel"); });
        QVERIFY(!driver.window().close());
        driver.onNextDialog([&](QWidget& box) { driver.clickButton(box, "Cancel"); });
        driver.choose({"File", "New Project"});
        QCOMPARE(driver.project().assets.size(), 1U);
    }

    void aFailedLoadOrSaveChangesNothing() {
        const Driver driver;
        driver.choose({"Add", "Note Clip", "Arpeggio"});
        QDir(driver.path("")).mkdir("gone");
        driver.saveAs("gone/piece.talea");
        test::writeBytes(driver.path("future.talea"), "format = 99\n");
        driver.open(driver.path("future.talea"));
        QVERIFY(driver.find<QMessageBox>().text().contains("future.talea"));
        driver.clickButton(driver.find<QMessageBox>(), "OK");
        QCOMPARE(driver.pitches().size(), 4);

        driver.choose({"Play", "New Seed"});
        QDir(driver.path("gone")).removeRecursively();
        driver.choose({"File", "Save"});
        QVERIFY(driver.find<QMessageBox>().text().contains("still open"));
        QVERIFY(driver.window().isWindowModified());
    }

    // In these, a save is still under way until the event loop next runs.

    void savesLandInOrderAndLaterEditsStayUnsaved() {
        const Driver driver;
        driver.saveAs("piece.talea");
        for (const char* title : {"first", "second", "third"}) {
            retitle(driver, title);
            driver.window().files().save();
        }
        retitle(driver, "unsaved");
        driver.settle();
        QCOMPARE(savedTitle(driver), "third");
        QVERIFY(driver.window().isWindowModified());
        driver.choose({"File", "Save"});
        QCOMPARE(savedTitle(driver), "unsaved");
        QVERIFY(!driver.window().isWindowModified());
    }

    void theWindowClosesOnlyOnceItsSaveHasLanded() {
        const Driver driver;
        driver.saveAs("piece.talea");
        retitle(driver, "last");
        driver.onNextDialog(
            [](QWidget& box) { static_cast<QMessageBox&>(box).button(QMessageBox::Save)->click(); });
        QVERIFY(!driver.window().close());
        QVERIFY(driver.window().isVisible());
        QTRY_VERIFY(!driver.window().isVisible());
        QCOMPARE(savedTitle(driver), "last");
    }

    void anEditDuringTheLastSaveIsAskedAbout() {
        const Driver driver;
        driver.saveAs("piece.talea");
        driver.window().files().save();
        QVERIFY(!driver.window().close());
        retitle(driver, "late");
        bool wasAsked = false;
        driver.onNextDialog([&](QWidget& box) {
            wasAsked = true;
            box.close();
        });
        driver.settle();
        QVERIFY(wasAsked && driver.window().isVisible());
    }

    void aSaveThatFailsKeepsTheWindowOpen() {
        const Driver driver;
        QDir(driver.path("")).mkdir("gone");
        driver.saveAs("gone/piece.talea");
        retitle(driver, "precious");
        QDir(driver.path("gone")).removeRecursively();
        driver.window().files().save();
        QVERIFY(!driver.window().close());
        driver.settle();
        driver.clickButton(driver.find<QMessageBox>(), "OK");
        // Nor does a later save close it.
        driver.saveAs("piece.talea");
        QCOMPARE(savedTitle(driver), "precious");
        QVERIFY(driver.window().isVisible());
    }

    void anEditDuringAnImportIsKept() {
        const Driver driver;
        for (const char* name : {"a.score", "b.score"}) {
            test::writeBytes(driver.path(name), "");
            driver.window().files().import({driver.path(name).toStdString()});
        }
        const AssetId typed = driver.workspace().document().add("typed", ScoreAsset{});
        driver.settle();
        QCOMPARE(driver.project().assets.size(), 3U);
        QCOMPARE(driver.project().find(typed)->name, "typed");
    }

    void aFileThatChangedOnDiskIsNoticedAndNotReplacedUnasked() {
        const Driver driver;
        driver.saveAs("piece.talea");
        const QString file = driver.path("piece.talea");
        saveProject({{.title = "From elsewhere"}}, file.toStdString());
        QTRY_VERIFY_WITH_TIMEOUT(banner(driver, Topic::ChangedOnDisk), 30'000);

        driver.onNextDialog([&](QWidget& box) { driver.clickButton(box, "Cancel"); });
        driver.choose({"File", "Save"});
        QVERIFY(test::contentsOf(file).contains("From elsewhere"));
        driver.clickButton(*banner(driver, Topic::ChangedOnDisk), "Reload");
        QCOMPARE(driver.project().title, "From elsewhere");
    }

    void aProjectThatIsOpenInAnotherWindowSaysSo() {
        auto first = std::make_unique<Driver>();
        const QTemporaryDir folder;
        const QString file = folder.filePath("piece.talea");
        saveProject({}, file.toStdString());
        first->open(file);
        QVERIFY(!banner(*first, Topic::OpenElsewhere));
        const Driver second;
        const auto isNoticed = [&] {
            second.window().files().open({file.toStdString()});
            second.settle();
            return banner(second, Topic::OpenElsewhere) != nullptr;
        };
        QTRY_VERIFY(isNoticed());
        first.reset();
        QVERIFY(!isNoticed());
    }

    void soundFilesAreCollectedAndFoundAgain() {
        const Driver driver;
        const QTemporaryDir elsewhere;
        for (const QString& folder : {QString("a"), QString("b")}) {
            QDir(elsewhere.path()).mkdir(folder);
            const QString file = elsewhere.filePath(folder + "/hit.wav");
            test::writeBytes(file, folder.toUtf8());
            driver.workspace().document().add("hit", SoundFileAsset{file.toStdString()});
        }
        const auto contents = [&] {
            QByteArray all;
            for (const AssetPtr& asset : driver.project().assets)
                all += test::contentsOf(asset->as<SoundFileAsset>()->path.c_str());
            return all;
        };
        driver.saveAs("piece.talea");
        driver.clickButton(*banner(driver, Topic::MissingSounds), "Collect");
        QDir(elsewhere.path()).removeRecursively();
        QCOMPARE(contents(), "ab");
        driver.choose({"File", "Save"});

        QVERIFY(QDir(driver.path("")).rename("sounds", "moved"));
        driver.open(driver.path("piece.talea"));
        QCOMPARE(contents(), "");
        driver.answerFileDialog(driver.path(""));
        driver.clickButton(*banner(driver, Topic::MissingSounds), "Search");
        QCOMPARE(contents(), "ab");
        QVERIFY(!banner(driver, Topic::MissingSounds));
    }
};

TALEA_SUITE(SafekeepingTest)
#include "safekeeping_test.moc"
