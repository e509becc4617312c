#include "widgets/access/accessible_parts.h"

#include <QAccessibleWidget>
#include <QPointer>
#include <QWidget>

#include <map>

namespace talea::ui {
namespace {

/// Keeps a widget's parts, as its child.
class PartsHolder : public QObject {
public:
    static constexpr auto name = "accessibleParts";

    PartsHolder(QWidget& widget, AccessibleParts held) : QObject(&widget), parts(std::move(held)) {
        setObjectName(name);
    }

    AccessibleParts parts;
};

/// Null for an object that has none, or that is being destroyed.
const AccessibleParts* partsOf(const QObject* object) {
    const QObject* holder =
        object ? object->findChild<QObject*>(PartsHolder::name, Qt::FindDirectChildrenOnly) : nullptr;
    return holder ? &static_cast<const PartsHolder*>(holder)->parts : nullptr;
}

class PartInterface : public QAccessibleInterface {
public:
    PartInterface(QWidget* widget, int index) : widget_(widget), index_(index) {}

    int index() const { return index_; }

    bool isValid() const override { return partsOf(widget_) && index_ < partsOf(widget_)->count(); }
    QObject* object() const override { return nullptr; }
    QAccessible::Role role() const override { return QAccessible::ListItem; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(widget_); }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*which*/, const QString& /*text*/) override {}

    QString text(QAccessible::Text which) const override {
        return which == QAccessible::Name ? part().name : QString();
    }

    QRect rect() const override {
        return isValid() ? part().place.toAlignedRect().translated(widget_->mapToGlobal(QPoint())) : QRect();
    }

    QAccessible::State state() const override {
        QAccessible::State state;
        state.invalid = !isValid();
        state.focusable = true;
        state.selectable = true;
        state.selected = part().isSelected;
        state.focused = isValid() && widget_->hasFocus() && partsOf(widget_)->current() == index_;
        return state;
    }

private:
    AccessibleParts::Part part() const {
        return isValid() ? partsOf(widget_)->part(index_) : AccessibleParts::Part();
    }

    QPointer<QWidget> widget_;
    int index_;
};

class WholeInterface : public QAccessibleWidget {
public:
    explicit WholeInterface(QWidget* widget) : QAccessibleWidget(widget, QAccessible::List) {}

    ~WholeInterface() override {
        for (const auto& [index, id] : children_)
            QAccessible::deleteAccessibleInterface(id);
    }

    int childCount() const override { return partsOf(object()) ? partsOf(object())->count() : 0; }

    QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= childCount())
            return nullptr;
        if (!children_.contains(index))
            children_[index] = QAccessible::registerAccessibleInterface(new PartInterface(widget(), index));
        return QAccessible::accessibleInterface(children_[index]);
    }

    int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* part = dynamic_cast<const PartInterface*>(child);
        return part && part->parent() == this ? part->index() : -1;
    }

    QAccessibleInterface* focusChild() const override {
        return childCount() > 0 ? child(partsOf(object())->current().value_or(-1)) : nullptr;
    }

private:
    /// Made when first asked for. Qt owns them.
    mutable std::map<int, QAccessible::Id> children_;
};

QAccessibleInterface* makeWholeInterface(const QString& /*className*/, QObject* object) {
    return partsOf(object) ? new WholeInterface(static_cast<QWidget*>(object)) : nullptr;
}

} // namespace

void exposeParts(QWidget& widget, AccessibleParts parts) {
    QAccessible::installFactory(makeWholeInterface);
    // Naming a widget can already have given it a plain interface, which Qt would go on using.
    if (QAccessibleInterface* plain = QAccessible::queryAccessibleInterface(&widget))
        QAccessible::deleteAccessibleInterface(QAccessible::uniqueId(plain));
    new PartsHolder(widget, std::move(parts));
}

void announceCurrentPart(QWidget& widget) {
    if (!QAccessible::isActive() || !widget.hasFocus())
        return;
    if (QAccessibleInterface* part = QAccessible::queryAccessibleInterface(&widget)->focusChild()) {
        for (const QAccessible::Event type : {QAccessible::Focus, QAccessible::NameChanged}) {
            QAccessibleEvent event(part, type);
            QAccessible::updateAccessibility(&event);
        }
    }
}

} // namespace talea::ui
