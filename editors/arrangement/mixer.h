#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

class QHBoxLayout;

namespace talea::ui {

class MixerStrip;

/// A strip for each track of an arrangement, and one for its master. It shows the arrangement that the
/// timeline does, or else the piece's.
class Mixer : public QWidget {
    Q_OBJECT

public:
    explicit Mixer(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Asset* shownAsset() const;
    void refresh();
    void showStrips(const Asset* asset);
    void showPeaks();

    Workspace& workspace_;
    QWidget* empty_;
    QWidget* desk_;
    QHBoxLayout* tracks_;
    AssetId asset_ = AssetId::None;
    /// The master is first.
    std::vector<MixerStrip*> strips_;
};

} // namespace talea::ui
