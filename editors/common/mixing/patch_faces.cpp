#include "editors/common/mixing/patch_faces.h"

#include "editors/common/definitions.h"
#include "editors/common/mixing/attribute_range.h"

#include <algorithm>

namespace talea::ui {
namespace {

PatchFace faceOf(const Program& program, const std::string& name, PatchRole role) {
    PatchFace face;
    try {
        const patch::Blueprint blueprint = program.inspect(name, role);
        face.definition = blueprint.definition;
        face.builtIn = program.project().find(face.definition.asset) ? "" : blueprint.instances.front().patch;
        // The limiter's side input is for the copies that stems run through.
        face.takesKey = blueprint.hasSideInput && face.builtIn != "Limiter";
        face.reducesGain = std::ranges::any_of(blueprint.plan->nodes, [](const patch::Node& node) {
            return isUnit(node.op) && describe(node.op).channels == patch::Channels::KeyedEffect;
        });
        for (const patch::Blueprint::Attribute& attribute : blueprint.attributes) {
            const QString label = QString::fromStdString(attribute.name).mid(1);
            face.attributes.emplace_back(attribute.name);
            if (role != PatchRole::Instrument || !isFilledByNote(label))
                face.knobs.push_back({Symbol(attribute.name), QString(label).replace('_', ' '),
                                      rangeOf(attribute, face.builtIn), attribute.value});
        }
    } catch (const Fault& fault) {
        face.fault = QString::fromUtf8(fault.what());
    }
    return face;
}

} // namespace

const KnobSpec* PatchFace::find(Symbol attribute) const {
    const auto found = std::ranges::find(knobs, attribute, &KnobSpec::attribute);
    return found == knobs.end() ? nullptr : &*found;
}

const PatchFace& PatchFaces::of(const std::string& patch, PatchRole role) {
    const ProgramPtr& program = workspace_.program();
    if (program_.lock() != program)
        known_.clear();
    program_ = program;
    const auto [entry, isNew] = known_.try_emplace({patch, role});
    if (isNew && program)
        entry->second = faceOf(*program, patch, role);
    return entry->second;
}

} // namespace talea::ui
