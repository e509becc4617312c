#include "app/window/editor_area.h"
#include "app/window/notices.h"
#include "app/window/panes/project_tree.h"
#include "editors/common/source_pane.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"
#include "widgets/controls/number_field.h"
#include "widgets/roll/piano_roll.h"

#include <QTest>
#include <QtWidgets>

using namespace talea;
using talea::test::Driver;
using Pitches = QList<double>;

class MainWindowTest : public QObject {
    Q_OBJECT

    static void write(const Driver& driver, const QStringList& menu, const QString& text) {
        driver.choose(menu);
        driver.press(QKeySequence::SelectAll);
        driver.type(text);
    }

    static ui::CodeEditor& code(const Driver& driver) { return driver.find<ui::SourcePane>().code(); }

private slots:
    void aGrammarIsTypedSeenUndoneSavedReopenedAndExported() {
        const Driver driver;
        write(driver, {"Add", "Grammar", "walk"}, "[ START -> c4, e4 ]");
        QCOMPARE(driver.pitches(), Pitches({60, 64}));
        QCOMPARE(driver.find<ui::PianoRoll>("timeline").notes().all().size(), 2U);

        driver.press(Qt::Key_Left);
        driver.type(", g4");
        QCOMPARE(driver.pitches(), Pitches({60, 64, 67}));
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.pitches(), Pitches({60, 64}));
        driver.press({"Ctrl+Shift+Z"});
        QCOMPARE(driver.pitches(), Pitches({60, 64, 67}));

        QVERIFY(driver.window().isWindowModified());
        driver.saveAs("triad.talea");
        QVERIFY(!driver.window().isWindowModified());
        driver.choose({"File", "New Project"});
        QVERIFY(driver.pitches().isEmpty());
        driver.choose({"File", "Open Recent", driver.path("triad.talea")});
        QCOMPARE(driver.pitches(), Pitches({60, 64, 67}));

