#include "widgets/curve/plot.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <qcustomplot.h>

namespace talea::ui {
namespace {

class RulerTicker final : public QCPAxisTicker {
public:
    RulerTicker(Ruler ruler, const QCPAxis& axis) : ruler_(std::move(ruler)), axis_(axis) {}

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override {
        // The axis rectangle is not laid out yet when ticks are asked for.
        const QSize size = axis_.parentPlot()->size().shrunkBy(axis_.axisRect()->margins());
        const int pixels = axis_.orientation() == Qt::Horizontal ? size.width() : size.height();
        const Ticks found = ruler_({range.lower, range.upper}, std::max(pixels, 1));
        ticks = found.major;
        if (subTicks)
            *subTicks = found.minor;
        if (labels)
            *labels = found.labels;
    }

private:
    Ruler ruler_;
    const QCPAxis& axis_;
};

class PlayheadLine final : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), theme().playhead); }
};

Interval keptWithin(Interval range, Interval limits) {
    const double size = std::clamp(range.size(), std::min(1e-3, limits.size()), limits.size());
    const double low = std::max(limits.low, std::min(range.low, limits.high - size));
    return limits.contains(range.low) && limits.contains(range.high) && size == range.size()
               ? range
               : Interval{low, low + size};
}

/// Keeps the top and the bottom of each column of pixels that holds more than two points.
QPolygonF decimated(const QPolygonF& line) {
    QPolygonF kept;
    for (auto first = line.begin(); first != line.end();) {
        const auto end = std::find_if(first, line.end(), [&](QPointF p) { return p.x() >= first->x() + 1; });
        if (end - first <= 4) {
            std::copy(first, end, std::back_inserter(kept));
        } else {
            const auto [top, bottom] = std::ranges::minmax_element(first, end, {}, &QPointF::y);
            kept << *std::min(top, bottom) << *std::max(top, bottom);
        }
        first = end;
    }
    return kept;
}

/// The rows of pixels that a trace covers in one column: from the first, up to but not including the last.
struct Column {
    std::pair<int, int> shade;
    std::pair<int, int> ink;
};

/// Fills the columns a row at a time, since a painter is slow at thousands of thin upright strips.
QImage imageOfColumns(const std::vector<Column>& columns, int height, const QColor& shade,
                      const QColor& ink) {
    std::vector<std::vector<std::size_t>> changesInRow(height + 1);
    for (std::size_t x = 0; x < columns.size(); ++x)
        for (const auto& [first, last] : {columns[x].shade, columns[x].ink})
            if (first < last)
                for (const int y : {first, last})
                    changesInRow[std::clamp(y, 0, height)].push_back(x);

    QImage image(static_cast<int>(columns.size()), height, QImage::Format_ARGB32_Premultiplied);
    const QRgb shaded = qPremultiply(shade.rgba());
    const QRgb inked = qPremultiply(ink.rgba());
    std::vector<QRgb> row(columns.size());
    for (int y = 0; y < image.height(); ++y) {
        const auto covers = [y](std::pair<int, int> rows) { return rows.first <= y && y < rows.second; };
        for (const std::size_t x : changesInRow[y])
            row[x] = covers(columns[x].ink) ? inked : covers(columns[x].shade) ? shaded : 0;
        std::ranges::copy(row, reinterpret_cast<QRgb*>(image.scanLine(y)));
    }
    return image;
}

} // namespace

Ruler numberRuler(double room, AxisMap toUnit) {
    return [room, toUnit](Interval range, double pixels) {
        const Interval shown{toUnit(range.low), toUnit(range.high)};
        const double half = roundStep(shown.size() * room / pixels) / 2;
        Ticks ticks;
        for (auto n = std::llround(std::ceil(shown.low / half - 1e-9));
             static_cast<double>(n) <= shown.high / half + 1e-9; ++n) {
            const double value = static_cast<double>(n) * half;
            (n % 2 == 0 ? ticks.major : ticks.minor) << (value - toUnit.offset) / toUnit.scale;
            if (n % 2 == 0)
                ticks.labels << numberText(value, 6);
        }
        return ticks;
    };
}

class Plot::Content final : public QCPLayerable {
public:
    explicit Content(Plot& owner) : QCPLayerable(owner.plot_, "overlay"), owner_(owner) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setFont(smallFont());
        // Handles on the edge show whole.
        painter->setClipRect(owner_.area().adjusted(-6, -6, 6, 6));
        owner_.paintPlot(*painter);
    }

private:
    Plot& owner_;
};

