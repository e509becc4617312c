#pragma once

#include "audio/files/export_sound.h"

#include <span>
#include <stdexcept>

namespace talea::cli {

enum class Command : std::uint8_t { Window, Check, Generate, Eval, Events, Export, Play };

/// What a command line asks for.
struct Arguments {
    Command command = Command::Window;
    bool help = false;
    bool version = false;
    std::vector<std::filesystem::path> files;
    /// That of `eval`, or of `--play`.
    std::string expression;

    std::optional<Seed> seed;
    std::optional<Number> tempo;
    std::filesystem::path input;
    std::filesystem::path output;
    /// Its length is that of `--seconds`, whatever the command.
    audio::SoundExportOptions sound;
    bool stems = false;
    bool parts = false;
    bool watch = false;

    std::string start;
    grammar::Stage stage = grammar::Stage::Mapped;
    bool trace = false;

    std::optional<TimePosition> stop() const {
        return sound.length ? std::optional(TimePosition() + *sound.length) : std::nullopt;
    }
};

struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The words after the program's name. Throws a UsageError.
Arguments parseArguments(std::span<const std::string> words);

/// For the window, the help of the whole program.
std::string helpText(Command command);

} // namespace talea::cli
