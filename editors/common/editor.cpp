#include "editors/common/editor.h"

#include "editors/common/source_pane.h"

#include <QAction>

namespace talea::ui {

Editor::Editor(Workspace& workspace, AssetId asset) : workspace_(workspace), assetId_(asset) {
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (std::ranges::count(change.altered, assetId_) > 0)
            assetChanged();
    });
    connect(&workspace, &Workspace::programChanged, this, [this] { programChanged(); });
}

Editor::~Editor() {
    returnKeyboard();
    delete inspector_;
}

QString Editor::title() const {
    return QString::fromStdString(asset().name);
}

void Editor::audition() {
    workspace_.player().play(subject());
}

bool Editor::reveal(Span span) {
    for (SourcePane* pane : findChildren<SourcePane*>()) {
        if (pane->assetId() == span.asset && (pane->isVisibleTo(this) || span.asset == assetId_)) {
            pane->reveal(span);
            return true;
        }
    }
    return span.asset == assetId_;
}

void Editor::borrowKeyboard(const std::string& instrument) {
    lentInstrument_ = lentInstrument_.value_or(workspace_.player().keyboardInstrument());
    workspace_.player().setKeyboardInstrument(instrument);
}

void Editor::returnKeyboard() {
    if (const std::optional<std::string> earlier = std::exchange(lentInstrument_, std::nullopt))
        workspace_.player().setKeyboardInstrument(*earlier);
}

void Editor::setCurrent(bool current) {
    if (!current)
        returnKeyboard();
    if (std::exchange(current_, current) != current)
        currentChanged();
}

void Editor::setInspector(QWidget* inspector) {
    if (inspector == inspector_)
        return;
    if (inspector_) {
        inspector_->hide();
        inspector_->deleteLater();
    }
    inspector_ = inspector;
    emit inspectorChanged();
}

QAction* Editor::addMenuAction(QAction* action) {
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    menuActions_.append(action);
    return action;
}

void Editor::addMenuSeparator() {
    addMenuAction(new QAction(this))->setSeparator(true);
}

} // namespace talea::ui
