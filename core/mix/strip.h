#pragma once

#include "core/mix/lane.h"
#include "core/patch/setting.h"

#include <optional>
#include <string>
#include <vector>

namespace talea {

/// A fader at or below this is silent.
inline constexpr double silentDecibels = -60;
inline constexpr double loudestDecibels = 12;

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

/// A MIDI controller that turns a target.
struct Binding {
    Target target;
    int controller = 0;

    bool operator==(const Binding&) const = default;
};

/// A track's way through the mixer, a bus, or the master. The sound passes the inserts in order, then the
/// fader and the pan.
struct Strip {
    std::string name;
    /// A track's own values for its instrument's attributes, named with their underscores.
    std::vector<PatchSetting> settings;
    std::vector<Insert> inserts;
    /// In decibels.
    double level = 0;
    double pan = 0;
    bool muted = false;
    bool soloed = false;
    /// With none, the master.
    StripId output = StripId::None;
    /// At most one to each bus.
    std::vector<Send> sends;
    std::vector<Lane> lanes;
    std::vector<Binding> bindings;
    StripId id = StripId::None;

    /// Null if it has none.
    const Insert* find(InsertId insert) const;
    Insert* find(InsertId insert);
    /// Null if it has none with points.
    const Lane* activeLane(const Target& target) const;
    /// Whether the insert is in the way of the sound, at any time.
    bool passes(const Insert& insert) const;

    /// As set, whatever the lanes do. Nothing for an attribute that is left at its patch's value.
    std::optional<double> valueOf(const Target& target) const;
    /// With nothing, an attribute goes back to its patch's value, and anything else to 0.
    void set(const Target& target, std::optional<double> value);

    /// Drops the lanes and bindings of inserts and sends that it no longer has.
    void dropOrphans();

    bool operator==(const Strip&) const = default;
};

/// Visits each id by which a strip refers to another.
template <class Visit>
void forEachReference(Strip& strip, Visit visit) {
    visit(strip.output);
    for (Send& send : strip.sends)
        visit(send.bus);
    for (Insert& insert : strip.inserts)
        visit(insert.key);
    for (Lane& lane : strip.lanes)
        visit(lane.target.bus);
    for (Binding& binding : strip.bindings)
        visit(binding.target.bus);
}

/// Visits those, and the ids of the strip and of its inserts.
template <class Visit>
void forEachId(Strip& strip, Visit visit) {
    visit(strip.id);
    for (Insert& insert : strip.inserts)
        visit(insert.id);
    for (Lane& lane : strip.lanes)
        visit(lane.target.insert);
    for (Binding& binding : strip.bindings)
        visit(binding.target.insert);
    forEachReference(strip, visit);
}

double faderGain(double decibels);

} // namespace mix
} // namespace talea
