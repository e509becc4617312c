#pragma once

#include "core/patch/blueprint.h"
#include "widgets/graph/diagram.h"

#include <QCoreApplication>

#include <functional>
#include <map>
#include <set>

namespace talea::ui {

/// A blueprint as a diagram, with the way back from each box. Arithmetic on a note's own numbers is one box,
/// and so is a nested patch that is not open.
class PatchPicture {
    Q_DECLARE_TR_FUNCTIONS(PatchPicture)

public:
    /// What a box stands for.
    struct Meaning {
        Span span;
        /// The unit whose signal leaves the box.
        std::optional<std::size_t> unit;
        /// For a nested patch.
        std::optional<std::size_t> instance;
        /// For an attribute of the patch itself.
        std::optional<std::size_t> attribute;
    };

    using TextOf = std::function<QString(Span)>;

    PatchPicture() = default;
    PatchPicture(const patch::Blueprint& blueprint, const std::set<std::size_t>& openInstances,
                 const TextOf& textOf);

    const Diagram& diagram() const { return diagram_; }
    const Meaning& meaningOf(std::size_t box) const { return meanings_[box]; }

    /// The box with the least text around that place.
    std::optional<std::size_t> boxAt(AssetId asset, std::uint32_t offset) const;
    std::optional<std::size_t> boxOfInstance(std::size_t instance) const { return instanceBoxes_[instance]; }
    /// The boxes that an attribute's updates pass, up to the units that read them.
    const std::set<std::size_t>& routeOf(std::size_t attribute) const { return routes_[attribute]; }

private:
    std::size_t add(Diagram::Box box, Meaning meaning);
    bool isHidden(std::size_t instance) const;
    void addInstances(const patch::Blueprint& blueprint, const std::set<std::size_t>& open);
    void addUnit(const patch::Blueprint& blueprint, std::size_t index, const TextOf& textOf);
    void connect(const patch::Blueprint& blueprint, const patch::Blueprint::Wire& wire, std::size_t to,
                 const TextOf& textOf);
    void addRoute(const patch::Blueprint& blueprint, std::size_t index);

    Diagram diagram_;
    std::vector<Meaning> meanings_;
    /// An instance's own box, or the closed one that hides it. None for the patch itself.
    std::vector<std::optional<std::size_t>> instanceBoxes_;
    std::vector<std::optional<std::size_t>> unitBoxes_;
    /// The wires drawn so far, by unit, box and port.
    std::set<std::tuple<std::size_t, std::size_t, std::string>> drawn_;
    std::vector<std::set<std::size_t>> routes_;
};

} // namespace talea::ui
