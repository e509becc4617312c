#include "core/grammar/control/compiler.h"

#include "core/grammar/limits.h"

#include <algorithm>

namespace talea::grammar {

using RoutineKind = syntax::Routine::Kind;

Compiler::Compiler(const syntax::File& file, Dialect dialect, Problems& problems)
    : file_(file), problems_(problems) {
    if (dialect == Dialect::Grammar) {
        for (const char* flag : {"singlecycle", "rescan", "maxcycles"})
            allocate(globals_[flag]);
    }
    for (const syntax::Routine& routine : file.routines) {
        const auto index = static_cast<std::uint32_t>(code_.routines.size());
        code_.routines.push_back({(routine.kind == RoutineKind::Map ? "%MAP " : "") + routine.name.text});
        if (routine.kind == RoutineKind::Initializer)
            code_.initializers.push_back(index);
        else if (routine.kind != RoutineKind::Map && !routines_.emplace(routine.name.text, index).second)
            problems.push_back({routine.name.span, localize("'%1' is already defined.", routine.name.text)});
    }
    declare(globals_, file.globals, Variable::Home::Global);
    for (const syntax::Routine& routine : file.routines)
        if (routine.kind == RoutineKind::Function && globals_.contains(routine.name.text))
            problems.push_back({routine.name.span, localize("'%1' is already declared.", routine.name.text)});
    for (const syntax::Routine& spec : file.specs)
        checkSpec(spec);

    code_.initializers.insert(code_.initializers.begin(), beginRoutine(localize("the declarations")));
    setInitialValues(globals_, file.globals);
    append({}, Op::Return);

    for (std::uint32_t index = 0; index < file.routines.size(); ++index)
        compileRoutine(index);
    current_ = {};
}

void Compiler::declare(Scope& scope, const syntax::Name& name, Variable variable) {
    if (!scope.emplace(name.text, std::move(variable)).second)
        problems_.push_back({name.span, localize("'%1' is already declared.", name.text)});
}

/// All are entered before any is resolved, since a constant may be used above its declaration.
void Compiler::declare(Scope& scope, const std::vector<syntax::Declaration>& declarations,
                       Variable::Home home) {
    for (const syntax::Declaration& declaration : declarations)
        declare(
            scope, declaration.name,
            {&declaration, home, Variable::State::Waiting, declaration.type, !declaration.bounds.empty()});
    for (const syntax::Declaration& declaration : declarations)
        attempt([&] { resolve(scope.at(declaration.name.text)); });
}

void Compiler::resolve(Variable& variable) {
    if (variable.state == Variable::State::Ready)
        return;
    constexpr int longestChain = 200;
    const syntax::Declaration& declaration = *variable.declaration;
    if (variable.state == Variable::State::Resolving)
        throw Fault(declaration.name.span, localize("'%1' depends on itself.", declaration.name.text));
    if (constantsResolving_ >= longestChain)
        throw Fault(declaration.name.span,
                    localize("Constants depend on later ones past the limit of %1 levels.", longestChain));

    variable.state = Variable::State::Resolving;
    ++constantsResolving_;
    attempt([&] {
        if (!declaration.hasType) {
            for (const syntax::ListedValue& listed : declaration.values)
                if (const auto value = fold(listed.value))
                    variable.type = std::max(variable.type, typeOf(*value));
        }
        if (declaration.isConstant && !variable.isArray) {
            const Expression& written = declaration.values[0].value;
            Value value = constant(written);
            if (variable.type == Type::Real && typeOf(value) == Type::Integer)
                value = toReal(value);
            if (typeOf(value) != variable.type)
                throw Fault(written.span, localize("Expected %1, but this is %2.", describe(variable.type),
                                                   describe(typeOf(value))));
            variable.value = std::move(value);
        } else {
            allocate(variable);
        }
    });
    --constantsResolving_;
    variable.state = Variable::State::Ready;
}

void Compiler::allocate(Variable& variable) {
    const bool isGlobal = variable.home == Variable::Home::Global;
    std::uint32_t& cells = isGlobal ? globalCells_ : current_.cells;
    std::size_t size = 1;
    if (variable.isArray) {
        const syntax::Name& name = variable.declaration->name;
        ArrayLayout layout{name.text, boundsOf(variable.declaration->bounds), 1};
        for (const Bounds bounds : layout.bounds)
            layout.size *= bounds.size();
        size += layout.size;
        if (cells + size > limits::memoryCells / 2)
            throw Fault(name.span, localize("With '%1', the arrays pass the limit of %2 values.", name.text,
                                            limits::memoryCells / 2));
        variable.layout = static_cast<std::uint32_t>(code_.arrays.size());
        code_.arrays.push_back(std::move(layout));
    }
    (isGlobal ? code_.globals : code_.routines[current_.index].locals)
        .push_back({zeroOf(variable.type), variable.layout});
    variable.cell = cells;
    cells += static_cast<std::uint32_t>(size);
}

std::uint32_t Compiler::allocateLocal(Type type) {
    Variable hidden{.home = Variable::Home::Local, .type = type};
    allocate(hidden);
    return hidden.cell;
}

std::vector<Bounds> Compiler::boundsOf(const std::vector<syntax::Range>& ranges) {
    std::vector<Bounds> all;
    for (const syntax::Range& range : ranges) {
        const Bounds bounds{constantInteger(range.low), constantInteger(range.high)};
        const Span span = range.low.span.to(range.high.span);
        if (bounds.low > bounds.high)
            throw Fault(span, localize("The lower bound, %1, is above the upper bound, %2.", bounds.low,
                                       bounds.high));
        if (static_cast<std::uint64_t>(bounds.high) - static_cast<std::uint64_t>(bounds.low) >=
            limits::memoryCells / 2)
            throw Fault(span, localize("These bounds pass the limit of %1 values.", limits::memoryCells / 2));
        all.push_back(bounds);
    }
    return all;
}

void Compiler::setInitialValues(Scope& scope, const std::vector<syntax::Declaration>& declarations) {
    for (const syntax::Declaration& declaration : declarations) {
        const Variable& variable = scope.at(declaration.name.text);
        if (declaration.values.empty() || variable.declaration != &declaration)
            continue;
        attempt([&] {
            if (variable.layout != none) {
                fill(variable, code_.arrays[variable.layout].bounds, declaration.values,
                     declaration.name.span);
            } else if (!variable.isArray && !declaration.isConstant) {
                expression(declaration.values[0].value, variable.type);
                store(variable, declaration.name.span);
            }
        });
    }
}

void Compiler::checkSpec(const syntax::Routine& spec) {
    const auto index = findRoutine(spec.name.text);
    if (!index) {
        if (!findBuiltin(spec.name.text))
            warn(spec.name.span, localize("'%1' is declared here, but never defined.", spec.name.text));
        return;
    }
    const syntax::Routine& routine = file_.routines[*index];
    const auto alike = [](const syntax::Parameter& a, const syntax::Parameter& b) {
        return a.type == b.type && a.passing == b.passing;
    };
    if (routine.kind != spec.kind || routine.result != spec.result ||
        !std::ranges::equal(routine.parameters, spec.parameters, alike))
        problems_.push_back(
            {routine.name.span, localize("The kind or the parameters of '%1' differ from those "
                                         "of its specification.",
                                         spec.name.text)});
}

void Compiler::compileRoutine(std::uint32_t index) {
    const syntax::Routine& routine = file_.routines[index];
    current_ = {index, &routine};
    for (const syntax::Parameter& parameter : routine.parameters) {
        const bool isValue = parameter.passing == syntax::Passing::ByValue;
        declare(current_.locals, parameter.name,
                {.home = isValue ? Variable::Home::Local : Variable::Home::Reference,
                 .type = parameter.type,
                 .isArray = parameter.passing == syntax::Passing::Array,
                 .cell = current_.cells++});
    }
    code_.routines[index].entry = here();
    code_.routines[index].parameters = current_.cells;
    declare(current_.locals, routine.locals, Variable::Home::Local);
    setInitialValues(current_.locals, routine.locals);

    block(routine.body);
    const bool isFunction = routine.kind == RoutineKind::Function;
    append(routine.end, isFunction ? Op::NoResult : Op::Return);
    if (isFunction && !current_.hasResult)
        problems_.push_back(
            {routine.name.span, localize("%RESULT is missing in the function '%1'.", routine.name.text)});
    for (const auto& [label, jump] : current_.jumps) {
        if (const auto found = current_.labels.find(label->text); found != current_.labels.end())
            code_.instructions[jump].a = found->second;
        else
            problems_.push_back(
                {label->span, localize("The label '%1' is missing in this routine.", label->text)});
    }
}

std::uint32_t Compiler::beginRoutine(std::string name) {
    current_ = {static_cast<std::uint32_t>(code_.routines.size())};
    code_.routines.push_back({std::move(name), here()});
    return current_.index;
}

Formula Compiler::formula(const Expression& written, const std::string& owner) {
    if (const auto value = fold(written); value && typeOf(*value) == Type::Integer)
        return {std::get<std::int64_t>(*value), none, written.span};
    const std::uint32_t routine = beginRoutine(owner);
    expression(written, Type::Integer);
    append(written.span, Op::Result);
    return {0, routine, written.span};
}

std::pair<std::uint32_t, Type> Compiler::selector(const Expression& call, const std::string& owner) {
    const std::uint32_t routine = beginRoutine(owner);
    const Type type = expression(call);
    if (type != Type::Integer && type != Type::String)
        throw Fault(call.span, localize("A selector must give an integer or a string, but '%1' gives %2.",
                                        call.name, describe(type)));
    append(call.span, Op::Result);
    return {routine, type};
}

Compiler::Variable* Compiler::findVariable(std::string_view name) {
    for (Scope* scope : {&current_.locals, &globals_}) {
        if (const auto found = scope->find(name); found != scope->end()) {
            resolve(found->second);
            return &found->second;
        }
    }
    return nullptr;
}

std::optional<std::uint32_t> Compiler::findRoutine(std::string_view name) const {
    const auto found = routines_.find(name);
    return found == routines_.end() ? std::nullopt : std::optional(found->second);
}

void Compiler::failUndeclared(const Expression& reference) const {
    std::vector<std::string_view> known;
    for (const Scope* scope : {&current_.locals, &globals_})
        for (const auto& entry : *scope)
            known.push_back(entry.first);
    for (const auto& entry : routines_)
        known.push_back(entry.first);
    for (const Signature& builtin : builtinSignatures())
        known.push_back(builtin.name);
    throw Fault(reference.span,
                localize("'%1' is not declared.", reference.name) + suggestName(reference.name, known));
}

std::uint32_t Compiler::append(Span span, Op op, std::uint32_t a, std::uint32_t b) {
    code_.instructions.push_back({op, a, b});
    code_.spans.push_back(span);
    return here() - 1;
}

void Compiler::push(Span span, Value value) {
    append(span, Op::Push, static_cast<std::uint32_t>(code_.constants.size()));
    code_.constants.push_back(std::move(value));
}

void Compiler::warn(Span span, std::string message) {
    problems_.push_back({span, std::move(message), Severity::Warning});
}

} // namespace talea::grammar
