#include "app/window/dialogs/dialog.h"

#include "widgets/style/theme.h"

namespace talea::ui {

Dialog::Dialog(QWidget* parent, const QString& title, QDialogButtonBox::StandardButtons buttons)
    : QDialog(parent), form_(new Form), buttons_(new QDialogButtonBox(buttons)) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    buttons_->setContentsMargins(space::large, space::medium, space::large, space::medium);
    QVBoxLayout* column = stack(this, {form_, buttons_});
    column->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    column->addStrut(460);
    column->setSizeConstraint(QLayout::SetFixedSize);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

} // namespace talea::ui
