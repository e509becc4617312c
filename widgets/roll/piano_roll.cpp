#include "widgets/roll/piano_roll.h"

#include "core/time/pitch.h"
#include "widgets/accessible_parts.h"
#include "widgets/common_keys.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QPainter>
#include <QToolTip>
#include <QWheelEvent>

namespace talea::ui {
namespace {

constexpr double shortestSpan = 0.05;
/// How much of an endless piece shows at first, and at most.
constexpr double endlessSpan = 30;
constexpr double longestEndlessSpan = 1800;
constexpr int scrollBarHeight = 10;
constexpr int scrollSteps = 1'000'000;
constexpr std::size_t mostOutlines = 3000;

} // namespace

PianoRoll::PianoRoll(Style style, QWidget* parent)
    : QWidget(parent), style_(style), scrollBar_(new QScrollBar(Qt::Horizontal, this)) {
    setAccessibleName(tr("Piano roll"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    scrollBar_->hide();
    exposeParts(
        *this,
        {[this] { return static_cast<int>(notes_->all().size()); },
         [this](int note) -> AccessibleParts::Part {
             return {describe(note), rectOf(note), std::ranges::binary_search(selection_, note)};
         },
         [this] { return selection_.empty() ? std::nullopt : std::optional<int>(selection_.back()); }});
    if (style == Style::Thumbnail) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    } else {
        setFocusPolicy(Qt::StrongFocus);
        setMinimumSize(120, 80);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }
    connect(scrollBar_, &QScrollBar::actionTriggered, this, [this] {
        const double span = view_.to - view_.from;
        const double from = scrollBar_->sliderPosition() * span / std::max(1, scrollBar_->pageStep());
        showTimes(from, from + span);
    });
    followTheme(this, [this] { redraw(); });
}

QSize PianoRoll::sizeHint() const {
    return style_ == Style::Full ? QSize(480, 200) : QSize(140, 64);
}

void PianoRoll::setNotes(RollNotesPtr notes) {
    notes_ = notes ? std::move(notes) : std::make_shared<RollNotes>();
    selection_.clear();
    selectionAtDragStart_.clear();
    highlighted_.clear();
    refit();
}

void PianoRoll::setBeats(RollBeats beats) {
    beats_ = std::move(beats);
    placeScrollBar();
    redraw();
}

void PianoRoll::setEnd(std::optional<double> end) {
    const bool wasEndless = isEndless();
    end_ = end;
    if (isEndless() && !wasEndless && fitsTimes_)
        setView({0, endlessSpan, view_.low, view_.high});
    refit();
}

void PianoRoll::setEmptyText(const QString& text) {
    emptyText_ = text;
    redraw();
}

void PianoRoll::setPlayhead(std::optional<double> time) {
    if (time == playhead_)
        return;
    playhead_ = time;
    const double span = view_.to - view_.from;
    const bool leaves = time && (*time < view_.from || *time > view_.to - span * 0.02);
    if (leaves && following_ && drag_ == Drag::None && (isEndless() || !fitsTimes_))
        setView({*time - span * 0.02, *time + span * 0.98, view_.low, view_.high});
    update();
}

void PianoRoll::setSelection(Indices selection) {
    selection_ = std::move(selection);
    std::erase_if(selection_, [this](std::size_t index) { return index >= notes_->all().size(); });
    announceCurrentPart(*this);
    update();
}

void PianoRoll::setHighlighted(Indices highlighted) {
    if (highlighted == highlighted_)
        return;
    highlighted_ = std::move(highlighted);
    redraw();
}

void PianoRoll::select(Indices selection) {
    if (selection == selection_)
        return;
    setSelection(std::move(selection));
    emit selectionChanged();
}

bool PianoRoll::isEndless() const {
    return end_ && std::isinf(*end_);
}

RollView PianoRoll::wholeView() const {
    RollView whole = notes_->bounds();
    if (isEndless())
        whole.to = std::max(whole.to, view_.to + (view_.to - view_.from));
    else
        whole.to = std::max({whole.to, end_.value_or(0), shortestSpan}) * (style_ == Style::Full ? 1.02 : 1);
    if (footer_ > 0) {
        whole.to += std::min(whole.to / 10, 4.0);
        whole.low -= 2;
        whole.high += 2;
    }
    return whole;
}

void PianoRoll::makeRoomToEdit(int footer) {
    footer_ = footer;
    refit();
}

void PianoRoll::refit() {
    RollView view = wholeView();
    if (!fitsTimes_ || isEndless()) {
        view.from = view_.from;
        view.to = view_.to;
    }
    if (!fitsPitches_) {
        view.low = view_.low;
        view.high = view_.high;
    }
    setView(view);
    redraw();
}

void PianoRoll::setView(RollView view) {
    const double whole = wholeView().to;
    const double span =
        std::clamp(view.to - view.from, shortestSpan, isEndless() ? longestEndlessSpan : whole);
    view.from = isEndless() ? std::max(view.from, 0.0) : std::clamp(view.from, 0.0, whole - span);
    view.to = view.from + span;
    const double rows = std::clamp(view.high - view.low, 6.0, 160.0);
    view.low = std::clamp(view.low, -22.0, 152.0 - rows);
    view.high = view.low + rows;

    const double extent = std::max(whole, view.to);
    if (!scrollBar_->isSliderDown()) {
        const int page = std::max(1, qRound(span / extent * scrollSteps));
        scrollBar_->setRange(0, scrollSteps - page);
        scrollBar_->setPageStep(page);
        scrollBar_->setSingleStep(std::max(1, page / 10));
        scrollBar_->setValue(qRound(view.from / extent * scrollSteps));
        scrollBar_->setVisible(style_ == Style::Full && page < scrollSteps);
    }
    if (view == view_)
        return;
    view_ = view;
    redraw();
    emit viewChanged();
}

void PianoRoll::showTimes(double from, double to) {
    fitsTimes_ = !isEndless() && to - from >= wholeView().to;
    setView({from, to, view_.low, view_.high});
}

void PianoRoll::fit() {
    fitsTimes_ = fitsPitches_ = true;
    if (isEndless())
        setView({0, endlessSpan, view_.low, view_.high});
    refit();
}

void PianoRoll::zoom(double factor) {
    zoomAbout((view_.from + view_.to) / 2, factor);
}

void PianoRoll::zoomAbout(double time, double factor) {
    factor = std::min(factor, (view_.to - view_.from) / shortestSpan);
    showTimes(time - (time - view_.from) / factor, time + (view_.to - time) / factor);
}

QRectF PianoRoll::area() const {
    if (style_ == Style::Thumbnail)
        return QRectF(rect()).adjusted(space::small, space::small, -space::small, -space::small);
    return QRectF(rect()).adjusted(rollKeysWidth, rollRulerHeight, 0,
                                   beats_.timeAt ? -rollClockHeight : -footer_);
}

double PianoRoll::timeAt(double x) const {
    return view_.from + (x - area().left()) / area().width() * (view_.to - view_.from);
}

double PianoRoll::xAt(double time) const {
    return area().left() + (time - view_.from) / (view_.to - view_.from) * area().width();
}

QRectF PianoRoll::rectOf(std::size_t note) const {
    return noteRect(notes_->all().at(note), view_, area());
}

std::optional<std::size_t> PianoRoll::noteAt(QPointF point) const {
    constexpr double reach = 4;
    std::optional<std::size_t> nearest;
    double least = reach;
    const auto [first, last] = notes_->around(timeAt(point.x() - reach), timeAt(point.x() + reach));
    for (std::size_t i = first; i < last && area().contains(point); ++i) {
        const QRectF rect = rectOf(i);
        const double distance = std::max({rect.left() - point.x(), point.x() - rect.right(),
                                          rect.top() - point.y(), point.y() - rect.bottom(), 0.0});
        if (distance <= least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

void PianoRoll::redraw() {
    picture_ = {};
    update();
}

void PianoRoll::drawPicture() {
    picture_ = QPixmap(size() * devicePixelRatio());
    picture_.setDevicePixelRatio(devicePixelRatio());
    picture_.fill(style_ == Style::Full ? theme().panel : theme().canvas);
    QPainter painter(&picture_);
    const QRectF notesArea = area();
    painter.fillRect(notesArea, theme().canvas);
    if (style_ == Style::Full) {
        paintRollAxes(painter, notesArea, view_, beats_);
        if (end_ && *end_ < view_.to && (footer_ > 0 || !notes_->all().empty())) {
            QRectF after = notesArea;
            after.setLeft(std::max(notesArea.left(), xAt(*end_)));
            painter.fillRect(after, withAlpha(theme().panel, 0.75));
        }
    }
    paintNotes(painter, notesArea, *notes_, view_, highlighted_);
    if (notes_->all().empty()) {
        painter.setFont(font());
        painter.setPen(theme().mutedText);
        painter.drawText(notesArea.adjusted(space::huge, 0, -space::huge, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
    }
}

/// Brightens the notes under the playhead, and frames the selected ones.
void PianoRoll::outlineNotes(QPainter& painter) const {
    if (playhead_) {
        const auto [first, last] = notes_->around(*playhead_, *playhead_);
        std::size_t drawn = 0;
        for (std::size_t i = first; i < last && drawn < mostOutlines; ++i) {
            if (notes_->all()[i].end > *playhead_ && notes_->all()[i].start < *playhead_) {
                painter.fillRect(rectOf(i), withAlpha(theme().playhead, 0.45));
                ++drawn;
            }
        }
    }
    const auto [first, last] = notes_->around(view_.from, view_.to);
    const auto begin = std::ranges::lower_bound(selection_, first);
    const auto count = static_cast<std::size_t>(std::ranges::lower_bound(selection_, last) - begin);
    painter.setRenderHint(QPainter::Antialiasing, count < 200);
    painter.setPen(QPen(theme().playhead, count < 200 ? 1.5 : 0));
    for (std::size_t i = 0; i < count; i += count / mostOutlines + 1)
        painter.drawRect(rectOf(begin[static_cast<std::ptrdiff_t>(i)]));
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void PianoRoll::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio())
        drawPicture();
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    painter.setClipRect(area());
    outlineNotes(painter);
    if (drag_ == Drag::Select && !band_.isNull()) {
        painter.setPen(theme().accent);
        painter.setBrush(withAlpha(theme().accent, 0.12));
        painter.drawRect(band_);
    }
    painter.setClipping(false);
    if (playhead_ && *playhead_ >= view_.from && *playhead_ <= view_.to) {
        const double x = std::round(xAt(*playhead_));
        const double top = area().top();
        painter.fillRect(QRectF(x, top, 1, area().height()), theme().accent);
        if (style_ == Style::Full) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme().accent);
            painter.drawPolygon(QPolygonF({{x - 4.5, top - 6}, {x + 5.5, top - 6}, {x + 0.5, top + 1}}));
        }
    }
}

void PianoRoll::resizeEvent(QResizeEvent* /*event*/) {
    placeScrollBar();
    redraw();
}

void PianoRoll::placeScrollBar() {
    const QRect notesArea = area().toRect();
    scrollBar_->setGeometry(notesArea.left(), notesArea.bottom() + 1 - scrollBarHeight, notesArea.width(),
                            scrollBarHeight);
}

QString PianoRoll::describe(std::size_t index) const {
    const RollNote& note = notes_->all()[index];
    return tr("%1, voice %2, velocity %3")
        .arg(QString::fromStdString(keyName(qRound(note.pitch))))
        .arg(note.voice)
        .arg(qRound(note.velocity));
}

bool PianoRoll::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* hover = static_cast<QHelpEvent*>(event);
    const auto index = noteAt(hover->pos());
    QToolTip::showText(hover->globalPos(), index ? describe(*index) : QString(), this);
    return true;
}

void PianoRoll::mousePressEvent(QMouseEvent* event) {
    dragStart_ = event->position();
    viewAtDragStart_ = view_;
    band_ = {};
    if (event->button() == Qt::MiddleButton) {
        drag_ = Drag::Pan;
    } else if (event->button() != Qt::LeftButton) {
        // A context menu is about the note under the pointer.
        if (const auto note = noteAt(dragStart_); note && !std::ranges::binary_search(selection_, *note))
            select({*note});
    } else if (dragStart_.y() < area().top() || dragStart_.y() > area().bottom()) {
        drag_ = Drag::Seek;
        mouseMoveEvent(event);
    } else {
        drag_ = Drag::Select;
        const bool adds = (event->modifiers() & (Qt::ShiftModifier | Qt::ControlModifier)) != 0;
        selectionAtDragStart_ = adds ? selection_ : Indices();
        Indices chosen = selectionAtDragStart_;
        if (const auto note = noteAt(dragStart_); note && std::erase(chosen, *note) == 0)
            chosen.insert(std::ranges::lower_bound(chosen, *note), *note);
        select(std::move(chosen));
    }
}

void PianoRoll::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - dragStart_;
    if (drag_ == Drag::Seek) {
        emit seekRequested(std::clamp(timeAt(event->position().x()), view_.from, view_.to));
    } else if (drag_ == Drag::Pan) {
        const RollView& start = viewAtDragStart_;
        const double time = moved.x() / area().width() * (start.to - start.from);
        const double pitch = fitsPitches_ ? 0 : moved.y() / area().height() * (start.high - start.low);
        setView({start.from - time, start.to - time, start.low + pitch, start.high + pitch});
    } else if (drag_ == Drag::Select && (moved.manhattanLength() > 4 || !band_.isNull())) {
        band_ = QRectF(dragStart_, event->position()).normalized().adjusted(0, 0, 0.5, 0.5);
        Indices inside;
        const QRectF notesArea = area();
        const auto [first, last] = notes_->around(timeAt(band_.left()), timeAt(band_.right()));
        for (std::size_t i = first; i < last; ++i)
            if (noteRect(notes_->all()[i], view_, notesArea).intersects(band_))
                inside.push_back(i);
        selection_.clear();
        std::ranges::set_union(inside, selectionAtDragStart_, std::back_inserter(selection_));
        update();
    }
}

void PianoRoll::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(drag_, Drag::None) == Drag::Select && !band_.isNull())
        emit selectionChanged();
    update();
}

