#pragma once

#include "core/project/project.h"
#include "core/score/builtins/builtin.h"
#include "core/score/syntax/parser.h"

#include <unordered_map>
#include <unordered_set>

namespace talea::score {

/// What a name means where no local name hides it. One of `builtin`, `definition` and `asset` is set, or else
/// it is a constant or a shape that only a grammar makes.
struct Global {
    Symbol name;
    const Builtin* builtin = nullptr;
    const Definition* definition = nullptr;
    const Asset* asset = nullptr;
    /// Of a constant, or of an asset that is no sound.
    Value value;
    /// For a grammar or for notes: the expression that plays it.
    const Expr* call = nullptr;
    bool isGeneratedShape = false;
    /// For a definition: whether its body is a sound or a signal by its form alone.
    bool isRecipe = false;

    bool isPatch() const { return definition && definition->isPatch; }
    bool isShape() const { return isGeneratedShape || value.is<ShapePtr>(); }
    bool isCallable() const { return builtin || definition; }
};

/// Who wrote a source. The library never sees a user's names, so no definition of theirs can break it.
enum class Author : bool { Library, User };

/// Whether a name is used alone, or called. An asset cannot be called, so it hides no function.
enum class Use : bool { Bare, Called };

/// All the definitions of a project and of the library, with every name resolved. Immutable once made.
class Namespace {
public:
    struct Unit {
        ModulePtr module;
        AssetId asset = AssetId::None;
        Author author = Author::User;
    };

    /// `assets` are the globals that assets give. Adds every problem found.
    Namespace(std::vector<Unit> units, std::vector<Global> assets, Problems& problems);

    /// A user's definition, else an asset, else the library's, else a built-in. `from` is the source that
    /// asks, whose own `main` comes first.
    const Global* find(Symbol name, Use use = Use::Bare, AssetId from = AssetId::None) const;
    const Global* findInLibrary(Symbol name) const;
    /// The assets that a string names, of whatever kinds.
    std::vector<const Global*> assetsNamed(Symbol name) const;
    /// Null for an asset that has no name in scores.
    const Global* of(const Asset& asset) const;
    /// The `main` that a source defines, or with none the first of all. Null if there is none.
    const Global* mainOf(AssetId source) const;

    /// Parses and resolves an expression that stands outside all sources. Throws a Fault.
    ModulePtr compileExpression(const std::string& text, AssetId from) const;

    /// Users' definitions in the order of their sources, then assets, then the library.
    const std::deque<Global>& globals() const { return globals_; }
    bool isFromLibrary(const Global& global) const;
    /// " Did you mean…" among the names that users see, and `locals`.
    std::string suggest(Symbol name, std::vector<std::string_view> locals = {}) const;

    /// Whether users' sources use a name anywhere, or define it.
    bool mentions(Symbol name) const { return mentioned_.contains(name); }
    /// Whether any source has an `until`.
    bool cutsSounds() const { return cutsSounds_; }
    /// Whether `set` or `ended` speaks of the name anywhere.
    bool addresses(Symbol name) const { return addressed_.contains(name); }
    /// Whether any patch, or any mark in a score, has the attribute.
    bool knowsAttribute(Symbol attribute) const { return attributes_.contains(attribute); }

private:
    using Table = std::unordered_map<Symbol, const Global*>;

    void declare(const Unit& unit, Problems& problems);
    void survey(const Definition& definition, Author author);
    void findRecipes();

    std::vector<Unit> units_;
    std::deque<Global> globals_;
    Table users_;
    Table library_;
    std::unordered_multimap<Symbol, const Global*> assets_;
    std::vector<const Global*> mains_;
    std::unordered_set<Symbol> mentioned_;
    std::unordered_set<Symbol> addressed_;
    std::unordered_set<Symbol> attributes_;
    bool cutsSounds_ = false;
};

/// A built-in function or constant, whatever else has its name. Null if there is none.
const Global* findBuiltin(Symbol name);

/// The name in `set(name, …)` or `ended(name)`; else empty.
Symbol addresseeOf(const Expr& expr);

} // namespace talea::score
