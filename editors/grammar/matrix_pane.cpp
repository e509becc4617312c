#include "editors/grammar/matrix_pane.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QTableWidget>

namespace talea::ui {

MatrixPane::MatrixPane(Workspace& workspace, AssetId grammarAsset)
    : workspace_(workspace), asset_(grammarAsset), chooser_(new QComboBox), table_(new QTableWidget) {
    auto* bar = new Bar;
    QLabel* hint = makeLabel(tr("From row to column. Type, or press + and −."), "muted");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    chooser_->setAccessibleName(tr("Rule"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    bar->row()->addWidget(chooser_);
    bar->row()->addWidget(hint, 1);
    stack(this, {bar, table_});

    table_->setObjectName("matrix");
    table_->setAccessibleName(tr("Transition matrix"));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->horizontalHeader()->setMinimumSectionSize(30);
    table_->horizontalHeader()->setTextElideMode(Qt::ElideRight);
    table_->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + space::tiny);
    table_->verticalHeader()->setMaximumWidth(120);
    for (QHeaderView* header : {table_->horizontalHeader(), table_->verticalHeader()})
        header->setSectionResizeMode(QHeaderView::Stretch);
    table_->installEventFilter(this);
    table_->viewport()->installEventFilter(this);

    connect(chooser_, &QComboBox::currentIndexChanged, this, &MatrixPane::fill);
    connect(table_, &QTableWidget::cellChanged, this, [this](int row, int column) {
        if (!filling_)
            setWeight(row, column, table_->item(row, column)->text().trimmed(), Merge::No);
    });
    followTheme(this, [this] { fill(); });
}

QString MatrixPane::written(Span span) const {
    return QString::fromStdString(workspace_.textOf(asset_)->substr(span.begin, span.end - span.begin))
        .simplified();
}

void MatrixPane::setMatrices(std::vector<grammar::WrittenMatrix> matrices) {
    matrices_ = std::move(matrices);
    const QSignalBlocker quiet(chooser_);
    const int chosen = chooser_->currentIndex();
    chooser_->clear();
    for (const grammar::WrittenMatrix& matrix : matrices_)
        chooser_->addItem(written(matrix.left));
    chooser_->setCurrentIndex(std::min(std::max(chosen, 0), chooser_->count() - 1));
    fill();
}

void MatrixPane::followCursor(std::uint32_t offset) {
    for (int index = 0; index < std::ssize(matrices_); ++index)
        if (matrices_[index].rule.contains(offset))
            chooser_->setCurrentIndex(index);
}

void MatrixPane::fill() {
    const QScopedValueRollback guard(filling_, true);
    const int chosen = chooser_->currentIndex();
    const int size = chosen < 0 ? 0 : static_cast<int>(matrices_[chosen].rows.size());
    table_->setRowCount(size);
    table_->setColumnCount(size);
    QStringList names;
    for (int row = 0; row < size; ++row)
        names << written(matrices_[chosen].rows[row].string);
    table_->setHorizontalHeaderLabels(names);
    table_->setVerticalHeaderLabels(names);

    for (int row = 0; row < size; ++row) {
        const std::vector<Span>& weights = matrices_[chosen].rows[row].weights;
        double total = 0;
        bool isPlain = true;
        for (const Span weight : weights) {
            bool isNumber = false;
            total += written(weight).toUInt(&isNumber);
            isPlain = isPlain && isNumber;
        }
        for (int column = 0; column < size; ++column) {
            if (!table_->item(row, column))
                table_->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem& cell = *table_->item(row, column);
            const QString text = written(weights[column]);
            const double share = total > 0 ? text.toUInt() / total : 0;
            cell.setText(text);
            cell.setTextAlignment(Qt::AlignCenter);
            cell.setBackground(blend(theme().canvas, theme().accent, 0.85 * std::sqrt(share)));
            cell.setForeground(share > 0.45  ? theme().onAccent
                               : text == "0" ? theme().faintText
                                             : theme().text);
            const QString chance =
                isPlain ? tr("%1%").arg(numberText(100 * share, 1)) : tr("computed as it runs");
            cell.setToolTip(plainToolTip(tr("%1 → %2: %3").arg(names[row], names[column], chance)));
        }
    }
}

void MatrixPane::setWeight(int row, int column, const QString& text, Merge merge) {
    const int chosen = chooser_->currentIndex();
    const grammar::WrittenMatrix matrix = matrices_.at(chosen);
    const Span span = matrix.rows.at(row).weights.at(column);
    const std::string weight = text.isEmpty() ? "0" : text.toStdString();
    std::string source = *workspace_.textOf(asset_);
    source.replace(span.begin, span.end - span.begin, weight);

    // Anything but one expression would break the rule, and the table with it.
    const auto after = grammar::outlineOf({asset_, {}, source}, grammar::Dialect::Grammar).matrices;
    const bool holds = after.size() == matrices_.size() && after[chosen].rows.size() == matrix.rows.size() &&
                       after[chosen].rows[row].weights[column].end == span.begin + weight.size();
    if (holds && text.toInt() >= 0)
        workspace_.document().setText(asset_, std::move(source), tr("Change Weight"), merge);
    else
        workspace_.notify(
            tr("A weight is a whole number from 0, or an expression. '%1' is neither.").arg(text));
    fill();
}

void MatrixPane::nudge(int row, int column, int by) {
    bool isNumber = false;
    const qint64 weight = row < 0 ? 0 : table_->item(row, column)->text().toUInt(&isNumber);
    if (isNumber)
        setWeight(row, column, QString::number(std::max<qint64>(0, weight + by)), Merge::WithLast);
}

bool MatrixPane::eventFilter(QObject* watched, QEvent* event) {
    int by = 0;
    if (event->type() == QEvent::KeyPress && watched == table_) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        by = static_cast<int>(key == Qt::Key_Plus || key == Qt::Key_Equal) -
             static_cast<int>(key == Qt::Key_Minus);
    } else if (event->type() == QEvent::Wheel && watched == table_->viewport() && table_->hasFocus()) {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        if (table_->indexAt(wheel->position().toPoint()) == table_->currentIndex())
            by = std::clamp(wheel->angleDelta().y(), -1, 1);
    }
    if (by != 0)
        nudge(table_->currentRow(), table_->currentColumn(), by);
    return by != 0;
}

} // namespace talea::ui
