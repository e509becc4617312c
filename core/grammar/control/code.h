#pragma once

#include "core/grammar/control/value.h"
#include "core/source/span.h"

#include <limits>
#include <vector>

namespace talea::grammar {

/// For an index that refers to nothing.
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// The instructions of a stack machine. An address is an integer: an index into the machine's memory.
enum class Op : std::uint8_t {
    Push,         // the constant `a`
    LoadGlobal,   // the cell `a`
    LoadLocal,    // the frame's cell `a`
    StoreGlobal,  // pops a value into the cell `a`
    StoreLocal,   // pops a value into the frame's cell `a`
    LocalAddress, // of the frame's cell `a`
    Load,         // address -> value
    Store,        // address, value ->
    Element,      // array, `a` indices -> address
    Fill,         // address, value -> ; sets `a` cells
    ToReal,
    Negate,
    Binary,       // the Operator `a`
    Builtin,      // the Builtin `a`, with `b` arguments
    Command,      // the Command `a`, with `b` arguments
    Jump,         // to `a`
    JumpUnless,   // pops a truth
    ShortCircuit, // jumps to `a` if the truth on top is `b`, and else pops it
    Count,        // pushes the next value of the counter in the frame's cells from `b`, or jumps to `a`
    Call,         // the routine `a`
    Return,
    Result,
    NoResult, // the %END of a function
};

struct Instruction {
    Op op{};
    std::uint32_t a = 0;
    std::uint32_t b = 0;
};

struct Bounds {
    std::int64_t low = 0;
    std::int64_t high = 0;

    std::size_t size() const { return static_cast<std::size_t>(high - low + 1); }
};

/// An array takes one cell that holds the index of this record, and then its elements, by rows.
struct ArrayLayout {
    std::string name;
    std::vector<Bounds> bounds;
    std::size_t size = 0;
};

/// A variable, as the machine makes it.
struct Storage {
    Value initial;
    /// An index into the code's arrays.
    std::uint32_t array = none;
};

/// A routine, a function, a %MAP, or an expression of a rule.
struct CodeRoutine {
    /// As a list of calls shows it.
    std::string name;
    std::uint32_t entry = 0;
    std::uint32_t parameters = 0;
    std::vector<Storage> locals;
};

/// The first globals of a grammar.
enum class Flag : std::uint8_t { SingleCycle, Rescan, MaxCycles };

struct Code {
    std::vector<Instruction> instructions;
    /// One for each instruction.
    std::vector<Span> spans;
    std::vector<Value> constants;
    std::vector<ArrayLayout> arrays;
    std::vector<Storage> globals;
    std::vector<CodeRoutine> routines;
    /// The routines to run before all else.
    std::vector<std::uint32_t> initializers;
};

/// An integer expression of a rule.
struct Formula {
    std::int64_t constant = 0;
    /// What computes it, if it is not constant.
    std::uint32_t routine = none;
    Span span;
};

} // namespace talea::grammar
