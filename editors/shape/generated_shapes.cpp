#include "editors/shape/generated_shapes.h"

namespace talea::ui {
namespace {

using Families = std::vector<GeneratedShapes::Family>;

void addFamiliesOf(const Program& program, AssetId id, const CancelToken& cancel, Families& families) {
    grammar::Request request = program.request(id);
    request.cancel = cancel;
    std::map<std::string_view, std::size_t> places;
    for (grammar::GeneratedShape& made : grammar::generateShapes(request)) {
        const auto [place, isNew] = places.try_emplace(made.name.name(), families.size());
        if (isNew)
            families.push_back({id, std::string(made.name.name())});
        families[place->second].shapes.push_back(std::move(made.shape));
    }
}

Families familiesOf(const Program& program, const CancelToken& cancel) {
    Families families;
    for (const AssetPtr& asset : program.project().assets) {
        const Asset* mapping = asset->as<GrammarAsset>() ? program.project().mappingOf(*asset) : nullptr;
        if (!mapping || !QString::fromStdString(*mapping->text()).contains("%SHAPE", Qt::CaseInsensitive))
            continue;
        try {
            addFamiliesOf(program, asset->id, cancel, families);
        } catch (const Fault&) {
            // The grammar's own editor reports it, and the others still have their shapes.
        }
    }
    return families;
}

} // namespace

GeneratedShapes::GeneratedShapes(Workspace& workspace) : workspace_(workspace) {
    connect(&workspace, &Workspace::programChanged, this, &GeneratedShapes::generate);
    generate();
}

const GeneratedShapes::Family* GeneratedShapes::find(AssetId grammar, const std::string& name) const {
    const auto found = std::ranges::find_if(
        families_, [&](const Family& family) { return family.grammar == grammar && family.name == name; });
    return found == families_.end() ? nullptr : &*found;
}

void GeneratedShapes::generate() {
    if (!workspace_.program())
        return;
    Project sources = workspace_.program()->project();
    std::erase_if(sources.assets, [](const AssetPtr& asset) { return !asset->text(); });
    if (madeFrom_ && Change::between(*madeFrom_, sources).empty())
        return;
    madeFrom_ = std::move(sources);
    job_.start(
        [program = workspace_.program()](const CancelToken& cancel) { return familiesOf(*program, cancel); },
        [this](Families families) {
            families_ = std::move(families);
            emit changed();
        });
}

} // namespace talea::ui
