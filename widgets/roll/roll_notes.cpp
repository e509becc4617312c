#include "widgets/roll/roll_notes.h"

#include "core/time/pitch.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {
namespace {

/// Past this many, notes are too small for their rounded corners to show.
constexpr std::size_t mostNotesDrawnFinely = 1500;

QColor noteColor(const RollNote& note, bool dimmed) {
    const double strength = 0.5 + 0.5 * std::clamp(static_cast<double>(note.velocity) / 110, 0.0, 1.0);
    return blend(theme().canvas, theme().voice(note.voice), dimmed ? 0.22 : strength);
}

/// Calls `draw(note, dimmed)` for the notes in view, the highlighted ones last.
template <class Draw>
void drawInView(const RollNotes& notes, const RollView& view, std::span<const std::size_t> highlighted,
                Draw draw) {
    const auto [first, last] = notes.around(view.from, view.to);
    for (std::size_t i = first; i < last; ++i)
        if (notes.all()[i].end >= view.from)
            draw(notes.all()[i], !highlighted.empty());
    for (auto i = std::ranges::lower_bound(highlighted, first); i != highlighted.end() && *i < last; ++i)
        draw(notes.all()[*i], false);
}

/// Writes pixels directly, which is some twenty times quicker than QPainter for tiny rectangles.
void paintDensely(QPainter& painter, const QRectF& area, const RollNotes& notes, const RollView& view,
                  std::span<const std::size_t> highlighted) {
    QImage image((area.size() * painter.device()->devicePixelRatio()).toSize(),
                 QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        return;
    image.fill(Qt::transparent);
    constexpr unsigned voices = 8;
    constexpr unsigned levels = 8;
    std::array<std::array<QRgb, levels + 1>, voices> colors{};
    for (unsigned voice = 0; voice < voices; ++voice)
        for (unsigned level = 0; level <= levels; ++level)
            colors[voice][level] =
                noteColor({.velocity = static_cast<float>(level * 16 + 8), .voice = static_cast<int>(voice)},
                          level == levels)
                    .rgb();

    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    const int width = image.width();
    const int height = image.height();
    const QRectF whole(image.rect());
    drawInView(notes, view, highlighted, [&](const RollNote& note, bool dimmed) {
        const QRectF rect = noteRect(note, view, whole);
        const int left = std::max(0, static_cast<int>(rect.left()));
        const int right = std::min(width, static_cast<int>(rect.right()));
        const int bottom = std::min(height, static_cast<int>(rect.bottom()));
        const auto level =
            dimmed ? levels : static_cast<unsigned>(std::clamp(note.velocity, 0.F, 127.F)) / 16;
        const QRgb color = colors[static_cast<unsigned>(note.voice) % voices][level];
        for (int y = std::max(0, static_cast<int>(rect.top())); y < bottom && left < right; ++y)
            std::fill(pixels + y * width + left, pixels + y * width + right, color);
    });
    painter.drawImage(area, image);
}

} // namespace

RollNotes::RollNotes(std::vector<RollNote> notes) : notes_(std::move(notes)) {
    if (notes_.empty())
        return;
    double latest = 0;
    double latestFinite = 0;
    float low = notes_.front().pitch;
    float high = low;
    endsSoFar_.reserve(notes_.size());
    for (const RollNote& note : notes_) {
        latest = std::max(latest, note.end);
        latestFinite = std::max(latestFinite, std::isfinite(note.end) ? note.end : note.start + 1);
        endsSoFar_.push_back(latest);
        low = std::min(low, note.pitch);
        high = std::max(high, note.pitch);
    }
    low = std::floor(std::clamp(low, -12.F, 140.F));
    high = std::ceil(std::clamp(high, -12.F, 140.F));
    const double room = std::max(1.0, std::ceil((18.0 - (high - low)) / 2)) + 0.5;
    bounds_ = {0, std::max(latestFinite, 1e-3), low - room, high + room};
}

std::pair<std::size_t, std::size_t> RollNotes::around(double from, double to) const {
    const auto first = std::ranges::lower_bound(endsSoFar_, from) - endsSoFar_.begin();
    const auto last = std::ranges::upper_bound(notes_, to, {}, &RollNote::start) - notes_.begin();
    return {std::min(first, last), last};
}

QRectF noteRect(const RollNote& note, const RollView& view, const QRectF& area) {
    constexpr double outside = 16;
    const double perTime = area.width() / (view.to - view.from);
    const double row = area.height() / (view.high - view.low);
    const double left = std::clamp((note.start - view.from) * perTime, -outside, area.width() + outside);
    const double right = std::clamp((note.end - view.from) * perTime, -outside, area.width() + outside);
    const double middle =
        std::clamp((view.high - note.pitch) * row, -row - outside, area.height() + row + outside);
    const double height = std::max(row > 6 ? row - 1 : row, 2.0);
    const double width = right - left;
    return {area.left() + left, area.top() + middle - height / 2,
            std::max(width > 4 ? width - 1 : width, 1.5), height};
}

void paintNotes(QPainter& painter, const QRectF& area, const RollNotes& notes, const RollView& view,
                std::span<const std::size_t> highlighted) {
    const auto [first, last] = notes.around(view.from, view.to);
    if (last - first > mostNotesDrawnFinely) {
        paintDensely(painter, area, notes, view, highlighted);
        return;
    }
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
    drawInView(notes, view, highlighted, [&](const RollNote& note, bool dimmed) {
        const QRectF rect = noteRect(note, view, area);
        if (!rect.intersects(area))
            return;
        constexpr double radius = 2;
        if (note.isOutOfRange)
            painter.fillRect(rect.adjusted(-2, -2, 2, 2).toRect(), theme().error);
        if (std::min(rect.height(), rect.width()) < 3 * radius) {
            painter.fillRect(rect.toRect(), noteColor(note, dimmed));
            return;
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(noteColor(note, dimmed));
        painter.drawRoundedRect(rect, radius, radius);
        if (rect.height() >= 11 && rect.width() >= 30 && !dimmed) {
            painter.setPen(theme().canvas);
            painter.drawText(rect.adjusted(space::small, -4, 0, 4), Qt::AlignVCenter,
                             QString::fromStdString(keyName(qRound(note.pitch), note.spelling)));
        }
    });
    painter.restore();
}

} // namespace talea::ui
