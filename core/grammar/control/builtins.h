#pragma once

#include "core/grammar/control/value.h"
#include "core/random/random_key.h"

namespace talea::grammar {

/// In signatures, a letter stands for each parameter: `i` an integer, `n` any number, `s` a string, `v` a
/// number or a string. A final `+` lets the last one repeat.
struct Signature {
    std::string_view name;
    std::string_view parameters;
    /// For completion and messages: "MOD(a, b)".
    std::string_view usage;

    bool takes(std::size_t count) const;
    bool takes(std::size_t position, Type type) const;
};

enum class Builtin : std::uint8_t {
    Random,
    Abs,
    Min,
    Max,
    Mod,
    Pow,
    Sin,
    Round,
    Join,
    Head,
    Tail,
    Length,
    Find,
};

/// The statements that only a mapping has.
enum class Command : std::uint8_t {
    OutputByte,
    OutputText,
    Note,
    Tone,
    Rest,
    Voice,
    Seek,
    Velocity,
    Instrument,
    Set,
    Play,
    Shape,
    Point,
    Spaces,
    Newlines,
};

/// In the order of their enumerations.
std::span<const Signature> builtinSignatures();
std::span<const Signature> commandSignatures();

std::optional<Builtin> findBuiltin(std::string_view name);
/// By its keyword, in lower case and with no percent sign.
std::optional<Command> findCommand(std::string_view keyword);

Type resultType(Builtin builtin, bool hasRealArgument);

/// `draw` decides RANDOM. Throws a Fault with no span.
Value callBuiltin(Builtin builtin, std::span<const Value> arguments, RandomKey draw);

/// Whether two strings hold the same names, whatever their case, white space and spare commas.
bool sameItems(std::string_view a, std::string_view b);

} // namespace talea::grammar
