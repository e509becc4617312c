#pragma once

#include "widgets/keyboard/computer_keys.h"

#include <QWidget>

#include <bitset>
#include <map>
#include <optional>

namespace talea::ui {

/// Keys for the mouse and for the computer's keyboard. The middle row of letters plays white keys and the row
/// above it black ones; the first two below move the octave, and Shift is the sustain pedal. Every press gets
/// its release.
class PianoKeyboard : public QWidget {
    Q_OBJECT

public:
    explicit PianoKeyboard(QWidget* parent = nullptr);

    /// The key that the first letter plays: a C from 0 to 108.
    int baseKey() const { return baseKey_; }
    void setBaseKey(int key);
    /// Of the computer's keys. The mouse plays louder towards the front of a key.
    void setVelocity(int velocity) { velocity_ = velocity; }

    const ComputerKeys& computerKeys() const { return computerKeys_; }

    /// Shows a key that is played elsewhere.
    void showKey(int key, bool down);

    /// Plays a key event that went to another widget. False if it means nothing here.
    bool play(const QKeyEvent& event);
    void releaseAll();

    /// Empty if the key is out of view.
    QRectF rectOf(int key) const;
    QSize sizeHint() const override { return {640, 110}; }

signals:
    void pressed(int key, int velocity);
    void released(int key);
    void pedalChanged(bool down);
    void baseKeyChanged(int key);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// What holds a key down: a place of ComputerKeys, or this.
    static constexpr int mouse = -1;

    std::pair<int, int> shownKeys() const;
    std::optional<int> keyAt(QPointF point) const;
    bool isHeld(int key) const;
    void hold(int holder, int key, int velocity);
    void letGo(int holder);
    void setPedal(bool down);

    ComputerKeys computerKeys_{QLocale::system()};
    int baseKey_ = 60;
    int velocity_ = 100;
    bool pedal_ = false;
    std::map<int, int> held_;
    std::bitset<128> shown_;
};

} // namespace talea::ui
