#include "core/score/eval/evaluator.h"

#include "core/score/eval/call.h"
#include "core/score/eval/operators.h"
#include "core/score/tones/wiring.h"

namespace talea::score {
namespace {

constexpr int deepestRecursion = 100'000;
/// Calls in last place with no time passing: of sounds, and of other functions.
constexpr int longestSoundStall = 25'000;
constexpr int longestValueStall = 1'000'000;

Identity globalIdentity(const Global& global) {
    return Identity{std::hash<const Global*>()(&global)};
}

bool isTimed(const Value& value) {
    const auto* stream = value.as<Stream>();
    return value.is<SoundPtr>() || value.is<SignalPtr>() || value.is<Nothing>() || (stream && !stream->start);
}

const Expr& functionOf(const Global& global, Span span) {
    if (!global.definition->function)
        throw Fault(span, localize("'%1' cannot be used until its errors are mended.", global.name.name()));
    return *global.definition->function;
}

bool needsNoArguments(const Closure& closure) {
    const Definition* definition = closure.global ? closure.global->definition : nullptr;
    return definition && std::ranges::all_of(definition->parameters(), &Parameter::fallback);
}

} // namespace

/// One run of the loop, from an expression to the last one that it hands on to.
struct Evaluator::Walk {
    const Expr*& expr;
    Context& context;
    Purpose purpose;
    TimePosition now = never;
    /// What has been done to the environment on the way: a stretch, and anything else.
    Number stretch = 1;
    bool isTransformed = false;

