#include "editors/arrangement/arrangement_editor.h"
#include "editors/arrangement/arrangement_view.h"
#include "editors/arrangement/time_dialogs.h"
#include "editors/common/definitions.h"
#include "editors/common/mixing/bound_controls.h"
#include "editors/common/mixing/desk_commands.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMenu>
#include <QRandomGenerator>

// The menus of an ArrangementEditor.

namespace talea::ui {

QMenu* ArrangementEditor::addGroup(const QString& title) {
    auto* menu = new QMenu(title, this);
    addMenuAction(menu->menuAction());
    return menu;
}

QAction* ArrangementEditor::addCommand(QMenu* group, Needs needs, const QString& text, const QString& picture,
                                       const QKeySequence& keys, const std::function<void()>& act) {
    QAction* action = makeAction(this, text, picture, keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    group->addAction(action);
    commands_.emplace_back(action, needs);
    connect(action, &QAction::triggered, this, [this, act] {
        if (!document().inGesture())
            act();
    });
    return action;
}

void ArrangementEditor::enableCommands() {
    const Arranger::Selection& selection = arranger_->selection();
    const std::array met{true,
                         !selection.clips.empty(),
                         selection.track.has_value(),
                         selection.strip != mix::StripId::None,
                         selection.lane.has_value(),
                         !selection.clips.empty() || selection.point};
    for (const auto& [action, needs] : commands_)
        action->setEnabled(met.at(static_cast<std::size_t>(needs)));
}

void ArrangementEditor::addClipboardCommands() {
    sourceMenu_ = clipMenu_->addMenu(icon("plus"), tr("Insert"));
    connect(sourceMenu_, &QMenu::aboutToShow, this, [this] { fillSources(*sourceMenu_); });
    addCommand(clipMenu_, Needs::Clips, tr("Open Source"), "open", Qt::Key_Return, [this] { openSource(); });
    clipMenu_->addSeparator();
    const auto copy = [this] { copied_ = arranger_->selected().clips(); };
    addCommand(clipMenu_, Needs::Clips, tr("Cut Clips"), {}, QKeySequence::Cut, [this, copy] {
        copy();
        arranger_->editClips(tr("Cut Clips"), &ClipSelection::remove);
    });
    addCommand(clipMenu_, Needs::Clips, tr("Copy Clips"), {}, QKeySequence::Copy, copy);
    addCommand(clipMenu_, Needs::Nothing, tr("Paste Clips"), {}, QKeySequence::Paste, [this] {
        std::erase_if(copied_, [this](const LooseClip& loose) {
            return !workspace().project().find(loose.second.source);
        });
        if (copied_.empty())
            return;
        const BeatPosition beat = cursor(selectedTrack());
        const std::size_t track = arranger_->selection().track.value_or(copied_.front().first);
        arranger_->editClips(tr("Paste Clips"), [&](ClipSelection& edited) {
            edited.add(copied_);
            edited.move(beat - edited.extent().first,
                        static_cast<std::ptrdiff_t>(track - copied_.front().first));
        });
    });
    addCommand(clipMenu_, Needs::Clips, tr("Duplicate Clips"), "copy", {"Ctrl+D"}, [this] {
        arranger_->editClips(tr("Duplicate Clips"), [](ClipSelection& edited) {
            const auto [first, last] = edited.extent();
            edited.add(edited.clips());
            edited.move(last - first, 0);
        });
        view_->showSelection();
    })->setProperty("onBar", true);
    addCommand(clipMenu_, Needs::Anything, tr("Delete"), "trash", QKeySequence::Delete, [this] {
        removeSelected();
    })->setShortcuts(deleteKeys());
    clipMenu_->addSeparator();
}

void ArrangementEditor::addClipCommands() {
    const auto add = [this](const QString& text, const QString& picture, const QKeySequence& keys,
                            const std::function<void(ClipSelection&)>& edit) {
        QAction* action = addCommand(clipMenu_, Needs::Clips, text, picture, keys,
                                     [this, text, edit] { arranger_->editClips(text, edit); });
        action->setProperty("onBar", !picture.isEmpty());
    };
    add(tr("Split Clips"), "split", Qt::Key_X, [this](ClipSelection& edited) {
        const std::size_t count = edited.chosen.size();
        edited.split([this](const ArrangedTrack& track) { return cursor(&track); });
        if (edited.chosen.size() == count)
            workspace().notify(
                tr("To split a clip, put the playhead inside it, or right-click it at the place."));
    });
    add(tr("Loop Clips"), "loop", Qt::Key_L, [this](ClipSelection& edited) {
        edited.change([this, loops = !edited.clips().front().second.loop](ArrangedClip& clip) {
            setLooping(workspace().project(), clip, loops);
        });
    });
    add(tr("Mute Clips"), {}, {"Shift+M"}, [](ClipSelection& edited) {
        edited.change(
            [muted = !edited.clips().front().second.muted](ArrangedClip& clip) { clip.muted = muted; });
    });
    add(tr("Roll a New Seed"), "dice", Qt::Key_R, [](ClipSelection& edited) {
        const auto roll = [] { return Seed{QRandomGenerator::global()->bounded(1U, 10000U)}; };
        edited.includeOtherVoices();
        edited.change([&, shared = roll()](ArrangedClip& clip) { clip.seed = clip.voice ? shared : roll(); });
    });
    addCommand(clipMenu_, Needs::Clips, tr("Freeze into Notes"), "clip", Qt::Key_F, [this] {
        arranger_->freeze();
    })->setProperty("onBar", true);
    addCommand(clipMenu_, Needs::Clips, tr("Split by Voice"), {}, {}, [this] { arranger_->splitByVoice(); });

    QMenu* nudges = clipMenu_->addMenu(tr("Nudge"));
    const auto nudge = [&](const QString& text, const char* keys, const QString& label,
                           const std::function<void(ClipSelection&, Beats)>& edit) {
        addCommand(nudges, Needs::Clips, text, {}, {keys}, [this, label, edit] {
            arranger_->editClips(
                label,
                [&](ClipSelection& edited) {
                    edit(edited, {view_->snap().stepAt(edited.extent().first.count.toDouble())});
                },
                Merge::WithLast);
            view_->showSelection();
        });
    };
    nudge(tr("Earlier"), "Ctrl+Left", tr("Move Clips"),
          [](ClipSelection& edited, Beats step) { edited.move(step * -1, 0); });
    nudge(tr("Later"), "Ctrl+Right", tr("Move Clips"),
          [](ClipSelection& edited, Beats step) { edited.move(step, 0); });
    nudge(tr("To the Track Above"), "Ctrl+Up", tr("Move Clips"),
          [](ClipSelection& edited, Beats) { edited.move({}, -1); });
    nudge(tr("To the Track Below"), "Ctrl+Down", tr("Move Clips"),
          [](ClipSelection& edited, Beats) { edited.move({}, 1); });
    nudge(tr("Shorter"), "Shift+Left", tr("Trim Clips"),
          [](ClipSelection& edited, Beats step) { edited.trimEnd(step * -1); });
    nudge(tr("Longer"), "Shift+Right", tr("Trim Clips"),
          [](ClipSelection& edited, Beats step) { edited.trimEnd(step); });
}

void ArrangementEditor::addTrackCommands() {
    const auto add = [this](Needs needs, const QString& text, const QString& picture,
                            const QKeySequence& keys, const std::function<void()>& act) {
        addCommand(trackMenu_, needs, text, picture, keys, [this, act] {
            act();
            view_->showSelection();
        });
    };
    add(Needs::Nothing, tr("Add Track"), "plus", {"Ctrl+T"}, [this] { arranger_->addTrack(); });
    add(Needs::Track, tr("Mute Track"), {}, Qt::Key_M, [this] {
        arranger_->editTrack(tr("Mute Track"), [](ArrangedTrack& track) { track.muted = !track.muted; });
    });
    add(Needs::Track, tr("Solo Track"), {}, Qt::Key_S, [this] {
        arranger_->editTrack(tr("Solo Track"), [](ArrangedTrack& track) { track.soloed = !track.soloed; });
    });
    add(Needs::Track, tr("Move Track Up"), "up", {"Ctrl+Shift+Up"}, [this] { arranger_->moveTrack(-1); });
    add(Needs::Track, tr("Move Track Down"), "down", {"Ctrl+Shift+Down"},
        [this] { arranger_->moveTrack(1); });
    add(Needs::Track, tr("Delete Track"), "trash", {}, [this] {
        const mix::StripId strip = arranger_->selection().strip;
        arranger_->select({});
        deleteStrip(mixing_, strip);
    });
    add(Needs::Nothing, tr("Add Bus"), "plus", {},
        [this] { arranger_->select({.strip = addBus(mixing_, assetId())}); });
    add(Needs::Nothing, tr("Select the Master"), {}, {},
        [this] { arranger_->select({.strip = arranger_->arrangement().master.id}); });
    trackMenu_->addSeparator();
    targetMenu_ = makeLiveMenu(
        this, [this](QMenu& menu) { fillAutomationMenu(menu, mixing_, arranger_->selection().strip); });
    targetMenu_->setTitle(tr("Automate"));
    targetMenu_->setIcon(icon("envelope"));
    commands_.emplace_back(trackMenu_->addMenu(targetMenu_), Needs::Strip);
    add(Needs::Lane, tr("Add Point"), {}, Qt::Key_Insert, [this] {
        const LanePlace place = *arranger_->selection().lane;
        const Lane lane = arranger_->lane(place);
        const double beat = cursor().count.toDouble();
        const double usual = place.isTempo() ? workspace().project().tempo.toDouble()
                             : lane.target.kind == mix::Target::Kind::Level
                                 ? 1
                                 : mixing_.valueOf({place.strip, lane.target});
        arranger_->addPoint(place, {beat, lane.points.empty() ? usual : lane.at(beat)});
    });
    add(Needs::Lane, tr("Remove Curve"), {}, {}, [this] { arranger_->removeLane(); });
}

void ArrangementEditor::addTimeCommands() {
    const auto setLoop = [this](std::pair<BeatPosition, BeatPosition> range) {
        arranger_->modify(tr("Set Loop Range"), [&](ArrangementAsset& arrangement) {
            arrangement.loopStart = range.first;
            arrangement.loopLength =
                std::min(range.second, BeatPosition{static_cast<int>(lastArrangedBeat)}) - range.first;
        });
        workspace().player().setLooping(range.second > range.first);
    };
    addCommand(timeMenu_, Needs::Nothing, tr("Add or Rename Marker…"), "pin", {"Ctrl+M"},
               [this] { nameMarker(cursor()); });
    addCommand(timeMenu_, Needs::Nothing, tr("Delete Marker"), {}, {}, [this] {
        arranger_->modify(tr("Delete Marker"), [this](ArrangementAsset& arrangement) {
            const auto after =
                std::ranges::upper_bound(arrangement.markers, cursor(), std::less(), &Marker::beat);
            if (after != arrangement.markers.begin())
                arrangement.markers.erase(std::prev(after));
        });
    });
    addCommand(timeMenu_, Needs::Nothing, tr("Previous Marker"), {}, Qt::Key_Comma,
               [this] { goToMarker(-1); });
    addCommand(timeMenu_, Needs::Nothing, tr("Next Marker"), {}, Qt::Key_Period, [this] { goToMarker(1); });
    timeMenu_->addSeparator();
    const auto addDialog = [this](const QString& text, void (TimeDialogs::*ask)()) {
        addCommand(timeMenu_, Needs::Nothing, text, {}, {},
                   [this, ask] { (TimeDialogs(this, *arranger_, cursor()).*ask)(); });
    };
    addDialog(tr("Change Meter…"), &TimeDialogs::changeMeter);
    addDialog(tr("Change Key…"), &TimeDialogs::changeKey);
    addDialog(tr("Change Tempo…"), &TimeDialogs::changeTempo);
    addDialog(tr("Fermata…"), &TimeDialogs::changeFermata);
    addDialog(tr("Pickup…"), &TimeDialogs::changePickup);
    timeMenu_->addSeparator();
    addDialog(tr("Insert Bars…"), &TimeDialogs::insertBars);
    addDialog(tr("Delete Bars…"), &TimeDialogs::deleteBars);
    timeMenu_->addSeparator();
    addCommand(timeMenu_, Needs::Clips, tr("Loop the Selection"), "loop", {"Shift+L"},
               [this, setLoop] { setLoop(arranger_->selected().extent()); });
    addCommand(timeMenu_, Needs::Nothing, tr("Clear the Loop Range"), {}, {}, [setLoop] { setLoop({}); });
}

void ArrangementEditor::addSteppingCommands() {
    addCommand(viewMenu_, Needs::Nothing, tr("Select All Clips"), {}, QKeySequence::SelectAll, [this] {
        std::vector<ClipPlace> all;
        const std::vector<ArrangedTrack>& tracks = arranger_->arrangement().tracks;
        for (std::size_t track = 0; track < tracks.size(); ++track)
            for (std::size_t index = 0; index < tracks[track].clips.size(); ++index)
                all.push_back({track, index});
        arranger_->selectClips(std::move(all));
    });
    addCommand(viewMenu_, Needs::Nothing, tr("Select Previous"), {}, Qt::Key_Left,
               [this] { selectAlong(-1); });
    addCommand(viewMenu_, Needs::Nothing, tr("Select Next"), {}, Qt::Key_Right, [this] { selectAlong(1); });
    addCommand(viewMenu_, Needs::Nothing, tr("Select Row Above"), {}, Qt::Key_Up,
               [this] { selectAcross(-1); });
    addCommand(viewMenu_, Needs::Nothing, tr("Select Row Below"), {}, Qt::Key_Down,
               [this] { selectAcross(1); });
}

void ArrangementEditor::fillSources(QMenu& menu) {
    menu.clear();
    const auto add = [&](const QString& picture, const std::string& text, const AssetDrag& drag) {
        menu.addAction(icon(picture), plainMenuText(QString::fromStdString(text)), this, [this, drag] {
            arranger_->place(drag, arranger_->selection().track, cursor(selectedTrack()));
        });
    };
    for (const AssetPtr& asset : workspace().project().assets) {
        if (asset->standsOnTrack() && !asset->as<ScoreAsset>())
            add(tableName(asset->kind()).data(), asset->name, {asset->id});
        const auto* grammar = asset->as<GrammarAsset>();
        for (std::size_t take = 0; grammar && take < grammar->starred.size(); ++take)
            add("star-filled", localize("%1, take %2", asset->name, take + 1), {asset->id, {}, take});
        for (const NameInfo& name : workspace().names())
            if (asset->as<ScoreAsset>() && name.definition.asset == asset->id && isPlayable(name))
                add("score", asset->name + ": " + name.name, {asset->id, name.name});
    }
    menu.addSeparator();
    menu.addAction(icon("pencil"), tr("New Note Clip"), this,
                   [this] { writeNotes(cursor(selectedTrack())); });
}

} // namespace talea::ui
