#pragma once

#include "editors/session/workspace.h"
#include "widgets/controls/knob_range.h"

#include <map>

namespace talea::ui {

struct KnobSpec {
    Symbol attribute;
    /// With no underscore.
    QString label;
    KnobRange range;
    /// The patch's own value.
    double home = 0;
};

/// What the panel of one use of a patch shows.
struct PatchFace {
    /// Empty unless the patch is unknown or broken.
    QString fault;
    Span definition;
    /// Its name, if it is the library's own and not a user's of that name. Else empty.
    std::string builtIn;
    /// For all its attributes but those that a note fills.
    std::vector<KnobSpec> knobs;
    std::vector<Symbol> attributes;
    bool takesKey = false;
    bool reducesGain = false;

    /// Null if it has none.
    const KnobSpec* find(Symbol attribute) const;
};

/// The faces of the present program's patches, each found when it is first asked for.
class PatchFaces {
public:
    explicit PatchFaces(const Workspace& workspace) : workspace_(workspace) {}

    /// It lasts until the next call after a compile.
    const PatchFace& of(const std::string& patch, PatchRole role);

private:
    const Workspace& workspace_;
    std::weak_ptr<const Program> program_;
    std::map<std::pair<std::string, PatchRole>, PatchFace> known_;
};

} // namespace talea::ui
