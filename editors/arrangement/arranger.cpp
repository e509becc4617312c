#include "editors/arrangement/arranger.h"

#include "audio/files/load_sound.h"
#include "core/project/names.h"
#include "core/warp/curve_map.h"
#include "editors/arrangement/sheet.h"
#include "editors/common/definitions.h"
#include "editors/common/freeze.h"

namespace talea::ui {
namespace {

/// How long a source lasts, in beats. Nothing if it is endless, silent or broken.
std::optional<Number> measureSource(const Project& project, const ProgramPtr& previous,
                                    const ArrangedClip& clip, const CancelToken& cancel) {
    constexpr TimePosition farthest{3600};
    constexpr std::size_t mostNotes = 200'000;
    constexpr std::int64_t ticks = 960;
    Project steady = project;
    steady.masterWarp = AssetId::None;
    double seconds = 0;
    if (const auto* file = project.content<SoundFileAsset>(clip.source)) {
        const SoundDataPtr sound = audio::loadSound(file->path);
        seconds = static_cast<double>(sound->channels.front().size()) / sound->rate;
    } else {
        const PerformOptions options{.subject = {.instead = LoneClip{clip, ClipExtent::Turn}},
                                     .tones = Tones::Skip,
                                     .cancel = cancel,
                                     .fermatas = Fermatas::Passed};
        const ProgramPtr program = Program::compile(steady, {previous, audio::loadSound, cancel});
        seconds = listNotes(program, options, {}, farthest, mostNotes).end.value_or(TimePosition()).count;
    }
    const double beats = std::min(seconds * project.tempo.toDouble() / 60, lastArrangedBeat);
    return beats * ticks < 1 ? std::nullopt
                             : std::optional(Number::ratio(std::llround(beats * ticks), ticks));
}

template <class Point>
void insertPoint(std::vector<Point>& points, Point point) {
    points.insert(std::ranges::upper_bound(points, point.beat, {}, &Point::beat), point);
}

} // namespace

Arranger::Arranger(Workspace& workspace, AssetId asset, QObject* parent)
    : QObject(parent), workspace_(workspace), asset_(asset) {
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        std::size_t count = 0;
        for (const ArrangedTrack& track : arrangement().tracks)
            count += track.clips.size();
        Selection kept = selection_;
        // Where clips have come or gone by undo, the places no longer mean the same ones.
        if (std::exchange(clipCount_, count) != count && change.cause == Change::Cause::History)
            kept.clips.clear();
        select(std::move(kept));
        emit changed();
    });
}

Subject Arranger::subject() const {
    return {.asset = workspace_.project().arrangement()->id == asset_ ? AssetId::None : asset_};
}

double Arranger::playhead() const {
    const ProgramPtr& program = workspace_.program();
    return program && workspace_.timeline().subject() == subject()
               ? program->beatAt(workspace_.player().position()).count.toDouble()
               : 0;
}

void Arranger::seek(double beat) const {
    if (!workspace_.program())
        return;
    const TimePosition time = workspace_.program()->timeAt({Number::recovered(std::max(0.0, beat))});
    if (workspace_.player().isPlaying() && workspace_.player().playing() != subject())
        workspace_.player().play(subject(), time);
    else
        workspace_.player().seek(time);
}

double Arranger::toTrack(const ArrangedTrack& track, double beat) const {
    const auto* curve = workspace_.project().content<WarpCurve>(track.warp);
    return curve ? CurveMap(*curve).beatAt(beat) : beat;
}

Arranger::Selection Arranger::valid(Selection selection) const {
    const std::vector<ArrangedTrack>& tracks = arrangement().tracks;
    std::erase_if(selection.clips, [&](ClipPlace place) {
        return place.track >= tracks.size() || place.index >= tracks[place.track].clips.size();
    });
    if (selection.track >= tracks.size())
        selection.track.reset();
    if (const auto& place = selection.lane; place && !place->isTempo()) {
        const std::optional<std::size_t> index = arrangement().indexOf(place->strip);
        selection.strip = place->strip;
        selection.track.reset();
        if (!index || place->lane >= arrangement().strip(*index).lanes.size())
            selection.lane.reset();
    }
    const std::optional<std::size_t> index =
        selection.track ? selection.track : arrangement().indexOf(selection.strip);
    selection.strip = index ? arrangement().strip(*index).id : mix::StripId::None;
    selection.track = index < tracks.size() ? index : std::nullopt;
    if (!selection.lane || selection.point >= lane(*selection.lane).points.size())
        selection.point.reset();
    return selection;
}

void Arranger::select(Selection selection) {
    selection = valid(std::move(selection));
    if (selection == selection_)
        return;
    selection_ = std::move(selection);
    emit selectionChanged();
}

