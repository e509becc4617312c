#include "widgets/controls/controls.h"
#include "widgets/roll/piano_roll.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {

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
    if (ghosts_)
        paintGhosts(painter);
    paintNotes(painter, notesArea, *notes_, view_, highlighted_);
    painter.save();
    paintOverNotes(painter);
    painter.restore();
    if (notes_->all().empty()) {
        painter.setFont(font());
        painter.setPen(theme().mutedText);
        painter.drawText(notesArea.adjusted(space::huge, 0, -space::huge, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
    }
}

void PianoRoll::paintGhosts(QPainter& painter) const {
    constexpr std::size_t mostGhosts = 3000;
    const auto [first, last] = ghosts_->around(view_.from, view_.to);
    const QRectF notesArea = area();
    painter.save();
    painter.setClipRect(notesArea);
    for (std::size_t i = first; i < last && last - first <= mostGhosts; ++i) {
        const QColor color = theme().voice(ghosts_->all()[i].voice);
        painter.setPen(withAlpha(color, 0.4));
        painter.setBrush(withAlpha(color, 0.08));
        painter.drawRect(noteRect(ghosts_->all()[i], view_, notesArea).toRect().adjusted(0, 0, -1, -1));
    }
    painter.restore();
}

/// Brightens the notes under the playhead, and frames the selected ones.
void PianoRoll::outlineNotes(QPainter& painter) const {
    constexpr std::size_t mostOutlines = 3000;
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

} // namespace talea::ui
