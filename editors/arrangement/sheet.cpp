#include "editors/arrangement/sheet.h"

#include "editors/common/mixing/mix_session.h"
#include "widgets/controls/controls.h"

#include "widgets/style/theme.h"
#include <QFontMetricsF>

namespace talea::ui {
namespace {

constexpr double trackRowHeight = 54;
constexpr double headingRowHeight = 24;
constexpr double lanePadding = 6;

} // namespace

Sheet::Sheet(const Arranger& arranger, QSizeF size, Scroll scroll) : size_(size), scroll_(scroll) {
    addSignatures(arranger);
    double top = area().top() - scroll.y;
    const auto add = [&](Row row) {
        row.top = std::exchange(top, top + row.height);
        rows_.push_back(row);
    };
    add({.lane = LanePlace(), .height = Lane::usualHeight});
    const ArrangementAsset& arrangement = arranger.arrangement();
    const std::vector<ArrangedTrack>& tracks = arrangement.tracks;
    for (std::size_t index = 0; index < arrangement.stripCount(); ++index) {
        const mix::Strip& strip = arrangement.strip(index);
        const std::optional<std::size_t> track = index < tracks.size() ? std::optional(index) : std::nullopt;
        if (track || !strip.lanes.empty())
            add({.strip = strip.id, .track = track, .height = track ? trackRowHeight : headingRowHeight});
        for (std::size_t lane = 0; lane < strip.lanes.size(); ++lane)
            add({strip.id, track, LanePlace{strip.id, lane}, 0,
                 static_cast<double>(strip.lanes[lane].height)});
    }
    for (std::size_t track = 0; track < tracks.size(); ++track) {
        const auto* curve = arranger.workspace().project().content<WarpCurve>(tracks[track].warp);
        warps_.push_back(curve ? std::make_shared<CurveMap>(*curve) : nullptr);
        for (const ArrangedClip& clip : tracks[track].clips)
            lastBeat_ = std::max(lastBeat_, beatAt(xAt(clip.end().count.toDouble(), track)));
    }
}

void Sheet::addSignatures(const Arranger& arranger) {
    const ArrangementAsset& arrangement = arranger.arrangement();
    const Bars bars = arranger.bars();
    const QFontMetricsF metrics(smallFont());
    const auto open = [this](bool isKeys) {
        signatures_.push_back({isKeys, area().top() - rollRulerHeight});
    };
    const auto add = [&](std::int64_t bar, const std::string& text) {
        SignatureStrip& strip = signatures_.back();
        const double x = std::round(xAt(bar == 0 ? 0 : bars.bar(bar).start.count.toDouble()));
        if (!strip.labels.empty())
            strip.labels.back().rect.setRight(std::min(strip.labels.back().rect.right(), x));
        const QString label = QString::fromStdString(text);
        strip.labels.push_back(
            {bar, label, {x, strip.top, metrics.horizontalAdvance(label) + space::medium, signatureHeight}});
    };
    if (!arrangement.keys.empty())
        open(true);
    for (const KeyChange& change : arrangement.keys)
        add(change.bar, change.key.toText());
    if (arrangement.meters.empty())
        return;
    open(false);
    add(0, meterText(bars.runFrom(0)));
    for (const MeterChange& change : arrangement.meters)
        if (change.bar > 0)
            add(change.bar, meterText(change.run));
}

double Sheet::xAt(double beat, std::optional<std::size_t> track) const {
    if (track && warps_[*track])
        beat = warps_[*track]->at(beat);
    return headerWidth + (beat - scroll_.beat) * scroll_.pixelsPerBeat;
}

double Sheet::beatAt(double x, std::optional<std::size_t> track) const {
    const double beat = scroll_.beat + (x - headerWidth) / scroll_.pixelsPerBeat;
    return track && warps_[*track] && beat > 0 ? warps_[*track]->beatAt(beat) : beat;
}

const Sheet::Row* Sheet::rowAt(double y) const {
    const auto found =
        std::ranges::find_if(rows_, [y](const Row& row) { return y >= row.top && y < row.top + row.height; });
    return found == rows_.end() ? nullptr : &*found;
}

const Sheet::Row& Sheet::rowOf(std::size_t track) const {
    return *std::ranges::find(rows_, std::optional(track), &Row::track);
}

const Sheet::Row& Sheet::rowOf(LanePlace lane) const {
    return *std::ranges::find(rows_, std::optional(lane), &Row::lane);
}

const Sheet::Row& Sheet::lastTrackRow() const {
    const auto last =
        std::find_if(rows_.rbegin(), rows_.rend(), [](const Row& row) { return row.track.has_value(); });
    return last == rows_.rend() ? rows_.front() : *last;
}

QRectF Sheet::rectOf(std::size_t track, const ArrangedClip& clip) const {
    const Row& row = rowOf(track);
    const double left = std::round(xAt(clip.start.count.toDouble(), track));
    const double right = std::round(xAt(clip.end().count.toDouble(), track));
    return {left, row.top + space::tiny, std::max(right - left - 1, 3.0), row.height - 2 * space::tiny - 1};
}

QRectF Sheet::rectOf(const Row& row, Button button) {
    constexpr double side = 19;
    return {headerWidth - space::small - (side + space::tiny) * (button == Button::Mute ? 2 : 1),
            row.top + space::medium - 1, side, side - 1};
}

QPointF Sheet::pointOf(const Row& row, const Lane& lane, LanePoint point) const {
    const double share = std::clamp(lane.shareOf(point.value), 0.0, 1.0);
    return {xAt(point.beat), row.top + row.height - lanePadding - share * (row.height - 2 * lanePadding)};
}

std::optional<QPointF> Sheet::bendHandleOf(const Row& row, const Lane& lane, std::size_t point) const {
    if (row.lane->isTempo() || lane.isStepped() || point + 1 >= lane.points.size())
        return std::nullopt;
    const LanePoint& from = lane.points[point];
    const LanePoint& to = lane.points[point + 1];
    const QPointF span = pointOf(row, lane, to) - pointOf(row, lane, from);
    if (span.x() < 36 || std::abs(span.y()) < 4)
        return std::nullopt;
    const double middle = (from.beat + to.beat) / 2;
    return pointOf(row, lane, {middle, lane.at(middle)});
}

double Sheet::shareAt(const Row& row, double y) {
    return std::clamp((row.top + row.height - lanePadding - y) / (row.height - 2 * lanePadding), 0.0, 1.0);
}

double Sheet::valueAt(const Row& row, const Lane& lane, double y) {
    const double exact = lane.valueOf(shareAt(row, y));
    if (lane.isStepped())
        return exact < 0.5 ? 0 : 1;
    // Three digits are finer than a pixel, and keep the saved numbers short.
    const double size = lane.scale == Lane::Scale::Logarithmic ? exact : lane.high - lane.low;
    const double scale = std::pow(10, 2 - std::floor(std::log10(size)));
    return std::clamp(std::round(exact * scale) / scale, lane.low, lane.high);
}

QString titleOf(const Project& project, const ArrangedClip& clip) {
    const Asset* source = project.find(clip.source);
    return QString::fromStdString(!source || (!clip.definition.empty() && clip.definition != "main")
                                      ? clip.definition
                                      : source->name) +
           (clip.voice ? ": " + Arranger::tr("voice %1").arg(*clip.voice) : QString());
}

QString laneValueText(const Arranger& arranger, LanePlace place, const Lane& lane, double value) {
    if (place.isTempo())
        return numberText(value, 2);
    if (lane.target.kind == mix::Target::Kind::Level)
        return faderRange().textOf(20 * std::log10(std::max(value, 1e-9)));
    return MixSession::of(arranger.workspace()).specOf({place.strip, lane.target}).range.textOf(value);
}

} // namespace talea::ui
