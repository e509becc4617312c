#include "editors/pattern/pattern_editor.h"

#include "core/tokens/lexer.h"
#include "editors/common/score_language.h"
#include "editors/pattern/row_inspector.h"
#include "editors/pattern/step_commands.h"
#include "widgets/access/common_keys.h"
#include "widgets/code/code_editor.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QComboBox>
#include <QMenu>
#include <QSplitter>

namespace talea::ui {
namespace {

/// The cell of a track's grid that played a note. Only rows that start on a step have one.
std::optional<GridCell> cellIn(const pattern::Track& track, Origin origin) {
    for (const pattern::Row& row : track.rows) {
        const std::uint32_t step = origin.index - row.origin.index;
        if (origin.span == row.origin.span && step < row.pattern.size() && row.pattern[step].isHit() &&
            row.lead == Beats())
            return GridCell{static_cast<int>(&row - track.rows.data()), static_cast<int>(step)};
    }
    return std::nullopt;
}

/// Whether a change to it takes too long to make at every move of the mouse.
bool isLarge(const Grid& grid) {
    constexpr std::size_t mostSteps = 8192;
    std::size_t steps = 0;
    for (const GridRow& row : grid.rows)
        steps += row.steps.size();
    return steps > mostSteps;
}

} // namespace

PatternEditor::PatternEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      instruments_(workspace),
      view_(new StepGrid),
      commands_(new StepCommands(workspace.document(), asset, *view_)),
      row_(new RowInspector(workspace.document(), asset, *view_, instruments_)),
      code_(new CodeEditor),
      fault_(makeParagraph({}, "error")),
      bannerText_(makeLabel({})),
      swing_(new NumberField(25, 75, 1, "%")),
      swingStep_(new QComboBox),
      name_(this->asset().name) {
    commands_->setParent(this);
    code_->setObjectName("patternCode");
    code_->setAccessibleName(tr("Expression"));
    code_->setPlaceholderText(tr("Type any track to see it as a grid: intro |+ 4 |* verse"));
    code_->setLanguage(std::make_shared<ScoreLanguage>(workspace));
    code_->setTabChangesFocus(true);
    fault_->setObjectName("patternFault");
    fault_->setMargin(space::small);

    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(view_);
    split->addWidget(code_);
    split->setCollapsible(0, false);
    split->setStretchFactor(0, 1);
    split->setSizes({1000, 84});
    Bar* tools = makeToolBar();
    banner_ = makeBanner();
    stack(this, {tools, banner_, split, fault_})->setStretchFactor(split, 1);
    setFocusProxy(view_);
    setAcceptDrops(true);
    setInspector(row_);

    connectView();
    connect(code_, &CodeEditor::edited, this, &PatternEditor::evaluateCode);
    connect(code_, &CodeEditor::definitionRequested, &workspace, &Workspace::jumpTo);
    connect(commands_, &StepCommands::refused, &workspace, &Workspace::notify);
    connect(row_, &RowInspector::locateRequested, this, &PatternEditor::locateSound);
    connect(&instruments_, &RowInstruments::loaded, this, &PatternEditor::showRow, Qt::QueuedConnection);
    connect(&workspace.player(), &Player::ticked, this, &PatternEditor::followPlaying);
    connect(&workspace.player(), &Player::inputReceived, this, &PatternEditor::record);
    showDrawn();
}

Bar* PatternEditor::makeToolBar() {
    auto* bar = new Bar;
    auto* instruments = new QMenu(this);
    QAction* add = addMenuAction(makeAction(this, tr("Add Row"), "plus"));
    add->setMenu(instruments);
    connect(instruments, &QMenu::aboutToShow, this, [this, instruments] {
        instruments->clear();
        for (const RowInstruments::Choice& choice : instruments_.choices())
            instruments->addAction(choice.picture, plainMenuText(choice.name), this,
                                   [this, name = choice.name.toStdString()] { addRow(name); });
    });
    QToolButton* addButton = makeButton(add, Qt::ToolButtonTextBesideIcon);
    addButton->setPopupMode(QToolButton::InstantPopup);
    bar->row()->addWidget(addButton);
    bar->addSeparator();

    // Their keys are letters, so they belong to the grid and not to the code below it.
    for (QAction* action : commands_->actions()) {
        removeAction(addMenuAction(action));
        view_->addAction(action);
    }
    forDrawn_ = commands_->actions() + QList{add};
    for (QAction* action : commands_->favourites())
        bar->row()->addWidget(makeButton(action));
    bar->addSeparator();

    swing_->setAccessibleName(tr("Swing"));
    swing_->setToolTip(tr("The first step's share of each pair: 50% is straight, 67% a triplet feel"));
    swing_->setMinimumWidth(swing_->sizeHint().width() + fontMetrics().horizontalAdvance(".0"));
    swingStep_->setAccessibleName(tr("Swing step"));
    swingStep_->addItems({"1/8", "1/16"});
    auto* lane = new QComboBox;
    lane->setAccessibleName(tr("Lane"));
    lane->setToolTip(tr("What the lane below the grid shows and edits (L)"));
    lane->addItems({tr("Velocity"), tr("Chance"), tr("Pitch")});
    for (QWidget* widget :
         std::initializer_list<QWidget*>{makeLabel(tr("Swing"), "muted"), swing_, swingStep_})
        bar->row()->addWidget(widget);
    bar->addSeparator();
    bar->row()->addWidget(lane);
    bar->row()->addStretch();
    connect(lane, &QComboBox::currentIndexChanged, this,
            [this](int index) { view_->setLane(StepGrid::Lane(index)); });
    connect(swing_, &NumberField::edited, this, [this](double percent) {
        document().modify<Grid>(
            assetId(), tr("Change Swing"), [&](Grid& grid) { grid.swing = percent / 100; }, Merge::WithLast);
    });
    connect(swingStep_, &QComboBox::activated, this, [this](int index) {
        document().modify<Grid>(assetId(), tr("Change Swing"),
                                [&](Grid& grid) { grid.swingStep = {Number::ratio(1, 2 << index)}; });
    });

    addMenuSeparator();
    const auto addForView = [this](const QString& text, const QKeySequence& keys, auto act) {
        QAction* action = addMenuAction(makeAction(this, text, {}, keys));
        removeAction(action);
        view_->addAction(action);
        connect(action, &QAction::triggered, this, act);
    };
    addForView(tr("Next Lane"), Qt::Key_L,
               [lane] { lane->setCurrentIndex((lane->currentIndex() + 1) % lane->count()); });
    const ZoomActions zoom = makeZoomActions(
        view_, [this](double factor) { view_->zoom(factor, view_->width() / 2.0); },
        [this] { view_->fit(); });
    for (QAction* action : zoom.all())
        removeAction(addMenuAction(action));

    showLoop_ = addMenuAction(makeAction(this, tr("Show the Running Loop"), "console"));
    repeat_ = addMenuAction(makeAction(this, tr("Repeat the Pattern"), "loop"));
    for (QAction* action : {showLoop_, repeat_}) {
        action->setCheckable(true);
        bar->row()->addWidget(makeButton(action));
    }
    repeat_->setChecked(true);
    connect(repeat_, &QAction::toggled, this, &Editor::subjectChanged);
    connect(showLoop_, &QAction::triggered, this,
            [this](bool on) { on ? showTrack(Showing::Loop, loop_) : showDrawn(); });
    return bar;
}

Bar* PatternEditor::makeBanner() {
    auto* bar = new Bar;
    bannerText_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->row()->addWidget(bannerText_, 1);
    addMenuSeparator();
    const auto add = [&](const QString& text, const QString& picture, auto act) {
        QAction* action = addMenuAction(makeAction(this, text, picture));
        connect(action, &QAction::triggered, this, act);
        bar->row()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
        forTrack_ << action;
    };
    add(tr("Keep as New Pattern"), "plus", [this] {
        Grid kept = view_->grid();
        const char* name = showing_ == Showing::Loop ? "kept_loop" : "groove";
        showDrawn();
        workspace().open(document().add(name, std::move(kept)));
    });
    add(tr("Replace This Pattern"), "pencil", [this] {
        document().modify<Grid>(assetId(), tr("Replace Pattern"),
                                [this](Grid& grid) { grid.rows = view_->grid().rows; });
        showDrawn();
    });
    add(tr("Back"), "close", [this] { showDrawn(); });
    return bar;
}

void PatternEditor::connectView() {
    const auto commit = [this](const Grid& changed, const QString& label) {
        document().edit(label, [&](Project& project) { project.setContent(assetId(), changed); });
    };
    // A stroke on a large grid shows in the view at once, and reaches the project when it ends.
    connect(view_, &StepGrid::edited, this, [this, commit](const Grid& changed, const QString& label) {
        if (!document().inGesture() || !isLarge(changed))
            commit(changed, label);
    });
    connect(view_, &StepGrid::gestureBegan, &document(), &Document::beginGesture);
    connect(view_, &StepGrid::gestureEnded, this, [this, commit] {
        if (showing_ == Showing::Drawn && document().inGesture())
            commit(view_->grid(), {});
        document().endGesture();
        if (showing_ == Showing::Drawn && view_->grid() != content<Grid>())
            showDrawn();
    });
    connect(view_, &StepGrid::gestureAbandoned, this, [this] {
        document().abandonGesture();
        showDrawn();
    });
    connect(view_, &StepGrid::rowTapped, this, &PatternEditor::playPad);
    connect(view_, &StepGrid::selectionChanged, this, [this] {
        showRow();
        handKeysToRow();
    });
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(showing_ == Showing::Drawn ? forDrawn_ : forTrack_);
        menu->popup(view_->viewport()->mapToGlobal(point));
    });
}

