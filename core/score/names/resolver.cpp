#include "core/score/names/resolver.h"

#include "core/score/eval/operators.h"
#include "core/source/deep.h"

#include <algorithm>

namespace talea::score {
namespace {

constexpr std::size_t mostProblems = 200;

/// Whether an expression, through any definitions, reads something that changes with time.
bool readsClock(const Expr& root) {
    bool reads = false;
    std::unordered_set<const Definition*> seen;
    for (std::vector<const Expr*> waiting{&root}; !waiting.empty() && !reads;) {
        const Expr& next = *waiting.back();
        waiting.pop_back();
        std::unordered_set<const Expr*> events;
        forEachExpr(next, [&](const Expr& expr) {
            if (expr.isEvent)
                forEachExpr(expr, [&](const Expr& part) { events.insert(&part); });
            if (expr.form != Form::Name || expr.isLocal || !expr.global || events.contains(&expr))
                return;
            const Global& global = *expr.global;
            if (global.definition && global.definition->function && seen.insert(global.definition).second)
                waiting.push_back(global.definition->function);
            reads = reads || global.asset ||
                    (global.builtin &&
                     (global.builtin->kind == Builtin::Kind::Signal ||
                      global.name.name().starts_with("get_") || global.name.name() == "local_to_global"));
        });
    }
    return reads;
}

bool isRecipeCall(const Expr& call) {
    const Expr& callee = call.part(0);
    if (callee.isLocal || !callee.global)
        return false;
    const Builtin* builtin = callee.global->builtin;
    if (!builtin)
        return callee.global->isRecipe;
    if (std::holds_alternative<Builtin::Forward>(builtin->action))
        return !call.arguments().empty() && call.parts.back()->isRecipe;
    return builtin->kind != Builtin::Kind::Pure && builtin->kind != Builtin::Kind::Reader;
}

bool isRecipeByForm(const Expr& expr) {
    switch (expr.form) {
    case Form::Sequence:
    case Form::Collection:
    case Form::Repeat:
    case Form::Until:
    case Form::Behavior:
    case Form::Marked: return true;
    case Form::Name:
        return !expr.isLocal && expr.global && expr.global->isRecipe &&
               (!expr.global->definition || (!expr.global->isPatch() && expr.global->definition->function &&
                                             expr.global->definition->parameters().empty()));
    case Form::Call: return isRecipeCall(expr);
    case Form::If: return std::ranges::any_of(expr.arguments(), &Expr::isRecipe);
    case Form::Let:
    case Form::Negate: return expr.parts.back()->isRecipe;
    case Form::Binary:
        if (expr.op == TokenKind::At || expr.op == TokenKind::Tilde)
            return expr.part(0).isRecipe;
        return arithmeticOf(expr.op) && std::ranges::any_of(expr.parts, &Expr::isRecipe);
    default: return false;
    }
}

class Resolver {
public:
    Resolver(const Namespace& names, Author author, AssetId from, Problems& problems)
        : names_(names), author_(author), from_(from), problems_(problems) {}

    void definition(const Definition& definition) {
        patch_ = definition.isPatch ? &definition : nullptr;
        visit(*definition.function);
        for (const Parameter& parameter : definition.parameters()) {
            locals_.push_back({parameter.name});
            if (!patch_ && !parameter.attribute.empty())
                complain(parameter.span, localize("Only the parameters of a patch can have attributes."));
        }
        state_ = definition.attributes;
        for (const Handler& handler : definition.handlers)
            forEachExpr(*handler.function, [&](const Expr& expr) {
                if (setsOwnAttribute(expr))
                    state_.push_back(expr.part(1).name);
            });
        for (const Handler& handler : definition.handlers) {
            handler_ = &handler;
            visit(*handler.function);
        }
    }

    void expression(const Expr& root) {
        forEachExpr(root, [&](const Expr& expr) {
            addressed_.insert(addresseeOf(expr));
            if (expr.form == Form::Marked)
                state_.push_back(expr.name);
        });
        visit(root);
    }

private:
    struct Local {
        Symbol name;
        /// For a `let`.
        const Expr* value = nullptr;
    };

