#pragma once

#include "editors/shape/shape_canvas.h"
#include "widgets/controls/controls.h"

class QCheckBox;
class QComboBox;

namespace talea::ui {

class NumberField;

/// The selected point as numbers to type, and the settings of a drawn shape.
class ShapeInspector final : public QWidget {
    Q_OBJECT

public:
    explicit ShapeInspector(ShapePoints& points);

    void focusFirstField();

private:
    NumberField* addNumber(Form& form, const QString& label, const char* name, NumberField* field,
                           const std::function<void(Shape&, const PointSelection&, double)>& set);
    void addPointRows();
    void addShapeRows();
    void refresh();

    ShapePoints& edits_;
    // Forms of their own, to be hidden whole: QFormLayout::setRowVisible corrupts the heap in Qt 6.4.
    Form* pointForm_ = new Form;
    Form* envelopeForm_ = new Form;
    Form* shapeForm_ = new Form;

    NumberField* x_ = nullptr;
    NumberField* y_ = nullptr;
    NumberField* bend_ = nullptr;
    QLabel* units_ = nullptr;
    QCheckBox* sustain_ = nullptr;

    QComboBox* mode_ = nullptr;
    NumberField* seconds_ = nullptr;
    NumberField* rigid_ = nullptr;
    QLabel* count_ = nullptr;
    QLabel* usage_ = nullptr;
    QLabel* hint_ = nullptr;
};

/// Makes the first selected point the one where an envelope waits, or frees it if it is.
void toggleSustain(ShapePoints& points);

} // namespace talea::ui
