#include "widgets/keyboard/computer_keys.h"

#include <QGuiApplication>

#include <algorithm>
#include <array>

namespace talea::ui {
namespace {

/// By place, as a PC's keyboard numbers them.
constexpr std::array<quint32, 18> scanCodes{30, 17, 31, 18, 32, 33, 20, 34, 21,
                                            35, 22, 36, 37, 24, 38, 25, 44, 45};

/// Nothing on macOS, and for an event that a program made.
std::optional<quint32> scanCodeOf(const QKeyEvent& event) {
    // X11 and Wayland count from 8.
    const quint32 first = QGuiApplication::platformName() == "windows" ? 0 : 8;
    if (QGuiApplication::platformName() == "cocoa" || event.nativeScanCode() <= first)
        return std::nullopt;
    return event.nativeScanCode() - first;
}

QString usualLetters(const QLocale& locale) {
    if (locale.language() == QLocale::German || locale.territory() == QLocale::Switzerland)
        return "AWSEDFTGZHUJKOLPYX";
    if (locale.territory() == QLocale::France || locale.territory() == QLocale::Belgium)
        return "QZSEDFTGYHUJKOLPWX";
    return "AWSEDFTGYHUJKOLPZX";
}

} // namespace

ComputerKeys::ComputerKeys(const QLocale& locale) : letters_(usualLetters(locale)) {}

std::optional<int> ComputerKeys::placeOf(const QKeyEvent& event) {
    // Keys that write no character have codes beyond Unicode.
    if (event.key() <= Qt::Key_Space || QChar::requiresSurrogates(event.key()))
        return std::nullopt;
    const QChar letter(event.key());
    const std::optional<quint32> code = scanCodeOf(event);
    const qsizetype place =
        code ? std::ranges::find(scanCodes, *code) - scanCodes.begin() : letters_.indexOf(letter);
    if (place < 0 || place >= letters_.size())
        return std::nullopt;
    // Layouts mostly differ by swaps, so the other key of the pair is put right too.
    letters_.replace(letter, letters_.at(place));
    letters_[place] = letter;
    return static_cast<int>(place);
}

} // namespace talea::ui
