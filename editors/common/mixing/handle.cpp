#include "editors/common/mixing/handle.h"

#include "editors/common/mixing/mix_session.h"

#include <algorithm>

namespace talea::ui {

const ArrangementAsset* arrangementOf(const Project& project, mix::StripId strip) {
    const auto* arrangement = project.content<ArrangementAsset>(assetOf(strip));
    return arrangement && arrangement->indexOf(strip) ? arrangement : nullptr;
}

const mix::Strip* stripOf(const Project& project, mix::StripId strip) {
    const ArrangementAsset* arrangement = arrangementOf(project, strip);
    return arrangement ? &arrangement->strip(*arrangement->indexOf(strip)) : nullptr;
}

const ArrangedTrack* trackOf(const Project& project, mix::StripId strip) {
    const ArrangementAsset* arrangement = arrangementOf(project, strip);
    return arrangement && arrangement->indexOf(strip) < arrangement->tracks.size()
               ? &arrangement->tracks[*arrangement->indexOf(strip)]
               : nullptr;
}

void changeStrip(Project& project, mix::StripId strip, const std::function<void(mix::Strip&)>& change) {
    if (const ArrangementAsset* present = arrangementOf(project, strip)) {
        ArrangementAsset edited = *present;
        change(edited.strip(*edited.indexOf(strip)));
        project.setContent(assetOf(strip), std::move(edited));
    }
}

QString titleOf(const Project& project, mix::StripId strip) {
    if (const ArrangementAsset* arrangement = arrangementOf(project, strip))
        return QString::fromStdString(arrangement->titleOf(*arrangement->indexOf(strip)));
    const auto* mentioning = project.content<ArrangementAsset>(assetOf(strip));
    return mentioning && mentioning->missing.contains(strip)
               ? QString::fromStdString(mentioning->missing.at(strip)) + '?'
               : QString();
}

QString titleOf(const Project& project, mix::StripId strip, mix::InsertId insert) {
    if (insert == mix::InsertId::None) {
        const ArrangedTrack* track = trackOf(project, strip);
        return track && !track->instrument.empty() ? QString::fromStdString(track->instrument)
                                                   : MixSession::tr("Instrument");
    }
    const mix::Strip* owner = stripOf(project, strip);
    const mix::Insert* found = owner ? owner->find(insert) : nullptr;
    if (!found)
        return {};
    const auto number =
        std::ranges::count(owner->inserts.data(), found + 1, found->patch, &mix::Insert::patch);
    return QString::fromStdString(found->patch) + (number > 1 ? ' ' + QString::number(number) : QString());
}

HandleName nameOf(const Project& project, const MixHandle& handle) {
    using enum mix::Target::Kind;
    const mix::Target& target = handle.target;
    const auto owner = [&] { return titleOf(project, handle.strip, target.insert); };
    switch (target.kind) {
    case Level: return {{}, MixSession::tr("Level")};
    case Pan: return {{}, MixSession::tr("Pan")};
    case Send: return {MixSession::tr("Send"), titleOf(project, target.bus)};
    case Bypass: return {owner(), MixSession::tr("bypass")};
    case Attribute: return {owner(), QString::fromUtf8(target.attribute.name()).replace('_', ' ').trimmed()};
    }
    return {};
}

} // namespace talea::ui
