#pragma once

class QWidget;

namespace talea::ui {

/// Gives all the forms in a widget one column of labels.
void alignLabels(const QWidget& holder);

} // namespace talea::ui
