#include "editors/arrangement/arrangement_view.h"
#include "editors/clip/note_roll.h"
#include "tests/app/window/driver.h"
#include "tests/support/suite.h"

#include <QTest>
#include <QtWidgets>

#include <ctime>

using namespace talea;

/// Not a test: `app_tests scrolling_benchmark` prints what a frame costs with 100,000 notes.
class ScrollingBenchmark : public QObject {
    Q_OBJECT

    /// Zooms in from the whole piece, scrolling at each scale.
    static void measure(const char* name, QWidget& view) {
        std::vector<double> costs;
        const QPointF middle = view.rect().center();
        for (int frame = 0; frame < 120; ++frame) {
            const std::clock_t before = std::clock();
            QWheelEvent turn(middle, view.mapToGlobal(middle), {},
                             frame % 4 == 3 ? QPoint(0, 120) : QPoint(-20, 0), Qt::NoButton,
                             frame % 4 == 3 ? Qt::ControlModifier : Qt::NoModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&view, &turn);
            view.grab();
            costs.push_back(1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
        }
        std::ranges::sort(costs);
        qInfo("%s: median %.1f ms, worst %.1f ms of CPU time a frame", name, costs[costs.size() / 2],
              costs.back());
    }

private slots:
    void scrollAndZoom() {
        constexpr int noteCount = 100'000;
        const test::Driver driver;
        ClipAsset clip{.length = {noteCount / 16}};
        for (int i = 0; i < noteCount; ++i)
            clip.notes.push_back({{Number::ratio(i, 16)}, {Number::ratio(1, 4)}, 36.0 + i * 7919 % 53});
        Document& document = driver.workspace().document();
        const AssetId notes = document.add("notes", clip);
        const ArrangedClip placed{.kind = ArrangedClip::Kind::Notes, .source = notes, .length = clip.length};
        driver.workspace().open(document.add("piece", ArrangementAsset{.tracks = {{.clips = {placed}}}}));
        driver.settle();
        QCOMPARE(driver.notes().size(), std::size_t{noteCount});
        measure("arrangement", *driver.find<ui::ArrangementView>().viewport());
        measure("timeline", driver.find<ui::PianoRoll>("timeline"));
        driver.workspace().open(notes);
        driver.settle();
        measure("note clip", driver.find<ui::NoteRoll>());
    }
};

TALEA_SUITE(ScrollingBenchmark)
#include "scrolling_benchmark.moc"
