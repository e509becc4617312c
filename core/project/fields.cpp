#include "core/project/fields.h"

#include <algorithm>

namespace talea {

void Fields::seed(std::string_view key, std::optional<Seed>& value) {
    if (has(key, value.has_value()))
        transfer(key, value ? *value : value.emplace());
}

std::size_t Fields::choose(std::string_view key, std::size_t index, std::span<const std::string_view> words) {
    if (!has(key, index > 0))
        return 0;
    std::string word(words[index]);
    transfer(key, word);
    const auto found = std::ranges::find(words, word);
    if (found == words.end()) {
        std::string list;
        for (const std::string_view each : words)
            list += (list.empty() ? "\"" : ", \"") + std::string(each) + "\"";
        refuse(key, localize("'%1' must be one of %2.", key, list));
    }
    return found - words.begin();
}

} // namespace talea
