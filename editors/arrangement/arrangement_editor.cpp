#include "editors/arrangement/arrangement_editor.h"

#include "editors/arrangement/arrangement_inspector.h"
#include "editors/arrangement/arrangement_view.h"
#include "editors/arrangement/time_dialogs.h"
#include "editors/common/definitions.h"
#include "editors/common/mixing/bound_controls.h"
#include "editors/common/played_clip.h"
#include "widgets/access/common_keys.h"
#include "widgets/style/theme.h"

#include <QInputDialog>
#include <QMenu>

#include <numeric>

namespace talea::ui {

ArrangementEditor::ArrangementEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      mixing_(MixSession::of(workspace)),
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
    addButton(tr("Clip"), "arrangement", sourceMenu_);
    commands_.emplace_back(addButton(tr("Automate"), "envelope", targetMenu_), Needs::Strip);
    QToolButton* write = makeWriteButton(mixing_, this);
    bar->row()->addWidget(write);
    trackMenu_->addAction(write->defaultAction());
    bar->addSeparator();
    bar->row()->addWidget(snap_);
    bar->addSeparator();
    for (QAction* action : clipMenu_->actions())
        if (action->property("onBar").toBool())
            bar->row()->addWidget(makeButton(action));
    bar->row()->addStretch();
    viewMenu_->addSeparator();
    const ZoomActions zoom = makeZoomActions(
        this,
        [this](double factor) {
            if (!document().inGesture())
                view_->zoom(factor);
        },
        [this] {
            if (!document().inGesture())
                view_->fit();
        });
    viewMenu_->addActions(zoom.all());
    for (QAction* action : zoom.all())
        bar->row()->addWidget(makeButton(action));
    stack(this, {bar, view_});
    setFocusProxy(view_);
    setInspector(new ArrangementInspector(*arranger_));

    connect(view_, &ArrangementView::menuRequested, this, &ArrangementEditor::showMenu);
    connect(view_, &ArrangementView::doubleClicked, this, &ArrangementEditor::takeDoubleClick);
    connect(arranger_, &Arranger::selectionChanged, this, &ArrangementEditor::enableCommands);
    connect(arranger_, &Arranger::selectionChanged, this,
            [this] { mixing_.setSelected(arranger_->selection().strip); });
    connect(&mixing_, &MixSession::laneRevealed, this, &ArrangementEditor::showLane);
    for (const auto signal : {&Arranger::selectionChanged, &Arranger::changed}) {
        connect(arranger_, signal, this, [this] {
            if (const ArrangedTrack* track = selectedTrack(); track && isCurrent())
                this->workspace().player().setKeyboardInstrument(track->instrument);
        });
    }
    enableCommands();
}

bool ArrangementEditor::reveal(Span span) {
    if (const std::optional<std::size_t> index = arranger_->arrangement().indexOf(stripAt(span))) {
        Arranger::Selection selection{.strip = stripAt(span)};
        if (const std::optional<std::size_t> clip = clipAt(span))
            selection.clips.push_back({*index, *clip});
        arranger_->select(std::move(selection));
        view_->showSelection();
    }
    return span.asset == assetId();
}

void ArrangementEditor::showLane(const MixHandle& handle) {
    if (assetOf(handle.strip) != assetId() || !stripOf(workspace().project(), handle.strip))
        return;
    const std::vector<Lane>& lanes = stripOf(workspace().project(), handle.strip)->lanes;
    const auto index =
        static_cast<std::size_t>(std::ranges::find(lanes, handle.target, &Lane::target) - lanes.begin());
    arranger_->select({.lane = LanePlace{handle.strip, index}});
    view_->showSelection();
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
    const bool inRuler = hit.part == Ruler || hit.part == LoopStrip || hit.part == Marker ||
                         hit.part == Keys || hit.part == Meters;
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
        arranger_->select({.lane = hit.lane, .point = hit.index});
        arranger_->removePoint();
    } else if (hit.part == Bend) {
        arranger_->changeLane(*hit.lane, tr("Bend Segment"),
                              [&](talea::Lane& lane) { lane.points[hit.index].bend = 0; });
    } else if (hit.part == Marker || hit.part == LoopStrip) {
        nameMarker(hit.part == Marker ? arranger_->arrangement().markers[hit.index].beat : beat);
    } else if (hit.part == Keys || hit.part == Meters) {
        // On a label, it is that change which is meant.
        TimeDialogs dialogs(
            this, *arranger_,
            hit.index > 0 ? arranger_->bars().bar(static_cast<std::int64_t>(hit.index) - 1).start : beat);
        hit.part == Keys ? dialogs.changeKey() : dialogs.changeMeter();
    } else if (hit.part == Header && hit.strip == mix::StripId::None) {
        workspace().open(workspace().project().masterWarp);
    } else if (hit.part == Nothing) {
        arranger_->addTrack();
    }
}

void ArrangementEditor::openSource() {
    const ArrangedClip clip = arranger_->clip(arranger_->selection().clips.front());
    if (const auto* rules = workspace().project().content<GrammarAsset>(clip.source)) {
        grammar::Take take = clip.take.value_or(rules->take);
        take.seed = clip.seed ? clip.seed : take.seed;
        workspace().study({clip.source, take});
    } else {
        openDefinition(workspace(), clip.source, clip.definition);
    }
}

void ArrangementEditor::writeNotes(BeatPosition beat) {
    const Bars::Bar bar = arranger_->bars().barAt(beat.count.toDouble());
    workspace().open(
        arranger_->addNoteClip({.length = arranger_->bars().bar(bar.index + 4).start - bar.opening()},
                               bar.opening(), tr("Add Clip")));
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
        return row.strip == selection.strip && row.lane == selection.lane;
    });
    const Sheet::Row& row = rows[std::clamp<std::ptrdiff_t>(at == rows.end() ? 1 : at - rows.begin() + step,
                                                            0, std::ssize(rows) - 1)];
    arranger_->select({.lane = row.lane, .strip = row.strip});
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
    ClipAsset clip = clipOfInput(inputs, [&](TimePosition time) {
        return arranger_->toTrack(track, program->beatAt(time).count.toDouble());
    });
    if (clip.notes.empty())
        return;
    const Bars bars = arranger_->bars();
    const BeatPosition start = bars.barAt(clip.notes.front().beat.count.toDouble()).opening();
    for (ClipNote& note : clip.notes) {
        clip.length =
            std::max(clip.length, bars.barAt((note.beat + note.beats).count.toDouble() - 1e-6).end() - start);
        note.beat = BeatPosition() + (note.beat - start);
    }
    for (ClipPart& part : clip.parts) {
        for (ControlLane& lane : part.lanes) {
            for (ControlPoint& point : lane.points)
                point.beat = BeatPosition() + std::max(Beats(), point.beat - start);
            // The notes that the pedal holds belong to the clip to their end.
            if (lane.control == Control::Sustain)
                clip.length = std::max(
                    clip.length,
                    bars.barAt((start.count + lane.points.back().beat.count).toDouble() - 1e-6).end() -
                        start);
        }
    }
    arranger_->addNoteClip(std::move(clip), start, tr("Record Notes"));
}

} // namespace talea::ui
