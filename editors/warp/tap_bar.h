#pragma once

#include "editors/session/player.h"
#include "editors/warp/warp_session.h"
#include "widgets/controls/controls.h"

class QComboBox;

namespace talea::ui {

/// Collects taps, from a key or from MIDI, and makes the curve from them. It shows only while it listens.
/// Taps are timed by the transport, since that stamps MIDI input as it arrives.
class TapBar final : public Bar {
    Q_OBJECT

public:
    TapBar(Player& player, WarpSession& session);

    bool isListening() const { return listening_; }
    /// The first call only starts to listen.
    void tap();

private:
    void add(TimePosition time);
    void report();
    /// The curve changes only now, since a change of tempo would move the clock that times the taps.
    void finish();
    void stopListening();

    Player& player_;
    WarpSession& warp_;
    QLabel* status_;
    QComboBox* unit_;
    QAction* done_;
    QAction* cancel_;
    std::vector<double> seconds_;
    bool listening_ = false;
};

} // namespace talea::ui
