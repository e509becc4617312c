#include "app/window/main_window.h"

#include "app/window/asset_kinds.h"
#include "app/window/editor_area.h"
#include "app/window/files/project_files.h"
#include "app/window/panes/console_pane.h"
#include "app/window/panes/inspector_pane.h"
#include "app/window/panes/keyboard_pane.h"
#include "app/window/panes/problems_pane.h"
#include "app/window/panes/project_tree.h"
#include "app/window/panes/start_page.h"
#include "app/window/panes/timeline_pane.h"
#include "app/window/play_actions.h"
#include "app/window/preferences.h"
#include "app/window/score/score_pane.h"
#include "app/window/transport_bar.h"
#include "editors/mixer/mixer.h"
#include "editors/patch/live_attributes.h"
#include "editors/patch/osc_control.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QCloseEvent>
#include <QCryptographicHash>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QUndoStack>

namespace talea::ui {
namespace {

QSplitter* makeSplitter(Qt::Orientation orientation, QWidget* first, QWidget* second, int growing) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(space::tiny + 1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setStretchFactor(growing, 1);
    return splitter;
}

QString tabsKey(const std::filesystem::path& project) {
    return "tabs/" + QCryptographicHash::hash(project.string(), QCryptographicHash::Md5).toHex();
}

} // namespace

MainWindow::MainWindow()
    : banners_(new Banners),
      files_(std::make_unique<ProjectFiles>(workspace_, *banners_, *this)),
      tree_(new ProjectTree(workspace_)) {
    auto* startPage = new StartPage(tree_->newMenu());
    editors_ = new EditorArea(workspace_, startPage);
    play_ = new PlayActions(workspace_, *editors_, this);
    makeSharedActions();
    layOut();
    makeMenus();
    restoreLayout();
    setAcceptDrops(true);
    qApp->installEventFilter(this);

    connect(startPage, &StartPage::fileChosen, this,
            [this](const QString& path) { files_->open({path.toStdString()}); });
    connect(startPage, &StartPage::openRequested, files_.get(), &ProjectFiles::chooseAndOpen);
    connect(startPage, &StartPage::helpRequested, this, &MainWindow::showHelp);
    connect(startPage, &StartPage::exampleChosen, files_.get(), &ProjectFiles::openExample);
    connect(&workspace_, &Workspace::noticed, new Toast(this), &Toast::say);
    connect(&workspace_, &Workspace::problemsChanged, this, &MainWindow::showProblemCount);
    connect(&workspace_.document(), &Document::changed, this, &MainWindow::showTitle);
    connect(&workspace_.document().history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(editors_, &EditorArea::currentChanged, this, &MainWindow::followEditor);
    connect(timeline_->pinAction(), &QAction::toggled, this, &MainWindow::chooseSubject);
    connect(files_.get(), &ProjectFiles::opened, this, &MainWindow::openEditors);
    connect(files_.get(), &ProjectFiles::leaving, this, &MainWindow::rememberEditors);
    connect(files_.get(), &ProjectFiles::saved, this, &MainWindow::showTitle);
    files_->startNew();
}

/// Everything that refers to the workspace must go before it does, and children would go after.
MainWindow::~MainWindow() {
    qApp->removeEventFilter(this);
    workspace_.document().history().disconnect(this);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete play_;
    delete editors_;
    files_.reset();
    delete centralWidget();
}

void MainWindow::start(const std::vector<std::filesystem::path>& files) {
    workspace_.player().transport().useAudio(preferences::audioSettings());
    workspace_.player().transport().useMidi(preferences::midiSettings());
    LiveAttributes::of(workspace_);
    OscControl::of(workspace_);
    const bool isFirst = preferences::takeFirstStart();
    const bool hasLostWork = files_->offerRecovery();
    if (!files.empty())
        files_->open(files);
    else if (isFirst && !hasLostWork && !examples().empty())
        files_->openExample(examples().front());
}

void MainWindow::layOut() {
    inspector_ = new InspectorPane(workspace_, settingsAction_);
    sidebar_ = makeSidebar();
    makeLowerPanes();
    auto* middle = new QWidget;
    setRole(middle, "panel");
    stack(middle, {banners_, editors_})->setStretch(1, 1);
    upper_ = makeSplitter(Qt::Horizontal, middle, inspector_, 0);
    rows_ = makeSplitter(Qt::Vertical, upper_, lower_, 0);
    columns_ = makeSplitter(Qt::Horizontal, sidebar_, rows_, 1);
    // An editor that wants more room than there is must not push the window off the screen. Nor must a
    // banner, whose text asks for the height that it would have at its narrowest.
    editors_->setMinimumSize(320, 160);
    middle->setMinimumSize(320, 220);
    lower_->setMinimumSize(320, 120);

    auto* whole = new QWidget;
    auto* transport = new TransportBar(workspace_, {play_->transportButtons(), play_->optionButtons(),
                                                    play_->newSeed(), exportAction_, devicesAction_});
    connect(transport, &TransportBar::entered, this, [this] {
        if (editors_->current())
            editors_->current()->setFocus();
        else
            setFocus();
    });
    stack(whole, {transport, columns_})->setStretch(1, 1);
    setCentralWidget(whole);
}

QWidget* MainWindow::makeSidebar() {
    QAction* add = makeAction(this, tr("Add"), "plus");
    add->setToolTip(tr("Add an asset to the project"));
    QToolButton* addButton = makeButton(add, Qt::ToolButtonTextBesideIcon);
    addButton->setObjectName("addAsset");
    addButton->setMenu(tree_->newMenu());
    addButton->setPopupMode(QToolButton::InstantPopup);
    auto* bar = new Bar;
    bar->row()->setContentsMargins(space::large, space::tiny, space::small, space::tiny + 1);
    bar->row()->addWidget(makeLabel(tr("Project").toUpper(), "heading"), 1);
    bar->row()->addWidget(makeButton(importAction_));
    bar->row()->addWidget(addButton);

    QLabel* empty = makeEmptyState(tr("The project is empty. Add an asset, or drop files here."));
    connect(&workspace_.document(), &Document::changed, empty, [this, empty] {
        empty->setVisible(workspace_.project().assets.empty());
        tree_->setVisible(!workspace_.project().assets.empty());
    });
    auto* sidebar = new QWidget;
    setRole(sidebar, "panel");
    stack(sidebar, {bar, tree_, empty});
    return sidebar;
}

void MainWindow::makeLowerPanes() {
    timeline_ = new TimelinePane(workspace_);
    problems_ = new ProblemsPane(workspace_);
    keyboard_ = new KeyboardPane(workspace_, devicesAction_);
    lower_ = new QTabWidget;
    lower_->setObjectName("panes");
    lower_->tabBar()->setAccessibleName(tr("Panes"));
    lower_->addTab(timeline_, tr("Timeline"));
    score_ = new ScorePane(workspace_);
    lower_->addTab(score_, tr("Score", "the engraved music"));
    lower_->addTab(problems_, tr("Problems"));
    lower_->addTab(new ConsolePane(workspace_), tr("Console"));
    mixer_ = new Mixer(workspace_);
    lower_->addTab(mixer_, tr("Mixer"));
    lower_->addTab(keyboard_, tr("Keyboard"));
    auto* corner = new QWidget;
    stack(corner, {timeline_->controls(), score_->controls(), mixer_->controls()});
    score_->controls()->hide();
    mixer_->controls()->hide();
    lower_->setCornerWidget(corner);
    connect(lower_, &QTabWidget::currentChanged, this, &MainWindow::followPane);
    connect(lower_, &QTabWidget::tabBarClicked, this, [this](int index) {
        if (index >= 0)
            QTimer::singleShot(0, this, [this, index] { showPane(lower_->widget(index)); });
    });
}

void MainWindow::followPane() {
    const bool isMixer = lower_->currentWidget() == mixer_;
    timeline_->controls()->setVisible(lower_->currentWidget() == timeline_);
    mixer_->controls()->setVisible(isMixer);
    score_->controls()->setVisible(lower_->currentWidget() == score_);
    const bool isTall = isMixer || lower_->currentWidget() == score_;
    if (std::exchange(showsTallPane_, isTall) == isTall || !isVisible())
        return;
    const int whole = rows_->height() - rows_->handleWidth();
    const int present = lower_->height();
    const int roomy =
        std::max(present, std::min(Mixer::wantedHeight + lower_->tabBar()->height(), whole * 9 / 20));
    const int wanted = otherLowerHeight_ > 0 ? otherLowerHeight_ : isTall ? roomy : present;
    otherLowerHeight_ = present;
    rows_->setSizes({whole - wanted, wanted});
}

void MainWindow::showPane(QWidget* pane) {
    lower_->show();
    lower_->setCurrentWidget(pane);
    pane->setFocus();
}

void MainWindow::followEditor() {
    Editor* editor = editors_->current();
    const Asset* asset = editor ? workspace_.project().find(editor->assetId()) : nullptr;
    inspector_->setEditor(editor);
    tree_->showCurrent(asset ? asset->id : AssetId::None);
    editorMenu_->clear();
    if (editor) {
        editorMenu_->setTitle(asset ? infoOf(asset->kind()).one : tr("Library"));
        editorMenu_->addActions(editor->menuActions());
        keyboard_->playOn(editor->assetId());
        connect(editor, &Editor::subjectChanged, this, &MainWindow::chooseSubject, Qt::UniqueConnection);
    }
    editorMenu_->menuAction()->setVisible(!editorMenu_->isEmpty());
    chooseSubject();
}

void MainWindow::chooseSubject() {
    if (Editor* editor = editors_->current(); editor && editor->leadsTimeline())
        leader_ = editor;
    const bool follows = leader_ && leader_->leadsTimeline() && !timeline_->pinAction()->isChecked();
    workspace_.setRestingSubject(follows ? leader_->subject() : Subject());
}

void MainWindow::showTitle() {
    // Qt would take this mark in a name for its own placeholder.
    setWindowTitle(files_->displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(workspace_.document().isModified());
}

void MainWindow::showProblemCount() {
    const Problems& problems = workspace_.problems();
    const int tab = lower_->indexOf(problems_);
    lower_->setTabText(tab, problems.empty() ? tr("Problems") : tr("Problems (%1)").arg(problems.size()));
    lower_->setTabIcon(tab, problems.empty()      ? QIcon()
                            : hasErrors(problems) ? icon("error", &Theme::error, &Theme::error)
                                                  : icon("warning", &Theme::warning, &Theme::warning));
}

/// Those that were open when the project was last closed, or else its first asset.
void MainWindow::openEditors() {
    const Project& project = workspace_.project();
    const std::filesystem::path& path = workspace_.document().path();
    for (const QString& name : path.empty() ? QStringList() : QSettings().value(tabsKey(path)).toStringList())
        for (const AssetPtr& asset : project.assets)
            if (name == infoOf(asset->kind()).iconName + QString::fromStdString("/" + asset->name))
                editors_->open(asset->id);
    // Music comes before what serves it.
    for (const bool wantsMusic : {true, false})
        for (const KindInfo& kind : assetKinds())
            for (const AssetPtr& asset : project.assets)
                if (!editors_->current() && asset->kind() == kind.kind &&
                    (!wantsMusic || asset->as<ArrangementAsset>() || asset->as<ScoreAsset>()))
                    editors_->open(asset->id);
    followEditor();
    showTitle();
}

void MainWindow::rememberEditors() const {
    if (workspace_.document().path().empty())
        return;
    std::vector<Editor*> open = editors_->editors();
    // Opening the one in front again, last, brings it to the front.
    if (editors_->current())
        open.push_back(editors_->current());
    QStringList names;
    for (const Editor* editor : open)
        if (const Asset* asset = workspace_.project().find(editor->assetId()))
            names << infoOf(asset->kind()).iconName + QString::fromStdString("/" + asset->name);
    QSettings().setValue(tabsKey(workspace_.document().path()), names);
}

void MainWindow::resetLayout() {
    for (QWidget* pane : std::initializer_list<QWidget*>{sidebar_, inspector_, lower_})
        pane->show();
    otherLowerHeight_ = 0;
    constexpr int sidebarWidth = 190;
    constexpr int inspectorWidth = 250;
    const int lowerHeight = std::max(180, height() / 4);
    columns_->setSizes({sidebarWidth, width() - sidebarWidth});
    upper_->setSizes({width() - sidebarWidth - inspectorWidth, inspectorWidth});
    rows_->setSizes({height() - lowerHeight, lowerHeight});
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize()).expandedTo({1024, 600}));
    resetLayout();
    columns_->restoreState(settings.value("window/columns").toByteArray());
    rows_->restoreState(settings.value("window/rows").toByteArray());
    upper_->restoreState(settings.value("window/upper").toByteArray());
    sidebar_->setHidden(settings.value("window/hidesProject").toBool());
    inspector_->setHidden(settings.value("window/hidesInspector").toBool());
    lower_->setHidden(settings.value("window/hidesPanes").toBool());
    lower_->setCurrentIndex(settings.value("window/pane").toInt());
    otherLowerHeight_ = settings.value("window/otherLowerHeight").toInt();
}

void MainWindow::rememberLayout() const {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/columns", columns_->saveState());
    settings.setValue("window/rows", rows_->saveState());
    settings.setValue("window/upper", upper_->saveState());
    settings.setValue("window/hidesProject", sidebar_->isHidden());
    settings.setValue("window/hidesInspector", inspector_->isHidden());
    settings.setValue("window/hidesPanes", lower_->isHidden());
    settings.setValue("window/pane", lower_->currentIndex());
    settings.setValue("window/otherLowerHeight", otherLowerHeight_);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayLeave([this] { close(); }));
    if (!event->isAccepted())
        return;
    workspace_.player().silence();
    rememberEditors();
    rememberLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    ProjectFiles::Paths paths;
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            paths.emplace_back(url.toLocalFile().toStdString());
    event->acceptProposedAction();
    // Later, so that the program that the files came from does not wait on a question of ours.
    QTimer::singleShot(0, this, [this, paths] { files_->takeDropped(paths); });
}

/// Decides who gets the keys that both a control and the window could use.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress)
        setAttribute(Qt::WA_KeyboardFocusChange, false);
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    // A number holds no space, and the project keeps its history.
    if (auto* field = qobject_cast<QAbstractSpinBox*>(watched);
        field && field->window() == this &&
        (key.key() == Qt::Key_Space || key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo))) {
        field->interpretText();
        event->ignore();
        return true;
    }
    // A button that was reached with the keyboard has no other key.
    if (key.key() == Qt::Key_Space && qobject_cast<QAbstractButton*>(watched) &&
        testAttribute(Qt::WA_KeyboardFocusChange)) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace talea::ui
