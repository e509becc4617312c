#include "widgets/access/common_keys.h"

#include "widgets/controls/controls.h"

#include <QCoreApplication>

namespace talea::ui {

ZoomActions makeZoomActions(QWidget* scope, const std::function<void(double)>& zoom,
                            const std::function<void()>& fit) {
    const auto add = [scope](const QString& text, const char* picture, Qt::Key key, const auto& act) {
        QAction* action = makeAction(scope, text, picture, key);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        scope->addAction(action);
        QObject::connect(action, &QAction::triggered, scope, act);
        return action;
    };
    const ZoomActions actions{add(QCoreApplication::translate("Zoom", "Zoom Out"), "zoom-out", Qt::Key_Minus,
                                  [zoom] { zoom(1 / zoomStep); }),
                              add(QCoreApplication::translate("Zoom", "Zoom In"), "zoom-in", Qt::Key_Plus,
                                  [zoom] { zoom(zoomStep); }),
                              add(QCoreApplication::translate("Zoom", "Zoom to Fit"), "fit", Qt::Key_0, fit)};
    // On many keyboards, + needs Shift and shares its key with this.
    actions.in->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    return actions;
}

QList<QKeySequence> deleteKeys() {
    return {Qt::Key_Delete, Qt::Key_Backspace};
}

} // namespace talea::ui
