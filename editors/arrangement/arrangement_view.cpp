#include "editors/arrangement/arrangement_view.h"

#include "editors/arrangement/sheet_painter.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

namespace talea::ui {
namespace {

constexpr double leastPixelsPerBeat = 0.01;
constexpr double mostPixelsPerBeat = 800;

} // namespace

ArrangementView::ArrangementView(Arranger& arranger, const SnapChooser& snap)
    : arranger_(arranger),
      snap_(snap),
      previews_(new ClipPreviews(arranger.workspace(), arranger.assetId(), this)) {
    setAccessibleName(tr("Tracks"));
    setFrameShape(NoFrame);
    setAcceptDrops(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    scrollTo({});

    Workspace& workspace = arranger.workspace();
    connect(&arranger, &Arranger::changed, this, [this] {
        // Undo ends a gesture, and what it had hold of may be gone.
        if (!arranger_.workspace().document().inGesture())
            gesture_ = nullptr;
        fits_ = fits_ && !isVisible();
        scrollTo(sheet_.scroll());
    });
    connect(&arranger, &Arranger::selectionChanged, this, &ArrangementView::redraw);
    connect(previews_, &ClipPreviews::changed, this, &ArrangementView::redraw);
    connect(&workspace, &Workspace::programChanged, this, &ArrangementView::redraw);
    connect(&workspace.player(), &Player::loopingChanged, this, &ArrangementView::redraw);
    connect(&workspace.player(), &Player::ticked, this, &ArrangementView::followPlayhead);
    followTheme(this, [this] { redraw(); });
}

Snap ArrangementView::snap(Qt::KeyboardModifiers modifiers) const {
    return modifiers.testFlag(Qt::AltModifier) ? Snap::off()
                                               : snap_.snap(arranger_.bars(), sheet_.scroll().pixelsPerBeat);
}

void ArrangementView::redraw() {
    picture_ = {};
    viewport()->update();
}

void ArrangementView::scrollTo(Sheet::Scroll scroll) {
    constexpr double roomForNewTrack = 48;
    const Sheet unscrolled(arranger_, viewport()->size(), {});
    const QRectF area = unscrolled.area();
    const double lowest = std::max(0.0, unscrolled.rowsHeight() + roomForNewTrack - area.height());
    scroll = {std::clamp(scroll.beat, 0.0, lastArrangedBeat),
              std::clamp(scroll.pixelsPerBeat, leastPixelsPerBeat, mostPixelsPerBeat),
              std::round(std::clamp(scroll.y, 0.0, lowest))};
    sheet_ = Sheet(arranger_, viewport()->size(), scroll);

    const QScopedValueRollback guard(settingBars_, true);
    const double left = scroll.beat * scroll.pixelsPerBeat;
    const double farthest = std::max(left, sheet_.lastBeat() * scroll.pixelsPerBeat - area.width() * 0.75);
    horizontalScrollBar()->setRange(0, qRound(std::min(farthest, 1e9)));
    horizontalScrollBar()->setPageStep(qRound(area.width()));
    horizontalScrollBar()->setSingleStep(40);
    horizontalScrollBar()->setValue(qRound(left));
    verticalScrollBar()->setRange(0, qRound(lowest));
    verticalScrollBar()->setPageStep(qRound(area.height()));
    verticalScrollBar()->setSingleStep(20);
    verticalScrollBar()->setValue(qRound(scroll.y));
    redraw();
}

void ArrangementView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    if (settingBars_)
        return;
    fits_ = false;
    const double scale = sheet_.scroll().pixelsPerBeat;
    scrollTo(
        {horizontalScrollBar()->value() / scale, scale, static_cast<double>(verticalScrollBar()->value())});
}

void ArrangementView::fit() {
    constexpr double leastBeats = 48;
    scrollTo(sheet_.scroll());
    scrollTo({0, std::max(1.0, sheet_.area().width()) / std::max(leastBeats, sheet_.lastBeat() * 1.03),
              sheet_.scroll().y});
}

void ArrangementView::zoom(double factor) {
    const double x = sheet_.xAt(playhead_);
    zoomAbout(x >= sheet_.area().left() && x < sheet_.area().right() ? x : sheet_.area().center().x(),
              factor);
}

void ArrangementView::zoomAbout(double x, double factor) {
    fits_ = false;
    const double scale =
        std::clamp(sheet_.scroll().pixelsPerBeat * factor, leastPixelsPerBeat, mostPixelsPerBeat);
    scrollTo({sheet_.beatAt(x) - (x - Sheet::headerWidth) / scale, scale, sheet_.scroll().y});
}

void ArrangementView::showSelection() {
    const Arranger::Selection& selection = arranger_.selection();
    if (!selection.track && !selection.lane)
        return;
    Sheet::Scroll scroll = sheet_.scroll();
    const QRectF area = sheet_.area();
    const Sheet::Row& row = selection.lane ? sheet_.rowOf(*selection.lane) : sheet_.rowOf(*selection.track);
    scroll.y += std::min(0.0, row.top - area.top()) + std::max(0.0, row.top + row.height - area.bottom());
    if (!selection.clips.empty()) {
        const QRectF rect =
            sheet_.rectOf(selection.clips.front().track, arranger_.clip(selection.clips.front()));
        if (rect.right() < area.left() || rect.left() > area.right())
            scroll.beat = sheet_.beatAt(rect.left() - area.width() / 4);
    }
    scrollTo(scroll);
}

void ArrangementView::followPlayhead() {
    const double before = std::exchange(playhead_, arranger_.playhead());
    if (before == playhead_)
        return;
    const auto isInView = [this](double beat) {
        return sheet_.xAt(beat) >= Sheet::headerWidth && sheet_.xAt(beat) < sheet_.area().right();
    };
    // Someone who has scrolled away from the playhead is left in peace.
    if (isInView(before) && !isInView(playhead_) && !gesture_ &&
        arranger_.workspace().timeline().subject() == arranger_.subject())
        scrollTo({playhead_ - space::large / sheet_.scroll().pixelsPerBeat, sheet_.scroll().pixelsPerBeat,
                  sheet_.scroll().y});
    for (const double beat : {before, playhead_})
        if (isInView(beat))
            viewport()->update(qRound(sheet_.xAt(beat)) - space::medium, 0, 2 * space::medium, height());
}

void ArrangementView::resizeEvent(QResizeEvent* /*event*/) {
    if (fits_)
        fit();
    else
        scrollTo(sheet_.scroll());
}

void ArrangementView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatio()) {
        picture_ = QPixmap(viewport()->size() * devicePixelRatio());
        picture_.setDevicePixelRatio(devicePixelRatio());
        picture_.fill(theme().panel);
        QPainter painter(&picture_);
        painter.setFont(font());
        paintSheet(painter, sheet_, arranger_, *previews_);
    }
    QPainter painter(viewport());
    painter.drawPixmap(0, 0, picture_);
    const QRectF area = sheet_.area();
    if (const double x = std::round(sheet_.xAt(playhead_)); x >= area.left() && x <= area.right()) {
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), theme().accent);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().accent);
        painter.drawPolygon(
            QPolygonF({{x - 4.5, area.top() - 6}, {x + 5.5, area.top() - 6}, {x + 0.5, area.top() + 1}}));
    }
    if (!band_.isNull()) {
        painter.setPen(theme().accent);
        painter.setBrush(withAlpha(theme().accent, 0.12));
        painter.drawRect(band_ & QRectF(0, area.top(), area.right(), area.height()));
    }
}