Subject PatternEditor::subject() const {
    Subject subject =
        showing_ == Showing::Expression ? Subject{.expression = expression_} : Editor::subject();
    subject.repeats = repeat_->isChecked() && !view_->grid().rows.empty();
    return subject;
}

void PatternEditor::assetChanged() {
    const bool wasEmpty = view_->grid().rows.empty();
    if (showing_ == Showing::Drawn)
        showDrawn();
    if (std::exchange(name_, asset().name) != asset().name || wasEmpty != view_->grid().rows.empty())
        emit subjectChanged();
}

void PatternEditor::programChanged() {
    view_->setBar(workspace().project().meter.bar());
    code_->rehighlight();
    if (showing_ == Showing::Expression)
        evaluateCode();
    showRow();
}

void PatternEditor::currentChanged() {
    if (!isCurrent())
        return;
    instruments_.forgetFaults();
    showRow();
    handKeysToRow();
}

void PatternEditor::showDrawn() {
    evaluating_.cancel();
    const auto& grid = content<Grid>();
    const Showing before = std::exchange(showing_, Showing::Drawn);
    track_ = nullptr;
    view_->setBar(workspace().project().meter.bar());
    view_->setGrid(grid);
    swing_->display(100 * grid.swing);
    swingStep_->setCurrentIndex(grid.swingStep == Grid().swingStep ? 1 : 0);
    showState();
    try {
        code_->setSource(expressionOf(grid));
        code_->moveCursor(QTextCursor::Start);
    } catch (const Fault& fault) {
        showFault(QString::fromUtf8(fault.what()));
    }
    if (before == Showing::Expression)
        emit subjectChanged();
}

