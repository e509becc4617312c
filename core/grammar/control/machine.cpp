#include "core/grammar/control/machine.h"

#include "core/grammar/limits.h"

#include <algorithm>

namespace talea::grammar {

Machine::Machine(const Code& code, const Source& source, CancelToken cancel, CommandHandler handler)
    : code_(code), source_(source), cancel_(std::move(cancel)), handler_(std::move(handler)) {
    allocate(code.globals);
}

void Machine::initialize(RandomKey key) {
    std::uint64_t index = 0;
    for (const std::uint32_t routine : code_.initializers)
        call(routine, key.child(index++));
}

Value Machine::call(std::uint32_t routine, RandomKey key) {
    key_ = key;
    draws_ = 0;
    stepsAtCall_ = steps_;
    const std::size_t globals = memory_.size();
    next_ = code_.routines[routine].entry + 1;
    try {
        enter(routine);
        run();
    } catch (Fault& fault) {
        if (fault.problem().span.asset == AssetId::None)
            fault.problem().span = code_.spans[next_ - 1];
        fault.problem().details = callsUnderWay();
        throw;
    }
    return memory_.size() > globals ? pop() : Value();
}

void Machine::run() {
    for (;;) {
        const auto [op, a, b] = code_.instructions[next_++];
        ++steps_;
        switch (op) {
        case Op::Push: memory_.push_back(code_.constants[a]); break;
        case Op::LoadGlobal: memory_.push_back(memory_[a]); break;
        case Op::LoadLocal: memory_.push_back(memory_[base_ + a]); break;
        case Op::StoreGlobal: memory_[a] = pop(); break;
        case Op::StoreLocal: memory_[base_ + a] = pop(); break;
        case Op::LocalAddress: memory_.emplace_back(static_cast<std::int64_t>(base_ + a)); break;
        case Op::Load: memory_.push_back(memory_[popAddress()]); break;
        case Op::Store: {
            Value value = pop();
            memory_[popAddress()] = std::move(value);
            break;
        }
        case Op::Element: element(a); break;
        case Op::Fill: {
            const Value value = pop();
            std::fill_n(&memory_[popAddress()], a, value);
            steps_ += a;
            break;
        }
        case Op::ToReal: memory_.back() = toReal(memory_.back()); break;
        case Op::Negate: memory_.back() = negated(memory_.back()); break;
        case Op::Binary: binary(static_cast<Operator>(a)); break;
        case Op::Builtin: builtin(static_cast<Builtin>(a), b); break;
        case Op::Command:
            handler_(static_cast<Command>(a), std::span(memory_).last(b));
            memory_.resize(memory_.size() - b);
            break;
        case Op::Jump:
            checkBudget();
            next_ = a;
            break;
        case Op::JumpUnless:
            checkBudget();
            if (std::get<std::int64_t>(pop()) == 0)
                next_ = a;
            break;
        case Op::ShortCircuit:
            if (std::get<std::int64_t>(memory_.back()) == b)
                next_ = a;
            else
                memory_.pop_back();
            break;
        case Op::Count:
            if (!count(base_ + b))
                next_ = a;
            break;
        case Op::Call: enter(a); break;
        case Op::Return:
            leave();
            if (frames_.empty())
                return;
            break;
        case Op::Result: {
            Value result = pop();
            leave();
            memory_.push_back(std::move(result));
            if (frames_.empty())
                return;
            break;
        }
        case Op::NoResult:
            throw Fault(localize("The function '%1' reached its %END with no %RESULT.",
                                 code_.routines[frames_.back().routine].name));
        }
    }
}

void Machine::enter(std::uint32_t routine) {
    checkBudget();
    if (frames_.size() >= limits::callDepth)
        throw Fault(localize("Calls are nested past the limit of %1 levels. Does the recursion ever end?",
                             limits::callDepth));
    const CodeRoutine& callee = code_.routines[routine];
    base_ = memory_.size() - callee.parameters;
    allocate(callee.locals);
    frames_.push_back({routine, next_, base_});
    next_ = callee.entry;
}

void Machine::leave() {
    memory_.resize(base_);
    next_ = frames_.back().returnTo;
    frames_.pop_back();
    base_ = frames_.empty() ? 0 : frames_.back().base;
}

void Machine::allocate(const std::vector<Storage>& variables) {
    for (const Storage& variable : variables) {
        const bool isArray = variable.array != none;
        const std::size_t cells = isArray ? code_.arrays[variable.array].size : 1;
        if (memory_.size() + cells > limits::memoryCells)
            throw Fault(
                localize("The variables of these calls pass the limit of %1 values.", limits::memoryCells));
        if (isArray)
            memory_.emplace_back(std::int64_t{variable.array});
        memory_.insert(memory_.end(), cells, variable.initial);
        steps_ += cells;
    }
}

void Machine::binary(Operator op) {
    Value& left = memory_[memory_.size() - 2];
    auto* a = std::get_if<std::int64_t>(&left);
    if (const auto* b = std::get_if<std::int64_t>(&memory_.back()); a && b) {
        *a = applyOperator(op, *a, *b);
    } else {
        chargeForText(2);
        left = applyOperator(op, left, memory_.back());
    }
    memory_.pop_back();
}

void Machine::element(std::uint32_t dimensions) {
    const std::size_t first = memory_.size() - dimensions;
    auto& address = std::get<std::int64_t>(memory_[first - 1]);
    const ArrayLayout& array = code_.arrays[std::get<std::int64_t>(memory_[address])];
    if (array.bounds.size() != dimensions)
        throw Fault(localize("The array '%1' needs %2 indices, not %3.", array.name, array.bounds.size(),
                             dimensions));
    std::int64_t offset = 0;
    for (std::size_t i = 0; i < dimensions; ++i) {
        const std::int64_t index = std::get<std::int64_t>(memory_[first + i]);
        const Bounds bounds = array.bounds[i];
        if (index < bounds.low || index > bounds.high)
            throw Fault(localize("The index %1 is outside the bounds of the array '%2', which are %3 to %4.",
                                 index, array.name, bounds.low, bounds.high));
        offset = offset * static_cast<std::int64_t>(bounds.size()) + (index - bounds.low);
    }
    address += 1 + offset;
    memory_.resize(first);
}

void Machine::builtin(Builtin builtin, std::uint32_t count) {
    chargeForText(count);
    const RandomKey draw = builtin == Builtin::Random ? key_.child(draws_++) : key_;
    Value result = callBuiltin(builtin, std::span(memory_).last(count), draw);
    memory_.resize(memory_.size() - count + 1);
    memory_.back() = std::move(result);
}

/// The counter's cells hold its next value, its step and its last value.
bool Machine::count(std::size_t counter) {
    const Value value = memory_[counter];
    const Value& step = memory_[counter + 1];
    const Value& last = memory_[counter + 2];
    if (toReal(step) == 0)
        throw Fault(localize("The step of a %FOR cannot be 0."));
    // A real counter gathers rounding errors, which must not cost it its last turn.
    constexpr double slack = 1e-9;
    const Value end = typeOf(value) == Type::Real ? Value(toReal(last) + toReal(step) * slack) : last;
    const Operator beyond = toReal(step) > 0 ? Operator::Greater : Operator::Less;
    if (std::get<std::int64_t>(applyOperator(beyond, value, end)) != 0)
        return false;
    memory_[counter] = applyOperator(Operator::Add, value, step);
    memory_.push_back(value);
    return true;
}

void Machine::chargeForText(std::size_t values) {
    constexpr std::uint64_t stepsToAllocate = 8;
    for (const Value& value : std::span(memory_).last(values))
        if (const auto* text = std::get_if<Text>(&value))
            steps_ += stepsToAllocate + (*text)->size();
    checkBudget();
}

void Machine::checkBudget() const {
    throwIfCancelled(cancel_);
    if (steps_ - stepsAtCall_ > limits::stepsInCall)
        throw Fault(localize("This call ran past the limit of %1 steps. Does the loop ever end?",
                             limits::stepsInCall));
    if (steps_ > limits::stepsInStage)
        throw Fault(localize("The routines together ran past the limit of %1 steps.", limits::stepsInStage));
}

std::vector<std::string> Machine::callsUnderWay() const {
    constexpr std::size_t innermost = 6;
    constexpr std::size_t outermost = 2;
    std::vector<std::string> lines;
    std::uint32_t after = next_;
    for (std::size_t depth = frames_.size(); depth-- > 0; after = frames_[depth].returnTo) {
        if (depth < outermost || frames_.size() - depth <= innermost)
            lines.push_back(localize("in %1, line %2", code_.routines[frames_[depth].routine].name,
                                     locate(source_.text, code_.spans[after - 1].begin).line));
        else if (depth == outermost)
            lines.push_back(localize("… %1 more calls …", frames_.size() - innermost - outermost));
    }
    return lines;
}

Value Machine::pop() {
    Value value = std::move(memory_.back());
    memory_.pop_back();
    return value;
}

} // namespace talea::grammar
