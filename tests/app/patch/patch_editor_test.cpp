#include "audio/devices/osc_server.h"
#include "editors/common/source_pane.h"
#include "editors/patch/knob_panel.h"
#include "editors/patch/patch_editor.h"
#include "tests/app/window/driver.h"
#include "tests/support/measure.h"
#include "tests/support/suite.h"
#include "widgets/controls/knob.h"
#include "widgets/controls/number_field.h"
#include "widgets/graph/graph_view.h"
#include "widgets/meters/scope_view.h"

#include <QCheckBox>
#include <QSettings>
#include <QTest>
#include <lo/lo.h>

namespace talea::test {

class PatchEditorTest : public QObject {
    Q_OBJECT

    static constexpr auto nested = "class Inner(Instr):\n"
                                   "    def patch(_hz:hz):\n"
                                   "        osc(_hz:hz) * 0.2\n"
                                   "\n"
                                   "class Outer(Instr):\n"
                                   "    def patch(amp, _level:level = 0.5):\n"
                                   "        Inner(_freq:440) * level + osc(3000) * 0.01\n";

    std::optional<Driver> driver_;
    AssetId asset_ = AssetId::None;

    ui::GraphView& graph() const { return driver_->find<ui::GraphView>(); }
    ui::CodeEditor& code() const { return driver_->find<ui::SourcePane>().code(); }
    ui::Knob& knob(const QString& name) const { return driver_->find<ui::Knob>(name); }
    ui::Player& player() const { return driver_->workspace().player(); }
    QString text() const { return QString::fromStdString(*driver_->workspace().textOf(asset_)); }

    std::optional<std::size_t> boxNamed(const QString& title) const {
        const auto& boxes = graph().diagram().boxes;
        const auto found = std::ranges::find(boxes, title, &ui::Diagram::Box::title);
        return found == boxes.end() ? std::nullopt : std::optional<std::size_t>(found - boxes.begin());
    }
    QPoint placeOf(const QString& title) const {
        return (graph().rectOf(boxNamed(title).value()).topLeft() + QPointF(8, 5)).toPoint();
    }

    /// What the scope shows, to the nearest 20 Hz.
    int heardHz() const { return 20 * qRound(driver_->find<ui::ScopeView>().strongestHz() / 20); }

    /// One at a time: the patch ignores pitch, so two voices could cancel each other.
    void holdAKey() const {
        graph().setFocus();
        QTest::keyRelease(&graph(), Qt::Key_A);
        QTest::keyPress(&graph(), Qt::Key_A);
    }

    void typeInto(const QString& name, const QString& value) const {
        knob(name).setFocus();
        driver_->press(Qt::Key_F2);
        driver_->type(value);
        driver_->press(Qt::Key_Return);
    }

private slots:
    void init() {
        driver_.emplace();
        asset_ = driver_->workspace().document().add("pair", PatchAsset{nested});
        driver_->workspace().document().add("tune", ScoreAsset{"define main is with(Outer, note(C4, 8));"});
        driver_->workspace().open(asset_);
        driver_->settle();
    }
    void cleanup() { driver_.reset(); }

    void aKnobChangesASoundingVoiceAndThenTheSource() {
        holdAKey();
        QTRY_COMPARE(heardHz(), 440);
        QCOMPARE(driver_->find<QLabel>("tones").text(), "1");

        ui::Knob& freq = knob("freq");
        QTest::mousePress(&freq, Qt::LeftButton, {}, {30, 40});
        QTest::mouseMove(&freq, {30, 20});
        QCOMPARE(freq.value(), 878);
        QTRY_COMPARE(heardHz(), 880);
        QCOMPARE(text(), nested);
        QTest::mouseRelease(&freq, Qt::LeftButton, {}, {30, 20});
        driver_->settle();
        QCOMPARE(text(), QString(nested).replace("440", "878"));

        driver_->exportTo("turned.wav");
        driver_->settle();
        TALEA_COMPARE_NEAR(readSoundFile(driver_->path("turned.wav")).between(0, 0.4).strongestHz(), 878,
                           0.5);

        driver_->choose({"Edit", "Undo"});
        driver_->settle();
        QCOMPARE(text(), nested);
        QCOMPARE(freq.value(), 440);
        holdAKey();
        QTRY_COMPARE(heardHz(), 440);
    }

    void escapeAbandonsADrag() {
        ui::Knob& level = knob("level");
        QTest::mousePress(&level, Qt::LeftButton, {}, {30, 40});
        QTest::mouseMove(&level, {30, 0});
        QCOMPARE(level.value(), 0.7);
        driver_->press(Qt::Key_Escape);
        QTest::mouseRelease(&level, Qt::LeftButton);
        QCOMPARE(level.value(), 0.5);
        QCOMPARE(text(), nested);
    }

    void quickStepsAndTypedValuesAllReachTheSource() {
        knob("level").setFocus();
        for (int i = 0; i < 5; ++i)
            driver_->press(Qt::Key_Up);
        typeInto("freq", "30000");
        QTRY_COMPARE(text(), QString(nested).replace("0.5", "0.55").replace("440", "30000"));
        driver_->settle();
        QVERIFY(knob("freq").range().holds(30000));
    }

    void theGraphAndTheSourceSelectEachOther() {
        QTest::mouseClick(&graph(), Qt::LeftButton, {}, placeOf("osc"));
        QCOMPARE(code().textCursor().selectedText(), "osc(3000)");
        holdAKey();
        QTRY_COMPARE(heardHz(), 3000);

        const auto offset = static_cast<std::uint32_t>(text().indexOf("ner(_freq"));
        code().select({asset_, offset, offset});
        QCOMPARE(graph().selected(), boxNamed("Inner"));
        QTRY_COMPARE(heardHz(), 440);

        code().select({asset_, 3, 3});
        QCOMPARE(player().keyboardInstrument(), "Inner");
        QVERIFY(knob("hz").isVisible());
    }

