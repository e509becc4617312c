#pragma once

#include <QRectF>
#include <QString>

#include <functional>
#include <optional>

class QWidget;

namespace talea::ui {

/// The things that a widget paints by itself, such as cells or points, as a screen reader gets to know them.
struct AccessibleParts {
    struct Part {
        QString name;
        /// In the widget.
        QRectF place;
        bool isSelected = false;
    };

    std::function<int()> count;
    /// Asked only for an index below the count.
    std::function<Part(int index)> part;
    /// The one that the keys act on.
    std::function<std::optional<int>()> current;
};

/// Makes the parts the widget's accessible children. Call it once.
void exposeParts(QWidget& widget, AccessibleParts parts);

/// Has the current part read out, if the widget has the focus. It costs nothing while no screen reader runs.
void announceCurrentPart(QWidget& widget);

} // namespace talea::ui
