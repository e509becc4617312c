#include "app/window/editor_area.h"

#include "app/window/asset_kinds.h"
#include "editors/common/definitions.h"
#include "editors/patch/patch_editor.h"
#include "editors/score/library_viewer.h"
#include "widgets/controls/controls.h"

#include <QApplication>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTabWidget>

namespace talea::ui {

EditorArea::EditorArea(Workspace& workspace, QWidget* placeholder)
    : workspace_(workspace), placeholder_(placeholder), splitter_(new QSplitter) {
    splitter_->setHandleWidth(space::tiny);
    splitter_->setChildrenCollapsible(false);
    for (QTabWidget*& group : groups_) {
        group = new QTabWidget;
        group->setDocumentMode(true);
        group->setTabsClosable(true);
        group->setMovable(true);
        group->setElideMode(Qt::ElideNone);
        group->setUsesScrollButtons(true);
        group->setMinimumWidth(240);
        group->tabBar()->setAccessibleName(tr("Open editors"));
        group->tabBar()->setContextMenuPolicy(Qt::CustomContextMenu);
        splitter_->addWidget(group);
        const auto editorAt = [group](int index) { return qobject_cast<Editor*>(group->widget(index)); };
        const auto choose = [this, editorAt](int index) {
            if (Editor* editor = editorAt(index); editor && !rearranging_)
                bringToFront(editor);
        };
        connect(group, &QTabWidget::currentChanged, this, choose);
        connect(group, &QTabWidget::tabBarClicked, this, choose);
        connect(group, &QTabWidget::tabCloseRequested, this,
                [this, editorAt](int index) { close(editorAt(index)); });
        connect(group->tabBar(), &QWidget::customContextMenuRequested, this,
                [this, group](QPoint point) { showTabMenu(group, point); });
    }
    stack(this, {placeholder_, splitter_});
    tidy();

    connect(&workspace, &Workspace::aboutToCompile, this, &EditorArea::closeOrphans);
    connect(&workspace, &Workspace::openRequested, this, &EditorArea::open);
    connect(&workspace, &Workspace::jumpRequested, this, &EditorArea::jumpTo);
    connect(&workspace, &Workspace::studyRequested, this,
            [this](const GrammarResult& result, std::optional<Origin> morpheme) {
                if (Editor* editor = open(result.grammar))
                    editor->study(result.take, morpheme);
            });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
        for (Editor* editor : editors())
            if (!rearranging_ && (editor == now || editor->isAncestorOf(now)))
                makeCurrent(editor);
    });
}

EditorArea::~EditorArea() {
    rearranging_ = true;
    disconnect(qApp, nullptr, this, nullptr);
    delete splitter_;
}

std::vector<Editor*> EditorArea::editors() const {
    std::vector<Editor*> all;
    for (const QTabWidget* group : groups_)
        for (int i = 0; i < group->count(); ++i)
            all.push_back(static_cast<Editor*>(group->widget(i)));
    return all;
}

bool EditorArea::isBeside(const Editor* editor) const {
    return groups_[1]->indexOf(editor) >= 0;
}

QTabWidget* EditorArea::groupOf(const Editor* editor) const {
    return groups_.at(isBeside(editor) ? 1 : 0);
}

Editor* EditorArea::open(AssetId asset) {
    const std::vector<Editor*> all = editors();
    const auto found = std::ranges::find(all, asset, &Editor::assetId);
    Editor* editor = found == all.end() ? nullptr : *found;
    if (!editor) {
        const Asset* own = workspace_.project().find(asset);
        if (own && infoOf(own->kind()).makeEditor)
            editor = infoOf(own->kind()).makeEditor(workspace_, asset);
        else if (!own && mainPatchOf(workspace_, asset))
            editor = new PatchEditor(workspace_, asset);
        else if (!own && workspace_.textOf(asset))
            editor = new LibraryViewer(workspace_, asset);
        else
            return nullptr;
        insert(editor, groupOf(current_));
    }
    bringToFront(editor);
    return editor;
}

void EditorArea::jumpTo(Span span) {
    // A grammar's editor may show its mapping too, and then the user stays where they are.
    if (current_ && current_->assetId() != span.asset && current_->reveal(span))
        return;
    if (Editor* editor = open(span.asset))
        editor->reveal(span);
}

void EditorArea::insert(Editor* editor, QTabWidget* group) {
    const QScopedValueRollback guard(rearranging_, true);
    const Asset* asset = workspace_.project().find(editor->assetId());
    group->addTab(editor, asset ? infoOf(asset->kind()).picture() : icon("lock"), QString());
    tidy();
}

void EditorArea::bringToFront(Editor* editor) {
    {
        const QScopedValueRollback guard(rearranging_, true);
        groupOf(editor)->setCurrentWidget(editor);
        editor->setFocus();
    }
    makeCurrent(editor);
}

