#pragma once

#include "editors/common/mixing/mix_session.h"

#include <QAbstractButton>

namespace talea::ui {

/// An insert's name in a strip. A click shows its panel, and a click on its lamp bypasses it.
class InsertSlot : public QAbstractButton {
    Q_OBJECT

public:
    InsertSlot(MixSession& session, mix::StripId strip, mix::InsertId insert);

    QSize sizeHint() const override { return {80, 19}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void refresh();

    MixSession& session_;
    MixHandle bypass_;
    bool isOn_ = true;
};

} // namespace talea::ui
