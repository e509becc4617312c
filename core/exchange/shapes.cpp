#include "core/exchange/export_job.h"
#include "core/exchange/loose_file.h"
#include "core/shape/shape_text.h"
#include "core/tokens/lexer.h"

namespace talea {
namespace {

template <Shape (*read)(const Source&)>
AssetId importShape(const LooseFile& file) {
    return file.add(file.parsed(read));
}

/// The drawn shapes, and the last of each name that the grammars generate.
std::map<std::string, Shape> shapesOf(const ExportJob& job) {
    std::map<std::string, Shape> shapes;
    const Project& project = job.program->project();
    const Subject& subject = job.performance.subject;
    for (const AssetPtr& asset : project.assets) {
        if (subject.expression.empty() && subject.asset != AssetId::None && subject.asset != asset->id)
            continue;
        if (const auto* shape = asset->as<Shape>()) {
            shapes.try_emplace(asset->name, *shape);
        } else if (asset->as<GrammarAsset>() && project.mappingOf(*asset)) {
            grammar::Request request = job.program->request(asset->id);
            request.take = subject.take.value_or(request.take);
            request.cancel = job.performance.cancel;
            for (const auto& [name, generated] : grammar::generateShapes(request))
                shapes.insert_or_assign(std::string(name.name()), *generated);
        }
    }
    return shapes;
}

Shape chosenShape(const ExportJob& job) {
    const std::map<std::string, Shape> shapes = shapesOf(job);
    const std::string& expression = job.performance.subject.expression;
    const std::string wanted = expression.starts_with('"') ? score::unquoted(expression) : expression;
    if (shapes.empty())
        throw Fault(localize("There is no shape to write to %1.", job.path.string()));
    if (const auto found = shapes.find(wanted); found != shapes.end())
        return found->second;
    if (wanted.empty() && shapes.size() == 1)
        return shapes.begin()->second;
    std::string names;
    for (const auto& [name, shape] : shapes)
        names += (names.empty() ? "" : ", ") + name;
    throw Fault(localize("Choose one of the shapes with --play: %1.", names));
}

Problems writeWaveFile(const ExportJob& job) {
    writeFile(job.path, writeWave(chosenShape(job)));
    return {};
}

Problems writeEnvelopeFile(const ExportJob& job) {
    const Shape shape = chosenShape(job);
    writeFile(job.path, writeEnvelope(shape));
    if (shape.sustain ||
        std::ranges::any_of(shape.points, [](const ShapePoint& point) { return point.bend != 0; }))
        return {{{},
                 localize("An .env file holds only points, so bends and the sustain are left out."),
                 Severity::Warning}};
    return {};
}

} // namespace

Abilities formats::shapes() {
    return {.importers =
                {
                    {{localize("Waves"), {".wave"}}, importShape<readWave>},
                    {{localize("Envelopes"), {".env"}}, importShape<readEnvelope>},
                },
            .exporters = {
                {{localize("Wave shape"), {".wave"}}, writeWaveFile},
                {{localize("Envelope shape"), {".env"}}, writeEnvelopeFile},
            }};
}

} // namespace talea
