#include "app/language.h"
#include "app/window/asset_kinds.h"
#include "app/window/dialogs/command_list.h"
#include "app/window/dialogs/devices_dialog.h"
#include "app/window/dialogs/export_dialog.h"
#include "app/window/dialogs/help_window.h"
#include "app/window/dialogs/piece_dialog.h"
#include "app/window/editor_area.h"
#include "app/window/files/project_files.h"
#include "app/window/main_window.h"
#include "app/window/panes/inspector_pane.h"
#include "app/window/panes/problems_pane.h"
#include "app/window/panes/project_tree.h"
#include "app/window/panes/timeline_pane.h"
#include "app/window/play_actions.h"
#include "app/window/preferences.h"
#include "editors/common/source_pane.h"

#include <QActionGroup>
#include <QApplication>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabWidget>
#include <QUndoStack>

namespace talea::ui {
namespace {

template <class Slot>
QAction* addCommand(QMenu* menu, const QString& text, const QString& picture, const QKeySequence& keys,
                    Slot slot) {
    QAction* action = makeAction(menu, text, picture, keys);
    QObject::connect(action, &QAction::triggered, menu, slot);
    menu->addAction(action);
    return action;
}

/// The one that has the focus, or else the first that the editor in front shows.
SourcePane* sourceInFront(const EditorArea& editors) {
    if (!editors.current())
        return nullptr;
    SourcePane* first = nullptr;
    for (SourcePane* pane : editors.current()->findChildren<SourcePane*>()) {
        if (pane->isAncestorOf(editors.window()->focusWidget()))
            return pane;
        if (!first && pane->isVisible())
            first = pane;
    }
    return first;
}

} // namespace

void MainWindow::makeSharedActions() {
    exportAction_ = makeAction(this, tr("Export…"), "export", {"Ctrl+E"});
    importAction_ = makeAction(this, tr("Import…"), "import", {"Ctrl+I"});
    devicesAction_ = makeAction(this, tr("Audio and MIDI…"), "midi", {"Ctrl+,"});
    settingsAction_ = makeAction(this, tr("Piece Settings…"), "settings");
    // A button would drop the ellipsis, which says that a dialog follows.
    for (QAction* action : {exportAction_, devicesAction_, settingsAction_})
        action->setIconText(action->text());
    connect(exportAction_, &QAction::triggered, this,
            [this] { (new ExportDialog(workspace_, files_->displayName(), this))->open(); });
    connect(importAction_, &QAction::triggered, files_.get(), &ProjectFiles::chooseAndImport);
    connect(devicesAction_, &QAction::triggered, this,
            [this] { (new DevicesDialog(workspace_, this))->open(); });
    connect(settingsAction_, &QAction::triggered, this,
            [this] { (new PieceDialog(workspace_, this))->open(); });
}

void MainWindow::makeMenus() {
    makeFileMenu(menuBar()->addMenu(tr("&File")));
    makeEditMenu(menuBar()->addMenu(tr("&Edit")));
    menuBar()->addMenu(tree_->newMenu());
    makeViewMenu(menuBar()->addMenu(tr("&View")));
    QMenu* play = menuBar()->addMenu(tr("&Play"));
    play->addActions(play_->menuActions());
    play->addSeparator();
    play->addAction(devicesAction_);
    editorMenu_ = menuBar()->addMenu(QString());
    editorMenu_->setObjectName("editorMenu");
    makeHelpMenu(menuBar()->addMenu(tr("&Help")));
}

void MainWindow::makeFileMenu(QMenu* menu) {
    addCommand(menu, tr("New Project"), "plus", QKeySequence::New, [this] { files_->startNew(); });
    addCommand(menu, tr("Open…"), "open", QKeySequence::Open, [this] { files_->chooseAndOpen(); });
    QMenu* recent = menu->addMenu(tr("Open Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : preferences::recentFiles())
            addCommand(recent, plainMenuText(path), {}, {},
                       [this, path] { files_->open({path.toStdString()}); });
        recent->addSeparator();
        addCommand(recent, tr("Clear the List"), {}, {}, &preferences::clearRecentFiles)
            ->setEnabled(!preferences::recentFiles().isEmpty());
    });
    QMenu* shown = menu->addMenu(tr("Open Example"));
    for (const Example& example : examples())
        addCommand(shown, plainMenuText(example.title), {}, {},
                   [this, &example] { files_->openExample(example); });
    menu->addSeparator();
    addCommand(menu, tr("Save"), "save", QKeySequence::Save, [this] { files_->save(); });
    addCommand(menu, tr("Save As…"), {}, {"Ctrl+Shift+S"}, [this] { files_->saveAs(); });
    menu->addSeparator();
    menu->addActions({importAction_, exportAction_});
    addCommand(menu, tr("Collect Sound Files"), {}, {}, [this] { files_->collectSoundFiles(); });
    addCommand(menu, tr("Find Missing Sound Files…"), {}, {}, [this] { files_->findMissingSounds(); });
    menu->addSeparator();
    menu->addAction(settingsAction_);
    menu->addSeparator();
    addCommand(menu, tr("Quit"), {}, {"Ctrl+Q"}, [this] { close(); });
}

void MainWindow::makeEditMenu(QMenu* menu) {
    Document& document = workspace_.document();
    const QUndoStack& history = document.history();
    QAction* undo = addCommand(menu, {}, "undo", QKeySequence::Undo, [&document] { document.undo(); });
    QAction* redo = addCommand(menu, {}, "redo", {}, [&document] { document.redo(); });
    redo->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
    const auto showHistory = [undo, redo, &history] {
        undo->setText(plainMenuText(tr("Undo %1").arg(history.undoText()).trimmed()));
        redo->setText(plainMenuText(tr("Redo %1").arg(history.redoText()).trimmed()));
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
    };
    connect(&history, &QUndoStack::indexChanged, this, showHistory);
    showHistory();
    menu->addSeparator();

    // These act on a text, and leave their keys to any other editor that is in front.
    QList<QAction*> onText;
    const auto add = [&](const QString& text, const QString& picture, const QKeySequence& keys, auto act) {
        onText << addCommand(menu, text, picture, keys, [this, act] {
            if (SourcePane* source = sourceInFront(*editors_))
                act(*source);
        });
    };
    add(tr("Cut") + "\tCtrl+X", {}, {}, [](SourcePane& source) { source.code().cut(); });
    add(tr("Copy") + "\tCtrl+C", "copy", {}, [](SourcePane& source) { source.code().copy(); });
    add(tr("Paste") + "\tCtrl+V", {}, {}, [](SourcePane& source) { source.code().paste(); });
    menu->addSeparator();
    add(tr("Find…"), "search", QKeySequence::Find,
        [](SourcePane& source) { source.findBar().open(FindBar::Mode::Find); });
    add(tr("Replace…"), {}, {"Ctrl+H"},
        [](SourcePane& source) { source.findBar().open(FindBar::Mode::Replace); });
    add(tr("Find Next"), {}, Qt::Key_F3,
        [](SourcePane& source) { source.findBar().findNext(FindBar::Direction::Forward); });
    add(tr("Find Previous"), {}, {"Shift+F3"},
        [](SourcePane& source) { source.findBar().findNext(FindBar::Direction::Backward); });
    menu->addSeparator();
    add(tr("Complete"), {}, {"Ctrl+Space"}, [](SourcePane& source) { source.code().complete(); });
    add(tr("Go to Definition"), {}, Qt::Key_F12, [](SourcePane& source) { source.code().goToDefinition(); });
    add(tr("Comment or Uncomment"), {}, {"Ctrl+/"},
        [](SourcePane& source) { source.code().toggleComment(); });
    addCommand(menu, tr("Next Problem"), "error", Qt::Key_F8, [this] { problems_->jumpToNext(); });
    menu->addSeparator();
    menu->addActions(tree_->assetActions());

    const auto enable = [this, onText] {
        for (QAction* action : onText)
            action->setEnabled(editors_->current() && editors_->current()->findChild<SourcePane*>());
    };
    connect(editors_, &EditorArea::currentChanged, this, enable);
    enable();
}

void MainWindow::makeViewMenu(QMenu* menu) {
    addCommand(menu, tr("Commands…"), "search", {"Ctrl+Shift+P"},
               [this] { (new CommandList(workspace_, *menuBar(), this))->show(); });
    menu->addSeparator();
    // The Score stands second, and has the last key.
    for (int i = 0; i < lower_->count(); ++i)
        addCommand(menu, lower_->tabText(i), {},
                   QKeySequence(QString("Alt+%1").arg(i == 1 ? lower_->count() : std::max(i, 1))),
                   [this, i] { showPane(lower_->widget(i)); });
    addCommand(menu, tr("Go to the Project Tree"), {}, {"Alt+0"}, [this] {
        sidebar_->show();
        tree_->setFocus();
    });
    addCommand(menu, tr("Go to the Editor"), {}, Qt::Key_F6, [this] {
        if (editors_->current())
            editors_->current()->setFocus();
    });
    addCommand(menu, tr("Go to the Inspector"), {}, {"Shift+F6"}, [this] {
        inspector_->show();
        inspector_->setFocus();
        focusNextChild();
    });
    // Tab indents in a text.
    addCommand(menu, tr("Go to the Next Control"), {}, Qt::Key_F7, [this] { focusNextChild(); });
    addCommand(menu, tr("Go to the Previous Control"), {}, {"Shift+F7"}, [this] { focusPreviousChild(); });
    menu->addSeparator();
    const auto addToggle = [menu](const QString& text, const QKeySequence& keys, QWidget* pane) {
        QAction* action = addCommand(menu, text, {}, keys, [pane] { pane->setVisible(pane->isHidden()); });
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [action, pane] { action->setChecked(!pane->isHidden()); });
    };
    addToggle(tr("Show the Project Tree"), Qt::Key_F9, sidebar_);
    addToggle(tr("Show the Lower Panes"), {"Ctrl+J"}, lower_);
    addToggle(tr("Show the Inspector"), {"Shift+F9"}, inspector_);
    addCommand(menu, tr("Reset the Layout"), {}, {}, [this] { resetLayout(); });
    menu->addSeparator();

