#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/kernels.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {
namespace {

/// Keeps the delays of a RoomBlock, and mixes its sound with the dry one.
class Reverb final : public SoloUnit {
public:
    enum Input { Left, Right, Size, Mix, InputCount };

    explicit Reverb(const SoloSetup& setup) : rate_(setup.rate) {
        for (const double milliseconds : {3.1, 3.7, 7.9, 6.7, 12.7, 13.9})
            allpasses_.emplace_back(milliseconds, rate_);
        for (const double milliseconds :
             {19.3, 22.1, 25.7, 28.3, 31.9, 35.3, 39.7, 43.1, 47.9, 53.3, 58.7, 64.1, 70.9, 77.3, 84.7, 93.1})
            lines_.emplace_back(milliseconds, rate_);
    }

    Frame render(SoloBlock& block) noexcept override {
        if (const float size = confine(block.in(Size, block.first), 0.F, 1.F); size != size_)
            resize(size);

        std::array<Strip, 2> dry{};
        block.read(Left, dry[Left]);
        block.read(Right, dry[Right]);
        room_.sound = dry;
        for (std::size_t n = 0; n < allpasses_.size(); ++n) {
            room_.allpassOut[n] = allpasses_[n].output();
            room_.allpassIn[n] = allpasses_[n].line.vacancy();
        }
        for (std::size_t n = 0; n < lines_.size(); ++n) {
            room_.lineOut[n] = lines_[n].output();
            room_.lineIn[n] = lines_[n].line.vacancy();
        }
        block.kernels.room(room_);
        for (std::vector<Path>* paths : {&allpasses_, &lines_})
            for (Path& path : *paths)
                path.line.advance(blockFrames);

        Strip mix;
        mix.fill(confine(block.in(Mix, block.first), 0.F, 1.F));
        for (int i = block.first; i < blockFrames && !block.inputs[Mix].isSteady(); ++i)
            mix[i] = confine(block.in(Mix, i), 0.F, 1.F);
        const std::array<Strip, 2> wet = room_.sound;
        for (int i = 0; i < blockFrames; ++i) {
            block.left[i] = dry[Left][i] * (1 - mix[i]) + wet[Left][i] * mix[i];
            block.right[i] = dry[Right][i] * (1 - mix[i]) + wet[Right][i] * mix[i];
        }
        return noFrame;
    }

    double memory() const override { return 0.12 * rate_; }
    std::size_t bytes() const override { return static_cast<std::size_t>(rate_) * sizeof(float); }

private:
    static constexpr std::size_t lineCount = RoomBlock::lineCount;

    struct Path {
        Path(double milliseconds, double rate)
            : frames(std::max<std::size_t>(static_cast<std::size_t>(milliseconds * rate / 1000) | 1,
                                           blockFrames + 1)),
              line((frames / blockFrames + 2) * blockFrames) {}

        const float* output() const { return line.window(frames + 1) + 1; }

        std::size_t frames;
        DelayLine line;
    };

    /// The sound falls by 60 dB in 0.25 s at size 0, and in 8 s at size 1. High notes fall sooner.
    void resize(float size) {
        size_ = size;
        const double seconds = 0.25 * std::pow(32, size);
        double lost = 0;
        for (std::size_t n = 0; n < lineCount; ++n) {
            const double share = static_cast<double>(lines_[n].frames) / rate_ / seconds;
            const double gain = std::pow(10, -3 * share);
            const double side = std::min(0.25, share * 14 * std::pow(rate_ / 48000, 2));
            // The quarter makes the matrix orthogonal.
            room_.centre[n] = static_cast<float>(0.25 * gain * (1 - 2 * side));
            room_.side[n] = static_cast<float>(0.25 * gain * side);
            lost += (1 - gain * gain) / lineCount;
        }
        // So that a large room is longer than a small one, and no louder.
        const auto feed = static_cast<float>(std::sqrt(lost / (1 - lost) / lineCount) * 4);
        for (std::size_t n = 0; n < lineCount; ++n)
            room_.feed[n] = (0b0110'1011'0001'1100U >> n & 1U) != 0 ? feed : -feed;
    }

    double rate_;
    std::vector<Path> allpasses_;
    std::vector<Path> lines_;
    float size_ = -1;
    RoomBlock room_;
};

} // namespace

template <>
UnitFactory factory<Op::Reverb>() {
    return alone<Op::Reverb, Reverb>();
}

} // namespace talea::audio
