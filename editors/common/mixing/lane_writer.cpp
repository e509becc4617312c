#include "editors/common/mixing/lane_writer.h"

#include <algorithm>
#include <cmath>

namespace talea::ui {

double LaneWriter::Touch::inLane(double shown) const {
    if (handle.target.kind != mix::Target::Kind::Level)
        return shown;
    return resting > silentDecibels ? std::round(1e4 * mix::faderGain(shown) / mix::faderGain(resting)) / 1e4
                                    : 1;
}

void LaneWriter::touch(const MixHandle& handle, double value, const Lane& blank, double resting) {
    const auto known = std::ranges::find(touches_, handle, &Touch::handle);
    (known == touches_.end() ? touches_.emplace_back(Touch{handle, value, blank, resting}) : *known).value =
        value;
    workspace_.overrule([this](Project& project) {
        for (const Touch& each : touches_) {
            changeStrip(project, each.handle.strip, [&](mix::Strip& strip) {
                std::erase_if(strip.lanes,
                              [&](const Lane& lane) { return lane.target == each.handle.target; });
                strip.set(each.handle.target, each.value);
            });
        }
    });
}

std::optional<double> LaneWriter::valueOf(const MixHandle& handle) const {
    const auto found = std::ranges::find(touches_, handle, &Touch::handle);
    return found == touches_.end() ? std::nullopt : std::optional(found->value);
}

void LaneWriter::record(double beat) {
    beat = std::clamp(std::round(beat * 1000) / 1000, 0.0, lastArrangedBeat);
    for (Touch& each : touches_) {
        if (each.passes.empty() || beat < each.passes.back().back().beat)
            each.passes.emplace_back();
        std::vector<LanePoint>& pass = each.passes.back();
        if (!pass.empty() && pass.back().beat == beat)
            pass.pop_back();
        pass.push_back({beat, each.inLane(each.value)});
    }
}

bool LaneWriter::hasRecorded() const {
    return std::ranges::any_of(touches_, [](const Touch& each) { return !each.passes.empty(); });
}

void LaneWriter::write(const QString& label) {
    const auto writeInto = [](mix::Strip& strip, const Touch& each) {
        const auto known = std::ranges::find(strip.lanes, each.handle.target, &Lane::target);
        Lane& lane = known == strip.lanes.end() ? strip.lanes.emplace_back(each.blank) : *known;
        for (const std::vector<LanePoint>& pass : each.passes)
            lane.overwrite(pass, each.inLane(each.resting));
        strip.dropOrphans();
    };
    workspace_.document().edit(label, [&](Project& project) {
        for (const Touch& each : touches_)
            if (!each.passes.empty())
                changeStrip(project, each.handle.strip, [&](mix::Strip& strip) { writeInto(strip, each); });
    });
    letGo();
}

void LaneWriter::letGo() {
    if (touches_.empty())
        return;
    touches_.clear();
    workspace_.overrule({});
}

} // namespace talea::ui
