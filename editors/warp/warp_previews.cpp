#include "editors/warp/warp_previews.h"

#include "audio/files/load_sound.h"
#include "core/project/names.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <numbers>

namespace talea::ui {
namespace {

constexpr int swells = 4;

/// The same project, where a curve changes nothing. Its last point stays, for an audition to be as long.
Project withSteadyCurve(Project project, AssetId id, double lastBeat) {
    project.setContent(id, WarpCurve{{{0, 1}, {lastBeat, 1}}});
    return project;
}

} // namespace

BeforeAfterView::BeforeAfterView(Workspace& workspace, const WarpSession& session)
    : workspace_(workspace), warp_(session) {
    setAccessibleName(tr("Notes before and after the warp"));
    setMinimumHeight(70);
    connect(&session, &PointSession::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.timeline(), &Timeline::contentsChanged, this, &BeforeAfterView::listBefore);
    connect(&session, &PointSession::changed, this, &BeforeAfterView::listBefore);
}

void BeforeAfterView::setBeats(Interval beats) {
    beats_ = beats;
    listBefore();
}

void BeforeAfterView::showEvent(QShowEvent* /*event*/) {
    listBefore();
}

void BeforeAfterView::listBefore() {
    update();
    if (!isVisible() || warp_.inGesture() || !workspace_.program())
        return;
    const Project& project = workspace_.project();
    Listed wanted{withSteadyCurve(project, warp_.asset(), warp_.curve().points.back().beat),
                  workspace_.timeline().subject(),
                  std::max(warp_.clock().seconds(beats_.high), warp_.secondsAt(beats_.high))};
    if (listed_ && listed_->subject == wanted.subject && listed_->seconds >= wanted.seconds &&
        Change::between(listed_->project, wanted.project).empty())
        return;
    wanted.seconds = std::min(2 * wanted.seconds, longestPiece.count);
    listed_ = wanted;
    isUsed_ = wanted.subject.asset == warp_.asset() || !findReferrers(project, warp_.asset()).empty() ||
              !findUses(project, warp_.asset()).empty();
    job_.start(
        [wanted, previous = workspace_.program()](const CancelToken& cancel) {
            constexpr std::size_t mostNotes = 50'000;
            const ProgramPtr program = Program::compile(wanted.project, {previous, audio::loadSound, cancel});
            const PerformOptions options{.subject = wanted.subject, .tones = Tones::Skip, .cancel = cancel};
            return rollNotesOf(listNotes(program, options, {}, {wanted.seconds}, mostNotes).notes);
        },
        [this](RollNotesPtr notes) {
            before_ = std::move(notes);
            update();
        });
}

RollNotesPtr BeforeAfterView::notesAfter() const {
    if (isUsed_ || !before_)
        return workspace_.timeline().contents().roll;
    // Nothing plays under the curve yet, so show what it would do to the whole piece.
    std::vector<RollNote> notes = before_->all();
    for (RollNote& note : notes) {
        note.start = warp_.secondsAt(warp_.clock().time(note.start));
        note.end = warp_.secondsAt(warp_.clock().time(note.end));
    }
    return std::make_shared<RollNotes>(std::move(notes));
}

void BeforeAfterView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    painter.setFont(smallFont());
    const QRectF area = QRectF(rect()).adjusted(50, 16, -space::large, -space::small);
    const double rowHeight = 0.41 * area.height();
    const QRectF upper(area.topLeft(), QSizeF(area.width(), rowHeight));
    const QRectF lower = upper.translated(0, area.height() - rowHeight);
    const Interval seconds{
        std::min(warp_.clock().seconds(beats_.low), warp_.secondsAt(beats_.low, Side::Before)),
        std::max(warp_.clock().seconds(beats_.high), warp_.secondsAt(beats_.high))};

    painter.setPen(theme().mutedText);
    const auto label = [&](const QRectF& row, const QString& text) {
        painter.drawText(QRectF(0, row.top(), row.left() - space::small, row.height()),
                         Qt::AlignRight | Qt::AlignVCenter, text);
    };
    label(upper, tr("Before"));
    label(lower, isUsed_ ? tr("After") : tr("If used"));
    painter.setClipRect(area.adjusted(-1, -area.top(), 1, 0));
    paintBeatLines(painter, upper, lower, seconds);
    for (const auto& [notes, row] : {std::pair(before_, upper), std::pair(notesAfter(), lower)}) {
        if (notes && before_) {
            painter.setClipRect(row);
            paintNotes(painter, row, *notes,
                       {seconds.low, seconds.high, before_->bounds().low, before_->bounds().high});
        }
    }
}

