#pragma once

#include <QString>

#include <span>
#include <vector>

namespace talea::test {

/// One channel.
struct Sound {
    std::vector<float> samples;
    double rate = 48000;

    double seconds() const { return static_cast<double>(samples.size()) / rate; }
    /// As much of that stretch as there is.
    Sound between(double from, double to) const;

    double peak() const;
    double rms() const;
    /// The largest step from one sample to the next, which shows a click.
    double steepest() const;
    /// The amplitude of the sinusoid of that frequency.
    double levelAt(double hz) const;
    double strongestHz() const;
    /// The strongest audible component that is none of the first harmonics, in decibels from the strongest of
    /// all.
    double strayDecibels(double fundamental, int harmonics = 100000) const;
};

/// Of interleaved stereo.
Sound channelOf(std::span<const float> frames, int channel, double rate);

/// With libsndfile alone. Empty if it cannot be read.
Sound readSoundFile(const QString& path, int channel = 0);

} // namespace talea::test

#define TALEA_COMPARE_NEAR(actual, expected, within)                                                         \
    do {                                                                                                     \
        const double got = (actual);                                                                         \
        const double wanted = (expected);                                                                    \
        QVERIFY2(std::abs(got - wanted) <= (within),                                                         \
                 qPrintable(QString(#actual " is %1, not %2").arg(got, 0, 'g', 9).arg(wanted, 0, 'g', 9)));  \
    } while (false)