Plot::Plot(QWidget* parent)
    : QWidget(parent), plot_(new QCustomPlot(this)), playhead_(new PlayheadLine(this)) {
    setMinimumSize(150, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    // Else each plot that changes paints the window by itself.
    plot_->setPlottingHint(QCP::phImmediateRefresh, false);
    plot_->layer("overlay")->setMode(QCPLayer::lmLogical);
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->axisRect()->setMinimumMargins({});
    plot_->axisRect()->setMargins(margins_);
    playhead_->setAttribute(Qt::WA_TransparentForMouseEvents);
    playhead_->hide();
    new Content(*this);
    followTheme(this, [this] { restyle(); });
}

void Plot::restyle() {
    plot_->setBackground(theme().canvas);
    for (QCPAxis* axis : plot_->axisRect()->axes()) {
        axis->setBasePen(QPen(theme().gridMajor, 0));
        axis->setTickPen(QPen(theme().faintText, 0));
        // Beside a number on the right, a tick would read as a minus sign.
        axis->setTickLength(0, axis == plot_->yAxis2 ? 0 : 3);
        axis->setSubTickPen(Qt::NoPen);
        axis->setTickLabelFont(smallFont());
        axis->setTickLabelColor(theme().mutedText);
        axis->setTickLabelPadding(axis == plot_->yAxis2 ? space::medium : space::tiny);
        axis->setLabelFont(smallFont());
        axis->setLabelColor(theme().mutedText);
        axis->setLabelPadding(space::tiny);
        axis->grid()->setPen(QPen(theme().gridMajor, 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
        axis->grid()->setSubGridPen(QPen(theme().gridMinor, 0));
        axis->grid()->setSubGridVisible(true);
    }
    redraw();
}

void Plot::setAxis(Qt::Edge edge, const QString& title, Ruler ruler) {
    QCPAxis* axis = edge == Qt::LeftEdge     ? plot_->yAxis
                    : edge == Qt::BottomEdge ? plot_->xAxis
                    : edge == Qt::RightEdge  ? plot_->yAxis2
                                             : plot_->xAxis2;
    axis->setVisible(ruler != nullptr);
    axis->setLabel(title);
    if (edge == Qt::RightEdge)
        margins_.setRight(ruler ? margins_.left() : space::large);
    if (edge == Qt::TopEdge)
        margins_.setTop(ruler ? margins_.bottom() : space::large);
    if (ruler)
        axis->setTicker(QSharedPointer<RulerTicker>::create(std::move(ruler), *axis));
    plot_->axisRect()->setMargins(margins_);
    redraw();
}

void Plot::setView(PlotView view) {
    view = {keptWithin(view.x, limits_.x), keptWithin(view.y, limits_.y)};
    if (std::exchange(view_, view) == view)
        return;
    for (QCPAxis* axis : plot_->axisRect()->axes()) {
        const Interval range = axis->orientation() == Qt::Horizontal ? view.x : view.y;
        axis->setRange(range.low, range.high);
    }
    redraw();
    emit viewChanged();
}

void Plot::setHome(PlotView home) {
    const PlotView before = std::exchange(home_, home);
    setView({view_.x == before.x ? home.x : view_.x, view_.y == before.y ? home.y : view_.y});
}

void Plot::zoom(double factor, Qt::Orientations axes, QPointF about) {
    const auto zoomed = [&](Interval range, Qt::Orientation axis, double fixed) {
        const AxisMap map = AxisMap::about(range.clamp(fixed), 1 / factor);
        return axes.testFlag(axis) ? Interval{map(range.low), map(range.high)} : range;
    };
    setView({zoomed(view_.x, Qt::Horizontal, about.x()), zoomed(view_.y, Qt::Vertical, about.y())});
}

void Plot::pan(QPointF pixels) {
    const QPointF by = toValue({}) - toValue(pixels);
    setView({{view_.x.low + by.x(), view_.x.high + by.x()}, {view_.y.low + by.y(), view_.y.high + by.y()}});
}

QRectF Plot::area() const {
    // QCustomPlot counts upwards from the last row of pixels.
    return QRectF(rect().marginsRemoved(margins_)).translated(0.5, -0.5);
}

QPointF Plot::toPixel(QPointF value) const {
    const QRectF box = area();
    return {box.left() + (value.x() - view_.x.low) / view_.x.size() * box.width(),
            box.bottom() - (value.y() - view_.y.low) / view_.y.size() * box.height()};
}

QPointF Plot::toValue(QPointF pixel) const {
    const QRectF box = area();
    return {view_.x.low + (pixel.x() - box.left()) / box.width() * view_.x.size(),
            view_.y.low + (box.bottom() - pixel.y()) / box.height() * view_.y.size()};
}

void Plot::setPlayhead(std::optional<double> x) {
    const bool shows = x && view_.x.contains(*x);
    if (shows)
        playhead_->setGeometry(qFloor(toPixel({*x, 0}).x()), margins_.top(), 1, qRound(area().height()));
    playhead_->setVisible(shows);
}

void Plot::redraw() {
    if (isVisible())
        plot_->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::paintTrace(QPainter& painter, const std::function<double(double)>& function,
                      const TraceStyle& style, const QPolygonF& corners) const {
    const QRectF box = area();
    const Interval rows{box.top() - 10, box.bottom() + 10};
    QPolygonF line;
    double travel = 0;
    const auto lineTo = [&](QPointF value) {
        const QPointF pixel = toPixel(value);
        travel += line.empty() ? 0 : std::abs(rows.clamp(pixel.y()) - line.last().y());
        line << QPointF(pixel.x(), rows.clamp(pixel.y()));
    };
    const double base = rows.clamp(toPixel({0, style.fillTo.value_or(0)}).y());
    const QPoint origin(qFloor(box.left()), qCeil(box.top()));
    const auto rowsBetween = [&](double a, double b) {
        return std::pair(qRound(std::min(a, b)) - origin.y(), qRound(std::max(a, b)) - origin.y());
    };
    std::vector<Column> columns;
    auto corner = std::ranges::lower_bound(corners, view_.x.low, {}, &QPointF::x);
    for (int column = 0; column <= box.width(); ++column) {
        const qsizetype first = std::max<qsizetype>(line.size() - 1, 0);
        const double x = std::lerp(view_.x.low, view_.x.high, column / box.width());
        for (; corner != corners.end() && corner->x() <= x; ++corner)
            lineTo(*corner);
        lineTo({x, function(x)});
        const auto [top, bottom] =
            std::ranges::minmax_element(line.cbegin() + first, line.cend(), {}, &QPointF::y);
        columns.push_back({rowsBetween(line.last().y(), style.fillTo ? base : line.last().y()),
                           rowsBetween(top->y() - 0.5, bottom->y() + 0.5)});
    }

    // The cost of a wide or smooth line grows with the square of how often it crosses a row of pixels.
    const bool isCalm = travel < 14 * box.height();
    const bool isNoise = travel > 40 * box.height();
    if (!isNoise)
        for (Column& column : columns)
            column.ink = {};
    painter.save();
    painter.setClipRect(box.adjusted(-1, -1, 1, 1));
    if (isNoise || style.fillTo)
        painter.drawImage(origin, imageOfColumns(columns, std::max(0, qCeil(box.height())),
                                                 withAlpha(style.color, 0.13), style.color));
    if (!isNoise) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(style.color, isCalm ? style.width : 0, isCalm ? style.dashes : Qt::SolidLine));
        painter.drawPolyline(decimated(line));
    }
    painter.restore();
}

void Plot::paintTag(QPainter& painter, QPointF pixel, const QString& text, const QColor& color) const {
    const QRectF box = area();
    QRectF plate(pixel, painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(10, 4));
    plate.translate(10, -plate.height() - 8);
    if (plate.right() > box.right())
        plate.moveRight(pixel.x() - 10);
    if (plate.top() < box.top())
        plate.moveTop(pixel.y() + 10);
    plate.moveLeft(std::max(plate.left(), box.left()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().raised, 0.92));
    painter.drawRoundedRect(plate, 3, 3);
    painter.setPen(color);
    painter.drawText(plate, Qt::AlignCenter, text);
}

void Plot::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    plot_->setGeometry(rect());
}

void Plot::wheelEvent(QWheelEvent* event) {
    const QPointF turn = QPointF(event->angleDelta()) / 120;
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoom(std::pow(1.25, turn.x() + turn.y()), shifted ? Qt::Vertical : Qt::Horizontal,
             toValue(event->position()));
    else
        pan(40 * (shifted ? QPointF(0, turn.x() + turn.y()) : QPointF(turn.x() + turn.y(), 0)));
}

void Plot::mousePressEvent(QMouseEvent* event) {
    panFrom_ = event->position();
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::MiddleButton)
        pan(event->position() - std::exchange(panFrom_, event->position()));
}

} // namespace talea::ui