void BeforeAfterView::paintBeatLines(QPainter& painter, const QRectF& upper, const QRectF& lower,
                                     Interval seconds) const {
    const auto xOf = [&](double time) {
        return upper.left() + std::clamp((time - seconds.low) / seconds.size(), -10.0, 10.0) * upper.width();
    };
    const double step = std::exp2(std::max(-2.0, std::ceil(std::log2(beats_.size() * 12 / upper.width()))));
    painter.setRenderHint(QPainter::Antialiasing);
    double labelled = -100;
    for (auto line = std::llround(beats_.low / step); static_cast<double>(line) * step <= beats_.high;
         ++line) {
        const double beat = static_cast<double>(line) * step;
        const Bars::Bar bar = warp_.bars().barAt(beat);
        const bool startsBar = bar.start.count.toDouble() == beat;
        const double from = xOf(warp_.clock().seconds(beat));
        const double to = xOf(warp_.secondsAt(beat));
        painter.setPen(QPen(startsBar ? theme().faintText : theme().gridMajor, 0));
        painter.drawPolyline(QPolygonF(
            {{from, upper.top()}, {from, upper.bottom()}, {to, lower.top()}, {to, lower.bottom()}}));
        if (startsBar && from > labelled + 30) {
            labelled = from;
            painter.setPen(theme().mutedText);
            painter.drawText(QPointF(from + 1, upper.top() - 3), QString::number(bar.index + 1));
        }
    }
}

double treatedSignal(const CurveMap& map, Interval beats, Treatment treatment, double time) {
    constexpr std::array<double, swells> levels{0.55, 1, 0.7, 0.85};
    constexpr double cycles = 5;
    const double length = beats.size() / swells;
    const double beat = map.beatAt(time);
    const double swell = std::clamp(std::floor((beat - beats.low) / length), 0.0, swells - 1.0);
    const double firstBeat = beats.low + swell * length;
    const Interval span{map.at(firstBeat), map.at(firstBeat + length)};
    if (span.size() <= 0 || !span.contains(time))
        return 0;
    const double progress =
        treatment == Treatment::Continuous ? (beat - firstBeat) / length : (time - span.low) / span.size();
    const bool keepsFrequency = treatment == Treatment::EndsOnly || treatment == Treatment::LoudWhenSlow;
    const double phase = cycles * (keepsFrequency ? (time - span.low) / length : progress);
    const double gain = treatment == Treatment::LoudWhenSlow ? 1 / map.speedAt(beat) : 1;
    return gain * levels.at(static_cast<std::size_t>(swell)) * std::sin(std::numbers::pi * progress) *
           std::sin(2 * std::numbers::pi * phase);
}

TreatmentsView::TreatmentsView(const WarpSession& session) : warp_(session) {
    setAccessibleName(tr("A test signal under four treatments"));
    setMinimumHeight(70);
    connect(&session, &PointSession::changed, this, qOverload<>(&QWidget::update));
}

void TreatmentsView::setBeats(Interval beats) {
    beats_ = beats;
    update();
}

void TreatmentsView::paintEvent(QPaintEvent* /*event*/) {
    const QStringList titles{tr("The whole signal is warped"), tr("Starts and ends move"),
                             tr("Cycles stretch to fit"), tr("Louder when slower")};
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    painter.setFont(smallFont());
    painter.setRenderHint(QPainter::Antialiasing);
    const Interval times{warp_.map().at(beats_.low), warp_.map().at(beats_.high)};
    for (int panel = 0; panel < titles.size(); ++panel) {
        const double cell = static_cast<double>(width() - space::large) / static_cast<double>(titles.size());
        const QRectF area(space::large + panel * cell, 22, cell - space::large,
                          height() - 22 - space::medium);
        painter.setPen(theme().mutedText);
        painter.drawText(QPointF(area.left(), 15), painter.fontMetrics().elidedText(
                                                       titles[panel], Qt::ElideRight, qRound(area.width())));
        painter.setPen(QPen(theme().gridMajor, 0));
        for (int line = 0; line <= swells && times.size() > 0; ++line) {
            const double time = warp_.map().at(beats_.low + beats_.size() * line / swells);
            const double x = area.left() + (time - times.low) / times.size() * area.width();
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        }
        std::vector<double> values(static_cast<std::size_t>(std::max(2.0, 2 * area.width())));
        const auto shareOf = [&](std::size_t i) {
            return static_cast<double>(i) / static_cast<double>(values.size() - 1);
        };
        double peak = 1;
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = treatedSignal(warp_.map(), beats_, Treatment(panel),
                                      std::lerp(times.low, times.high, shareOf(i)));
            peak = std::max(peak, std::abs(values[i]));
        }
        QPolygonF line;
        for (std::size_t i = 0; i < values.size(); ++i)
            line << QPointF(area.left() + shareOf(i) * area.width(),
                            area.center().y() - values[i] / peak * area.height() / 2);
        painter.setPen(QPen(warp_.colorOf(warp_.asset()), 0));
        painter.drawPolyline(line);
    }
}

} // namespace talea::ui
