#include "editors/shape/shape_editor.h"

#include "core/shape/shape_edit.h"
#include "core/shape/shape_presets.h"
#include "core/tokens/lexer.h"
#include "editors/shape/shape_exchange.h"
#include "editors/shape/shape_inspector.h"
#include "widgets/controls/key_field.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMenu>
#include <QPainter>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace talea::ui {

ShapeEditor::ShapeEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      board_(new ShapeBoard(workspace, asset)),
      harmonics_(new HarmonicsView),
      stretch_(new StretchView),
      side_(new QStackedWidget),
      tabs_(new QTabBar) {
    side_->addWidget(harmonics_);
    side_->addWidget(stretch_);
    auto* views = new QSplitter;
    views->addWidget(board_);
    views->addWidget(side_);
    views->setCollapsible(0, false);
    views->setSizes({660, 340});
    Bar* tools = makeToolBar();
    stack(this, {tools, views, makeShapesBar()});
    addPointCommands();

    connect(board_, &ShapeBoard::rearranged, this, &ShapeEditor::showArrangement);
    connect(board_, &ShapeBoard::activeShapeChanged, this, &ShapeEditor::showActiveShape);
    connect(board_, &ShapeBoard::typingRequested, this, [this] {
        if (auto* form = qobject_cast<ShapeInspector*>(inspector()))
            form->focusFirstField();
    });
    connect(board_, &ShapeBoard::menuRequested, this, [this](QPoint global) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(contextActions_);
        menu->popup(global);
    });
    connect(&workspace.player(), &Player::playingChanged, this, [this, &player = workspace.player()] {
        if (player.playing() != held_)
            held_.reset();
        hold_->setChecked(held_.has_value());
    });
    setFocusProxy(board_);
    showArrangement();
}

Subject ShapeEditor::subject() const {
    return {.asset = board_->active().source.asset};
}

QAction* ShapeEditor::command(const QString& text, const QString& picture, const QKeySequence& keys,
                              const std::function<void()>& run) {
    QAction* action = makeAction(this, text, picture, keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    connect(action, &QAction::triggered, this, [this, run] {
        if (!document().inGesture())
            run();
    });
    return action;
}

QAction* ShapeEditor::edit(const QString& text, const QKeySequence& keys, const ShapePoints::Edit& change) {
    edits_ << command(text, {}, keys, [this, text, change] { board_->active().points.apply(text, change); });
    return edits_.last();
}

Bar* ShapeEditor::makeToolBar() {
    auto* bar = new Bar;
    const auto show = [&](QAction* action) {
        bar->row()->addWidget(makeButton(addMenuAction(action), Qt::ToolButtonTextBesideIcon));
        return action;
    };
    addTools(*bar);
    bar->addSeparator();
    addMenuSeparator();
    edits_ << show(makePresetMenu()->menuAction());
    contextActions_ << show(makeTransformMenu()->menuAction());
    show(makeFileMenu()->menuAction());
    bar->row()->addStretch();

    hold_ = show(command(tr("Hold a Note"), "audition", Qt::Key_H, [this] { hold(!held_); }));
    hold_->setCheckable(true);
    pitch_ = new KeyField(12, 120);
    pitch_->display(48);
    pitch_->setAccessibleName(tr("Key of the held note"));
    pitch_->setToolTip(pitch_->accessibleName());
    connect(pitch_, &NumberField::edited, this, [this] { hold(held_.has_value()); });
    bar->row()->addWidget(pitch_);
    return bar;
}

void ShapeEditor::addTools(Bar& bar) {
    using Tool = CurveCanvas::Tool;
    auto* tools = new QActionGroup(this);
    const auto add = [&](const QString& text, const char* picture, Qt::Key key, Tool tool) {
        QAction* action = tools->addAction(
            addMenuAction(command(text, picture, key, [this, tool] { board_->setTool(tool); })));
        action->setCheckable(true);
        action->setChecked(tool == Tool::Points);
        bar.row()->addWidget(makeButton(action));
    };
    add(tr("Points Tool"), "pointer", Qt::Key_V, Tool::Points);
    add(tr("Pencil Tool"), "pencil", Qt::Key_B, Tool::Pencil);
    add(tr("Line Tool"), "line", Qt::Key_L, Tool::Line);
    QAction* snap = addMenuAction(makeAction(this, tr("Snap to the Grid"), "snap", Qt::Key_S));
    snap->setCheckable(true);
    connect(snap, &QAction::toggled, board_, &ShapeBoard::setSnapping);
    bar.row()->addWidget(makeButton(snap));
}

QMenu* ShapeEditor::makeTransformMenu() {
    auto* menu = new QMenu(tr("Transform"), this);
    const auto add = [&](const QString& text, const QKeySequence& keys, void (*transform)(Shape&)) {
        menu->addAction(edit(text, keys, [transform](Shape& shape, PointSelection& selection) {
            transform(shape);
            selection.clear();
        }));
    };
    add(tr("Invert"), Qt::Key_I, invert);
    add(tr("Reverse"), Qt::Key_R, reverse);
    add(tr("Mirror"), {}, mirror);
    add(tr("Mirror and Invert"), {}, mirrorInverted);
    menu->addSeparator();
    add(tr("Normalise"), Qt::Key_N, normalise);
    add(tr("Smooth"), Qt::Key_M, smooth);
    add(tr("Remove DC"), Qt::Key_D, removeDc);
    menu->addSeparator();
    add(tr("Clear"), {}, [](Shape& shape) { removePoints(shape, pointsBetween(0, shape.points.size())); });
    return menu;
}

QMenu* ShapeEditor::makePresetMenu() {
    auto* menu = new QMenu(tr("Start From"), this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const ShapePreset& preset : shapePresets(activeShape().mode)) {
            const QString name = QString::fromStdString(preset.name);
            menu->addAction(name, this, [this, name, fresh = preset.shape] {
                board_->active().points.apply(name, [&](Shape& shape, PointSelection& selection) {
                    shape = fresh;
                    selection.clear();
                });
            });
        }
    });
    return menu;
}

