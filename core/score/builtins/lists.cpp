#include "core/score/eval/call.h"
#include "core/score/eval/operators.h"

#include <algorithm>

namespace talea::score {
namespace {

using Items = std::vector<Value>;

Value listValue(Call& call, Items items) {
    call.evaluator.budget().spend(call.expr.span, std::ssize(items));
    return std::make_shared<const List>(std::move(items));
}

const Items& toItems(const Operand& operand) {
    if (!operand.value.is<ListPtr>())
        refuseKind(operand.expr.span, localize("a list"), operand.value);
    return (*operand.value.as<ListPtr>())->items;
}

/// In its own steps, as if each row were as long as the longest.
std::size_t stepsOf(const pattern::Track& track, const pattern::Row& row) {
    return static_cast<std::size_t>(((track.length() - row.lead).count / row.step.count).floor().toDouble());
}

/// Changes the items of a list, the steps of a pattern, or those of each row of a track.
template <class Change>
Value reshaped(Call& call, const Operand& operand, Change change) {
    if (const auto* steps = operand.value.as<PatternPtr>()) {
        pattern::Pattern changed = **steps;
        change(changed);
        return patternValue(call.evaluator, call.expr.span, std::move(changed));
    }
    if (const auto* track = operand.value.as<TrackPtr>()) {
        pattern::Track changed{(*track)->rows};
        for (pattern::Row& row : changed.rows) {
            row.pattern.resize(std::min(stepsOf(**track, row), pattern::mostSteps));
            change(row.pattern);
        }
        return trackValue(call.evaluator, call.expr.span, std::move(changed));
    }
    if (!operand.value.is<ListPtr>())
        refuseKind(operand.expr.span, localize("a list, a pattern or a track"), operand.value);
    Items changed = toItems(operand);
    change(changed);
    return listValue(call, std::move(changed));
}

std::size_t sizeOf(const Operand& operand) {
    if (const auto* steps = operand.value.as<PatternPtr>())
        return (*steps)->size();
    if (const auto* track = operand.value.as<TrackPtr>())
        return (*track)->rows.empty()
                   ? 0
                   : stepsOf(**track, *std::ranges::max_element((*track)->rows, {}, &pattern::Row::length));
    if (!operand.value.is<ListPtr>())
        refuseKind(operand.expr.span, localize("a list, a pattern or a track"), operand.value);
    return toItems(operand).size();
}

Value slice(Call& call, const Operand& operand, std::int64_t first, std::int64_t end) {
    if (const auto* steps = operand.value.as<PatternPtr>();
        steps && 0 <= first && first <= end && end <= std::ssize(**steps))
        return patternValue(call.evaluator, call.expr.span,
                            pattern::Pattern((*steps)->begin() + first, (*steps)->begin() + end));
    return reshaped(call, operand, [&](auto& items) {
        items.resize(std::clamp<std::int64_t>(end, 0, std::ssize(items)));
        items.erase(items.begin(), items.begin() + std::clamp<std::int64_t>(first, 0, std::ssize(items)));
    });
}

/// An item of a list, or one step of a pattern or a track. It counts round past either end.
Value itemAt(Call& call, const Operand& operand, std::int64_t index) {
    const auto size = static_cast<std::int64_t>(sizeOf(operand));
    if (size == 0)
        throw Fault(operand.expr.span, localize("This is empty, so it has no item to give."));
    index = (index % size + size) % size;
    return operand.value.is<ListPtr>() ? toItems(operand)[index] : slice(call, operand, index, index + 1);
}

Value list(Call& call) {
    Items items;
    for (const Expr* item : call.expr.arguments())
        items.push_back(call.evaluator.bind(*item, call.context));
    return listValue(call, std::move(items));
}

Value rotate(Call& call) {
    const std::int64_t steps = call.whole(0);
    return reshaped(call, call.operand(1), [&](auto& items) {
        if (const std::int64_t size = std::ssize(items); size > 0)
            std::ranges::rotate(items, items.end() - (steps % size + size) % size);
    });
}

Value append(Call& call) {
    Items items = toItems(call.operand(0));
    const Operand second = call.operand(1);
    items.insert(items.end(), toItems(second).begin(), toItems(second).end());
    return listValue(call, std::move(items));
}

Value map(Call& call) {
    const Value function = call.operand(0).value;
    Items items = toItems(call.operand(1));
    for (Value& item : items)
        item = call.apply(0, function, {&item, 1});
    return listValue(call, std::move(items));
}

} // namespace

void addListFunctions(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"list", "…", Pure, TALEA_TEXT("A list of its arguments."), list},
            {"length", "items", Pure, TALEA_TEXT("How many items a list has, or steps a pattern or a track."),
             +[](Call& call) -> Value { return Number(sizeOf(call.operand(0))); }},
            {"head", "items", Pure, TALEA_TEXT("The first item or step."),
             +[](Call& call) { return itemAt(call, call.operand(0), 0); }},
            {"tail", "items", Pure, TALEA_TEXT("All but the first."),
             +[](Call& call) { return slice(call, call.operand(0), 1, INT64_MAX); }},
            {"nth", "index, items", Pure,
             TALEA_TEXT("An item or step, counting from 0, and round again past the end."),
             +[](Call& call) { return itemAt(call, call.operand(1), call.whole(0)); }},
            {"take", "count, items", Pure, TALEA_TEXT("The first so many."),
             +[](Call& call) { return slice(call, call.operand(1), 0, call.whole(0)); }},
            {"drop", "count, items", Pure, TALEA_TEXT("All but the first so many."),
             +[](Call& call) { return slice(call, call.operand(1), call.whole(0), INT64_MAX); }},
            {"reverse", "items", Pure, TALEA_TEXT("Backwards."),
             +[](Call& call) { return reshaped(call, call.operand(0), std::ranges::reverse); }},
            {"rotate", "count, items", Pure,
             TALEA_TEXT("Moves each so many places later. Those that fall off the end come round."), rotate},
            {"append", "first, second", Pure, TALEA_TEXT("Two lists as one."), append},
            {"map", "function, items", Pure, TALEA_TEXT("A list of the function's value for each item."),
             map},
        });
}

} // namespace talea::score
