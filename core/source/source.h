#pragma once

#include "core/source/span.h"

#include <string>
#include <string_view>

namespace talea {

/// Text to be compiled: UTF-8, with lines ending in '\n'.
struct Source {
    AssetId asset = AssetId::None;
    /// What problems call it: a file's path, or an asset's name.
    std::string name;
    std::string text;

    bool operator==(const Source&) const = default;
};

/// Both count from 1. The column counts characters, not bytes.
struct LineColumn {
    int line = 1;
    int column = 1;
};

LineColumn locate(std::string_view text, std::uint32_t offset);

/// Reads UTF-8 (with or without a mark), UTF-16 or Windows-1252, with any line ends, into a Source's form.
std::string decodeText(std::string_view bytes);

/// One character of a source, as a lexer should see it.
struct PlainCharacter {
    /// Curly quotes, dashes, the minus sign and hard spaces give their ASCII forms; invisible marks give a
    /// space. An arrow stays U+2192.
    char32_t code = 0;
    /// In bytes; 0 at the end of the text.
    std::uint32_t size = 0;
};

PlainCharacter plainCharacterAt(std::string_view text, std::size_t offset);

} // namespace talea
