#pragma once

#include <QString>

#include <string>
#include <vector>

namespace talea::ui {

/// A text in UTF-8, which compilers count in bytes, with its positions in UTF-16, which Qt counts in.
class SourceText {
public:
    SourceText() = default;
    explicit SourceText(const QString& text);

    const std::string& utf8() const { return utf8_; }

    /// Both are clamped to the text.
    int positionOf(std::uint32_t offset) const;
    std::uint32_t offsetOf(int position) const;

private:
    struct Mark {
        std::uint32_t offset = 0;
        int position = 0;
    };

    std::string utf8_;
    /// The start, and the end of each character beyond ASCII. Between them, both counts run alike.
    std::vector<Mark> marks_{Mark{}};
};

} // namespace talea::ui
