#include "app/window/dialogs/dialog.h"

#include "widgets/theme.h"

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

void Dialog::alignLabels(const Form& inner) {
    QList<QWidget*> labels;
    for (const QFormLayout* rows : {form_->rows(), inner.rows()})
        for (int row = 0; row < rows->rowCount(); ++row)
            if (const QLayoutItem* item = rows->itemAt(row, QFormLayout::LabelRole))
                labels << item->widget();
    int widest = 0;
    for (const QWidget* label : labels)
        widest = std::max(widest, label->sizeHint().width());
    for (QWidget* label : labels)
        label->setMinimumWidth(widest);
}

} // namespace talea::ui
