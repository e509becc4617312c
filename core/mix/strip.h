#pragma once

#include "core/patch/setting.h"
#include "core/source/span.h"

#include <string>
#include <vector>

namespace talea {

/// A fader at or below this is silent.
inline constexpr double silentDecibels = -60;
inline constexpr double loudestDecibels = 12;

namespace mix {

/// These two last through edits, and are unique in a project. They are not saved.
enum class StripId : std::uint64_t { None = 0 };
enum class InsertId : std::uint64_t { None = 0 };

} // namespace mix

struct LanePoint {
    /// In the beats of the piece, whatever the track's warp.
    double beat = 0;
    double value = 0;

    bool operator==(const LanePoint&) const = default;
};

/// Straight lines along the piece, which drive one of a strip's values.
struct Lane {
    enum class Target : std::uint8_t {
        /// From 0 to 1, as a share of the fader's gain.
        Level,
        /// From -1 to 1, in place of the track's pan.
        Pan,
        Attribute,
    };

    Target target = Target::Level;
    /// With its underscore.
    std::string attribute;
    /// Whose attribute it is. With none, the instrument's.
    mix::InsertId insert = mix::InsertId::None;
    /// The range that is drawn.
    double low = 0;
    double high = 1;
    /// By beat. With none, the lane does nothing.
    std::vector<LanePoint> points;

    bool operator==(const Lane&) const = default;
};

namespace mix {

/// One use of an effect.
struct Insert {
    /// It takes the sound as its first argument.
    std::string patch;
    /// Whether that is the library's patch, even if a user has defined the name.
    bool isBuiltIn = false;
    /// This use's own values for the patch's attributes, named with their underscores.
    std::vector<PatchSetting> settings;
    bool bypassed = false;
    /// The strip that feeds its side input, from before that strip's fader.
    StripId key = StripId::None;
    InsertId id = InsertId::None;

    bool operator==(const Insert&) const = default;
};

struct Send {
    StripId bus = StripId::None;
    /// In decibels.
    double level = 0;
    bool isPreFader = false;

    bool operator==(const Send&) const = default;
};

/// A track's way through the mixer, a bus, or the master. The sound passes the inserts in order, then the
/// fader and the pan.
struct Strip {
    std::string name;
    std::vector<Insert> inserts;
    /// In decibels.
    double level = 0;
    double pan = 0;
    bool muted = false;
    bool soloed = false;
    /// With none, the master.
    StripId output = StripId::None;
    std::vector<Send> sends;
    std::vector<Lane> lanes;
    StripId id = StripId::None;

    /// Null if it has none with points.
    const Lane* activeLane(Lane::Target target) const;

    bool operator==(const Strip&) const = default;
};

double faderGain(double decibels);

} // namespace mix
} // namespace talea
