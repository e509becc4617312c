#include "editors/common/played_clip.h"

#include "core/events/wheels.h"
#include "core/exchange/midi/midi_strand.h"
#include <algorithm>
#include <cmath>

namespace talea::ui {

ClipAsset clipOfInput(const std::vector<TimedInput>& inputs,
                      const std::function<double(TimePosition)>& beatAt) {
    constexpr std::int64_t ticks = 192;
    ClipAsset clip;
    std::map<int, midi::Strand> strands;
    std::vector<ControlLane> shared;
    std::map<std::pair<int, int>, std::size_t> down;
    BeatPosition beat;
    const auto finish = [&](std::size_t index) {
        clip.notes[index].beats = std::max(beat - clip.notes[index].beat, Beats{Number::ratio(1, 16)});
    };
    for (const auto& [time, input] : inputs) {
        beat = std::max(beat, {Number::ratio(std::llround(std::max(0.0, beatAt(time)) * ticks), ticks)});
        if (const auto move = Wheels::moveOf(input)) {
            const bool isOwn = input.kind != Input::Kind::Control;
            laneOf(isOwn ? strands[input.channel].lanes : shared, move->first)
                .append({beat, std::clamp(move->second, -widestBend,
                                          isOwn && move->first == Control::Bend ? widestBend : 127)});
        } else if (input.kind == Input::Kind::Control && isPedal(Control(input.number))) {
            laneOf(shared, Control(input.number)).append({beat, static_cast<double>(input.value)});
        }
        if (const auto held =
                input.isKey() ? down.extract({input.channel, input.number}) : decltype(down)::node_type())
            finish(held.mapped());
        if (input.kind == Input::Kind::KeyDown) {
            strands[input.channel].notes.push_back(down[{input.channel, input.number}] = clip.notes.size());
            clip.notes.push_back({.beat = beat,
                                  .pitch = static_cast<double>(input.number),
                                  .velocity = static_cast<double>(input.value)});
        }
    }
    for (const auto& [key, index] : down)
        finish(index);

    std::erase_if(strands, [](const auto& entry) { return entry.second.notes.empty(); });
    std::vector<midi::Strand> played;
    for (auto& [channel, strand] : strands) {
        strand.isInZone = strands.size() > 1;
        played.push_back(std::move(strand));
    }
    midi::makeParts(std::move(played), clip);
    for (ControlLane& lane : shared)
        laneOf(clip.partOf(1).lanes, lane.control) = std::move(lane);
    std::erase_if(clip.parts, [](const ClipPart& part) { return part.lanes.empty(); });
    for (ClipPart& part : clip.parts)
        part.program.reset();
    return clip;
}

} // namespace talea::ui