void PatternEditor::showTrack(Showing showing, TrackPtr track) {
    try {
        const Grid grid = toGrid(*track);
        showing_ = showing;
        track_ = std::move(track);
        view_->setGrid(grid, track_->joins);
        if (showing == Showing::Loop)
            code_->setSource(expressionOf(grid));
        showState();
    } catch (const Fault& fault) {
        showFault(QString::fromUtf8(fault.what()));
    }
}

void PatternEditor::showState() {
    const bool isDrawn = showing_ == Showing::Drawn;
    view_->setEditable(isDrawn);
    for (QAction* action : forDrawn_)
        action->setEnabled(isDrawn);
    for (QAction* action : forTrack_)
        action->setEnabled(!isDrawn);
    swing_->setEnabled(isDrawn);
    swingStep_->setEnabled(isDrawn);
    row_->setEnabled(isDrawn && !view_->grid().rows.empty());
    banner_->setVisible(!isDrawn);
    bannerText_->setText(showing_ == Showing::Loop ? tr("This is the running loop.")
                                                   : tr("This is the expression below."));
    showLoop_->setChecked(showing_ == Showing::Loop);
    showLoop_->setEnabled(loop_ != nullptr);
    code_->setProblems({});
    showFault({});
    showRow();
}

void PatternEditor::showRow() {
    const Grid& grid = view_->grid();
    const std::vector<StepGrid::RowLook> looks = instruments_.looksOf(grid);
    view_->setLooks(looks);
    const int row = view_->selection().cursor.row;
    if (row < std::ssize(looks))
        row_->refresh(looks[row],
                      workspace().project().findNamed<SoundFileAsset>(grid.rows[row].instrument) != nullptr);
    else
        row_->refresh({}, false);
}

