#pragma once

#include "core/grammar/generate.h"

namespace talea::grammar {

/// A program of instruction synthesis.
struct AssembledProgram {
    /// Its statements, one a line.
    std::string listing;
    /// For a patch::InstructionMachine.
    std::vector<std::uint32_t> code;
};

/// Reads statements such as `v1 is 5; v1 = v1 + c1; out = v1 xor 77`, parted by `;` or line ends. The
/// statement `program` begins another program. Throws a Fault, with no span, that quotes the statement.
std::vector<AssembledProgram> assemble(std::string_view listing);

/// The programs that a grammar writes through its mapping. Throws a Fault, or Cancelled.
std::vector<AssembledProgram> generatePrograms(const Request& request);

/// `instructions("…", speed: …)` in the score language, for a program that stands by itself.
std::string unitCallOf(const AssembledProgram& program, std::string_view speed = {});

} // namespace talea::grammar
