#include "core/score/names/tree_builder.h"

#include "core/score/names/resolver.h"
#include "core/score/play/brackets.h"

namespace talea::score {

Expr* TreeBuilder::make(Form form, Parts parts) {
    return &module_.expressions.emplace_back(Expr{.form = form, .span = blame_, .parts = std::move(parts)});
}

Expr* TreeBuilder::number(Number value) {
    Expr* const expr = make(Form::Number);
    expr->number = value;
    return expr;
}

Expr* TreeBuilder::text(std::string_view value) {
    Expr* const expr = make(Form::String);
    expr->name = Symbol(value);
    return expr;
}

Expr* TreeBuilder::name(const Global& global) {
    Expr* const expr = make(Form::Name);
    expr->name = global.name;
    expr->global = &global;
    return expr;
}

Expr* TreeBuilder::sound(const Namespace& names, const Global& global) {
    Expr* const expr = name(global);
    expr->isAddressed = names.addresses(global.name);
    return expr;
}

Expr* TreeBuilder::local(Symbol variable) {
    Expr* const expr = make(Form::Name);
    expr->name = variable;
    expr->isLocal = true;
    return expr;
}

Expr* TreeBuilder::named(std::string_view parameter, Expr* argument) {
    argument->label = Symbol(parameter);
    return argument;
}

Expr* TreeBuilder::call(const Global& callee, Parts arguments) {
    arguments.insert(arguments.begin(), name(callee));
    return make(Form::Call, std::move(arguments));
}

Expr* TreeBuilder::call(std::string_view builtInName, Parts arguments) {
    return call(*findBuiltin(Symbol(builtInName)), std::move(arguments));
}

Expr* TreeBuilder::binary(TokenKind op, const Expr* left, const Expr* right) {
    Expr* const expr = make(Form::Binary, {left, right});
    expr->op = op;
    return expr;
}

Expr* TreeBuilder::behavior(Behavior play, Parts parts) {
    Expr* const expr = make(Form::Behavior, std::move(parts));
    expr->behavior = &module_.behaviors.emplace_back(std::move(play));
    return expr;
}

Expr* TreeBuilder::looped(const Expr* sound) {
    return behavior(playLooped, {sound});
}

const Expr* TreeBuilder::finish(const Expr* root) {
    assignPlaces(*root);
    markRecipes(*root);
    return root;
}

void TreeBuilder::define(Symbol name, const Expr* body) {
    module_.definitions.push_back({name, blame_, finish(make(Form::Function, {body}))});
}

} // namespace talea::score