    QMenu* tabs = menu->addMenu(tr("Editors"));
    addCommand(tabs, tr("Next Editor"), {}, {"Ctrl+PgDown"}, [this] { editors_->cycle(1); });
    addCommand(tabs, tr("Previous Editor"), {}, {"Ctrl+PgUp"}, [this] { editors_->cycle(-1); });
    addCommand(tabs, tr("Move to Other Side"), "split", {"Ctrl+\\"},
               [this] { editors_->moveToOtherSide(editors_->current()); });
    addCommand(tabs, tr("Close Editor"), "close", {"Ctrl+W"},
               [this] { editors_->close(editors_->current()); });
    menu->addMenu(tr("Timeline View"))->addActions(timeline_->menuActions());

    QMenu* themes = menu->addMenu(tr("Theme"));
    auto* choice = new QActionGroup(themes);
    for (const Appearance appearance : {Appearance::Dark, Appearance::Light}) {
        QAction* action = addCommand(themes, appearance == Appearance::Dark ? tr("Dark") : tr("Light"), {},
                                     {}, [appearance] {
                                         preferences::setAppearance(appearance);
                                         applyTheme(appearance);
                                     });
        choice->addAction(action)->setCheckable(true);
        action->setChecked(appearance == theme().appearance);
    }

    QMenu* tongues = menu->addMenu(tr("Language"));
    auto* tongue = new QActionGroup(tongues);
    std::vector<Language> offered = languages();
    offered.insert(offered.begin(), {{}, tr("As the System")});
    for (const Language& language : offered) {
        QAction* action = addCommand(tongues, language.name, {}, {}, [this, code = language.code] {
            preferences::setLanguage(code);
            QMessageBox::information(this, tr("Language"),
                                     tr("The language will change when Talea is next started."));
        });
        tongue->addAction(action)->setCheckable(true);
        action->setChecked(language.code == preferences::language());
    }
}

