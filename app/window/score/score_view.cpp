#include "app/window/score/score_view.h"

#include "widgets/access/common_keys.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace talea::ui {

ScoreView::ScoreView() {
    setObjectName("score");
    setAccessibleName(tr("Engraved score"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    horizontalScrollBar()->setSingleStep(60);
    verticalScrollBar()->setSingleStep(20);
}

void ScoreView::setPageCount(std::size_t count) {
    slots_.resize(count);
    layOut();
}

void ScoreView::setPage(std::size_t index, ScorePagePtr page) {
    Slot& slot = slots_[index];
    slot.width = page ? page->size.width() : slot.width;
    slot.page = std::move(page);
    slot.scaled = {};
    layOut();
}

void ScoreView::layOut() {
    constexpr double gap = 6;
    constexpr double leastLegible = 0.7;
    constexpr double largestFit = 1.4;
    const std::size_t first = pageAt(0);
    const double into = slots_.empty() ? 0 : horizontalScrollBar()->value() / scale_ - slots_[first].left;
    double left = 0;
    double height = 1;
    for (Slot& slot : slots_) {
        slot.left = std::exchange(left, left + slot.width + gap);
        height = std::max(height, slot.page ? slot.page->size.height() : 0);
    }
    scale_ = zoom_.value_or(std::clamp(viewport()->height() / height, leastLegible, largestFit));
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(height * scale_) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    horizontalScrollBar()->setRange(0, std::max(0, qRound(left * scale_) - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    if (!slots_.empty())
        horizontalScrollBar()->setValue(qRound((slots_[first].left + into) * scale_));
    viewport()->update();
}

std::size_t ScoreView::pageAt(double x) const {
    const double place = (x + horizontalScrollBar()->value()) / scale_;
    std::size_t index = 0;
    // Those that are new have no place yet.
    while (index + 1 < slots_.size() && slots_[index + 1].left > 0 && slots_[index + 1].left <= place)
        ++index;
    return index;
}

std::pair<std::size_t, std::size_t> ScoreView::pagesOnView() const {
    return {pageAt(0), pageAt(viewport()->width())};
}

QRectF ScoreView::placeOf(std::size_t index, const QRectF& rect) const {
    const QPointF corner(std::round(slots_[index].left * scale_) - horizontalScrollBar()->value(),
                         -verticalScrollBar()->value());
    return {corner + rect.topLeft() * scale_, rect.size() * scale_};
}

void ScoreView::setMessage(const QString& message) {
    message_ = message;
    viewport()->update();
}

void ScoreView::setSelected(std::function<bool(const notation::Anchor&)> test) {
    isSelected_ = std::move(test);
    viewport()->update();
}

void ScoreView::showBar(std::size_t index, Interval beats, bool follows) {
    if (beats.low == playing_.low && beats.high == playing_.high)
        return;
    playingPage_ = index;
    playing_ = beats;
    viewport()->update();
    if (!follows || index >= slots_.size())
        return;
    const QRectF rect = placeOf(index, page(index) ? page(index)->rectOf(beats.low, beats.high) : QRectF());
    if (rect.left() < 0 || rect.right() > viewport()->width() - space::huge)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(rect.left()) -
                                        3 * space::huge);
}

void ScoreView::zoom(double factor) {
    zoom_ = std::clamp(scale_ * factor, 0.25, 2.5);
    layOut();
}

void ScoreView::fit() {
    zoom_.reset();
    layOut();
}

void ScoreView::paintPage(QPainter& painter, std::size_t index) {
    Slot& slot = slots_[index];
    const QRectF whole = placeOf(index, {0, 0, slot.width, 0});
    // A page is paper in either theme.
    const QRectF paper(whole.left(), 0, whole.width(), viewport()->height());
    painter.fillRect(paper, slot.page ? QColor(Qt::white) : theme().canvas);
    if (!slot.page) {
        painter.setPen(theme().mutedText);
        painter.drawText((paper & QRectF(viewport()->rect())).adjusted(space::huge, 0, -space::huge, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, message_);
        return;
    }
    if (const int width = qRound(whole.width() * devicePixelRatio()); slot.scaled.width() != width) {
        slot.scaled = QPixmap::fromImage(slot.page->image.scaledToWidth(width, Qt::SmoothTransformation));
        slot.scaled.setDevicePixelRatio(devicePixelRatio());
    }
    painter.drawPixmap(whole.topLeft(), slot.scaled);
    if (const QRectF bar = slot.page->rectOf(playing_.low, playing_.high);
        index == playingPage_ && !bar.isNull()) {
        const QRectF place = placeOf(index, bar.adjusted(-6, 0, 10, 0));
        painter.fillRect(QRectF(place.left(), 0, place.width(), paper.height()),
                         withAlpha(theme().accent, 0.16));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().accent, 1.5));
    painter.setBrush(withAlpha(theme().accent, 0.35));
    for (const ScorePage::Sign& sign : slot.page->signs)
        if (isSelected_ && isSelected_(sign.anchor))
            painter.drawRoundedRect(placeOf(index, sign.rect).adjusted(-2, -2, 2, 2), 3, 3);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void ScoreView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme().canvas);
    if (slots_.empty()) {
        painter.setPen(theme().mutedText);
        painter.drawText(viewport()->rect().adjusted(space::huge, 0, -space::huge, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, message_);
    }
    const auto [first, last] = pagesOnView();
    for (std::size_t index = first; index <= last && !slots_.empty(); ++index)
        paintPage(painter, index);
}

void ScoreView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
    emit scrolled();
}

void ScoreView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    viewport()->update();
    emit scrolled();
}

void ScoreView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const bool sideways =
        event->modifiers().testFlag(Qt::ShiftModifier) || verticalScrollBar()->maximum() == 0;
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoom(std::pow(zoomStep, turn.y() / 120.0));
    else if (sideways || turn.x() != 0)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turn.x() - turn.y());
    else
        QAbstractScrollArea::wheelEvent(event);
}

std::optional<notation::Anchor> ScoreView::anchorNear(QPointF point) const {
    const std::size_t index = pageAt(point.x());
    if (slots_.empty() || !page(index))
        return std::nullopt;
    std::optional<notation::Anchor> nearest;
    double least = 14;
    for (const ScorePage::Sign& sign : page(index)->signs) {
        if (const double distance = QLineF(placeOf(index, sign.rect).center(), point).length();
            distance < least) {
            least = distance;
            nearest = sign.anchor;
        }
    }
    return nearest;
}

void ScoreView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit clicked(anchorNear(event->position()));
}

void ScoreView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<notation::Anchor> anchor = anchorNear(event->position()))
        emit activated(*anchor);
}

} // namespace talea::ui
