#include "editors/pattern/pattern_editor.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"
#include "widgets/code/code_editor.h"
#include "widgets/controls/number_field.h"

#include <QApplication>
#include <QInputDialog>
#include <QLabel>
#include <QMimeData>
#include <QTableView>
#include <QTest>

namespace talea {

class PatternEditorTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::Driver> app_;

    ui::StepGrid& view() const { return app_->find<ui::StepGrid>(); }
    const Grid& grid(const char* name = "drums") const {
        return *app_->project().findNamed<Grid>(name)->as<Grid>();
    }
    std::string row(int index) const { return stepsText(grid().rows.at(index).steps); }
    QPointF at(int row, int step) const { return view().cellRect({row, step}).center(); }
    void stroke(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {}) const {
        app_->drag(*view().viewport(), from, to, modifiers);
    }
    void click(QPointF point) const { stroke(point, point); }

    void typeInField(const QString& name, const QString& text) const {
        for (ui::NumberField* field : app_->window().findChildren<ui::NumberField*>())
            if (field->isVisible() && field->accessibleName() == name)
                field->setFocus();
        app_->press(QKeySequence::SelectAll);
        app_->type(text + "\n");
    }

    void dropFile(const QString& path, int onRow) const {
        auto& editor = app_->find<ui::PatternEditor>();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        const QPoint point = view().viewport()->mapTo(&editor, at(onRow, 0).toPoint());
        QDragEnterEvent enter(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&editor, &enter);
        QDropEvent drop(point, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&editor, &drop);
        app_->settle();
    }

private slots:
    void init() {
        app_ = std::make_unique<test::Driver>();
        app_->choose({"Add", "Pattern", "Empty Kit"});
        view().setFocus();
    }

    void cleanup() { app_.reset(); }

    void aStrokePaintsAndIsOneStepOfUndo() {
        stroke(at(1, 2), at(2, 13));
        QCOMPARE(row(1), "..XXXXXXXXXXXX..");
        QCOMPARE(row(2), "................");
        stroke(at(1, 6), at(1, 4));
        stroke(at(1, 0), at(1, 0), Qt::ControlModifier);
        QCOMPARE(row(1), "x.XX...XXXXXXX..");
        QCOMPARE(app_->notes().at(1).beat.count, Number::ratio(1, 2));
        app_->press(QKeySequence::Undo);
        app_->press(QKeySequence::Undo);
        QCOMPARE(row(1), "..XXXXXXXXXXXX..");
        app_->press(QKeySequence::Undo);
        QCOMPARE(row(1), "................");
    }

    void escapeAbandonsAStroke() {
        QTest::mousePress(view().viewport(), Qt::LeftButton, {}, at(0, 3).toPoint());
        QCOMPARE(row(0), "...X............");
        app_->press(Qt::Key_Escape);
        QTest::mouseRelease(view().viewport(), Qt::LeftButton, {}, at(0, 3).toPoint());
        QCOMPARE(row(0), "................");
    }

    void keysPaintRotateReverseAndPaste() {
        for (const char* keys : {"X", "Right", "Right", "Z", "Ctrl+Right"})
            app_->press({keys});
        QCOMPARE(row(0), ".X.x............");
        for (const char* keys : {"Right", "Ctrl+Down", "R", "Ctrl+C", "Down", "Home", "Ctrl+V"})
            app_->press({keys});
        QCOMPARE(row(1), "............x.X.");
        QCOMPARE(grid().rows[1].steps[12].velocity, 50);
    }

    void aEuclideanFillTakesTheSelection() {
        stroke(at(0, 8), at(0, 15), Qt::ShiftModifier);
        app_->press(Qt::Key_E);
        auto* dialog = app_->window().findChild<QInputDialog*>();
        dialog->setIntValue(3);
        app_->clickButton(*dialog, "OK");
        QCOMPARE(row(0), "........X..X..X.");
    }

    void theLaneAndTheInspectorChangeHits() {
        click(at(0, 4));
        click({at(0, 4).x(), view().laneRect().top() + 1});
        typeInField("Chance", "40");
        typeInField("Pitch", "-3");
        QCOMPARE(grid().rows[0].steps[4], (pattern::Step{127, 0.4F, -3}));
        typeInField("Length", "5");
        QCOMPARE(row(0), "....X");
    }

