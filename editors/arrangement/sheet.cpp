#include "editors/arrangement/sheet.h"

#include "widgets/style/theme.h"

namespace talea::ui {
namespace {

constexpr double trackRowHeight = 54;
constexpr double laneRowHeight = 46;
constexpr double lanePadding = 6;

} // namespace

Sheet::Sheet(const Arranger& arranger, QSizeF size, Scroll scroll) : size_(size), scroll_(scroll) {
    double top = rulerHeight - scroll.y;
    const auto add = [&](std::optional<std::size_t> track, std::optional<LanePlace> lane) {
        rows_.push_back({track, lane, top, lane ? laneRowHeight : trackRowHeight});
        top += rows_.back().height;
    };
    add({}, LanePlace());
    const std::vector<ArrangedTrack>& tracks = arranger.arrangement().tracks;
    for (std::size_t track = 0; track < tracks.size(); ++track) {
        add(track, {});
        for (std::size_t lane = 0; lane < tracks[track].lanes.size(); ++lane)
            add(track, LanePlace{track, lane});
        const auto* curve = arranger.workspace().project().content<WarpCurve>(tracks[track].warp);
        warps_.push_back(curve ? std::make_shared<CurveMap>(*curve) : nullptr);
        for (const ArrangedClip& clip : tracks[track].clips)
            lastBeat_ = std::max(lastBeat_, beatAt(xAt(clip.end().count.toDouble(), track)));
    }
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
    const double share = std::clamp((point.value - lane.low) / (lane.high - lane.low), 0.0, 1.0);
    return {xAt(point.beat), row.top + row.height - lanePadding - share * (row.height - 2 * lanePadding)};
}

double Sheet::valueAt(const Row& row, const Lane& lane, double y) {
    const double share =
        std::clamp((row.top + row.height - lanePadding - y) / (row.height - 2 * lanePadding), 0.0, 1.0);
    // A hundredth of the range, rounded, is finer than a pixel and keeps the saved numbers short.
    const double scale = std::pow(10, 2 - std::floor(std::log10(lane.high - lane.low)));
    return std::clamp(std::round((lane.low + share * (lane.high - lane.low)) * scale) / scale, lane.low,
                      lane.high);
}

QString titleOf(const ArrangementAsset& arrangement, std::size_t track) {
    const std::string& name = arrangement.tracks[track].name;
    return name.empty() ? Arranger::tr("Track %1").arg(track + 1) : QString::fromStdString(name);
}

QString titleOf(const Project& project, const ArrangedClip& clip) {
    const Asset* source = project.find(clip.source);
    return QString::fromStdString(
        !source || (!clip.definition.empty() && clip.definition != "main") ? clip.definition : source->name);
}

QString titleOf(LanePlace place, const Lane& lane) {
    if (!place.track)
        return Arranger::tr("Tempo");
    if (lane.target == Lane::Target::Attribute)
        return QString::fromStdString(lane.attribute);
    return lane.target == Lane::Target::Level ? Arranger::tr("Level") : Arranger::tr("Pan");
}

} // namespace talea::ui
