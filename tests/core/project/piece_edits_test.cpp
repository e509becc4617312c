#include "core/project/piece_edits.h"
#include "core/project/project_file.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>

#include <rapidcheck.h>

namespace talea {
namespace {

class PieceEditsTest : public QObject {
    Q_OBJECT

    Project project_;

    PieceEdits edits() { return {project_, project_.arrangement()->id}; }
    const ArrangementAsset& piece() const { return *project_.arrangement()->as<ArrangementAsset>(); }

    QString metersUpTo(int beat) const {
        MeterRun all;
        const Bars bars = barsOf(project_);
        for (Bars::Bar bar = bars.bar(0); bar.start.count < beat; bar = bars.bar(bar.index + 1))
            all.push_back(bar.meter);
        return QString::fromStdString(meterText(all));
    }

    QString heard() const { return test::summaryOf(test::notesOf(test::compiled(project_))); }

private slots:
    void init() {
        project_ = test::projectFrom(R"(
            score = [{ name = "s", text = "define main is repeat i from 0 to 3 in note(60 + i, 4);" }]
            [[arrangement]]
            name = "piece"
            meters = [{ bar = 3, meter = "7/8 5/8" }]
            keys = [{ bar = 3, key = "D major" }]
            markers = [{ beat = 8, name = "B" }]
            tracks = [{ name = "a", clips = [{ score = "s", start = 0, beats = 16 }], lanes = [{ points = [{ beat = 0, value = 0 }, { beat = 8, value = 1 }] }] }])");
    }

    void metersAreRead() {
        QCOMPARE(meterText(parseMeterRun(" 2 + 3 / 8, 3/4  12/16").value()), "2+3/8 3/4 12/16");
        for (const char* wrong : {"", "3", "3/5", "0/4", "2+/8", "+2/8", "3/4 5", "60+9/8", "-3/4"})
            QVERIFY2(!parseMeterRun(wrong), wrong);
    }

    void aCorrectedMeterLeavesLaterOnesWithTheirMusic() {
        edits().setMeter(0, {{3, 4}});
        QCOMPARE(metersUpTo(17), "3/4 3/4 2/4 7/8 5/8 7/8");
        QCOMPARE(piece().keys.at(0).bar, 3);
        edits().setPickup({2});
        QCOMPARE(metersUpTo(14), "3/4 3/4 7/8 5/8");
        QCOMPARE(barsOf(project_).barAt(1.0).index, -1);
        QCOMPARE(piece().keys.at(0).bar, 2);
    }

    void aTempoStepsAndAPauseCountsInItsBeats() {
        edits().setTempo({4}, 120);
        edits().setTempo({8}, 30);
        edits().setPause({8}, 3);
        QCOMPARE(heard(), "0+4 60, 4+3.5 61, 7.5+8 62, 15.5+8 63");
    }

    void insertedBarsPushAllThatFollows() {
        edits().setTempo({8}, 120);
        edits().insertBars(1, 2);
        QCOMPARE(heard(), "0+4 60, 12+4 61, 16+2 62, 18+2 63");
        QCOMPARE(metersUpTo(22), "4/4 4/4 4/4 4/4 7/8 5/8");
        QCOMPARE(std::pair(piece().markers.at(0).beat.count, piece().keys.at(0).bar),
                 std::pair(Number(16), std::int64_t{4}));
        QCOMPARE(piece().tracks[0].lanes.at(0).at(14), 0.75);
        edits().deleteBars(1, 2);
        QCOMPARE(heard(), "0+4 60, 4+4 61, 8+2 62, 10+2 63");
    }

    void deletedBarsHandOnTheirKeyTempoAndMeter() {
        edits().setTempo({8}, 120);
        edits().deleteBars(1, 2);
        QCOMPARE(heard(), "0+4 60, 4+0.25 62, 4.25+2 63");
        QCOMPARE(metersUpTo(10), "4/4 5/8 7/8");
        QVERIFY(piece().markers.empty() && piece().keyIn(1) && !piece().keyIn(0));
    }

    void anyEditsLeaveAProjectThatSavesAndPlays() {
        QVERIFY(rc::check([this] {
            init();
            for (int step = 0; step < 6; ++step) {
                const int amount = *rc::gen::inRange(1, 4);
                const Bars::Bar bar = barsOf(project_).barAt(*rc::gen::inRange(0, 20) * 1.0);
                switch (*rc::gen::inRange(0, 6)) {
                case 0: edits().setMeter(bar.index, MeterRun(amount, Meter{amount + 2, 8})); break;
                case 1: edits().setPickup({Number::ratio(amount - 1, 2)}); break;
                case 2: edits().setTempo(bar.opening(), 50 * amount); break;
                case 3: edits().setPause(bar.end(), amount); break;
                case 4: edits().insertBars(bar.index, amount); break;
                default: edits().deleteBars(bar.index, amount);
                }
            }
            const std::string saved = writeProject(project_, "/");
            RC_ASSERT(writeProject(readProject({AssetId::None, "saved.talea", saved}, "/"), "/") == saved);
            heard();
        }));
    }
};

TALEA_SUITE(PieceEditsTest)

} // namespace

} // namespace talea

#include "piece_edits_test.moc"