void Arranger::selectClips(std::vector<ClipPlace> clips) {
    std::ranges::sort(clips);
    clips.erase(std::ranges::unique(clips).begin(), clips.end());
    const std::optional<std::size_t> track = clips.empty() ? selection_.track : clips.front().track;
    select({std::move(clips), track});
}

void Arranger::modify(const QString& label, const std::function<void(ArrangementAsset&)>& edit, Merge merge) {
    workspace_.document().modify<ArrangementAsset>(asset_, label, edit, merge);
}

void Arranger::editClips(const QString& label, const std::function<void(ClipSelection&)>& edit, Merge merge) {
    ClipSelection edited = selected();
    edit(edited);
    modify(
        label, [&](ArrangementAsset& arrangement) { arrangement = std::move(edited.arrangement); }, merge);
    selectClips(std::move(edited.chosen));
}

void Arranger::editTrack(const QString& label, const std::function<void(ArrangedTrack&)>& edit, Merge merge) {
    if (selection_.track)
        modify(
            label, [&](ArrangementAsset& arrangement) { edit(arrangement.tracks[*selection_.track]); },
            merge);
}

void Arranger::addTrack() {
    const std::size_t count = arrangement().tracks.size();
    if (count >= mostTracks) {
        workspace_.notify(tr("An arrangement holds at most %1 tracks.").arg(mostTracks));
        return;
    }
    modify(tr("Add Track"),
           [](ArrangementAsset& arrangement) { arrangement.tracks.push_back(arrangement.newTrack({})); });
    select({.track = count});
}

void Arranger::chooseInstrument(const std::string& name) {
    editTrack(tr("Choose Instrument"), [&](ArrangedTrack& track) {
        if (std::exchange(track.instrument, name) != name)
            track.settings.clear();
    });
}

void Arranger::chooseMusician(const Musician* musician) {
    editTrack(tr("Choose Player"), [&](ArrangedTrack& track) {
        const Musician* before = std::exchange(track.musician, musician);
        if (!musician)
            return;
        if (track.name.empty() || (before && track.name == before->name) ||
            (!track.clips.empty() &&
             QString::fromStdString(track.name)
                 .startsWith(titleOf(workspace_.project(), track.clips.front()).section(':', 0, 0))))
            track.name = track.name == musician->name
                             ? track.name
                             : arrangement().freeStripName(std::string(musician->name));
        if (!track.instrument.empty() && track.instrument != "GeneralMidi")
            return;
        track.instrument = "GeneralMidi";
        track.settings = {{Symbol("_program"), 1.0 * musician->preset().program},
                          {Symbol("_bank"), 1.0 * musician->preset().bank}};
    });
}

void Arranger::splitByVoice() {
    if (selection_.clips.empty())
        return;
    const ClipPlace place = selection_.clips.front();
    const ArrangedClip original = clip(place);
    splitting_.start(
        [project = workspace_.project(), previous = workspace_.program(),
         original](const CancelToken& cancel) {
            constexpr std::size_t mostNotes = 200'000;
            const ProgramPtr program = Program::compile(project, {previous, audio::loadSound, cancel});
            const PerformOptions options{
                .subject = {.instead = LoneClip{original}}, .tones = Tones::Skip, .cancel = cancel};
            std::set<int> voices;
            for (const Note& note :
                 listNotes(program, options, {}, TimePosition() + longestPiece, mostNotes).notes)
                if (note.kind != NoteKind::Sound)
                    voices.insert(note.voice);
            return voices;
        },
        [this, place, original](const std::set<int>& voices) {
            if (valid({.clips = {place}}).clips.empty() || clip(place) != original)
                return;
            if (voices.size() < 2)
                workspace_.notify(tr("This clip has only one voice."));
            else if (arrangement().tracks.size() + voices.size() > mostTracks + 1)
                workspace_.notify(tr("An arrangement holds at most %1 tracks.").arg(mostTracks));
            else
                editClips(tr("Split by Voice"),
                          [&](ClipSelection& edited) { edited.splitByVoice(place, voices); });
        },
        [this](const Problem& problem) { workspace_.notify(QString::fromStdString(problem.message)); });
}

void Arranger::moveTrack(int step) {
    const std::size_t from = selection_.track.value_or(mostTracks + 1);
    const std::size_t to = from + step;
    if (std::max(from, to) >= arrangement().tracks.size())
        return;
    modify(tr("Move Track"), [&](ArrangementAsset& arrangement) {
        std::swap(arrangement.tracks[from], arrangement.tracks[to]);
    });
    select({.track = to});
}

bool Arranger::accepts(const AssetDrag& drag) const {
    const Asset* asset = workspace_.project().find(drag.asset);
    const Shape* shape = asset ? asset->as<Shape>() : nullptr;
    return asset && (asset->standsOnTrack() || asset->as<PatchAsset>() || asset->as<WarpCurve>() ||
                     (shape && shape->mode == Shape::Mode::Wave));
}

