#include "editors/arrangement/arrangement_inspector.h"

#include "core/project/project_file.h"
#include "core/shape/bend.h"
#include "editors/common/instrument_chooser.h"
#include "editors/common/midi_outputs.h"
#include "editors/common/mixing/chain_view.h"
#include "editors/common/mixing/desk_commands.h"
#include "editors/common/place_row.h"
#include "widgets/controls/form_labels.h"
#include "widgets/controls/number_field.h"

#include <QLineEdit>

namespace talea::ui {

ArrangementInspector::ArrangementInspector(Arranger& arranger) : arranger_(arranger) {
    const Arranger::Selection& selection = arranger.selection();
    stack(this);
    BoundForm& clips = addSection(tr("Clip"), [&selection] { return !selection.clips.empty(); });
    addClipTiming(clips);
    addClipSound(clips);
    addPointRows(addSection(tr("Point"), [&selection] { return selection.point.has_value(); }));
    addLaneRows(
        addSection(tr("Lane"), [&selection] { return selection.lane && !selection.lane->isTempo(); }));
    addTrackRows(addSection(tr("Track"), [&selection] { return selection.track.has_value(); }));
    const auto isMaster = [this, &selection] { return selection.strip == arranger_.arrangement().master.id; };
    const auto isNone = [&selection] { return selection.strip == mix::StripId::None; };
    addNameRow(
        addSection(tr("Bus"), [=, &selection] { return !selection.track && !isMaster() && !isNone(); }));
    addSection(tr("Master"), isMaster);
    addPieceRows(addSection(tr("Piece"), isNone));
    alignLabels(*this);

    auto* chain = new ChainView(MixSession::of(arranger.workspace()));
    layout()->addWidget(chain);
    connect(&arranger, &Arranger::selectionChanged, chain,
            [chain, &selection] { chain->setStrip(selection.strip); });
}

BoundForm& ArrangementInspector::addSection(const QString& heading, const std::function<bool()>& isShown) {
    auto* form = new BoundForm;
    layout()->addWidget(form);
    form->addHeading(heading);
    form->bind([form, isShown] { form->setVisible(isShown()); });
    connect(&arranger_, &Arranger::changed, form, &BoundForm::refresh);
    connect(&arranger_, &Arranger::selectionChanged, form, &BoundForm::refresh);
    return *form;
}

ArrangedClip ArrangementInspector::clip() const {
    const std::vector<ClipPlace>& clips = arranger_.selection().clips;
    return clips.empty() ? ArrangedClip() : arranger_.clip(clips.front());
}

const ArrangedTrack& ArrangementInspector::track() const {
    static const ArrangedTrack blank;
    const std::optional<std::size_t> index = arranger_.selection().track;
    return index ? arranger_.arrangement().tracks[*index] : blank;
}

Lane ArrangementInspector::lane() const {
    return arranger_.selection().lane ? arranger_.lane(*arranger_.selection().lane) : Lane();
}

void ArrangementInspector::changeClips(const QString& label, const std::function<void(ArrangedClip&)>& edit,
                                       Merge merge) {
    arranger_.editClips(
        label, [&](ClipSelection& edited) { edited.change(edit); }, merge);
}

BoundForm::Choices ArrangementInspector::warps(const QString& none) const {
    BoundForm::Choices choices{{none, 0U}};
    for (const AssetPtr& asset : arranger_.workspace().project().assets)
        if (asset->as<WarpCurve>())
            choices.emplace_back(QString::fromStdString(asset->name), static_cast<unsigned>(asset->id));
    return choices;
}

void ArrangementInspector::addClipTiming(BoundForm& form) {
    const BoundForm::Range beats{0, lastArrangedBeat, 3, 1, tr(" beats")};
    addPlaceRow(
        form, [this] { return arranger_.bars(); }, [this] { return clip().start.count.toDouble(); },
        [this](BeatPosition beat) {
            arranger_.editClips(tr("Move Clips"),
                                [&](ClipSelection& edited) { edited.move(beat - clip().start, 0); });
        });
    form.addNumber(
        tr("Start"), beats, [this] { return clip().start.count.toDouble(); },
        [this](double beat) {
            arranger_.editClips(
                tr("Move Clips"),
                [&](ClipSelection& edited) {
                    edited.move({Number::recovered(beat) - clip().start.count}, 0);
                },
                Merge::WithLast);
        });
    form.addNumber(
        tr("Length"), beats, [this] { return clip().length.count.toDouble(); },
        [this](double length) {
            changeClips(tr("Trim Clips"),
                        [&](ArrangedClip& edited) { edited.length = {Number::recovered(length)}; });
        });
    form.addNumber(
            tr("Offset"), beats, [this] { return clip().offset.count.toDouble(); },
            [this](double offset) {
                changeClips(tr("Trim Clips"),
                            [&](ArrangedClip& edited) { edited.offset = {Number::recovered(offset)}; });
            })
        ->setToolTip(tr("How much of the source is left out at the front"));
    form.addNumber(
        tr("Stretch"), {0.02, 64, 3, 0.25, " ×"}, [this] { return clip().stretch.toDouble(); },
        [this](double stretch) {
            arranger_.editClips(
                tr("Stretch Clips"),
                [&](ClipSelection& edited) { edited.stretch(Number::recovered(stretch) / clip().stretch); },
                Merge::WithLast);
        });
    form.addFlag(
        tr("Loop"), [this] { return clip().loop.has_value(); },
        [this](bool loops) {
            changeClips(
                tr("Loop Clips"),
                [&](ArrangedClip& edited) { setLooping(arranger_.workspace().project(), edited, loops); },
                Merge::No);
        });
    NumberField* turn = form.addNumber(
        tr("Loop every"), beats, [this] { return clip().loop.value_or(0).toDouble(); },
        [this](double length) {
            changeClips(tr("Loop Clips"),
                        [&](ArrangedClip& edited) { edited.loop = Number::recovered(length); });
        });
    turn->setSpecialValueText(tr("Whole source"));
    form.bind([this, turn] { turn->setEnabled(clip().loop.has_value()); });
}

void ArrangementInspector::addClipSound(BoundForm& form) {
    form.addNumber(
        tr("Transpose"), {-127, 127, 2, 1, tr(" st")}, [this] { return clip().transposition; },
        [this](double semitones) {
            changeClips(tr("Transpose Clips"),
                        [&](ArrangedClip& edited) { edited.transposition = semitones; });
        });
    form.addNumber(
        tr("Loudness"), {silentDecibels, loudestDecibels, 1, 1, tr(" dB")},
        [this] { return clip().loudness; },
        [this](double decibels) {
            changeClips(tr("Change Loudness"), [&](ArrangedClip& edited) { edited.loudness = decibels; });
        });
    QLineEdit* seedField = form.addText(
        tr("Seed"), tr("Inherited"),
        [this] { return clip().seed ? QString::number(static_cast<quint64>(*clip().seed)) : QString(); },
        [this](const QString& text) {
            const std::optional<Seed> seed = parseSeed(text.toStdString());
            if (seed || text.isEmpty())
                arranger_.editClips(tr("Change Seed"), [&](ClipSelection& edited) {
                    edited.includeOtherVoices();
                    edited.change([&](ArrangedClip& one) { one.seed = seed; });
                });
            else
                arranger_.workspace().notify(tr("A seed is a whole number, 0 or more."));
        });
    seedField->setObjectName("clipSeed");
    form.addNumber(
            tr("Voice"), {0, 1e6, 0}, [this] { return clip().voice.value_or(0); },
            [this](double voice) {
                changeClips(tr("Choose Voice"), [&](ArrangedClip& edited) {
                    edited.voice = voice > 0 ? std::optional(qRound(voice)) : std::nullopt;
                });
            })
        ->setSpecialValueText(tr("All voices"));
    form.addChoice(
        tr("Clip warp"), [this] { return warps(tr("None")); },
        [this] { return static_cast<unsigned>(clip().warp); },
        [this](const QVariant& id) {
            changeClips(
                tr("Choose Warp"), [&](ArrangedClip& edited) { edited.warp = AssetId{id.toUInt()}; },
                Merge::No);
        });
}

void ArrangementInspector::addPointRows(BoundForm& form) {
    const auto point = [this] {
        const Arranger::Selection& selection = arranger_.selection();
        return selection.point ? arranger_.lane(*selection.lane).points[*selection.point] : LanePoint();
    };
    addPlaceRow(
        form, [this] { return arranger_.bars(); }, [point] { return point().beat; },
        [this, point](BeatPosition beat) {
            arranger_.movePoint({beat.count.toDouble(), point().value});
        });
    form.addNumber(
        tr("Beat"), {0, lastArrangedBeat, 3}, [point] { return point().beat; },
        [this, point](double beat) {
            arranger_.movePoint({beat, point().value}, Merge::WithLast);
        });
    NumberField* value = form.addNumber(
        tr("Value"), {-1e9, 1e9, 3}, [point] { return point().value; },
        [this, point, &form](double typed) {
            const LanePlace place = *arranger_.selection().lane;
            const Lane lane = arranger_.lane(place);
            arranger_.movePoint({point().beat, place.isTempo() ? std::max(typed, 1.0)
                                                               : std::clamp(typed, lane.low, lane.high)},
                                Merge::WithLast);
            form.refresh();
        });
    NumberField* bend = form.addNumber(
        tr("Bend"), {-strongestBend, strongestBend, 2, 0.1}, [point] { return point().bend; },
        [this](double typed) {
            arranger_.changeLane(
                *arranger_.selection().lane, tr("Bend Segment"),
                [&](Lane& edited) { edited.points[*arranger_.selection().point].bend = typed; },
                Merge::WithLast);
        });
    form.bind([this, value, bend] {
        const bool isTempo = arranger_.selection().lane == LanePlace();
        const Lane shown = lane();
        value->setSuffix(isTempo ? tr(" bpm") : QString());
        value->setSingleStep(shown.isStepped() ? 1 : roundStep((shown.high - shown.low) / 100));
        bend->setEnabled(!isTempo && !shown.isStepped());
    });
}

void ArrangementInspector::addLaneRows(BoundForm& form) {
    const auto change = [this, &form](const QString& label, const std::function<void(Lane&)>& edit) {
        Lane edited = lane();
        edit(edited);
        if (edited.low < edited.high && (edited.low > 0 || edited.scale == Lane::Scale::Linear))
            arranger_.changeLane(*arranger_.selection().lane, label, edit, Merge::WithLast);
        else
            arranger_.workspace().notify(tr(
                "A lane's top must lie above its bottom, and on a logarithmic scale that must lie above 0."));
        form.refresh();
    };
    for (const auto bound : {&Lane::high, &Lane::low}) {
        NumberField* field = form.addNumber(
            bound == &Lane::high ? tr("Top") : tr("Bottom"), {-1e9, 1e9, 4},
            [this, bound] { return lane().*bound; },
            [bound, change](double value) {
                change(tr("Change Range"), [&](Lane& edited) { edited.*bound = value; });
            });
        form.bind([this, field] {
            field->setEnabled(!lane().isStepped() && lane().target.kind != mix::Target::Kind::Pan);
        });
    }
    form.addFlag(
        tr("Logarithmic"), [this] { return lane().scale == Lane::Scale::Logarithmic; },
        [change](bool isLogarithmic) {
            change(tr("Change Scale"), [&](Lane& edited) {
                edited.scale = isLogarithmic ? Lane::Scale::Logarithmic : Lane::Scale::Linear;
                edited.low =
                    isLogarithmic && edited.low == 0 && !edited.isStepped() ? edited.high / 1000 : edited.low;
            });
        });
    form.addNumber(
        tr("Height"), {Lane::leastHeight, Lane::mostHeight, 0, 10}, [this] { return lane().height; },
        [change](double height) {
            change(tr("Resize Lane"), [&](Lane& edited) { edited.height = qRound(height); });
        });
}

void ArrangementInspector::addNameRow(BoundForm& form) {
    const auto name = [this] {
        const mix::Strip* strip = stripOf(arranger_.workspace().project(), arranger_.selection().strip);
        return QString::fromStdString(strip ? strip->name : "");
    };
    form.addText(tr("Name"), {}, name, [this](const QString& typed) {
        renameStrip(MixSession::of(arranger_.workspace()), arranger_.selection().strip, typed.toStdString());
    });
}

void ArrangementInspector::addTrackRows(BoundForm& form) {
    Workspace& workspace = arranger_.workspace();
    addNameRow(form);
    form.addChoice(
        tr("Player"),
        [] {
            BoundForm::Choices choices{{tr("None"), QString("")}};
            for (const Musician& musician : musicians())
                choices.emplace_back(QString::fromUtf8(musician.name), QString::fromUtf8(musician.name));
            return choices;
        },
        [this] { return track().musician ? QString::fromUtf8(track().musician->name) : QString(""); },
        [this](const QVariant& name) {
            arranger_.chooseMusician(findMusician(name.toString().toStdString()));
        });
    auto* instrument = new InstrumentChooser(workspace);
    form.addRow(tr("Instrument"), instrument);
    form.bind([this, instrument] { instrument->setInstrument(track().instrument); });
    connect(instrument, &InstrumentChooser::chosen, &arranger_, &Arranger::chooseInstrument);
    form.addChoice(
        tr("Output"), [] { return outputChoices(tr("Instrument")); },
        [this, &workspace] { return outputOf(workspace.project(), track().voice); },
        [this, &workspace](const QVariant& output) {
            workspace.document().edit(tr("Choose Output"),
                                      [&](Project& project) { setOutput(project, track().voice, output); });
        });
    form.addChoice(
        tr("Track warp"), [this] { return warps(tr("None")); },
        [this] { return static_cast<unsigned>(track().warp); },
        [this](const QVariant& id) {
            arranger_.editTrack(tr("Choose Warp"),
                                [&](ArrangedTrack& edited) { edited.warp = AssetId{id.toUInt()}; });
        });
}

void ArrangementInspector::addPieceRows(BoundForm& form) {
    Workspace& workspace = arranger_.workspace();
    const auto addName = [&](const QString& label, std::string Project::*field) {
        form.addText(
            label, {}, [&workspace, field] { return QString::fromStdString(workspace.project().*field); },
            [&workspace, field](const QString& text) {
                workspace.document().edit(tr("Change Piece Settings"),
                                          [&](Project& project) { project.*field = text.toStdString(); });
            });
    };
    addName(tr("Title"), &Project::title);
    addName(tr("Composer"), &Project::composer);
    form.addChoice(
        tr("Tempo curve"), [this] { return warps(tr("Steady")); },
        [&workspace] { return static_cast<unsigned>(workspace.project().masterWarp); },
        [&workspace](const QVariant& id) {
            workspace.document().edit(tr("Choose Tempo Curve"),
                                      [&](Project& project) { project.masterWarp = AssetId{id.toUInt()}; });
        });
    form.addWide(makeParagraph(tr("Select a clip or a track to see its settings.")));
}

} // namespace talea::ui
