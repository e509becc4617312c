#include "core/score/names/namespace.h"

#include "core/score/names/resolver.h"

#include <algorithm>
#include <set>

namespace talea::score {
namespace {

const Global* lookUp(const std::unordered_map<Symbol, const Global*>& table, Symbol name) {
    const auto found = table.find(name);
    return found == table.end() ? nullptr : found->second;
}

} // namespace

const Global* findBuiltin(Symbol name) {
    static const std::unordered_map<Symbol, Global> table = [] {
        std::unordered_map<Symbol, Global> all;
        for (const Builtin& builtin : builtins())
            all.emplace(builtin.name, Global{.name = builtin.name, .builtin = &builtin});
        for (const Constant& constant : constants())
            all.emplace(constant.name, Global{.name = constant.name, .value = constant.value});
        constexpr std::array<std::pair<char, int>, 7> letters{
            {{'C', 0}, {'D', 2}, {'E', 4}, {'F', 5}, {'G', 7}, {'A', 9}, {'B', 11}}};
        constexpr std::array<std::pair<const char*, int>, 5> accidentals{
            {{"", 0}, {"#", 1}, {"b", -1}, {"##", 2}, {"bb", -2}}};
        for (const auto& [letter, degree] : letters)
            for (const auto& [sign, shift] : accidentals)
                for (int octave = 0; octave <= 9; ++octave) {
                    const Symbol pitch(letter + std::string(sign) + std::to_string(octave));
                    Value key = Number(12 * (octave + 1) + degree + shift);
                    key.spelling = parsePitchName(letter + std::string(sign));
                    all.emplace(pitch, Global{.name = pitch, .value = key});
                }
        return all;
    }();
    const auto found = table.find(name);
    return found == table.end() ? nullptr : &found->second;
}

Symbol addresseeOf(const Expr& expr) {
    if (expr.form != Form::Call || expr.arguments().empty() || expr.part(1).form != Form::Name)
        return {};
    const std::string_view callee = expr.part(0).name.name();
    return callee == "set" || callee == "ended" ? expr.part(1).name : Symbol();
}

Namespace::Namespace(std::vector<Unit> units, std::vector<Global> assets, Problems& problems)
    : units_(std::move(units)) {
    for (const Unit& unit : units_)
        if (unit.author == Author::User)
            declare(unit, problems);
    for (Global& asset : assets) {
        const Global& global = globals_.emplace_back(std::move(asset));
        assets_.emplace(global.name, &global);
    }
    for (const Unit& unit : units_)
        if (unit.author == Author::Library)
            declare(unit, problems);

    constexpr std::size_t mostReported = 200;
    std::set<const Definition*> unresolved;
    for (const Unit& unit : units_) {
        for (const Definition& definition : unit.module->definitions) {
            Problems own;
            resolve(definition, *this, unit.author, own);
            if (hasErrors(own))
                unresolved.insert(&definition);
            if (problems.size() < mostReported)
                problems.insert(problems.end(), own.begin(), own.end());
        }
    }
    // The evaluator trusts every name that it meets, so these lose their bodies, like those that did not
    // parse.
    const auto shells = std::make_shared<Module>();
    shells->definitions.reserve(unresolved.size());
    for (Global& global : globals_)
        if (const Definition* broken = global.definition; unresolved.contains(broken))
            global.definition = &shells->definitions.emplace_back(
                Definition{broken->name, broken->span, nullptr, broken->help, broken->isPatch});
    units_.push_back({shells, AssetId::None, Author::User});
    findRecipes();
}

void Namespace::declare(const Unit& unit, Problems& problems) {
    Table& table = unit.author == Author::User ? users_ : library_;
    for (const Definition& definition : unit.module->definitions) {
        const Global& global =
            globals_.emplace_back(Global{.name = definition.name, .definition = &definition});
        const bool isMain = definition.name.name() == "main";
        const Global* earlier =
            isMain ? find(definition.name, Use::Bare, unit.asset) : lookUp(table, definition.name);
        if (earlier && earlier->definition && (!isMain || earlier->definition->span.asset == unit.asset))
            problems.push_back(
                {definition.span, earlier->definition->span.asset == unit.asset
                                      ? localize("'%1' is defined twice.", definition.name.name())
                                      : localize("'%1' is defined in another source too. All the sources of "
                                                 "a project share their names.",
                                                 definition.name.name())});
        table.emplace(definition.name, &global);
        if (isMain)
            mains_.push_back(&global);
        survey(definition, unit.author);
    }
}

void Namespace::survey(const Definition& definition, Author author) {
    const auto note = [&](const Expr& expr) {
        if (expr.form == Form::Marked)
            attributes_.insert(expr.name);
        cutsSounds_ = cutsSounds_ || expr.form == Form::Until;
        if (author == Author::User && expr.form == Form::Name)
            mentioned_.insert(expr.name);
        if (const Symbol addressee = addresseeOf(expr); !addressee.empty())
            addressed_.insert(addressee);
    };
    if (author == Author::User)
        mentioned_.insert(definition.name);
    attributes_.insert(definition.attributes.begin(), definition.attributes.end());
    if (definition.function)
        forEachExpr(*definition.function, note);
}

void Namespace::findRecipes() {
    for (Global& global : globals_)
        global.isRecipe = global.isPatch() || global.call != nullptr;
    // What is still unknown after these rounds is found out by trying it.
    constexpr int mostRounds = 16;
    bool changed = true;
    for (int round = 0; changed && round < mostRounds; ++round) {
        changed = false;
        for (Global& global : globals_) {
            if (!global.definition || !global.definition->function)
                continue;
            markRecipes(*global.definition->function);
            if (!global.isRecipe && global.definition->body().isRecipe)
                global.isRecipe = changed = true;
        }
    }
}

const Global* Namespace::find(Symbol name, Use use, AssetId from) const {
    if (name.name() == "main")
        for (const Global* main : mains_)
            if (main->definition->span.asset == from)
                return main;
    if (const Global* defined = lookUp(users_, name))
        return defined;
    const Global* provided = findInLibrary(name);
    const std::vector<const Global*> assets = assetsNamed(name);
    if (assets.empty() || (use == Use::Called && provided))
        return provided;
    return assets.front();
}

const Global* Namespace::findInLibrary(Symbol name) const {
    const Global* defined = lookUp(library_, name);
    return defined ? defined : findBuiltin(name);
}

std::vector<const Global*> Namespace::assetsNamed(Symbol name) const {
    std::vector<const Global*> found;
    for (auto [entry, end] = assets_.equal_range(name); entry != end; ++entry)
        found.push_back(entry->second);
    // A grammar may share its name with another kind of asset, and has `generate` to be reached by.
    const auto rank = [](const Global* global) {
        return !global->asset ? 1 : global->asset->as<GrammarAsset>() ? 2 : 0;
    };
    std::ranges::sort(found, {}, rank);
    return found;
}

const Global* Namespace::of(const Asset& asset) const {
    for (const Global* global : assetsNamed(Symbol(asset.name)))
        if (global->asset == &asset)
            return global;
    return nullptr;
}

const Global* Namespace::mainOf(AssetId source) const {
    const auto found = std::ranges::find_if(mains_, [source](const Global* main) {
        return source == AssetId::None || main->definition->span.asset == source;
    });
    return found == mains_.end() ? nullptr : *found;
}

ModulePtr Namespace::compileExpression(const std::string& text, AssetId from) const {
    ModulePtr module = parseExpression({AssetId::Expression, {}, text});
    Problems problems;
    resolveExpression(*module->root, *this, from, problems);
    if (!problems.empty())
        throw Fault(problems.front());
    markRecipes(*module->root);
    return module;
}

bool Namespace::isFromLibrary(const Global& global) const {
    return lookUp(library_, global.name) == &global;
}

std::string Namespace::suggest(Symbol name, std::vector<std::string_view> locals) const {
    for (const bool fromLibrary : {false, true})
        for (const Global& global : globals_)
            if (isFromLibrary(global) == fromLibrary)
                locals.push_back(global.name.name());
    for (const Builtin& builtin : builtins())
        locals.push_back(builtin.name.name());
    for (const Constant& constant : constants())
        locals.push_back(constant.name.name());
    return suggestName(name.name(), locals);
}

} // namespace talea::score
