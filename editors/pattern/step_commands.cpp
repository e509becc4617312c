#include "editors/pattern/step_commands.h"

#include "core/source/problem.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMimeData>

namespace talea::ui {
namespace {

using pattern::Pattern;
using pattern::Step;

/// A line for each row, with a velocity, a chance and a pitch for each step. Plain text has only the marks.
constexpr auto stepsMimeType = "application/x-talea-steps";

/// Throws a Fault for text that is no steps.
GridBlock blockOf(const QMimeData& data) {
    GridBlock block;
    if (!data.hasFormat(stepsMimeType)) {
        for (const QString& line : data.text().remove('\r').split('\n', Qt::SkipEmptyParts))
            block.push_back(pattern::parseSteps(line.toStdString()));
        return block;
    }
    for (const QByteArray& line : data.data(stepsMimeType).split('\n')) {
        const QList<QByteArray> words = line.split(' ');
        const auto number = [&](qsizetype index, float low, float high) {
            return std::fmin(std::fmax(words[index].toFloat(), low), high);
        };
        Pattern& steps = block.emplace_back();
        for (qsizetype i = 0; i + 2 < words.size(); i += 3)
            steps.push_back({number(i, 0, 127), number(i + 1, 0, 1), number(i + 2, -127, 127)});
    }
    return block;
}

} // namespace

StepCommands::StepCommands(Document& document, AssetId asset, StepGrid& view)
    : document_(document), asset_(asset), view_(view) {
    addStepCommands();
    addSeparator();
    addRowCommands();
}

bool StepCommands::appendRow(Grid& grid, std::string instrument) {
    if (grid.rows.size() >= mostGridRows)
        return false;
    GridRow row{.instrument = std::move(instrument)};
    if (!grid.rows.empty())
        row.steps.resize(static_cast<std::size_t>(
            std::clamp<double>((grid.length().count / row.step.count).floor().toDouble(), 1, mostGridSteps)));
    grid.rows.push_back(std::move(row));
    return true;
}

QAction* StepCommands::add(const QString& text, const QString& picture, const QKeySequence& keys,
                           const std::function<void()>& act) {
    QAction* action = makeAction(this, text, picture, keys);
    connect(action, &QAction::triggered, this, [this, act] {
        if (!view_.grid().rows.empty() && !document_.inGesture())
            act();
    });
    actions_ << action;
    return action;
}

void StepCommands::addSeparator() {
    add({}, {}, {}, [] {})->setSeparator(true);
}

void StepCommands::addStepCommands() {
    const auto clear = [this](const QString& label, GridRange range) {
        change(label, range, [](Pattern& steps) { std::ranges::fill(steps, Step()); });
    };
    const auto rotate = [this](int by) {
        change(tr("Rotate Steps"), reach(), [by](Pattern& steps) { steps = pattern::rotate(by, steps); });
    };
    add(tr("Hit or Rest"), {}, {}, [this] {
        toggle(pattern::hit);
    })->setShortcuts({Qt::Key_Return, Qt::Key_Enter, Qt::Key_X});
    add(tr("Soft Hit or Rest"), {}, {}, [this] {
        toggle(pattern::softHit);
    })->setShortcuts({{"Shift+Return"}, Qt::Key_Z});
    add(tr("Erase"), {}, {}, [this, clear] {
        clear(tr("Erase Steps"), view_.selection());
    })->setShortcuts(deleteKeys());
    add(tr("Raise the Lane's Value"), {}, {"Ctrl+Up"}, [this] { view_.nudge(1); });
    add(tr("Lower the Lane's Value"), {}, {"Ctrl+Down"}, [this] { view_.nudge(-1); });
    addSeparator();
    add(tr("Cut Steps"), {}, QKeySequence::Cut, [this, clear] {
        copy();
        clear(tr("Cut Steps"), reach());
    });
    add(tr("Copy Steps"), "copy", QKeySequence::Copy, [this] { copy(); });
    add(tr("Paste Steps"), {}, QKeySequence::Paste, [this] { paste(); });
    add(tr("Select All Steps"), {}, QKeySequence::SelectAll, [this] {
        view_.select({{0, 0}, {mostGridRows, mostGridSteps}});
    });
    addSeparator();
    favourites_ << add(tr("Rotate Left"), "left", {"Ctrl+Left"}, [rotate] { rotate(-1); });
    favourites_ << add(tr("Rotate Right"), "right", {"Ctrl+Right"}, [rotate] { rotate(1); });
    favourites_ << add(tr("Reverse"), {}, Qt::Key_R, [this] {
        change(tr("Reverse Steps"), reach(), [](Pattern& steps) { std::ranges::reverse(steps); });
    });
    favourites_ << add(tr("Euclidean Fill…"), {}, Qt::Key_E, [this] { fillEvenly(); });
    favourites_.last()->setIconText(tr("Euclid…"));
    add(tr("Double the Pattern"), {}, {}, [this] {
        document_.modify<Grid>(asset_, tr("Double the Pattern"), [this](Grid& grid) {
            if (!doubleGrid(grid))
                emit refused(tr("A row of a grid holds at most %1 steps.").arg(mostGridSteps));
        });
    });
}

void StepCommands::addRowCommands() {
    using Rows = std::vector<GridRow>;
    const auto move = [this](int by) {
        changeRow(tr("Move Row"), [by](Rows& rows, int& row) {
            if (row + by >= 0 && row + by < std::ssize(rows)) {
                std::swap(rows[row], rows[row + by]);
                row += by;
            }
        });
    };
    add(tr("Mute Row"), {}, Qt::Key_M, [this] {
        changeRow(tr("Mute Row"), [](Rows& rows, int& row) { rows[row].muted = !rows[row].muted; });
    });
    add(tr("Solo Row"), {}, Qt::Key_S, [this] {
        changeRow(tr("Solo Row"), [](Rows& rows, int& row) { rows[row].soloed = !rows[row].soloed; });
    });
    add(tr("Move Row Up"), "up", {"Ctrl+Shift+Up"}, [move] { move(-1); });
    add(tr("Move Row Down"), "down", {"Ctrl+Shift+Down"}, [move] { move(1); });
    add(tr("Duplicate Row"), {}, {"Ctrl+D"}, [this] {
        changeRow(tr("Duplicate Row"), [this](Rows& rows, int& row) {
            if (rows.size() >= mostGridRows) {
                emit refused(tr("A grid holds at most %1 rows.").arg(mostGridRows));
                return;
            }
            rows.insert(rows.begin() + row, GridRow(rows[row]));
            ++row;
        });
    });
    add(tr("Remove Row"), "trash", {"Ctrl+Del"}, [this] {
        changeRow(tr("Remove Row"), [](Rows& rows, int& row) { rows.erase(rows.begin() + row); });
    });
}

GridRange StepCommands::reach() const {
    const GridRange selection = view_.selection();
    return selection.isOneCell() ? GridRange::wholeRow(selection.cursor.row) : selection;
}

void StepCommands::change(const QString& label, GridRange range, const std::function<void(Pattern&)>& edit) {
    document_.modify<Grid>(asset_, label, [&](Grid& grid) { changeSteps(grid, range, edit); });
}

void StepCommands::changeRow(const QString& label,
                             const std::function<void(std::vector<GridRow>&, int&)>& edit) {
    GridCell cursor = view_.selection().cursor;
    document_.modify<Grid>(asset_, label, [&](Grid& grid) { edit(grid.rows, cursor.row); });
    view_.select({cursor, cursor});
}

void StepCommands::toggle(Step hit) {
    const GridCell cursor = view_.selection().cursor;
    const Step present = view_.grid().rows[cursor.row].steps[cursor.step];
    const bool erases = hit == pattern::hit ? present.isHit() : present == hit;
    change(erases ? tr("Erase Steps") : tr("Paint Steps"), view_.selection(),
           [&](Pattern& steps) { std::ranges::fill(steps, erases ? Step() : hit); });
}

/// Each number is heard as soon as it is dialled.
void StepCommands::fillEvenly() {
    const GridRange range = reach();
    const Pattern present = copyBlock(view_.grid(), range).front();
    const auto fill = [this, range](int hits) {
        change(tr("Euclidean Fill"), range, [hits](Pattern& steps) {
            steps = pattern::euclid(std::min<std::int64_t>(hits, std::ssize(steps)), std::ssize(steps));
        });
    };
    auto* dialog = new QInputDialog(&view_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Euclidean Fill"));
    dialog->setLabelText(tr("Hits, of %1:").arg(present.size()));
    dialog->setIntRange(0, static_cast<int>(present.size()));
    dialog->setIntValue(std::max(1, static_cast<int>(std::ranges::count_if(present, &Step::isHit))));
    document_.beginGesture(tr("Euclidean Fill"));
    fill(dialog->intValue());
    connect(dialog, &QInputDialog::intValueChanged, this, fill);
    connect(dialog, &QDialog::accepted, &document_, &Document::endGesture);
    connect(dialog, &QDialog::rejected, &document_, &Document::abandonGesture);
    dialog->open();
}

void StepCommands::copy() const {
    QStringList marks;
    QStringList values;
    for (const Pattern& steps : copyBlock(view_.grid(), reach())) {
        marks << QString::fromStdString(stepsText(steps));
        QString& line = values.emplace_back();
        for (const Step& step : steps)
            line += QString("%1 %2 %3 ").arg(step.velocity).arg(step.chance).arg(step.pitch);
    }
    auto* data = new QMimeData;
    data->setText(marks.join('\n'));
    data->setData(stepsMimeType, values.join('\n').toUtf8());
    QGuiApplication::clipboard()->setMimeData(data);
}

void StepCommands::paste() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    const GridRange selection = view_.selection();
    try {
        const GridBlock block = data ? blockOf(*data) : GridBlock();
        document_.modify<Grid>(asset_, tr("Paste Steps"), [&](Grid& grid) {
            pasteBlock(grid, {selection.firstRow(), selection.firstStep()}, block);
        });
    } catch (const Fault& fault) {
        emit refused(QString::fromUtf8(fault.what()));
    }
}

} // namespace talea::ui
