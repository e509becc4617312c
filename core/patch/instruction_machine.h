#pragma once

#include "core/random/random_key.h"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace talea::patch {

/// The accumulator machine of instruction synthesis. Its words have 18 bits, and arithmetic wraps round.
/// A program is its data, then instructions that run in a loop for ever.
class InstructionMachine {
public:
    /// The first ten are the operators, in the order of the rows of the operator matrix.
    enum class Code : std::uint8_t {
        Add,
        And,
        Xor,
        Subtract,
        Multiply,
        Divide,
        Or,
        Equivalence,
        Implication,
        Nand,
        Load,
        Random,
        Store,
        Output,
        Data
    };

    /// One value sent out, from -1 up to 1, and how long the instructions that made it took.
    struct Sample {
        float level = 0;
        int ticks = 0;
    };

    static constexpr int wordBits = 18;
    static constexpr std::uint32_t wordMask = (1U << wordBits) - 1;
    /// The shortest program takes 40 ticks, and so runs at the 30,927 Hz of the PDP-15's simplest method.
    static constexpr double ticksPerSecond = 40 * 30'927.0;

    /// A cell of a program. The operand is the address of a Data cell, or that cell's own word.
    static constexpr std::uint32_t cell(Code code, std::uint32_t operand = 0) {
        return static_cast<std::uint32_t>(code) << wordBits | (operand & wordMask);
    }
    static constexpr Code codeOf(std::uint32_t cell) { return static_cast<Code>(cell >> wordBits); }

    /// The program must have an Output.
    InstructionMachine(std::span<const std::uint32_t> program, RandomKey key)
        : memory_(program.begin(), program.end()), key_(key) {
        while (codeOf(memory_[entry_]) == Code::Data)
            memory_[entry_++] &= wordMask;
        next_ = entry_;
    }

    /// Runs up to the next Output. It does not allocate.
    Sample run() noexcept {
        constexpr std::array<int, 14> durations{2, 2, 2, 2, 9, 10, 4, 4, 4, 4, 2, 12, 2, 37};
        int ticks = 0;
        for (;;) {
            const std::uint32_t instruction = memory_[next_];
            const Code code = codeOf(instruction);
            ticks += durations[static_cast<std::size_t>(code)];
            if (++next_ == memory_.size()) {
                next_ = entry_;
                ++ticks;
            }
            if (code == Code::Output)
                return {levelOf(accumulator_), ticks};
            if (code == Code::Store)
                memory_[instruction & wordMask] = accumulator_;
            else
                accumulator_ = compute(code, memory_[instruction & wordMask]) & wordMask;
        }
    }

private:
    /// In two's complement.
    static float levelOf(std::uint32_t word) {
        constexpr std::int32_t half = 1 << (wordBits - 1);
        return static_cast<float>(static_cast<std::int32_t>(word ^ half) - half) / half;
    }

    std::uint32_t compute(Code code, std::uint32_t operand) {
        switch (code) {
        case Code::Add: return accumulator_ + operand;
        case Code::And: return accumulator_ & operand;
        case Code::Xor: return accumulator_ ^ operand;
        case Code::Subtract: return accumulator_ - operand;
        case Code::Multiply: return accumulator_ * operand;
        case Code::Divide: return accumulator_ / std::max(operand, 1U);
        case Code::Or: return accumulator_ | operand;
        case Code::Equivalence: return ~(accumulator_ ^ operand);
        case Code::Implication: return ~accumulator_ | operand;
        case Code::Nand: return ~(accumulator_ & operand);
        case Code::Random: return static_cast<std::uint32_t>(key_.child(draws_++).bits());
        default: return operand;
        }
    }

    std::vector<std::uint32_t> memory_;
    std::size_t entry_ = 0;
    std::size_t next_ = 0;
    std::uint32_t accumulator_ = 0;
    RandomKey key_;
    std::uint64_t draws_ = 0;
};

} // namespace talea::patch
