#include "widgets/controls/controls.h"
#include "widgets/grid/step_grid.h"
#include "widgets/meters/waveform_view.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {
namespace {

QRectF padOf(const QRectF& cell) {
    const double gap = std::min(1.5, cell.width() / 6);
    return cell.adjusted(gap, 2, -gap, -2);
}

/// Loudness shows as strength of colour, and chance as the share of the pad that is filled.
void paintHit(QPainter& painter, const QRectF& pad, const pattern::Step& step, const QColor& color) {
    const QColor fill =
        blend(theme().raised, color, std::min(1.0, 0.2 + 0.8 * step.velocity / pattern::hit.velocity));
    fillRounded(painter, pad.adjusted(0, pad.height() * (1 - step.chance), 0, 0), fill);
    if (step.chance < 1) {
        painter.setPen(fill);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(pad.adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius, cornerRadius);
    }
    if (step.pitch != 0 && pad.width() >= 18) {
        painter.setPen(step.chance > 0.6 && step.velocity > pattern::softHit.velocity ? theme().onAccent
                                                                                      : theme().text);
        painter.drawText(pad, Qt::AlignCenter, (step.pitch > 0 ? "+" : "") + numberText(step.pitch, 1));
    }
}

void paintThumbnail(QPainter& painter, const QRectF& area, const WaveformOutline& outline,
                    const QColor& color) {
    if (outline.channels.empty() || outline.channels.front().empty() || outline.peak <= 0)
        return;
    const auto& stretches = outline.channels.front();
    const auto columns = static_cast<std::size_t>(area.width());
    const double scale = area.height() / 2 / outline.peak;
    for (std::size_t x = 0; x < columns; ++x) {
        const std::size_t first = x * stretches.size() / columns;
        auto [low, high] = stretches[first];
        for (std::size_t i = first; i < (x + 1) * stretches.size() / columns; ++i) {
            low = std::min(low, stretches[i].first);
            high = std::max(high, stretches[i].second);
        }
        painter.fillRect(QRectF(area.left() + static_cast<double>(x), area.center().y() - high * scale, 1,
                                std::max(1.0, (high - low) * scale)),
                         color);
    }
}

void paintSwitch(QPainter& painter, const QRectF& area, const QString& letter, const QColor* lit) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(lit ? *lit : theme().raised);
    painter.drawRoundedRect(area, cornerRadius, cornerRadius);
    painter.setPen(lit ? theme().onAccent : theme().mutedText);
    painter.drawText(area, Qt::AlignCenter, letter);
}

} // namespace

std::pair<int, int> StepGrid::visibleSteps(int row) const {
    const GridRow& shown = grid_.rows[row];
    const int count = shown.cycles ? static_cast<int>(length_ / shown.step.count.toDouble() + 1e-9)
                                   : static_cast<int>(shown.steps.size());
    return {std::max(0, stepAt(row, headerWidth)), std::min(count, stepAt(row, viewport()->width()) + 1)};
}

QColor StepGrid::rowColor(int row) const {
    const bool isFaulty = row < std::ssize(looks_) && !looks_[row].fault.isEmpty();
    return grid_.sounds(grid_.rows[row]) && !isFaulty ? theme().voice(row + 1) : theme().faintText;
}

void StepGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(viewport()->rect(), theme().panel);
    painter.fillRect(rowsRect(), theme().canvas);
    if (grid_.rows.empty()) {
        painter.setPen(theme().mutedText);
        painter.drawText(rowsRect(), Qt::AlignCenter | Qt::TextWordWrap,
                         editable_ ? tr("Add a row, or drop a sound file here.")
                                   : tr("This track has no rows."));
        return;
    }
    painter.setFont(smallFont());
    for (int row = rowAt({0, rulerHeight}).value_or(0);
         row < std::ssize(grid_.rows) && headerRect(row).top() < rowsRect().bottom(); ++row) {
        painter.setClipRect(rowsRect());
        paintSteps(painter, row);
        painter.setClipRect(rowsRect().adjusted(-headerWidth, 0, 0, 0));
        paintHeader(painter, row);
    }
    painter.setClipping(false);
    paintLane(painter);
    painter.setClipRect(viewport()->rect().adjusted(headerWidth, 0, 0, 0));
    paintRuler(painter);
    paintMarks(painter);
}

void StepGrid::paintRuler(QPainter& painter) const {
    constexpr double labelWidth = 44;
    const bool showsBeats = beatWidth_ >= labelWidth;
    const double stride = bar_ * std::ceil(labelWidth / (bar_ * beatWidth_));
    const double end = std::min(length_ - 1e-9, beatAt(viewport()->width()));
    for (auto i = static_cast<int>(std::max(0.0, beatAt(headerWidth) / stride)); i * stride < end; ++i) {
        const QString bar = QString::number(std::lround(i * stride / bar_) + 1);
        if (i > 0)
            painter.fillRect(QRectF(xOf(i * stride) - 0.5, 0, 1, rowsRect().bottom()), theme().gridMajor);
        for (int beat = 0; beat < (showsBeats ? bar_ : 1) && i * stride + beat < end; ++beat) {
            painter.setPen(beat == 0 ? theme().text : theme().faintText);
            painter.drawText(QRectF(xOf(i * stride + beat) + space::small, 0, labelWidth, rulerHeight),
                             Qt::AlignVCenter, beat == 0 ? bar : bar + "." + QString::number(beat + 1));
        }
    }
}

