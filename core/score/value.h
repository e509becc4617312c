#pragma once

#include "core/patch/graph.h"
#include "core/pattern/track.h"
#include "core/score/syntax/tree.h"
#include "core/time/pitch_name.h"

#include <variant>

namespace talea {
struct Asset;
struct Shape;
} // namespace talea

namespace talea::score {

struct Binding;
struct Builtin;
struct Closure;
struct List;
struct Recipe;
struct Sound;

/// The local names in force, innermost first.
using Scope = std::shared_ptr<const Binding>;

/// `nil`, and an `if` whose only branch was not taken. As a sound, it takes no time.
struct Nothing {
    bool operator==(const Nothing&) const = default;
};

struct Truth {
    bool holds = false;
    bool operator==(const Truth&) const = default;
};

struct Text {
    Symbol symbol;
    bool operator==(const Text&) const = default;
};

/// A drawn warp. Unlike other signals, it is read in plain local time wherever it is used.
struct Curve {
    SignalPtr function;
    bool operator==(const Curve&) const = default;
};

/// A sound file or a sound font.
struct SoundFile {
    const Asset* asset = nullptr;
    bool operator==(const SoundFile&) const = default;
};

/// Tells one tracing of a patch from another. 0 is none.
enum class TraceId : std::uint64_t {};

/// A wire of the patch being traced.
struct Stream {
    patch::TermIndex left = 0;
    patch::TermIndex right = 0;
    TraceId trace{};
    /// Its first value, unless it runs at audio rate.
    std::optional<Number> start;

    bool operator==(const Stream&) const = default;
};

using ClosurePtr = std::shared_ptr<const Closure>;
using ListPtr = std::shared_ptr<const List>;
using PatternPtr = std::shared_ptr<const pattern::Pattern>;
using RecipePtr = std::shared_ptr<const Recipe>;
using ShapePtr = std::shared_ptr<const Shape>;
using SoundPtr = std::shared_ptr<const Sound>;
using TrackPtr = std::shared_ptr<const pattern::Track>;

/// What the evaluator gives a player when it stops at a sound. The builtin is null for a bracket, a `repeat`,
/// a `do`, a patch expression, and whatever starts later than now.
struct Unplayed {
    const Builtin* builtin = nullptr;
    bool operator==(const Unplayed&) const = default;
};

/// Every value of the language. A Recipe stands only in a binding or a list; evaluation never gives one.
struct Value : std::variant<Nothing, Number, Truth, Text, SignalPtr, Curve, ShapePtr, patch::Wave, SoundFile,
                            Stream, PatternPtr, TrackPtr, pattern::Effect, ListPtr, ClosurePtr, SoundPtr,
                            RecipePtr, Unplayed> {
    using variant::variant;

    // Defined once, since the code for so many alternatives is long.
    Value();
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    /// Of a number that was written as a pitch. It lasts while the value is passed on, or moved by octaves.
    std::optional<PitchName> spelling;

    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(this);
    }

    template <class Kind>
    bool is() const {
        return as<Kind>() != nullptr;
    }
};

struct List {
    std::vector<Value> items;
    ~List();
};

/// The language's `=`. Patterns, tracks and lists are equal by content; signals and functions by identity.
bool isEqual(const Value& a, const Value& b);

/// "a number", "a track": for messages.
std::string kindName(const Value& value);

/// As the console shows it.
std::string toText(const Value& value);

/// Throws the Fault for a value of the wrong kind. `wanted` reads like a `kindName`.
[[noreturn]] void refuseKind(Span span, const std::string& wanted, const Value& found);

} // namespace talea::score