void Arranger::place(const AssetDrag& drag, std::optional<std::size_t> track, BeatPosition beat) {
    if (!accepts(drag))
        return;
    const Asset asset = *workspace_.project().find(drag.asset);
    if (asset.standsOnTrack()) {
        placeClip(drag, track, beat);
        return;
    }
    const NameInfo* patch = mainPatchOf(workspace_, asset.id);
    if (asset.as<PatchAsset>() && !patch) {
        workspace_.notify(tr("This source holds no patch that compiles."));
        return;
    }
    const std::string name = patch ? patch->name : asset.name;
    const bool isInsert = patch && patch->isEffect;
    workspace_.document().beginGesture(asset.as<WarpCurve>() ? tr("Choose Warp")
                                       : isInsert            ? tr("Add Insert")
                                                             : tr("Choose Instrument"));
    select({.track = track});
    if (!selection_.track)
        addTrack();
    if (asset.as<WarpCurve>())
        editTrack({}, [&](ArrangedTrack& target) { target.warp = asset.id; });
    else if (isInsert)
        editTrack({}, [&](ArrangedTrack& target) { target.inserts.push_back({name}); });
    else
        chooseInstrument(name);
    workspace_.document().endGesture();
}

void Arranger::placeClip(const AssetDrag& drag, std::optional<std::size_t> track, BeatPosition beat) {
    const Asset& asset = *workspace_.project().find(drag.asset);
    ArrangedClip clip{.source = asset.id, .start = beat};
    if (asset.as<Grid>())
        clip.loop = 0;
    if (asset.as<ScoreAsset>())
        clip.definition = drag.definition.empty() ? "main" : drag.definition;
    if (const auto* grammar = asset.as<GrammarAsset>();
        grammar && drag.take && *drag.take < grammar->starred.size())
        clip.take = grammar->starred[*drag.take];

    placing_.remove_if([](const Job& job) { return !job.isRunning(); });
    placing_.emplace_back().start(
        [project = workspace_.project(), previous = workspace_.program(), clip](const CancelToken& cancel) {
            return measureSource(project, previous, clip, cancel);
        },
        [this, clip, track,
         name = drag.definition.empty() || drag.definition == "main" ? asset.name : drag.definition](
            std::optional<Number> beats) mutable {
            clip.length = beats ? Beats{*beats} : bars().barAt(clip.start).meter.bar() * 4;
            addClip(clip, track, name);
        },
        [this](const Problem& problem) { workspace_.notify(QString::fromStdString(problem.message)); });
}

void Arranger::addClip(const ArrangedClip& clip, std::optional<std::size_t> track, const std::string& name) {
    if (!workspace_.project().find(clip.source))
        return;
    editClips(tr("Add Clip"), [&](ClipSelection& edited) {
        std::vector<ArrangedTrack>& tracks = edited.arrangement.tracks;
        if ((!track || *track >= tracks.size()) && tracks.size() < mostTracks)
            tracks.push_back(edited.arrangement.newTrack({}));
        const std::size_t index = std::min(track.value_or(mostTracks), tracks.size() - 1);
        if (tracks[index].name.empty())
            tracks[index].name = name;
        edited.add({{index, clip}});
    });
}

AssetId Arranger::addNoteClip(ClipAsset notes, BeatPosition beat, const QString& label) {
    Document& document = workspace_.document();
    const Beats length = notes.length;
    document.beginGesture(label);
    const AssetId id = document.add("notes", std::move(notes));
    if (const Asset* added = workspace_.project().find(id))
        addClip({.source = id, .start = beat, .length = length}, selection_.track, std::string(added->name));
    document.endGesture();
    return id;
}

void Arranger::freeze() {
    if (selection_.clips.empty())
        return;
    const ClipPlace place = selection_.clips.front();
    const ArrangedClip original = clip(place);
    Project steady = workspace_.project();
    steady.masterWarp = AssetId::None;
    freezing_.start(
        [steady, previous = workspace_.program(), original](const CancelToken& cancel) {
            return freezeNotes(Program::compile(steady, {previous, audio::loadSound, cancel}),
                               {.instead = LoneClip{original}}, cancel);
        },
        [this, place, original](Frozen frozen) {
            ClipAsset& notes = frozen.clip;
            if (valid({.clips = {place}}).clips.empty() || clip(place) != original)
                return;
            for (const Problem& loss : frozen.losses)
                workspace_.notify(QString::fromStdString(loss.message));
            notes.length = original.length;
            const std::string name = workspace_.project().find(original.source)->name + "_notes";
            workspace_.document().edit(tr("Freeze Clip"), [&](Project& project) {
                ArrangementAsset edited = arrangement();
                const AssetId id =
                    project.add(freeName(project, kindOf<ClipAsset>(), name), std::move(notes));
                edited.tracks[place.track].clips[place.index] = {.source = id,
                                                                 .start = original.start,
                                                                 .length = original.length,
                                                                 .muted = original.muted};
                project.setContent(asset_, std::move(edited));
            });
        },
        [this](const Problem& problem) { workspace_.notify(QString::fromStdString(problem.message)); });
}

