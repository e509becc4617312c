#pragma once

#include "core/mix/values.h"
#include "core/patch/tone.h"
#include "core/source/span.h"
#include "core/time/time.h"

namespace talea::mix {

/// Where tones play into a strip. Unlike other buses, it is the same in every performance.
inline patch::BusId inputOf(StripId strip) {
    return patch::BusId{static_cast<std::uint64_t>(patch::BusId::FirstStrip) |
                        static_cast<std::uint64_t>(strip)};
}

/// A mixer made ready for the engine: every name is resolved, and every time is in seconds.
struct Graph {
    /// The sound of a strip just before one of its effects, or with none before its fader.
    struct Tap {
        StripId strip = StripId::None;
        InsertId before = InsertId::None;
    };

    struct Effect {
        InsertId id = InsertId::None;
        /// It reads its sound from its first bus, and its side input, if it has one, from its second.
        patch::Tone tone;
        /// With none, the side input is the sound itself.
        std::optional<Tap> key;
        /// May be null. The share of the sound that goes past it, from 0 to 1.
        SignalPtr bypassLane;
        /// For problems.
        Symbol name;
        Span origin;
    };

    struct Link {
        StripId to = StripId::None;
        Address address;
        bool isPreFader = false;
        double gain = 1;
        /// May be null. It scales the gain.
        SignalPtr lane;
    };

    struct Node {
        StripId id = StripId::None;
        std::vector<Effect> effects;
        double fader = 1;
        double pan = 0;
        /// May be null. The first scales the fader, and the second replaces the pan.
        SignalPtr levelLane;
        SignalPtr panLane;
        std::vector<Link> links;
        /// The written end of all that feeds it. An effect that sounds by itself stops there.
        TimePosition until;
        /// Whether it is held below full scale.
        bool isLimited = false;
        /// Where it leaves the mixer, if it does. Outlet 0 is what is heard, and the others are stems.
        std::optional<std::size_t> outlet;
        /// The node of which this is a copy for a stem. It is as late as that, and limited as that is.
        std::optional<StripId> original;
    };

    /// Each before all that it feeds or keys, and before its copies.
    std::vector<Node> nodes;

    /// Null if there is none.
    Node* find(StripId id);
    /// Changes a fader, a pan or a link. Any other address is ignored.
    void set(const Address& address, double value);

    /// An id that no project has, for a node that is added later.
    StripId spareId() const;
    /// Gives an outlet to what one strip adds to the mix, by way of its own copy of each strip that it
    /// passes. The copies' side inputs and limiter follow the whole mix, so such outlets add up to it,
    /// compressors and all.
    void addStem(StripId source, std::size_t outlet);
};

} // namespace talea::mix