    void rowsAreMovedMutedAndSoloed() {
        click(at(0, 0));
        click(at(1, 0));
        stroke(view().headerRect(0).center(), view().headerRect(2).center());
        QCOMPARE(grid().rows[2].instrument, "kick");
        click(view().muteRect(0).center());
        QCOMPARE(app_->pitches().first(2), QList<double>({36, 36}));
        click(view().soloRect(0).center());
        QCOMPARE(app_->pitches().first(2), QList<double>({38, 38}));
        app_->choose({"Pattern", "Add Row", "cowbell"});
        app_->press({"Ctrl+D"});
        QCOMPARE(grid().rows.size(), 8U);
        QCOMPARE(grid().rows[7].instrument, "cowbell");
    }

    void anExpressionShowsAsAGridAndCanBeKept() {
        click(at(0, 1));
        auto& code = app_->find<ui::CodeEditor>("patternCode");
        QVERIFY(code.toPlainText().contains(R"(MakeTrack("kick", steps(".X..............")))"));
        code.setFocus();
        app_->press(QKeySequence::SelectAll);
        app_->type("2 |* drums ");
        QCOMPARE(view().grid().rows.at(0).steps.size(), 32U);
        app_->type("|+ 7 ");
        QVERIFY(app_->find<QLabel>("patternFault").text().contains("track"));
        click(at(0, 5));
        QCOMPARE(row(0), ".X..............");
        app_->clickButton(app_->window(), "Keep as New");
        QCOMPARE(stepsText(grid("groove").rows.at(0).steps), row(0) + row(0));
    }

    void theRunningLoopShowsAndCanBeKept() {
        app_->workspace().player().transport().run(R"(loop(200, MakeTrack("rim", euclid(3, 8))))");
        QTRY_COMPARE(view().grid().rows.size(), 1U);
        app_->clickButton(app_->window(), "Keep as New");
        QCOMPARE(stepsText(grid("kept_loop").rows.at(0).steps), "X..X..X.");
    }

    void padsRecordAtThePlayhead() {
        app_->press({"Ctrl+R"});
        QTRY_VERIFY(view().playhead() > 0.3);
        std::optional<TimePosition> time;
        connect(&app_->workspace().player(), &ui::Player::inputReceived, &view(),
                [&](TimedInput input) { time = time.value_or(input.time); });
        app_->press(Qt::Key_2);
        std::string wanted(16, '.');
        wanted[std::lround(4 * app_->workspace().program()->beatAt(time.value()).count.toDouble()) % 16] =
            'X';
        QCOMPARE(row(1), wanted);
    }

    void aSoundFileIsDroppedOnARowAndFoundAgain() {
        test::writeBytes(app_->path("thud.wav"), "RIFF, but no more");
        dropFile(app_->path("thud.wav"), 0);
        QCOMPARE(grid().rows[0].instrument, "thud");
        click(at(1, 0));
        click(at(0, 0));
        QVERIFY(app_->pitches().contains(38));

        const QByteArray header =
            QByteArray::fromHex("2e736e64 00000018 ffffffff 00000003 00001f40 00000001");
        test::writeBytes(app_->path("found.au"), header + QByteArray(800, '\x20'));
        app_->answerFileDialog(app_->path("found.au"));
        app_->clickButton(app_->window(), "Find the File");
        QCOMPARE(app_->project().findNamed<SoundFileAsset>("thud")->as<SoundFileAsset>()->path.filename(),
                 "found.au");
        QVERIFY(app_->workspace().problems().empty());
    }

    void aTuningIsEditedByRatioAndTunesThePiece() {
        app_->choose({"Add", "Tuning", "Pythagorean"});
        auto& table = app_->find<QTableView>();
        QCOMPARE(table.model()->index(7, 1).data(), "701.955");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(4, 1));
        app_->type("5/4\n");
        app_->clickButton(app_->window(), "Tune the Piece");
        QCOMPARE(app_->project().hzOf(64, 1) / app_->project().hzOf(60, 1), 1.25);

        app_->workspace().document().add("song", ArrangementAsset{.tracks = {{{"Oud"}, 3}}});
        app_->choose({"Add", "Tuning", "Quarter Tones"});
        app_->choose({"Tuning", "Tune a Track", "Oud"});
        QCOMPARE(app_->project().hzOf(84, 3) / app_->project().hzOf(60, 3), 2.0);
        QCOMPARE(app_->project().hzOf(84, 1) / app_->project().hzOf(60, 1), 4.0);
    }
};

TALEA_SUITE(PatternEditorTest)

} // namespace talea

#include "pattern_editor_test.moc"
