#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QWidget>

class QHBoxLayout;

namespace talea::ui {

class MixerStrip;

/// A strip for each track and bus of an arrangement, and one for its master. It shows the arrangement that
/// the timeline does, or else the piece's.
class Mixer : public QWidget {
    Q_OBJECT

public:
    /// In which its faders are long.
    static constexpr int wantedHeight = 290;

    explicit Mixer(Workspace& workspace);

    /// Its buttons, for the corner of the tabs.
    QWidget* controls() const { return controls_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Asset* shownAsset() const;
    void makeControls();
    void refresh();
    void showPeaks();

    MixSession& session_;
    QWidget* empty_;
    QWidget* desk_;
    QHBoxLayout* scrolled_;
    QWidget* controls_;
    /// In the order of the desk.
    std::vector<MixerStrip*> strips_;
};

} // namespace talea::ui
