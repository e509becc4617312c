#pragma once

namespace talea::ui {

class PianoKeyboard;
class Player;

/// A keyboard that plays into the player, and shows what is played into it from elsewhere.
PianoKeyboard* makePlayingKeys(Player& player);

} // namespace talea::ui
