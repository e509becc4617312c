#pragma once

#include "core/warp/curve_map.h"
#include "editors/arrangement/arranger.h"

#include <QRectF>

namespace talea::ui {

/// Where everything of an arrangement lies in its view. It is made anew after any change of either.
class Sheet {
public:
    static constexpr int headerWidth = 164;
    /// The three strips that the ruler always has, from the top. Keys and meters come before the last.
    static constexpr int markerHeight = 18;
    static constexpr int clockHeight = 14;
    static constexpr int rulerHeight = markerHeight + clockHeight + rollRulerHeight;

    static constexpr int signatureHeight = 15;

    struct Signature {
        std::int64_t bar = 0;
        QString text;
        /// No wider than the room before the next.
        QRectF rect;
    };

    struct SignatureStrip {
        bool isKeys = false;
        double top = 0;
        std::vector<Signature> labels;
    };

    struct Scroll {
        double beat = 0;
        double pixelsPerBeat = 12;
        double y = 0;
    };

    /// A track, a lane, or the heading of a bus or the master, which has a row only while it has lanes.
    struct Row {
        mix::StripId strip = mix::StripId::None;
        /// Set for a track's lanes too.
        std::optional<std::size_t> track;
        std::optional<LanePlace> lane;
        double top = 0;
        double height = 0;
    };

    enum class Button : bool { Mute, Solo };

    Sheet() = default;
    Sheet(const Arranger& arranger, QSizeF size, Scroll scroll);

    const Scroll& scroll() const { return scroll_; }
    const std::vector<Row>& rows() const { return rows_; }
    /// Only those that the arrangement uses.
    const std::vector<SignatureStrip>& signatures() const { return signatures_; }
    /// Right of the headers and under the ruler.
    QRectF area() const {
        const double top = rulerHeight + signatureHeight * static_cast<double>(signatures_.size());
        return {headerWidth, top, size_.width() - headerWidth, size_.height() - top};
    }
    double rowsHeight() const { return rows_.back().top + rows_.back().height - rows_.front().top; }
    /// Where the last clip ends, in the piece's beats.
    double lastBeat() const { return lastBeat_; }

    /// With a track, beats are that track's own.
    double xAt(double beat, std::optional<std::size_t> track = {}) const;
    double beatAt(double x, std::optional<std::size_t> track = {}) const;

    const Row* rowAt(double y) const;
    const Row& rowOf(std::size_t track) const;
    const Row& rowOf(LanePlace lane) const;
    /// The last row of a track or of its lanes.
    const Row& lastTrackRow() const;
    QRectF rectOf(std::size_t track, const ArrangedClip& clip) const;
    static QRectF rectOf(const Row& row, Button button);

    QPointF pointOf(const Row& row, const Lane& lane, LanePoint point) const;
    /// The handle that bends the segment after a point. Nothing where it is too flat or too short to bend.
    std::optional<QPointF> bendHandleOf(const Row& row, const Lane& lane, std::size_t point) const;
    /// From 0, at the foot of a lane, to 1.
    static double shareAt(const Row& row, double y);
    static double valueAt(const Row& row, const Lane& lane, double y);

private:
    void addSignatures(const Arranger& arranger);

    std::vector<SignatureStrip> signatures_;
    QSizeF size_;
    Scroll scroll_;
    std::vector<Row> rows_;
    /// By track; null for one that has no warp.
    std::vector<std::shared_ptr<const CurveMap>> warps_;
    double lastBeat_ = 0;
};

QString titleOf(const Project& project, const ArrangedClip& clip);
/// With its unit.
QString laneValueText(const Arranger& arranger, LanePlace place, const Lane& lane, double value);

} // namespace talea::ui
