#include "widgets/keyboard/piano_keyboard.h"

#include "core/time/pitch.h"
#include "widgets/roll/roll_axes.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {
namespace {

constexpr int highestKey = 127;

/// How many white keys lie below a key.
int whiteKeysBelow(int key) {
    constexpr std::array below{0, 1, 1, 2, 2, 3, 4, 4, 5, 5, 6, 6};
    return key / 12 * 7 + below.at(key % 12);
}

} // namespace

PianoKeyboard::PianoKeyboard(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Piano keyboard"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(56);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PianoKeyboard::setBaseKey(int key) {
    key = std::clamp(key / 12, 0, 9) * 12;
    if (std::exchange(baseKey_, key) != key)
        emit baseKeyChanged(key);
    update();
}

void PianoKeyboard::showKey(int key, bool down) {
    if (key >= 0 && key <= highestKey)
        shown_[key] = down;
    update();
}

/// As many whole octaves as fit around the computer's keys, or else only those.
std::pair<int, int> PianoKeyboard::shownKeys() const {
    const int octaves = std::min(width() / (7 * 24), 10);
    if (octaves < 2)
        return {baseKey_, baseKey_ + ComputerKeys::octaveDown};
    const int first = std::clamp(baseKey_ / 12 - (octaves - 1) / 2, 0, 11 - octaves) * 12;
    return {first, std::min(first + octaves * 12, highestKey)};
}

QRectF PianoKeyboard::rectOf(int key) const {
    const auto [first, last] = shownKeys();
    if (key < first || key > last)
        return {};
    const double white = static_cast<double>(width()) / (whiteKeysBelow(last) - whiteKeysBelow(first) + 1);
    const double left = (whiteKeysBelow(key) - whiteKeysBelow(first)) * white;
    if (isBlackKey(key))
        return {left - white * 0.31, 0, white * 0.62, height() * 0.6};
    return {left, 0, white, static_cast<double>(height())};
}

std::optional<int> PianoKeyboard::keyAt(QPointF point) const {
    for (const bool black : {true, false})
        for (int key = 0; key <= highestKey; ++key)
            if (isBlackKey(key) == black && rectOf(key).contains(point))
                return key;
    return {};
}

void PianoKeyboard::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colors = theme();
    const bool dark = colors.appearance == Appearance::Dark;
    const QColor ivory = dark ? blend(colors.text, colors.mutedText, 0.15) : colors.canvas;
    const QColor ebony = dark ? colors.panel : colors.text;
    QPainter painter(this);
    painter.fillRect(rect(), colors.window);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallFont());
    const auto [first, last] = shownKeys();
    for (const bool black : {false, true}) {
        for (int key = first; key <= last; ++key) {
            if (isBlackKey(key) != black)
                continue;
            const bool down = isHeld(key) || shown_[key];
            const QRectF shape = rectOf(key).adjusted(0.5, -4, -0.5, -1);
            painter.setPen(Qt::NoPen);
            painter.setBrush(down ? colors.accent : black ? ebony : ivory);
            painter.drawRoundedRect(shape, 3, 3);

            const QRectF label = shape.adjusted(-4, 0, 4, -space::small);
            const int place = key - baseKey_;
            painter.setPen(down || !black ? ebony : ivory);
            if (place >= 0 && place < ComputerKeys::octaveDown)
                painter.drawText(label.adjusted(0, 0, 0, black ? 0 : -14), Qt::AlignHCenter | Qt::AlignBottom,
                                 computerKeys_.letterAt(place));
            painter.setPen(down ? ebony : colors.faintText);
            if (key % 12 == 0)
                painter.drawText(label, Qt::AlignHCenter | Qt::AlignBottom,
                                 QString::fromStdString(keyName(key)));
        }
    }
    if (hasFocus())
        painter.fillRect(0, 0, width(), space::tiny, colors.accent);
}

bool PianoKeyboard::isHeld(int key) const {
    return std::ranges::any_of(held_, [key](const auto& entry) { return entry.second == key; });
}

void PianoKeyboard::hold(int holder, int key, int velocity) {
    if (const auto present = held_.find(holder); present != held_.end() && present->second == key)
        return;
    letGo(holder);
    const bool sounding = isHeld(key);
    held_[holder] = key;
    if (!sounding)
        emit pressed(key, velocity);
    update();
}

void PianoKeyboard::letGo(int holder) {
    if (const auto entry = held_.extract(holder); entry && !isHeld(entry.mapped()))
        emit released(entry.mapped());
    update();
}

void PianoKeyboard::setPedal(bool down) {
    if (std::exchange(pedal_, down) != down)
        emit pedalChanged(down);
}

void PianoKeyboard::releaseAll() {
    while (!held_.empty())
        letGo(held_.begin()->first);
    setPedal(false);
}

bool PianoKeyboard::play(const QKeyEvent& event) {
    const bool down = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Shift) {
        // Elsewhere, Shift belongs to selections and shortcuts.
        setPedal(down && (hasFocus() || !held_.empty()));
        return false;
    }
    if (down && (event.modifiers() & ~Qt::ShiftModifier) != 0)
        return false;
    const std::optional<int> place = computerKeys_.placeOf(event);
    if (!place || event.isAutoRepeat())
        return place.has_value();
    if (!down)
        letGo(*place);
    else if (*place >= ComputerKeys::octaveDown)
        setBaseKey(baseKey_ + (place == ComputerKeys::octaveUp ? 12 : -12));
    else
        hold(*place, baseKey_ + *place, velocity_);
    return true;
}

void PianoKeyboard::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(play(*event));
}

void PianoKeyboard::keyReleaseEvent(QKeyEvent* event) {
    event->setAccepted(play(*event));
}

void PianoKeyboard::focusOutEvent(QFocusEvent* event) {
    releaseAll();
    QWidget::focusOutEvent(event);
}

void PianoKeyboard::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void PianoKeyboard::mouseMoveEvent(QMouseEvent* event) {
    const auto key = event->buttons().testFlag(Qt::LeftButton) ? keyAt(event->position()) : std::nullopt;
    if (key)
        hold(mouse, *key, 40 + qRound(87 * event->position().y() / rectOf(*key).height()));
    else
        letGo(mouse);
}

void PianoKeyboard::mouseReleaseEvent(QMouseEvent* /*event*/) {
    letGo(mouse);
}

} // namespace talea::ui
