#include "app/window/score/score_view.h"
#include "editors/clip/note_roll.h"
#include "tests/app/window/arranging_driver.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QTest>

namespace talea {
namespace {

class EngravingTest : public QObject {
    Q_OBJECT

    static void choosePlayer(const test::Driver& app, const QString& name) {
        for (QComboBox* box : app.window().findChildren<QComboBox*>()) {
            if (box->isVisible() && box->accessibleName() == "Player") {
                box->setCurrentText(name);
                emit box->activated(box->currentIndex());
            }
        }
        app.settle();
    }

    static void answer(const test::Driver& app, const QString& command, const QString& text) {
        app.onNextDialog([text](QWidget& widget) {
            auto& dialog = dynamic_cast<QInputDialog&>(widget);
            if (dialog.inputMode() == QInputDialog::DoubleInput)
                dialog.setDoubleValue(text.toDouble());
            else
                dialog.setTextValue(text);
            dialog.accept();
        });
        app.choose({"Arrangement", "Time", command});
    }

private slots:
    void aGrammarsVoicesGoToPlayersWhoGetParts() {
        const test::ArrangingDriver app;
        const AssetId grammar = app.workspace().document().add(
            "duet",
            GrammarAsset{"[ TUNE -> voice1, q, HIGH, HIGH, voice2, h, c3 ]\n[ HIGH -> c5 . d5 . e5 . g5 ]"});
        app.drop(grammar, 0, 0);
        const QList<double> together = app.pitches();
        app.choose({"Arrangement", "Clip", "Split by Voice"});
        QCOMPARE(app.notes().size(), 3U);
        for (const Note& note : app.notes())
            QVERIFY(note.result && note.track == (note.pitch > 60 ? 1 : 2) && note.voice == note.track &&
                    together.contains(note.pitch.value()));

        app.click(app.at(1, 1));
        app.press({"R"});
        QVERIFY(app.piece().tracks[1].clips.at(0).seed);
        QCOMPARE(app.piece().tracks[0].clips.at(0).seed, app.piece().tracks[1].clips.at(0).seed);
        app.click(app.at(1, 12));
        choosePlayer(app, "Flute");
        QCOMPARE(std::ranges::count(app.workspace().timeline().contents().roll->all(), true,
                                    &ui::RollNote::isOutOfRange),
                 1);
        choosePlayer(app, "Cello");
        QCOMPARE(std::ranges::count(app.workspace().timeline().contents().roll->all(), true,
                                    &ui::RollNote::isOutOfRange),
                 0);

        app.choose({"File", "Export"});
        app.find<QLineEdit>("exportPath").setText(app.path("duet.ly"));
        app.find<QCheckBox>("exportParts").click();
        app.clickButton(*app.find<QLineEdit>("exportPath").window(), "Export");
        QVERIFY(test::contentsOf(app.path("duet-02-Cello.ly")).contains("\\clef bass"));
    }

    void everyViewShowsTheMeterInForce() {
        const test::ArrangingDriver app;
        app.dropArpeggio(0, 8);
        const AssetId clip = app.latest();
        app.click({app.at(0, 8).x(), app.view().sheet().area().top() - 5});
        answer(app, "Change Meter", "7/8 5/8");
        answer(app, "Change Key", "Db major");
        QCOMPARE(app.view().sheet().signatures().size(), 2U);
        QCOMPARE(app.find<QComboBox>("meter").currentText(), "7/8");
        app.click(app.at(0, 9));
        QCOMPARE(app.find<QLineEdit>("place").text().simplified(), "3 : 1 (7/8)");
        app.find<QLineEdit>("place").setFocus();
        app.find<QLineEdit>("place").selectAll();
        app.type("4:2\n");
        QCOMPARE(app.starts().front(), 12);
        answer(app, "Insert Bars", "1");
        QCOMPARE(app.starts().front(), 15.5);
        app.workspace().open(clip);
        app.settle();
        QCOMPARE(meterText(app.find<ui::NoteRoll>().bars().barAt(0.0).meter), "5/8");
    }

    void theScorePaneFollowsEditsAndLeadsToNotes() {
        const test::Driver app;
        const AssetId score = app.workspace().document().add(
            "tune", ScoreAsset{"define main is [ note(C4, 2) | [ note(E4, 2) ; note(C5, 2) ] ];"});
        app.workspace().open(score);
        app.press({"Alt+6"});
        app.settle();
        auto& view = app.find<ui::ScoreView>();
        const ui::ScorePagePtr page = view.page(0);
        QVERIFY(page && page->signs.size() == 3);
        const auto top = std::ranges::find(page->signs, 144,
                                           [](const ui::ScorePage::Sign& sign) { return sign.anchor.pitch; });
        QVERIFY(qGray(page->image.pixel(2, 2)) == 255 && top != page->signs.end());
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.placeOf(0, top->rect).center().toPoint());
        QCOMPARE(app.workspace().timeline().selectedNote()->pitch, 72);

        app.workspace().document().edit(
            "Edit", [&](Project& project) { project.setText(score, "define main is note(C4, 4);"); });
        QCOMPARE(view.page(0), page);
        app.settle();
        QCOMPARE(view.page(0)->signs.size(), 1U);
    }
};

TALEA_SUITE(EngravingTest)

} // namespace

} // namespace talea

#include "engraving_test.moc"
