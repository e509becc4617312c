#include "editors/common/mixing/patch_panel.h"
#include "tests/app/window/arranging_driver.h"
#include "tests/support/measure.h"
#include "tests/support/suite.h"
#include "widgets/controls/knob.h"
#include "widgets/meters/equalizer_view.h"
#include "widgets/meters/fader.h"

#include <QSignalSpy>
#include <QTest>
#include <QtWidgets>

#include <algorithm>

namespace talea {
namespace {

/// A piece of one track, "notes", that plays an arpeggio.
class MixingDriver : public test::ArrangingDriver {
public:
    MixingDriver() { dropArpeggio(0, 0); }

    const mix::Strip& track() const { return piece().tracks[0]; }

    /// Chooses in the menu of a strip's button, which holds the click until it closes.
    void pick(const QString& stripName, const QString& button, const QStringList& titles) const {
        ui::MixerStrip& owner = strip(stripName);
        QTimer::singleShot(0, &owner, [this, titles] { chooseInPopup(titles); });
        clickButton(owner, button);
    }

    void pickByRightClick(QWidget& widget, const QStringList& titles) const {
        QContextMenuEvent click(QContextMenuEvent::Mouse, {4, 4}, widget.mapToGlobal(QPoint(4, 4)));
        QApplication::sendEvent(&widget, &click);
        chooseInPopup(titles);
    }

    ui::PatchPanel& panelOf(const mix::Insert& insert) const {
        for (ui::PatchPanel* panel : window().findChildren<ui::PatchPanel*>())
            if (panel->isVisible() && panel->insert() == insert.id)
                return *panel;
        qFatal("No panel for '%s'", insert.patch.c_str());
    }

    ui::Knob& knobOf(const mix::Insert& insert, const QString& attribute) const {
        return *panelOf(insert).findChild<ui::Knob*>(attribute);
    }

    void typeInto(ui::ValueControl& control, const QString& value) const {
        control.setFocus();
        press(Qt::Key_F2);
        type(value + '\n');
    }

    double exportedRms() const {
        QFile::remove(path("heard.wav"));
        exportTo("heard.wav");
        return test::readSoundFile(path("heard.wav")).rms();
    }

    QStringList inserts() const {
        QStringList names;
        for (const mix::Insert& insert : track().inserts)
            names << QString::fromStdString(insert.patch);
        return names;
    }

private:
    void chooseInPopup(const QStringList& titles) const {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (!menu)
            qFatal("No menu is open");
        chooseIn(*menu, titles);
    }
};

std::string settingsOf(const mix::Insert& insert) {
    return toText(insert.settings);
}

class MixerTest : public QObject {
    Q_OBJECT

private slots:
    void aFaderCompilesNothingAndIsInTheExport() {
        const MixingDriver studio;
        const double before = studio.exportedRms();
        const ProgramPtr compiled = studio.workspace().program();
        studio.typeInto(*studio.strip("notes").findChild<ui::Fader*>(), "-5");
        QCOMPARE(studio.track().level, -5);
        QCOMPARE(studio.workspace().program(), compiled);
        TALEA_COMPARE_NEAR(studio.exportedRms() / before, 0.5623, 0.001);
    }

    void twentyPixelsOfAFaderAreAFewDecibels() {
        const MixingDriver studio;
        auto& fader = *studio.strip("notes").findChild<ui::Fader*>();
        const QPointF grip(10, fader.height() / 2.0);
        studio.drag(fader, grip, grip + QPointF(0, 20));
        QVERIFY2(studio.track().level < -1 && studio.track().level > -5,
                 qPrintable(QString::number(studio.track().level)));
        studio.press(QKeySequence::Undo);
        QCOMPARE(studio.track().level, 0);
    }

    void aLanePansAndMuteSilences() {
        const MixingDriver studio;
        const auto [left, right] = studio.energy();
        QVERIFY(left > 1);
        studio.pickByRightClick(studio.strip("notes"), {"Automate", "Pan"});
        studio.click(studio.inLane(studio.laneOf(0, 0), 0, 1));
        const auto panned = studio.energy();
        QVERIFY(panned[0] < 1e-6 && panned[1] > right);

        studio.clickButton(studio.strip("notes"), "M");
        QVERIFY(studio.notes().empty());
    }

