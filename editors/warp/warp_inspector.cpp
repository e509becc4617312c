#include "editors/warp/warp_inspector.h"

#include "core/shape/bend.h"
#include "core/tokens/lexer.h"
#include "core/warp/curve_edit.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>

namespace talea::ui {

WarpInspector::WarpInspector(WarpSession& session) : warp_(session) {
    stack(this, {pointForm_, pinForm_, curveForm_})->addStretch();
    addPointRows();

    addPinRows();

    addCurveRows();
    connect(&session, &PointSession::changed, this, &WarpInspector::refresh);
    refresh();
}

NumberField* WarpInspector::addNumber(Form& form, const QString& label, const char* name, NumberField* field,
                                      const std::function<void(double)>& set) {
    field->setObjectName(name);
    form.addRow(label, field);
    // The session is the context, since a field may still commit its text while the editor is destroyed.
    connect(field, &NumberField::edited, &warp_, set);
    return field;
}

void WarpInspector::addPointRows() {
    pointForm_->addHeading(tr("Point"));
    beat_ = addNumber(*pointForm_, tr("Position"), "pointBeat",
                      new NumberField(0, lastCurveBeat, 4, tr(" beats")), [this](double beat) {
                          warp_.apply(
                              tr("Move Points"),
                              [&](WarpCurve& curve, PointSelection& selection) {
                                  if (!selection.empty())
                                      movePoints(curve, selection,
                                                 {beat - curve.points[selection.front()].beat}, {});
                              },
                              Merge::WithLast);
                      });
    beat_->setToolTip(tr("Beats from the start of the curve"));
    place_ = makeLabel({}, "muted");
    pointForm_->addRow({}, place_);
    tempo_ = addNumber(
        *pointForm_, tr("Tempo"), "pointTempo", new NumberField(0.01, 1e6, 3, tr(" bpm")),
        [this](double tempo) {
            warp_.editSelected(
                tr("Set Tempo"),
                [&](CurvePoint& point) { point.speed = curveSpeeds.clamp(tempo / warp_.baseTempo()); },
                Merge::WithLast);
        });
    time_ = addNumber(*pointForm_, tr("Time"), "pointTime", new NumberField(0, 1e9, 3, tr(" s")),
                      [this](double seconds) {
                          warp_.apply(
                              tr("Set Time"),
                              [&](WarpCurve& curve, PointSelection& selection) {
                                  if (!selection.empty())
                                      selection = retimePoints(curve, selection, {},
                                                               {warp_.clock().time(seconds) -
                                                                arrivalTimes(curve)[selection.front()]});
                              },
                              Merge::WithLast);
                      });
    time_->setSingleStep(0.1);
    pause_ = addNumber(*pointForm_, tr("Pause"), "pointPause", new NumberField(0, 1e6, 3, tr(" beats")),
                       [this](double beats) {
                           warp_.apply(
                               tr("Set Pause"),
                               [&](WarpCurve& edited, PointSelection& selection) {
                                   for (const std::size_t index : selection)
                                       edited.points[index].pause = beats / speedIntoPoint(edited, index);
                               },
                               Merge::WithLast);
                       });
    pause_->setSingleStep(0.25);
    segment_ = new QComboBox;
    segment_->addItems({tr("Ramp"), tr("Hold"), tr("Skip")});
    segment_->setToolTip(tr("How the curve goes on to the next point"));
    pointForm_->addRow(tr("Then"), segment_);
    connect(segment_, &QComboBox::activated, &warp_, [this](int index) {
        warp_.editSelected(tr("Set Segment"),
                           [&](CurvePoint& point) { point.segment = CurvePoint::Segment(index); });
    });
    bend_ = addNumber(*pointForm_, tr("Bend"), "pointBend", new NumberField(-strongestBend, strongestBend, 3),
                      [this](double bend) {
                          warp_.editSelected(
                              tr("Bend"), [&](CurvePoint& point) { point.bend = bend; }, Merge::WithLast);
                      });
    bend_->setSingleStep(0.05);
}

void WarpInspector::addPinRows() {
    pinForm_->addHeading(tr("Pin"));
    const auto place = [this](double) {
        const double start = warp_.bars().bar(std::llround(pinBar_->value()) - 1).start.count.toDouble();
        changePin([&](CurvePin& pin) {
            pin.beat = std::clamp(start + pinBeat_->value() - 1, 0.001, lastCurveBeat);
        });
    };
    pinBar_ = addNumber(*pinForm_, tr("Bar"), "pinBar", new NumberField(1, 1e6, 0), place);
    pinBeat_ = addNumber(*pinForm_, tr("Beat"), "pinBeat", new NumberField(0, 1000, 4), place);
    pinLeader_ = new QComboBox;
    pinLeader_->setObjectName("pinLeader");
    pinForm_->addRow(tr("Meets"), pinLeader_);
    connect(pinLeader_, &QComboBox::activated, &warp_,
            [this] { pinTo(AssetId(pinLeader_->currentData().toUInt())); });
    const auto aim = [this](double target) { changePin([&](CurvePin& pin) { pin.target = target; }); };
    pinSeconds_ = addNumber(*pinForm_, tr("At"), "pinSeconds", new NumberField(0.001, 1e9, 3, tr(" s")), aim);
    pinSeconds_->setSingleStep(0.1);
    pinMeets_ = addNumber(*pinForm_, tr("After"), "pinMeets",
                          new NumberField(0.001, lastCurveBeat, 4, tr(" beats")), aim);
    pinMeets_->setToolTip(tr("Beats from the start of the other curve"));
    // Outside the form, which hides rows and so must hold no wrapped text: see Form::addWide.
    miss_ = makeParagraph({}, "error");
    miss_->setContentsMargins(pinForm_->rows()->contentsMargins());
    static_cast<QBoxLayout*>(layout())->insertWidget(layout()->indexOf(pinForm_) + 1, miss_);
}

void WarpInspector::addCurveRows() {
    curveForm_->addHeading(tr("Curve"));
    master_ = new QCheckBox(tr("Master: warps the whole piece"));
    curveForm_->addWide(master_);
    connect(master_, &QCheckBox::clicked, &warp_, [this](bool on) {
        warp_.document().edit(tr("Set Master Warp"), [&](Project& project) {
            project.masterWarp = on ? warp_.asset() : AssetId::None;
            fitAllPins(project);
        });
    });
    repeats_ = new QCheckBox(tr("Repeats from its last point"));
    curveForm_->addWide(repeats_);
    connect(repeats_, &QCheckBox::clicked, &warp_, [this](bool on) {
        warp_.apply(tr("Set Repeat"), [on](WarpCurve& curve, PointSelection&) { curve.repeats = on; });
    });
    curveForm_->addWide(usage_ = makeParagraph({}));
    usage_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    pins_ = new QListWidget;
    pins_->setAccessibleName(tr("Pins"));
    pins_->setIconSize({14, 14});
    pins_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    pins_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    curveForm_->addWide(pins_);
    connect(pins_, &QListWidget::currentRowChanged, &warp_, [this](int row) {
        if (row >= 0)
            warp_.selectPin(row);
    });
    curveForm_->addWide(hint_ = makeParagraph(tr(
                            "Click to add a point, and double-click to delete it. Drag the dot on a ramp to "
                            "bend it. Right-click to pin a beat.")));
}

void WarpInspector::changePin(const std::function<void(CurvePin&)>& change) {
    if (const auto index = warp_.selectedPin()) {
        CurvePin pin = warp_.curve().pins[*index];
        change(pin);
        warp_.replacePin(pin, Merge::WithLast);
    }
}

void WarpInspector::pinTo(AssetId leader) {
    // It takes the nearest beat of the other curve, so that this one changes little.
    changePin([&](CurvePin& pin) {
        pin.curve = leader;
        pin.target = warp_.secondsAt(pin.beat);
        if (const auto* other = warp_.project().content<WarpCurve>(leader))
            pin.target = std::max(1.0, std::round(CurveMap(*other).beatAt(
                                           CurveClock(warp_.project(), leader).time(pin.target))));
    });
}

void WarpInspector::focusFirstField() {
    NumberField* field = !warp_.selectedPin() ? tempo_ : pinSeconds_->isHidden() ? pinMeets_ : pinSeconds_;
    field->setFocus();
    field->selectAll();
}

void WarpInspector::refresh() {
    const bool hasPoint = !warp_.selection().empty();
    const bool hasPin = warp_.selectedPin().has_value();
    const bool meetsCurve = hasPin && warp_.curve().pins[*warp_.selectedPin()].curve != AssetId::None;
    if (hasPoint)
        showPoint();
    showPins();
    pointForm_->setVisible(hasPoint);
    pinForm_->setVisible(hasPin);
    for (NumberField* field : {pinSeconds_, pinMeets_}) {
        field->setVisible(meetsCurve == (field == pinMeets_));
        pinForm_->rows()->labelForField(field)->setHidden(field->isHidden());
    }
    miss_->setVisible(hasPin && !miss_->text().isEmpty());
    hint_->setVisible(!hasPoint && !hasPin);
    pins_->setVisible(pins_->count() > 0);
    master_->setChecked(warp_.isMaster());
    repeats_->setChecked(warp_.curve().repeats);

    const Asset* asset = warp_.project().find(warp_.asset());
    const auto around = [](const std::string& name, const QString& inner) {
        return QString("warp(%1, %2)").arg(QString::fromStdString(score::quotedLiteral(name)), inner);
    };
    QString call = warp_.isMaster() || !asset ? "…" : around(asset->name, "…");
    for (const WarpSession::Layer& layer : warp_.stack())
        call = around(layer.name.toStdString(), call);
    usage_->setText(tr("In a score: %1").arg(call));
    usage_->setVisible(call.size() > 1);
}

void WarpInspector::showPoint() {
    const std::size_t index = warp_.selection().front();
    const CurvePoint& point = warp_.curve().points[index];
    beat_->display(point.beat);
    tempo_->display(point.speed * warp_.baseTempo());
    time_->display(warp_.clock().seconds(arrivalTimes(warp_.curve())[index]));
    place_->setText(warp_.placeText(point.beat));
    pause_->display(point.pause * speedIntoPoint(warp_.curve(), index));
    segment_->setCurrentIndex(static_cast<int>(point.segment));
    bend_->display(point.bend);
    beat_->setEnabled(index > 0);
    time_->setEnabled(index > 0);
    const bool leadsOn = index + 1 < warp_.curve().points.size();
    segment_->setEnabled(leadsOn);
    bend_->setEnabled(leadsOn && point.segment == CurvePoint::Segment::Ramp);
}

void WarpInspector::showPins() {
    const Project& project = warp_.project();
    const QSignalBlocker blocker(pins_);
    const std::vector<CurvePin>& pins = warp_.curve().pins;
    while (std::cmp_greater(pins_->count(), pins.size()))
        delete pins_->takeItem(0);
    for (int row = 0; std::cmp_less(row, pins.size()); ++row) {
        const CurvePin& pin = pins[row];
        const Asset* leader = project.find(pin.curve);
        const QString place = warp_.placeText(pin.beat);
        QListWidgetItem* item = row < pins_->count() ? pins_->item(row) : new QListWidgetItem(pins_);
        item->setText(leader ? tr("%1 meets %2").arg(place, QString::fromStdString(leader->name))
                             : tr("%1 at %2 s").arg(place, numberText(pin.target)));
        item->setIcon(
            icon("pin", pinMiss(project, warp_.asset(), pin) == 0 ? &Theme::accent : &Theme::error));
    }
    pins_->setFixedHeight(std::min(pins_->count(), 5) * std::max(0, pins_->sizeHintForRow(0)) +
                          space::medium);
    pins_->setCurrentRow(warp_.selectedPin() ? static_cast<int>(*warp_.selectedPin()) : -1);
    if (!warp_.selectedPin())
        return;

    const CurvePin& pin = pins[*warp_.selectedPin()];
    const Bars::Bar bar = warp_.bars().barAt(pin.beat);
    pinBar_->display(static_cast<double>(bar.index + 1));
    pinBeat_->display(pin.beat - bar.start.count.toDouble() + 1);
    pinLeader_->clear();
    pinLeader_->addItem(tr("A time"), 0);
    for (const AssetPtr& other : project.assets) {
        // A curve that follows this one cannot also lead it.
        const bool canLead = other->id != warp_.asset() && !followsCurve(project, other->id, warp_.asset());
        if (other->as<WarpCurve>() && (canLead || other->id == pin.curve))
            pinLeader_->addItem(QString::fromStdString(other->name), static_cast<uint>(other->id));
    }
    pinLeader_->setCurrentIndex(pinLeader_->findData(static_cast<uint>(pin.curve)));
    (pin.curve == AssetId::None ? pinSeconds_ : pinMeets_)->display(pin.target);
    const double miss = pinMiss(project, warp_.asset(), pin);
    const QString advice = tr("Use Fit to Pins, and check that the pins' times rise with their beats.");
    miss_->setText(miss == 0
                       ? QString()
                       : (miss > 0 ? tr("This beat is %1 s late. %2") : tr("This beat is %1 s early. %2"))
                             .arg(numberText(std::abs(miss)), advice));
}

} // namespace talea::ui