void PianoRoll::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto note = noteAt(event->position())) {
        select({*note});
        emit noteActivated(*note);
    }
}

void PianoRoll::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const double notches = (std::abs(turn.x()) > std::abs(turn.y()) ? turn.x() : turn.y()) / 120.0;
    const double factor = std::pow(1.25, notches);
    const bool overKeys = event->position().x() < area().left();
    const bool zooms = event->modifiers().testFlag(Qt::ControlModifier);
    if (zooms && (overKeys || event->modifiers().testFlag(Qt::ShiftModifier))) {
        const double pitch =
            view_.high - (event->position().y() - area().top()) / area().height() * (view_.high - view_.low);
        fitsPitches_ = false;
        setView({view_.from, view_.to, pitch - (pitch - view_.low) / factor,
                 pitch + (view_.high - pitch) / factor});
    } else if (zooms) {
        zoomAbout(timeAt(event->position().x()), factor);
    } else if (overKeys ||
               (footer_ > 0 && turn.x() == 0 && !event->modifiers().testFlag(Qt::ShiftModifier))) {
        fitsPitches_ = false;
        setView({view_.from, view_.to, view_.low + notches * 2, view_.high + notches * 2});
    } else {
        const double shift = -notches * (view_.to - view_.from) / 10;
        setView({view_.from + shift, view_.to + shift, view_.low, view_.high});
    }
}