void PatternEditor::showFault(const QString& message) {
    fault_->setText(message);
    fault_->setVisible(!message.isEmpty());
}

/// While the text is wrong, the grid and the sound stay as they were.
void PatternEditor::evaluateCode() {
    const std::string text = code_->source();
    if (!workspace().program() || QString::fromStdString(text).trimmed().isEmpty()) {
        evaluating_.cancel();
        showFault({});
        return;
    }
    evaluating_.start(
        [program = workspace().program(), text](const CancelToken& cancel) {
            return program->trackOf(text, AssetId::None, cancel);
        },
        [this, text](std::optional<pattern::Track> track) {
            if (!track) {
                showFault(tr("This is not a track, so it has no grid."));
                return;
            }
            const Subject before = subject();
            expression_ = text;
            showTrack(Showing::Expression, std::make_shared<const pattern::Track>(std::move(*track)));
            if (subject() != before)
                emit subjectChanged();
        },
        [this](const Problem& problem) {
            code_->setProblems(problem.span.asset == AssetId::Expression ? Problems{problem} : Problems());
            showFault(QString::fromStdString(problem.message));
        });
}

std::optional<double> PatternEditor::beatAt(TimePosition time) const {
    const std::optional<Subject>& playing = workspace().player().playing();
    if (!playing || !workspace().program() || showing_ == Showing::Loop ||
        (*playing != subject() && (showing_ != Showing::Drawn || playing->asset != assetId())))
        return std::nullopt;
    const double beat = workspace().timeline().clock().beatAt(time).count.toDouble();
    const bool isOver = playing->expression.empty() && beat >= view_->grid().length().count.toDouble();
    return isOver ? std::nullopt : std::optional(writtenBeatAt(view_->grid(), beat));
}

void PatternEditor::followPlaying() {
    const Player& player = workspace().player();
    if (const TrackPtr before = std::exchange(loop_, player.status().loop); before != loop_) {
        showLoop_->setEnabled(loop_ != nullptr);
        // A loop that has stopped stays in view, since it may still be wanted.
        if (loop_ && (showing_ == Showing::Loop || (!before && isVisible() && showing_ == Showing::Drawn)))
            showTrack(Showing::Loop, loop_);
        else if (showing_ == Showing::Loop)
            bannerText_->setText(tr("This loop has stopped."));
    }
    if (!isVisible())
        return;
    std::vector<GridCell> sounding;
    std::optional<double> playhead = beatAt(player.position());
    for (const Origin origin : player.status().sounding) {
        const std::optional<GridCell> cell = track_ ? cellIn(*track_, origin)
                                             : origin.span.asset == assetId()
                                                 ? cellOf(view_->grid(), origin.index)
                                                 : std::nullopt;
        if (cell)
            sounding.push_back(*cell);
    }
    view_->setPlaying(playhead, std::move(sounding));
}

} // namespace talea::ui
