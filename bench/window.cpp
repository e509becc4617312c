#include "app/window/files/examples.h"
#include "app/window/main_window.h"
#include "app/window/score/score_view.h"
#include "bench/measures.h"
#include "editors/arrangement/arrangement_view.h"
#include "editors/clip/note_roll.h"
#include "editors/common/editor.h"
#include "editors/grammar/workbench.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace talea::bench {
namespace {

double onThisThread(const std::function<void()>& work) {
    return millisecondsOf(CLOCK_THREAD_CPUTIME_ID, work);
}

/// Waits for all jobs. Returns the longest that this thread was kept from its next event.
double settle() {
    double longest = onThisThread([] { QCoreApplication::processEvents(); });
    while (!ui::Job::allIdle())
        longest = std::max(
            longest, onThisThread([] { QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents); }));
    return std::max(longest, onThisThread([] { QCoreApplication::processEvents(); }));
}

/// An event, and the repaints that follow from it.
double frameAfter(QEvent& event, QWidget& view) {
    return onThisThread([&] {
        QCoreApplication::sendEvent(&view, &event);
        view.update();
        // A round for the edit's queued work, one for the plots to draw, and one for the window.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    });
}

ui::Editor& openIn(ui::MainWindow& window, const Project& project, AssetId asset) {
    window.workspace().document().reset(project);
    settle();
    window.workspace().open(asset);
    settle();
    const QList<ui::Editor*> editors = window.findChildren<ui::Editor*>();
    return **std::ranges::find_if(
        editors, [&](const ui::Editor* each) { return each->assetId() == asset && each->isVisible(); });
}

Project largeAssets() {
    Project project;
    Grid grid{std::vector(256, GridRow{"hat", pattern::Pattern(4096)})};
    for (GridRow& row : grid.rows)
        for (std::size_t step = 0; step < row.steps.size(); step += 8)
            row.steps[step].velocity = 100;
    project.add("grid of 256 rows by 4,096 steps", grid);

    Shape shape;
    WarpCurve curve;
    ClipAsset clip{.length = {5000}};
    for (int i = 0; i < 4096; ++i)
        shape.points.push_back({1.0 * i, 1.0 * (i * i % 4093)});
    for (int i = 0; i < 1000; ++i)
        curve.points.push_back({1.0 * i, 1 + 0.4 * std::sin(i)});
    for (int i = 0; i < 20'000; ++i)
        clip.notes.push_back({{Number::ratio(i, 4)}, {1}, 40.0 + i * 7 % 48});
    project.add("wave of 4,096 noisy points", shape);
    project.add("warp of 1,000 points", curve);
    project.add("clip of 20,000 notes", clip);
    project.add(
        "graph of 600 boxes",
        PatchAsset{
            "class Partials(Instr):\n    def patch(hz):\n        partials(hz, 150)\n"
            "define partials(hz, n) is if n = 0 then 0 else osc(hz * n) / n + partials(hz, n - 1);\n"});

    const AssetId tune = project.add("tune", ScoreAsset{"define tune is [ note(C4, 1) | note(G4, 1) ];"});
    ArrangementAsset arrangement{.tracks = std::vector<ArrangedTrack>(32)};
    for (ArrangedTrack& track : arrangement.tracks)
        for (int bar = 0; bar < 32; ++bar)
            track.clips.push_back({tune, "tune", {}, {4 * bar}});
    project.add("arrangement of 1,024 clips", arrangement);
    return project;
}

/// The slowest frame but for one in twenty, while the wheel scrolls, and at every fourth turn zooms in.
double slowFrameOfWheel(QWidget& view, Qt::Orientation scrolls) {
    std::vector<double> times;
    const QPointF middle = view.rect().center();
    for (int frame = 0; frame < 120; ++frame) {
        const bool zooms = scrolls == Qt::Horizontal && frame % 4 == 3;
        const QPoint angle = zooms                       ? QPoint(0, 120)
                             : scrolls == Qt::Horizontal ? QPoint(-20, 0)
                                                         : QPoint(0, -360);
        QWheelEvent turn(middle, view.mapToGlobal(middle), {}, angle, Qt::NoButton,
                         zooms ? Qt::ControlModifier : Qt::NoModifier, Qt::NoScrollPhase, false);
        times.push_back(frameAfter(turn, view));
    }
    return quantile(times, 0.95);
}

} // namespace

void measureScore(ui::MainWindow& window) {
    auto* panes = window.findChild<QTabWidget*>("panes");
    const auto* view = window.findChild<ui::ScoreView*>();
    for (const ui::Example& example : ui::examples()) {
        const Project project = example.load();
        if (!project.arrangement())
            continue;
        panes->setCurrentIndex(0);
        openIn(window, project, project.arrangement()->id);
        print(example.title.toStdString(), millisecondsOf(CLOCK_MONOTONIC, [&] {
                  const ui::ScorePagePtr before = view->page(0);
                  panes->setCurrentWidget(view->parentWidget());
                  while ((!view->page(0) || view->page(0) == before) && !ui::Job::allIdle())
                      QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
              }));
    }
}

void measureKeystrokes(ui::MainWindow& window) {
    ui::Workspace& workspace = window.workspace();
    for (const ui::Example& example : ui::examples()) {
        const Project project = example.load();
        const auto typed = std::ranges::find_if(project.assets, [](const AssetPtr& asset) {
            return asset->as<ScoreAsset>() || asset->as<GrammarAsset>();
        });
        if (typed == project.assets.end())
            continue;
        const AssetId id = (*typed)->id;
        openIn(window, project, id);
        std::vector<double> times(7);
        for (double& time : times) {
            time = millisecondsOf(CLOCK_PROCESS_CPUTIME_ID, [&] {
                const ProgramPtr before = workspace.program();
                workspace.document().setText(id, *workspace.textOf(id) + ' ', {});
                while (workspace.timeline().contents().program == before)
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                QCoreApplication::processEvents();
            });
            settle();
        }
        print(example.title.toStdString(), quantile(times, 0.5));
    }
}

void measureDrags(ui::MainWindow& window) {
    const Project large = largeAssets();
    for (const AssetPtr& asset : large.assets) {
        if (asset->as<ScoreAsset>())
            continue;
        Project project = large;
        std::erase_if(project.assets,
                      [&](const AssetPtr& other) { return other != asset && !other->as<ScoreAsset>(); });
        const ui::Editor& editor = openIn(window, project, asset->id);
        const QPoint start(editor.width() * 2 / 5, editor.height() * (asset->as<Grid>() ? 2 : 3) / 5);
        QWidget* canvas = editor.childAt(start);

        const auto mouse = [&](QEvent::Type type, int moved) {
            const QPointF at = canvas->mapFrom(&editor, start + QPoint(moved, -moved / 4));
            QMouseEvent event(type, at, canvas->mapToGlobal(at),
                              type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                              type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
            return frameAfter(event, *canvas);
        };
        // As wide as a cell of the grid, so that every move changes something.
        constexpr int stride = 13;
        constexpr int moves = 16;
        mouse(QEvent::MouseButtonPress, 0);
        std::vector<double> times;
        for (int move = 1; move <= moves; ++move)
            times.push_back(mouse(QEvent::MouseMove, move * stride));
        mouse(QEvent::MouseButtonRelease, moves * stride);
        print(asset->name, quantile(times, 0.5));
    }
}

void measureScrolling(ui::MainWindow& window) {
    constexpr int noteCount = 100'000;
    ClipAsset clip{.length = {noteCount / 16}};
    for (int i = 0; i < noteCount; ++i)
        clip.notes.push_back({{Number::ratio(i, 16)}, {Number::ratio(1, 4)}, 36.0 + i * 7919 % 53});
    Project project;
    const AssetId notes = project.add("notes", clip);
    const ArrangedClip placed{.source = notes, .length = clip.length};
    const AssetId piece = project.add("piece", ArrangementAsset{.tracks = {{.clips = {placed}}}});
    QWidget& lanes = *openIn(window, project, piece).findChild<ui::ArrangementView*>()->viewport();
    print("arrangement", slowFrameOfWheel(lanes, Qt::Horizontal));
    print("timeline", slowFrameOfWheel(*window.findChild<ui::PianoRoll*>("timeline"), Qt::Horizontal));
    print("note clip",
          slowFrameOfWheel(*openIn(window, project, notes).findChild<ui::NoteRoll*>(), Qt::Horizontal));
}

void measureWorkbench(ui::MainWindow& window) {
    Project project;
    const AssetId rules = project.add(
        "rules", GrammarAsset{"[ PIECE -> t, CELLS ]\n[ CELLS -> #100000# CELL ]\n[ CELL -> NOTE, MARKS ]\n"
                              "[ MARKS -> #9# mark ]\n[ NOTE -> c4 . e4 . g4 . b4 . d5 ]"});
    project.add("rules", MappingAsset{"%MAP mark; %END"});
    const ui::Editor& editor = openIn(window, project, rules);
    const ui::Workbench& bench = *editor.findChild<ui::Workbench*>();
    print("tokens", static_cast<double>(bench.study()->morphemes().size()));
    print("notes", static_cast<double>(window.workspace().timeline().notes().size()));

    double longestStep = 0;
    const auto step = [&](const std::function<void()>& action) {
        longestStep = std::max({longestStep, onThisThread(action), settle()});
    };
    auto& views = *editor.findChild<QTabWidget*>("views");
    auto& stages = *editor.findChild<QTabBar*>("stages");
    double slowestFrame = 0;
    std::size_t picked = 0;
    for (int view = 0; view < views.count(); ++view) {
        const int stageCount = views.widget(view)->isAncestorOf(&stages) ? stages.count() : 1;
        for (int stage = 0; stage < stageCount && views.isTabVisible(view); ++stage) {
            step([&] { window.workspace().timeline().select({picked += 9973}); });
            step([&] {
                views.setCurrentIndex(view);
                stages.setCurrentIndex(stage);
            });
            for (const QAbstractScrollArea* area : views.findChildren<QAbstractScrollArea*>())
                if (area->isVisible())
                    slowestFrame = std::max(slowestFrame, slowFrameOfWheel(*area->viewport(), Qt::Vertical));
        }
    }
    print("frame", slowestFrame);
    print("step", longestStep);
}

void measureStart(ui::MainWindow& window) {
    window.start({});
    settle();
    print("start", secondsOn(CLOCK_PROCESS_CPUTIME_ID));
    const auto rest = [](int milliseconds) {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    };
    rest(1000);
    print("idle", 100 * millisecondsOf(CLOCK_PROCESS_CPUTIME_ID, [&] { rest(5000); }) / 5000);
}

} // namespace talea::bench