    void aNestedPatchOpensAndShowsTheRoute() {
        QVERIFY(!boxNamed("_hz"));
        QTest::mouseDClick(&graph(), Qt::LeftButton, {}, placeOf("Inner"));
        QVERIFY(graph().rectOf(*boxNamed("Inner")).contains(graph().rectOf(boxNamed("_hz").value())));

        knob("freq").setFocus();
        QCOMPARE(driver_->find<QLabel>("route").text().simplified(), "Outer _freq → Inner _hz → osc hz");
        QStringList lit;
        for (const Span span : code().lit(ui::CodeEditor::Light::Related))
            lit << text().mid(span.begin, span.end - span.begin);
        QCOMPARE(lit, QStringList({"_freq:440", "_hz:hz"}));

        graph().setFocus();
        driver_->press(Qt::Key_Return);
        QVERIFY(!boxNamed("_hz"));
    }

    void everyBuiltInPatchIsDrawnFromLeftToRightWithNoOverlap() {
        const Program& program = *driver_->workspace().program();
        for (const NameInfo& name : driver_->workspace().names()) {
            if (name.kind != NameInfo::Kind::Patch ||
                program.source(name.definition.asset)->name == "players.patch")
                continue;
            const ui::PatchPicture picture(program.inspect(name.name), {1, 2}, [](Span) { return "text"; });
            const ui::Diagram& diagram = picture.diagram();
            const ui::DiagramLayout layout = layOut(diagram, {});
            for (const ui::Diagram::Wire& wire : diagram.wires)
                QVERIFY2(layout.boxes[wire.from].right() < layout.boxes[wire.to].left(), name.name.c_str());
            for (std::size_t a = 0; a < layout.boxes.size(); ++a)
                for (std::size_t b = 0; b < a; ++b)
                    QVERIFY2(diagram.boxes[a].frame != diagram.boxes[b].frame ||
                                 !layout.boxes[a].intersects(layout.boxes[b]),
                             name.name.c_str());
        }
    }

    void aBrokenPatchGoesOnSoundingAndIsNotWrittenTo() {
        holdAKey();
        const std::string broken = "# More.\n" + std::string(nested) + "class (";
        driver_->workspace().document().setText(asset_, broken, "Typing");
        driver_->settle();
        typeInto("freq", "660");
        holdAKey();
        QTRY_COMPARE(heardHz(), 660);
        QCOMPARE(text().toStdString(), broken);
    }

    void aControllerIsLearntAndItsValueOutlivesAnEdit() {
        knob("level").setFocus();
        driver_->clickButton(driver_->find<ui::KnobPanel>(), "MIDI Learn");
        player().input({Input::Kind::Control, 21, 127});
        player().input({Input::Kind::Control, 22, 0});
        QCOMPARE(knob("level").value(), 1);
        QCOMPARE(text(), nested);

        player().input({Input::Kind::Control, 21, 0});
        driver_->workspace().document().setText(asset_, std::string(nested) + "\n", "Typing");
        driver_->settle();
        holdAKey();
        QTRY_COMPARE(heardHz(), 3000);
        driver_->choose({"Patch", "Write Knobs"});
        QVERIFY(text().contains("level = 0)"));
    }

    void oscIsOffUntilItIsTurnedOn() {
        // A port that is free, since the system has just given it out.
        const QByteArray port = QByteArray::number(audio::OscServer(0, {}).port());
        driver_->onNextDialog([&](QWidget& dialog) {
            auto* on = dialog.findChild<QCheckBox*>("oscSwitch");
            QVERIFY(!on->isChecked());
            dialog.findChild<ui::NumberField*>("oscPort")->display(port.toInt());
            on->click();
            dialog.close();
        });
        driver_->choose({"Play", "Audio and MIDI"});
        QTRY_VERIFY(QSettings().value("osc/on").toBool());

        const std::unique_ptr<void, decltype(&lo_address_free)> address(lo_address_new("127.0.0.1", port),
                                                                        lo_address_free);
        lo_send(address.get(), "/talea/Nothing/freq", "f", 1.0);
        lo_send(address.get(), "/talea/Outer/freq", "f", 1200.0);
        lo_send(address.get(), "/talea/key", "ii", 60, 100);
        QTRY_COMPARE(heardHz(), 1200);
        QCOMPARE(knob("freq").value(), 1200);
        lo_send(address.get(), "/talea/play", "");
        QTRY_VERIFY(player().isPlaying());
    }

    void aBuiltInEffectIsProbedAndCopiedWithItsKnobs() {
        driver_->choose({"Patch", "Library", "Effects", "Tremolo"});
        typeInto("rate", "200");
        QTest::mouseClick(&graph(), Qt::LeftButton, {}, placeOf("osc"));
        driver_->press(Qt::CTRL | Qt::Key_Return);
        QTRY_COMPARE(heardHz(), 200);

        driver_->choose({"Library", "Copy into"});
        driver_->settle();
        asset_ = driver_->find<ui::PatchEditor>().assetId();
        QVERIFY(text().startsWith(
            "# Makes the level pulse.\nclass Tremolo(Instr):\n    def patch(in, _rate:rate = 200,"));
        QCOMPARE(text().count("class"), 1);
        QVERIFY(driver_->workspace().problems().empty());
    }
};

TALEA_SUITE(PatchEditorTest)

} // namespace talea::test

#include "patch_editor_test.moc"