    static bool setsOwnAttribute(const Expr& expr) {
        return expr.form == Form::Call && expr.part(0).name.name() == "set" && expr.arguments().size() == 2 &&
               expr.part(1).form == Form::Attribute;
    }

    void complain(Span span, std::string message) {
        if (problems_.size() < mostProblems)
            problems_.push_back({span, std::move(message)});
    }

    const Local* findLocal(Symbol name) const {
        const auto found = std::find_if(locals_.rbegin(), locals_.rend(),
                                        [&](const Local& local) { return local.name == name; });
        return found == locals_.rend() ? nullptr : &*found;
    }

    const Global* findGlobal(Symbol name, Use use) const {
        return author_ == Author::Library ? names_.findInLibrary(name) : names_.find(name, use, from_);
    }

    void visit(const Expr& expr) {
        depth_.descend([&] {
            const std::size_t outer = locals_.size();
            visitForm(expr);
            locals_.resize(outer);
            return true;
        });
    }

    void visitForm(const Expr& expr) {
        switch (expr.form) {
        case Form::Name: name(expr, Use::Bare); return;
        case Form::Call: call(expr); return;
        case Form::Attribute: attribute(expr); return;
        case Form::Event:
            complain(expr.span, localize("An event can stand only in the condition of an 'until'."));
            return;
        case Form::Until:
            visit(expr.part(0));
            condition(expr.part(1));
            if (expr.parts.size() > 2)
                visit(expr.part(2));
            return;
        case Form::Function:
            for (const Parameter& parameter : expr.parameters) {
                if (parameter.fallback)
                    visit(*parameter.fallback);
                locals_.push_back({parameter.name});
            }
            visit(expr.part(0));
            return;
        default:
            for (const Expr* part : expr.parts) {
                if (part == expr.parts.back() && (expr.form == Form::Let || expr.form == Form::Repeat))
                    locals_.push_back({expr.name, expr.form == Form::Let ? expr.parts.front() : nullptr});
                visit(*part);
            }
        }
    }

    void name(const Expr& expr, Use use) {
        expr.isLocal = findLocal(expr.name) != nullptr;
        expr.global = findGlobal(expr.name, use);
        expr.isAddressed = names_.addresses(expr.name) || addressed_.contains(expr.name);
        if (expr.isLocal || expr.global)
            return;
        std::vector<std::string_view> locals;
        locals.reserve(locals_.size());
        for (const Local& local : locals_)
            locals.push_back(local.name.name());
        complain(expr.span,
                 localize("'%1' is not defined.", expr.name.name()) + names_.suggest(expr.name, locals));
    }

    void attribute(const Expr& expr) {
        if (!handler_)
            complain(
                expr.span,
                localize("An attribute has a value only in a handler. To take updates here, write %1:value.",
                         expr.name.name()));
        else if (std::ranges::count(state_, expr.name) == 0)
            problems_.push_back(unknownAttribute(expr.span, expr.name, *patch_).problem());
    }

    void call(const Expr& expr) {
        const Expr& callee = expr.part(0);
        if (callee.form == Form::Name)
            name(callee, Use::Called);
        else
            visit(callee);
        const Global* global = callee.isLocal ? nullptr : callee.global;
        const std::string_view builtin = global && global->builtin ? callee.name.name() : "";
        for (const Expr* argument : expr.arguments()) {
            if (argument->form == Form::Attribute && (builtin == "set" || builtin == "automate") &&
                argument != expr.parts.back())
                continue;
            // `with(Patch(cutoff: 500), a)` leaves the other parameters to the notes.
            presets_.insert(builtin == "with" && argument == expr.parts[1] ? argument : nullptr);
            visit(*argument);
        }
        try {
            if (global)
                checkCall(expr, *global);
            if (builtin == "set")
                checkUpdate(expr);
        } catch (const Fault& fault) {
            complain(fault.problem().span, fault.problem().message);
        }
    }

