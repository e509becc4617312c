#include "core/perform/outline.h"

#include <algorithm>

namespace talea {

PieceOutline outlineOf(const Project& project, const Subject& subject, std::span<const TimedSign> signs) {
    const bool isPiece =
        subject.asset == AssetId::None && subject.expression.empty() && project.arrangement();
    const auto* played =
        project.content<ArrangementAsset>(isPiece ? project.arrangement()->id : subject.asset);
    const std::optional<BeatPosition> place = played ? BeatPosition() : placeInPiece(project, subject.asset);
    const ArrangementAsset* lanes = played || !place ? played : project.arrangement()->as<ArrangementAsset>();

    const std::vector<Sign> plain(signs.begin(), signs.end());
    PieceOutline outline{lanes && lanes->hasOwnBars() ? lanes->bars(project.meter).from(*place)
                                                      : barsOfSigns(project.meter, plain)};
    const bool hasOwnKeys = lanes && !lanes->keys.empty();
    for (const Sign& sign : plain) {
        if (const auto key =
                sign.kind == Sign::Kind::Key && !hasOwnKeys ? KeySignature::parse(sign.text) : std::nullopt)
            outline.keys[sign.beat] = *key;
        if (sign.kind == Sign::Kind::Marker)
            outline.markers[sign.beat] = sign.text;
    }
    for (std::size_t i = 0; hasOwnKeys && i < lanes->keys.size(); ++i) {
        const KeyChange& change = lanes->keys[i];
        const BeatPosition beat = lanes->bars(project.meter).bar(change.bar).start - Beats{place->count};
        outline.keys[change.bar == 0 ? BeatPosition() : std::max(beat, BeatPosition())] = change.key;
    }
    for (std::size_t i = 0; played && i < played->markers.size(); ++i)
        outline.markers[played->markers[i].beat] = played->markers[i].name;
    return outline;
}

} // namespace talea
