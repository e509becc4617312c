#include "core/events/marks.h"

#include <algorithm>
#include <array>

namespace talea {
namespace {

constexpr auto markWords =
    std::to_array<std::string_view>({"staccato", "tenuto", "accent", "marcato", "fermata", "pizz", "slur",
                                     "slurred", "cresc", "dim", "grace"});

} // namespace

Marks::Marks(std::initializer_list<Mark> marks) {
    for (const Mark mark : marks)
        set(mark);
}

void Marks::set(Mark mark, bool on) {
    const unsigned bit = 1U << static_cast<unsigned>(mark);
    bits_ = static_cast<std::uint16_t>(on ? bits_ | bit : bits_ & ~bit);
}

Marks Marks::operator|(Marks other) const {
    other.bits_ |= bits_;
    return other;
}

Number Marks::share() const {
    // A dot under a line or a slur is a portato.
    if (has(Mark::Staccato))
        return has(Mark::Tenuto) || isUnderSlur() ? Number::ratio(3, 4) : Number::ratio(1, 2);
    return has(Mark::Marcato) && !has(Mark::Tenuto) && !has(Mark::Fermata) ? Number::ratio(3, 4) : 1;
}

double Marks::weight() const {
    return has(Mark::Marcato) ? 1.4 : has(Mark::Accent) ? 1.25 : has(Mark::Tenuto) ? 1.08 : 1;
}

std::string Marks::toText() const {
    std::string text;
    for (std::size_t index = 0; index < markWords.size(); ++index)
        if (has(Mark(index)))
            text.append(text.empty() ? "" : " ").append(markWords[index]);
    return text;
}

std::optional<Marks> Marks::parse(std::string_view text) {
    Marks marks;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find_first_of(" ,"));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (const auto* found = std::ranges::find(markWords, word); found != markWords.end())
            marks.set(Mark(found - markWords.begin()));
        else if (!word.empty())
            return std::nullopt;
    }
    return marks;
}

std::optional<int> velocityOfDynamic(std::string_view word) {
    constexpr std::array<std::pair<std::string_view, int>, 8> dynamics{
        {{"ppp", 16}, {"pp", 33}, {"p", 49}, {"mp", 64}, {"mf", 80}, {"f", 96}, {"ff", 112}, {"fff", 127}}};
    const auto* found = std::ranges::find(dynamics, word, &decltype(dynamics)::value_type::first);
    return found == dynamics.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> pizzicatoProgramOf(int program) {
    constexpr int pizzicatoStrings = 45;
    const bool isBowed =
        (program >= 40 && program <= 45) || (program >= 48 && program <= 51) || program == 110;
    return isBowed ? std::optional(pizzicatoStrings) : std::nullopt;
}

} // namespace talea
