#include "core/score/value.h"

#include "core/project/assets.h"
#include "core/score/context.h"
#include "core/source/deep.h"
#include "core/source/problem.h"
#include "core/warp/signals.h"

#include <algorithm>

namespace talea::score {
namespace {

/// Lists nest no deeper than this when shown.
constexpr int deepestShown = 20;

std::string show(const Value& value, int depth) {
    if (const auto* number = value.as<Number>())
        return number->toDecimal();
    if (const auto* truth = value.as<Truth>())
        return truth->holds ? "true" : "false";
    if (const auto* text = value.as<Text>())
        return depth == 0 ? std::string(text->symbol.name()) : quotedLiteral(text->symbol.name());
    if (const auto* steps = value.as<PatternPtr>())
        return pattern::toText(**steps);
    if (const auto* track = value.as<TrackPtr>())
        return pattern::toText(**track);
    if (const auto* effect = value.as<pattern::Effect>())
        return std::string(pattern::effectName(effect->kind)) + "(" + talea::toText(effect->amount) + ")";
    if (value.is<Nothing>())
        return "nil";
    const auto* list = value.as<ListPtr>();
    if (!list || depth == deepestShown)
        return "<" + kindName(value) + ">";
    std::string items;
    for (const Value& item : (*list)->items)
        items += (items.empty() ? "" : ", ") + show(item, depth + 1);
    return "list(" + items + ")";
}

} // namespace

Value::Value() = default;
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

List::~List() {
    for (Value& item : items)
        if (auto* inner = std::get_if<ListPtr>(&item))
            dropLater(std::move(*inner));
}

bool isEqual(const Value& a, const Value& b) {
    for (std::vector<std::pair<const Value*, const Value*>> waiting{{&a, &b}}; !waiting.empty();) {
        const auto [x, y] = waiting.back();
        waiting.pop_back();
        if (static_cast<const Value::variant&>(*x) == static_cast<const Value::variant&>(*y))
            continue;
        if (x->is<ListPtr>() && y->is<ListPtr>()) {
            const std::vector<Value>& left = (*x->as<ListPtr>())->items;
            const std::vector<Value>& right = (*y->as<ListPtr>())->items;
            if (left.size() != right.size())
                return false;
            for (std::size_t i = 0; i < left.size(); ++i)
                waiting.emplace_back(&left[i], &right[i]);
        } else if (x->is<PatternPtr>() && y->is<PatternPtr>()) {
            if (**x->as<PatternPtr>() != **y->as<PatternPtr>())
                return false;
        } else if (!x->is<TrackPtr>() || !y->is<TrackPtr>() || **x->as<TrackPtr>() != **y->as<TrackPtr>()) {
            return false;
        }
    }
    return true;
}

std::string kindName(const Value& value) {
    if (const auto* stream = value.as<Stream>())
        return stream->start ? localize("a number") : localize("an audio signal");
    if (value.is<Nothing>())
        return localize("nothing");
    if (value.is<Number>())
        return localize("a number");
    if (value.is<Truth>())
        return localize("a truth value");
    if (value.is<Text>())
        return localize("a text");
    if (value.is<SignalPtr>())
        return localize("a signal");
    if (value.is<Curve>())
        return localize("a warp curve");
    if (value.is<ShapePtr>() || value.is<patch::Wave>())
        return localize("a shape");
    if (value.is<SoundFile>())
        return localize("a sound file");
    if (value.is<PatternPtr>())
        return localize("a pattern");
    if (value.is<TrackPtr>())
        return localize("a track");
    if (value.is<pattern::Effect>())
        return localize("an effect");
    if (value.is<ListPtr>())
        return localize("a list");
    return value.is<ClosurePtr>() ? localize("a function") : localize("a sound");
}

std::string toText(const Value& value) {
    return show(value, 0);
}

void refuseKind(Span span, const std::string& wanted, const Value& found) {
    throw Fault(span, localize("Expected %1, but this is %2.", wanted, kindName(found)));
}

} // namespace talea::score
