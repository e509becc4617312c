#include "widgets/controls/key_field.h"

#include "core/time/pitch.h"

#include <QRegularExpression>

namespace talea::ui {

KeyField::KeyField(int lowest, int highest) : NumberField(lowest, highest, 0) {}

QString KeyField::textFromValue(double value) const {
    return QString::fromStdString(keyName(qRound(value)));
}

double KeyField::valueFromText(const QString& text) const {
    static const QRegularExpression name(R"(^\s*([a-g])([#b]?)(-?\d{1,3})\s*$)");
    const QRegularExpressionMatch parts = name.match(text.toLower());
    if (!parts.hasMatch())
        return std::round(NumberField::valueFromText(text));
    const qsizetype degree = QString("c d ef g a b").indexOf(parts.captured(1));
    const qsizetype accidental = parts.captured(2).count('#') - parts.captured(2).count('b');
    const double key = 12 * (parts.captured(3).toDouble() + 1) + static_cast<double>(degree + accidental);
    return std::clamp(key, minimum(), maximum());
}

QValidator::State KeyField::validate(QString& text, int& /*position*/) const {
    static const QRegularExpression beginning(R"(^\s*([a-g][#b]?)?-?\d*\s*$)");
    return beginning.match(text.toLower()).hasMatch() ? QValidator::Acceptable : QValidator::Invalid;
}

/// Qt measures the two ends of the range, which may have no sharp.
QSize KeyField::sizeHint() const {
    return NumberField::sizeHint() + QSize(fontMetrics().horizontalAdvance('#'), 0);
}

} // namespace talea::ui
