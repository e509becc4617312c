#pragma once

#include "editors/session/player.h"

#include <QAbstractButton>

namespace talea::ui {

/// The master's loudness and true peak since playing started. A click starts the measurement anew.
class LoudnessView : public QAbstractButton {
    Q_OBJECT

public:
    explicit LoudnessView(Player& player);

    QSize sizeHint() const override { return {90, 56}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Integrated, short-term and true peak.
    QStringList figures_;
    bool isOver_ = false;
};

} // namespace talea::ui
