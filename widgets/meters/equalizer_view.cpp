#include "widgets/meters/equalizer_view.h"

#include "widgets/controls/controls.h"
#include "widgets/controls/knob_range.h"
#include "widgets/meters/spectrum.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {
namespace {

constexpr double handleRadius = 4.5;
constexpr std::size_t spectrumSteps = 120;
constexpr double spectrumFloor = -84;

const KnobRange& audible() {
    static const KnobRange range{20, 20'000, KnobRange::Taper::Logarithmic};
    return range;
}

} // namespace

EqualizerView::EqualizerView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Equaliser curve"));
    setToolTip(
        tr("Drag a band. The wheel sets a bell's width or a cut's slope, and a double click flattens it."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void EqualizerView::setBands(std::vector<Band> bands, double rate) {
    if (bands == bands_ && rate == rate_)
        return;
    bands_ = std::move(bands);
    rate_ = rate;
    update();
}

void EqualizerView::select(std::size_t band) {
    if (std::exchange(selected_, band) == band)
        return;
    update();
    emit selectionChanged();
}

void EqualizerView::setSamples(std::span<const float> samples) {
    constexpr double fall = 1.5;
    const bool isSilent = std::ranges::count(samples, 0.F) == std::ssize(samples);
    if (isSilent && levels_.empty())
        return;
    const std::vector<double> amplitudes =
        isSilent ? std::vector<double>(spectrumSamples / 2) : amplitudesOf(samples);
    levels_.resize(spectrumSteps, spectrumFloor);
    const auto binAt = [&](double step) {
        const double hz =
            audible().low * std::pow(audible().high / audible().low, step / (spectrumSteps - 1));
        return std::min(static_cast<std::size_t>(std::lround(hz / rate_ * spectrumSamples)),
                        amplitudes.size() - 1);
    };
    for (std::size_t step = 0; step < spectrumSteps; ++step) {
        // The power of all the bins in a step, so that pink noise lies level. The window spreads a tone over
        // two.
        double power = 0;
        const std::size_t first = binAt(static_cast<double>(step) - 0.5);
        for (std::size_t bin = first; bin < std::max(first + 1, binAt(static_cast<double>(step) + 0.5));
             ++bin)
            power += amplitudes[bin] * amplitudes[bin] / 2;
        levels_[step] = std::max({10 * std::log10(power + 1e-20), levels_[step] - fall, spectrumFloor});
    }
    if (std::ranges::max(levels_) <= spectrumFloor)
        levels_.clear();
    update();
}

double EqualizerView::levelAt(double hz) const {
    return levels_.empty() ? spectrumFloor
                           : levels_[std::lround(audible().positionOf(hz) * (spectrumSteps - 1))];
}

QRectF EqualizerView::area() const {
    return QRectF(rect()).adjusted(handleRadius, handleRadius, -handleRadius, -14);
}

double EqualizerView::xAt(double hz) const {
    return area().left() + audible().positionOf(hz) * area().width();
}

double EqualizerView::hzAt(double x) const {
    return audible().valueAt((x - area().left()) / area().width());
}

double EqualizerView::yAt(double decibels) const {
    return area().center().y() - decibels / mostDecibels * area().height() / 2;
}

QPointF EqualizerView::handleOf(std::size_t band) const {
    const Band& shown = bands_[band];
    return {xAt(shown.hz), yAt(shown.isCut() ? shown.responseAt(shown.hz, rate_)
                                             : std::clamp(shown.decibels, -mostDecibels, mostDecibels))};
}

std::optional<std::size_t> EqualizerView::bandNear(QPointF point) const {
    std::optional<std::size_t> nearest;
    double least = 3 * handleRadius;
    for (std::size_t band = 0; band < bands_.size(); ++band) {
        if (const double distance = QLineF(point, handleOf(band)).length(); distance < least) {
            least = distance;
            nearest = band;
        }
    }
    return nearest;
}

void EqualizerView::moveHandle(QPointF to) {
    Band band = bands_[selected_];
    if (std::abs(to.x() - handleOf(selected_).x()) >= 0.5)
        band.hz = hzAt(to.x());
    const double decibels = (area().center().y() - to.y()) * 2 * mostDecibels / area().height();
    if (band.isCut())
        band.slope = band.slope > 0 ? band.slope : 12;
    else
        band.decibels = std::round(10 * std::clamp(decibels, -mostDecibels, mostDecibels)) / 10 + 0.0;
    emit edited(selected_, band);
}

void EqualizerView::paintGrid(QPainter& painter) const {
    fillRounded(painter, rect(), theme().canvas);
    painter.setFont(smallFont());
    painter.setPen(theme().faintText);
    for (const auto& [hz, name] :
         {std::pair(100, "100"), std::pair(1000, "1k"), std::pair(10'000, "10k Hz")}) {
        painter.fillRect(QRectF(std::round(xAt(hz)), area().top(), 1, area().height()), theme().gridMajor);
        painter.drawText(QRectF(xAt(hz) - 24, area().bottom(), 48, 14), Qt::AlignCenter, name);
    }
    for (const double decibels : {-12, -6, 0, 6, 12})
        painter.fillRect(QRectF(area().left(), std::round(yAt(decibels)), area().width(), 1),
                         decibels == 0 ? theme().gridMajor : theme().gridMinor);
    for (const auto& [decibels, name] : {std::pair(12, "+12 dB"), std::pair(-12, "-12")})
        painter.drawText(QRectF(area().left(), yAt(decibels) - 7, 48, 14), Qt::AlignVCenter, name);
}

void EqualizerView::paintSpectrum(QPainter& painter) const {
    QPolygonF outline{area().bottomLeft()};
    for (std::size_t step = 0; step < levels_.size(); ++step)
        outline << QPointF(area().left() + area().width() * static_cast<double>(step) / (spectrumSteps - 1),
                           area().top() + area().height() * std::max(levels_[step] / spectrumFloor, 0.0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().teal, 0.3));
    painter.drawPolygon(outline << area().bottomRight());
}

void EqualizerView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintGrid(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSpectrum(painter);
    QPolygonF curve;
    for (int step = 0; step <= area().width(); ++step) {
        const double hz = audible().low * std::pow(audible().high / audible().low, step / area().width());
        double decibels = 0;
        for (const Band& band : bands_)
            decibels += band.responseAt(hz, rate_);
        curve << QPointF(area().left() + step,
                         yAt(std::clamp(decibels, -2 * mostDecibels, 2 * mostDecibels)));
    }
    painter.setClipRect(area());
    painter.setPen(QPen(theme().accent, 1.5));
    painter.drawPolyline(curve);
    painter.setClipping(false);
    for (std::size_t index = 0; index < bands_.size(); ++index) {
        const Band& band = bands_[index];
        const QColor color = index != selected_ ? theme().mutedText
                             : hasFocus()       ? theme().accent
                                                : theme().text;
        painter.setPen(QPen(color, 1.2));
        painter.setBrush((band.isCut() ? band.slope : band.decibels) != 0 ? color : theme().canvas);
        painter.drawEllipse(handleOf(index), handleRadius - 0.6, handleRadius - 0.6);
    }
}

void EqualizerView::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> band = bandNear(event->position());
    if (!band || event->button() != Qt::LeftButton)
        return;
    select(*band);
    grip_ = handleOf(*band) - event->position();
    emit grabbed();
}

void EqualizerView::mouseMoveEvent(QMouseEvent* event) {
    if (grip_)
        moveHandle(event->position() + *grip_);
}

void EqualizerView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(grip_, std::nullopt))
        emit released();
}

void EqualizerView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<std::size_t> index = bandNear(event->position())) {
        Band band = bands_[*index];
        band.decibels = band.slope = 0;
        emit edited(*index, band);
    }
}

void EqualizerView::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / 120.0;
    const std::optional<std::size_t> index = bandNear(event->position());
    if (!index || notches == 0)
        return event->ignore();
    select(*index);
    Band band = bands_[*index];
    if (band.isCut())
        band.slope = std::clamp(band.slope + std::copysign(12, notches), 0.0, 24.0);
    if (band.kind == Band::Kind::Bell)
        band.q = std::clamp(std::round(100 * band.q * std::pow(1.2, notches)) / 100, 0.2, 16.0);
    emit edited(*index, band);
}

void EqualizerView::keyPressEvent(QKeyEvent* event) {
    const int across = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    const int down = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    if (event->key() == Qt::Key_Escape && std::exchange(grip_, std::nullopt))
        emit abandoned();
    else if (bands_.empty() || (across == 0 && down == 0))
        QWidget::keyPressEvent(event);
    else if (across != 0 && !event->modifiers().testFlag(Qt::ControlModifier))
        select((selected_ + bands_.size() + across) % bands_.size());
    else
        moveHandle(handleOf(selected_) + QPointF(2 * across, (yAt(0) - yAt(0.5)) * down));
}

} // namespace talea::ui