    void checkCall(const Expr& expr, const Global& callee) const {
        if (!callee.isCallable())
            throw Fault(expr.part(0).span,
                        localize("'%1' is no function, so it takes no arguments.", callee.name.name()));
        if (callee.builtin) {
            callee.builtin->signature.check(expr);
            checkAssetName(expr, callee.name.name());
            return;
        }
        const Definition& definition = *callee.definition;
        // A definition with no parameters may give a function.
        if (!definition.function ||
            (definition.parameters().empty() && !definition.isPatch && mayBeFunction(definition.body())))
            return;
        Signature signature = Signature::of(*definition.function);
        for (Signature::Slot& slot : signature.formals)
            slot.isOptional = slot.isOptional || (definition.isPatch && presets_.contains(&expr));
        signature.check(expr);
        for (std::size_t i = 0; definition.isPatch && i < definition.parameters().size(); ++i) {
            const Parameter& parameter = definition.parameters()[i];
            const Expr* argument = argumentFor(expr.arguments(), i, parameter.name);
            if (argument && argument->form == Form::Marked && definition.attributeFor(parameter).empty())
                throw Fault(
                    argument->span,
                    localize(
                        "%1 cannot be forwarded: '%2' takes no updates of '%3'. Give it the attribute _%3.",
                        argument->name.name(), definition.name.name(), parameter.name.name()));
        }
    }

    static bool mayBeFunction(const Expr& body) {
        return body.form == Form::Function || body.form == Form::Name || body.form == Form::Call ||
               body.form == Form::Let || body.form == Form::If;
    }

    void checkAssetName(const Expr& expr, std::string_view callee) const {
        constexpr std::array takers{"generate", "clip", "track", "sample", "envelope", "warp", "tuning"};
        if (std::ranges::count(takers, callee) == 0 || expr.part(1).form != Form::String ||
            !expr.part(1).label.empty())
            return;
        if (const Symbol asset = expr.part(1).name; names_.assetsNamed(asset).empty())
            throw Fault(expr.part(1).span, localize("The project has nothing named '%1'.", asset.name()) +
                                               names_.suggest(asset));
    }

    void checkUpdate(const Expr& expr) const {
        if (setsOwnAttribute(expr)) {
            if (!handler_)
                throw Fault(expr.span,
                            localize("Outside a handler, 'set' needs a target: set(instance, %1, value).",
                                     expr.part(1).name.name()));
            // What is set and never read is a slip of the pen, not state.
            bool isRead = std::ranges::count(patch_->attributes, expr.part(1).name) > 0;
            for (const Handler& handler : patch_->handlers) {
                int balance = 0;
                forEachExpr(*handler.function, [&](const Expr& part) {
                    balance += part.form == Form::Attribute && part.name == expr.part(1).name ? 1 : 0;
                    balance -= setsOwnAttribute(part) && part.part(1).name == expr.part(1).name ? 1 : 0;
                });
                isRead = isRead || balance > 0;
            }
            if (!isRead)
                throw unknownAttribute(expr.part(1).span, expr.part(1).name, *patch_);
            return;
        }
        if (expr.arguments().size() != 3 || expr.part(2).form != Form::Attribute)
            throw Fault(expr.span, localize("Write an update as set(instance, _attribute, value)."));
        if (handler_)
            throw Fault(expr.span,
                        localize("A handler can set only its own patch's attributes: set(%1, value).",
                                 expr.part(2).name.name()));
        const Expr& attribute = expr.part(2);
        const Definition* patch = patchOf(expr.part(1));
        if (patch && std::ranges::count(patch->attributes, attribute.name) == 0)
            throw unknownAttribute(attribute.span, attribute.name, *patch);
        if (!names_.knowsAttribute(attribute.name) && std::ranges::count(state_, attribute.name) == 0)
            throw Fault(attribute.span, localize("No patch has the attribute %1.", attribute.name.name()));
    }

    /// The patch that a target is plainly an instance of, with no marks of the score's own on it.
    const Definition* patchOf(const Expr& target) const {
        const Local* local = target.form == Form::Name ? findLocal(target.name) : nullptr;
        const Expr& value = local && local->value ? *local->value : target;
        const Expr& callee = calleeOf(value);
        bool isPlain = true;
        forEachExpr(value, [&](const Expr& part) {
            isPlain = isPlain && part.form != Form::Marked &&
                      (&part == &callee || part.form != Form::Name ||
                       (!part.isLocal && part.global && !part.global->definition));
        });
        return isPlain && !callee.isLocal && callee.global && callee.global->isPatch() &&
                       callee.global->definition->function
                   ? callee.global->definition
                   : nullptr;
    }