void StepGrid::paintSteps(QPainter& painter, int row) const {
    const GridRow& shown = grid_.rows[row];
    const auto size = static_cast<int>(shown.steps.size());
    const QColor color = rowColor(row);
    const auto [first, end] = visibleSteps(row);
    for (int i = first; i < end; ++i) {
        const QRectF pad = padOf(cellRect({row, i}));
        const bool onOddBeat = static_cast<int>(i * shown.step.count.toDouble() + 1e-9) % 2 == 1;
        painter.setOpacity(i < size ? 1 : 0.4);
        fillRounded(painter, pad, blend(theme().canvas, theme().text, onOddBeat ? 0.06 : 0.12));
        if (const pattern::Step& step = shown.steps[i % size]; step.isHit()) {
            const bool isSounding = std::ranges::count(sounding_, GridCell{row, i}) > 0;
            paintHit(painter, pad, step, isSounding ? blend(color, theme().text, 0.6) : color);
        }
    }
    painter.setOpacity(1);
    if (row < selection_.firstRow() || row > selection_.lastRow() || selection_.firstStep() >= size ||
        !editable_)
        return;
    const QRectF chosen =
        cellRect({row, selection_.firstStep()}) | cellRect({row, std::min(selection_.lastStep(), size - 1)});
    painter.setPen(QPen(hasFocus() ? theme().text : theme().faintText, 1.5));
    painter.setBrush(selection_.isOneCell() ? QBrush() : withAlpha(theme().accent, 0.2));
    painter.drawRoundedRect(chosen.adjusted(0.75, 1, -0.75, -1), cornerRadius + 1, cornerRadius + 1);
}

void StepGrid::paintHeader(QPainter& painter, int row) const {
    const GridRow& shown = grid_.rows[row];
    const RowLook look = row < std::ssize(looks_) ? looks_[row] : RowLook();
    const QRectF header = headerRect(row);
    if (row == selection_.cursor.row)
        painter.fillRect(header, theme().hover);
    painter.fillRect(QRectF(0, header.top() + 2, 3, header.height() - 4), rowColor(row));

    QRectF name = header.adjusted(space::large, 0, 0, 0);
    name.setRight(editable_ ? muteRect(row).left() - space::small : header.right());
    if (look.waveform)
        paintThumbnail(painter, name.adjusted(0, 2, 0, -2), *look.waveform, withAlpha(rowColor(row), 0.35));
    if (!look.fault.isEmpty()) {
        constexpr int side = 16;
        icon("warning", &Theme::warning)
            .paint(&painter, QRectF(name.left(), name.top(), side, name.height()).toRect());
        name.setLeft(name.left() + side + space::small);
    }
    painter.setFont(font());
    painter.setPen(grid_.sounds(shown) ? theme().text : theme().faintText);
    painter.drawText(name, Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(QString::fromStdString(shown.instrument), Qt::ElideRight,
                                              static_cast<int>(name.width())));
    painter.setFont(smallFont());
    if (editable_) {
        paintSwitch(painter, muteRect(row), tr("M", "mute"), shown.muted ? &theme().coral : nullptr);
        paintSwitch(painter, soloRect(row), tr("S", "solo"), shown.soloed ? &theme().gold : nullptr);
    }
    if (dropRow_ == row) {
        painter.setPen(QPen(theme().accent, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(1, header.top() + 1, viewport()->width() - 2, header.height() - 2));
    }
}

void StepGrid::paintLane(QPainter& painter) const {
    const int row = selection_.cursor.row;
    const GridRow& shown = grid_.rows[row];
    const QRectF lane = laneRect().adjusted(0, space::small, 0, -space::small);
    const auto which = static_cast<std::size_t>(lane_);
    const QRectF label(space::large, lane.top(), headerWidth - space::large - space::small, lane.height());
    painter.setPen(theme().mutedText);
    painter.drawText(label, Qt::AlignVCenter,
                     std::array{tr("Velocity"), tr("Chance"), tr("Pitch")}.at(which));
    painter.setPen(theme().faintText);
    painter.drawText(label, Qt::AlignRight | Qt::AlignTop, std::array{"127", "100%", "+24"}.at(which));
    painter.drawText(label, Qt::AlignRight | Qt::AlignBottom, std::array{"0", "0%", "−24"}.at(which));

    painter.setClipRect(laneRect());
    painter.fillRect(lane, theme().canvas);
    const double base = lane_ == Lane::Pitch ? lane.center().y() : lane.bottom();
    painter.fillRect(QRectF(lane.left(), base - 0.5, lane.width(), 1), theme().gridMajor);
    const auto [first, end] = visibleSteps(row);
    for (int i = first; i < end; ++i) {
        const pattern::Step& step = shown.steps[i % shown.steps.size()];
        if (!step.isHit())
            continue;
        const double share =
            std::array{step.velocity / 127, step.chance, 0.5F + step.pitch / laneSemitones / 2}.at(which);
        const double y = lane.bottom() - std::clamp(share, 0.0, 1.0) * lane.height();
        const QRectF pad = padOf(cellRect({row, i}));
        painter.setOpacity(i < std::ssize(shown.steps) ? 1 : 0.4);
        painter.fillRect(QRectF(pad.left(), y, pad.width(), base - y).normalized(),
                         withAlpha(rowColor(row), 0.35));
        painter.fillRect(QRectF(pad.left(), y - 1, pad.width(), 2), rowColor(row));
    }
    painter.setOpacity(1);
}

void StepGrid::paintMarks(QPainter& painter) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().gold);
    for (const BeatPosition join : joins_) {
        const double x = xOf(join.count.toDouble());
        if (x < 0 || x > viewport()->width())
            continue;
        painter.drawRect(QRectF(x - 1, 0, 2, rowsRect().bottom()));
        painter.drawPolygon(QPolygonF({{x - 5, 0}, {x + 5, 0}, {x, 6}}));
    }
    if (playhead_)
        painter.fillRect(QRectF(xOf(*playhead_) - 0.75, 0, 1.5, viewport()->height()), theme().playhead);
}

} // namespace talea::ui
