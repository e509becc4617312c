#include "core/notation/omission.h"

namespace talea {

void Omission::add(BeatPosition beat) {
    ++count_;
    where_.insert(bars_.barAt(beat.count.toDouble() + 1e-9).index + 1);
}

void Omission::report(const std::string& what, Problems& warnings) const {
    if (count_ == 0)
        return;
    constexpr int mostRuns = 12;
    std::string list;
    auto bar = where_.begin();
    for (int runs = 0; bar != where_.end() && runs < mostRuns; ++runs) {
        const std::int64_t first = *bar;
        std::int64_t last = first;
        while (++bar != where_.end() && *bar == last + 1)
            ++last;
        list += (list.empty() ? "" : ", ") + std::to_string(first) +
                (last > first ? "-" + std::to_string(last) : "");
    }
    if (bar != where_.end())
        list = localize("%1 and %2 more", list, std::distance(bar, where_.end()));
    warnings.push_back({{},
                        where_.size() == 1 ? localize("%1: %2 in bar %3.", what, count_, list)
                                           : localize("%1: %2 in bars %3.", what, count_, list),
                        Severity::Warning});
}

} // namespace talea
