#pragma once

#include "editors/common/editor.h"

#include <QScrollArea>

namespace talea::ui {

/// Shows the note that is selected in the timeline, above the inspector of the editor in front. With neither,
/// it tells of the piece.
class InspectorPane : public QScrollArea {
    Q_OBJECT

public:
    /// `settings` opens the settings of the piece.
    InspectorPane(Workspace& workspace, QAction* settings);

    void setEditor(Editor* editor);

private:
    void showEditor();
    void showSelection();
    void showPiece();
    QWidget* describeNote(const Note& note);
    QWidget* describeSeveral() const;
    void replace(QPointer<QWidget>& place, QWidget* fresh, int position);

    Workspace& workspace_;
    QAction* settings_;
    QPointer<Editor> editor_;
    QPointer<QWidget> selection_;
    /// The editor's, and owned by it.
    QPointer<QWidget> borrowed_;
    QPointer<QWidget> piece_;
};

} // namespace talea::ui
