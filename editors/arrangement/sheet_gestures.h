#pragma once

#include "editors/arrangement/sheet.h"
#include "editors/common/snap_chooser.h"

namespace talea::ui {

/// What lies under a point of the sheet.
struct SheetHit {
    enum class Part : std::uint8_t {
        Nothing,
        LoopStrip,
        Marker,
        /// On a label, the index is the number of its bar. Else it is 0.
        Keys,
        Meters,
        Ruler,
        Header,
        Mute,
        Solo,
        Track,
        Clip,
        ClipStart,
        ClipEnd,
        Lane,
        Point,
        Bend,
        LaneEdge
    };

    Part part = Part::Nothing;
    /// Of the row, if there is one.
    std::optional<std::size_t> track;
    std::optional<LanePlace> lane;
    /// Of the clip, the point or the marker.
    std::size_t index = 0;
    mix::StripId strip = mix::StripId::None;

    bool isClip() const { return part == Part::Clip || part == Part::ClipStart || part == Part::ClipEnd; }
};

SheetHit hitAt(const Sheet& sheet, const Arranger& arranger, QPointF point);

/// Where the pointer is during a drag.
struct SheetPointer {
    /// As it now is: the view may scroll under a drag.
    const Sheet& sheet;
    QPointF point;
    Qt::KeyboardModifiers modifiers;
    Snap snap;

    /// On the grid, and not before the start.
    Number beat(std::optional<std::size_t> track = {}) const {
        return snap.nearest(std::clamp(sheet.beatAt(point.x(), track), 0.0, lastArrangedBeat));
    }
};

/// Follows the pointer from a press to its release.
using SheetGesture = std::function<void(const SheetPointer&)>;

/// Does what a press does, and returns what a drag from there would do, if anything. A gesture that edits
/// begins one in the document, which the caller ends or abandons. `band` takes the frame of a selecting drag.
SheetGesture pressSheet(Arranger& arranger, const SheetPointer& press, QRectF& band);

} // namespace talea::ui
