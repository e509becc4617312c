#include "core/perform/holds.h"

#include "core/score/materials.h"
#include "core/warp/calculus.h"
#include "core/warp/signals.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

class HoldFinder final : public EventSink {
public:
    void start(const Note& /*note*/, const patch::Tone& /*tone*/) override {}
    void release(NoteId /*note*/, TimePosition /*time*/, BeatPosition /*beat*/) override {}
    void report(const Problem& /*problem*/) override {}

    void hold(TimePosition time, Seconds length) override {
        // Fermatas that end together are one.
        Seconds& longest = holds_[std::llround(time.count / grain)];
        longest = std::max(longest, length);
    }

    Warp warp() const {
        if (holds_.empty())
            return {};
        std::vector<Breakpoint> points(1);
        double late = 0;
        for (const auto& [grains, length] : holds_) {
            // Just before the end, so that all which ends there is held, and all which starts there waits.
            const double time = std::max(static_cast<double>(grains - 1) * grain, points.back().time);
            points.push_back({time, time + late});
            points.push_back({time, time + (late += length.count)});
        }
        points.push_back({points.back().time + 1, points.back().value + 1});
        return Warp().through(extended(polyline(std::move(points))));
    }

private:
    static constexpr double grain = 1e-5;

    std::map<std::int64_t, Seconds> holds_;
};

} // namespace

bool mayHaveFermatas(const score::Materials& materials) {
    const auto hasFermata = [](const ClipNote& note) { return note.marks.has(Mark::Fermata); };
    const auto namesFermata = [](std::string_view text) {
        return !std::ranges::search(text, std::string_view("fermata"), {}, [](char c) {
                    return c | ' ';
                }).empty();
    };
    return std::ranges::any_of(materials.project.assets, [&](const AssetPtr& asset) {
        const auto* clip = asset->as<ClipAsset>();
        const auto* grammar = asset->as<GrammarAsset>();
        return (clip && std::ranges::any_of(clip->notes, hasFermata)) ||
               (grammar && namesFermata(grammar->start)) || (asset->text() && namesFermata(*asset->text()));
    });
}

Warp findHolds(const ProgramPtr& program, PerformOptions options) {
    constexpr TimePosition farthest{3600};
    constexpr int mostInstants = 100'000;
    options.tones = Tones::Skip;
    options.fermatas = Fermatas::Passed;
    HoldFinder finder;
    try {
        Performer performer(program, std::move(options), finder);
        for (int instant = 0; instant < mostInstants && performer.next() < farthest; ++instant)
            performer.advanceTo({std::nextafter(performer.next().count, never.count)});
    } catch (const Fault&) {
        // The performance itself will tell of it.
        return {};
    }
    return finder.warp();
}

} // namespace talea
