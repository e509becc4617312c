#include "editors/shape/shape_board.h"

#include <QApplication>
#include <QGridLayout>

namespace talea::ui {

ShapeBoard::Slot::Slot(Document& document, ShapeSource shown, ThemeColor color)
    : source(std::move(shown)),
      ink(color),
      points(document, source.isGenerated() ? AssetId::None : source.asset),
      canvas(points, color) {}

ShapeBoard::ShapeBoard(Workspace& workspace, AssetId first)
    : workspace_(workspace), generated_(workspace), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(0);
    connect(&generated_, &GeneratedShapes::changed, this, &ShapeBoard::showGenerated);
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        for (std::size_t i = slots_.size(); i-- > 1;)
            if (std::ranges::count(change.removed, slots_[i]->source.asset) > 0)
                remove(ShapeSource(slots_[i]->source));
        if (std::ranges::any_of(slots_,
                                [this](const auto& slot) { return !names_.contains(nameOf(slot->source)); }))
            arrange();
    });
    activate({first});
}

QString ShapeBoard::nameOf(const ShapeSource& source) const {
    const Asset* asset = workspace_.project().find(source.asset);
    const QString name = asset ? QString::fromStdString(asset->name) : QString();
    return source.isGenerated() ? tr("%1 (from %2)").arg(QString::fromStdString(source.generatedName), name)
                                : name;
}

ShapeBoard::Slot& ShapeBoard::add(const ShapeSource& source) {
    constexpr std::array<ThemeColor, mostShown> inks{&Theme::lime, &Theme::sky, &Theme::pink, &Theme::gold};
    const ThemeColor ink = *std::ranges::find_if(inks, [this](ThemeColor color) {
        return std::ranges::none_of(slots_, [color](const auto& slot) { return slot->ink == color; });
    });
    Slot& slot = *slots_.emplace_back(std::make_unique<Slot>(workspace_.document(), source, ink));
    slot.canvas.setTool(tool_);
    slot.canvas.setSnapping(snaps_);
    connect(&slot.canvas, &CurveCanvas::focused, this, [this, &slot] {
        if (tiled_ && active_ != &slot)
            activate(slot.source);
    });
    connect(&slot.canvas, &ShapeCanvas::shapeChanged, this, [this, &slot] {
        if (active_ == &slot)
            emit activeShapeChanged();
        else
            showGhosts();
    });
    connect(&slot.canvas, &CurveCanvas::typingRequested, this, &ShapeBoard::typingRequested);
    connect(&slot.canvas, &CurveCanvas::menuRequested, this, &ShapeBoard::menuRequested);
    return slot;
}

void ShapeBoard::activate(const ShapeSource& source) {
    const auto found = std::ranges::find(slots_, source, &Slot::source);
    if (found != slots_.end()) {
        active_ = found->get();
    } else {
        if (slots_.size() == mostShown)
            remove(ShapeSource(slots_.back()->source));
        active_ = &add(source);
    }
    showGenerated();
    arrange();
}

void ShapeBoard::remove(const ShapeSource& source) {
    const auto found = std::ranges::find(slots_.begin() + 1, slots_.end(), source, &Slot::source);
    if (found == slots_.end())
        return;
    // It outlasts the news, so that listeners can let go of it.
    const std::unique_ptr<Slot> gone = std::move(*found);
    slots_.erase(found);
    if (active_ == gone.get())
        active_ = slots_.front().get();
    arrange();
}

void ShapeBoard::setOccurrence(std::size_t occurrence) {
    active_->occurrence = occurrence;
    showGenerated();
}

void ShapeBoard::setTiled(bool tiled) {
    tiled_ = tiled;
    arrange();
}

void ShapeBoard::setTool(CurveCanvas::Tool tool) {
    tool_ = tool;
    for (const auto& slot : slots_)
        slot->canvas.setTool(tool);
}

void ShapeBoard::setSnapping(bool snaps) {
    snaps_ = snaps;
    for (const auto& slot : slots_)
        slot->canvas.setSnapping(snaps);
}

void ShapeBoard::showGenerated() {
    for (const auto& slot : slots_) {
        if (!slot->source.isGenerated())
            continue;
        const GeneratedShapes::Family* family =
            generated_.find(slot->source.asset, slot->source.generatedName);
        slot->canvas.showGenerated(
            family ? *family->shapes[std::min(slot->occurrence, family->shapes.size() - 1)] : Shape());
    }
}

void ShapeBoard::showGhosts() {
    for (const auto& slot : slots_) {
        std::vector<ShapeCanvas::Ghost> ghosts;
        for (const auto& other : slots_)
            if (!tiled_ && slot.get() == active_ && other != slot)
                ghosts.push_back({other->canvas.shape(), other->canvas.color()});
        slot->canvas.setGhosts(std::move(ghosts));
    }
}

void ShapeBoard::arrange() {
    const bool tiles = tiled_ && slots_.size() > 1;
    const bool hadFocus = isAncestorOf(QApplication::focusWidget());
    const int columns = slots_.size() > 2 ? 2 : 1;
    names_.clear();
    for (int i = 0; std::cmp_less(i, slots_.size()); ++i) {
        Slot& slot = *slots_[i];
        names_ << nameOf(slot.source);
        grid_->removeWidget(&slot.canvas);
        grid_->addWidget(&slot.canvas, tiles ? i / columns : 0, tiles ? i % columns : 0);
        slot.canvas.setTile(tiles ? names_.last() : QString(), tiles && &slot == active_);
    }
    active_->canvas.show();
    setFocusProxy(&active_->canvas);
    if (hadFocus)
        active_->canvas.setFocus();
    for (const auto& slot : slots_)
        slot->canvas.setVisible(tiles || slot.get() == active_);
    showGhosts();
    emit rearranged();
}

} // namespace talea::ui
