#pragma once

#include "core/shape/points.h"

#include <QObject>

namespace talea::ui {

/// What the views of one list of points share: the selection, and the gesture under way.
class PointSession : public QObject {
    Q_OBJECT

public:
    const PointSelection& selection() const { return selection_; }
    void select(PointSelection selection) {
        selection_ = std::move(selection);
        emit changed();
    }

    /// A gesture is one undo step. Each edit in it starts again from the points as they were at `begin`, or
    /// at the last `keep`, so a drag that comes back leaves no trace.
    virtual void begin(const QString& label) = 0;
    virtual void keep() = 0;
    virtual void end() = 0;
    virtual void abandon() = 0;
    /// Undo can end a gesture from outside.
    virtual bool inGesture() const = 0;

signals:
    /// The points, the selection, or whether there is a gesture.
    void changed();

private:
    PointSelection selection_;
};

} // namespace talea::ui
