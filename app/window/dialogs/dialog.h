#pragma once

#include "widgets/controls/controls.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace talea::ui {

/// A form over a row of buttons. It deletes itself when it closes.
class Dialog : public QDialog {
public:
    Dialog(QWidget* parent, const QString& title, QDialogButtonBox::StandardButtons buttons);

protected:
    Form& form() const { return *form_; }
    QDialogButtonBox& buttons() const { return *buttons_; }

private:
    Form* form_;
    QDialogButtonBox* buttons_;
};

} // namespace talea::ui
