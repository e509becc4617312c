#include "core/grammar/control/compiler.h"

namespace talea::grammar {
namespace {

/// Gives a fault of arithmetic the place where it arose.
template <class Compute>
Value computeAt(Span span, Compute compute) {
    try {
        return compute();
    } catch (Fault& fault) {
        fault.problem().span = span;
        throw;
    }
}

} // namespace

Type Compiler::expression(const Expression& written) {
    switch (written.kind) {
    case Expression::Kind::Literal: push(written.span, written.literal); return typeOf(written.literal);
    case Expression::Kind::Reference: return reference(written);
    case Expression::Kind::Chain: return chain(written);
    case Expression::Kind::Negation: break;
    }
    const Type type = expression(written.operands[0]);
    if (type != Type::Integer && type != Type::Real)
        throw Fault(written.span, localize("Only a number can be negated, and this is %1.", describe(type)));
    append(written.span, Op::Negate);
    return type;
}

void Compiler::expression(const Expression& written, Type wanted) {
    const Type type = expression(written);
    if (type == Type::Integer && wanted == Type::Real) {
        append(written.span, Op::ToReal);
    } else if (type != wanted) {
        std::string message = localize("Expected %1, but this is %2.", describe(wanted), describe(type));
        if (type == Type::Real && wanted == Type::Integer)
            message += " " + localize("ROUND makes an integer of it.");
        throw Fault(written.span, message);
    }
}

Type Compiler::chain(const Expression& written) {
    Type left = expression(written.operands[0]);
    for (std::size_t i = 0; i < written.operators.size(); ++i) {
        const Operator op = written.operators[i];
        const Span span = written.span.to(written.operands[i + 1].span);
        const bool isLazy = op == Operator::And || op == Operator::Or;
        const std::uint32_t skip =
            isLazy ? append(span, Op::ShortCircuit, 0, op == Operator::Or ? 1 : 0) : none;
        const Type right = expression(written.operands[i + 1]);
        const auto type = resultType(op, left, right);
        if (!type)
            throw Fault(span,
                        localize("This operator cannot join %1 and %2.", describe(left), describe(right)));
        if (isLazy)
            land(skip);
        else
            append(span, Op::Binary, static_cast<std::uint32_t>(op));
        left = *type;
    }
    return left;
}

Type Compiler::reference(const Expression& written) {
    if (const Variable* variable = findVariable(written.name)) {
        if (variable->isArray || variable->home == Variable::Home::Reference || !written.operands.empty()) {
            address(*variable, written);
            append(written.span, Op::Load);
        } else if (variable->value) {
            push(written.span, *variable->value);
        } else {
            append(written.span, variable->home == Variable::Home::Global ? Op::LoadGlobal : Op::LoadLocal,
                   variable->cell);
        }
        return variable->type;
    }
    if (const auto index = findRoutine(written.name)) {
        const syntax::Routine& function = file_.routines[*index];
        if (function.kind != syntax::Routine::Kind::Function)
            throw Fault(written.span, localize("'%1' is a routine, and gives no value.", written.name));
        call(*index, written);
        return function.result;
    }
    const auto builtin = findBuiltin(written.name);
    if (!builtin)
        failUndeclared(written);
    const auto id = static_cast<std::uint32_t>(*builtin);
    const bool hasReal = arguments(builtinSignatures()[id], written.operands, written.span);
    append(written.span, Op::Builtin, id, static_cast<std::uint32_t>(written.operands.size()));
    return resultType(*builtin, hasReal);
}

void Compiler::baseAddress(const Variable& variable, Span span) {
    if (variable.home == Variable::Home::Global)
        push(span, std::int64_t{variable.cell});
    else
        append(span, variable.home == Variable::Home::Local ? Op::LocalAddress : Op::LoadLocal,
               variable.cell);
}

/// Of a variable, or of one element of an array.
void Compiler::address(const Variable& variable, const Expression& written) {
    const std::size_t indices = written.operands.size();
    if (!variable.isArray && indices > 0)
        throw Fault(written.span, localize("'%1' is not an array or a function.", written.name));
    if (variable.isArray && indices == 0)
        throw Fault(written.span, localize("'%1' is an array, and needs an index.", written.name));
    baseAddress(variable, written.span);
    if (!variable.isArray)
        return;

    const std::vector<Bounds> known =
        variable.layout == none ? std::vector<Bounds>() : code_.arrays[variable.layout].bounds;
    if (!known.empty() && known.size() != indices)
        throw Fault(written.span, localize("The array '%1' needs %2 indices, not %3.", written.name,
                                           known.size(), indices));
    const bool initializes = current_.routine && current_.routine->kind == syntax::Routine::Kind::Initializer;
    for (std::size_t i = 0; i < indices; ++i) {
        expression(written.operands[i], Type::Integer);
        // Elsewhere the statement may never run, so its fault waits until it does.
        if (!initializes || known.empty() || !fold(written.operands[i]))
            continue;
        const std::int64_t index = constantInteger(written.operands[i]);
        if (index < known[i].low || index > known[i].high)
            throw Fault(written.span,
                        localize("The index %1 is outside the bounds of the array '%2', which are %3 to %4.",
                                 index, written.name, known[i].low, known[i].high));
    }
    append(written.span, Op::Element, static_cast<std::uint32_t>(indices));
}

void Compiler::call(std::uint32_t routine, const Expression& written) {
    const std::vector<syntax::Parameter>& parameters = file_.routines[routine].parameters;
    if (parameters.size() != written.operands.size())
        throw Fault(written.span, localize("The number of arguments is wrong: '%1' takes %2, not %3.",
                                           written.name, parameters.size(), written.operands.size()));
    for (std::size_t i = 0; i < parameters.size(); ++i)
        argument(written.operands[i], parameters[i]);
    append(written.span, Op::Call, routine);
}

void Compiler::argument(const Expression& written, const syntax::Parameter& parameter) {
    if (parameter.passing == syntax::Passing::ByValue)
        return expression(written, parameter.type);
    const bool isNamed = written.kind == Expression::Kind::Reference;
    const Variable* variable = isNamed ? findVariable(written.name) : nullptr;
    if (isNamed && !variable && !findRoutine(written.name) && !findBuiltin(written.name))
        failUndeclared(written);

    const bool hasType = variable && variable->type == parameter.type;
    if (parameter.passing == syntax::Passing::ByName) {
        if (!hasType || variable->isConstant())
            throw Fault(
                written.span,
                localize("The parameter '%1' is passed by name: it needs a variable whose type is %2.",
                         parameter.name.text, describe(parameter.type)));
        return address(*variable, written);
    }
    if (!hasType || !variable->isArray || !written.operands.empty())
        throw Fault(written.span, localize("The parameter '%1' needs the name of an array whose type is %2.",
                                           parameter.name.text, describe(parameter.type)));
    baseAddress(*variable, written.span);
}

bool Compiler::arguments(const Signature& signature, const std::vector<Expression>& written, Span span) {
    if (!signature.takes(written.size()))
        throw Fault(span, localize("The number of arguments is wrong: write %1.", signature.usage));
    bool hasReal = false;
    for (std::size_t i = 0; i < written.size(); ++i) {
        const Type type = expression(written[i]);
        if (!signature.takes(i, type))
            throw Fault(written[i].span,
                        localize("%1 cannot take %2 here.", signature.usage, describe(type)));
        hasReal |= type == Type::Real;
    }
    return hasReal;
}

/// The value, if it depends on constants alone and has no fault of type.
std::optional<Value> Compiler::fold(const Expression& written) {
    if (written.kind == Expression::Kind::Literal)
        return written.literal;
    const bool isNamed = written.kind == Expression::Kind::Reference;
    if (const Variable* variable = isNamed ? findVariable(written.name) : nullptr)
        return written.operands.empty() ? variable->value : std::nullopt;

    std::vector<Value> values;
    for (const Expression& operand : written.operands) {
        auto value = fold(operand);
        // Strings are joined only at run time, where their length is under a budget.
        if (!value || typeOf(*value) == Type::String)
            return std::nullopt;
        values.push_back(std::move(*value));
    }
    if (written.kind == Expression::Kind::Negation)
        return computeAt(written.span, [&] { return negated(values[0]); });
    if (isNamed) {
        const auto builtin = findRoutine(written.name) ? std::nullopt : findBuiltin(written.name);
        if (!builtin || *builtin == Builtin::Random || *builtin >= Builtin::Join ||
            !builtinSignatures()[static_cast<std::size_t>(*builtin)].takes(values.size()))
            return std::nullopt;
        return computeAt(written.span, [&] { return callBuiltin(*builtin, values, {}); });
    }
    Value result = values[0];
    for (std::size_t i = 0; i < written.operators.size(); ++i) {
        const Operator op = written.operators[i];
        if (resultType(op, typeOf(result), typeOf(values[i + 1])).value_or(Type::Truth) == Type::Truth)
            return std::nullopt;
        result = computeAt(written.span, [&] { return applyOperator(op, result, values[i + 1]); });
    }
    return result;
}

Value Compiler::constant(const Expression& written) {
    if (auto value = fold(written))
        return std::move(*value);
    // Compiling it finds any fault that says more than this one.
    expression(written);
    throw Fault(written.span,
                localize("This must be a constant: numbers and %CONSTANT names, with no variable."));
}

std::int64_t Compiler::constantInteger(const Expression& written) {
    const Value value = constant(written);
    if (typeOf(value) != Type::Integer)
        throw Fault(written.span, localize("Expected %1, but this is %2.", describe(Type::Integer),
                                           describe(typeOf(value))));
    return std::get<std::int64_t>(value);
}

} // namespace talea::grammar
