#pragma once

#include "core/grammar/syntax/expression_parser.h"

namespace talea::grammar::syntax {

/// Reads a whole source. parser.cpp has the outer level, and parse_statements.cpp the bodies of routines.
class Parser {
public:
    Parser(const Source& source, Dialect dialect, Problems& problems)
        : scanner_(source.text, source.asset), dialect_(dialect), problems_(problems) {}

    File parse();

private:
    /// Ends the reading: nothing useful can follow.
    struct Abandoned {};

    void outerItem();
    void rule();
    void morphemeSets();
    void morphemeSet();
    bool routine(const std::string& keyword);
    void routineHeading(Routine& routine, bool isSpec);
    void parameters(Routine& routine, bool isSpec);
    bool declarations(std::vector<Declaration>& into);
    Name identifier();

    void body(Routine& routine, Span opening);
    /// Up to a keyword that closes a block that is open, or that only the outer level has.
    void block(Block& into);
    bool atBlockEnd();
    void statement(Block& into);
    void namedStatement(Statement& statement);
    void branch(Branch& branch, Span opening);
    void loop(Loop& loop, const std::string& keyword, Span opening);
    void output(Output& output, Command command);
    void enterBlock(Span opening);

    ExpressionParser expression() { return {scanner_, ExpressionParser::Context::Statement}; }
    void expect(char sign);
    void endStatement();
    /// Separators and comments.
    void skipToStatement();
    void skipRestOfStatement();
    [[noreturn]] void failKeyword(const std::string& keyword);
    void requireDialect(Dialect dialect, const std::string& keyword);
    void report(Problem problem);

    /// Reports a fault in `read`, and moves on to where a statement could begin.
    template <class Read>
    void attempt(Read read) {
        try {
            read();
        } catch (const Fault& fault) {
            report(fault.problem());
            skipRestOfStatement();
        }
    }

    Scanner scanner_;
    Dialect dialect_;
    Problems& problems_;
    File file_;
    Routine* routine_ = nullptr;
    int openBranches_ = 0;
    int openLoops_ = 0;
    std::size_t errors_ = 0;
};

/// Whether the keyword begins something that cannot stand inside a routine.
bool isOuterKeyword(std::string_view keyword);

} // namespace talea::grammar::syntax
