#include "core/pattern/track.h"
#include "tests/support/suite.h"

#include <QTest>

#include <rapidcheck.h>
#include <set>

namespace talea::pattern {
namespace {

Pattern anyPattern() {
    Pattern steps(*rc::gen::inRange(1, 9));
    for (Step& step : steps)
        step = *rc::gen::arbitrary<bool>() ? hit : Step();
    return steps;
}

Track anyTrack() {
    Track track;
    for (int rows = *rc::gen::inRange(1, 5); rows > 0; --rows)
        track.rows.push_back(
            {.instrument = Symbol(*rc::gen::element("kick", "snare", "hat")), .pattern = anyPattern()});
    return track;
}

/// What is heard: the instrument and the beat of each hit.
std::multiset<std::pair<std::string, double>> hitsOf(const Track& track, Beats delay = {}) {
    std::multiset<std::pair<std::string, double>> hits;
    for (const Row& row : track.rows)
        for (std::size_t i = 0; i < row.pattern.size(); ++i)
            if (row.pattern[i].isHit())
                hits.emplace(row.instrument.name(), (delay + row.lead + row.step * i).count.toDouble());
    return hits;
}

Track after(const Track& first, const Track& second) {
    return follow(first, second, Padding::Rests);
}

bool soundAlike(const Track& a, const Track& b) {
    return hitsOf(a) == hitsOf(b) && a.length() == b.length();
}

} // namespace

class TrackLawsTest : public QObject {
    Q_OBJECT

private slots:
    void joiningPatternsIsAssociative() {
        QVERIFY(rc::check([] {
            const Pattern p = anyPattern();
            const Pattern q = anyPattern();
            const Pattern r = anyPattern();
            RC_ASSERT(join(join(p, q), r) == join(p, join(q, r)));
        }));
    }

    void togetherIsAssociativeAndCommutative() {
        QVERIFY(rc::check([] {
            const Track a = anyTrack();
            const Track b = anyTrack();
            const Track c = anyTrack();
            RC_ASSERT(together(together(a, b), c) == together(a, together(b, c)));
            RC_ASSERT(soundAlike(together(a, b), together(b, a)));
            RC_ASSERT(together(a, b).length() == std::max(a.length(), b.length()));
        }));
    }

    void followingAddsLengthsAndDelaysTheSecond() {
        QVERIFY(rc::check([] {
            const Track a = stretched(anyTrack(), Number::ratio(1, *rc::gen::inRange(1, 4)));
            const Track b = stretched(anyTrack(), Number::ratio(1, *rc::gen::inRange(1, 4)));
            auto both = hitsOf(a);
            both.merge(hitsOf(b, a.length()));
            RC_ASSERT(after(a, b).length() == a.length() + b.length());
            RC_ASSERT(hitsOf(after(a, b)) == both);
        }));
    }

    void followingIsAssociative() {
        QVERIFY(rc::check([] {
            const Track a = anyTrack();
            const Track b = anyTrack();
            const Track c = anyTrack();
            RC_ASSERT(soundAlike(after(after(a, b), c), after(a, after(b, c))));
        }));
    }

    void repeatingIsFollowingItself() {
        QVERIFY(rc::check([] {
            const Track track = anyTrack();
            const int times = *rc::gen::inRange(1, 5);
            for (const Padding padding : {Padding::Rests, Padding::None})
                RC_ASSERT(soundAlike(repeat(times + 1, track, padding),
                                     follow(repeat(times, track, padding), track, padding)));
        }));
    }

    void euclidSpreadsItsHitsEvenly() {
        QVERIFY(rc::check([] {
            const int steps = *rc::gen::resize(100, rc::gen::inRange(1, 65));
            const int hits = *rc::gen::resize(100, rc::gen::inRange(1, steps + 1));
            const Pattern rhythm = euclid(hits, steps);
            RC_ASSERT(rhythm.front().isHit() && std::ranges::count(rhythm, hit) == hits);
            for (int i = 1, last = 0; i <= steps; ++i) {
                if (!rhythm[i % steps].isHit())
                    continue;
                RC_ASSERT(i - last >= steps / hits && i - last <= (steps + hits - 1) / hits);
                last = i;
            }
        }));
    }
};

TALEA_SUITE(TrackLawsTest)

} // namespace talea::pattern

#include "track_laws_test.moc"