        driver.exportTo("triad.wav");
        driver.exportTo("triad.mid");
        // Three beats at 100 a minute, in 24-bit stereo at 48 kHz.
        QVERIFY(test::contentsOf(driver.path("triad.wav")).size() > 1.8 * 48000 * 6);
        driver.open(driver.path("triad.mid"));
        QCOMPARE(driver.pitches(), Pitches({60, 64, 67}));
    }

    void aBrokenSourceIsListedKeepsItsNotesAndIsNotExported() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is note(C4, Q);");
        driver.type("\ndefine other is [ note(D4, Q) | ;");
        QCOMPARE(driver.pitches(), Pitches({60}));

        driver.press({"Alt+2"});
        auto& list = driver.find<QTreeWidget>("problems");
        QVERIFY(list.topLevelItem(0)->text(0).contains("line 2"));
        code(driver).moveCursor(QTextCursor::Start);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.topLevelItem(0)).center());
        QCOMPARE(code(driver).textCursor().blockNumber(), 1);

        driver.exportTo("broken.wav");
        QVERIFY(driver.find<QLabel>("exportMessage").text().contains("line 2"));
        QVERIFY(!QFile::exists(driver.path("broken.wav")));
    }

    void everyTemplateOpensWithNoErrorAndSoDoesTheFirstExample() {
        const Driver driver;
        const QList<QAction*> kinds = driver.window().findChild<ui::ProjectTree*>()->newMenu()->actions();
        for (const QAction* kind : kinds) {
            for (const QAction* start : kind->menu() ? kind->menu()->actions() : QList<QAction*>{nullptr}) {
                driver.workspace().document().reset({});
                driver.choose(start ? QStringList{"Add", kind->text(), start->text()}
                                    : QStringList{"Add", kind->text()});
                QVERIFY2(driver.window().editors().current(), qPrintable(kind->text()));
                QVERIFY2(!hasErrors(driver.workspace().problems()), qPrintable(kind->text()));
                QVERIFY2(kind->text() != "Grammar" || driver.notes().size() > 4, qPrintable(kind->text()));
            }
        }
        driver.workspace().document().reset({});
        driver.choose({"File", "Open Example", "Millrace"});
        QVERIFY(driver.workspace().problems().empty());
        QVERIFY(driver.workspace().timeline().contents().listing->end->count > 120);
    }

    void aNoteLeadsBackToItsText() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is [ note(C4, Q) | note(G4, Q) ];");
        auto& roll = driver.find<ui::PianoRoll>("timeline");
        QTest::mouseClick(&roll, Qt::LeftButton, {}, roll.rectOf(1).center().toPoint());
        driver.settle();
        QVERIFY(driver.find<QWidget>("noteInspector")
                    .findChildren<QLabel*>()
                    .at(2)
                    ->text()
                    .startsWith("G4, 392 Hz"));
        driver.press(Qt::Key_Return);
        QCOMPARE(code(driver).textCursor().selectedText(), "note(G4, Q)");
    }

    void theScoreEditorCompletesAndGoesToDefinitions() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define melisma is note(C4, Q);");
        driver.type("\ndefine main is melis");
        driver.press(Qt::Key_Tab);
        QVERIFY(code(driver).toPlainText().endsWith("main is melisma"));
        driver.type(";");
        driver.press(Qt::Key_Left);
        driver.press(Qt::Key_Left);
        driver.press(Qt::Key_F12);
        QCOMPARE(code(driver).textCursor().blockNumber(), 0);
        QCOMPARE(code(driver).textCursor().selectedText(), "melisma");
    }

    void findAndReplaceIsOneStepOfUndo() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is [ note(C4, Q) | note(C4, Q) ];");
        driver.choose({"Edit", "Replace"});
        driver.type("C4");
        driver.find<ui::FindBar>().findChildren<QLineEdit*>().at(1)->setText("D4");
        QCOMPARE(code(driver).lit(ui::CodeEditor::Light::Found).size(), 2U);
        driver.clickButton(driver.find<ui::FindBar>(), "Replace All");
        QCOMPARE(driver.pitches(), Pitches({62, 62}));
        driver.choose({"Edit", "Undo"});
        QCOMPARE(driver.pitches(), Pitches({60, 60}));
    }

    void playingLightsTheTextAndStops() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is note(C4, 1000);");
        driver.press(Qt::Key_F5);
        QTRY_COMPARE_WITH_TIMEOUT(code(driver).lit(ui::CodeEditor::Light::Sounding).size(), 1U, 30'000);
        QCOMPARE(code(driver).lit(ui::CodeEditor::Light::Sounding).front().begin, 15U);
        driver.press({"Ctrl+."});
        QTRY_VERIFY(code(driver).lit(ui::CodeEditor::Light::Sounding).empty());
        QVERIFY(!driver.workspace().player().isPlaying());
    }

    void theTimelineMovesAlongAnEndlessScore() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is [ note(C4, Q) | main ];");
        driver.workspace().player().seek({5000});
        driver.settle();
        const auto& roll = driver.find<ui::PianoRoll>("timeline");
        QVERIFY(roll.view().from < 5000 && roll.view().to > 5000);
        const auto [first, last] = roll.notes().around(5000, 5006);
        QVERIFY(last - first >= 10);
    }

    void theConsoleEvaluatesAndRecalls() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define twice(x) is 2 * x;");
        driver.press({"Alt+3"});
        const auto& log = driver.find<QPlainTextEdit>("consoleLog");
        driver.type("twice(21)\n");
        QVERIFY(log.toPlainText().endsWith("\n42"));
        driver.type("twise(1)\n");
        QVERIFY(log.toPlainText().contains("Did you mean 'twice'"));
        driver.press(Qt::Key_Up);
        driver.press(Qt::Key_Up);
        driver.type(" + 1\n");
        QVERIFY(log.toPlainText().endsWith("\n43"));
    }

    void keysAreRecordedAndReplayedToChangedRules() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define keydown(k) is note(k + 7, Q);");
        const AssetId score = driver.project().assets.front()->id;
        driver.press({"Alt+5"});
        driver.press({"Ctrl+R"});
        QTRY_VERIFY(driver.workspace().player().status().recording);
        driver.type("a");
        driver.press({"Ctrl+R"});
        QTRY_COMPARE(driver.project().assets.size(), 2U);
        driver.settle();
        QCOMPARE(driver.pitches(), Pitches({67}));
        driver.workspace().document().setText(score, "define keydown(k) is note(k + 12, Q);", "Typing");
        driver.settle();
        QCOMPARE(driver.pitches(), Pitches({72}));
    }

    void theCommandListRunsACommand() {
        const Driver driver;
        driver.press({"Ctrl+Shift+P"});
        driver.type("add clip arp\n");
        driver.settle();
        QCOMPARE(driver.pitches(), Pitches({60, 64, 67, 72}));
    }

    void helpOpensAtTheEditorsPage() {
        const Driver driver;
        driver.choose({"Add", "Arrangement"});
        driver.press(Qt::Key_F1);
        QVERIFY(driver.find<QTextBrowser>().toPlainText().startsWith("Arrangement"));
    }

    void theTempoTakesADecimalComma() {
        const Driver driver;
        auto& tempo = driver.find<ui::NumberField>("tempo");
        tempo.setFocus();
        tempo.selectAll();
        driver.type("72,5\n");
        QCOMPARE(driver.project().tempo, Number::ratio(145, 2));
    }

    void aNumberFieldLeavesUndoAndSpaceToTheWindow() {
        const Driver driver;
        write(driver, {"Add", "Score"}, "define main is note(C4, 1000);");
        auto& tempo = driver.find<ui::NumberField>("tempo");
        tempo.setFocus();
        driver.press(Qt::Key_Up);
        QCOMPARE(driver.project().tempo, Number(101));
        driver.press(QKeySequence::Undo);
        QCOMPARE(driver.project().tempo, Number(100));
        driver.press(Qt::Key_Space);
        QVERIFY(driver.workspace().player().isPlaying());
        driver.press(Qt::Key_Return);
        QVERIFY(code(driver).hasFocus());
    }

    void theKeysFollowAWaveThatIsRenamedAndComeBackFromAGrid() {
        const Driver driver;
        const ui::Player& player = driver.workspace().player();
        driver.choose({"Add", "Shape", "Wave"});
        const AssetId wave = driver.project().assets.front()->id;
        driver.workspace().document().rename(wave, "reed");
        QCOMPARE(player.keyboardInstrument(), "reed");
        driver.choose({"Add", "Pattern", "Empty Kit"});
        QCOMPARE(player.keyboardInstrument(), "drums");
        driver.choose({"Add", "Note Clip", "Empty"});
        QCOMPARE(player.keyboardInstrument(), "reed");
        driver.workspace().document().remove(wave);
        QCOMPARE(player.keyboardInstrument(), "");
    }

    void aNewGrammarDoesNotTakeAnothersMapping() {
        const Driver driver;
        driver.choose({"Add", "Grammar", "Noises"});
        // To the mapping of the noises, c4 is a constant.
        write(driver, {"Add", "Grammar", "walk"}, "[ START -> c4, e4 ]");
        QCOMPARE(driver.pitches(), Pitches({60, 64}));
    }

    void aClickInTheTreeLeavesTheKeysThere() {
        const Driver driver;
        driver.choose({"Add", "Score"});
        auto& tree = driver.find<ui::ProjectTree>();
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualItemRect(tree.currentItem()).center());
        driver.press(Qt::Key_F2);
        driver.type("song\n");
        driver.settle();
        QCOMPARE(driver.project().assets.front()->name, "song");
    }

    void renamingAndDeletingKnowAnAssetsUses() {
        const Driver driver;
        driver.choose({"Add", "Note Clip", "Arpeggio"});
        const AssetId clip = driver.project().assets.front()->id;
        const AssetId score =
            driver.workspace().document().add("s", ScoreAsset{"define main is clip(\"notes\");"});
        driver.press({"Alt+0"});
        driver.press(Qt::Key_F2);
        driver.type("<b>&tune\n");
        driver.settle();
        QCOMPARE(*driver.project().find(score)->text(), "define main is clip(\"<b>&tune\");");

        QString question;
        driver.onNextDialog([&](QWidget& box) {
            question = static_cast<QMessageBox&>(box).text();
            driver.clickButton(box, "Delete Anyway");
        });
        driver.press(Qt::Key_Delete);
        QVERIFY(question.contains("s, line 1"));
        QVERIFY(!driver.project().find(clip));
        QVERIFY(!driver.window().editors().current());
    }

    void aBannerLeavesThePanesTheirRoom() {
        const Driver driver;
        driver.window().resize(1280, 720);
        driver.settle();
        const QWidget& panes = driver.find<QTabWidget>("panes");
        const int before = panes.height();
        driver.choose({"File", "Open Example", "Lanterns"});
        QVERIFY(driver.find<ui::Banners>().bannerOf(ui::Banners::Topic::Example));
        QCOMPARE(panes.height(), before);
        QWidget& handle = *qobject_cast<QSplitter*>(panes.parentWidget())->handle(1);
        driver.drag(handle, {100, 1}, {100, -99});
        QVERIFY(panes.height() >= before + 100);
    }

    void theLayoutAndTheTabsAreRemembered() {
        const Driver driver;
        driver.choose({"Add", "Score"});
        driver.choose({"Add", "Note Clip", "Arpeggio"});
        driver.choose({"View", "Editors", "Move to Other Side"});
        QVERIFY(driver.window().editors().isBeside(driver.window().editors().current()));
        driver.press({"Alt+3"});
        driver.saveAs("tabs.talea");
        QVERIFY(driver.window().close());

        ui::MainWindow next;
        next.start({driver.path("tabs.talea").toStdString()});
        driver.settle();
        QCOMPARE(next.findChild<QTabWidget*>("panes")->currentIndex(), 3);
        QCOMPARE(next.editors().editors().size(), 2U);
        QCOMPARE(next.editors().current()->title(), "notes");
    }
};

TALEA_SUITE(MainWindowTest)
#include "main_window_test.moc"