    void aKnobBelongsToOneUseAndIsUndoneSavedAndExported() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Limiter"});
        studio.pick("notes", "Effect", {"Limiter"});
        studio.saveAs("piece.talea");
        const double before = studio.exportedRms();

        ui::Knob& gain = studio.knobOf(studio.track().inserts[1], "_gain");
        studio.drag(gain, {20, 30}, {20, 10});
        QVERIFY(!studio.track().inserts[1].settings.empty());
        QVERIFY(studio.window().isWindowModified());
        studio.press(QKeySequence::Undo);
        QVERIFY(studio.track().inserts[1].settings.empty());
        QVERIFY(!studio.window().isWindowModified());

        studio.typeInto(gain, "3/2");
        QCOMPARE(settingsOf(studio.track().inserts[0]), "");
        QCOMPARE(settingsOf(studio.track().inserts[1]), "_gain: 1.5");
        TALEA_COMPARE_NEAR(studio.exportedRms() / before, 1.1885, 0.005);
        QVERIFY(studio.saved().find("value = 1.5") != std::string::npos);
    }

    void onlyEffectsAreOfferedAsInserts() {
        const MixingDriver studio;
        QStringList offered;
        ui::MixerStrip& strip = studio.strip("notes");
        QTimer::singleShot(0, &strip, [&offered] {
            for (const QAction* action : QApplication::activePopupWidget()->actions())
                offered << action->text();
            QApplication::activePopupWidget()->close();
        });
        studio.clickButton(strip, "Effect");
        QVERIFY(offered.contains("Compressor") && offered.contains("Hall"));
        QVERIFY(!offered.contains("Sampler") && !offered.contains("Pluck"));
    }

    void insertsAreDraggedBypassedAndCopied() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Limiter"});
        studio.pick("notes", "Effect", {"Delay"});
        QWidget& title = studio.panelOf(studio.track().inserts[1]).header();
        const QPoint above =
            title.mapFromGlobal(studio.panelOf(studio.track().inserts[0]).mapToGlobal(QPoint(60, 2)));
        studio.drag(title, {60, 10}, above);
        QCOMPARE(studio.inserts(), (QStringList{"Delay", "Limiter"}));

        studio.typeInto(studio.knobOf(studio.track().inserts[0], "_beats"), "1/4");
        studio.clickButton(studio.panelOf(studio.track().inserts[0]), "On, or Bypassed");
        QVERIFY(studio.track().inserts[0].bypassed);
        studio.pickByRightClick(studio.panelOf(studio.track().inserts[0]).header(), {"Copy"});
        studio.pick("Master", "Effect", {"Paste Delay"});
        QCOMPARE(settingsOf(studio.piece().master.inserts.at(0)), "_beats: 0.25");
    }

