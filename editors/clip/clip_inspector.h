#pragma once

#include "core/project/kinds/clip.h"

#include <QWidget>

#include <functional>

namespace talea::ui {

class BoundForm;
class NoteRoll;
class Workspace;

/// The fields of a note clip, and of the notes that are selected in its roll.
class ClipInspector : public QWidget {
    Q_OBJECT

public:
    /// It shows a button for each of the marks.
    ClipInspector(Workspace& workspace, AssetId clip, NoteRoll& roll, const QList<QAction*>& marks);

    void refresh();

private:
    void addNoteRows();
    void addExpressionRows(const QList<QAction*>& marks);
    void addSoundRows();
    ClipNote first() const;
    /// Null if the clip knows nothing of that note's voice.
    const ClipPart* firstPart() const;
    std::function<void(double)> setAll(const QString& label,
                                       const std::function<void(ClipNote&, double)>& set);

    Workspace& workspace_;
    AssetId clip_;
    NoteRoll& roll_;
    BoundForm* form_;
    BoundForm* noteForm_;
};

} // namespace talea::ui
