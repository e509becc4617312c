#include "editors/common/playing_keys.h"

#include "editors/session/player.h"
#include "widgets/keyboard/piano_keyboard.h"

namespace talea::ui {

PianoKeyboard* makePlayingKeys(Player& player) {
    constexpr int sustainPedal = 64;
    auto* keys = new PianoKeyboard;
    QObject::connect(keys, &PianoKeyboard::pressed, &player, [&player](int key, int force) {
        player.input({Input::Kind::KeyDown, key, force});
    });
    QObject::connect(keys, &PianoKeyboard::released, &player, [&player](int key) {
        player.input({Input::Kind::KeyUp, key, 0});
    });
    QObject::connect(keys, &PianoKeyboard::pedalChanged, &player, [&player](bool held) {
        player.input({Input::Kind::Control, sustainPedal, held ? 127 : 0});
    });
    QObject::connect(&player, &Player::inputReceived, keys, [keys](TimedInput timed) {
        if (timed.input.isKey())
            keys->showKey(timed.input.number, timed.input.kind == Input::Kind::KeyDown);
    });
    return keys;
}

} // namespace talea::ui
