#pragma once

#include "widgets/meters/peak_ballistics.h"
#include <QWidget>

#include <array>

namespace talea::ui {

/// A stereo peak meter from -60 to 0 dB, with a held peak.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    explicit LevelMeter(QWidget* parent = nullptr);

    /// As amplitudes. The bars fall only as this is called, so call it at the screen's pace.
    void setPeaks(std::array<float, 2> peaks);
    QSize sizeHint() const override { return {112, 16}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    PeakBallistics bars_;
};

} // namespace talea::ui
