#include "audio/units/limiter.h"
#include "audio/units/solo_units.h"

namespace talea::audio {
namespace {

void passOn(SoloBlock& block) {
    block.read(0, block.left);
    block.read(1, block.right);
}

class LimiterUnit final : public SoloUnit {
public:
    explicit LimiterUnit(double rate) : limiter_(rate) {}

    Frame render(SoloBlock& block) noexcept override {
        passOn(block);
        limiter_.process(block.left, block.right);
        return noFrame;
    }

private:
    Limiter limiter_;
};

class MeterUnit final : public SoloUnit {
public:
    explicit MeterUnit(SharedPeaks* peaks) : peaks_(peaks) {}

    Frame render(SoloBlock& block) noexcept override {
        passOn(block);
        if (peaks_) {
            raise((*peaks_)[0], block.left);
            raise((*peaks_)[1], block.right);
        }
        return noFrame;
    }

private:
    static void raise(std::atomic<float>& shared, const Strip& samples) {
        float peak = 0;
        for (const float sample : samples)
            peak = std::max(peak, std::abs(sample));
        if (peak > shared && std::isfinite(peak))
            shared = peak;
    }

    SharedPeaks* peaks_;
};

} // namespace

std::unique_ptr<SoloUnit> makeLimiter(double rate) {
    return std::make_unique<LimiterUnit>(rate);
}

std::unique_ptr<SoloUnit> makeMeter(SharedPeaks* peaks) {
    return std::make_unique<MeterUnit>(peaks);
}

} // namespace talea::audio