void MainWindow::makeHelpMenu(QMenu* menu) {
    addCommand(menu, tr("Help on This Editor"), "info", Qt::Key_F1, [this] {
        const Editor* editor = editors_->current();
        const Asset* asset = editor ? workspace_.project().find(editor->assetId()) : nullptr;
        if (const QWidget* pane = lower_->currentWidget(); pane->isAncestorOf(focusWidget()))
            showHelp(pane->property("helpPage").toString());
        else
            showHelp(asset ? infoOf(asset->kind()).helpPage : editor ? "patch" : "window");
    });
    addCommand(menu, tr("Tutorial"), {}, {}, [this] { showHelp("tutorial"); });
    addCommand(menu, tr("Manual"), {}, {}, [this] { showHelp("window"); });
    addCommand(menu, tr("Start Page"), {}, {}, [this] {
        while (editors_->current())
            editors_->close(editors_->current());
    });
    menu->addSeparator();
    addCommand(menu, tr("About Talea"), {}, {}, [this] {
        QMessageBox::about(
            this, tr("About Talea"),
            tr("Talea %1\n\nA workstation for composers who work with rules, curves and patterns.")
                .arg(TALEA_VERSION));
    });
}

void MainWindow::showHelp(const QString& page) {
    if (!help_)
        help_ = new HelpWindow(this);
    help_->showPage(page);
}

} // namespace talea::ui
