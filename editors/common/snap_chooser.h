#pragma once

#include "core/time/bars.h"

#include <QComboBox>

namespace talea::ui {

/// The grid that an editor of beats snaps to.
struct Snap {
    /// In beats; 0 for the bar lines.
    Number step = 1;
    Bars bars;

    /// For a drag with Alt held: fine enough to feel free, and still exact.
    static Snap off() { return {Number::ratio(1, 192), Bars()}; }

    Number nearest(double beat) const;
    Number before(double beat) const;
    /// The length of one step at a beat.
    Number stepAt(double beat) const;
};

class SnapChooser : public QComboBox {
    Q_OBJECT

public:
    explicit SnapChooser(QWidget* parent = nullptr);

    /// The scale decides the step of the automatic grid.
    Snap snap(const Bars& bars, double pixelsPerBeat) const;
    void choose(Number step);
};

} // namespace talea::ui
