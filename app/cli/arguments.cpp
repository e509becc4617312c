#include "app/cli/arguments.h"

#include "app/export/export_piece.h"
#include "core/project/project_file.h"

#include <algorithm>

// Not QCommandLineParser, which has no subcommands and would pass file names through UTF-16.

namespace talea::cli {
namespace {

struct CommandInfo {
    Command command;
    std::string_view name;
    std::string_view operands;
    std::string help;
};

std::vector<CommandInfo> commandTable() {
    return {
        {Command::Window, "", "[FILE...]", localize("Open the window.")},
        {Command::Check, "check", "FILE...", localize("Compile everything and report every problem.")},
        {Command::Generate, "generate", "FILE...", localize("Run a grammar and print its result.")},
        {Command::Eval, "eval", "EXPRESSION [FILE...]", localize("Print the value of an expression.")},
        {Command::Events, "events", "FILE...", localize("Print the notes as CSV.")},
        {Command::Export, "export", "FILE... -o OUT",
         localize("Write sound, MIDI, a score, a shape or a project.")},
        {Command::Play, "play", "FILE...", localize("Play on the audio device.")},
    };
}

/// An option's value, read as whatever the option needs.
struct OptionValue {
    std::string_view option;
    const std::string& text;

    [[noreturn]] void refuse(const std::string& wanted) const {
        throw UsageError(localize("%1 takes %2, not '%3'.", option, wanted, text));
    }

    Number number(double low, double high) const {
        const std::optional<Number> number = Number::parse(text);
        if (!number || number->toDouble() < low || number->toDouble() > high)
            refuse(localize("a number from %1 to %2", low, high));
        return *number;
    }

    int whole(int low, int high) const {
        const std::optional<Number> number = Number::parse(text);
        if (!number || !number->isWhole() || *number < low || *number > high)
            refuse(localize("a whole number from %1 to %2", low, high));
        return static_cast<int>(number->toDouble());
    }

    Seed seed() const {
        const std::optional<Seed> seed = parseSeed(text);
        if (!seed)
            refuse(localize("a whole number, 0 or more"));
        return *seed;
    }

    /// The words are in the order of the enumeration.
    template <class Enum>
    Enum choice(std::initializer_list<std::string_view> words) const {
        std::string list;
        for (const std::string_view& word : words) {
            if (word == text)
                return Enum(&word - words.begin());
            list += (list.empty() ? "" : ", ") + std::string(word);
        }
        refuse(localize("one of %1", list));
    }
};

struct OptionInfo {
    std::string_view name;
    /// Empty for a switch.
    std::string_view placeholder;
    std::vector<Command> commands;
    std::string help;
    void (*apply)(Arguments&, OptionValue);

