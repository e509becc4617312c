#include "editors/grammar/grammar_editor.h"

#include "editors/grammar/cause_list.h"
#include "editors/grammar/controls_pane.h"
#include "editors/grammar/derivation_tree.h"
#include "editors/grammar/grammar_language.h"
#include "editors/grammar/mapping_pane.h"
#include "editors/grammar/matrix_pane.h"
#include "editors/grammar/programs_pane.h"
#include "editors/grammar/stages_pane.h"
#include "editors/grammar/take_form.h"
#include "editors/grammar/take_gallery.h"
#include "widgets/style/theme.h"

#include <QLineEdit>
#include <QRandomGenerator>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace talea::ui {

GrammarEditor::GrammarEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      bench_(new Workbench(workspace, asset, this)),
      source_(new SourcePane(workspace, asset,
                             std::make_shared<GrammarLanguage>(workspace, grammar::Dialect::Grammar, asset))),
      start_(new QLineEdit),
      branch_(makeLabel({}, "muted")),
      sources_(new QTabWidget),
      controls_(new ControlsPane(workspace, asset)),
      views_(new QTabWidget) {
    sources_->setObjectName("sources");
    sources_->addTab(source_, tr("Source"));
    sources_->addTab(controls_, tr("Controls"));
    auto* halves = new QSplitter;
    halves->addWidget(sources_);
    halves->addWidget(views_);
    halves->setSizes({1000, 1000});
    stack(this, {makeBar(), halves})->setStretchFactor(halves, 1);
    setFocusProxy(source_);
    addViews();
    addInspector();

    CodeEditor& code = source_->code();
    code.setObjectName("grammarSource");
    connect(&code, &CodeEditor::cursorMoved, this, [this](std::uint32_t offset) {
        source_->code().setLit(CodeEditor::Light::Related, {});
        bench_->followCursor(offset);
        matrix_->followCursor(offset);
    });
    connect(bench_, &Workbench::pointedAt, this,
            [&code](Span span) { code.setLit(CodeEditor::Light::Related, {span}); });
    connect(start_, &QLineEdit::textEdited, this, [this](const QString& text) {
        document().modify<GrammarAsset>(
            assetId(), tr("Change Start String"),
            [&](GrammarAsset& rules) { rules.start = text.toStdString(); }, Merge::WithLast);
    });
    connect(bench_, &Workbench::selectionChanged, this, &GrammarEditor::updateActions);
    connect(bench_, &Workbench::takesChanged, this, &GrammarEditor::updateActions);
    connect(bench_, &Workbench::visitChanged, this, &Editor::subjectChanged);
    GrammarEditor::assetChanged();
    updateActions();
    if (grammar::controls::find({.text = code.source()})) {
        sources_->setCurrentWidget(controls_);
        views_->setCurrentWidget(programs_);
        setFocusProxy(sources_);
    }
}

QAction* GrammarEditor::addCommand(const QString& text, const QString& iconName, const QKeySequence& keys,
                                   const std::function<void()>& act) {
    QAction* action = addMenuAction(makeAction(this, text, iconName, keys));
    connect(action, &QAction::triggered, this, act);
    return action;
}

