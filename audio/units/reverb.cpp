#include "audio/units/delay_line.h"
#include "audio/units/solo_units.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {
namespace {

/// A delay of more than a block, read and written a block at a time so that its loops vectorise.
class BlockDelay {
public:
    /// The frame before the delayed block, the block, and the frame after it.
    using Window = std::array<float, blockFrames + 2>;

    BlockDelay(double milliseconds, double rate)
        : frames_(std::max<std::size_t>(static_cast<std::size_t>(milliseconds * rate / 1000) | 1,
                                        blockFrames + 1)),
          samples_((frames_ / blockFrames + 2) * blockFrames) {}

    Window read() const {
        Window window;
        const std::size_t from = (next_ + samples_.size() - frames_ - 1) % samples_.size();
        const std::size_t count = std::min(window.size(), samples_.size() - from);
        std::copy_n(samples_.data() + from, count, window.data());
        std::copy_n(samples_.data(), window.size() - count, window.data() + count);
        return window;
    }

    void write(const Strip& block) {
        std::ranges::copy(block, &samples_[next_]);
        next_ = (next_ + blockFrames) % samples_.size();
    }

    /// Makes the line a Schroeder allpass, which smears a click and leaves its spectrum alone.
    Strip diffuse(Strip block) {
        const Window delayed = read();
        Strip fed;
        for (int i = 0; i < blockFrames; ++i) {
            fed[i] = block[i] + 0.62F * delayed[i + 1];
            block[i] = delayed[i + 1] - 0.62F * fed[i];
        }
        write(fed);
        return block;
    }

    std::size_t frames() const { return frames_; }

private:
    std::size_t frames_;
    std::vector<float> samples_;
    std::size_t next_ = 0;
};

/// Sixteen delays that feed one another through a Hadamard matrix, after three allpasses for each channel.
class Reverb final : public SoloUnit {
public:
    explicit Reverb(double rate) : rate_(rate) {
        for (const double milliseconds : {3.1, 3.7, 7.9, 6.7, 12.7, 13.9})
            diffusers_.emplace_back(milliseconds, rate);
        for (const double milliseconds :
             {19.3, 22.1, 25.7, 28.3, 31.9, 35.3, 39.7, 43.1, 47.9, 53.3, 58.7, 64.1, 70.9, 77.3, 84.7, 93.1})
            lines_.emplace_back(milliseconds, rate);
    }

    Frame render(SoloBlock& block) noexcept override {
        enum Input { Left, Right, Size, Mix };
        if (const float size = confine(block.in(Size, block.first), 0.F, 1.F); size != size_)
            resize(size);

        std::array<Strip, 2> in{};
        for (int i = block.first; i < blockFrames; ++i) {
            in[Left][i] = block.in(Left, i);
            in[Right][i] = block.in(Right, i);
        }
        for (std::size_t n = 0; n < diffusers_.size(); ++n)
            in[n % 2] = diffusers_[n].diffuse(in[n % 2]);

        const std::array<Strip, 2> wet = circulate(in);
        for (int i = block.first; i < blockFrames; ++i) {
            const float mix = confine(block.in(Mix, i), 0.F, 1.F);
            block.left[i] = block.in(Left, i) * (1 - mix) + wet[Left][i] * mix;
            block.right[i] = block.in(Right, i) * (1 - mix) + wet[Right][i] * mix;
        }
        return noFrame;
    }

    double memory() const override { return 0.12 * rate_; }
    std::size_t bytes() const override { return static_cast<std::size_t>(rate_) * sizeof(float); }

private:
    static constexpr std::size_t lineCount = 16;

    /// The sound falls by 60 dB in 0.25 s at size 0, and in 8 s at size 1. High notes fall sooner.
    void resize(float size) {
        size_ = size;
        const double seconds = 0.25 * std::pow(32, size);
        double lost = 0;
        for (std::size_t n = 0; n < lineCount; ++n) {
            const double share = static_cast<double>(lines_[n].frames()) / rate_ / seconds;
            const double gain = std::pow(10, -3 * share);
            const double side = std::min(0.25, share * 14 * std::pow(rate_ / 48000, 2));
            // The quarter makes the matrix orthogonal.
            centre_[n] = static_cast<float>(0.25 * gain * (1 - 2 * side));
            side_[n] = static_cast<float>(0.25 * gain * side);
            lost += (1 - gain * gain) / lineCount;
        }
        // So that a large room is longer than a small one, and no louder.
        feed_ = static_cast<float>(std::sqrt(lost / (1 - lost) / lineCount) * 4);
    }

    std::array<Strip, 2> circulate(const std::array<Strip, 2> in) {
        std::array<Strip, lineCount> taps;
        for (std::size_t n = 0; n < lineCount; ++n) {
            const BlockDelay::Window window = lines_[n].read();
            const float centre = centre_[n];
            const float side = side_[n];
            for (int i = 0; i < blockFrames; ++i)
                taps[n][i] = centre * window[i + 1] + side * (window[i] + window[i + 2]);
        }
        for (std::size_t half = 1; half < lineCount; half *= 2) {
            for (std::size_t n = 0; n < lineCount; ++n) {
                if ((n & half) != 0)
                    continue;
                const Strip low = taps[n];
                const Strip high = taps[n + half];
                for (int i = 0; i < blockFrames; ++i)
                    taps[n][i] = low[i] + high[i];
                for (int i = 0; i < blockFrames; ++i)
                    taps[n + half][i] = low[i] - high[i];
            }
        }
        // Two rows of the matrix are two mixes of all the lines with nothing in common.
        const std::array<Strip, 2> wet{taps[6], taps[11]};
        for (std::size_t n = 0; n < lineCount; ++n) {
            const float feed = (0b0110'1011'0001'1100U >> n & 1U) != 0 ? feed_ : -feed_;
            for (int i = 0; i < blockFrames; ++i)
                taps[n][i] += feed * in[n % 2][i];
            lines_[n].write(taps[n]);
        }
        return wet;
    }

    double rate_;
    std::vector<BlockDelay> diffusers_;
    std::vector<BlockDelay> lines_;
    float size_ = -1;
    std::array<float, lineCount> centre_{};
    std::array<float, lineCount> side_{};
    float feed_ = 0;
};

} // namespace

std::unique_ptr<SoloUnit> makeReverb(double rate) {
    return std::make_unique<Reverb>(rate);
}

} // namespace talea::audio
