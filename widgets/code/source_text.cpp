#include "widgets/code/source_text.h"

#include <algorithm>

namespace talea::ui {

SourceText::SourceText(const QString& text) : utf8_(text.toStdString()) {
    int position = 0;
    for (std::uint32_t offset = 0; offset < utf8_.size();) {
        const auto lead = static_cast<unsigned char>(utf8_[offset]);
        const std::uint32_t size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        offset += size;
        position += size == 4 ? 2 : 1;
        if (size > 1)
            marks_.push_back({offset, position});
    }
}

int SourceText::positionOf(std::uint32_t offset) const {
    offset = std::min(offset, static_cast<std::uint32_t>(utf8_.size()));
    while (offset > 0 && (static_cast<unsigned char>(utf8_[offset]) & 0xc0U) == 0x80)
        --offset;
    const Mark& mark = *std::prev(std::ranges::upper_bound(marks_, offset, {}, &Mark::offset));
    return mark.position + static_cast<int>(offset - mark.offset);
}

std::uint32_t SourceText::offsetOf(int position) const {
    position = std::max(position, 0);
    const Mark& mark = *std::prev(std::ranges::upper_bound(marks_, position, {}, &Mark::position));
    return std::min(mark.offset + static_cast<std::uint32_t>(position - mark.position),
                    static_cast<std::uint32_t>(utf8_.size()));
}

} // namespace talea::ui
