#include "widgets/meters/scope_view.h"

#include "widgets/controls/controls.h"
#include "widgets/meters/spectrum.h"
#include "widgets/style/theme.h"

#include <qcustomplot.h>

namespace talea::ui {
namespace {

constexpr double lowestPlottedHz = 20;
constexpr double highestPlottedHz = 20'000;
constexpr double quietestPlottedDecibels = -100;

/// Labels its ticks with a unit, so that the axis needs no title.
class UnitTicker : public QCPAxisTicker {
public:
    explicit UnitTicker(QString pattern) : pattern_(std::move(pattern)) { setTickCount(3); }

private:
    QString getTickLabel(double tick, const QLocale&, QChar, int) override {
        return pattern_.arg(numberText(tick, 4));
    }

    QString pattern_;
};

} // namespace

ScopeView::ScopeView(QWidget* parent) : QWidget(parent), plot_(new QCustomPlot) {
    stack(this, {plot_});
    setMinimumSize(160, 120);
    setAccessibleName(tr("Scope and spectrum"));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->plotLayout()->addElement(1, 0, new QCPAxisRect(plot_));
    plot_->plotLayout()->setRowSpacing(0);
    auto* margins = new QCPMarginGroup(plot_);
    const auto addGraph = [&](QCPAxisRect* rect) {
        rect->setMarginGroup(QCP::msLeft, margins);
        rect->setMinimumMargins({0, space::medium, space::large, 0});
        for (QCPAxis* axis : rect->axes())
            axis->grid()->setLayer("grid");
        return plot_->addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
    };
    wave_ = addGraph(plot_->axisRect(0));
    wave_->keyAxis()->setTicker(QSharedPointer<UnitTicker>::create(tr("%1 ms")));
    wave_->valueAxis()->setTicker(QSharedPointer<UnitTicker>::create("%1"));
    wave_->keyAxis()->setRange(0, 20);
    wave_->valueAxis()->setRange(-1.1, 1.1);

    spectrum_ = addGraph(plot_->axisRect(1));
    const auto decades = QSharedPointer<QCPAxisTickerText>::create();
    decades->addTicks({{100, tr("100 Hz")}, {1000, tr("1 kHz")}, {10'000, tr("10 kHz")}});
    spectrum_->keyAxis()->setTicker(decades);
    spectrum_->keyAxis()->setScaleType(QCPAxis::stLogarithmic);
    spectrum_->keyAxis()->setRange(lowestPlottedHz, highestPlottedHz);
    spectrum_->valueAxis()->setTicker(QSharedPointer<UnitTicker>::create(tr("%1 dB")));
    spectrum_->valueAxis()->setRange(quietestPlottedDecibels, 6);
    followTheme(this, [this] { restyle(); });
}

void ScopeView::restyle() {
    const Theme& colors = theme();
    plot_->setBackground(colors.canvas);
    for (const QCPGraph* graph : {wave_, spectrum_}) {
        for (QCPAxis* axis : {graph->keyAxis(), graph->valueAxis()}) {
            axis->setBasePen(Qt::NoPen);
            axis->setTickPen(Qt::NoPen);
            axis->setSubTicks(false);
            axis->setTickLabelPadding(space::tiny);
            axis->setTickLabelFont(smallFont());
            axis->setTickLabelColor(colors.mutedText);
            axis->grid()->setPen(QPen(colors.gridMajor, 0));
            axis->grid()->setZeroLinePen(QPen(colors.gridMajor, 0));
        }
    }
    // A wider pen would take seconds over noise.
    wave_->setPen(QPen(colors.teal, 0));
    spectrum_->setPen(QPen(colors.accent, 0));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ScopeView::display(std::span<const float> samples, double rate) {
    const bool isSilent = std::ranges::count(samples, 0.F) == std::ssize(samples);
    if (samples.size() != sampleCount || (std::exchange(wasSilent_, isSilent) && isSilent))
        return;
    plotSpectrum(samples, rate);
    plotWave(samples, rate);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ScopeView::plotSpectrum(std::span<const float> samples, double rate) {
    const std::vector<double> amplitudes = amplitudesOf(samples);
    const double hzPerBin = rate / sampleCount;
    const auto strongest = std::ranges::max_element(amplitudes);
    strongestHz_ = static_cast<double>(strongest - amplitudes.begin()) * hzPerBin;

    // High up, a point stands for the strongest of many bins.
    QVector<QCPGraphData> points;
    for (std::size_t bin = 1, next = 0; bin < amplitudes.size(); bin = next) {
        next = std::min(bin + 1 + bin / 50, amplitudes.size());
        const double level = std::ranges::max(std::span(amplitudes).subspan(bin, next - bin));
        points.append(
            {static_cast<double>(bin) * hzPerBin, std::max(20 * std::log10(level), quietestPlottedDecibels)});
    }
    spectrum_->data()->set(points, true);
    spectrum_->valueAxis()->setRangeUpper(std::max(6.0, 20 * std::ceil(std::log10(*strongest))));
}

void ScopeView::plotWave(std::span<const float> samples, double rate) {
    // A few cycles of a tone, from a rising crossing so that it stands still; all there is of anything
    // slower.
    const bool isTone = strongestHz_ >= lowestPlottedHz;
    if (isTone) {
        const auto length = std::min(
            static_cast<std::size_t>(rate * roundStep(2.5 / std::min(strongestHz_, 500.0))), sampleCount / 2);
        samples = samples.last(2 * length);
        const auto [low, high] = std::ranges::minmax(samples);
        const auto trough = std::ranges::min_element(samples.first(length / 2));
        const auto rise = std::find_if(trough, samples.begin() + std::ptrdiff_t(length),
                                       [middle = (low + high) / 2](float x) { return x >= middle; });
        samples = {rise, length};
    }
    QVector<QCPGraphData> points;
    double peak = 0;
    for (const double sample : samples) {
        points.append({1000 * static_cast<double>(points.size()) / rate, sample});
        peak = std::max(peak, std::abs(sample));
    }
    wave_->data()->set(points, true);
    reach_ = peak == 0 ? 0 : std::max(peak, std::min(0.97 * reach_, 8 * peak));
    const double top = 1.1 * (peak == 0 ? 1 : roundStep(std::max(0.99 * reach_, 0.01)));
    wave_->keyAxis()->setRange(0, points.back().key);
    wave_->valueAxis()->setRange(-top, top);
}

} // namespace talea::ui