QMenu* ShapeEditor::makeFileMenu() {
    auto* menu = new QMenu(tr("Shape File"), this);
    edits_ << command(tr("Open a Shape or a Single Cycle…"), "import", {}, [this] { openFile(); });
    menu->addAction(edits_.last());
    menu->addAction(command(tr("Save the Shape or a Single Cycle…"), "export", {}, [this] { saveFile(); }));
    return menu;
}

Bar* ShapeEditor::makeShapesBar() {
    auto* bar = new Bar;
    const auto show = [&](QAction* action) {
        bar->row()->addWidget(makeButton(addMenuAction(action), Qt::ToolButtonTextBesideIcon));
        return action;
    };
    tabs_->setAccessibleName(tr("The active shape"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setIconSize({10, 10});
    tabs_->setFocusPolicy(Qt::NoFocus);
    const auto activate = [this](std::size_t index) {
        board_->activate(board_->shown()[index % board_->shown().size()]->source);
        board_->setFocus();
    };
    connect(tabs_, &QTabBar::tabBarClicked, this, activate);
    bar->row()->addWidget(tabs_);

    auto* others = new QMenu(tr("Show"), this);
    others->menuAction()->setIcon(icon("eye"));
    others->menuAction()->setToolTip(tr("Show up to four shapes, drawn or generated"));
    connect(others, &QMenu::aboutToShow, this, [this, others] { fillShowMenu(*others); });
    show(others->menuAction());
    QAction* tile = show(makeAction(this, tr("Tile"), "split", Qt::Key_T));
    tile->setCheckable(true);
    connect(tile, &QAction::toggled, board_, &ShapeBoard::setTiled);
    addMenuAction(
        command(tr("Next Shape"), {}, Qt::Key_X, [this, activate] { activate(tabs_->currentIndex() + 1); }));
    bar->row()->addStretch();
    freeze_ = addMenuAction(command(tr("Freeze"), "lock", Qt::Key_F, [this] { freeze(); }));
    edits_ << show(command(tr("Make a Patch"), "patch", Qt::Key_P, [this] { makePatch(); }));
    addMenuSeparator();
    return bar;
}

void ShapeEditor::fillShowMenu(QMenu& menu) {
    menu.clear();
    const auto add = [&](const ShapeSource& source) {
        QAction* item = menu.addAction(plainMenuText(board_->nameOf(source)), this, [this, source](bool on) {
            on ? board_->activate(source) : board_->remove(source);
        });
        item->setCheckable(true);
        item->setChecked(std::ranges::count(board_->shown(), source, &ShapeBoard::Slot::source) > 0);
        item->setEnabled(source.asset != assetId());
    };
    for (const AssetPtr& other : workspace().project().assets)
        if (other->as<Shape>())
            add({other->id});
    menu.addSeparator();
    for (const GeneratedShapes::Family& family : board_->generated().families())
        add({family.grammar, family.name});
    for (const auto& slot : board_->shown())
        if (slot->source.isGenerated() &&
            !board_->generated().find(slot->source.asset, slot->source.generatedName))
            add(slot->source);
}

void ShapeEditor::addPointCommands() {
    contextActions_ << addMenuAction(command(tr("Copy"), "copy", QKeySequence::Copy, [this] {
        copyShape(activeShape(), board_->active().points.selection());
    }));
    contextActions_ << addMenuAction(
        edit(tr("Paste"), QKeySequence::Paste, [this](Shape& shape, PointSelection& selection) {
            if (!pasteShape(shape, selection))
                workspace().notify(
                    tr("The clipboard holds no shape. Copy one, or some of its points, first."));
        }));
    envelopeEdits_ << addMenuAction(
        command(tr("Sustain Here"), {}, Qt::Key_U, [this] { toggleSustain(board_->active().points); }));
    envelopeEdits_ << addMenuAction(
        edit(tr("Rigid up to Here"), Qt::Key_G, [](Shape& shape, PointSelection& selection) {
            const double x = selection.empty() ? 0 : shape.points[selection.back()].x;
            shape.rigidUntil = shape.rigidUntil == x ? 0 : x;
        }));
    addMenuSeparator();
    const CurveCanvas::Commands common =
        CurveCanvas::makeCommands(this, [this]() -> CurveCanvas& { return board_->active().canvas; });
    addMenuAction(common.menu);
    contextActions_ << envelopeEdits_ << common.remove << common.zoom.fit;
}

void ShapeEditor::showArrangement() {
    while (tabs_->count() > 0)
        tabs_->removeTab(0);
    for (const auto& slot : board_->shown()) {
        QPixmap swatch(20, 20);
        swatch.fill(slot->canvas.color());
        const int index = tabs_->addTab(swatch, plainMenuText(board_->nameOf(slot->source)));
        if (slot.get() == &board_->active())
            tabs_->setCurrentIndex(index);
    }
    const ShapeSource& source = board_->active().source;
    if (std::exchange(inspected_, source) != source) {
        if (source.isGenerated())
            showGeneratedInspector();
        else
            setInspector(new ShapeInspector(board_->active().points));
        emit subjectChanged();
    }
    showActiveShape();
}

void ShapeEditor::showActiveShape() {
    ShapeBoard::Slot& slot = board_->active();
    const bool isWave = activeShape().mode == Shape::Mode::Wave;
    const bool isDrawn = !slot.source.isGenerated();
    if (isWave)
        harmonics_->display(slot.points, activeShape(), slot.ink);
    else
        stretch_->display(activeShape(), slot.ink);
    side_->setCurrentIndex(isWave ? 0 : 1);
    for (QAction* action : edits_)
        action->setEnabled(isDrawn);
    for (QAction* action : envelopeEdits_)
        action->setEnabled(isDrawn && !isWave);
    freeze_->setEnabled(!isDrawn);
    if (held_ && held_ != heldNote())
        hold(true);
}

void ShapeEditor::showGeneratedInspector() {
    auto* form = new Form;
    form->addHeading(tr("Generated shape"));
    auto* occurrence = new NumberField(1, 1, 0);
    occurrence->setObjectName("occurrence");
    form->addRow(tr("Occurrence"), occurrence);
    form->addWide(makeParagraph(
        tr("A grammar makes this shape, so it follows the seed. Freeze it to edit a copy by hand.")));
    form->addWide(makeButton(freeze_, Qt::ToolButtonTextBesideIcon));
    const auto count = [this, occurrence, source = board_->active().source] {
        const GeneratedShapes::Family* family = board_->generated().find(source.asset, source.generatedName);
        const QSignalBlocker blocker(occurrence);
        occurrence->setMaximum(family ? static_cast<double>(family->shapes.size()) : 1);
        occurrence->setSuffix(tr(" of %1").arg(family ? family->shapes.size() : 0));
    };
    count();
    occurrence->display(static_cast<double>(board_->active().occurrence + 1));
    connect(&board_->generated(), &GeneratedShapes::changed, form, count);
    connect(occurrence, &NumberField::edited, &board_->active().points,
            [this](double number) { board_->setOccurrence(static_cast<std::size_t>(number) - 1); });
    setInspector(form);
}

Subject ShapeEditor::heldNote() const {
    const ShapeSource& source = board_->active().source;
    const Asset* drawn = workspace().project().find(source.asset);
    // A wave is one long note. An envelope is struck again and again, with room for its release.
    const bool isWave = activeShape().mode == Shape::Mode::Wave;
    const Seconds length{isWave ? 3600 : std::max(0.2, activeShape().seconds)};
    Subject held{.asset = assetId(),
                 .instead =
                     TestNote{Symbol(source.isGenerated() || !drawn ? source.generatedName : drawn->name),
                              static_cast<int>(std::lround(pitch_->value())), length,
                              isWave ? Seconds() : length * 0.5},
                 .repeats = !isWave};
    if (const GeneratedShapes::Family* family = board_->generated().find(source.asset, source.generatedName))
        held.shapes.emplace_back(
            Symbol(source.generatedName),
            family->shapes[std::min(board_->active().occurrence, family->shapes.size() - 1)]);
    return held;
}

void ShapeEditor::hold(bool on) {
    if (on) {
        held_ = heldNote();
        workspace().player().play(*held_);
    } else if (held_) {
        workspace().player().stop();
    }
}

void ShapeEditor::freeze() {
    board_->activate({document().add(board_->active().source.generatedName + "_frozen", activeShape())});
}

void ShapeEditor::makePatch() {
    // For each mode: the active shape, or else one that is shown, or else any.
    const Project& project = workspace().project();
    std::vector<AssetId> candidates{board_->active().source.asset};
    for (const auto& slot : board_->shown())
        candidates.push_back(slot->source.asset);
    for (const AssetPtr& other : project.assets)
        candidates.push_back(other->id);
    const auto first = [&](Shape::Mode mode) {
        const auto found = std::ranges::find_if(candidates, [&](AssetId id) {
            return project.content<Shape>(id) && project.content<Shape>(id)->mode == mode;
        });
        return found == candidates.end() ? AssetId::None : *found;
    };
    AssetId patch = AssetId::None;
    document().edit(tr("Make a Patch"), [&](Project& edited) {
        patch = addPatchOfShapes(edited, first(Shape::Mode::Wave), first(Shape::Mode::Envelope));
    });
    workspace().open(patch);
}

void ShapeEditor::openFile() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open a Shape or a Single Cycle"), {},
        tr("Shapes and sounds (*.wave *.env *.wav *.aif *.aiff *.flac *.ogg *.mp3);;All files (*)"));
    if (path.isEmpty())
        return;
    fileJob_.start(
        [file = path.toStdString()](const CancelToken&) { return loadShape(file); },
        [this, id = board_->active().source.asset](const Shape& loaded) {
            document().modify<Shape>(id, tr("Open Shape"), [&](Shape& shape) { shape = loaded; });
        },
        [this](const Problem& problem) { workspace().notify(QString::fromStdString(problem.message)); });
}

void ShapeEditor::saveFile() {
    const QStringList suffixes{"wave", "env", "wav"};
    const QStringList filters{tr("Wave (*.wave)"), tr("Envelope (*.env)"),
                              tr("Single cycle of 2,048 samples (*.wav)")};
    QFileDialog dialog(this, tr("Save the Shape or a Single Cycle"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto choose = [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    };
    connect(&dialog, &QFileDialog::filterSelected, this, choose);
    dialog.selectNameFilter(filters[static_cast<int>(activeShape().mode)]);
    choose(dialog.selectedNameFilter());
    if (dialog.exec() != QDialog::Accepted)
        return;
    fileJob_.start(
        [shape = activeShape(), file = dialog.selectedFiles().value(0)](const CancelToken&) {
            saveShape(shape, file.toStdString());
            return file;
        },
        [this](const QString& file) { workspace().notify(tr("Saved %1.").arg(file)); },
        [this](const Problem& problem) { workspace().notify(QString::fromStdString(problem.message)); });
}

} // namespace talea::ui
