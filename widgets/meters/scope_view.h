#pragma once

#include "widgets/meters/spectrum.h"

#include <QWidget>

#include <span>

class QCPGraph;
class QCustomPlot;

namespace talea::ui {

/// A wave above its spectrum.
class ScopeView : public QWidget {
    Q_OBJECT

public:
    /// How many samples `display` wants.
    static constexpr std::size_t sampleCount = spectrumSamples;

    explicit ScopeView(QWidget* parent = nullptr);

    /// The latest samples, oldest first. Silence after silence costs no repaint.
    void display(std::span<const float> samples, double rate);

    /// Of the spectrum's highest point; 0 for silence.
    double strongestHz() const { return strongestHz_; }

    QSize sizeHint() const override { return {240, 220}; }

private:
    void restyle();
    void plotWave(std::span<const float> samples, double rate);
    void plotSpectrum(std::span<const float> samples, double rate);

    QCustomPlot* plot_;
    QCPGraph* wave_ = nullptr;
    QCPGraph* spectrum_ = nullptr;
    double strongestHz_ = 0;
    /// The wave's scale, which grows at once and shrinks slowly.
    double reach_ = 0;
    bool wasSilent_ = true;
};

} // namespace talea::ui
