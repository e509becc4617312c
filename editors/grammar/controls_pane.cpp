#include "editors/grammar/controls_pane.h"

#include "widgets/controls/controls.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QGridLayout>

namespace talea::ui {

namespace controls = grammar::controls;

ControlsPane::ControlsPane(Workspace& workspace, AssetId grammarAsset)
    : workspace_(workspace), asset_(grammarAsset) {
    using enum controls::Index;
    struct Row {
        QString title;
        controls::Index first;
        /// One for each field.
        QStringList prefixes;
    };
    const QStringList range{tr("from"), tr("to")};
    const std::array<Row, 8> rows{{
        {tr("Programs"), Programs, {QString()}},
        {tr("Statements"), MinStatements, range},
        {tr("Operators"), MinOperators, range},
        {tr("Variables"), MinVariables, range},
        {tr("Constants"), MinConstants, range},
        {tr("Expression"), OperatorWeight, {tr("operators"), tr("fetch"), tr("random")}},
        {tr("Result"), OutputWeight, {tr("output"), tr("assign")}},
        {tr("Operand"), VariableWeight, {tr("variable"), tr("constant")}},
    }};

    auto* panel = new QWidget;
    setRole(panel, "panel");
    auto* grid = new QGridLayout(panel);
    grid->setSpacing(space::small);
    int line = 0;
    for (const Row& row : rows) {
        if (row.first == OperatorWeight)
            grid->addWidget(makeLabel(tr("WEIGHTS"), "heading"), line++, 0);
        grid->addWidget(makeLabel(row.title, "muted"), line, 0);
        for (int column = 0; column < row.prefixes.size(); ++column) {
            NumberField* field = makeField(static_cast<controls::Index>(row.first + column),
                                           row.title + ' ' + row.prefixes[column]);
            field->setPrefix(row.prefixes[column].isEmpty() ? QString() : row.prefixes[column] + ' ');
            grid->addWidget(field, line + column / 2, 1 + column % 2);
            grid->setColumnStretch(1 + column % 2, 1);
        }
        line = grid->rowCount();
    }
    grid->setRowStretch(line, 1);
    setWidget(panel);
    setWidgetResizable(true);
}

NumberField* ControlsPane::makeField(controls::Index control, const QString& name) {
    auto* field = new NumberField(0, controls::largest, 0);
    field->setObjectName(QString("control%1").arg(control + 1));
    field->setAccessibleName(name);
    field->setToolTip(tr("Control %1 of the function data").arg(control + 1));
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(field, &NumberField::edited, this,
            [this, control](double value) { set(control, static_cast<int>(value)); });
    return fields_.at(control) = field;
}

void ControlsPane::display(const controls::Values& values) {
    values_ = values;
    for (std::size_t control = 0; control < values.size(); ++control)
        fields_.at(control)->display(values.at(control));
}

void ControlsPane::set(controls::Index control, int value) {
    controls::Values values = values_;
    values.at(control) = value;
    if (const auto repairs = controls::repair(values); !repairs.empty())
        workspace_.notify(QString::fromStdString(repairs.front().notice));
    workspace_.document().setText(asset_, controls::rewrite(*workspace_.textOf(asset_), values),
                                  tr("Change Control"));
    display(values);
}

} // namespace talea::ui
