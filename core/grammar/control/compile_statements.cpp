#include "core/grammar/control/compiler.h"

#include <algorithm>

namespace talea::grammar {

void Compiler::block(const syntax::Block& statements) {
    for (const syntax::Statement& statement : statements)
        attempt(
            [&] { std::visit([&](const auto& form) { compile(form, statement.span); }, statement.form); });
}

const Compiler::Variable& Compiler::assignable(const Expression& target) {
    const Variable* variable = findVariable(target.name);
    if (!variable && findRoutine(target.name))
        throw Fault(target.span, localize("'%1' is not a variable. A function gives its value with %RESULT.",
                                          target.name));
    if (!variable)
        failUndeclared(target);
    if (variable->isConstant())
        throw Fault(target.span, localize("'%1' is a constant, and cannot be changed.", target.name));
    return *variable;
}

/// For a Reference, its address must lie under the value.
void Compiler::store(const Variable& variable, Span span) {
    if (variable.isArray || variable.home == Variable::Home::Reference)
        append(span, Op::Store);
    else
        append(span, variable.home == Variable::Home::Global ? Op::StoreGlobal : Op::StoreLocal,
               variable.cell);
}

void Compiler::compile(const syntax::Assignment& assignment, Span span) {
    const Variable& variable = assignable(assignment.target);
    if (variable.isArray || variable.home == Variable::Home::Reference || !assignment.target.operands.empty())
        address(variable, assignment.target);
    expression(assignment.value, variable.type);
    store(variable, span);
}

void Compiler::compile(const syntax::Fill& statement, Span span) {
    const Variable& array =
        assignable({.kind = Expression::Kind::Reference, .span = span, .name = statement.array.text});
    if (array.layout == none)
        throw Fault(span, localize("Only a declared array takes a list of values, and '%1' is none.",
                                   statement.array.text));
    const std::vector<Bounds> whole = code_.arrays[array.layout].bounds;
    const std::vector<Bounds> part = boundsOf(statement.ranges);
    if (part.size() != whole.size())
        throw Fault(span, localize("The array '%1' needs %2 indices, not %3.", statement.array.text,
                                   whole.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i)
        if (part[i].low < whole[i].low || part[i].high > whole[i].high)
            throw Fault(statement.ranges[i].low.span.to(statement.ranges[i].high.span),
                        localize("%1 to %2 is outside the bounds of the array '%3', which are %4 to %5.",
                                 part[i].low, part[i].high, statement.array.text, whole[i].low,
                                 whole[i].high));
    fill(array, part, statement.values, span);
}

void Compiler::fill(const Variable& array, const std::vector<Bounds>& part,
                    const std::vector<syntax::ListedValue>& values, Span span) {
    const std::vector<Bounds>& whole = code_.arrays[array.layout].bounds;
    const std::size_t width = part.back().size();
    const std::size_t total = part.size() == 2 ? part[0].size() * width : width;
    const std::size_t firstRow = part.size() == 2 ? part[0].low - whole[0].low : 0;
    const std::size_t firstColumn = part.back().low - whole.back().low;
    const std::size_t stride = whole.back().size();

    std::size_t done = 0;
    for (const syntax::ListedValue& listed : values) {
        // `name(3)` was read as an element; if the name is no array, it means three times.
        const Expression* times = listed.times ? &*listed.times : nullptr;
        const Variable* named = listed.value.operands.size() == 1 ? findVariable(listed.value.name) : nullptr;
        const bool repeatsName = named && !named->isArray && !times;
        const Expression bare{
            .kind = Expression::Kind::Reference, .span = listed.value.span, .name = listed.value.name};
        if (repeatsName)
            times = listed.value.operands.data();

        const std::int64_t written = times ? constantInteger(*times) : 1;
        std::size_t count = listed.fillsRest ? total - done : static_cast<std::size_t>(written);
        if (written < 0)
            throw Fault(times->span, localize("A count cannot be negative, but this is %1.", written));
        if (count > total - done)
            throw Fault(listed.value.span,
                        localize("There are more values than the bounds hold: they have room "
                                 "for %1.",
                                 total));
        while (count > 0) {
            const std::size_t run = width == stride ? count : std::min(count, width - done % width);
            const std::size_t offset = (firstRow + done / width) * stride + firstColumn + done % width;
            baseAddress({.home = array.home, .cell = array.cell + 1 + static_cast<std::uint32_t>(offset)},
                        span);
            expression(repeatsName ? bare : listed.value, array.type);
            append(span, Op::Fill, static_cast<std::uint32_t>(run));
            done += run;
            count -= run;
        }
    }
    if (done < total)
        warn(span, localize("The list gives %1 of the %2 values that the bounds hold.", done, total));
}

void Compiler::compile(const syntax::Call& statement, Span span) {
    const Expression& callee = statement.routine;
    const auto index = findRoutine(callee.name);
    if (index && file_.routines[*index].kind == syntax::Routine::Kind::Routine)
        return call(*index, callee);
    if (index || findBuiltin(callee.name))
        throw Fault(span, localize("'%1' is a function: its result must be used.", callee.name));
    if (findVariable(callee.name))
        throw Fault(span, localize("Expected '=' and a value after '%1'.", callee.name));
    failUndeclared(callee);
}

void Compiler::compile(const syntax::Label& label, Span span) {
    if (!current_.labels.emplace(label.name.text, here()).second)
        throw Fault(span, localize("The label '%1' is already in this routine.", label.name.text));
}

void Compiler::compile(const syntax::Jump& jump, Span span) {
    ++current_.departures;
    current_.jumps.emplace_back(&jump.label, append(span, Op::Jump));
}

void Compiler::compile(const syntax::Branch& branch, Span span) {
    attempt([&] { expression(branch.condition, Type::Truth); });
    const std::uint32_t skipThen = append(span, Op::JumpUnless);
    block(branch.then);
    if (branch.otherwise.empty())
        return land(skipThen);
    const std::uint32_t skipElse = append(span, Op::Jump);
    land(skipThen);
    block(branch.otherwise);
    land(skipElse);
}

/// Gives the instruction that begins each turn.
std::uint32_t Compiler::beginCounter(const syntax::Counter& counter, Span span) {
    const Variable& variable = assignable(counter.variable);
    if (variable.isArray || !counter.variable.operands.empty() || variable.type == Type::String)
        throw Fault(counter.variable.span, localize("%FOR counts with an integer or a real variable."));
    const std::uint32_t cells = current_.cells;
    for (const Expression* part : {&counter.first, &counter.step, &counter.last}) {
        expression(*part, variable.type);
        append(span, Op::StoreLocal, allocateLocal(variable.type));
    }
    const std::uint32_t top = append(span, Op::Count, 0, cells);
    current_.exits.back().push_back(top);
    if (variable.home == Variable::Home::Reference) {
        const std::uint32_t held = allocateLocal(variable.type);
        append(span, Op::StoreLocal, held);
        baseAddress(variable, span);
        append(span, Op::LoadLocal, held);
    }
    store(variable, span);
    return top;
}

void Compiler::compile(const syntax::Loop& loop, Span span) {
    current_.exits.emplace_back();
    const int departures = current_.departures;
    std::uint32_t top = here();
    attempt([&] {
        if (loop.counter) {
            top = beginCounter(*loop.counter, span);
        } else if (loop.whileCondition) {
            expression(*loop.whileCondition, Type::Truth);
            current_.exits.back().push_back(append(span, Op::JumpUnless));
        }
    });
    block(loop.body);
    if (loop.untilCondition)
        attempt([&] { expression(*loop.untilCondition, Type::Truth); });
    append(span, loop.untilCondition ? Op::JumpUnless : Op::Jump, top);

    if (!loop.counter && !loop.whileCondition && !loop.untilCondition && current_.exits.back().empty() &&
        departures == current_.departures)
        warn(span, localize("Nothing leaves this %CYCLE: it has no %EXIT, %UNTIL or jump."));
    for (const std::uint32_t exit : current_.exits.back())
        land(exit);
    current_.exits.pop_back();
}

void Compiler::compile(const syntax::Exit&, Span span) {
    if (current_.exits.empty())
        throw Fault(span, localize("This %EXIT is in no %CYCLE."));
    current_.exits.back().push_back(append(span, Op::Jump));
}

void Compiler::compile(const syntax::Return&, Span span) {
    ++current_.departures;
    if (current_.routine->kind == syntax::Routine::Kind::Function)
        throw Fault(span, localize("A function cannot %RETURN: it ends with %RESULT = value."));
    append(span, Op::Return);
}

void Compiler::compile(const syntax::Result& result, Span span) {
    ++current_.departures;
    current_.hasResult = true;
    if (current_.routine->kind != syntax::Routine::Kind::Function)
        throw Fault(span, localize("Only a function has a %RESULT; a routine ends with %RETURN."));
    expression(result.value, current_.routine->result);
    append(span, Op::Result);
}

void Compiler::compile(const syntax::Output& output, Span span) {
    const auto command = static_cast<std::uint32_t>(output.command);
    arguments(commandSignatures()[command], output.arguments, span);
    append(span, Op::Command, command, static_cast<std::uint32_t>(output.arguments.size()));
}

} // namespace talea::grammar
