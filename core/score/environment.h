#pragma once

#include "core/events/expression.h"
#include "core/events/marks.h"
#include "core/patch/setting.h"
#include "core/score/value.h"
#include "core/warp/warp.h"

namespace talea {
struct Musician;
struct Tuning;
namespace pattern {
struct KitDrum;
}
} // namespace talea

namespace talea::score {

/// A number that may change with time: a constant, plus a signal over real seconds.
struct Level {
    Number constant;
    SignalPtr signal;

    Number at(TimePosition time) const {
        return signal ? constant + Number::inexact(signal->at(time.count)) : constant;
    }
    SignalPtr contour() const;

    friend Level operator+(const Level& a, const Level& b);
    friend Level operator*(const Level& a, const Level& b);
};

/// A patch, with some of its arguments given.
struct Instrument {
    /// As the list of notes names it.
    Symbol name;
    const Definition* patch = nullptr;
    std::vector<std::pair<Symbol, Value>> settings;
    /// Set if its name is taken for a drum of the kit.
    const pattern::KitDrum* drum = nullptr;
};

using InstrumentPtr = std::shared_ptr<const Instrument>;

/// The stretch of a piece that one `do … until` can cut short.
struct Region {
    std::shared_ptr<const Region> parent;
    int depth = 1;

    ~Region();
    bool isWithin(const Region& other) const;
};

/// Names one sound that a score can speak of: a `let`, an argument or a definition.
enum class Identity : std::uint64_t {};

/// What an update reaches of a tone: some of the routes of its trace's frame 0, and some of the patches that
/// stand in that frame.
struct Reach {
    std::size_t firstRoute = 0;
    std::size_t endRoute = SIZE_MAX;
    std::size_t firstFrame = 1;
    std::size_t endFrame = SIZE_MAX;
};

struct Automation {
    Symbol attribute;
    SignalPtr signal;
    Reach reach;
};

/// A track's own values for the attributes of its instrument.
struct TrackSettings {
    const Definition* patch = nullptr;
    std::vector<PatchSetting> values;
};

using GeneratedShapes = std::vector<std::pair<Symbol, ShapePtr>>;

/// Where a sound ended.
struct End {
    Warp::Moment moment;
    BeatPosition beat;

    TimePosition time() const { return moment.time(); }
};

/// The end of two sounds together.
inline End laterOf(const End& a, const End& b) {
    return {b.time() >= a.time() ? b.moment : a.moment, std::max(a.beat, b.beat)};
}

/// The part of the environment that seldom changes, and is shared.
struct Style {
    Level transpose;
    /// In decibels.
    Level loud;
    Level sustain{1};

    Marks marks;
    /// Under a slur: when its first note started, which that note sets.
    std::shared_ptr<TimePosition> slurStart;
    /// Under a hairpin: a factor of velocities.
    SignalPtr dynamic;
    ControlsPtr controls;
    /// From seconds with no fermatas to real ones. It holds under any tempo. Null for none.
    const Warp* holds = nullptr;

    /// Null for the default.
    InstrumentPtr instrument;
    const Musician* musician = nullptr;
    /// The same as `instrument`, unless one was chosen.
    InstrumentPtr musiciansSound;
    /// As `in_key` and `in_meter` have them, or empty.
    Symbol key;
    Symbol meter;
    /// These hide drawn shapes of the same names.
    std::shared_ptr<const GeneratedShapes> shapes;
    std::vector<Automation> automations;
    const TrackSettings* settings = nullptr;
    const Tuning* tuning = nullptr;
    /// With none, a note's own or 1.
    std::optional<int> voice;
    /// Only the notes of one voice are played, and in another.
    struct Filter {
        int wanted = 1;
        std::optional<int> into;
    };
    std::optional<Filter> only;
    int track = 0;
    Symbol part;
    /// For grammars that have no seed of their own, in place of the piece's.
    std::optional<Seed> seed;

    patch::BusId bus = patch::BusId::Output;
    int busDepth = 0;
    /// The input of the mixer's strip in which `bus` ends up, if any.
    patch::BusId strip = patch::BusId::Output;

    /// Nothing sounds outside this stretch.
    TimePosition opens{-never.count};
    TimePosition closes = never;
    BeatPosition opensAtBeat;
    BeatPosition closesAtBeat;
    std::shared_ptr<const Region> region;
    /// Of the sounds that this one is a part of.
    std::vector<Identity> identities;

    /// Each only ever narrows the stretch.
    void openAt(const End& start);
    void closeAt(const End& end);
};

/// How fast written beats pass, at any time of the piece.
struct TempoCurve {
    Warp warp;
    /// Written beats for each of the warp's.
    Number scale = 1;

    bool isSteady() const { return warp.depth() == 0; }
    /// In beats a second. Finite, and above 0.
    Number at(TimePosition time) const;
};

/// When and how a sound is played.
class Environment {
public:
    /// A beat is a second, from time 0.
    Environment();

    /// From local beats to seconds.
    const Warp& warp() const { return warp_; }
    /// From local beats to written beats.
    const Affine& written() const { return written_; }
    TimePosition start() const { return start_; }
    const Style& style() const { return *style_; }
    TempoCurve tempo() const { return {warp_, written_.scale}; }
    /// Whether it starts after the end of an excerpt around it.
    bool isClosed() const { return start_ >= style_->closes; }

    void setWarp(Warp warp);
    /// From its start on, whatever the warp around it. In beats a minute.
    void setTempo(Number tempo);
    void setWritten(Affine written) { written_ = written; }
    void shift(Number beats);
    void stretch(Number factor);
    /// Moves local time 0 to where another sound ended.
    void follow(const End& end);
    /// A copy of the style, to be changed before anything else sees this environment.
    Style& restyle();

    End endAfter(Number beats) const { return {warp_.moment(beats), {written_(beats)}}; }
    End endAt(TimePosition time) const;

    /// Whether no transformation lies between the two.
    bool isSameAs(const Environment& other) const;

private:
    Warp warp_;
    Affine written_;
    TimePosition start_;
    std::shared_ptr<const Style> style_;
};

double decibelsToGain(double decibels);

} // namespace talea::score
