#pragma once

#include "editors/session/workspace.h"

#include <QMainWindow>
#include <QPointer>

class QSplitter;
class QTabWidget;

namespace talea::ui {

class Banners;
class Editor;
class EditorArea;
class HelpWindow;
class InspectorPane;
class KeyboardPane;
class Mixer;
class ScorePane;
class PlayActions;
class ProblemsPane;
class ProjectFiles;
class ProjectTree;
class TimelinePane;

/// Puts the panes together around one workspace. Its menus are made in main_menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens the devices, and then the files. With none, it shows the start page, or an example on the first
    /// start.
    void start(const std::vector<std::filesystem::path>& files);

    Workspace& workspace() { return workspace_; }
    EditorArea& editors() const { return *editors_; }
    ProjectFiles& files() const { return *files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeSharedActions();
    void layOut();
    QWidget* makeSidebar();
    void makeLowerPanes();
    void followPane();
    void makeMenus();
    void makeFileMenu(QMenu* menu);
    void makeEditMenu(QMenu* menu);
    void makeViewMenu(QMenu* menu);
    void makeHelpMenu(QMenu* menu);

    void followEditor();
    void chooseSubject();
    void showTitle();
    void showProblemCount();
    void showPane(QWidget* pane);
    void showHelp(const QString& page);

    void openEditors();
    void rememberEditors() const;
    void resetLayout();
    void restoreLayout();
    void rememberLayout() const;

    Workspace workspace_;
    Banners* banners_;
    std::unique_ptr<ProjectFiles> files_;
    ProjectTree* tree_;
    EditorArea* editors_ = nullptr;
    PlayActions* play_ = nullptr;
    InspectorPane* inspector_ = nullptr;
    TimelinePane* timeline_ = nullptr;
    ScorePane* score_ = nullptr;
    ProblemsPane* problems_ = nullptr;
    Mixer* mixer_ = nullptr;
    KeyboardPane* keyboard_ = nullptr;
    QWidget* sidebar_ = nullptr;
    QTabWidget* lower_ = nullptr;
    QSplitter* columns_ = nullptr;
    QSplitter* rows_ = nullptr;
    QSplitter* upper_ = nullptr;
    QMenu* editorMenu_ = nullptr;
    QAction* exportAction_ = nullptr;
    QAction* importAction_ = nullptr;
    QAction* devicesAction_ = nullptr;
    QAction* settingsAction_ = nullptr;
    /// The height of the lower panes for the mixer while another is shown, and the other way round.
    int otherLowerHeight_ = 0;
    bool showsTallPane_ = false;
    QPointer<HelpWindow> help_;
    /// The last editor in front that leads the timeline.
    QPointer<Editor> leader_;
};

} // namespace talea::ui
