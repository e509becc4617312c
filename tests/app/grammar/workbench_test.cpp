#include "editors/common/source_pane.h"
#include "editors/grammar/take_gallery.h"
#include "editors/grammar/token_view.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"
#include "widgets/roll/piano_roll.h"

#include <QTest>
#include <QtWidgets>

namespace talea::ui {

class WorkbenchTest : public QObject {
    Q_OBJECT

    static constexpr auto phrases = "[ PIECE -> PHRASE, @T#12# (PHRASE), PHRASE ]\n"
                                    "[ PHRASE -> #4# NOTE ]\n"
                                    "[ NOTE -> c4 . d4 . e4 . g4 . a4 ]\n";

    std::unique_ptr<test::Driver> driver_;

    void openGrammar(const QByteArray& text) {
        test::writeBytes(driver_->path("tune.ggdl"), text);
        driver_->open(driver_->path("tune.ggdl"));
        driver_->settle();
    }

    const GrammarAsset& rules() const {
        return *driver_->project().findNamed<GrammarAsset>("tune")->as<GrammarAsset>();
    }
    CodeEditor& code() const { return driver_->find<CodeEditor>("grammarSource"); }

    void click(QWidget& widget, QPoint point) const {
        QTest::mouseClick(&widget, Qt::LeftButton, {}, point);
        driver_->settle();
    }

    void press(const char* keys) const {
        driver_->press(QKeySequence(keys));
        driver_->settle();
    }

    void clickNote(std::size_t note) const {
        auto& roll = driver_->find<PianoRoll>("timeline");
        click(roll, roll.rectOf(note).center().toPoint());
    }

    void clickTab(QTabBar& bar, const QString& title) const {
        for (int tab = 0; tab < bar.count(); ++tab)
            if (bar.tabText(tab) == title)
                click(bar, bar.tabRect(tab).center());
    }

    void showView(const QString& title) const {
        clickTab(*driver_->find<QTabWidget>("views").tabBar(), title);
    }

    void putCursorOn(const QString& text) const {
        const auto offset = static_cast<std::uint32_t>(code().source().find(text.toStdString()) + 1);
        code().setFocus();
        code().select({AssetId::None, offset, offset});
        driver_->settle();
    }

private slots:
    void init() { driver_ = std::make_unique<test::Driver>(); }
    void cleanup() { driver_.reset(); }

    void aNoteLeadsToItsRules() {
        openGrammar(phrases);
        clickNote(5);
        auto& causes = driver_->find<QTreeWidget>("causes");
        QStringList lines;
        for (int row = 0; row < causes.topLevelItemCount(); ++row)
            lines << causes.topLevelItem(row)->text(2);
        QCOMPARE(lines, QStringList({"line 1", "line 2", "line 2", "line 3", "line 3", "line 1"}));
        click(*causes.viewport(), causes.visualItemRect(causes.topLevelItem(5)).center());
        QVERIFY(code().textCursor().selectedText().startsWith("@T"));
        click(*causes.viewport(), causes.visualItemRect(causes.topLevelItem(1)).center());
        QCOMPARE(driver_->workspace().timeline().highlighted(), Timeline::Indices({4, 5, 6, 7}));
    }

    void aNoteOfThePieceIsExplainedInItsOwnTake() {
        openGrammar(phrases);
        const QList<double> own = driver_->pitches();
        const AssetId piece = driver_->workspace().document().add(
            "piece", ScoreAsset{R"(define main is [ generate("tune") | generate("tune", seed: 9) ];)"});
        driver_->workspace().open(piece);
        driver_->settle();
        const QList<double> ninth = driver_->pitches().mid(12);
        QVERIFY(ninth != own);

        clickNote(12 + 5);
        press("Return");
        QCOMPARE(driver_->pitches(), ninth);
        QCOMPARE(driver_->find<QTreeWidget>("causes").topLevelItemCount(), 6);
        const Timeline& timeline = driver_->workspace().timeline();
        QCOMPARE(timeline.selection(), Timeline::Indices{5});
        QCOMPARE(timeline.highlighted(), Timeline::Indices{5});
        QCOMPARE(rules().take, grammar::Take());

        press("Ctrl+Shift+L");
        QCOMPARE(timeline.highlighted(), Timeline::Indices{12 + 5});
        clickNote(2);
        QCOMPARE(timeline.highlighted(), Timeline::Indices{2});
        clickNote(12 + 9);
        QCOMPARE(timeline.highlighted(), Timeline::Indices{12 + 9});
        press("Ctrl+Shift+T");
        QCOMPARE(driver_->pitches(), ninth + ninth);
        QCOMPARE(timeline.highlighted(), Timeline::Indices({9, 12 + 9}));
    }

