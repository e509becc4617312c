#include "widgets/graph/graph_view.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace talea::ui {
namespace {

using Box = Diagram::Box;
using WireKind = Diagram::Wire::Kind;

constexpr int legendHeight = 20;
constexpr double dimmedOpacity = 0.45;

QPen penFor(WireKind kind) {
    switch (kind) {
    case WireKind::Audio: return {theme().teal, 2};
    case WireKind::Block: return {theme().gold, 1.2};
    case WireKind::Constant: return {theme().faintText, 1.2, Qt::DotLine};
    default: return {theme().violet, 1.2, Qt::DashLine};
    }
}

QColor tintOf(Box::Kind kind) {
    switch (kind) {
    case Box::Kind::Unit: return theme().teal;
    case Box::Kind::Attribute: return theme().gold;
    case Box::Kind::Output: return theme().sky;
    case Box::Kind::Closed:
    case Box::Kind::Open: return theme().pink;
    default: return theme().faintText;
    }
}

} // namespace

GraphView::GraphView(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Graph"));
    setMinimumSize(160, 100);
}

void GraphView::setDiagram(Diagram diagram, const QString& notice) {
    diagram_ = std::move(diagram);
    layout_ = layOut(diagram_, smallFont());
    notice_ = notice;
    selected_.reset();
    route_.clear();
    fits_ ? fit() : scrollBy({});
}

void GraphView::select(std::optional<std::size_t> box) {
    selected_ = box;
    setAccessibleDescription(box ? diagram_.boxes[*box].title : QString());
    if (box &&
        !rectOf(*box).intersects(rect().adjusted(space::huge, space::large, -space::huge, -space::large)))
        scrollBy(rect().center() - rectOf(*box).center());
    update();
}

void GraphView::setRoute(std::set<std::size_t> boxes) {
    route_ = std::move(boxes);
    update();
}

void GraphView::fit() {
    // Any smaller could not be read. The output's end is then the one in view.
    constexpr double smallest = 0.62;
    constexpr double largest = 1.25;
    const QRectF room = QRectF(rect()).adjusted(space::medium, space::medium, -space::medium, -legendHeight);
    const QRectF whole = layout_.bounds.adjusted(-1, -1, 1, 1);
    scale_ =
        std::clamp(std::min(room.width() / whole.width(), room.height() / whole.height()), smallest, largest);
    shift_ = room.center() - whole.center() * scale_;
    shift_.setX(std::min(shift_.x(), room.right() - whole.right() * scale_));
    if (!layout_.boxes.empty() && whole.width() * scale_ > 2 * room.width())
        shift_.setY(room.center().y() - layout_.boxes.back().center().y() * scale_);
    fits_ = true;
    update();
}

void GraphView::zoomAbout(QPointF point, double factor) {
    const double before = std::exchange(scale_, std::clamp(scale_ * factor, 0.15, 3.0));
    fits_ = false;
    scrollBy((point - shift_) * (1 - scale_ / before));
}

/// Some of the diagram always stays in view.
void GraphView::scrollBy(QPointF distance) {
    constexpr double kept = 40;
    const QSizeF size = layout_.bounds.size() * scale_;
    shift_ += distance;
    shift_ = {std::max(kept - size.width(), std::min(shift_.x(), width() - kept)),
              std::max(kept - size.height(), std::min(shift_.y(), height() - kept))};
    update();
}

bool GraphView::isNested(std::size_t box) const {
    return diagram_.boxes[box].kind == Box::Kind::Open || diagram_.boxes[box].kind == Box::Kind::Closed;
}

std::optional<std::size_t> GraphView::boxAt(QPointF point) const {
    point = transform().inverted().map(point);
    for (std::size_t box = layout_.boxes.size(); box-- > 0;) {
        QRectF rect = layout_.boxes[box];
        if (diagram_.boxes[box].kind == Box::Kind::Open)
            rect.setHeight(DiagramLayout::titleHeight);
        if (rect.contains(point))
            return box;
    }
    const QPainterPathStroker reach(QPen(Qt::black, 9 / scale_));
    for (std::size_t wire = 0; wire < layout_.wires.size(); ++wire)
        if (reach.createStroke(layout_.wires[wire]).contains(point))
            return diagram_.wires[wire].from;
    return std::nullopt;
}

/// Left and right follow a wire. Up and down go through all the boxes in turn.
std::optional<std::size_t> GraphView::neighbour(int key) const {
    const std::size_t count = diagram_.boxes.size();
    if (!selected_)
        return count == 0 ? std::nullopt : std::optional(count - 1);
    if (key == Qt::Key_Up || key == Qt::Key_Down)
        return (*selected_ + (key == Qt::Key_Up ? count - 1 : 1)) % count;
    for (const Diagram::Wire& wire : diagram_.wires)
        if ((key == Qt::Key_Left ? wire.to : wire.from) == selected_)
            return key == Qt::Key_Left ? wire.from : wire.to;
    return selected_;
}

void GraphView::choose(std::optional<std::size_t> box) {
    if (!box)
        return;
    select(box);
    emit chosen(*box);
}

bool GraphView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<std::size_t> box = boxAt(help->pos());
    QToolTip::showText(help->globalPos(), box ? plainToolTip(diagram_.boxes[*box].toolTip) : QString(), this);
    return true;
}

void GraphView::resizeEvent(QResizeEvent*) {
    if (fits_)
        fit();
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const std::optional<std::size_t> box = event->button() == Qt::LeftButton ? boxAt(pointer_) : std::nullopt;
    choose(box);
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF distance = event->position() - pointer_;
    if (fits_ && distance.manhattanLength() < space::medium)
        return;
    pointer_ = event->position();
    fits_ = false;
    scrollBy(distance);
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<std::size_t> box = boxAt(event->position());
    if (!box)
        fit();
    else if (isNested(*box))
        emit toggled(*box);
}

