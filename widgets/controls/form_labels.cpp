#include "widgets/controls/form_labels.h"

#include <QFormLayout>
#include <QWidget>

namespace talea::ui {

void alignLabels(const QWidget& holder) {
    QList<QWidget*> labels;
    for (const QFormLayout* rows : holder.findChildren<QFormLayout*>())
        for (int row = 0; row < rows->rowCount(); ++row)
            if (const QLayoutItem* item = rows->itemAt(row, QFormLayout::LabelRole); item && item->widget())
                labels << item->widget();
    int widest = 0;
    for (QWidget* label : labels) {
        label->setMinimumWidth(0);
        widest = std::max(widest, label->sizeHint().width());
    }
    for (QWidget* label : labels)
        label->setMinimumWidth(widest);
}

} // namespace talea::ui
