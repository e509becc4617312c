#include "widgets/roll/piano_roll.h"

#include "core/time/pitch.h"
#include "widgets/access/accessible_parts.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QScrollBar>
#include <algorithm>

namespace talea::ui {
namespace {

constexpr double shortestSpan = 0.05;
/// How much of an endless piece shows at first, and at most.
constexpr double endlessSpan = 30;
constexpr double longestEndlessSpan = 1800;
constexpr int scrollBarHeight = 10;
constexpr int scrollSteps = 1'000'000;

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

void PianoRoll::setGhosts(RollNotesPtr ghosts) {
    ghosts_ = std::move(ghosts);
    redraw();
}

bool PianoRoll::isPickable(std::size_t note) const {
    return footer_ == 0 || highlighted_.empty() || std::ranges::binary_search(highlighted_, note);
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
        if (distance <= least && isPickable(i)) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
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
        .arg(QString::fromStdString(keyName(qRound(note.pitch), note.spelling)))
        .arg(note.voice)
        .arg(qRound(note.velocity));
}

} // namespace talea::ui
