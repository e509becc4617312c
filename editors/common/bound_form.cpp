#include "editors/common/bound_form.h"

#include "widgets/controls/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace talea::ui {

void BoundForm::bind(const std::function<void()>& read) {
    readers_.push_back(read);
    read();
}

void BoundForm::refresh() const {
    for (const auto& read : readers_)
        read();
}

NumberField* BoundForm::addNumber(const QString& label, const Range& range,
                                  const std::function<double()>& read,
                                  const std::function<void(double)>& write) {
    auto* field = new NumberField(range.low, range.high, range.places, range.unit);
    field->setSingleStep(range.step);
    addRow(label, field);
    bind([field, read] { field->display(read()); });
    connect(field, &NumberField::edited, this, write);
    return field;
}

QLineEdit* BoundForm::addText(const QString& label, const QString& placeholder,
                              const std::function<QString()>& read,
                              const std::function<void(const QString&)>& write) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    addRow(label, field);
    bind([field, read] {
        if (!field->isModified() && field->text() != read()) {
            field->setText(read());
            field->setCursorPosition(0);
        }
    });
    connect(field, &QLineEdit::editingFinished, this, [this, field, write] {
        if (!field->isModified())
            return;
        field->setModified(false);
        write(field->text().trimmed());
        refresh();
    });
    return field;
}

void BoundForm::addFlag(const QString& label, const std::function<bool()>& read,
                        const std::function<void(bool)>& write) {
    auto* box = new QCheckBox;
    addRow(label, box);
    bind([box, read] { box->setChecked(read()); });
    connect(box, &QCheckBox::clicked, this, write);
}

void BoundForm::addChoice(const QString& label, const std::function<Choices()>& choices,
                          const std::function<QVariant()>& read,
                          const std::function<void(const QVariant&)>& write) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(18);
    addRow(label, box);
    bind([box, choices, read] {
        box->clear();
        for (const auto& [text, value] : choices())
            box->addItem(text, value);
        box->setCurrentIndex(std::max(0, box->findData(read())));
    });
    connect(box, &QComboBox::activated, this, [box, write] { write(box->currentData()); });
}

} // namespace talea::ui