    void aRuleLightsItsNotes() {
        openGrammar("[ PIECE -> c4, TURN, g4, TURN ]\n[ TURN -> d4, e4 ]\n");
        putCursorOn("TURN ->");
        QCOMPARE(driver_->workspace().timeline().highlighted(), Timeline::Indices({1, 2, 4, 5}));
    }

    void theTreeFollowsTheSelectedNote() {
        openGrammar(phrases);
        showView("Tree");
        clickNote(9);
        const QModelIndex leaf = driver_->find<QTreeView>("derivation").currentIndex();
        QVERIFY(leaf.data().toString().startsWith("note → "));
        QCOMPARE(leaf.parent().row(), 1);
        QCOMPARE(leaf.parent().parent().row(), 2);
    }

    void takesAreAuditionedStarredAndKept() {
        openGrammar(phrases);
        const QList<double> first = driver_->pitches();
        auto& gallery = driver_->find<TakeGallery>();
        QCOMPARE(gallery.count(), 12);
        click(*gallery.viewport(), gallery.visualItemRect(gallery.item(4)).topLeft() + QPoint(15, 15));
        const QList<double> fifth = driver_->pitches();
        QVERIFY(fifth != first);
        QCOMPARE(driver_->workspace().player().playing()->take->seed, Seed{5});
        QCOMPARE(rules().take, grammar::Take());

        click(*gallery.viewport(), gallery.starRect(2).center());
        click(*gallery.viewport(), gallery.keepRect(4).center());
        press("Ctrl+.");
        driver_->saveAs("kept.talea");
        driver_->open(driver_->path("kept.talea"));
        driver_->settle();
        QCOMPARE(rules().starred, std::vector{grammar::Take{Seed{3}}});
        QCOMPARE(driver_->pitches(), fifth);
    }

    void aBranchIsLockedRolledUndoneAndPlayedFromTheCommandLine() {
        openGrammar(phrases);
        const QList<double> first = driver_->pitches();
        const auto choosePhraseOf = [this](std::size_t note) {
            clickNote(note);
            press("Alt+Up");
            press("Alt+Up");
        };
        choosePhraseOf(0);
        press("Ctrl+G");
        const QList<double> rolled = driver_->pitches();
        QVERIFY(rolled.first(4) != first.first(4));
        QCOMPARE(rolled.last(8), first.last(8));
        press("Ctrl+Z");
        QCOMPARE(driver_->pitches(), first);

        choosePhraseOf(5);
        press("Ctrl+Shift+K");
        showView("Takes");
        auto& gallery = driver_->find<TakeGallery>();
        click(*gallery.viewport(), gallery.keepRect(6).center());
        const QList<double> locked = driver_->pitches();
        QCOMPARE(locked.mid(4, 4), first.mid(4, 4));
        QVERIFY(locked != first);

        driver_->saveAs("locked.talea");
        QProcess talea;
        talea.start(QCoreApplication::applicationDirPath() + "/talea",
                    {"events", driver_->path("locked.talea")});
        QVERIFY(talea.waitForFinished());
        QList<double> printed;
        for (const QByteArray& row : talea.readAllStandardOutput().trimmed().split('\n').mid(1))
            printed << row.split(',').at(6).toDouble();
        QCOMPARE(printed, locked);
    }

