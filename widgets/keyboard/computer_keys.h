#pragma once

#include <QKeyEvent>
#include <QLocale>

#include <optional>

namespace talea::ui {

/// The keys of a computer that stand in for a piano's. They are known by their places, so they lie the same
/// way whatever letters are on them.
class ComputerKeys {
public:
    /// Places 0 to 15 are semitones above a C: A, W, S, E and so on of an English keyboard. These are Z and
    /// X.
    static constexpr int octaveDown = 16;
    static constexpr int octaveUp = 17;

    /// Qt cannot tell the layout, so the letters start as those that are usual in a locale.
    explicit ComputerKeys(const QLocale& locale);

    /// Nothing for any other key. It learns the letter from the event.
    std::optional<int> placeOf(const QKeyEvent& event);
    QChar letterAt(int place) const { return letters_.at(place); }

private:
    QString letters_;
};

} // namespace talea::ui
