#include "core/pattern/grid_edits.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QTest>
#include <rapidcheck.h>

namespace talea {

class GridEditsTest : public QObject {
    Q_OBJECT

    static ProgramPtr programOf(const Grid& grid) {
        Project project;
        project.add("beat", grid);
        return test::compiled(project);
    }

    static Grid anyGrid() {
        Grid grid;
        for (int rows = *rc::gen::inRange(1, 5); rows > 0; --rows) {
            GridRow& row =
                grid.rows.emplace_back(GridRow{*rc::gen::element<std::string>("kick", "hat", "Bell")});
            row.steps = *rc::gen::container<pattern::Pattern>(
                *rc::gen::inRange(1, 20), rc::gen::element(pattern::Step(), pattern::hit, pattern::softHit));
            row.step = {Number::ratio(1, *rc::gen::element(1, 4, 4, 3, 7))};
            row.cycles = *rc::gen::arbitrary<bool>();
            row.level = *rc::gen::element(1.0, 0.5);
            row.pan = *rc::gen::element(0.0, -0.25);
        }
        return grid;
    }

private slots:
    void aGridAndItsExpressionAreOneTrack() {
        QVERIFY(rc::check([] {
            const Grid grid = anyGrid();
            RC_ASSERT(programOf(grid)->trackOf(expressionOf(grid)).value() == toTrack(grid, AssetId::None));
            RC_ASSERT(toTrack(toGrid(toTrack(grid, AssetId::None)), AssetId::None) ==
                      toTrack(grid, AssetId::None));
        }));
    }

    void thePlayheadMeetsEachSwungHit() {
        const Grid grid{{{"hat", pattern::parseSteps("XXXXXX")}}, 0.7};
        const std::vector<Note> notes =
            test::notesOf(programOf(grid), {.subject = {.expression = "[ beat | beat ]"}});
        QCOMPARE(notes.size(), 12U);
        QCOMPARE(notes[1].time.count, 0.35);
        for (std::size_t i = 0; i < notes.size(); ++i)
            QCOMPARE(nearestStep(grid, grid.rows[0], writtenBeatAt(grid, notes[i].time.count)),
                     static_cast<int>(i % 6));
    }

    void anotherStepKeepsTheTimes() {
        GridRow row{"kick", pattern::parseSteps("X...x...X.x.")};
        changeStepLength(row, {Number::ratio(1, 6)});
        QCOMPARE(stepsText(row.steps), "X.....x.....X..x..");
    }

    void doublingPadsShortRowsAndLeavesCycles() {
        Grid grid{{{"kick", pattern::parseSteps("X..x")},
                   {"rim", pattern::parseSteps("X")},
                   {.instrument = "hat", .steps = pattern::parseSteps("x.x"), .cycles = true}}};
        QVERIFY(doubleGrid(grid));
        QCOMPARE(stepsText(grid.rows[0].steps) + " " + stepsText(grid.rows[1].steps) + " " +
                     stepsText(grid.rows[2].steps),
                 "X..xX..x X...X x.x");
        grid.rows[0].steps.resize(mostGridSteps);
        QVERIFY(!doubleGrid(grid));
    }

    void keysPlayAGridAsAKit() {
        const Grid grid{{{"kick"}, {"snare"}}};
        PerformOptions options{.subject = {.expression = "rest(4)"}, .keyboardInstrument = Symbol("beat")};
        for (const int key : {38, firstPadKey, firstPadKey + 2})
            options.input.push_back(
                {{static_cast<double>(options.input.size())}, {Input::Kind::KeyDown, key, 90}});
        const std::vector<Note> notes = test::notesOf(programOf(grid), options);
        QCOMPARE(notes.size(), 2U);
        QCOMPARE(notes[0].instrument.name(), "snare");
        QCOMPARE(notes[1].instrument.name(), "kick");
        QCOMPARE(notes[1].velocity, 90);
    }
};

TALEA_SUITE(GridEditsTest)

} // namespace talea

#include "grid_edits_test.moc"
