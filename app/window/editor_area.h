#pragma once

#include "editors/common/editor.h"

#include <array>

class QSplitter;
class QTabWidget;

namespace talea::ui {

/// The open editors, as tabs in one group or in two side by side.
class EditorArea : public QWidget {
    Q_OBJECT

public:
    /// `placeholder` is shown while no editor is open.
    EditorArea(Workspace& workspace, QWidget* placeholder);
    ~EditorArea() override;

    /// Brings the asset's editor to the front. Null if the asset has none.
    Editor* open(AssetId asset);
    void jumpTo(Span span);

    Editor* current() const { return current_; }
    /// From left to right.
    std::vector<Editor*> editors() const;
    bool isBeside(const Editor* editor) const;

    void close(Editor* editor);
    void moveToOtherSide(Editor* editor);
    /// Goes through the tabs of both groups, and wraps around.
    void cycle(int step);

signals:
    void currentChanged();

private:
    QTabWidget* groupOf(const Editor* editor) const;
    void insert(Editor* editor, QTabWidget* group);
    void makeCurrent(Editor* editor);
    void bringToFront(Editor* editor);
    void closeOrphans(const Change& change);
    void tidy();
    void showTabMenu(QTabWidget* group, QPoint point);

    Workspace& workspace_;
    QWidget* placeholder_;
    QSplitter* splitter_;
    std::array<QTabWidget*, 2> groups_{};
    Editor* current_ = nullptr;
    /// While tabs are being taken out, the groups' own choices of a tab are not the user's.
    bool rearranging_ = false;
};

} // namespace talea::ui
