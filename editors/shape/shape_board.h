#pragma once

#include "editors/shape/generated_shapes.h"
#include "editors/shape/shape_canvas.h"

class QGridLayout;

namespace talea::ui {

/// A drawn shape, or one that a grammar makes.
struct ShapeSource {
    /// The shape, or the grammar.
    AssetId asset = AssetId::None;
    /// Empty for a drawn shape.
    std::string generatedName;

    bool isGenerated() const { return !generatedName.empty(); }
    bool operator==(const ShapeSource&) const = default;
};

/// Up to four shapes, overlaid or tiled, of which one is active. The first is there for good.
class ShapeBoard final : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t mostShown = 4;

    struct Slot {
        Slot(Document& document, ShapeSource shown, ThemeColor color);

        ShapeSource source;
        ThemeColor ink;
        /// Which of a family of generated shapes, from 0.
        std::size_t occurrence = 0;
        ShapePoints points;
        ShapeCanvas canvas;
    };

    ShapeBoard(Workspace& workspace, AssetId first);

    const std::vector<std::unique_ptr<Slot>>& shown() const { return slots_; }
    Slot& active() const { return *active_; }
    QString nameOf(const ShapeSource& source) const;
    const GeneratedShapes& generated() const { return generated_; }

    /// Shows it and makes it active. If the board is full, it takes the place of the last.
    void activate(const ShapeSource& source);
    void remove(const ShapeSource& source);
    void setOccurrence(std::size_t occurrence);
    void setTiled(bool tiled);
    void setTool(CurveCanvas::Tool tool);
    void setSnapping(bool snaps);

signals:
    /// Which shapes are shown, their names, or which is active.
    void rearranged();
    void activeShapeChanged();
    void typingRequested();
    void menuRequested(QPoint global);

private:
    Slot& add(const ShapeSource& source);
    void showGenerated();
    void showGhosts();
    void arrange();

    Workspace& workspace_;
    GeneratedShapes generated_;
    QGridLayout* grid_;
    std::vector<std::unique_ptr<Slot>> slots_;
    Slot* active_ = nullptr;
    bool tiled_ = false;
    CurveCanvas::Tool tool_ = CurveCanvas::Tool::Points;
    bool snaps_ = false;
    QStringList names_;
};

} // namespace talea::ui