void PianoRoll::showSelectedPitches() {
    if (selection_.empty())
        return;
    const auto pitchOf = [this](std::size_t note) -> double { return notes_->all()[note].pitch; };
    const auto [lowest, highest] = std::ranges::minmax(selection_, {}, pitchOf);
    const double low = pitchOf(lowest) - 1.5;
    const double high = pitchOf(highest) + 1.5;
    const double rows = std::max(view_.high - view_.low, high - low);
    const double bottom = std::min(std::max(view_.low, high - rows), low);
    if (low + 1 < view_.low || high - 1 > view_.high)
        setView({view_.from, view_.to, bottom, bottom + rows});
}

void PianoRoll::selectNeighbour(int step) {
    const std::vector<RollNote>& all = notes_->all();
    if (all.empty())
        return;
    std::size_t index = notes_->around(view_.from, view_.to).first;
    if (!selection_.empty())
        index = step > 0 ? selection_.back() + 1 : std::max<std::size_t>(selection_.front(), 1) - 1;
    index = std::min(index, all.size() - 1);
    select({index});
    showSelectedPitches();
    const double span = view_.to - view_.from;
    if (const double start = all[index].start; start < view_.from || start > view_.to)
        showTimes(start - span / 2, start + span / 2);
}

void PianoRoll::keyPressEvent(QKeyEvent* event) {
    const double span = view_.to - view_.from;
    if (event->matches(QKeySequence::SelectAll)) {
        Indices all(notes_->all().size());
        std::iota(all.begin(), all.end(), 0);
        select(std::move(all));
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left: selectNeighbour(-1); break;
    case Qt::Key_Right: selectNeighbour(1); break;
    case Qt::Key_PageUp: showTimes(view_.from - span, view_.from); break;
    case Qt::Key_PageDown: showTimes(view_.to, view_.to + span); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(zoomStep); break;
    case Qt::Key_Minus: zoom(1 / zoomStep); break;
    case Qt::Key_0: fit(); break;
    case Qt::Key_Escape:
        drag_ = Drag::None;
        select({});
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (selection_.empty())
            break;
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            emit seekRequested(notes_->all()[selection_.front()].start);
        else
            emit noteActivated(selection_.front());
        break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace talea::ui