    bool goesWith(Command command) const { return std::ranges::count(commands, command) > 0; }
};

std::vector<OptionInfo> optionTable() {
    using enum Command;
    const std::vector all{Check, Generate, Eval, Events, Export, Play};
    const std::vector performing{Events, Export, Play};
    return {
        {"--output",
         "OUT",
         {Export},
         localize("The file to write; also -o."),
         [](Arguments& a, OptionValue v) { a.output = v.text; }},
        {"--play",
         "EXPRESSION",
         {Generate, Events, Export, Play},
         localize("What to play; for generate, a grammar's name."),
         [](Arguments& a, OptionValue v) { a.expression = decodeText(v.text); }},
        {"--seed", "N", all, localize("The seed of random choices (the project's, or 1)."),
         [](Arguments& a, OptionValue v) { a.seed = v.seed(); }},
        {"--tempo", "BPM", all, localize("Beats a minute (the project's, or 60)."),
         [](Arguments& a, OptionValue v) { a.tempo = v.number(slowestTempo, fastestTempo); }},
        {"--seconds", "S", performing, localize("Stop there. An endless piece needs it."),
         [](Arguments& a, OptionValue v) { a.sound.length = Seconds{v.number(0, 1e9).toDouble()}; }},
        {"--input", "FILE.mid", performing, localize("Replay a performance as live input."),
         [](Arguments& a, OptionValue v) { a.input = v.text; }},
        {"--rate",
         "HZ",
         {Export, Play},
         localize("The sample rate (48000)."),
         [](Arguments& a, OptionValue v) { a.sound.rate.hz = v.whole(8000, 384000); }},
        {"--bits",
         "16|24|32",
         {Export},
         localize("The depth (24). 32 is float, and is never clipped."),
         [](Arguments& a, OptionValue v) {
             a.sound.depth = v.choice<audio::BitDepth>({"16", "24", "32"});
         }},
        {"--ending",
         "ring|cut|wrap",
         {Export},
         localize("Let tails ring, cut them, or fold them onto the start."),
         [](Arguments& a, OptionValue v) {
             a.sound.ending = v.choice<audio::Ending>({"ring", "cut", "wrap"});
         }},
        {"--from",
         "S",
         {Export},
         localize("Start a sound file there, with what sounds on from before."),
         [](Arguments& a, OptionValue v) { a.sound.from = {v.number(0, 1e9).toDouble()}; }},
        {"--normalize",
         "DB",
         {Export},
         localize("Scale a sound file so that its peak has this level, such as -1."),
         [](Arguments& a, OptionValue v) { a.sound.peakDecibels = v.number(-120, 0).toDouble(); }},
        {"--lufs",
         "N",
         {Export},
         localize("Bring a sound file to this loudness, such as -14."),
         [](Arguments& a, OptionValue v) { a.sound.lufs = v.number(-60, 0).toDouble(); }},
        {"--ceiling",
         "DB",
         {Export},
         localize("Hold its true peaks to this level (-1, with --lufs)."),
         [](Arguments& a, OptionValue v) { a.sound.ceiling = v.number(-60, 0).toDouble(); }},
        {"--stems",
         "",
         {Export},
         localize("Write a sound file for each track, and print their names."),
         [](Arguments& a, OptionValue) { a.stems = true; }},
        {"--parts",
         "",
         {Export},
         localize("Write a part for each player beside the score, and print their names."),
         [](Arguments& a, OptionValue) { a.parts = true; }},
        {"--threads",
         "N",
         {Export},
         localize("How many cores render (all)."),
         [](Arguments& a, OptionValue v) { a.sound.threads = v.whole(1, 256); }},
        {"--watch",
         "",
         {Play},
         localize("Take up changes to the files as they are saved."),
         [](Arguments& a, OptionValue) { a.watch = true; }},
        {"--start",
         "STRING",
         {Generate},
         localize("The string to start from."),
         [](Arguments& a, OptionValue v) { a.start = decodeText(v.text); }},
        {"--stage",
         "STAGE",
         {Generate},
         localize("Print the string as 'rewritten' or 'transformed'."),
         [](Arguments& a, OptionValue v) {
             a.stage = v.choice<grammar::Stage>({"rewritten", "transformed"});
         }},
        {"--trace",
         "",
         {Generate},
         localize("Write each step to standard error."),
         [](Arguments& a, OptionValue) { a.trace = true; }},
    };
}

std::string usageOf(const CommandInfo& info) {
    return "talea " + std::string(info.name) + (info.name.empty() ? "" : " ") + std::string(info.operands);
}

const OptionInfo& findOption(const std::vector<OptionInfo>& options, std::string_view name, Command command) {
    const auto found = std::ranges::find(options, name == "-o" ? "--output" : name, &OptionInfo::name);
    std::vector<std::string_view> names;
    if (found == options.end()) {
        std::ranges::transform(options, std::back_inserter(names), &OptionInfo::name);
        throw UsageError(localize("There is no option %1.", name) + suggestName(name, names));
    }
    if (!found->goesWith(command)) {
        std::string list;
        for (const CommandInfo& info : commandTable())
            if (found->goesWith(info.command))
                list += (list.empty() ? "" : ", ") + std::string(info.name);
        throw UsageError(localize("%1 goes only with: %2.", name, list));
    }
    return *found;
}

Command findCommand(const std::string& word) {
    std::vector<std::string_view> names;
    for (const CommandInfo& info : commandTable()) {
        if (info.name == word)
            return info.command;
        names.push_back(info.name);
    }
    // Every file that Talea opens has an extension.
    if (!word.starts_with('-') && word.find('.') == std::string::npos)
        throw UsageError(localize("There is no command '%1'.", word) + suggestName(word, names));
    return Command::Window;
}

void checkOperands(Arguments& arguments) {
    if (arguments.command == Command::Eval) {
        if (arguments.files.empty())
            throw UsageError(localize("eval needs an expression."));
        arguments.expression = decodeText(arguments.files.front().string());
        arguments.files.erase(arguments.files.begin());
    } else if (arguments.command != Command::Window && arguments.files.empty() &&
               arguments.expression.empty() && arguments.input.empty()) {
        throw UsageError(localize("Name at least one file."));
    }
    if (arguments.command == Command::Export && arguments.output.empty())
        throw UsageError(localize("export needs -o and the file to write."));
    if (arguments.sound.peakDecibels && (arguments.sound.lufs || arguments.sound.ceiling))
        throw UsageError(
            localize("--normalize goes with neither --lufs nor --ceiling: each sets the level."));
}

std::string helpLine(std::string left, std::size_t width, const std::string& right) {
    left.resize(std::max(width, left.size() + 1), ' ');
    return "  " + left + right + "\n";
}

} // namespace

Arguments parseArguments(std::span<const std::string> words) {
    Arguments arguments;
    if (!words.empty())
        arguments.command = findCommand(words.front());
    const std::vector<OptionInfo> options = optionTable();
    bool optionsEnded = false;
    for (std::size_t i = arguments.command == Command::Window ? 0 : 1; i < words.size(); ++i) {
        const std::string& word = words[i];
        // An expression may start with a minus sign.
        const bool mayBeExpression = arguments.command == Command::Eval && arguments.files.empty();
        if (optionsEnded || !word.starts_with('-') ||
            (mayBeExpression && !word.starts_with("--") && word != "-h")) {
            arguments.files.emplace_back(word);
        } else if (word == "--") {
            optionsEnded = true;
        } else if (word == "--help" || word == "-h") {
            arguments.help = true;
        } else if (word == "--version") {
            arguments.version = true;
        } else {
            const std::size_t equals = word.find('=');
            const OptionInfo& option = findOption(options, word.substr(0, equals), arguments.command);
            std::string value = equals == std::string::npos ? std::string() : word.substr(equals + 1);
            if (option.placeholder.empty() && equals != std::string::npos)
                throw UsageError(localize("%1 takes no value.", option.name));
            if (!option.placeholder.empty() && equals == std::string::npos) {
                if (++i == words.size())
                    throw UsageError(localize("%1 needs a value: %2.", word, option.placeholder));
                value = words[i];
            }
            option.apply(arguments, {option.name, value});
        }
    }
    if (!arguments.help && !arguments.version)
        checkOperands(arguments);
    return arguments;
}

std::string helpText(Command command) {
    const bool general = command == Command::Window;
    std::string text =
        general ? localize("Talea composes with grammars, scores, curves and patches.") + "\n\n" : "";
    text += localize("Usage:") + "\n";
    for (const CommandInfo& info : commandTable())
        if (general || info.command == command)
            text += helpLine(usageOf(info), 33, info.help);
    text += "\n" + localize("Options:") + "\n";
    for (const OptionInfo& option : optionTable())
        if (general || option.goesWith(command))
            text +=
                helpLine(std::string(option.name) + " " + std::string(option.placeholder), 24, option.help);
    text += helpLine("--help", 24, localize("Show this; after a command, only its options."));
    text += helpLine("--version", 24, localize("Show the version."));
    text += "\n" + localize("FILE is a project (%1), loose files, or both:", projectExtension) + "\n  " +
            localize("%1 and other sound files", usualExtensions(importFormats())) + "\n";
    if (general || command == Command::Export)
        text +=
            localize("OUT is written by its extension:") + "\n  " + usualExtensions(exportFormats()) + "\n";
    return text + localize("Exit status: 0 done, 1 a fault in the input or the output, 2 wrong usage.") +
           "\n";
}

} // namespace talea::cli
