#pragma once

#include <QAction>

#include <functional>

// What is done with the same keys in every editor.

namespace talea::ui {

/// How much one press of a key, or one click of a button, zooms.
constexpr double zoomStep = 1.5;

struct ZoomActions {
    QAction* out;
    QAction* in;
    QAction* fit;

    /// In the order of a bar.
    QList<QAction*> all() const { return {out, in, fit}; }
};

/// Their keys are -, + and 0, and work anywhere in `scope`, which owns them. A factor above 1 zooms in.
ZoomActions makeZoomActions(QWidget* scope, const std::function<void(double factor)>& zoom,
                            const std::function<void()>& fit);

/// Delete and Backspace, since many keyboards have only one of them.
QList<QKeySequence> deleteKeys();

} // namespace talea::ui
