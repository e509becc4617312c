#include "audio/units/solo_units.h"

#include <algorithm>

namespace talea::audio {
namespace {

class SignalReader final : public SoloUnit {
public:
    SignalReader(SignalPtr signal, double time, double rate)
        : signal_(std::move(signal)), time_(time), rate_(rate) {}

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

class BusReader final : public SoloUnit {
public:
    explicit BusReader(std::shared_ptr<const Bus> bus) : bus_(std::move(bus)) {}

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

std::unique_ptr<SoloUnit> makeSignalReader(SignalPtr signal, double time, double rate) {
    return std::make_unique<SignalReader>(std::move(signal), time, rate);
}

std::unique_ptr<SoloUnit> makeBusReader(std::shared_ptr<const Bus> bus) {
    return std::make_unique<BusReader>(std::move(bus));
}

} // namespace talea::audio
