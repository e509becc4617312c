#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

#include <functional>

namespace talea::ui {

/// The one scale of margins and gaps, in logical pixels.
namespace space {
inline constexpr int tiny = 2;
inline constexpr int small = 4;
inline constexpr int medium = 8;
inline constexpr int large = 12;
inline constexpr int huge = 24;
} // namespace space

enum class Appearance : std::uint8_t { Dark, Light };

/// The colours of resources/themes/palette.txt, for one appearance.
struct Theme {
    Appearance appearance = Appearance::Dark;

    /// Surfaces: the gaps between panes, the panes, what is edited or plotted, and controls.
    QColor window, panel, canvas, raised, hover, border;
    QColor gridMinor, gridMajor;
    QColor text, mutedText, faintText;
    QColor accent, onAccent, selection, playhead;
    QColor error, warning, good;
    QColor teal, coral, violet, lime, sky, pink, gold, slate;

    /// The colour of a voice, or of any other series, counted from 1.
    QColor voice(int number) const;
};

using ThemeColor = QColor Theme::*;

/// Only for the GUI thread. Read it when painting, so that a change of appearance shows.
const Theme& theme();

/// Sets the application's style, palette and font.
void applyTheme(Appearance appearance);

/// For widgets that keep colours: calls `restyle` now, and after each change for as long as `owner` lives.
void followTheme(QObject* owner, const std::function<void()>& restyle);

QColor withAlpha(QColor color, double alpha);
/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);

QFont codeFont();
/// For the labels of axes.
QFont smallFont();

/// resources/icons/<name>.svg, drawn in the present theme's colours whenever it is shown.
QIcon icon(const QString& name, ThemeColor color = &Theme::mutedText,
           ThemeColor whenChecked = &Theme::accent);

} // namespace talea::ui