Lane Arranger::lane(LanePlace place) const {
    if (!place.isTempo())
        return arrangement().strip(*arrangement().indexOf(place.strip)).lanes[place.lane];
    const Project& project = workspace_.project();
    const double tempo = project.tempo.toDouble();
    Lane shown{.low = tempo / 2, .high = tempo * 1.5};
    if (const auto* curve = project.content<WarpCurve>(project.masterWarp)) {
        for (const CurvePoint& point : curve->points) {
            shown.points.push_back({point.beat, point.speed * tempo});
            shown.low = std::min(shown.low, point.speed * tempo);
            shown.high = std::max(shown.high, point.speed * tempo);
        }
    }
    return shown;
}

void Arranger::changeLane(LanePlace place, const QString& label, const std::function<void(Lane&)>& edit,
                          Merge merge) {
    modify(
        label,
        [&](ArrangementAsset& edited) { edit(edited.strip(*edited.indexOf(place.strip)).lanes[place.lane]); },
        merge);
}

void Arranger::removeLane() {
    const std::optional<LanePlace> place = selection_.lane;
    select({.strip = selection_.strip});
    if (place && !place->isTempo())
        modify(tr("Delete Automation"), [&](ArrangementAsset& edited) {
            std::vector<Lane>& lanes = edited.strip(*edited.indexOf(place->strip)).lanes;
            lanes.erase(lanes.begin() + static_cast<std::ptrdiff_t>(place->lane));
        });
    else if (place)
        workspace_.document().edit(tr("Remove Tempo Curve"),
                                   [](Project& project) { project.masterWarp = AssetId::None; });
}

void Arranger::editLane(LanePlace place, const QString& label,
                        const std::function<void(std::vector<LanePoint>&)>& onLane,
                        const std::function<void(std::vector<CurvePoint>&)>& onTempo, Merge merge) {
    if (!place.isTempo()) {
        changeLane(
            place, label, [&](Lane& edited) { onLane(edited.points); }, merge);
        return;
    }
    workspace_.document().edit(
        label,
        [&](Project& project) {
            if (!project.content<WarpCurve>(project.masterWarp))
                project.masterWarp =
                    project.add(freeName(project, kindOf<WarpCurve>(), "tempo_curve"), WarpCurve());
            WarpCurve curve = *project.content<WarpCurve>(project.masterWarp);
            if (curve.points.empty())
                curve.points.emplace_back();
            onTempo(curve.points);
            project.setContent(project.masterWarp, std::move(curve));
        },
        merge);
}

void Arranger::addPoint(LanePlace place, LanePoint point) {
    point.beat = std::clamp(point.beat, 0.0, lastArrangedBeat);
    const double speed =
        std::clamp(point.value / workspace_.project().tempo.toDouble(), slowestCurveSpeed, fastestCurveSpeed);
    editLane(
        place, tr("Add Point"), [&](auto& points) { insertPoint(points, point); },
        [&](auto& points) {
            insertPoint(points, CurvePoint{point.beat, speed});
        },
        Merge::No);
    const std::vector<LanePoint> points = lane(place).points;
    select(
        {.lane = place,
         .point = std::ranges::upper_bound(points, point.beat, {}, &LanePoint::beat) - points.begin() - 1});
}

void Arranger::movePoint(LanePoint to, Merge merge) {
    if (!selection_.point)
        return;
    const std::size_t index = *selection_.point;
    const std::vector<LanePoint> shown = lane(*selection_.lane).points;
    to.bend = shown[index].bend;
    to.beat = std::clamp(to.beat, index > 0 ? shown[index - 1].beat : 0,
                         index + 1 < shown.size() ? shown[index + 1].beat : lastArrangedBeat);
    editLane(
        *selection_.lane, tr("Move Point"), [&](auto& points) { points[index] = to; },
        [&](auto& points) {
            points[index].beat = index == 0 ? 0 : to.beat;
            points[index].speed = std::clamp(to.value / workspace_.project().tempo.toDouble(),
                                             slowestCurveSpeed, fastestCurveSpeed);
        },
        merge);
}

void Arranger::removePoint() {
    if (!selection_.point)
        return;
    const auto index = static_cast<std::ptrdiff_t>(*selection_.point);
    select({.lane = selection_.lane});
    editLane(
        *selection_.lane, tr("Delete Point"), [&](auto& points) { points.erase(points.begin() + index); },
        [&](auto& points) {
            if (index > 0)
                points.erase(points.begin() + index);
        },
        Merge::No);
}

} // namespace talea::ui
