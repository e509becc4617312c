#include "widgets/controls/controls.h"

#include "widgets/style/theme.h"

#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QPointer>
#include <QStyle>
#include <QToolTip>

#include <cmath>
#include <memory>

namespace talea::ui {
namespace {

/// Drops the words beside a bar's icons while the bar is too narrow for them.
class BarFitter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Resize)
            return false;
        const auto* bar = static_cast<QWidget*>(watched);
        if (shortened_.isEmpty())
            fullWidth_ = bar->layout()->minimumSize().width();
        if (bar->width() >= fullWidth_) {
            for (const QPointer<QToolButton>& button : std::exchange(shortened_, {}))
                if (button)
                    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            return false;
        }
        for (QToolButton* button : bar->findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
            if (button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon && !button->icon().isNull()) {
                button->setToolButtonStyle(Qt::ToolButtonIconOnly);
                shortened_ << button;
            }
        }
        return false;
    }

private:
    QList<QPointer<QToolButton>> shortened_;
    int fullWidth_ = 0;
};

/// Ends in an ellipsis where it has too little room, and then has its whole text for a tooltip.
class ElidingLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override {
        if (!isCut()) {
            QLabel::paintEvent(event);
            return;
        }
        QPainter painter(this);
        style()->drawItemText(&painter, contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(),
                              fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()),
                              foregroundRole());
    }

    bool event(QEvent* event) override {
        if (event->type() != QEvent::ToolTip || !isCut() || !toolTip().isEmpty())
            return QLabel::event(event);
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }

private:
    bool isCut() const { return !wordWrap() && !text().contains('\n') && sizeHint().width() > width(); }
};

} // namespace

void setRole(QWidget* widget, const char* role) {
    widget->setProperty("role", role);
    widget->setAttribute(Qt::WA_StyledBackground);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QLabel* makeLabel(const QString& text, const char* role) {
    QLabel* label = new ElidingLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QLabel* makeEmptyState(const QString& text) {
    QLabel* label = makeParagraph(text);
    label->setAlignment(Qt::AlignCenter);
    label->setMargin(space::large);
    return label;
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty())
        return {};
    const char* wrapping = text.size() > 70 ? "pre-wrap" : "pre";
    return QString("<p style='white-space:%1'>%2</p>").arg(wrapping, text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

QAction* makeAction(QObject* owner, const QString& text, const QString& iconName,
                    const QKeySequence& shortcut) {
    auto* action = new QAction(text, owner);
    if (!iconName.isEmpty())
        action->setIcon(icon(iconName));
    if (!shortcut.isEmpty()) {
        action->setShortcut(shortcut);
        action->setToolTip(
            QString("%1  (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
    }
    return action;
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : style);
    button->setIconSize({16, 16});
    button->setFocusPolicy(Qt::TabFocus);
    if (action->menu()) {
        button->setPopupMode(QToolButton::InstantPopup);
        // The pointer leaves unseen while the menu has it, and the button would stay lit.
        QObject::connect(action->menu(), &QMenu::aboutToHide, button,
                         [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
    }
    if (action->menu() && action->icon().isNull())
        button->setProperty("role", "menu");
    return button;
}

Bar::Bar(QWidget* parent) : QWidget(parent) {
    setRole(this, "bar");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* controls = new QHBoxLayout(this);
    controls->setContentsMargins(space::medium, space::small, space::medium, space::small);
    controls->setSpacing(space::small);
    controls->addStrut(26);
    installEventFilter(new BarFitter(this));
}

void Bar::addSeparator() {
    auto* line = new QWidget;
    line->setFixedSize(1, 16);
    setRole(line, "display");
    row()->addSpacing(space::small);
    row()->addWidget(line);
    row()->addSpacing(space::small);
}

QVBoxLayout* stack(QWidget* parent, std::initializer_list<QWidget*> widgets) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    return column;
}

void emptyLayout(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

Form::Form(QWidget* parent) : QWidget(parent) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins(space::large, space::medium, space::large, space::medium);
    form->setHorizontalSpacing(space::large);
    form->setVerticalSpacing(space::small + space::tiny);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void Form::addHeading(const QString& text) {
    QLabel* heading = makeLabel(text.toUpper(), "heading");
    heading->setContentsMargins(0, rows()->rowCount() == 0 ? space::tiny : space::large, 0, 0);
    rows()->addRow(heading);
}

void Form::addRow(const QString& label, QWidget* field) {
    field->setAccessibleName(label);
    // A narrow inspector squeezes its fields; it never scrolls sideways.
    field->setMinimumWidth(std::max(field->minimumWidth(), 40));
    rows()->addRow(makeLabel(label, "muted"), field);
}

QLabel* Form::addValue(const QString& label, const QString& value) {
    QLabel* shown = makeParagraph(value, "");
    shown->setTextInteractionFlags(Qt::TextSelectableByMouse);
    addRow(label, shown);
    return shown;
}

void Form::addWide(QWidget* widget) {
    // In a layout of its own, the widget may be hidden. Qt 6.4 writes outside its arrays for a form that has
    // both wrapped text and a hidden row.
    auto* holder = new QVBoxLayout;
    holder->addWidget(widget);
    rows()->addRow(holder);
}

QString clockText(double seconds, int places) {
    const double scale = std::pow(10, places);
    const double rounded = std::floor(std::clamp(seconds, 0.0, 1e9) * scale + 1e-6) / scale;
    const auto minutes = static_cast<qint64>(rounded / 60);
    const double rest = rounded - static_cast<double>(minutes) * 60;
    return QString("%1:%2").arg(minutes).arg(rest, places > 0 ? places + 3 : 2, 'f', places, '0');
}

QString numberText(double value, int places) {
    QString text = QString::number(value, 'f', places);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (power * factor >= least)
            return power * factor;
    return power * 10;
}

} // namespace talea::ui
