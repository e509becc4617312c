#include "core/exchange/export_job.h"
#include "core/project/project_file.h"

namespace talea {
namespace {

Problems writeProjectFile(const ExportJob& job) {
    saveProject(job.program->project(), job.path);
    if (!job.performance.subject.expression.empty() || !job.performance.input.empty() || job.length)
        return {{{}, localize("A project does not keep --play, --input or --seconds."), Severity::Warning}};
    return {};
}

} // namespace

Abilities formats::project() {
    return {.exporters = {{{localize("Talea project"), {std::string(projectExtension)}}, writeProjectFile}}};
}

} // namespace talea
