#pragma once

#include "widgets/controls/number_field.h"

namespace talea::ui {

/// A MIDI key, shown by its name. It takes a name, like F#3 or Bb2, or a number.
class KeyField : public NumberField {
public:
    KeyField(int lowest, int highest);

    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    QSize sizeHint() const override;
};

} // namespace talea::ui
