#include "widgets/meters/waveform_view.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {

WaveformOutline::WaveformOutline(const SoundData& sound) {
    constexpr std::size_t mostStretches = 8192;
    for (const std::vector<float>& samples : sound.channels) {
        seconds = static_cast<double>(samples.size()) / sound.rate;
        auto& stretches = channels.emplace_back(std::min(samples.size(), mostStretches));
        for (std::size_t i = 0; i < samples.size(); ++i) {
            auto& [least, greatest] = stretches[i * stretches.size() / samples.size()];
            least = std::min(least, samples[i]);
            greatest = std::max(greatest, samples[i]);
            peak = std::max(peak, std::abs(samples[i]));
        }
    }
}

WaveformView::WaveformView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WaveformView::setOutline(WaveformOutline outline) {
    outline_ = std::move(outline);
    update();
}

void WaveformView::setPlayhead(std::optional<double> seconds) {
    if (std::exchange(playhead_, seconds) != seconds)
        update();
}

void WaveformView::paintEvent(QPaintEvent* /*event*/) {
    constexpr int rulerHeight = 20;
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    painter.fillRect(0, 0, width(), rulerHeight, theme().panel);
    if (outline_.seconds <= 0)
        return;
    painter.setFont(smallFont());
    painter.setPen(theme().mutedText);
    const double step = roundStep(outline_.seconds / width() * 90);
    for (int mark = 0; mark * step < outline_.seconds; ++mark) {
        const int x = qRound(mark * step / outline_.seconds * width());
        painter.fillRect(x, space::small, 1, height(), theme().gridMajor);
        painter.drawText(x + space::small, rulerHeight - 6, numberText(mark * step, 5) + " s");
    }

    const double lane = (height() - rulerHeight) / static_cast<double>(outline_.channels.size());
    const auto columns = static_cast<std::size_t>(width());
    double middle = rulerHeight + lane / 2;
    for (const auto& stretches : outline_.channels) {
        for (std::size_t x = 0; x < columns; ++x) {
            float least = 0;
            float greatest = 0;
            const std::size_t first = x * stretches.size() / columns;
            for (std::size_t i = first; i < std::max(first + 1, (x + 1) * stretches.size() / columns); ++i) {
                least = std::clamp(stretches[i].first, -1.F, least);
                greatest = std::clamp(stretches[i].second, greatest, 1.F);
            }
            const double scale = lane / 2 - space::small;
            painter.fillRect(QRectF(static_cast<double>(x), middle - greatest * scale, 1,
                                    std::max(1.0, (greatest - least) * scale)),
                             theme().teal);
        }
        middle += lane;
    }
    if (playhead_)
        painter.fillRect(QRectF(*playhead_ / outline_.seconds * width(), 0, 1, height()), theme().accent);
}

} // namespace talea::ui