void ArrangementView::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    Sheet::Scroll scroll = sheet_.scroll();
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAbout(std::max<double>(event->position().x(), Sheet::headerWidth), std::pow(1.25, notches.y()));
        return;
    }
    const bool sideways =
        event->modifiers().testFlag(Qt::ShiftModifier) || verticalScrollBar()->maximum() == 0;
    scroll.beat -=
        (notches.x() + (sideways ? notches.y() : 0)) * sheet_.area().width() / 10 / scroll.pixelsPerBeat;
    scroll.y -= sideways ? 0 : notches.y() * 40;
    fits_ = false;
    scrollTo(scroll);
}

void ArrangementView::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QAbstractScrollArea::keyPressEvent(event);
    } else if (gesture_) {
        arranger_.workspace().document().abandonGesture();
        endDrag();
    } else {
        arranger_.select({});
    }
}

void ArrangementView::mousePressEvent(QMouseEvent* event) {
    if (gesture_)
        return;
    pressPoint_ = event->position();
    hasMoved_ = false;
    if (event->button() == Qt::MiddleButton) {
        panFrom_ = sheet_.scroll();
    } else if (event->button() == Qt::LeftButton) {
        // A copy, since the press may edit, and the sheet is then made anew.
        const Sheet sheet = sheet_;
        gesture_ =
            pressSheet(arranger_, {sheet, pressPoint_, event->modifiers(), snap(event->modifiers())}, band_);
    }
}

