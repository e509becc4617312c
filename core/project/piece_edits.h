#pragma once

#include "core/project/project.h"
#include <functional>

namespace talea {

/// Edits of an arrangement's meters, keys, tempos and bars. Bars are given by their index.
class PieceEdits {
public:
    PieceEdits(Project& project, AssetId arrangement) : project_(project), asset_(arrangement) {}

    /// Under these two, later changes of meter and key keep their place in the music.
    void setMeter(std::int64_t bar, const MeterRun& run);
    void setPickup(Beats pickup);
    /// With none, the change in that bar is taken out.
    void setKey(std::int64_t bar, std::optional<KeySignature> key);
    /// A step to a tempo, in quarter notes a minute, that holds up to the next point of the curve.
    void setTempo(BeatPosition beat, double tempo);
    /// A wait on reaching the beat, in beats of the tempo there.
    void setPause(BeatPosition beat, double beats);

    /// Clips that cross the place are split. The piece's tempo curve moves with the music.
    void insertBars(std::int64_t before, std::int64_t count);
    void deleteBars(std::int64_t first, std::int64_t count);

private:
    /// Meters and keys by their beats.
    struct Signatures {
        std::vector<MeterPlace> meters;
        std::vector<std::pair<BeatPosition, KeySignature>> keys;
    };

    const ArrangementAsset& arrangement() const { return *project_.content<ArrangementAsset>(asset_); }
    Bars bars() const { return arrangement().bars(project_.meter); }
    Signatures signatures() const;
    void store(Signatures signatures, ArrangementAsset edited);
    void editCurve(const std::function<void(WarpCurve&)>& edit);
    /// What stood at `from` comes to `to`, and all later with it. What lay between them is gone.
    void move(const Bars::Bar& from, BeatPosition to);

    Project& project_;
    AssetId asset_;
};

} // namespace talea
