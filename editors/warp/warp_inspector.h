#pragma once

#include "editors/warp/warp_session.h"
#include "widgets/controls/controls.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;

namespace talea::ui {

class NumberField;

/// The selected point or pin as numbers to type, and the settings of the curve.
class WarpInspector final : public QWidget {
    Q_OBJECT

public:
    explicit WarpInspector(WarpSession& session);

    void focusFirstField();

private:
    void addPointRows();
    void addPinRows();
    void addCurveRows();
    NumberField* addNumber(Form& form, const QString& label, const char* name, NumberField* field,
                           const std::function<void(double)>& set);
    void changePin(const std::function<void(CurvePin&)>& change);
    void pinTo(AssetId leader);
    void refresh();
    void showPoint();
    void showPins();

    WarpSession& warp_;
    // Forms of their own, to be hidden whole: QFormLayout::setRowVisible corrupts the heap in Qt 6.4.
    Form* pointForm_ = new Form;
    Form* pinForm_ = new Form;
    Form* curveForm_ = new Form;

    NumberField* beat_ = nullptr;
    NumberField* tempo_ = nullptr;
    NumberField* time_ = nullptr;
    QComboBox* segment_ = nullptr;
    NumberField* bend_ = nullptr;
    QLabel* place_ = nullptr;
    NumberField* pause_ = nullptr;
    QLabel* hint_ = nullptr;

    NumberField* pinBar_ = nullptr;
    NumberField* pinBeat_ = nullptr;
    QComboBox* pinLeader_ = nullptr;
    NumberField* pinSeconds_ = nullptr;
    NumberField* pinMeets_ = nullptr;
    QLabel* miss_ = nullptr;

    QListWidget* pins_ = nullptr;
    QCheckBox* master_ = nullptr;
    QCheckBox* repeats_ = nullptr;
    QLabel* usage_ = nullptr;
};

} // namespace talea::ui