void ArrangementView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const QPointF moved = point - pressPoint_;
    hasMoved_ = hasMoved_ || moved.manhattanLength() > 3;
    if (panFrom_) {
        scrollTo({panFrom_->beat - moved.x() / panFrom_->pixelsPerBeat, panFrom_->pixelsPerBeat,
                  panFrom_->y - moved.y()});
    } else if (gesture_ && hasMoved_) {
        Sheet::Scroll scroll = sheet_.scroll();
        const double beyond = point.x() - std::clamp(point.x(), sheet_.area().left(), sheet_.area().right());
        scroll.beat += std::clamp(beyond, -20.0, 20.0) / scroll.pixelsPerBeat;
        if (beyond != 0)
            scrollTo(scroll);
        const Sheet sheet = sheet_;
        gesture_({sheet, point, event->modifiers(), snap(event->modifiers())});
        viewport()->update();
    } else if (!gesture_) {
        using enum SheetHit::Part;
        const SheetHit::Part part = hitAt(sheet_, arranger_, point).part;
        viewport()->setCursor(part == ClipStart || part == ClipEnd ? Qt::SizeHorCursor
                              : part == Bend || part == LaneEdge   ? Qt::SizeVerCursor
                              : part == Lane                       ? Qt::CrossCursor
                                                                   : Qt::ArrowCursor);
    }
}

void ArrangementView::mouseReleaseEvent(QMouseEvent* event) {
    panFrom_.reset();
    if (event->button() != Qt::LeftButton)
        return;
    // A click on an empty part of a track says where to paste, to split and to play from.
    const SheetHit hit = hitAt(sheet_, arranger_, pressPoint_);
    if (gesture_ && !hasMoved_ && hit.part == SheetHit::Part::Track &&
        !arranger_.workspace().player().isPlaying())
        arranger_.seek(snap().nearest(sheet_.beatAt(pressPoint_.x())).toDouble());
    else if (gesture_ && !hasMoved_ && hit.isClip())
        arranger_.selectClips({{*hit.track, hit.index}});
    endDrag();
}

void ArrangementView::endDrag() {
    gesture_ = nullptr;
    band_ = {};
    arranger_.workspace().document().endGesture();
    viewport()->update();
}

BeatPosition ArrangementView::beatUnder(QPointF point, const SheetHit& hit) const {
    const double x = std::max<double>(point.x(), Sheet::headerWidth);
    return {
        snap().nearest(std::min(sheet_.beatAt(x, hit.lane ? std::nullopt : hit.track), lastArrangedBeat))};
}

void ArrangementView::mouseDoubleClickEvent(QMouseEvent* event) {
    const SheetHit hit = hitAt(sheet_, arranger_, event->position());
    if (event->button() != Qt::LeftButton || hit.part == SheetHit::Part::Mute ||
        hit.part == SheetHit::Part::Solo)
        mousePressEvent(event);
    else
        emit doubleClicked(hit, beatUnder(event->position(), hit));
}

void ArrangementView::contextMenuEvent(QContextMenuEvent* event) {
    if (gesture_)
        return;
    const SheetHit hit = hitAt(sheet_, arranger_, event->pos());
    if (event->reason() == QContextMenuEvent::Mouse) {
        if (!hit.isClip())
            arranger_.select(
                {.lane = hit.lane,
                 .point = hit.part == SheetHit::Part::Point ? std::optional(hit.index) : std::nullopt,
                 .strip = hit.strip});
        else if (!std::ranges::binary_search(arranger_.selection().clips, ClipPlace{*hit.track, hit.index}))
            arranger_.selectClips({{*hit.track, hit.index}});
    }
    emit menuRequested(hit, beatUnder(event->pos(), hit), event->globalPos());
}

