#pragma once

#include "core/patch/plan.h"
#include "core/source/span.h"

#include <optional>

namespace talea::patch {

/// A patch as its author sees it: the units, nesting and attributes behind a plan.
struct Blueprint {
    /// One use of a patch. The first is the patch itself.
    struct Instance {
        std::string patch;
        std::optional<std::size_t> parent;
        Span span;
    };

    struct Wire {
        std::size_t from = 0;
        /// The parameter that it feeds.
        std::string input;
    };

    /// A unit, an operator, a parameter of the note or an attribute. Plain numbers are no units: they stand
    /// in `settings`.
    struct Unit {
        std::string label;
        Span span;
        std::size_t instance = 0;
        Rate rate = Rate::Constant;
        /// Its output in the plan; none for a value that is computed before the note starts.
        std::optional<NodeIndex> node;
        std::vector<Wire> wires;
        std::vector<std::pair<std::string, double>> settings;
    };

    /// One leg of an update's way: it arrives in `instance` under the name `attribute`.
    struct Hop {
        std::size_t instance = 0;
        std::string attribute;
        Span span;
    };

    struct Attribute {
        /// With its underscore.
        std::string name;
        double value = 0;
        /// The number in the source that it starts from, if there is one.
        std::optional<Span> literal;
        /// The unit and the parameter where its way first ends, which hint at its range; else empty.
        std::string unit;
        std::string parameter;
        bool hasHandler = false;
        std::vector<Hop> route;
        /// The units that take its updates.
        std::vector<std::size_t> units;
    };

    /// Equal to the plan of this patch's notes, unless their arguments change its structure.
    PlanPtr plan;
    std::vector<Instance> instances;
    /// Each after those that feed it.
    std::vector<Unit> units;
    std::size_t output = 0;
    std::vector<Attribute> attributes;
    bool hasSideInput = false;
    Span definition;
};

} // namespace talea::patch