    void aPresetServesAnotherUse() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Limiter"});
        studio.typeInto(studio.knobOf(studio.track().inserts[0], "_ceiling"), "-7");
        studio.onNextDialog([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("Low/High");
            QMetaObject::invokeMethod(&dialog, "accept");
        });
        studio.pickByRightClick(studio.panelOf(studio.track().inserts[0]).header(), {"Presets", "Save"});
        studio.pick("Master", "Effect", {"Limiter"});
        studio.pickByRightClick(studio.panelOf(studio.piece().master.inserts[0]).header(),
                                {"Presets", "Low/High"});
        QCOMPARE(studio.knobOf(studio.piece().master.inserts[0], "_ceiling").value(), -7);
    }

    void aHandleOfTheEqualiserSetsItsBand() {
        const MixingDriver studio;
        const double flat = studio.exportedRms();
        studio.pick("notes", "Effect", {"Equalizer"});
        auto& curve = studio.find<ui::EqualizerView>();
        studio.drag(curve, curve.handleOf(2), curve.handleOf(2) + QPointF(12, 45));
        const auto valueOf = [&studio](const char* name) {
            return studio.track().valueOf(
                {mix::Target::Kind::Attribute, Symbol(name), studio.track().inserts[0].id});
        };
        QVERIFY(valueOf("_bell1_db") < -10 && valueOf("_bell1_hz") > 250);
        QVERIFY(studio.exportedRms() < 0.7 * flat);
        studio.press(QKeySequence::Undo);
        QCOMPARE(settingsOf(studio.track().inserts[0]), "");
    }

    void aSendFeedsANewBusAndACircleIsRefused() {
        const MixingDriver studio;
        studio.pick("notes", "Send", {"New Bus With", "Delay"});
        studio.pick("Delay", "Send", {"New Bus With", "Hall"});
        QCOMPARE(studio.track().sends.at(0).bus, studio.piece().buses.at(0).id);
        QCOMPARE(settingsOf(studio.piece().buses[0].inserts.at(0)), "_mix: 1");

        const std::string before = studio.saved();
        const QSignalSpy notices(&studio.workspace(), &ui::Workspace::noticed);
        studio.pick("Hall", "Send", {"Delay"});
        QCOMPARE(studio.saved(), before);
        const QString notice = notices.at(0).at(0).toString();
        QVERIFY2(notice.contains("Delay") && notice.contains("Hall"), qPrintable(notice));
    }

    void aControllerIsBoundInTheProject() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Delay"});
        studio.pickByRightClick(studio.knobOf(studio.track().inserts[0], "_mix"), {"MIDI Learn"});
        studio.workspace().player().input({Input::Kind::Control, 21, 127});
        studio.workspace().player().input({Input::Kind::Control, 22, 0});
        QCOMPARE(settingsOf(studio.track().inserts[0]), "_mix: 1");
        QVERIFY(studio.saved().find("controller = 21") != std::string::npos);
    }

    void aLaneOfHertzIsLogarithmicBendsAndIsResized() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Compressor"});
        studio.pickByRightClick(studio.knobOf(studio.track().inserts[0], "_key_cutoff"), {"Automate"});
        const auto lane = [&studio] { return studio.track().lanes.at(0); };
        const auto row = [&studio] { return studio.view().sheet().rowOf(studio.laneOf(0, 0)); };
        studio.click(studio.inLane(studio.laneOf(0, 0), 0, 0.5));
        TALEA_COMPARE_NEAR(std::log(lane().points.at(0).value), std::log(lane().low * lane().high) / 2, 0.2);

        studio.click(studio.inLane(studio.laneOf(0, 0), 8, 1));
        const QPointF ring = studio.view().sheet().bendHandleOf(row(), lane(), 0).value();
        studio.dragOnSheet(ring, ring + QPointF(0, 6));
        QVERIFY(std::abs(lane().points[0].bend) > 0.1);

        const QPointF edge(40, row().top + row().height - 1);
        studio.dragOnSheet(edge, edge + QPointF(0, 50));
        TALEA_COMPARE_NEAR(lane().height, Lane::usualHeight + 50, 1);
    }

    void aTurnIsRecordedWhileWritingAndTheKnobThenFollows() {
        const MixingDriver studio;
        studio.pick("notes", "Effect", {"Delay"});
        ui::Knob& knob = studio.knobOf(studio.track().inserts[0], "_mix");
        const double home = knob.value();
        ui::Player& player = studio.workspace().player();
        studio.clickButton(studio.window(), "Write");
        studio.choose({"Play", "Play or Stop"});
        QTRY_VERIFY(player.position().count > 0.2);
        QTest::mousePress(&knob, Qt::LeftButton, {}, {20, 30});
        QMouseEvent move(QEvent::MouseMove, {20, -200}, knob.mapToGlobal(QPointF(20, -200)), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(&knob, &move);
        const double heldFrom = player.position().count;
        QTRY_VERIFY(player.position().count > heldFrom + 0.4);
        QTest::mouseRelease(&knob, Qt::LeftButton);
        studio.choose({"Play", "Stop"});

        QCOMPARE(std::ranges::max(studio.track().lanes.at(0).points, {}, &LanePoint::value).value, 1);
        QTRY_COMPARE(knob.value(), home);
        player.seek(TimePosition{heldFrom + 0.2});
        QTRY_COMPARE(knob.value(), 1);
    }

    void anExportIsBroughtToALoudness() {
        const MixingDriver studio;
        const QSignalSpy notices(&studio.workspace(), &ui::Workspace::noticed);
        studio.choose({"File", "Export"});
        auto& field = studio.find<QLineEdit>("exportPath");
        field.setText(studio.path("master.wav"));
        QTest::keyClicks(&studio.find<QComboBox>("exportLevel"), "Bring");
        studio.clickButton(*field.window(), "Export");
        const QString report = notices.last().at(0).toString();
        QVERIFY2(report.contains("14.0 LUFS"), qPrintable(report));
    }
};

} // namespace

TALEA_SUITE(MixerTest)

} // namespace talea

#include "mixer_test.moc"
