#include "editors/common/snap_chooser.h"

#include "widgets/style/theme.h"

namespace talea::ui {
namespace {

/// An item's data counts 192nds of a beat, or is one of these.
constexpr int automaticGrid = -1;
constexpr int barGrid = 0;
constexpr int ticksPerGridBeat = 192;

} // namespace

Number Snap::stepAt(double beat) const {
    return step == 0 ? bars.barAt(beat).meter.bar().count : step;
}

/// Steps count from the bar line, so that they fit a bar of 7/8 too.
Number Snap::before(double beat) const {
    const Number start = bars.barAt(beat + 1e-9).start.count;
    const Number size = stepAt(beat + 1e-9);
    return start +
           size * Number(std::llround(std::floor((beat - start.toDouble()) / size.toDouble() + 1e-9)));
}

Number Snap::nearest(double beat) const {
    const Number low = before(beat);
    const Number high = std::min(low + stepAt(beat), bars.barAt(beat).end().count);
    return beat - low.toDouble() <= std::abs(high.toDouble() - beat) ? low : high;
}

SnapChooser::SnapChooser(QWidget* parent) : QComboBox(parent) {
    setAccessibleName(tr("Snap"));
    setToolTip(tr("The grid that edits snap to. Hold Alt while dragging to leave it."));
    setMaxVisibleItems(14);
    setFocusPolicy(Qt::TabFocus);
    const QIcon magnet = icon("snap");
    addItem(magnet, tr("Auto"), automaticGrid);
    addItem(magnet, tr("Bar"), barGrid);
    for (const int division : {2, 4, 8, 16, 32})
        addItem(magnet, QString("1/%1").arg(division), 4 * ticksPerGridBeat / division);
    for (const int division : {4, 8, 16})
        addItem(magnet, tr("1/%1 T").arg(division), 8 * ticksPerGridBeat / (3 * division));
    addItem(magnet, tr("Off"), 1);
}

Snap SnapChooser::snap(const Bars& bars, double pixelsPerBeat) const {
    constexpr double leastPixels = 12;
    if (const int ticks = currentData().toInt(); ticks != automaticGrid)
        return {Number::ratio(ticks, ticksPerGridBeat), bars};
    for (const int division : {8, 4, 2, 1})
        if (pixelsPerBeat / division >= leastPixels)
            return {Number::ratio(1, division), bars};
    return {0, bars};
}

void SnapChooser::choose(Number step) {
    setCurrentIndex(std::max(0, findData(qRound(step.toDouble() * ticksPerGridBeat))));
}

} // namespace talea::ui
