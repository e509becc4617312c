#pragma once

#include <QDoubleSpinBox>

namespace talea::ui {

/// A number with its unit. It shows no needless zeros, takes a point, a comma or a fraction, and leaves the
/// wheel to the pane around it until it has the focus.
class NumberField : public QDoubleSpinBox {
    Q_OBJECT

public:
    NumberField(double low, double high, int places, const QString& unit = {}, QWidget* parent = nullptr);

    /// Does not emit `edited`.
    void display(double value);

    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;

signals:
    /// By the user: on Return, on leaving the field, or by a step.
    void edited(double value);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    QString bare(QString text) const;
};

} // namespace talea::ui
