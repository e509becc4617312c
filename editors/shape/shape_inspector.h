#pragma once

#include "editors/shape/shape_canvas.h"
#include "widgets/controls.h"

class QCheckBox;
class QComboBox;

namespace talea::ui {

class NumberField;

/// The selected point as numbers to type, and the settings of a drawn shape.
class ShapeInspector final : public Form {
    Q_OBJECT

public:
    explicit ShapeInspector(ShapePoints& points);

    void focusFirstField();

private:
    NumberField* addNumber(const QString& label, const char* name, NumberField* field,
                           const std::function<void(Shape&, const PointSelection&, double)>& set);
    void addPointRows();
    void addShapeRows();
    void refresh();

    ShapePoints& edits_;
    NumberField* x_ = nullptr;
    NumberField* y_ = nullptr;
    NumberField* bend_ = nullptr;
    QLabel* units_ = nullptr;
    QCheckBox* sustain_ = nullptr;
    int pointRows_ = 0;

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
