#include "core/exchange/plain_text.h"

#include "core/time/number.h"

#include <algorithm>

namespace talea {

std::string oneLine(std::string_view text) {
    std::string line(text);
    std::ranges::replace_if(
        line, [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
    return line;
}

std::string backslashQuoted(std::string_view text, std::string_view special) {
    std::string quoted = "\"";
    for (const char c : oneLine(text)) {
        if (c == '"' || c == '\\' || special.find(c) != std::string_view::npos)
            quoted += '\\';
        quoted += c;
    }
    return quoted + '"';
}

std::string shortDecimal(double value, int places) {
    std::string text = toText(value, places);
    if (text.find('.') != std::string::npos)
        text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text == "-0" ? "0" : text;
}

} // namespace talea
