#include "editors/arrangement/arrangement_editor.h"

#include "editors/arrangement/arrangement_inspector.h"
#include "editors/arrangement/arrangement_view.h"
#include "editors/definitions.h"
#include "editors/note_clips.h"
#include "widgets/theme.h"

#include <QInputDialog>
#include <QMenu>
#include <QRandomGenerator>

#include <numeric>

namespace talea::ui {

ArrangementEditor::ArrangementEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      arranger_(new Arranger(workspace, asset, this)),
      snap_(new SnapChooser),
      view_(new ArrangementView(*arranger_, *snap_)),
      clipMenu_(addGroup(tr("Clip"))),
      trackMenu_(addGroup(tr("Track"))),
      timeMenu_(addGroup(tr("Time"))),
      viewMenu_(addGroup(tr("Select and Zoom"))) {
    addClipboardCommands();
    addClipCommands();
    addTrackCommands();
    addTimeCommands();
    addSteppingCommands();

    auto* bar = new Bar;
    const auto addButton = [&](const QString& text, const QString& picture, QMenu* menu) {
        QAction* action = makeAction(this, text, picture);
        action->setMenu(menu);
        bar->row()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
        return action;
    };
    connect(addButton(tr("Track"), "plus", nullptr), &QAction::triggered, arranger_, &Arranger::addTrack);
    addButton(tr("Clip"), "plus", sourceMenu_);
    commands_.emplace_back(addButton(tr("Automate"), "envelope", targetMenu_), Needs::Track);
    bar->addSeparator();
    bar->row()->addWidget(snap_);
    bar->addSeparator();
    for (QAction* action : clipMenu_->actions())
        if (action->property("onBar").toBool())
            bar->row()->addWidget(makeButton(action));
    bar->row()->addStretch();
    viewMenu_->addSeparator();
    bar->row()->addWidget(makeButton(addCommand(viewMenu_, Needs::Nothing, tr("Zoom Out"), "zoom-out",
                                                Qt::Key_Minus, [this] { view_->zoom(1 / 1.5); })));
    QAction* zoomIn = addCommand(viewMenu_, Needs::Nothing, tr("Zoom In"), "zoom-in", Qt::Key_Plus,
                                 [this] { view_->zoom(1.5); });
    zoomIn->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    bar->row()->addWidget(makeButton(zoomIn));
    bar->row()->addWidget(makeButton(
        addCommand(viewMenu_, Needs::Nothing, tr("Fit"), "fit", Qt::Key_0, [this] { view_->fit(); })));
    stack(this, {bar, view_});
    setFocusProxy(view_);
    setInspector(new ArrangementInspector(*arranger_));

    connect(view_, &ArrangementView::menuRequested, this, &ArrangementEditor::showMenu);
    connect(view_, &ArrangementView::doubleClicked, this, &ArrangementEditor::takeDoubleClick);
    connect(arranger_, &Arranger::selectionChanged, this, &ArrangementEditor::enableCommands);
    for (const auto signal : {&Arranger::selectionChanged, &Arranger::changed}) {
        connect(arranger_, signal, this, [this] {
            if (const ArrangedTrack* track = selectedTrack(); track && isCurrent())
                this->workspace().player().setKeyboardInstrument(track->instrument);
        });
    }
    enableCommands();
}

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
    const std::array met{true, !selection.clips.empty(), selection.track.has_value(),
                         selection.lane.has_value(), !selection.clips.empty() || selection.point};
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
    addCommand(clipMenu_, Needs::Anything, tr("Delete"), "trash", QKeySequence::Delete,
               [this] { removeSelected(); });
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
    add(tr("Loop Clips"), "loop", Qt::Key_L, [](ClipSelection& edited) {
        edited.change(
            [loops = !edited.clips().front().second.loop](ArrangedClip& clip) { setLooping(clip, loops); });
    });
    add(tr("Mute Clips"), {}, {"Shift+M"}, [](ClipSelection& edited) {
        edited.change(
            [muted = !edited.clips().front().second.muted](ArrangedClip& clip) { clip.muted = muted; });
    });
    add(tr("Roll a New Seed"), "dice", Qt::Key_R, [](ClipSelection& edited) {
        edited.change(
            [](ArrangedClip& clip) { clip.seed = Seed{QRandomGenerator::global()->bounded(1U, 10000U)}; });
    });
    addCommand(clipMenu_, Needs::Clips, tr("Freeze into Notes"), "clip", Qt::Key_F, [this] {
        arranger_->freeze();
    })->setProperty("onBar", true);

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
    add(Needs::Track, tr("Delete Track"), "trash", {}, [this] { arranger_->removeTrack(); });
    trackMenu_->addSeparator();
    targetMenu_ = trackMenu_->addMenu(icon("envelope"), tr("Automate"));
    commands_.emplace_back(targetMenu_->menuAction(), Needs::Track);
    connect(targetMenu_, &QMenu::aboutToShow, this, [this] { fillTargets(*targetMenu_); });
    add(Needs::Lane, tr("Add Point"), {}, Qt::Key_Insert, [this] {
        const LanePlace place = *arranger_->selection().lane;
        const Lane lane = arranger_->lane(place);
        const double beat = cursor().count.toDouble();
        const auto after = std::ranges::upper_bound(lane.points, beat, {}, &LanePoint::beat);
        arranger_->addPoint(place, {beat, after == lane.points.begin() ? (lane.low + lane.high) / 2
                                                                       : std::prev(after)->value});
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
    addCommand(timeMenu_, Needs::Nothing, tr("Change Meter…"), {}, {}, [this] { changeMeter(); });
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
    constexpr std::array pictures{"grammar", "pattern", "score", "clip", "sound"};
    menu.clear();
    const auto add = [&](const QString& picture, const std::string& text, const AssetDrag& drag) {
        menu.addAction(icon(picture), plainMenuText(QString::fromStdString(text)), this, [this, drag] {
            arranger_->place(drag, arranger_->selection().track, cursor(selectedTrack()));
        });
    };
    for (const AssetPtr& asset : workspace().project().assets) {
        const std::optional<ArrangedClip::Kind> kind = clipKindOf(*asset);
        if (kind && kind != ArrangedClip::Kind::Score)
            add(pictures.at(static_cast<std::size_t>(*kind)), asset->name, {asset->id});
        const auto* grammar = asset->as<GrammarAsset>();
        for (std::size_t take = 0; grammar && take < grammar->starred.size(); ++take)
            add("star-filled", localize("%1, take %2", asset->name, take + 1), {asset->id, {}, take});
        for (const NameInfo& name : workspace().names())
            if (kind == ArrangedClip::Kind::Score && name.definition.asset == asset->id && isPlayable(name))
                add("score", asset->name + ": " + name.name, {asset->id, name.name});
    }
    menu.addSeparator();
    menu.addAction(icon("pencil"), tr("New Note Clip"), this,
                   [this] { writeNotes(cursor(selectedTrack())); });
}

void ArrangementEditor::fillTargets(QMenu& menu) {
    menu.clear();
    const ArrangedTrack* track = selectedTrack();
    if (!track)
        return;
    std::vector<Lane> lanes{{.target = Lane::Target::Level}, {.target = Lane::Target::Pan, .low = -1}};
    std::vector<std::string> patches = track->inserts;
    patches.insert(patches.begin(), track->instrument);
    for (const std::string& patch : patches)
        for (const auto& [attribute, value] : attributesOf(workspace(), patch))
            lanes.push_back({Lane::Target::Attribute, attribute, std::min(0.0, 2 * value),
                             value <= 1 ? 1 : roundStep(3 * value)});
    QStringList offered;
    for (const Lane& lane : track->lanes)
        offered << titleOf({0}, lane);
    for (const Lane& lane : lanes) {
        const QString title = titleOf({0}, lane);
        menu.addAction(plainMenuText(title), this,
                       [this, lane] {
                           arranger_->addLane(lane);
                           view_->showSelection();
                       })
            ->setEnabled(!offered.contains(title));
        offered << title;
    }
}

const ArrangedTrack* ArrangementEditor::selectedTrack() const {
    const std::optional<std::size_t> index = arranger_->selection().track;
    return index ? &arranger_->arrangement().tracks[*index] : nullptr;
}

BeatPosition ArrangementEditor::cursor(const ArrangedTrack* track) const {
    const double beat = std::min(menuBeat_.value_or(arranger_->playhead()), lastArrangedBeat);
    return {view_->snap().nearest(track ? arranger_->toTrack(*track, beat) : beat)};
}

void ArrangementEditor::showMenu(const SheetHit& hit, BeatPosition beat, QPoint globalPoint) {
    using enum SheetHit::Part;
    const Sheet& sheet = view_->sheet();
    menuBeat_ = sheet.beatAt(sheet.xAt(beat.count.toDouble(), hit.lane ? std::nullopt : hit.track));
    const bool inRuler = hit.part == Ruler || hit.part == LoopStrip || hit.part == Marker;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions((inRuler                          ? timeMenu_
                      : hit.part == Header || hit.lane ? trackMenu_
                                                       : clipMenu_)
                         ->actions());
    connect(
        menu, &QMenu::aboutToHide, this, [this] { menuBeat_.reset(); }, Qt::QueuedConnection);
    menu->popup(globalPoint);
}

void ArrangementEditor::takeDoubleClick(const SheetHit& hit, BeatPosition beat) {
    using enum SheetHit::Part;
    if (hit.isClip()) {
        arranger_->selectClips({{*hit.track, hit.index}});
        openSource();
    } else if (hit.part == Track) {
        arranger_->select({.track = hit.track});
        writeNotes(beat);
    } else if (hit.part == Point) {
        arranger_->select({.track = hit.track, .lane = hit.lane, .point = hit.index});
        arranger_->removePoint();
    } else if (hit.part == Marker || hit.part == LoopStrip) {
        nameMarker(hit.part == Marker ? arranger_->arrangement().markers[hit.index].beat : beat);
    } else if (hit.part == Header && !hit.track) {
        workspace().open(workspace().project().masterWarp);
    } else if (hit.part == Nothing) {
        arranger_->addTrack();
    }
}

void ArrangementEditor::openSource() {
    const ArrangedClip clip = arranger_->clip(arranger_->selection().clips.front());
    openDefinition(workspace(), clip.source, clip.definition);
}

void ArrangementEditor::writeNotes(BeatPosition beat) {
    const Bars::Bar bar = arranger_->bars().barAt(beat.count.toDouble());
    workspace().open(arranger_->addNoteClip({.length = bar.meter.bar() * 4}, bar.start, tr("Add Clip")));
}

void ArrangementEditor::removeSelected() {
    if (arranger_->selection().point)
        arranger_->removePoint();
    else
        arranger_->editClips(tr("Delete Clips"), &ClipSelection::remove);
}

void ArrangementEditor::nameMarker(BeatPosition beat) {
    const std::vector<Marker> markers = arranger_->arrangement().markers;
    const auto present = std::ranges::find(markers, beat, &Marker::beat);
    const QString offered = present == markers.end()
                                ? QString(QChar(static_cast<int>('A' + markers.size() % 26)))
                                : QString::fromStdString(present->name);
    bool accepted = false;
    const QString name = QInputDialog::getText(this, tr("Marker"), tr("Name, or nothing to remove it:"),
                                               QLineEdit::Normal, offered, &accepted)
                             .trimmed();
    if (!accepted)
        return;
    arranger_->modify(tr("Set Marker"), [&](ArrangementAsset& arrangement) {
        std::erase_if(arrangement.markers, [&](const Marker& marker) { return marker.beat == beat; });
        if (!name.isEmpty())
            arrangement.markers.insert(
                std::ranges::upper_bound(arrangement.markers, beat, std::less(), &Marker::beat),
                {beat, name.toStdString()});
    });
}

void ArrangementEditor::changeMeter() {
    const Bars bars = arranger_->bars();
    const Bars::Bar bar = bars.barAt(cursor().count.toDouble());
    bool accepted = false;
    const QString text =
        QInputDialog::getText(this, tr("Meter"), tr("From bar %1 on:").arg(bar.index + 1), QLineEdit::Normal,
                              QString::fromStdString(meterText(bar.meter)), &accepted);
    const std::optional<Meter> meter = parseMeter(QString(text).remove(' ').toStdString());
    if (accepted && !meter)
        workspace().notify(tr("A meter is written like 3/4, with a power of two below."));
    if (!accepted || !meter)
        return;
    if (bar.index == 0) {
        document().edit(tr("Change Meter"), [&](Project& project) { project.meter = *meter; });
        return;
    }
    arranger_->modify(tr("Change Meter"), [&](ArrangementAsset& arrangement) {
        std::erase_if(arrangement.meters, [&](const MeterChange& change) { return change.bar == bar.index; });
        if (*meter != bars.bar(bar.index - 1).meter)
            arrangement.meters.insert(
                std::ranges::upper_bound(arrangement.meters, bar.index, {}, &MeterChange::bar),
                {bar.index, *meter});
    });
}

void ArrangementEditor::goToMarker(int step) {
    // Just after a marker, going back means the one before it.
    const double now = arranger_->playhead() + (step < 0 ? -0.5 : 1e-6);
    std::optional<double> target = step < 0 ? std::optional(0.0) : std::nullopt;
    for (const Marker& marker : arranger_->arrangement().markers)
        if (const double beat = marker.beat.count.toDouble(); step < 0 ? beat < now : beat > now && !target)
            target = beat;
    if (target)
        arranger_->seek(*target);
}

void ArrangementEditor::selectAlong(int step) {
    Arranger::Selection selection = arranger_->selection();
    const auto next = [step](std::optional<std::size_t> at, std::size_t count) {
        return at ? std::min(step < 0 && *at == 0 ? 0 : *at + step, count - 1) : 0;
    };
    if (selection.lane) {
        selection.point = next(selection.point, arranger_->lane(*selection.lane).points.size());
        arranger_->select(selection);
    } else if (const ArrangedTrack* track = selectedTrack(); track && !track->clips.empty()) {
        std::vector<std::size_t> order(track->clips.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::less(),
                                 [track](std::size_t index) { return track->clips[index].start; });
        std::optional<std::size_t> at;
        if (!selection.clips.empty())
            at = std::ranges::find(order, selection.clips.front().index) - order.begin();
        arranger_->selectClips({{*selection.track, order[next(at, order.size())]}});
    }
    view_->showSelection();
}

void ArrangementEditor::selectAcross(int step) {
    const std::vector<Sheet::Row>& rows = view_->sheet().rows();
    const Arranger::Selection& selection = arranger_->selection();
    const auto at = std::ranges::find_if(rows, [&](const Sheet::Row& row) {
        return row.track == selection.track && row.lane == selection.lane;
    });
    const Sheet::Row& row = rows[std::clamp<std::ptrdiff_t>(at == rows.end() ? 1 : at - rows.begin() + step,
                                                            0, std::ssize(rows) - 1)];
    arranger_->select({.track = row.track, .lane = row.lane});
    view_->showSelection();
}

void ArrangementEditor::audition() {
    const ProgramPtr& program = workspace().program();
    const std::vector<ClipPlace>& clips = arranger_->selection().clips;
    if (clips.empty() || !program) {
        Editor::audition();
        return;
    }
    const Sheet& sheet = view_->sheet();
    const double beat =
        sheet.beatAt(sheet.xAt(arranger_->selected().extent().first.count.toDouble(), clips.front().track));
    workspace().player().play(subject(), program->timeAt({Number::recovered(beat)}));
}

void ArrangementEditor::takeRecording(const std::vector<TimedInput>& inputs) {
    const ProgramPtr& program = workspace().program();
    const ArrangedTrack track = selectedTrack() ? *selectedTrack() : ArrangedTrack();
    ClipAsset clip{notesOfInput(inputs, [&](TimePosition time) {
        return arranger_->toTrack(track, program->beatAt(time).count.toDouble());
    })};
    if (clip.notes.empty())
        return;
    const Bars bars = arranger_->bars();
    const BeatPosition start = bars.barAt(clip.notes.front().beat.count.toDouble()).start;
    for (ClipNote& note : clip.notes) {
        clip.length =
            std::max(clip.length, bars.barAt((note.beat + note.beats).count.toDouble() - 1e-6).end() - start);
        note.beat = BeatPosition() + (note.beat - start);
    }
    arranger_->addNoteClip(std::move(clip), start, tr("Record Notes"));
}

} // namespace talea::ui
