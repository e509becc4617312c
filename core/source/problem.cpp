#include "core/source/problem.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace talea {
namespace {

/// The line around `offset`, cut to a width that a terminal shows, and a caret under the place.
std::string excerpt(std::string_view text, std::size_t offset) {
    constexpr std::size_t reach = 70;
    offset = std::min(offset, text.size());
    const auto insideCharacter = [&](std::size_t i) { return i < text.size() && (text[i] & 0xc0) == 0x80; };
    std::size_t begin = std::max(text.substr(0, offset).rfind('\n') + 1, offset - std::min(offset, reach));
    std::size_t end = std::min({text.find('\n', offset), text.size(), offset + reach});
    while (insideCharacter(begin))
        ++begin;
    while (insideCharacter(end))
        ++end;

    std::string caret;
    for (std::size_t i = begin; i < offset; ++i)
        if (!insideCharacter(i))
            caret += text[i] == '\t' ? '\t' : ' ';
    return "  " + std::string(text.substr(begin, end - begin)) + "\n  " + caret + "^\n";
}

/// Insertions, deletions, changes and swaps of neighbours, ignoring case.
std::size_t editDistance(std::string_view a, std::string_view b) {
    const auto same = [](unsigned char x, unsigned char y) { return std::tolower(x) == std::tolower(y); };
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> previous(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t change = same(a[i - 1], b[j - 1]) ? 0 : 1;
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change});
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& p) { return p.severity == Severity::Error; });
}

std::string describe(const Problem& problem, const Source* source) {
    const bool hasPlace = source && !source->text.empty();
    std::string text = source ? source->name : "talea";
    if (hasPlace) {
        const LineColumn place = locate(source->text, problem.span.begin);
        text += ":" + std::to_string(place.line) + ":" + std::to_string(place.column);
    }
    // Other programs look for these two words, so they are never translated.
    text += problem.severity == Severity::Error ? ": error: " : ": warning: ";
    text += problem.message + "\n";
    if (hasPlace)
        text += excerpt(source->text, problem.span.begin);
    for (const std::string& detail : problem.details)
        text += "  " + detail + "\n";
    // What is quoted from a file must not steer the terminal.
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, '?');
    return text;
}

std::string suggestName(std::string_view name, const std::vector<std::string_view>& candidates) {
    constexpr std::size_t longestName = 64;
    std::string_view best;
    std::size_t bestDistance = (name.size() + 1) / 3 + 1;
    for (const std::string_view candidate : candidates) {
        if (candidate == name || std::max(name.size(), candidate.size()) > longestName)
            continue;
        const std::size_t distance = editDistance(name, candidate);
        // Of equally near names the first wins, so callers list the user's own first.
        if (distance < bestDistance) {
            best = candidate;
            bestDistance = distance;
        }
    }
    return best.empty() ? std::string() : " " + localize("Did you mean '%1'?", best);
}

} // namespace talea
