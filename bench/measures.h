#pragma once

#include <ctime>
#include <functional>
#include <string>
#include <vector>

namespace talea::ui {
class MainWindow;
}

namespace talea::bench {

double secondsOn(clockid_t clock);
double millisecondsOf(clockid_t clock, const std::function<void()>& work);
double quantile(std::vector<double> values, double share);
/// A row of the output: the name, a tab and the figure.
void print(const std::string& name, double figure);

/// A thousand filtered saws, with the patch edited twice a second so that all of them crossfade.
void measureCallback();
/// From a request to stop a long generation until its thread is free, at the worst of many moments.
void measureCancelling();

/// From a change of text until the timeline has painted the new notes, on all threads.
void measureKeystrokes(ui::MainWindow& window);
/// From opening the Score pane to its first page, by the clock, since LilyPond does the work.
void measureScore(ui::MainWindow& window);
/// Each move of the mouse, with the repaints that it causes.
void measureDrags(ui::MainWindow& window);
/// Scrolling and zooming through 100,000 notes.
void measureScrolling(ui::MainWindow& window);
/// The workbench's views of a million tokens.
void measureWorkbench(ui::MainWindow& window);
/// As a first start, with the example open and its notes in the timeline.
void measureStart(ui::MainWindow& window);

} // namespace talea::bench