    /// Names that an event binds stay in `locals_`.
    void condition(const Expr& expr) {
        if (expr.form == Form::Not ||
            (expr.form == Form::Binary && (expr.op == TokenKind::And || expr.op == TokenKind::Or))) {
            for (const Expr* part : expr.parts)
                depth_.descend([&] { return condition(*part), true; });
        } else if (expr.form == Form::Event || isSoundCall(expr)) {
            event(expr);
        } else {
            visit(expr);
        }
    }

    bool isSoundCall(const Expr& expr) const {
        const Expr& callee = calleeOf(expr);
        if (callee.form != Form::Name || findLocal(callee.name))
            return false;
        const Global* global = findGlobal(callee.name, Use::Called);
        // Whether a definition is a sound is not known yet: `markRecipes` settles that.
        return global &&
               (global->definition || (global->builtin && global->builtin->kind == Builtin::Kind::Sound));
    }

    void event(const Expr& expr) {
        const Expr& call = eventOf(expr);
        name(calleeOf(call), Use::Called);
        const Global* global = calleeOf(call).global;
        expr.isEvent = expr.form == Form::Event || global->builtin;
        const bool isEnded = calleeOf(call).name.name() == "ended";
        for (const Expr* argument :
             call.form == Form::Call ? call.arguments() : std::span<const Expr* const>()) {
            const Global* known =
                argument->form == Form::Name ? findGlobal(argument->name, Use::Bare) : nullptr;
            argument->binds = argument->form == Form::Name && !isEnded && !findLocal(argument->name) &&
                              (!known || known->builtin);
            expr.isEvent = expr.isEvent || argument->binds;
            if (argument->binds)
                locals_.push_back({argument->name});
            visit(*argument);
        }
        if (global && global->definition && global->definition->function && call.form == Form::Call &&
            call.arguments().size() > global->definition->parameters().size() &&
            global->name.name() != "keydown")
            complain(call.span,
                     localize("Too many arguments: '%1' takes %2, and has %3.", global->name.name(),
                              global->definition->parameters().size(), call.arguments().size()));
        expr.mayBeEvent = true;
    }

    const Namespace& names_;
    Author author_;
    AssetId from_;
    Problems& problems_;
    Depth depth_;
    std::vector<Local> locals_;
    std::unordered_set<Symbol> addressed_;
    std::unordered_set<const Expr*> presets_;
    const Definition* patch_ = nullptr;
    const Handler* handler_ = nullptr;
    /// The attributes that are known here, beyond those of the namespace.
    std::vector<Symbol> state_;
};

} // namespace

void resolve(const Definition& definition, const Namespace& names, Author author, Problems& problems) {
    if (definition.function)
        Resolver(names, author, definition.span.asset, problems).definition(definition);
}

void resolveExpression(const Expr& expr, const Namespace& names, AssetId from, Problems& problems) {
    Resolver(names, Author::User, from, problems).expression(expr);
}

void markRecipes(const Expr& root) {
    std::vector<const Expr*> parentsFirst;
    forEachExpr(root, [&](const Expr& expr) { parentsFirst.push_back(&expr); });
    for (; !parentsFirst.empty(); parentsFirst.pop_back()) {
        const Expr& next = *parentsFirst.back();
        next.isRecipe = isRecipeByForm(next);
        next.isEvent = next.isEvent || (next.mayBeEvent && next.isRecipe);
        if (next.form == Form::Until)
            next.watchesClock = readsClock(next.part(1));
    }
}

Fault unknownAttribute(Span span, Symbol attribute, const Definition& patch) {
    std::string known;
    for (const Symbol name : patch.attributes)
        known.append(known.empty() ? "" : ", ").append(name.name());
    return {span, known.empty() ? localize("'%1' has no attribute %2, nor any other.", patch.name.name(),
                                           attribute.name())
                                : localize("'%1' has no attribute %2. It has %3.", patch.name.name(),
                                           attribute.name(), known)};
}

} // namespace talea::score
