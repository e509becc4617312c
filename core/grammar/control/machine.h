#pragma once

#include "core/grammar/control/builtins.h"
#include "core/grammar/control/code.h"
#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <functional>

namespace talea::grammar {

/// Runs the routines of one source, and keeps its globals from one call to the next.
class Machine {
public:
    /// Carries out a mapping's statement. It may throw a Fault with no span.
    using CommandHandler = std::function<void(Command, std::span<const Value> arguments)>;

    /// `source` gives the lines of the calls under way. It and `code` must outlive the machine.
    Machine(const Code& code, const Source& source, CancelToken cancel, CommandHandler handler = {});

    // `key` decides every RANDOM in the call. These throw a Fault, or Cancelled.
    void initialize(RandomKey key);
    /// Gives 0 for a routine that has no result.
    Value call(std::uint32_t routine, RandomKey key);
    std::int64_t evaluate(const Formula& formula, RandomKey key) {
        return formula.routine == none ? formula.constant
                                       : std::get<std::int64_t>(call(formula.routine, key));
    }

    std::int64_t flag(Flag flag) const { return std::get<std::int64_t>(memory_[static_cast<int>(flag)]); }
    /// Whether the last call used RANDOM.
    bool drew() const { return draws_ > 0; }

private:
    struct Frame {
        std::uint32_t routine = 0;
        std::uint32_t returnTo = 0;
        std::size_t base = 0;
    };

    void run();
    void enter(std::uint32_t routine);
    void leave();
    void allocate(const std::vector<Storage>& variables);
    void binary(Operator op);
    void element(std::uint32_t dimensions);
    void builtin(Builtin builtin, std::uint32_t count);
    bool count(std::size_t counter);
    /// Charges for the length of the strings among the top values.
    void chargeForText(std::size_t values);
    void checkBudget() const;
    std::vector<std::string> callsUnderWay() const;

    Value pop();
    std::size_t popAddress() { return static_cast<std::size_t>(std::get<std::int64_t>(pop())); }

    const Code& code_;
    const Source& source_;
    CancelToken cancel_;
    CommandHandler handler_;

    /// The globals, then for each call its parameters, its locals and its operands.
    std::vector<Value> memory_;
    std::vector<Frame> frames_;
    std::size_t base_ = 0;
    std::uint32_t next_ = 0;

    RandomKey key_;
    std::uint64_t draws_ = 0;
    std::uint64_t steps_ = 0;
    std::uint64_t stepsAtCall_ = 0;
};

} // namespace talea::grammar
