#pragma once

#include "core/patch/equalizer.h"

#include <QWidget>

#include <optional>
#include <span>
#include <vector>

namespace talea::ui {

/// An equaliser's curve over the spectrum of its output, with a handle for each band. A drag sets a band's
/// frequency and gain, and the wheel its width. Left and Right choose a band; with Ctrl, the arrows move it.
class EqualizerView : public QWidget {
    Q_OBJECT

public:
    using Band = patch::EqualizerBand;
    static constexpr double mostDecibels = 18;

    explicit EqualizerView(QWidget* parent = nullptr);

    void setBands(std::vector<Band> bands, double rate);
    /// `spectrumSamples` of them, at the screen's pace.
    void setSamples(std::span<const float> samples);

    std::size_t selected() const { return selected_; }
    void select(std::size_t band);
    QPointF handleOf(std::size_t band) const;
    /// The spectrum's level at a frequency, in decibels.
    double levelAt(double hz) const;

    QSize sizeHint() const override { return {220, 136}; }

signals:
    void selectionChanged();
    void edited(std::size_t index, const talea::patch::EqualizerBand& band);
    /// Around a drag. Escape abandons it.
    void grabbed();
    void released();
    void abandoned();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF area() const;
    double xAt(double hz) const;
    double hzAt(double x) const;
    double yAt(double decibels) const;
    std::optional<std::size_t> bandNear(QPointF point) const;
    void moveHandle(QPointF to);
    void paintGrid(QPainter& painter) const;
    void paintSpectrum(QPainter& painter) const;

    std::vector<Band> bands_;
    double rate_ = 48000;
    std::size_t selected_ = 0;
    /// From the pointer to the handle, during a drag.
    std::optional<QPointF> grip_;
    /// In decibels, at even steps across the area. Empty in silence.
    std::vector<double> levels_;
};

} // namespace talea::ui