void GraphView::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        return zoomAbout(event->position(), std::pow(1.25, turn.y() / 120));
    fits_ = false;
    scrollBy((event->modifiers().testFlag(Qt::ShiftModifier) ? turn.transposed() : turn) / 3);
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down)
        choose(neighbour(key));
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && selected_ && isNested(*selected_))
        emit toggled(*selected_);
    else
        QWidget::keyPressEvent(event);
}

void GraphView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    if (diagram_.boxes.empty()) {
        painter.setPen(theme().mutedText);
        painter.drawText(rect().adjusted(space::huge, 0, -space::huge, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         notice_);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
    painter.setTransform(transform());
    const QRectF visible = transform().inverted().mapRect(QRectF(rect()));
    const auto paintBoxes = [&](bool frames) {
        for (std::size_t box = 0; box < diagram_.boxes.size(); ++box)
            if ((diagram_.boxes[box].kind == Box::Kind::Open) == frames &&
                layout_.boxes[box].intersects(visible))
                paintBox(painter, box);
    };
    paintBoxes(true);
    for (std::size_t wire = 0; wire < diagram_.wires.size(); ++wire)
        if (layout_.wires[wire].controlPointRect().adjusted(-1, -1, 1, 1).intersects(visible))
            paintWire(painter, wire);
    paintBoxes(false);
    painter.resetTransform();
    painter.setOpacity(1);
    paintLegend(painter);
}

void GraphView::paintWire(QPainter& painter, std::size_t index) const {
    const Diagram::Wire& wire = diagram_.wires[index];
    const bool isLit = route_.contains(wire.from) && route_.contains(wire.to);
    QPen pen = penFor(wire.kind);
    if (isLit || (route_.empty() && wire.from == selected_)) {
        pen.setColor(isLit ? theme().accent : theme().text);
        pen.setWidthF(pen.widthF() + 0.8);
    }
    painter.setOpacity(route_.empty() || isLit ? 1 : dimmedOpacity);
    painter.strokePath(layout_.wires[index], pen);
}

void GraphView::paintBox(QPainter& painter, std::size_t index) const {
    constexpr double padding = DiagramLayout::padding;
    const Theme& colors = theme();
    const Box& box = diagram_.boxes[index];
    const QRectF rect = layout_.boxes[index];
    const QColor tint = tintOf(box.kind);
    const bool isLit = route_.contains(index);
    const bool isSelected = route_.empty() && index == selected_;
    painter.setOpacity(route_.empty() || isLit ? 1 : dimmedOpacity);
    painter.setPen(isLit || isSelected ? QPen(isLit ? colors.accent : colors.text, 1.6)
                                       : QPen(blend(colors.canvas, tint, 0.55), 1));
    painter.setBrush(box.kind == Box::Kind::Open
                         ? withAlpha(tint, 0.06)
                         : blend(colors.canvas, tint, box.kind == Box::Kind::Value ? 0.05 : 0.16));
    const double radius =
        box.ports.empty() && !isNested(index) && box.kind != Box::Kind::Unit ? rect.height() / 2 : 4;
    painter.drawRoundedRect(rect, radius, radius);

    QRectF row(rect.left() + padding, rect.top(), rect.width() - 2 * padding, DiagramLayout::titleHeight);
    painter.setPen(box.kind == Box::Kind::Value ? colors.mutedText : colors.text);
    if (isNested(index)) {
        const QPointF centre(row.left() + 3, row.center().y());
        const QPolygonF arrow = box.kind == Box::Kind::Open ? QPolygonF({{-3, -2}, {0, 2}, {3, -2}})
                                                            : QPolygonF({{-2, -3}, {2, 0}, {-2, 3}});
        painter.drawPolyline(arrow.translated(centre));
        painter.drawText(row.adjusted(2 * padding, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, box.title);
    } else {
        painter.drawText(row, (box.ports.empty() ? Qt::AlignCenter : Qt::AlignVCenter) | Qt::TextDontClip,
                         box.title);
    }
    row = {row.bottomLeft(), QSizeF(row.width(), DiagramLayout::portHeight)};
    for (const auto& [name, setting] : box.ports) {
        painter.setPen(colors.mutedText);
        painter.drawText(row, Qt::AlignVCenter | Qt::TextDontClip, name);
        painter.setPen(colors.coral);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, setting);
        row.translate(0, row.height());
    }
}

void GraphView::paintLegend(QPainter& painter) const {
    constexpr int sample = 16;
    QRect rest(0, height() - legendHeight, width(), legendHeight);
    painter.fillRect(rest, withAlpha(theme().canvas, 0.9));
    for (const auto& [kind, name] : {std::pair{WireKind::Audio, tr("audio rate")},
                                     {WireKind::Block, tr("block rate")},
                                     {WireKind::Constant, tr("constant")},
                                     {WireKind::Update, tr("updates")}}) {
        rest.adjust(space::large, 0, 0, 0);
        if (rest.width() < sample + space::small + painter.fontMetrics().horizontalAdvance(name))
            return;
        painter.setPen(penFor(kind));
        painter.drawLine(rest.left(), rest.center().y() + 1, rest.left() + sample, rest.center().y() + 1);
        rest.adjust(sample + space::small, 0, 0, 0);
        painter.setPen(theme().mutedText);
        painter.drawText(rest, Qt::AlignVCenter, name);
        rest.adjust(painter.fontMetrics().horizontalAdvance(name), 0, 0, 0);
    }
}

} // namespace talea::ui
