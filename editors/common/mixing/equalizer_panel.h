#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QWidget>

class QLabel;

namespace talea::ui {

class EqualizerView;

/// The body of the library's Equalizer: its curve, and the knobs of the band that is selected there.
class EqualizerPanel : public QWidget {
    Q_OBJECT

public:
    EqualizerPanel(MixSession& session, mix::StripId strip, mix::InsertId insert);

private:
    MixHandle handleOf(std::size_t band, const char* part) const;
    void showCurve();
    void showKnobs();

    MixSession& session_;
    mix::StripId strip_;
    mix::InsertId insert_;
    EqualizerView* view_;
    QLabel* bandName_;
    QWidget* knobs_ = nullptr;
};

} // namespace talea::ui
