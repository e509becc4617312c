#include "editors/common/mixing/chain_view.h"

#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "editors/common/mixing/patch_panel.h"
#include "widgets/controls/controls.h"
#include "widgets/controls/value_bar.h"
#include "widgets/style/theme.h"

#include <QHBoxLayout>
#include <QScrollArea>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace talea::ui {
namespace {

QScrollArea* scrollerAround(QWidget* widget) {
    while (widget && !qobject_cast<QScrollArea*>(widget))
        widget = widget->parentWidget();
    return static_cast<QScrollArea*>(widget);
}

} // namespace

ChainView::ChainView(MixSession& session)
    : session_(session),
      panelRows_(new QVBoxLayout),
      routing_(new QWidget),
      sendRows_(new QVBoxLayout),
      gapMark_(new QWidget(this)) {
    using Filler = void (*)(QMenu&, MixSession&, mix::StripId);
    const auto menuButton = [this](const QString& text, const QString& picture, Filler fill) {
        QAction* action = makeAction(this, text, picture);
        action->setMenu(makeLiveMenu(this, [this, fill](QMenu& menu) { fill(menu, session_, strip_); }));
        return makeButton(action, Qt::ToolButtonTextBesideIcon);
    };
    QVBoxLayout* column = stack(this);
    column->setContentsMargins(space::medium, 0, space::medium, space::medium);
    column->setSpacing(space::small);
    panelRows_->setSpacing(space::medium);
    column->addLayout(panelRows_);
    column->addWidget(menuButton(tr("Add Effect"), "plus", fillEffectMenu));
    column->addWidget(routing_);

    QVBoxLayout* routes = stack(routing_);
    routes->setSpacing(space::small);
    sendRows_->setSpacing(space::tiny);
    routes->addLayout(sendRows_);
    auto* last = new QHBoxLayout;
    output_ = menuButton({}, "arrow", fillOutputMenu);
    output_->setAccessibleName(tr("Goes to"));
    output_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    last->addWidget(menuButton(tr("Add Send"), "plus", fillNewSendMenu));
    last->addWidget(output_, 1);
    routes->addLayout(last);

    setRole(gapMark_, "mark");
    gapMark_->hide();
    connect(&session, &MixSession::changed, this, &ChainView::refresh);
    connect(&session, &MixSession::insertRevealed, this,
            [this](const MixHandle& handle) { reveal(handle.target.insert); });
    refresh();
}

void ChainView::setStrip(mix::StripId strip) {
    if (std::exchange(strip_, strip) == strip)
        return;
    showPanels(nullptr);
    showSends(nullptr);
    refresh();
}

void ChainView::refresh() {
    const mix::Strip* strip = stripOf(session_.project(), strip_);
    showPanels(strip);
    showSends(strip);
    setHidden(strip == nullptr);
    if (!strip)
        return;
    const mix::StripId master = arrangementOf(session_.project(), strip_)->master.id;
    const QString bus =
        titleOf(session_.project(), strip->output == mix::StripId::None ? master : strip->output);
    routing_->setHidden(strip_ == master);
    output_->defaultAction()->setText(plainMenuText(bus));
    output_->defaultAction()->setToolTip(plainToolTip(tr("Its sound goes to %1").arg(bus)));
}

PatchPanel* ChainView::makePanel(mix::InsertId insert) {
    auto* panel = new PatchPanel(session_, strip_, insert);
    connect(panel, &PatchPanel::dragged, this, &ChainView::markGap);
    connect(panel, &PatchPanel::dragAbandoned, gapMark_, &QWidget::hide);
    connect(panel, &PatchPanel::dropped, this, [this, insert](QPoint point) { drop(insert, point); });
    return panel;
}

void ChainView::showPanels(const mix::Strip* strip) {
    std::vector<mix::InsertId> wanted;
    if (strip && trackOf(session_.project(), strip_))
        wanted.push_back(mix::InsertId::None);
    for (std::size_t index = 0; strip && index < strip->inserts.size(); ++index)
        wanted.push_back(strip->inserts[index].id);
    if (std::ranges::equal(wanted, panels_, {}, {}, &PatchPanel::insert))
        return;
    std::vector<PatchPanel*> before = std::exchange(panels_, {});
    for (PatchPanel* panel : before)
        panelRows_->removeWidget(panel);
    for (const mix::InsertId insert : wanted) {
        const auto known = std::ranges::find(before, insert, &PatchPanel::insert);
        panelRows_->addWidget(panels_.emplace_back(known == before.end() ? makePanel(insert) : *known));
        panels_.back()->show();
        std::erase(before, panels_.back());
    }
    for (PatchPanel* panel : before) {
        panel->hide();
        panel->deleteLater();
    }
}

void ChainView::showSends(const mix::Strip* strip) {
    std::vector<std::pair<mix::StripId, QString>> wanted;
    for (std::size_t index = 0; strip && index < strip->sends.size(); ++index)
        wanted.emplace_back(strip->sends[index].bus, titleOf(session_.project(), strip->sends[index].bus));
    if (std::exchange(sends_, wanted) == wanted)
        return;
    emptyLayout(*sendRows_);
    for (const auto& [bus, title] : wanted)
        sendRows_->addWidget(makeSendBar(session_, strip_, bus));
}

std::size_t ChainView::gapAt(QPoint globalPoint) const {
    return std::ranges::count_if(panels_, [y = mapFromGlobal(globalPoint).y()](const PatchPanel* panel) {
        return panel->insert() != mix::InsertId::None && panel->geometry().center().y() < y;
    });
}

void ChainView::markGap(QPoint globalPoint) {
    const std::size_t below = gapAt(globalPoint) + (panels_.front()->insert() == mix::InsertId::None ? 1 : 0);
    const int y =
        below < panels_.size() ? panels_[below]->y() - space::small : panels_.back()->geometry().bottom() + 2;
    gapMark_->setGeometry(space::medium, std::max(0, y - 1), width() - 2 * space::medium, 2);
    gapMark_->raise();
    gapMark_->show();
    if (QScrollArea* scroller = scrollerAround(this)) {
        const QPoint point = scroller->widget()->mapFromGlobal(globalPoint);
        scroller->ensureVisible(0, point.y(), 0, space::large);
    }
}

void ChainView::drop(mix::InsertId insert, QPoint globalPoint) {
    gapMark_->hide();
    const mix::Strip* strip = stripOf(session_.project(), strip_);
    if (!strip || !strip->find(insert))
        return;
    const std::size_t gap = gapAt(globalPoint);
    const auto from = static_cast<std::size_t>(strip->find(insert) - strip->inserts.data());
    moveInsert(session_, strip_, insert, gap > from ? gap - 1 : gap);
}

void ChainView::reveal(mix::InsertId insert) {
    const auto found = std::ranges::find(panels_, insert, &PatchPanel::insert);
    if (found == panels_.end() || insert == mix::InsertId::None)
        return;
    (*found)->setOpen(true);
    // Once it has been laid out.
    QTimer::singleShot(50, *found, [panel = *found] {
        if (QScrollArea* scroller = scrollerAround(panel)) {
            scroller->ensureWidgetVisible(panel, 0, 0);
            scroller->ensureWidgetVisible(&panel->header(), 0, 0);
        }
    });
}

} // namespace talea::ui