QWidget* GrammarEditor::makeBar() {
    QAction* reseed = addCommand(tr("New Take"), "dice", {"Ctrl+T"}, [this] {
        bench_->keep(bench_->withSeed(Seed{QRandomGenerator::global()->bounded(1U, 10'000U)}),
                     tr("New Take"));
    });
    keep_ = addCommand(tr("Keep This Take"), "check", {"Ctrl+Shift+T"},
                       [this] { bench_->keep(grammar::Take(bench_->heardTake()), tr("Keep Take")); });
    star_ = addCommand(tr("Star This Take"), "star", {"Ctrl+B"},
                       [this] { bench_->toggleStar(bench_->heardTake()); });
    star_->setCheckable(true);
    addMenuSeparator();
    widen_ = addCommand(tr("Select the Branch Above"), "up", {"Alt+Up"},
                        [this] { bench_->selectBranch(bench_->study()->nodes()[bench_->branch()].parent); });
    lock_ = addCommand(tr("Lock Branch"), "lock", {"Ctrl+Shift+K"}, [this] { bench_->toggleLock(); });
    lock_->setCheckable(true);
    lock_->setIconText(tr("Lock"));
    roll_ = addCommand(tr("Roll Branch Again"), "loop", {"Ctrl+G"}, [this] { bench_->rollBranch(); });
    roll_->setIconText(tr("Roll"));

    start_->setObjectName("start");
    start_->setAccessibleName(tr("Start string"));
    start_->setPlaceholderText(tr("the first rule"));
    start_->setFont(codeFont());
    branch_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new Bar;
    bar->row()->addWidget(makeLabel(tr("Start"), "muted"));
    bar->row()->addWidget(start_, 2);
    bar->addSeparator();
    for (QAction* action : {reseed, keep_, star_})
        bar->row()->addWidget(makeButton(action));
    bar->addSeparator();
    bar->row()->addWidget(makeButton(lock_, Qt::ToolButtonTextBesideIcon));
    bar->row()->addWidget(makeButton(roll_, Qt::ToolButtonTextBesideIcon));
    bar->row()->addWidget(makeButton(widen_));
    bar->row()->addWidget(branch_, 2);
    return bar;
}

void GrammarEditor::addViews() {
    auto* gallery = new TakeGallery(*bench_);
    auto* causes = new CauseList(*bench_);
    auto* tree = new DerivationTree(*bench_);
    tree->addActions({lock_, roll_});
    tree->setContextMenuPolicy(Qt::ActionsContextMenu);

    addMenuSeparator();
    const auto pageTurner = [this, gallery](int pages) {
        return [this, gallery, pages] {
            views_->setCurrentIndex(0);
            gallery->turnPage(pages);
        };
    };
    QAction* earlier = addCommand(tr("Previous Twelve Seeds"), "left", {"Ctrl+["}, pageTurner(-1));
    QAction* later = addCommand(tr("Next Twelve Seeds"), "right", {"Ctrl+]"}, pageTurner(1));
    QLabel* hint = makeLabel(tr("Click to hear. Double-click to keep."), "muted");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* pager = new Bar;
    pager->row()->addWidget(hint, 1);
    pager->row()->addWidget(makeButton(earlier));
    pager->row()->addWidget(makeButton(later));
    auto* takes = new QWidget;
    stack(takes, {gallery, pager});

    QAction* back = addMenuAction(makeAction(this, tr("Step Back"), "left", {"Alt+,"}));
    QAction* forward = addMenuAction(makeAction(this, tr("Step Forward"), "right", {"Alt+."}));
    QAction* save = addMenuAction(makeAction(this, tr("Save Stage…"), "save"));
    auto* stages = new StagesPane(*bench_, back, forward, save);
    for (const auto& [action, by] : {std::pair(back, -1), std::pair(forward, 1)}) {
        connect(action, &QAction::triggered, this, [this, stages, by = by] {
            views_->setCurrentWidget(stages);
            stages->step(by);
        });
    }
    connect(save, &QAction::triggered, stages, &StagesPane::save);

    mapping_ = new MappingPane(workspace(), assetId(), addCommand(tr("New Mapping"), "plus", {}, [this] {
                                   views_->setCurrentWidget(mapping_);
                                   mapping_->addMapping();
                               }));
    matrix_ = new MatrixPane(workspace(), assetId());

    views_->setObjectName("views");
    views_->setAccessibleName(tr("Views"));
    views_->addTab(takes, tr("Takes"));
    views_->addTab(programs_ = new ProgramsPane(*bench_), tr("Programs"));
    views_->addTab(causes, tr("Why"));
    views_->addTab(tree, tr("Tree"));
    views_->addTab(stages, tr("Stages"));
    views_->addTab(mapping_, tr("Mapping"));
    views_->addTab(matrix_, tr("Matrix"));
    connect(bench_, &Workbench::notePicked, this, [this, causes, tree, stages] {
        if (!tree->isVisible() && !stages->isVisible())
            views_->setCurrentWidget(causes);
    });
}

void GrammarEditor::addInspector() {
    const auto clearing = [this](auto member, const QString& label) {
        QAction* action = addCommand(label, {}, {}, [this, member, label] {
            grammar::Take take = bench_->heardTake();
            (take.*member).clear();
            bench_->keep(take, label);
        });
        const auto enable = [this, member, action] {
            action->setEnabled(!(bench_->heardTake().*member).empty());
        };
        connect(bench_, &Workbench::takesChanged, action, enable);
        enable();
        return action;
    };
    addMenuSeparator();
    QAction* unlockAll = clearing(&grammar::Take::locks, tr("Unlock All"));
    QAction* forgetRolls = clearing(&grammar::Take::rolls, tr("Forget Rolls"));
    unlockAll->setIcon(icon("unlock"));
    forgetRolls->setIcon(icon("undo"));
    setInspector(new TakeForm(*bench_, unlockAll, forgetRolls));
}

void GrammarEditor::updateActions() {
    const std::uint32_t node = bench_->branch();
    const bool hasBranch = node != grammar::none;
    lock_->setEnabled(hasBranch);
    lock_->setChecked(bench_->lockOverBranch() != nullptr);
    roll_->setEnabled(hasBranch);
    widen_->setEnabled(hasBranch && bench_->study()->nodes()[node].parent != grammar::none);
    branch_->setText(node == grammar::none
                         ? tr("Click a note to choose a branch")
                         : QString::fromStdString(describeNode(*bench_->study(), node).text));
    star_->setChecked(bench_->isStarred(bench_->heardTake()));
    keep_->setEnabled(bench_->heardTake() != bench_->content().take);
}

Subject GrammarEditor::subject() const {
    return {.asset = assetId(), .take = bench_->visitedTake()};
}

void GrammarEditor::study(const grammar::Take& take, std::optional<Origin> morpheme) {
    bench_->visit(take, morpheme);
}

bool GrammarEditor::reveal(Span span) {
    if (span.asset != AssetId::None && span.asset == mapping_->source().assetId())
        views_->setCurrentWidget(mapping_);
    else if (span.asset == assetId())
        sources_->setCurrentWidget(source_);
    return Editor::reveal(span);
}

void GrammarEditor::assetChanged() {
    const auto& rules = content<GrammarAsset>();
    if (const QString start = QString::fromStdString(rules.start); start != start_->text())
        start_->setText(start);
    grammar::SourceOutline outline =
        grammar::outlineOf({assetId(), {}, rules.text}, grammar::Dialect::Grammar);
    // Half-typed text often has no whole matrix, and the tab in front should not vanish for that.
    views_->setTabVisible(views_->indexOf(matrix_),
                          !outline.matrices.empty() || views_->currentWidget() == matrix_);
    matrix_->setMatrices(std::move(outline.matrices));

    const auto written = grammar::controls::find({.text = rules.text});
    if (written)
        controls_->display(written->values);
    else
        sources_->setCurrentWidget(source_);
    sources_->tabBar()->setVisible(written.has_value());
    sources_->setTabEnabled(sources_->indexOf(controls_), written.has_value());
    views_->setTabVisible(views_->indexOf(programs_), written.has_value());
    // Programs make no notes to ask about, and take the room of Why, which follows them.
    views_->setTabVisible(views_->indexOf(programs_) + 1, !written);
}

void GrammarEditor::currentChanged() {
    bench_->setCurrent(isCurrent());
    // A branch is often chosen in the timeline, which then has the focus.
    for (QAction* action : menuActions())
        action->setShortcutContext(isCurrent() ? Qt::WindowShortcut : Qt::WidgetWithChildrenShortcut);
}

void GrammarEditor::showEvent(QShowEvent* event) {
    Editor::showEvent(event);
    bench_->setAwake(true);
}

void GrammarEditor::hideEvent(QHideEvent* event) {
    Editor::hideEvent(event);
    bench_->setAwake(false);
}

MappingEditor::MappingEditor(Workspace& workspace, AssetId asset) : Editor(workspace, asset) {
    const Project& project = workspace.project();
    const auto user = std::ranges::find_if(project.assets, [&](const AssetPtr& other) {
        return other->as<GrammarAsset>() && project.mappingOf(*other) == project.find(asset);
    });
    auto* source = new SourcePane(
        workspace, asset,
        std::make_shared<GrammarLanguage>(workspace, grammar::Dialect::Mapping,
                                          user == project.assets.end() ? AssetId::None : (*user)->id));
    stack(this, {source});
    setFocusProxy(source);
}

} // namespace talea::ui
