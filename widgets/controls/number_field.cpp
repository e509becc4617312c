#include "widgets/controls/number_field.h"

#include "widgets/controls/controls.h"

#include <QWheelEvent>

namespace talea::ui {

NumberField::NumberField(double low, double high, int places, const QString& unit, QWidget* parent)
    : QDoubleSpinBox(parent) {
    setDecimals(places);
    setRange(low, high);
    setSuffix(unit);
    setKeyboardTracking(false);
    setCorrectionMode(CorrectToNearestValue);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QDoubleSpinBox::valueChanged, this, &NumberField::edited);
}

void NumberField::display(double value) {
    const QSignalBlocker blocker(this);
    if (value != this->value())
        setValue(value);
}

QString NumberField::bare(QString text) const {
    for (const QString& affix : {prefix(), suffix()})
        if (!affix.isEmpty())
            text.remove(affix.trimmed());
    return text.trimmed().replace(',', '.').replace(u'−', '-');
}

QString NumberField::textFromValue(double value) const {
    return numberText(value, decimals()).replace('.', locale().decimalPoint());
}

double NumberField::valueFromText(const QString& text) const {
    const QStringList parts = bare(text).split('/');
    bool isNumber = false;
    const double typed = parts.front().toDouble(&isNumber);
    const double divisor = parts.size() > 1 ? parts.back().toDouble() : 1;
    return isNumber && divisor > 0 ? std::clamp(typed / divisor, minimum(), maximum()) : value();
}

QValidator::State NumberField::validate(QString& text, int& /*position*/) const {
    static const QRegularExpression number(R"(^[-+]?\d*\.?\d*(/\d*\.?\d*)?$)");
    return number.match(bare(text)).hasMatch() ? QValidator::Acceptable : QValidator::Invalid;
}

void NumberField::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace talea::ui
