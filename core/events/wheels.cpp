#include "core/events/wheels.h"

#include "core/warp/signals.h"

#include <algorithm>
#include <atomic>

namespace talea {
namespace {

constexpr std::array wheelControls{Control::Bend, Control::Pressure, Control::Modulation, Control::Expression,
                                   Control::Brightness};

} // namespace

class Wheels::Latest final : public Signal {
public:
    explicit Latest(double first) : Signal(timeless), value(first) {}
    double at(double /*time*/, Side /*side*/) const noexcept override { return value; }

    std::atomic<double> value;
};

Wheels::Wheels() {
    for (int channel = 0; channel < Input::channelCount; ++channel) {
        Controls controls;
        for (const Control control : wheelControls)
            controls[control] = live_[{channel, control}] = std::make_shared<Latest>(restingValue(control));
        channels_.at(channel) = std::make_shared<const Controls>(std::move(controls));
    }
}

Wheels::Wheels(std::span<const TimedInput> inputs) {
    std::map<int, std::map<Control, std::vector<Breakpoint>>> moves;
    for (const auto& [time, input] : inputs)
        if (const auto move = moveOf(input))
            moves[input.channel][move->first].push_back({time.count, move->second});
    for (auto& [channel, curves] : moves) {
        Controls controls;
        for (auto& [control, points] : curves)
            controls[control] = stairs(restingValue(control), std::move(points));
        channels_.at(channel) = std::make_shared<const Controls>(std::move(controls));
    }
}

std::optional<std::pair<Control, double>> Wheels::moveOf(Input input) {
    if (input.kind == Input::Kind::Bend)
        return std::pair(Control::Bend, input.value / 100.0);
    const Control control = input.kind == Input::Kind::Pressure ? Control::Pressure : Control(input.number);
    if (input.isKey() || std::ranges::count(wheelControls, control) == 0)
        return std::nullopt;
    return std::pair<Control, double>(control, input.value);
}

void Wheels::take(Input input) {
    if (const auto move = moveOf(input))
        live_.at({input.channel, move->first})->value = move->second;
}

} // namespace talea
