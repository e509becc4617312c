#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "core/patch/instruction_machine.h"

#include <cmath>
#include <numbers>
#include <optional>

namespace talea::audio {
namespace {

using patch::InstructionMachine;

/// The slope of a band-limited step, frame by frame, for each place of the step between two frames.
class StepKernel {
public:
    static constexpr int width = 32;
    static constexpr int places = 64;
    using Taps = std::array<float, width>;

    StepKernel() {
        using std::numbers::pi;
        constexpr double band = 0.8;
        for (int place = 0; place <= places; ++place) {
            double sum = 0;
            for (int tap = 0; tap < width; ++tap) {
                const double x = tap + 1 - static_cast<double>(place) / places - width / 2.0;
                const double turn = 2 * pi * x / width;
                const double nuttall = 0.355768 + 0.487396 * std::cos(turn) + 0.144232 * std::cos(2 * turn) +
                                       0.012604 * std::cos(3 * turn);
                sum += taps_[place][tap] =
                    static_cast<float>(nuttall * (x == 0 ? band : std::sin(pi * band * x) / (pi * x)));
            }
            // Each step must rise by exactly its height, or the errors would add up to a rumble.
            for (float& tap : taps_[place])
                tap = static_cast<float>(tap / sum);
        }
    }

    /// `place` is from 0 up to 1.
    void add(float height, double place, float* slopes) const {
        const auto row = static_cast<std::size_t>(place * places);
        const float late = height * static_cast<float>(place * places - static_cast<double>(row));
        for (int tap = 0; tap < width; ++tap)
            slopes[tap] += (height - late) * taps_[row][tap] + late * taps_[row + 1][tap];
    }

private:
    std::array<Taps, places + 1> taps_{};
};

const StepKernel& stepKernel() {
    static const StepKernel kernel;
    return kernel;
}

/// The machine's output is a staircase with uneven treads. Each riser is drawn band-limited at its exact
/// time, and a leaky sum of their slopes gives the wave with no DC.
class InstructionPlayer final : public SoloUnit {
public:
    enum Input { Speed, InputCount };

    explicit InstructionPlayer(const SoloSetup& setup)
        : InstructionPlayer(std::span(setup.operation.node->code).first(setup.operation.slot),
                            std::span(setup.operation.node->code).subspan(setup.operation.slot), setup.key(),
                            setup.rate) {}

    /// `program` is heard. `beside`, if it is not empty, shares the machine with it.
    InstructionPlayer(std::span<const std::uint32_t> program, std::span<const std::uint32_t> beside,
                      RandomKey key, double rate)
        : machine_(program, key),
          ticksPerFrame_(InstructionMachine::ticksPerSecond / rate),
          leak_(std::exp(-2 * std::numbers::pi * lowestHz / rate)) {
        if (!beside.empty())
            beside_.emplace(beside, key);
        // Starting from the mean spares the note a thump.
        constexpr int samplesForMean = 4096;
        const int count =
            std::max(1, std::min(samplesForMean, samplesForMean * 64 / static_cast<int>(program.size())));
        InstructionMachine trial = machine_;
        double sum = 0;
        double ticks = 0;
        for (int i = 0; i < count; ++i) {
            const InstructionMachine::Sample sample = trial.run();
            sum += static_cast<double>(sample.level) * sample.ticks;
            ticks += sample.ticks;
        }
        level_ = static_cast<float>(sum / ticks);
    }

    Frame render(SoloBlock& block) noexcept override {
        for (int i = block.first; i < blockFrames; ++i) {
            const double ticks = ticksPerFrame_ * confine<double>(block.in(Speed, i), 0, fastest);
            while (due_ < ticks) {
                const InstructionMachine::Sample sample = machine_.run();
                if (sample.level != level_)
                    kernel_.add(sample.level - level_, due_ / ticks, &slopes_[i]);
                level_ = sample.level;
                due_ += sample.ticks + (beside_ ? beside_->run().ticks : 0);
            }
            due_ -= ticks;
            sum_ = sum_ * leak_ + slopes_[i];
            block.left[i] = static_cast<float>(gain * sum_);
        }
        const auto rest = std::copy(slopes_.begin() + blockFrames, slopes_.end(), slopes_.begin());
        std::fill(rest, slopes_.end(), 0.F);
        return noFrame;
    }

private:
    static constexpr double fastest = 16;
    static constexpr double lowestHz = 8;
    /// Leaves room for a leap across the whole range, and for its overshoot.
    static constexpr double gain = 0.4;

    const StepKernel& kernel_ = stepKernel();
    InstructionMachine machine_;
    std::optional<InstructionMachine> beside_;
    double ticksPerFrame_;
    double leak_;
    /// In ticks from the start of the present frame.
    double due_ = 0;
    float level_ = 0;
    double sum_ = 0;
    std::array<float, blockFrames + StepKernel::width> slopes_{};
};

} // namespace

template <>
UnitFactory factory<Op::Instructions>() {
    return alone<Op::Instructions, InstructionPlayer>();
}

} // namespace talea::audio
