#pragma once

#include "core/score/syntax/tree.h"
#include "core/source/deep.h"
#include "core/source/problem.h"

namespace talea::score {

/// Reads expressions into a module, and lends its place in the tokens to the parser of definitions.
/// The first fault is thrown.
class ExpressionParser {
public:
    ExpressionParser(const Source& source, Module& module);

    Expr* expression();
    /// A bracketed list, if one follows.
    std::vector<Parameter> parameters();

    Expr* make(Form form, Span span, std::vector<const Expr*> parts = {});

    /// Inside a patch, a line indented no more than this begins a new statement. -1 elsewhere.
    void setStatementIndent(int indent) { statementIndent_ = indent; }

    const Token& peek(std::size_t ahead = 0) const;
    const Token& take();
    bool accept(TokenKind kind);
    const Token& expect(TokenKind kind);
    const Token& expectName();
    bool atName() const;
    Symbol symbol(const Token& token) const { return Symbol(text(token)); }
    std::string_view text(const Token& token) const;

    /// `wanted` completes "Expected …".
    [[noreturn]] void unexpected(const std::string& wanted) const;

    /// Runs one level of a recursive rule, within the limit of nesting.
    Expr* nested(const std::function<Expr*()>& rule);

private:
    Expr* binary(int loosest);
    Expr* prefix();
    Expr* postfix(Expr* callee);
    Expr* primary();
    Expr* attribute(int loosest);
    Expr* argument();
    Expr* bracket();
    Expr* keywordForm();
    void close(TokenKind kind, const Token& opening);
    bool beginsStatement() const;
    /// From a token to the last one taken.
    Span since(const Token& first) const;

    const Source& source_;
    Module& module_;
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
    int statementIndent_ = -1;
    Depth depth_;
};

} // namespace talea::score
