#pragma once

#include "core/source/span.h"

#include <QStringList>

#include <optional>
#include <string_view>
#include <vector>

namespace talea::ui {

enum class TokenStyle : std::uint8_t {
    Plain,
    Comment,
    Keyword,
    Number,
    String,
    /// Operators and punctuation.
    Operator,
    /// A built-in function or unit.
    Function,
    /// What the user defined: an abstraction, a patch, a non-terminal.
    Definition,
    /// What sounds: a pitch, a terminal.
    Terminal,
    /// A grammar's marker, or a patch's attribute.
    Marker,
};

/// In bytes.
struct StyledRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    TokenStyle style = TokenStyle::Plain;
};

struct Completion {
    QString text;
    /// Shown beside it: its parameters, or its kind.
    QString detail;
    TokenStyle style = TokenStyle::Plain;
};

/// A name with its parameters and what it does. All of it is plain text.
struct CodeHelp {
    QString name;
    QStringList parameters;
    /// The one that is being typed, or -1.
    int activeParameter = -1;
    QString description;
};

/// What a code editor knows of a language. `text` is the whole source in UTF-8, and offsets count its bytes.
/// Every method runs on the GUI thread as the user types, and must put up with broken text.
class CodeLanguage {
public:
    virtual ~CodeLanguage() = default;

    /// In order, and not overlapping. Brackets in comments and strings are left out of matching.
    virtual std::vector<StyledRange> highlight(std::string_view text) const = 0;
    /// What starts a comment that runs to the end of the line.
    virtual QString lineComment() const = 0;

    virtual bool isWordCharacter(QChar c) const { return c.isLetterOrNumber() || c == '_'; }

    /// All that could stand at the offset. The editor narrows them to what has been typed.
    virtual std::vector<Completion> completions(std::string_view /*text*/, std::uint32_t /*offset*/) const {
        return {};
    }
    /// Of the call whose arguments surround the offset.
    virtual std::optional<CodeHelp> signature(std::string_view /*text*/, std::uint32_t /*offset*/) const {
        return {};
    }
    /// Of the word at the offset.
    virtual std::optional<CodeHelp> help(std::string_view /*text*/, std::uint32_t /*offset*/) const {
        return {};
    }
    /// Of the word at the offset.
    virtual std::optional<Span> definition(std::string_view /*text*/, std::uint32_t /*offset*/) const {
        return {};
    }
};

} // namespace talea::ui
