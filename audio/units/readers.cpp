#include "audio/units/factory.h"

#include <algorithm>

namespace talea::audio {
namespace {

class SignalReader final : public SoloUnit {
public:
    enum Input { InputCount };

    explicit SignalReader(const SoloSetup& setup)
        : signal_(setup.tone.contours[setup.operation.slot]), time_(setup.time.count), rate_(setup.rate) {}

    Frame render(SoloBlock& block) noexcept override {
        const double time = time_ + (block.frame + block.first - block.tone.start) / rate_;
        signal_->render(time, 1 / rate_, std::span(block.left).subspan(block.first));
        return noFrame;
    }

private:
    SignalPtr signal_;
    double time_;
    double rate_;
};

/// It ends once its note has ended and nothing plays into the bus.
class BusReader final : public SoloUnit {
public:
    enum Input { InputCount };

    explicit BusReader(const SoloSetup& setup) : bus_(setup.bus(setup.tone.buses[setup.operation.slot])) {}

    Frame render(SoloBlock& block) noexcept override {
        if (bus_->from <= block.frame && block.frame < bus_->to) {
            const auto offset = static_cast<std::size_t>(block.frame - bus_->from);
            std::copy_n(&bus_->channels[0][offset], blockFrames, block.left.begin());
            std::copy_n(&bus_->channels[1][offset], blockFrames, block.right.begin());
        }
        // A note of no length may start just where the reader's note ends, so that frame must have passed.
        const Frame end = std::max(block.tone.release, bus_->fedUntil);
        return bus_->feeders == 0 && end < block.frame + blockFrames ? end : noFrame;
    }

    std::size_t bytes() const override { return sizeof(Bus); }

private:
    std::shared_ptr<const Bus> bus_;
};

} // namespace

template <>
UnitFactory factory<Op::Signal>() {
    return alone<Op::Signal, SignalReader>();
}

template <>
UnitFactory factory<Op::Bus>() {
    return alone<Op::Bus, BusReader>();
}

} // namespace talea::audio
