// Usage: talea_bench callback|keystroke|drag|start. Prints rows of a name, a tab and a figure.
#include <QtGlobal>

// After the line above, whose macro `forever` the core removes.
#include "app/window/files/examples.h"
#include "app/window/main_window.h"
#include "audio/live/playback.h"
#include "editors/editor.h"
#include "widgets/theme.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QTimer>

#include <thread>

namespace talea::bench {

double secondsOn(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

double millisecondsOf(clockid_t clock, const std::function<void()>& work) {
    const double before = secondsOn(clock);
    work();
    return 1000 * (secondsOn(clock) - before);
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(share * static_cast<double>(values.size() - 1)));
}

void print(const std::string& name, double figure) {
    std::printf("%s\t%g\n", name.c_str(), figure);
    std::fflush(stdout);
}

/// A thousand filtered saws, with the patch edited twice a second so that all of them crossfade.
void measureCallback() {
    constexpr int block = 256;
    constexpr int blocksBetweenEdits = 94;
    audio::Engine engine({});
    audio::MidiSender midi;
    audio::Playback playback(engine, midi, audio::Preparing::Inline);
    Project project;
    project.add("cluster",
                ScoreAsset{"define stack(n) is if n > 0 then [ note(36 + n / 25, 600) ; stack(n - 1) ];\n"
                           "define main is with(Voice, stack(1000));"});
    const AssetId patch = project.add("voice", PatchAsset{});
    ProgramPtr program;
    std::vector<double> times;
    std::vector<double> voices;
    std::array<float, 2 * std::size_t{block}> frames{};
    for (int n = 0; n < 60 * blocksBetweenEdits; ++n) {
        if (n % blocksBetweenEdits == 0) {
            project.setText(patch, "class Voice(Instr):\n    def patch(hz):\n        lowpass(osc(hz, saw), " +
                                       std::to_string(900 + n) + ") * adsr(0.01, 1, 0.5, 0.2) * 0.002\n");
            playback.setProgram(program = Program::compile(project, {program}));
        }
        if (n == 0)
            playback.play({}, {});
        playback.advance(engine.rate().time(engine.now()));
        times.push_back(millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] { engine.render(frames); }));
        voices.push_back(engine.readMeters().voices);
    }
    const double allowed = 1000 * engine.rate().seconds({block}).count;
    print("median", 100 * quantile(times, 0.5) / allowed);
    print("99.9th", 100 * quantile(times, 0.999) / allowed);
    print("voices", quantile(voices, 0.5));
    print("most voices", quantile(voices, 1));
}

void settle() {
    QCoreApplication::processEvents();
    while (!ui::Job::allIdle())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QCoreApplication::processEvents();
}

/// From a change of text until compiling, listing and painting are all done, on all threads.
void measureKeystrokes(ui::Workspace& workspace) {
    for (const ui::Example& example : ui::examples()) {
        workspace.document().reset(example.load());
        settle();
        const auto& assets = workspace.project().assets;
        const auto typed = std::ranges::find_if(assets, [](const AssetPtr& asset) {
            return asset->as<ScoreAsset>() || asset->as<GrammarAsset>();
        });
        if (typed == assets.end())
            continue;
        const AssetId id = (*typed)->id;
        workspace.open(id);
        settle();
        std::vector<double> times(7);
        for (double& time : times) {
            time = millisecondsOf(CLOCK_PROCESS_CPUTIME_ID, [&] {
                workspace.document().setText(id, *workspace.textOf(id) + ' ', {});
                settle();
            });
        }
        print(example.title.toStdString(), quantile(times, 0.5));
    }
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
            track.clips.push_back({ArrangedClip::Kind::Score, tune, "tune", {}, {4 * bar}});
    project.add("arrangement of 1,024 clips", arrangement);
    return project;
}

/// Each move of the mouse, with the repaints that it causes.
void measureDrags(ui::MainWindow& window) {
    ui::Workspace& workspace = window.workspace();
    const Project large = largeAssets();
    for (const AssetPtr& asset : large.assets) {
        if (asset->as<ScoreAsset>())
            continue;
        Project project = large;
        std::erase_if(project.assets,
                      [&](const AssetPtr& other) { return other != asset && !other->as<ScoreAsset>(); });
        workspace.document().reset(project);
        settle();
        workspace.open(asset->id);
        settle();
        const QList<ui::Editor*> editors = window.findChildren<ui::Editor*>();
        const ui::Editor* editor = *std::ranges::find_if(editors, [&](const ui::Editor* each) {
            return each->assetId() == asset->id && each->isVisible();
        });
        const QPoint start(editor->width() / 2, editor->height() * 3 / 5);
        QWidget* canvas = editor->childAt(start);

        const auto mouse = [&](QEvent::Type type, int moved) {
            const QPointF at = canvas->mapFrom(editor, start + QPoint(moved, -moved / 4));
            QMouseEvent event(type, at, canvas->mapToGlobal(at),
                              type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                              type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
            QCoreApplication::sendEvent(canvas, &event);
            canvas->update();
            QCoreApplication::processEvents();
        };
        mouse(QEvent::MouseButtonPress, 0);
        std::vector<double> times;
        for (int moved = 4; moved < 160; moved += 4)
            times.push_back(
                millisecondsOf(CLOCK_THREAD_CPUTIME_ID, [&] { mouse(QEvent::MouseMove, moved); }));
        mouse(QEvent::MouseButtonRelease, 160);
        print(asset->name, quantile(times, 0.5));
    }
}

/// As a first start, with the example open and its notes in the timeline.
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

int main(int argc, char** argv) {
    using namespace talea;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("talea-bench");
    const QString measure = QApplication::arguments().value(1);
    if (measure == "callback") {
        bench::measureCallback();
        return 0;
    }
    ui::applyTheme(ui::Appearance::Dark);
    ui::MainWindow window;
    window.resize(1440, 900);
    window.show();
    if (measure == "keystroke")
        bench::measureKeystrokes(window.workspace());
    else if (measure == "drag")
        bench::measureDrags(window);
    else
        bench::measureStart(window);
}
