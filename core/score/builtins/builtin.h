#pragma once

#include "core/score/value.h"

namespace talea::score {

class Call;
class Continuation;
class Scheduler;

/// Null if nothing follows.
using ContinuationPtr = std::shared_ptr<Continuation>;

/// The parameters of anything that can be called.
struct Signature {
    struct Slot {
        Symbol name;
        bool isOptional = false;
        /// Of a built-in, if it is a number.
        std::optional<Number> fallback;
        std::string_view text;
    };

    std::vector<Slot> formals;
    /// Whether any number of arguments may follow, and whether any other name may be given.
    bool takesMore = false;
    bool takesOtherNames = false;

    /// Reads "a, b = 1, …". "…:" stands for other names.
    static Signature parse(std::string_view text);
    static Signature of(const Expr& function);

    /// Throws a Fault if the call's arguments do not fit.
    void check(const Expr& call) const;
};

/// The argument that fills a parameter, or null.
const Expr* argumentFor(std::span<const Expr* const> arguments, std::size_t position, Symbol name);

struct Builtin {
    enum class Kind : std::uint8_t {
        /// Its value depends on its arguments alone.
        Pure,
        /// Reads the environment or the player's keys, or draws at random.
        Reader,
        Signal,
        /// Adds to the patch being traced.
        Unit,
        /// Changes the environment, and goes on with its last argument.
        Transform,
        Sound,
        /// A sound that, from the console, acts on what is playing.
        Command,
    };

    using Compute = Value (*)(Call&);
    /// Changes the call's context, and returns the argument to go on with.
    using Forward = const Expr* (*)(Call&);
    using Play = void (*)(Call&, Scheduler&, const ContinuationPtr&);

    Symbol name;
    Kind kind = Kind::Pure;
    Signature signature;
    /// Marked with TALEA_TEXT, and not yet translated.
    const char* help = "";
    std::variant<Compute, Forward, Play> action;

    Builtin(std::string_view spelling, std::string_view parameters, Kind sort, const char* helpText,
            std::variant<Compute, Forward, Play> work);
};

struct Constant {
    Symbol name;
    Value value;
    const char* help = "";
};

const std::vector<Builtin>& builtins();
const std::vector<Constant>& constants();

// Each file of this folder adds its own.
void addListFunctions(std::vector<Builtin>& table);
void addMarks(std::vector<Builtin>& table);
void addNotation(std::vector<Builtin>& table);
void addNumberFunctions(std::vector<Builtin>& table);
void addSignals(std::vector<Builtin>& table);
void addSounds(std::vector<Builtin>& table);
void addTrackFunctions(std::vector<Builtin>& table);
void addTransforms(std::vector<Builtin>& table);
void addUnits(std::vector<Builtin>& table);

} // namespace talea::score