void ArrangementView::dragEnterEvent(QDragEnterEvent* event) {
    const std::optional<AssetDrag> drag = AssetDrag::from(*event->mimeData());
    event->setAccepted(drag && arranger_.accepts(*drag));
}

void ArrangementView::dragMoveEvent(QDragMoveEvent* event) {
    const std::optional<AssetDrag> drag = AssetDrag::from(*event->mimeData());
    const SheetHit hit = hitAt(sheet_, arranger_, event->position());
    const Asset* asset = drag ? arranger_.workspace().project().find(drag->asset) : nullptr;
    const Sheet::Row& last = sheet_.rows().back();
    const bool takesTempo = asset && asset->as<WarpCurve>() && hit.lane && hit.lane->isTempo();
    const Sheet::Row row = takesTempo  ? sheet_.rows().front()
                           : hit.track ? sheet_.rowOf(*hit.track)
                                       : Sheet::Row{.top = last.top + last.height, .height = last.height};
    band_ = QRectF(1, row.top, sheet_.area().right() - 2, row.height - 1);
    if (asset && asset->standsOnTrack()) {
        const double beat = beatUnder(event->position(), {.track = hit.track}).count.toDouble();
        band_.setLeft(sheet_.xAt(beat, hit.track));
        band_.setWidth(60);
    } else if (asset && asset->as<WarpCurve>() && hit.isClip()) {
        band_ = sheet_.rectOf(*hit.track, arranger_.clip({*hit.track, hit.index}));
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
    viewport()->update();
}

void ArrangementView::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    endDrag();
}

void ArrangementView::dropEvent(QDropEvent* event) {
    endDrag();
    const std::optional<AssetDrag> drag = AssetDrag::from(*event->mimeData());
    if (!drag)
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    setFocus();
    const SheetHit hit = hitAt(sheet_, arranger_, event->position());
    const bool isCurve = arranger_.workspace().project().content<WarpCurve>(drag->asset) != nullptr;
    if (isCurve && hit.lane && hit.lane->isTempo()) {
        arranger_.workspace().document().edit(tr("Choose Tempo Curve"),
                                              [&](Project& project) { project.masterWarp = drag->asset; });
    } else if (isCurve && hit.isClip()) {
        arranger_.selectClips({{*hit.track, hit.index}});
        arranger_.editClips(tr("Choose Warp"), [&](ClipSelection& edited) {
            edited.change([&](ArrangedClip& clip) { clip.warp = drag->asset; });
        });
    } else {
        arranger_.place(*drag, hit.track, beatUnder(event->position(), {.track = hit.track}));
    }
}

QString ArrangementView::toolTipOf(const SheetHit& hit) const {
    using enum SheetHit::Part;
    switch (hit.part) {
    case LoopStrip: return tr("Drag to set the loop range. Double-click to add a marker.");
    case Marker: return tr("Click to go here, drag to move, double-click to rename.");
    case Ruler: return tr("Click to move the playhead. Right-click for meters, keys, tempos and bars.");
    case Keys:
    case Meters: return tr("Double-click to change it from here on.");
    case Mute: return tr("Mute");
    case Solo: return tr("Solo");
    case ClipStart: return tr("Drag to trim.");
    case ClipEnd: return tr("Drag to trim, or with Shift to stretch.");
    case Lane: return tr("Click to add a point.");
    case Point: return tr("Drag to move, double-click to delete.");
    case Bend: return tr("Drag to bend, double-click to straighten.");
    case LaneEdge: return tr("Drag to resize the lane.");
    case Clip: {
        const ArrangedClip& clip = arranger_.clip({*hit.track, hit.index});
        const ClipPreview* preview = previews_->of(arranger_.arrangement().tracks[*hit.track], clip);
        return titleOf(arranger_.workspace().project(), clip) + '\n' +
               (preview && !preview->fault.isEmpty() ? preview->fault
                                                     : tr("Double-click to open. Drag with Ctrl to copy."));
    }
    default: return {};
    }
}

bool ArrangementView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* hover = static_cast<QHelpEvent*>(event);
    QToolTip::showText(hover->globalPos(), plainToolTip(toolTipOf(hitAt(sheet_, arranger_, hover->pos()))),
                       this);
    return true;
}

} // namespace talea::ui
