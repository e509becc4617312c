#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

// Small pieces that give every pane the same look.

namespace talea::ui {

/// Picks a look from resources/themes/style.qss. Containers: "panel", "canvas", "bar", "display". Labels:
/// "muted", "error", "heading", "title". Push buttons: "primary".
void setRole(QWidget* widget, const char* role);

/// Its text is never taken for markup.
QLabel* makeLabel(const QString& text, const char* role = "");
/// The same, wrapped to the width that it is given.
QLabel* makeParagraph(const QString& text, const char* role = "muted");
/// What an empty view says, centred.
QLabel* makeEmptyState(const QString& text);

/// Text for a tooltip that is shown as it is, and wrapped.
QString plainToolTip(const QString& text);
/// Text for a menu, a tab or a button, where an ampersand would mark a shortcut.
QString plainMenuText(QString text);

/// Its tooltip names the shortcut. The icon's name may be empty.
QAction* makeAction(QObject* owner, const QString& text, const QString& iconName = {},
                    const QKeySequence& shortcut = {});
/// Shows the icon alone, unless the action has none.
QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// A strip of controls at the top of a pane. Add them to `row()`.
class Bar : public QWidget {
public:
    explicit Bar(QWidget* parent = nullptr);
    QHBoxLayout* row() const { return static_cast<QHBoxLayout*>(layout()); }
    void addSeparator();
};

/// Lays widgets out from top to bottom in `parent`, with no gaps.
QVBoxLayout* stack(QWidget* parent, std::initializer_list<QWidget*> widgets = {});

/// Its widgets are hidden at once and deleted later, since one of them may have asked for this.
void emptyLayout(QLayout& layout);

/// Labelled rows under headings, for the inspector and for dialogs.
class Form : public QWidget {
public:
    explicit Form(QWidget* parent = nullptr);

    void addHeading(const QString& text);
    /// The label becomes the field's accessible name.
    void addRow(const QString& label, QWidget* field);
    /// A row that only shows a value.
    QLabel* addValue(const QString& label, const QString& value = {});
    void addWide(QWidget* widget);
    QFormLayout* rows() const { return static_cast<QFormLayout*>(layout()); }
};

/// "1:05.3", with the given number of places.
QString clockText(double seconds, int places = 1);
/// With at most that many places, and no trailing zeros.
QString numberText(double value, int places = 3);

/// 1, 2 or 5 times a power of ten: the least such step that is at least `least`.
double roundStep(double least);

} // namespace talea::ui
