#pragma once

#include "widgets/controls/controls.h"

#include <functional>

class QComboBox;
class QLineEdit;

namespace talea::ui {

class NumberField;

/// A form whose fields read from the project and write to it. `refresh` reads them all again, so a field
/// keeps the focus over its own edit, and over undo.
///
/// Rows that come and go belong in a form of their own: QFormLayout::setRowVisible corrupts the heap in
/// Qt 6.4.
class BoundForm : public Form {
public:
    struct Range {
        double low;
        double high;
        int places = 2;
        double step = 1;
        QString unit;
    };

    using Choices = std::vector<std::pair<QString, QVariant>>;

    NumberField* addNumber(const QString& label, const Range& range, const std::function<double()>& read,
                           const std::function<void(double)>& write);
    QLineEdit* addText(const QString& label, const QString& placeholder, const std::function<QString()>& read,
                       const std::function<void(const QString&)>& write);
    void addFlag(const QString& label, const std::function<bool()>& read,
                 const std::function<void(bool)>& write);
    void addChoice(const QString& label, const std::function<Choices()>& choices,
                   const std::function<QVariant()>& read, const std::function<void(const QVariant&)>& write);
    /// For any other field: `read` is called now, and on each refresh.
    void bind(const std::function<void()>& read);

    void refresh() const;

private:
    std::vector<std::function<void()>> readers_;
};

} // namespace talea::ui
