#include "app/cli/invocation.h"

#include "app/cli/terminal.h"
#include "audio/files/load_sound.h"
#include "core/exchange/import.h"
#include "core/exchange/midi/midi_import.h"
#include "core/project/file_fault.h"
#include "core/project/project_file.h"
#include "core/source/files.h"

namespace talea::cli {

bool Invocation::load() {
    Problems warnings;
    Project project;
    try {
        project = openFiles(arguments_.files, warnings);
    } catch (const Fault& fault) {
        reportUnreadableFiles(fault);
        return false;
    }
    project.seed = arguments_.seed.value_or(project.seed);
    project.tempo = arguments_.tempo.value_or(project.tempo);
    program_ = Program::compile(std::move(project), {program_, audio::loadSound, cancel_});
    report(warnings);
    report(program_->problems());
    return !hasErrors(program_->problems());
}

void Invocation::reportUnreadableFiles(const Fault& first) const {
    report(first);
    for (const std::filesystem::path& file : arguments_.files) {
        try {
            Problems ignored;
            openFiles({&file, 1}, ignored);
        } catch (const Fault& fault) {
            if (std::string_view(fault.what()) != first.what())
                report(fault);
        }
    }
}

PerformOptions Invocation::performance() const {
    PerformOptions options{.subject = {.expression = arguments_.expression}, .cancel = cancel_};
    if (!arguments_.input.empty())
        options.input = midi::toInput(midi::load(arguments_.input));
    return options;
}

Source Invocation::expressionSource() const {
    if (arguments_.command == Command::Generate)
        return {AssetId::Expression, "--start", arguments_.start};
    return {AssetId::Expression, arguments_.command == Command::Eval ? "expression" : "--play",
            arguments_.expression};
}

void Invocation::report(const Problem& problem) const {
    const AssetId id = problem.span.asset;
    const Source* known = program_ ? program_->source(id) : nullptr;
    const Asset* asset = program_ ? program_->project().find(id) : nullptr;
    std::optional<Source> source;
    if (id == AssetId::Expression)
        source = expressionSource();
    else if (known)
        source = *known;
    else if (asset)
        source = Source{id, asset->file.empty() ? asset->name : asset->file};

    // Lines count within the asset, so one that lives in a project is named as "piece.talea(canon)".
    const std::string within = asset ? placeWithin(program_->project(), problem.span) : std::string();
    if (asset && asset->file.empty())
        for (const std::filesystem::path& file : arguments_.files)
            if (extensionOf(file) == projectExtension)
                source->name =
                    file.string() + "(" + asset->name + (within.empty() ? "" : ", " + within) + ")";
    printMessage(describe(problem, source ? &*source : nullptr));
}

void Invocation::report(const Problems& problems) const {
    for (const Problem& problem : problems)
        report(problem);
}

void Invocation::report(const Fault& fault) const {
    if (const auto* inFile = dynamic_cast<const FileFault*>(&fault))
        printMessage(describe(fault.problem(), &inFile->source()));
    else
        report(fault.problem());
}

} // namespace talea::cli