void EditorArea::makeCurrent(Editor* editor) {
    if (editor == current_)
        return;
    if (current_)
        current_->setCurrent(false);
    current_ = editor;
    workspace_.timeline().highlight({});
    for (const QTabWidget* group : groups_)
        setRole(group->tabBar(), group == groupOf(editor) ? "" : "idle");
    emit currentChanged();
    if (editor)
        editor->setCurrent(true);
}

void EditorArea::close(Editor* editor) {
    if (!editor)
        return;
    const bool wasCurrent = editor == current_;
    QTabWidget* group = groupOf(editor);
    {
        const QScopedValueRollback guard(rearranging_, true);
        if (wasCurrent)
            current_ = nullptr;
        group->removeTab(group->indexOf(editor));
        delete editor;
        tidy();
    }
    if (!wasCurrent)
        return;
    if (QWidget* next = (group->count() > 0 ? group : groups_[0])->currentWidget())
        bringToFront(static_cast<Editor*>(next));
    else
        emit currentChanged();
}

void EditorArea::closeOrphans(const Change& change) {
    const bool isReset = change.cause == Change::Cause::Reset;
    const AssetId front = current_ ? current_->assetId() : AssetId::None;
    const auto isGone = [&](AssetId id) { return isReset || std::ranges::count(change.removed, id) > 0; };
    // All at once, so that no editor comes to the front whose asset is gone too.
    const bool losesFront = current_ && isGone(front);
    if (losesFront)
        current_ = nullptr;
    {
        const QScopedValueRollback guard(rearranging_, true);
        // The tabs on show go last, or taking one out would show another that is gone.
        std::vector<Editor*> all = editors();
        std::ranges::stable_partition(
            all, [this](const Editor* editor) { return groupOf(editor)->currentWidget() != editor; });
        for (Editor* editor : all) {
            if (isGone(editor->assetId())) {
                groupOf(editor)->removeTab(groupOf(editor)->indexOf(editor));
                delete editor;
            }
        }
        tidy();
    }
    if (!losesFront)
        return;
    if (QWidget* next = groups_[0]->currentWidget())
        bringToFront(static_cast<Editor*>(next));
    else
        emit currentChanged();
}

void EditorArea::moveToOtherSide(Editor* editor) {
    if (!editor || editors().size() < 2)
        return;
    QTabWidget* from = groupOf(editor);
    const bool opensSecond = groups_[1]->count() == 0;
    {
        const QScopedValueRollback guard(rearranging_, true);
        from->removeTab(from->indexOf(editor));
        insert(editor, groups_.at(from == groups_[0] ? 1 : 0));
    }
    if (opensSecond)
        splitter_->setSizes({width() / 2, width() / 2});
    makeCurrent(nullptr);
    bringToFront(editor);
}

void EditorArea::cycle(int step) {
    const std::vector<Editor*> all = editors();
    if (all.empty())
        return;
    const std::ptrdiff_t at = std::ranges::find(all, current_) - all.begin();
    bringToFront(all[(at + step + std::ssize(all)) % std::ssize(all)]);
}

/// Closes the gap that an empty group leaves, and brings the titles up to date.
void EditorArea::tidy() {
    if (groups_[0]->count() == 0 && groups_[1]->count() > 0) {
        std::swap(groups_[0], groups_[1]);
        splitter_->insertWidget(0, groups_[0]);
    }
    for (QTabWidget* group : groups_) {
        group->setVisible(group->count() > 0);
        for (int i = 0; i < group->count(); ++i) {
            const QString title = static_cast<Editor*>(group->widget(i))->title();
            // This runs at every edit, and a new text lays the whole bar out again.
            if (group->tabToolTip(i) == plainToolTip(title))
                continue;
            group->setTabText(i, plainMenuText(fontMetrics().elidedText(title, Qt::ElideMiddle, 200)));
            group->setTabToolTip(i, plainToolTip(title));
        }
    }
    splitter_->setVisible(groups_[0]->count() > 0);
    placeholder_->setVisible(groups_[0]->count() == 0);
    if (groups_[0]->count() == 0)
        placeholder_->setFocus();
}

void EditorArea::showTabMenu(QTabWidget* group, QPoint point) {
    const QPointer editor = qobject_cast<Editor*>(group->widget(group->tabBar()->tabAt(point)));
    if (!editor)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Move to Other Side"), this, [this, editor] { moveToOtherSide(editor); })
        ->setEnabled(editors().size() > 1);
    menu->addAction(tr("Close"), this, [this, editor] { close(editor); });
    menu->addAction(tr("Close Others"), this, [this, editor] {
        for (Editor* other : editors())
            if (other != editor)
                close(other);
    });
    menu->popup(group->tabBar()->mapToGlobal(point));
}

} // namespace talea::ui
