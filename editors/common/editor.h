#pragma once

#include "editors/session/workspace.h"

#include <QPointer>
#include <QWidget>

namespace talea::ui {

/// One tab's view of one asset. An editor keeps no copy of the asset: it changes the document, and redraws
/// in `assetChanged`, so undo needs no code of its own. It is destroyed as soon as its asset is removed.
/// To give a kind of asset its editor, see app/window/asset_kinds.cpp.
class Editor : public QWidget {
    Q_OBJECT

public:
    Editor(Workspace& workspace, AssetId asset);
    ~Editor() override;

    AssetId assetId() const { return assetId_; }
    /// The tab's text.
    virtual QString title() const;

    /// What Ctrl+Return plays, and what the timeline shows if this editor leads it.
    virtual Subject subject() const { return {.asset = assetId_}; }
    /// True for an editor of music. One of sounds or curves leaves the timeline to the music that it serves,
    /// so that Space goes on playing that.
    virtual bool leadsTimeline() const { return false; }
    /// Ctrl+Return.
    virtual void audition();

    /// True for an editor that makes notes of what is played while Record is on. Its subject then plays from
    /// the playhead, and it gets the input at the end, timed as the playhead was.
    virtual bool takesRecordings() const { return false; }
    virtual void takeRecording(const std::vector<TimedInput>& /*inputs*/) {}

    /// Shows a span, if this editor can. As given, it selects it in a SourcePane of that asset.
    virtual bool reveal(Span span);
    /// For a grammar's editor: see `Workspace::study`.
    virtual void study(const grammar::Take& /*take*/, std::optional<Origin> /*morpheme*/) {}

    QWidget* inspector() const { return inspector_; }
    const QList<QAction*>& menuActions() const { return menuActions_; }

    /// For the window: whether this is the editor in front, whose inspector and menu are shown.
    bool isCurrent() const { return current_; }
    void setCurrent(bool current);

signals:
    /// Emit it when `subject` or `leadsTimeline` would give another answer.
    void subjectChanged();
    void inspectorChanged();

protected:
    Workspace& workspace() const { return workspace_; }
    Document& document() const { return workspace_.document(); }

    /// Both last until the document's next change.
    const Asset& asset() const { return *workspace_.project().find(assetId_); }
    template <class Content>
    const Content& content() const {
        return *asset().as<Content>();
    }

    /// Shown in the window's inspector while this editor is in front; a Form suits it. The editor owns it,
    /// and deletes the one before.
    void setInspector(QWidget* inspector);

    /// Call it from the constructor. The action goes into this editor's menu in the menu bar, and its
    /// shortcut works while the focus is in the editor.
    QAction* addMenuAction(QAction* action);
    void addMenuSeparator();

    /// Has the keys play that instrument, until this editor leaves the front or gives them back.
    void borrowKeyboard(const std::string& instrument);
    void returnKeyboard();

    /// After any change of the asset, undo among them. None of these three is called during construction.
    virtual void assetChanged() {}
    virtual void programChanged() {}
    virtual void currentChanged() {}

private:
    Workspace& workspace_;
    AssetId assetId_;
    QPointer<QWidget> inspector_;
    QList<QAction*> menuActions_;
    bool current_ = false;
    std::optional<std::string> lentInstrument_;
};

} // namespace talea::ui
