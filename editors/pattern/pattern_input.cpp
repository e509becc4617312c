// What comes into a pattern from outside the grid: instruments, sound files, pads and keys.

#include "core/exchange/import.h"
#include "core/pattern/kit.h"
#include "editors/common/asset_drag.h"
#include "editors/pattern/pattern_editor.h"
#include "editors/pattern/step_commands.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>

namespace talea::ui {

void PatternEditor::addRow(const std::string& instrument) {
    document().modify<Grid>(assetId(), tr("Add Row"), [&](Grid& grid) {
        if (!StepCommands::appendRow(grid, instrument))
            workspace().notify(tr("A grid holds at most %1 rows.").arg(mostGridRows));
    });
    view_->select({{mostGridRows, 0}, {mostGridRows, 0}});
    view_->setFocus();
}

void PatternEditor::locateSound() {
    const Asset* sound = workspace().project().findNamed<SoundFileAsset>(
        view_->grid().rows.at(view_->selection().cursor.row).instrument);
    if (!sound)
        return;
    const AssetId id = sound->id;
    const QString file = QFileDialog::getOpenFileName(
        this, tr("Find Sound File"), QString::fromStdString(sound->as<SoundFileAsset>()->path.string()));
    if (file.isEmpty())
        return;
    instruments_.forgetFaults();
    document().modify<SoundFileAsset>(id, tr("Locate File"),
                                      [&](SoundFileAsset& asset) { asset.path = file.toStdString(); });
    showRow();
}

std::vector<std::filesystem::path> PatternEditor::soundFilesIn(const QMimeData& data) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : data.urls())
        if (!url.isLocalFile() || !isSoundFile(paths.emplace_back(url.toLocalFile().toStdString())))
            return {};
    return paths;
}

std::optional<std::string> PatternEditor::instrumentIn(const QMimeData& data) const {
    const std::optional<AssetDrag> drag = AssetDrag::from(data);
    const Asset* dragged = drag ? workspace().project().find(drag->asset) : nullptr;
    if (!dragged)
        return std::nullopt;
    if (dragged->as<SoundFileAsset>() || dragged->as<Shape>())
        return dragged->name;
    // The last patch of a source is the one that the others serve.
    const NameInfo* last = nullptr;
    for (const NameInfo& name : workspace().names())
        if (name.kind == NameInfo::Kind::Patch && name.definition.asset == dragged->id &&
            (!last || last->definition < name.definition))
            last = &name;
    return last ? std::optional(last->name) : std::nullopt;
}

void PatternEditor::dragEnterEvent(QDragEnterEvent* event) {
    if (showing_ == Showing::Drawn &&
        (instrumentIn(*event->mimeData()) || !soundFilesIn(*event->mimeData()).empty()))
        event->acceptProposedAction();
}

void PatternEditor::dragMoveEvent(QDragMoveEvent* event) {
    view_->setDropRow(view_->rowAt(view_->viewport()->mapFrom(this, event->position())));
}

void PatternEditor::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    view_->setDropRow({});
}

/// The first sound goes to the row under the pointer, and any others to new rows.
void PatternEditor::dropEvent(QDropEvent* event) {
    view_->setDropRow({});
    event->setDropAction(Qt::CopyAction);
    event->accept();
    std::optional<int> row = view_->rowAt(view_->viewport()->mapFrom(this, event->position()));
    try {
        document().edit(tr("Change Instrument"), [&](Project& project) {
            std::vector<std::string> names;
            if (const std::optional<std::string> name = instrumentIn(*event->mimeData()))
                names.push_back(*name);
            for (const std::filesystem::path& path : soundFilesIn(*event->mimeData())) {
                Problems renamings;
                const auto known =
                    std::ranges::find(project.assets, AssetContent(SoundFileAsset{path}), &Asset::content);
                names.push_back(known != project.assets.end()
                                    ? (*known)->name
                                    : project.find(importFile(project, path, renamings))->name);
            }
            Grid grid = content<Grid>();
            for (const std::string& name : names) {
                if (row)
                    grid.rows.at(*std::exchange(row, std::nullopt)).instrument = name;
                else if (!StepCommands::appendRow(grid, name))
                    throw Fault(localize("A grid holds at most %1 rows.", mostGridRows));
            }
            project.setContent(assetId(), std::move(grid));
        });
    } catch (const Fault& fault) {
        workspace().notify(QString::fromUtf8(fault.what()));
    }
}

/// On a row of drums or samples, the keys are the grid's pads. On any other, they play its pitches.
void PatternEditor::handKeysToRow() {
    if (!isCurrent() || showing_ != Showing::Drawn || view_->grid().rows.empty())
        return;
    const std::string& name = view_->grid().rows[view_->selection().cursor.row].instrument;
    const bool isDrum = pattern::findKitDrum(name) || workspace().project().findNamed<SoundFileAsset>(name);
    borrowKeyboard(isDrum ? asset().name : name);
}

void PatternEditor::playPad(int row) {
    constexpr int highestKey = 127;
    const int key = firstPadKey + row;
    if (showing_ != Showing::Drawn || row >= std::ssize(view_->grid().rows) || key > highestKey)
        return;
    Player& player = workspace().player();
    borrowKeyboard(asset().name);
    player.input({Input::Kind::KeyDown, key, static_cast<int>(pattern::hit.velocity)});
    player.input({Input::Kind::KeyUp, key});
    handKeysToRow();
}

void PatternEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() < Qt::Key_1 || event->key() > Qt::Key_9)
        Editor::keyPressEvent(event);
    else if (!event->isAutoRepeat())
        playPad(event->key() - Qt::Key_1);
}

void PatternEditor::record(TimedInput timed) {
    const Player& player = workspace().player();
    const std::optional<double> beat = beatAt(timed.time);
    if (!player.isRecording() || !beat || showing_ != Showing::Drawn ||
        timed.input.kind != Input::Kind::KeyDown || view_->grid().rows.empty())
        return;
    document().modify<Grid>(
        assetId(), tr("Record Hits"),
        [&](Grid& grid) {
            std::vector<std::string_view> names;
            names.reserve(grid.rows.size());
            for (const GridRow& row : grid.rows)
                names.emplace_back(row.instrument);
            const bool isPad = player.keyboardInstrument() == asset().name;
            const std::optional<int> row =
                isPad ? padRow(names, timed.input.number) : view_->selection().cursor.row;
            if (const std::optional<int> step =
                    row ? nearestStep(grid, grid.rows[*row], *beat) : std::nullopt)
                grid.rows[*row].steps[*step] = {
                    .velocity = static_cast<float>(timed.input.value),
                    .pitch = static_cast<float>(isPad ? 0 : timed.input.number - firstPadKey)};
        },
        Merge::WithLast);
}

} // namespace talea::ui
