#include "app/cli/commands.h"

#include "app/cli/terminal.h"
#include "app/export/export_piece.h"
#include "app/export/parts.h"
#include "app/export/stems.h"
#include "core/exchange/csv.h"

namespace talea::cli {
namespace {

/// The grammar that `--play` names, or the only one; with no grammars, the same among mappings.
AssetId chooseGrammar(const Project& project, const std::string& name) {
    for (const AssetKind kind : {kindOf<GrammarAsset>(), kindOf<MappingAsset>()}) {
        std::vector<AssetId> found;
        std::string names;
        for (const AssetPtr& asset : project.assets) {
            if (asset->kind() != kind)
                continue;
            names += (names.empty() ? "" : ", ") + asset->name;
            if (name.empty() || asset->name == name)
                found.push_back(asset->id);
        }
        if (found.size() == 1)
            return found.front();
        if (!names.empty())
            throw Fault(localize("Choose one of these with --play: %1.", names));
    }
    throw Fault(localize("There is no grammar or mapping among the files."));
}

void generate(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const Program& program = *invocation.program();
    grammar::Request request = program.request(chooseGrammar(program.project(), arguments.expression));
    request.cancel = invocation.cancel();
    if (!arguments.start.empty())
        request.start = arguments.start;
    const grammar::Trace trace = [](std::string_view line) { printMessage(std::string(line) + "\n"); };
    printResult(grammar::generateText(request, arguments.stage, arguments.trace ? trace : grammar::Trace()));
}

void evaluate(const Invocation& invocation) {
    const std::optional<std::string> value =
        invocation.program()->evaluate(invocation.arguments().expression, AssetId::None, invocation.cancel());
    if (!value)
        throw Fault(
            localize("That is a sound, not a value. Give it to events, play or export, after --play."));
    printResult(value->ends_with('\n') ? *value : *value + "\n");
}

void exportFile(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    StatusLine status;
    audio::SoundExportOptions options = arguments.sound;
    options.progress = [&](double share) {
        status.show(localize("Rendering: %1%", static_cast<int>(100 * share)));
    };
    std::optional<audio::Loudness> loudness;
    options.report = [&](const audio::Loudness& measured) { loudness = measured; };
    const Stems written =
        arguments.stems
            ? exportStems(invocation.program(), invocation.performance(), arguments.output, options)
        : arguments.parts
            ? exportParts(invocation.program(), invocation.performance(), arguments.output, options.length)
            : Stems{{},
                    exportPiece(invocation.program(), invocation.performance(), arguments.output, options)};
    status.clear();
    for (const std::filesystem::path& file : written.files)
        printResult(file.string() + "\n");
    // With stems, standard output is a list of files for scripts to read.
    if (loudness && arguments.stems)
        printMessage(localize("The stems together: %1", reportOf(*loudness)) + "\n");
    else if (loudness)
        printResult(arguments.output.string() + ": " + reportOf(*loudness) + "\n");
    invocation.report(written.warnings);
}

} // namespace

bool workOnFiles(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (!invocation.load())
        return false;
    if (arguments.command == Command::Generate)
        generate(invocation);
    else if (arguments.command == Command::Eval)
        evaluate(invocation);
    else if (arguments.command == Command::Events)
        csv::writeEvents(invocation.program(), invocation.performance(), arguments.stop(), printResult);
    else if (arguments.command == Command::Export)
        exportFile(invocation);
    return true;
}

ExitStatus runCommand(const Arguments& arguments, CommandWork work) {
    // Only these two have anything to put in order before they stop.
    std::optional<Interruption> interruption;
    if (arguments.command == Command::Export || arguments.command == Command::Play)
        interruption.emplace();

    Invocation invocation(arguments, interruption ? interruption->token() : CancelToken());
    try {
        return work(invocation) ? ExitStatus::Done : ExitStatus::Fault;
    } catch (const Fault& fault) {
        invocation.report(fault);
    } catch (const std::bad_alloc&) {
        invocation.report(Fault(localize("There is not enough memory.")));
    } catch (const Cancelled&) {
        // The interruption ends the program, by its own signal.
    }
    return ExitStatus::Fault;
}

} // namespace talea::cli
