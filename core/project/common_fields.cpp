#include "core/project/common_fields.h"

namespace talea {
namespace {

template <class Item, class Parser>
void describeLines(Fields& fields, std::string_view key, std::vector<Item>& items, Parser parse) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Item& item : items)
        lines.push_back(grammar::toLine(item));
    fields.lines(key, lines);
    items.clear();
    for (const std::string& line : lines) {
        if (const std::optional<Item> item = parse(line))
            items.push_back(*item);
        else
            fields.refuse(key, localize("A line of '%1' is damaged.", key));
    }
}

} // namespace

void describeTake(Fields& fields, grammar::Take& take) {
    fields.seed("seed", take.seed);
    describeLines(fields, "rolls", take.rolls, grammar::parseRoll);
    describeLines(fields, "locks", take.locks, grammar::parseLock);
}

void describeMeter(Fields& fields, Meter& meter) {
    std::string text = meterText(meter);
    fields.text("meter", text);
    if (const std::optional<Meter> parsed = parseMeter(text))
        meter = *parsed;
    else
        fields.refuse("meter", localize("A meter is written like \"3/4\", with a power of two below."));
}

} // namespace talea
