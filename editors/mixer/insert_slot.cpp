#include "editors/mixer/insert_slot.h"

#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "widgets/controls/controls.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace talea::ui {
namespace {

constexpr int lampWidth = 15;

} // namespace

InsertSlot::InsertSlot(MixSession& session, mix::StripId strip, mix::InsertId insert)
    : session_(session), bypass_{strip, {.kind = mix::Target::Kind::Bypass, .insert = insert}} {
    const QString title = titleOf(session.project(), strip, insert);
    setAccessibleName(title);
    setToolTip(plainToolTip(title + '\n' +
                            tr("Click for its knobs, or on its lamp to bypass it. Right-click for more.")));
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::clicked, &session,
            [&session, strip, insert] { session.reveal(strip, insert); });
    connect(&session, &MixSession::changed, this, &InsertSlot::refresh);
    connect(&session, &MixSession::playheadMoved, this, &InsertSlot::refresh);
    refresh();
}

void InsertSlot::refresh() {
    if (const bool isOn = session_.valueOf(bypass_) < 0.5; std::exchange(isOn_, isOn) != isOn)
        update();
}

void InsertSlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    fillRounded(painter, rect(),
                hasFocus()     ? theme().selection
                : underMouse() ? theme().hover
                               : theme().raised);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(isOn_ ? theme().pink : theme().faintText);
    painter.setBrush(isOn_ ? QBrush(theme().pink) : Qt::NoBrush);
    painter.drawEllipse(QPointF(lampWidth / 2.0 + 0.5, height() / 2.0), 2.5, 2.5);
    painter.setFont(smallFont());
    painter.setPen(isOn_ ? theme().text : theme().faintText);
    painter.drawText(
        rect().adjusted(lampWidth, 0, 0, 0), Qt::AlignVCenter,
        painter.fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, width() - lampWidth - 1));
}

void InsertSlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && event->position().x() < lampWidth)
        session_.turn(bypass_, isOn_ ? 1 : 0);
    else
        QAbstractButton::mousePressEvent(event);
}

void InsertSlot::contextMenuEvent(QContextMenuEvent* event) {
    popUp(*this, event->globalPos(),
          [this](QMenu& menu) { fillPatchMenu(menu, session_, bypass_.strip, bypass_.target.insert); });
}

} // namespace talea::ui
