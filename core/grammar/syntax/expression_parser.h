#pragma once

#include "core/grammar/syntax/scanner.h"
#include "core/grammar/syntax/syntax.h"

namespace talea::grammar::syntax {

/// Reads one expression, and stops after the blanks that follow it. Throws a Fault.
class ExpressionParser {
public:
    enum class Context : std::uint8_t {
        /// A line end ends the expression, outside parentheses.
        Statement,
        Rule,
        /// In a rule, where a point ends the expression, outside parentheses.
        Weight,
    };

    ExpressionParser(Scanner& scanner, Context context) : scanner_(scanner), context_(context) {}

    /// Stops before a comparison, so that `#` and `>` can close it.
    Expression arithmetic();
    Expression condition();
    /// A name, with its parentheses if it has any.
    Expression reference();
    /// A list in parentheses, which must begin here.
    std::vector<Expression> arguments();
    /// `(low:high)` or `(low:high, low:high)`, which must begin here.
    std::vector<Range> ranges();
    /// Whether `ranges` begins here.
    bool atRanges();
    /// `7, 7(2), 7(*)`, over any number of lines.
    std::vector<ListedValue> listedValues();

private:
    Expression chain(int loosest);
    Expression operand();
    Expression number();
    Expression text();
    bool atFillSign();
    Span open();
    void close(Span opening);
    void skip();

    Scanner& scanner_;
    Context context_;
    int parentheses_ = 0;
    /// The end of the last token, before the blanks that follow it.
    std::uint32_t end_ = 0;
};

} // namespace talea::grammar::syntax
