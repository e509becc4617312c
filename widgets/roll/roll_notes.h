#pragma once

#include <QRectF>

#include "core/time/pitch_name.h"
#include <memory>
#include <span>
#include <vector>

class QPainter;

namespace talea::ui {

struct RollNote {
    /// In the roll's unit of time, seconds as a rule.
    double start = 0;
    double end = 0;
    float pitch = 60;
    float velocity = 100;
    int voice = 1;
    std::optional<PitchName> spelling;
    /// Whether its player cannot reach it.
    bool isOutOfRange = false;
};

/// The times and pitches that a roll shows. Key k fills the row from k - 0.5 to k + 0.5.
struct RollView {
    double from = 0;
    double to = 8;
    double low = 47.5;
    double high = 72.5;

    bool operator==(const RollView&) const = default;
};

/// Notes, indexed for drawing. It is immutable, and can be made on any thread.
class RollNotes {
public:
    RollNotes() = default;
    /// The notes must be in the order of their starts. They keep their indices.
    explicit RollNotes(std::vector<RollNote> notes);

    const std::vector<RollNote>& all() const { return notes_; }
    /// A range of indices that holds every note sounding between the two times.
    std::pair<std::size_t, std::size_t> around(double from, double to) const;
    /// Holds every note, with a little room above and below.
    RollView bounds() const { return bounds_; }

private:
    std::vector<RollNote> notes_;
    /// The latest end among the notes up to each index.
    std::vector<double> endsSoFar_;
    RollView bounds_;
};

using RollNotesPtr = std::shared_ptr<const RollNotes>;

/// Where a note lies when `view` fills `area`. Far ends are cut a little outside the area.
QRectF noteRect(const RollNote& note, const RollView& view, const QRectF& area);

/// Draws notes in their voices' colours, with no background; with `notes.bounds()`, that is a thumbnail.
/// If any indices are `highlighted` (in rising order), the other notes are dimmed.
void paintNotes(QPainter& painter, const QRectF& area, const RollNotes& notes, const RollView& view,
                std::span<const std::size_t> highlighted = {});

} // namespace talea::ui