    void theStepperGoesForwardAndBack() {
        openGrammar("[ PIECE -> A, @B (A) ]\n[ A -> c4, d4 ]\n");
        const auto shown = [this] {
            const auto& view = driver_->find<TokenView>();
            const TokenView::Rewrite& step = view.rewrite();
            return view.text(0, step.matchBegin) + '|' + view.text(step.matchBegin, step.replacementBegin) +
                   '|' + view.text(step.replacementBegin, step.replacementEnd);
        };
        code().setFocus();
        press("Alt+.");
        QCOMPARE(shown(), "|piece|a,@B(a)");
        press("Alt+.");
        press("Alt+.");
        QCOMPARE(shown(), "c4,d4,@B(|a|c4,d4");
        press("Alt+,");
        QCOMPARE(shown(), "|a|c4,d4");
        clickTab(driver_->find<QTabBar>("stages"), "Transformed");
        const auto& view = driver_->find<TokenView>();
        QCOMPARE(view.text(0, view.size()), "c4,d4,d4,c4");
    }

    void theMatrixWritesBackToTheSource() {
        openGrammar("[ PIECE -> #3# * <2, 1>\n  (c4 . 1 . 0)\n  (g4 . 0 . 1) ] ! kept\n");
        showView("Matrix");
        auto& table = driver_->find<QTableWidget>("matrix");
        click(*table.viewport(), table.visualItemRect(table.item(0, 1)).center());
        press("+");
        click(*table.viewport(), table.visualItemRect(table.item(0, 0)).center());
        press("-");
        QCOMPARE(rules().text, "[ PIECE -> #3# * <2, 1>\n  (c4 . 0 . 1)\n  (g4 . 0 . 1) ] ! kept\n");
        QCOMPARE(driver_->pitches(), QList<double>({67, 67, 67}));
        table.item(0, 0)->setText("1 . 2");
        QCOMPARE(table.item(0, 0)->text(), "0");
    }

    void aGeneratedProgramIsSteeredHeardAndKept() {
        driver_->choose({"Add", "Grammar", "noises"});
        driver_->settle();
        auto& programs = driver_->find<QListWidget>("programs");
        QCOMPARE(programs.count(), 8);
        auto& count = driver_->find<QDoubleSpinBox>("control1");
        count.setFocus();
        press("Down");
        QCOMPARE(programs.count(), 7);

        click(*programs.viewport(), programs.visualItemRect(programs.item(2)).center());
        const std::string statement =
            driver_->find<QPlainTextEdit>("listing").toPlainText().section('\n', 0, 0).toStdString();
        QVERIFY(statement.find(" = ") != std::string::npos);
        QVERIFY(
            std::get<TestProgram>(driver_->workspace().player().playing()->instead).listing.find(statement) !=
            std::string::npos);
        driver_->clickButton(driver_->window(), "Keep as Patch");
        driver_->settle();
        QVERIFY(driver_->project().findNamed<PatchAsset>("Noise1")->text()->find(statement) !=
                std::string::npos);
        QVERIFY(!hasErrors(driver_->workspace().problems()));
    }

    void aNewMappingSoundsAndIsReachedFromTheGrammar() {
        openGrammar("[ PIECE -> ding, DONGS ]\n[ DONGS -> dong, dong ]\n");
        showView("Mapping");
        driver_->clickButton(driver_->window(), "New Mapping");
        driver_->settle();
        QCOMPARE(driver_->pitches(), QList<double>({60, 62, 62}));
        putCursorOn("DONGS ]");
        code().goToDefinition();
        QCOMPARE(code().textCursor().blockNumber(), 1);
        showView("Takes");
        putCursorOn("dong,");
        code().goToDefinition();
        QVERIFY(
            driver_->find<CodeEditor>("mappingSource").textCursor().block().text().startsWith("%MAP dong"));
    }
};

TALEA_SUITE(WorkbenchTest)

} // namespace talea::ui

#include "workbench_test.moc"
