#include "editors/shape/shape_inspector.h"

#include "core/shape/bend.h"
#include "core/shape/shape_edit.h"
#include "core/tokens/lexer.h"
#include "widgets/controls/number_field.h"

#include <QCheckBox>
#include <QComboBox>

namespace talea::ui {

void toggleSustain(ShapePoints& points) {
    points.apply(ShapeInspector::tr("Set Sustain"), [](Shape& shape, PointSelection& selection) {
        const bool frees = selection.empty() || shape.sustain == selection.front();
        shape.sustain = frees ? std::nullopt : std::optional(selection.front());
    });
}

ShapeInspector::ShapeInspector(ShapePoints& points) : edits_(points) {
    stack(this, {pointForm_, envelopeForm_, shapeForm_})->addStretch();
    addPointRows();

    addShapeRows();
    connect(&points, &PointSession::changed, this, &ShapeInspector::refresh);
    refresh();
}

NumberField*
ShapeInspector::addNumber(Form& form, const QString& label, const char* name, NumberField* field,
                          const std::function<void(Shape&, const PointSelection&, double)>& set) {
    field->setObjectName(name);
    form.addRow(label, field);
    // The session is the context, since a field may still commit its text once that is gone.
    connect(field, &NumberField::edited, &edits_, [this, label, set](double value) {
        edits_.apply(
            tr("Set %1").arg(label),
            [&](Shape& shape, PointSelection& selection) { set(shape, selection, value); }, Merge::WithLast);
    });
    return field;
}

void ShapeInspector::addPointRows() {
    pointForm_->addHeading(tr("Point"));
    x_ = addNumber(*pointForm_, tr("x"), "pointX", new NumberField(0, shapeGridMax, 2),
                   [](Shape& shape, const PointSelection& selection, double x) {
                       if (!selection.empty())
                           movePoints(shape, selection, {x - shape.points[selection.front()].x}, {});
                   });
    y_ = addNumber(*pointForm_, tr("y"), "pointY", new NumberField(0, shapeGridMax, 2),
                   [](Shape& shape, const PointSelection& selection, double y) {
                       movePoints(shape, selection, {}, {y, 0});
                   });
    bend_ = addNumber(*pointForm_, tr("Bend"), "pointBend", new NumberField(-strongestBend, strongestBend, 3),
                      [](Shape& shape, const PointSelection& selection, double bend) {
                          for (const std::size_t i : selection)
                              shape.points[i].bend = bend;
                      });
    bend_->setSingleStep(0.05);
    units_ = pointForm_->addValue(tr("That is"));
    pointForm_->addWide(sustain_ = new QCheckBox(tr("Sustain here")));
    sustain_->setToolTip(tr("The envelope waits at this point until the note ends"));
    connect(sustain_, &QCheckBox::clicked, &edits_, [this] { toggleSustain(edits_); });
}

void ShapeInspector::addShapeRows() {
    shapeForm_->addHeading(tr("Shape"));
    mode_ = new QComboBox;
    mode_->addItems({tr("Wave"), tr("Envelope")});
    shapeForm_->addRow(tr("Mode"), mode_);
    connect(mode_, &QComboBox::activated, &edits_, [this](int index) {
        edits_.apply(tr("Set Mode"),
                     [index](Shape& shape, PointSelection&) { shape.mode = Shape::Mode(index); });
    });
    envelopeForm_->addHeading(tr("Envelope"));
    seconds_ =
        addNumber(*envelopeForm_, tr("Length"), "shapeSeconds", new NumberField(0.001, 1e6, 3, tr(" s")),
                  [](Shape& shape, const PointSelection&, double seconds) { shape.seconds = seconds; });
    seconds_->setSingleStep(0.1);
    rigid_ = addNumber(*envelopeForm_, tr("Rigid for"), "shapeRigid", new NumberField(0, 1e6, 3, tr(" s")),
                       [](Shape& shape, const PointSelection&, double seconds) {
                           shape.rigidUntil = shapeGrid.clamp(seconds / shape.seconds * shapeGridMax);
                       });
    rigid_->setSingleStep(0.01);
    rigid_->setToolTip(tr("This much of the start keeps its speed, however the envelope is stretched"));
    count_ = shapeForm_->addValue(tr("Points"));
    shapeForm_->addWide(usage_ = makeParagraph({}));
    usage_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    shapeForm_->addWide(
        hint_ = makeParagraph(
            tr("Click to add a point, and double-click to delete it. Drag the dot on a segment to "
               "bend it. Drag around points to select them.")));
}

void ShapeInspector::focusFirstField() {
    x_->setFocus();
    x_->selectAll();
}

void ShapeInspector::refresh() {
    const Asset* asset = edits_.project().find(edits_.asset());
    if (!asset)
        return;
    const Shape& shape = *asset->as<Shape>();
    const bool isEnvelope = shape.mode == Shape::Mode::Envelope;
    const bool hasPoint = !edits_.selection().empty();
    pointForm_->setVisible(hasPoint);
    sustain_->setVisible(isEnvelope);
    if (hasPoint) {
        const ShapePoint& point = shape.points[edits_.selection().front()];
        x_->display(point.x);
        y_->display(point.y);
        bend_->display(point.bend);
        units_->setText(inRealUnits(shape, {point.x, point.y}));
        sustain_->setChecked(shape.sustain == edits_.selection().front());
    }
    mode_->setCurrentIndex(static_cast<int>(shape.mode));
    envelopeForm_->setVisible(isEnvelope);
    hint_->setVisible(!hasPoint);
    seconds_->display(shape.seconds);
    rigid_->display(shape.rigidUntil / shapeGridMax * shape.seconds);
    count_->setText(QString::number(shape.points.size()));
    const QString name = QString::fromStdString(score::quotedLiteral(asset->name));
    usage_->setText(tr("In a patch: %1").arg(QString(isEnvelope ? "envelope(%1)" : "osc(hz, %1)").arg(name)));
}

} // namespace talea::ui
