#include "editors/clip/lane_edits.h"

#include <QCoreApplication>

#include <set>
#include <utility>

namespace talea::ui {

const ClipPart* partShowing(const ClipAsset& clip, Control control, std::optional<int> voice) {
    for (const ClipPart& part : clip.parts)
        if (part.voice == voice.value_or(part.voice) && findLane(part.lanes, control))
            return &part;
    return nullptr;
}

ControlLane shownLane(const ClipAsset& clip, Control control, std::optional<int> voice) {
    const ClipPart* part = partShowing(clip, control, voice);
    return part ? *findLane(part->lanes, control) : ControlLane{control};
}

void editLane(ClipAsset& clip, Control control, std::optional<int> voice,
              const std::function<void(ControlLane&)>& edit) {
    const ControlLane before = shownLane(clip, control, voice);
    ControlLane after = before;
    edit(after);
    std::set<int> voices;
    for (const ClipPart& part : clip.parts)
        voices.insert(part.voice);
    for (const ClipNote& note : clip.notes)
        voices.insert(note.voice);
    if (voice || voices.empty())
        voices = {voice.value_or(1)};
    for (const int each : voices) {
        if (shownLane(clip, control, each) != before)
            continue;
        std::vector<ControlLane>& lanes = clip.partOf(each).lanes;
        laneOf(lanes, control) = after;
        std::erase_if(lanes, [](const ControlLane& lane) { return lane.points.empty(); });
    }
}

std::vector<PedalSpan> spansOf(const ControlLane& pedal, BeatPosition end) {
    std::vector<PedalSpan> spans;
    bool isDown = false;
    for (const auto& [beat, value] : pedal.points) {
        if (std::exchange(isDown, value >= pedalHalfWay) == (value >= pedalHalfWay))
            continue;
        if (isDown)
            spans.push_back({beat, std::max(beat, end)});
        else
            spans.back().up = beat;
    }
    return spans;
}

void pressPedal(ControlLane& pedal, PedalSpan span) {
    constexpr double down = 127;
    const Beats change{Number::ratio(1, 192)};
    if (span.up <= span.down + change)
        return;
    const bool goesOn = pedal.valueAt(span.up).value_or(0) >= pedalHalfWay;
    const bool wasDown = pedal.valueAt(span.down - change).value_or(0) >= pedalHalfWay;
    pedal.overwrite({{span.down, 0}, {wasDown ? span.down + change : span.down, down}, {span.up, 0}},
                    goesOn ? span.up + change : span.up);
}

void liftPedal(ControlLane& pedal, PedalSpan span) {
    pedal.overwrite({{span.down, 0}}, span.up);
    if (pedal.points.back().beat == span.up && pedal.points.back().value >= pedalHalfWay)
        pedal.points.pop_back();
    if (spansOf(pedal, {}).empty())
        pedal.points.clear();
}

QString titleOf(Control control) {
    switch (control) {
    case Control::Sustain: return QCoreApplication::translate("Controls", "Sustain pedal");
    case Control::Sostenuto: return QCoreApplication::translate("Controls", "Sostenuto pedal");
    case Control::Soft: return QCoreApplication::translate("Controls", "Soft pedal");
    case Control::Bend: return QCoreApplication::translate("Controls", "Pitch bend");
    case Control::Modulation: return QCoreApplication::translate("Controls", "Modulation");
    case Control::Volume: return QCoreApplication::translate("Controls", "Volume");
    case Control::Pan: return QCoreApplication::translate("Controls", "Pan");
    case Control::Expression: return QCoreApplication::translate("Controls", "Expression");
    case Control::Pressure: return QCoreApplication::translate("Controls", "Pressure");
    case Control::Program: return QCoreApplication::translate("Controls", "Program");
    default: return QCoreApplication::translate("Controls", "Controller %1").arg(static_cast<int>(control));
    }
}

} // namespace talea::ui
