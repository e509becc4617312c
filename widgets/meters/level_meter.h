#pragma once

#include <QElapsedTimer>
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
    /// Levels are shares of the meter's width.
    struct Channel {
        double level = 0;
        double held = 0;
        double heldFor = 0;
    };

    std::array<Channel, 2> channels_{};
    QElapsedTimer sinceLast_;
};

} // namespace talea::ui
