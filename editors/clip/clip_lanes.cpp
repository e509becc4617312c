#include "editors/clip/clip_lanes.h"

#include "editors/clip/control_lane_view.h"
#include "editors/clip/note_roll.h"
#include "widgets/controls/controls.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QMenu>

#include <algorithm>
#include <set>

namespace talea::ui {

ClipLanes::ClipLanes(Workspace& workspace, NoteRoll& roll) : workspace_(workspace), roll_(roll) {
    stack(this);
    load();
}

void ClipLanes::load() {
    for (const Control control : {Control::Sustain, Control::Bend})
        if (partShowing(roll_.clip(), control, roll_.voice()))
            chosen_.try_emplace(control, true);
    for (const auto& [control, shown] : chosen_) {
        if (shown && !views_.contains(control)) {
            auto* view = views_[control] = new ControlLaneView(workspace_, roll_, control);
            connect(view, &ControlLaneView::hideRequested, this,
                    [this, view] { choose(view->control(), false); });
            layout()->addWidget(view);
        }
        if (const auto view = views_.find(control); view != views_.end()) {
            view->second->setVisible(shown);
            view->second->load();
        }
    }
}

void ClipLanes::choose(Control control, bool shown) {
    chosen_[control] = shown;
    load();
}

void ClipLanes::fillMenu(QMenu& menu) {
    std::vector<Control> offered{Control::Sustain,    Control::Bend,   Control::Modulation,
                                 Control::Expression, Control::Volume, Control::Pan};
    std::set<Control> others;
    for (const ClipPart& part : roll_.clip().parts)
        for (const ControlLane& lane : part.lanes)
            others.insert(lane.control);
    for (const auto& [control, shown] : chosen_)
        others.insert(control);
    others.insert({Control::Sostenuto, Control::Pressure, Control::Program});
    for (const Control control : others)
        if (std::ranges::count(offered, control) == 0)
            offered.push_back(control);
    for (const Control control : offered) {
        const ClipPart* part = partShowing(roll_.clip(), control, roll_.voice());
        QAction* item = menu.addAction(
            titleOf(control) +
                (part ? "\t" + QString::number(findLane(part->lanes, control)->points.size()) : ""),
            this, [this, control](bool shown) { choose(control, shown); });
        item->setCheckable(true);
        item->setChecked(chosen_.contains(control) && chosen_.at(control));
    }
    menu.addSeparator();
    menu.addAction(tr("Another Controller…"), this, &ClipLanes::askForController, Qt::QueuedConnection);
}

void ClipLanes::askForController() {
    bool isGiven = false;
    const int number =
        QInputDialog::getInt(this, tr("Show a Lane"), tr("Controller:"), 74, 0, 127, 1, &isGiven);
    if (isGiven)
        choose(Control(number), true);
}

} // namespace talea::ui