    Outcome goOn(const Expr& next) {
        expr = &next;
        return std::nullopt;
    }
};

Value Evaluator::value(const Expr& expr, const Context& context) {
    // Most expressions are numbers and names, which need no copy of the context.
    if (expr.form == Form::Number)
        return expr.number;
    if (expr.form == Form::Name) {
        const Value* known = expr.isLocal ? findBinding(context.scope, expr.name) : &expr.global->value;
        if (known && known->is<Number>())
            return *known;
    }
    if (budget_.depth.levels() >= deepestRecursion)
        throw Fault(expr.span,
                    localize("This recursion is too deep: the limit is %1 levels.", deepestRecursion));
    return blaming(expr.span.isUsers() ? expr.span : context.caller,
                   [&] { return budget_.depth.descend([&] { return compound(expr, context); }); });
}

Value Evaluator::compound(const Expr& expr, const Context& context) {
    const auto sound = [&](bool mayBeSignal) {
        return std::make_shared<const Sound>(Sound{&expr, context, mayBeSignal});
    };
    // Arithmetic changes nothing in the context, so it needs no copy either.
    if (expr.form == Form::Binary && arithmeticOf(expr.op)) {
        budget_.spend(expr.span);
        const Operand left{value(expr.part(0), context), expr.part(0), context};
        Value result = operate(*this, expr, left, {value(expr.part(1), context), expr.part(1), context});
        if (result.is<Unplayed>())
            result = sound(false);
        return result;
    }

    const Expr* heart = &expr;
    Context inner = context;
    Walk walk{heart, inner, Purpose::Value};
    Value result = run(walk);

    if (const auto* unplayed = result.as<Unplayed>())
        return sound(mayBeSignal(*heart, *unplayed));
    if (const auto* passed = result.as<SoundPtr>())
        return sound((*passed)->mayBeSignal);
    if (!walk.isTransformed && walk.stretch == 1)
        return result;
    if (result.is<ShapePtr>())
        return toSignal(*this, {result, *heart, inner});
    if (const auto* track = result.as<TrackPtr>(); track && !walk.isTransformed && walk.stretch > 0)
        return std::make_shared<const pattern::Track>(pattern::stretched(**track, walk.stretch));
    const auto* stream = result.as<Stream>();
    return result.is<TrackPtr>() || result.is<SoundFile>() || (stream && !stream->start) ? Value(sound(false))
                                                                                         : result;
}

Value Evaluator::open(const Expr*& expr, Context& context) {
    Walk walk{expr, context, Purpose::Open};
    return run(walk);
}

Value Evaluator::play(const Expr*& expr, Context& context, TimePosition now) {
    Walk walk{expr, context, Purpose::Play, now};
    return run(walk);
}

bool Evaluator::enterName(const Expr*& expr, Context& context) {
    Walk walk{expr, context, Purpose::Play};
    const Value* bound = expr->isLocal ? findBinding(context.scope, expr->name) : nullptr;
    if (bound)
        return bound->is<RecipePtr>() && !recipe(walk, RecipePtr(*bound->as<RecipePtr>()));
    return expr->global && !global(walk, *expr->global);
}

Value Evaluator::run(Walk& walk) {
    for (;;) {
        if (walk.context.environment.start() > walk.now)
            return Unplayed{};
        budget_.spend(walk.expr->span);
        Outcome outcome = step(walk);
        if (outcome && outcome->is<RecipePtr>())
            outcome = recipe(walk, RecipePtr(*outcome->as<RecipePtr>()));
        if (outcome && outcome->is<ClosurePtr>() && walk.purpose == Purpose::Play) {
            const ClosurePtr closure = *outcome->as<ClosurePtr>();
            if (needsNoArguments(*closure))
                outcome = closure->global->isPatch() ? Outcome(Unplayed{}) : enter(walk, *closure, {});
        }
        if (!outcome)
            continue;
        const auto* sound = outcome->as<SoundPtr>();
        if (!sound || walk.purpose == Purpose::Value)
            return std::move(*outcome);
        walk.expr = (*sound)->expr;
        walk.context = (*sound)->context;
    }
}

Evaluator::Outcome Evaluator::step(Walk& walk) {
    const Expr& expr = *walk.expr;
    Context& context = walk.context;
    const auto operand = [&](std::size_t index) {
        return Operand{value(expr.part(index), context), expr.part(index), context};
    };
    switch (expr.form) {
    case Form::Number: return expr.number;
    case Form::String: return Text{expr.name};
    case Form::Name: return name(walk);
    case Form::Call: return call(walk);
    case Form::Binary: return binary(walk);
    case Form::Negate: return arithmetic(*this, patch::Op::Negate, operand(0), expr);
    case Form::Not: return Truth{!toTruth(*this, operand(0))};
    case Form::Marked: return trace() ? mark(*this, expr, operand(0)) : Unplayed{};
    case Form::Attribute:
        if (!situation_.attribute)
            throw Fault(expr.span, localize("An attribute has a value only in a handler."));
        return situation_.attribute(expr.name);
    case Form::If:
        if (toTruth(*this, operand(0)))
            return walk.goOn(expr.part(1));
        return expr.parts.size() > 2 ? walk.goOn(expr.part(2)) : Outcome(Nothing{});
    case Form::Let:
        context.scope = withBinding(context.scope, expr.name, bind(expr.part(0), context));
        return walk.goOn(expr.part(1));
    case Form::Function: return std::make_shared<const Closure>(nullptr, &expr, context.scope, context.frame);
    default: return Unplayed{};
    }
}

Evaluator::Outcome Evaluator::name(Walk& walk) {
    const Expr& expr = *walk.expr;
    if (!expr.isLocal) {
        const Definition* definition = expr.global->definition;
        if (walk.purpose == Purpose::Play && expr.isAddressed && definition &&
            functionOf(*expr.global, expr.span).parameters.empty() && !definition->isPatch)
            return Unplayed{};
        return global(walk, *expr.global);
    }
    const Value* bound = findBinding(walk.context.scope, expr.name);
    if (!bound)
        throw Fault(expr.span,
                    localize("'%1' has no value here, since its event did not happen.", expr.name.name()));
    if (walk.purpose == Purpose::Play && expr.isAddressed && bound->is<RecipePtr>())
        return Unplayed{};
    return local(expr, *bound);
}

/// A wire means nothing outside the patch that it was traced for, but its first value does.
Value Evaluator::local(const Expr& name, const Value& bound) const {
    const auto* stream = bound.as<Stream>();
    if (!stream || (trace() && stream->trace == trace()->id()))
        return bound;
    if (!stream->start)
        throw Fault(name.span,
                    localize("'%1' is a signal of another tone, and cannot be used here.", name.name.name()));
    return *stream->start;
}

Evaluator::Outcome Evaluator::global(Walk& walk, const Global& global) {
    const Expr& expr = *walk.expr;
    if (global.call)
        return walk.goOn(*global.call);
    if (global.isShape())
        return blaming(expr.span, [&] { return shapeOf(*this, global, walk.context.environment.style()); });
    if (!global.isCallable())
        return global.value;
    if (global.builtin || global.isPatch() || !functionOf(global, expr.span).parameters.empty())
        return std::make_shared<const Closure>(&global);
    Outcome entered = enter(walk, Closure{&global}, {});
    if (!trace())
        return entered;
    return trace()->share(&global, nullptr, globalIdentity(global),
                          [&] { return value(*walk.expr, walk.context); });
}

Evaluator::Outcome Evaluator::recipe(Walk& walk, const RecipePtr& recipe) {
    walk.context.scope = recipe->scope;
    walk.context.key = recipe->key;
    walk.context.frame = recipe->frame;
    if (!trace())
        return walk.goOn(*recipe->expr);
    return trace()->share(recipe.get(), recipe, recipe->identity(),
                          [&] { return value(*recipe->expr, walk.context); });
}

Value Evaluator::bind(const Expr& expr, const Context& context) {
    if (const Value* bound =
            expr.form == Form::Name && expr.isLocal ? findBinding(context.scope, expr.name) : nullptr)
        return local(expr, *bound);
    const auto makeRecipe = [&] {
        return std::make_shared<const Recipe>(&expr, context.scope, context.key, context.frame);
    };
    if (expr.isRecipe)
        return makeRecipe();
    Value tried = value(expr, context);
    if (!isTimed(tried))
        return tried;
    RecipePtr made = makeRecipe();
    if (tried.is<Stream>())
        trace()->share(made.get(), made, made->identity(), [&] { return tried; });
    return made;
}

Evaluator::Outcome Evaluator::binary(Walk& walk) {
    const Expr& expr = *walk.expr;
    Context& context = walk.context;
    const auto operand = [&](std::size_t index) {
        return Operand{value(expr.part(index), context), expr.part(index), context};
    };
    if (expr.op == TokenKind::At) {
        context.environment.shift(toLength(*this, operand(1)));
        walk.isTransformed = true;
        return walk.goOn(expr.part(0));
    }
    if (expr.op == TokenKind::Tilde) {
        const Number factor = toLength(*this, operand(1));
        context.environment.stretch(factor);
        walk.stretch = walk.stretch * factor;
        return walk.goOn(expr.part(0));
    }
    if (expr.op == TokenKind::And || expr.op == TokenKind::Or) {
        const bool first = toTruth(*this, operand(0));
        return Truth{first == (expr.op == TokenKind::Or) ? first : toTruth(*this, operand(1))};
    }
    const Operand left = operand(0);
    return operate(*this, expr, left, operand(1));
}

Evaluator::Outcome Evaluator::call(Walk& walk) {
    const Expr& expr = *walk.expr;
    const Expr& callee = expr.part(0);
    const Global* known = callee.form == Form::Name && !callee.isLocal ? callee.global : nullptr;
    ClosurePtr closure;
    // A definition with no parameters that is given arguments must yield a function.
    const bool yields = known && known->definition && !known->isPatch() && !expr.arguments().empty() &&
                        functionOf(*known, callee.span).parameters.empty();
    if (!known || yields) {
        const Value found = value(callee, walk.context);
        // A parameter such as `pitch` or `dur` hides no function of that name.
        if (found.is<ClosurePtr>())
            closure = *found.as<ClosurePtr>();
        else if (yields || !callee.global || !callee.global->isCallable())
            refuseKind(callee.span, localize("a function"), found);
        known = closure ? closure->global : callee.global;
        if (known && known->builtin)
            known->builtin->signature.check(expr);
        else
            Signature::of(known ? functionOf(*known, callee.span) : *closure->function).check(expr);
    }
    if (!known)
        return enter(walk, *closure, expr.arguments());
    if (known->builtin)
        return builtin(walk, *known->builtin);
    if (!known->isPatch())
        return enter(walk, Closure{known}, expr.arguments());
    functionOf(*known, callee.span);
    return trace() ? usePatch(*this, *known->definition, expr, walk.context) : Unplayed{};
}

Evaluator::Outcome Evaluator::builtin(Walk& walk, const Builtin& builtin) {
    if (std::holds_alternative<Builtin::Play>(builtin.action))
        return Unplayed{&builtin};
    if (builtin.kind == Builtin::Kind::Unit && !trace())
        return Unplayed{};
    Call call(*this, builtin, *walk.expr, walk.context);
    return blaming(walk.expr->span, [&]() -> Outcome {
        if (const auto* compute = std::get_if<Builtin::Compute>(&builtin.action))
            return (*compute)(call);
        walk.isTransformed = walk.isTransformed || builtin.kind == Builtin::Kind::Transform;
        return walk.goOn(*std::get<Builtin::Forward>(builtin.action)(call));
    });
}

Evaluator::Outcome Evaluator::enter(Walk& walk, const Closure& callee,
                                    std::span<const Expr* const> arguments) {
    Context& context = walk.context;
    const Expr& function = callee.global ? functionOf(*callee.global, walk.expr->span) : *callee.function;
    if (walk.expr->span.isUsers())
        context.caller = walk.expr->span;
    watchStall(walk, function);
    const RandomKey key = context.key.child(walk.expr->place);
    const FrameRef frame = callee.global ? context.frame : callee.frame;
    Scope scope = callee.scope;
    for (std::size_t i = 0; i < function.parameters.size(); ++i) {
        const Parameter& parameter = function.parameters[i];
        const Expr* argument = argumentFor(arguments, i, parameter.name);
        Value bound = argument ? bind(*argument, context)
                               : bind(*parameter.fallback, {scope, context.environment, key, frame});
        scope = withBinding(std::move(scope), parameter.name, std::move(bound));
    }
    context.scope = std::move(scope);
    context.key = key;
    context.frame = frame;
    if (observer_ && callee.global && walk.purpose == Purpose::Play)
        observer_->invoked(*callee.global->definition, context.scope);
    return walk.goOn(function.part(0));
}

void Evaluator::watchStall(Walk& walk, const Expr& function) {
    const int limit = walk.purpose == Purpose::Play ? longestSoundStall : longestValueStall;
    const bool ranAway = std::ranges::count(runaways_, &function) > 0;
    if (++walk.context.stall <= limit && !ranAway)
        return;
    if (!ranAway)
        runaways_.push_back(&function);
    throw Fault(
        walk.expr->span,
        localize(
            "This recursion never ends, and takes no time: it passed the limit of %1 calls in one instant.",
            limit));
}

const Expr& Evaluator::application(Value function, std::span<const Value> arguments, Context& context) {
    // The calls with no argument, one and two. Their names cannot be written, so they hide none.
    static const auto calls = [] {
        auto module = std::make_shared<Module>();
        std::vector<const Expr*> parts;
        std::vector<const Expr*> made;
        for (const char* name : {" function", " first", " second"}) {
            parts.push_back(&module->expressions.emplace_back(
                Expr{.form = Form::Name, .name = Symbol(name), .isLocal = true}));
            made.push_back(&module->expressions.emplace_back(Expr{.form = Form::Call, .parts = parts}));
        }
        return std::pair(module, made);
    }();
    const Expr& expr = *calls.second.at(arguments.size());
    context.scope = withBinding(nullptr, expr.part(0).name, std::move(function));
    for (std::size_t i = 0; i < arguments.size(); ++i)
        context.scope = withBinding(context.scope, expr.part(i + 1).name, arguments[i]);
    return expr;
}

Identity identityOf(const Expr& name, const Scope& scope) {
    const Value* bound = name.form == Form::Name && name.isLocal ? findBinding(scope, name.name) : nullptr;
    const Recipe* recipe = bound && bound->is<RecipePtr>() ? bound->as<RecipePtr>()->get() : nullptr;
    const Expr& meant = recipe ? *recipe->expr : name;
    if (meant.form == Form::Name && !meant.isLocal && meant.global->definition)
        return globalIdentity(*meant.global);
    if (!recipe)
        throw Fault(name.span, localize("Expected the name of a sound, as in: let a = … in …"));
    return recipe->identity();
}

} // namespace talea::score
