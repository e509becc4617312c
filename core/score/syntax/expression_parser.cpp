#include "core/score/syntax/expression_parser.h"

#include <algorithm>

namespace talea::score {
namespace {

constexpr int deepestNesting = 10'000;

/// Loosest first.
enum Precedence : int {
    NoOperator,
    Timing,
    Disjunction,
    Conjunction,
    Negation,
    Comparison,
    TracksTogether,
    TracksInTurn,
    TrackRepeats,
    StepsJoined,
    StepRepeats,
    Sum,
    Product,
    Unary,
};

Precedence precedence(TokenKind kind) {
    switch (kind) {
    case TokenKind::At:
    case TokenKind::Tilde: return Timing;
    case TokenKind::Or: return Disjunction;
    case TokenKind::And: return Conjunction;
    case TokenKind::Equal:
    case TokenKind::NotEqual:
    case TokenKind::Less:
    case TokenKind::LessEqual:
    case TokenKind::Greater:
    case TokenKind::GreaterEqual: return Comparison;
    case TokenKind::Together: return TracksTogether;
    case TokenKind::Follow:
    case TokenKind::FollowTight: return TracksInTurn;
    case TokenKind::RepeatTrack:
    case TokenKind::RepeatTrackTight: return TrackRepeats;
    case TokenKind::JoinSteps: return StepsJoined;
    case TokenKind::RepeatSteps: return StepRepeats;
    case TokenKind::Plus:
    case TokenKind::Minus: return Sum;
    case TokenKind::Star:
    case TokenKind::Slash:
    case TokenKind::Mod: return Product;
    default: return NoOperator;
    }
}

[[noreturn]] void refuseNesting(Span span) {
    throw Fault(span, localize("This is nested too deeply: the limit is %1 levels.", deepestNesting));
}

} // namespace

ExpressionParser::ExpressionParser(const Source& source, Module& module)
    : source_(source), module_(module), tokens_(tokenize(source.text, source.asset)) {
    std::erase_if(tokens_, [](const Token& token) { return token.kind == TokenKind::Comment; });
}

const Token& ExpressionParser::peek(std::size_t ahead) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& ExpressionParser::take() {
    const Token& token = peek();
    next_ += token.kind == TokenKind::End ? 0 : 1;
    return token;
}

bool ExpressionParser::accept(TokenKind kind) {
    return peek().kind == kind && (take(), true);
}

const Token& ExpressionParser::expect(TokenKind kind) {
    if (peek().kind != kind)
        unexpected("'" + std::string(spelling(kind)) + "'");
    return take();
}

// These keywords never begin an expression, so they are free to name things, as in `lowpass(in, …)`.
bool ExpressionParser::atName() const {
    const TokenKind kind = peek().kind;
    return kind == TokenKind::Name || kind == TokenKind::In || kind == TokenKind::From ||
           kind == TokenKind::To;
}

const Token& ExpressionParser::expectName() {
    if (!atName())
        unexpected(localize("a name"));
    return take();
}

std::string_view ExpressionParser::text(const Token& token) const {
    return std::string_view(source_.text).substr(token.span.begin, token.span.end - token.span.begin);
}

Span ExpressionParser::since(const Token& first) const {
    return first.span.to(tokens_[next_ - 1].span);
}

void ExpressionParser::unexpected(const std::string& wanted) const {
    const Token& found = peek();
    if (found.kind == TokenKind::UnclosedString)
        throw Fault(found.span, localize("This text has no closing quote."));
    // What is missing at the end of a definition is shown there, and not on the next one.
    const bool ended =
        found.kind == TokenKind::End || found.kind == TokenKind::Define || found.kind == TokenKind::Class;
    const Span span = ended && next_ > 0 ? tokens_[next_ - 1].span : found.span;
    throw Fault(span, ended ? localize("Expected %1 after this.", wanted)
                            : localize("Expected %1, but found '%2'.", wanted, text(found)));
}

void ExpressionParser::close(TokenKind kind, const Token& opening) {
    const TokenKind found = peek().kind;
    if (found == TokenKind::End || found == TokenKind::Define || found == TokenKind::Class)
        throw Fault(opening.span, localize("This '%1' has no closing '%2'.", text(opening), spelling(kind)));
    if (kind == TokenKind::CloseBracket && found != kind)
        unexpected(localize("'|', ';' or ']'"));
    expect(kind);
}

Expr* ExpressionParser::make(Form form, Span span, std::vector<const Expr*> parts) {
    Expr& expr = module_.expressions.emplace_back();
    expr.form = form;
    expr.span = span;
    expr.parts = std::move(parts);
    for (const Expr* part : expr.parts)
        expr.height = std::max(expr.height, part->height + 1);
    if (expr.height > deepestNesting)
        refuseNesting(span);
    return &expr;
}

Expr* ExpressionParser::nested(const std::function<Expr*()>& rule) {
    if (depth_.levels() > deepestNesting)
        refuseNesting(peek().span);
    return depth_.descend(rule);
}

// Only '-' and '(' can both go on with an expression and begin one.
bool ExpressionParser::beginsStatement() const {
    const Token& token = peek();
    return (token.kind == TokenKind::Minus || token.kind == TokenKind::OpenParen) && token.indent >= 0 &&
           token.indent <= statementIndent_;
}

Expr* ExpressionParser::expression() {
    return binary(Timing);
}

Expr* ExpressionParser::binary(int loosest) {
    return nested([&] {
        const Token& first = peek();
        Expr* left = prefix();
        for (int level = 0; (level = precedence(peek().kind)) >= loosest && !beginsStatement();) {
            const TokenKind op = take().kind;
            // A count stands on the left of what it repeats, so repeats group to the right.
            const Expr* right = binary(level == StepRepeats || level == TrackRepeats ? level : level + 1);
            left = make(Form::Binary, since(first), {left, right});
            left->op = op;
        }
        return left;
    });
}

Expr* ExpressionParser::prefix() {
    const Token& first = peek();
    if (accept(TokenKind::Minus) || accept(TokenKind::Not) || accept(TokenKind::Event)) {
        const Expr* operand = binary(first.kind == TokenKind::Not ? Negation : Unary);
        const Form form = first.kind == TokenKind::Minus ? Form::Negate
                          : first.kind == TokenKind::Not ? Form::Not
                                                         : Form::Event;
        if (form == Form::Event &&
            (operand->form == Form::Call ? operand->part(0) : *operand).form != Form::Name)
            throw Fault(operand->span, localize("'event' needs a name or a call, such as keydown(k)."));
        return make(form, since(first), {operand});
    }
    if (first.kind == TokenKind::Attribute)
        return attribute(Unary);
    if (Expr* form = keywordForm())
        return form;
    return postfix(primary());
}

Expr* ExpressionParser::postfix(Expr* callee) {
    const bool callable = callee->form == Form::Name || callee->form == Form::Function;
    while (callable && peek().kind == TokenKind::OpenParen && !beginsStatement()) {
        const Token& opening = take();
        std::vector<const Expr*> parts{callee};
        while (peek().kind != TokenKind::CloseParen) {
            parts.push_back(argument());
            if (!accept(TokenKind::Comma))
                break;
        }
        close(TokenKind::CloseParen, opening);
        callee = make(Form::Call, callee->span.to(since(opening)), std::move(parts));
    }
    return callee;
}

Expr* ExpressionParser::attribute(int loosest) {
    const Token& first = take();
    // A colon that ends its line opens a block.
    const bool marks = peek().kind == TokenKind::Colon && peek(1).indent < 0 && accept(TokenKind::Colon);
    std::vector<const Expr*> parts;
    if (marks)
        parts.push_back(binary(loosest));
    Expr* expr = make(marks ? Form::Marked : Form::Attribute, since(first), std::move(parts));
    expr->name = symbol(first);
    return expr;
}

Expr* ExpressionParser::argument() {
    Symbol label;
    if (atName() && peek(1).kind == TokenKind::Colon) {
        label = symbol(take());
        take();
    }
    // As an argument, a mark takes all of it; as an operand, only the operand.
    Expr* value = peek().kind == TokenKind::Attribute && peek(1).kind == TokenKind::Colon ? attribute(Timing)
                                                                                          : expression();
    value->label = label;
    return value;
}

Expr* ExpressionParser::primary() {
    const Token& first = peek();
    if (first.kind == TokenKind::OpenBracket)
        return bracket();
    if (accept(TokenKind::OpenParen)) {
        Expr* inner = expression();
        close(TokenKind::CloseParen, first);
        return inner;
    }
    if (first.kind == TokenKind::Number) {
        const auto number = Number::parse(text(take()));
        if (!number)
            throw Fault(first.span, localize("This number is too large."));
        Expr* expr = make(Form::Number, first.span);
        expr->number = *number;
        return expr;
    }
    if (first.kind != TokenKind::String && !atName())
        unexpected(localize("a value or a sound"));
    take();
    Expr* expr = make(first.kind == TokenKind::String ? Form::String : Form::Name, first.span);
    expr->name = first.kind == TokenKind::String ? Symbol(unquoted(text(first))) : symbol(first);
    return expr;
}

Expr* ExpressionParser::bracket() {
    const Token& opening = take();
    std::vector<const Expr*> together;
    std::vector<const Expr*> inTurn;
    while (peek().kind != TokenKind::CloseBracket) {
        if (peek().kind == TokenKind::End || peek().kind == TokenKind::Define)
            close(TokenKind::CloseBracket, opening);
        inTurn.push_back(expression());
        if (accept(TokenKind::Bar))
            continue;
        if (!accept(TokenKind::Semicolon))
            break;
        const Span span = inTurn.front()->span.to(inTurn.back()->span);
        together.push_back(inTurn.size() == 1 ? inTurn.front() : make(Form::Sequence, span, inTurn));
        inTurn.clear();
    }
    close(TokenKind::CloseBracket, opening);
    if (together.empty())
        return make(Form::Sequence, since(opening), std::move(inTurn));
    if (!inTurn.empty())
        together.push_back(inTurn.size() == 1
                               ? inTurn.front()
                               : make(Form::Sequence, inTurn.front()->span.to(inTurn.back()->span), inTurn));
    return make(Form::Collection, since(opening), std::move(together));
}

Expr* ExpressionParser::keywordForm() {
    const Token& first = peek();
    std::vector<const Expr*> parts;
    const auto partAfter = [&](TokenKind keyword) {
        expect(keyword);
        parts.push_back(expression());
    };
    Form form = Form::If;
    Symbol variable;
    std::vector<Parameter> formals;
    if (first.kind == TokenKind::If) {
        partAfter(TokenKind::If);
        partAfter(TokenKind::Then);
        if (peek().kind == TokenKind::Else && peek(1).kind != TokenKind::Colon)
            partAfter(TokenKind::Else);
    } else if (first.kind == TokenKind::Do) {
        form = Form::Until;
        partAfter(TokenKind::Do);
        partAfter(TokenKind::Until);
        if (peek().kind == TokenKind::Then)
            partAfter(TokenKind::Then);
    } else if (accept(TokenKind::Repeat)) {
        form = Form::Repeat;
        variable = symbol(expectName());
        for (const TokenKind keyword : {TokenKind::From, TokenKind::To, TokenKind::In})
            partAfter(keyword);
    } else if (accept(TokenKind::Let)) {
        form = Form::Let;
        variable = symbol(expectName());
        partAfter(TokenKind::Equal);
        partAfter(TokenKind::In);
    } else if (accept(TokenKind::Fn)) {
        form = Form::Function;
        formals = parameters();
        partAfter(TokenKind::Arrow);
    } else {
        return nullptr;
    }
    Expr* expr = make(form, since(first), std::move(parts));
    expr->name = variable;
    expr->parameters = std::move(formals);
    return expr;
}

std::vector<Parameter> ExpressionParser::parameters() {
    std::vector<Parameter> all;
    const Token& opening = peek();
    if (!accept(TokenKind::OpenParen))
        return all;
    while (peek().kind != TokenKind::CloseParen) {
        Parameter parameter;
        if (peek().kind == TokenKind::Attribute) {
            parameter.attribute = symbol(take());
            expect(TokenKind::Colon);
        }
        const Token& name = expectName();
        parameter.name = symbol(name);
        parameter.span = name.span;
        if (std::ranges::count(all, parameter.name, &Parameter::name) > 0)
            throw Fault(name.span, localize("There is a parameter '%1' already.", text(name)));
        if (accept(TokenKind::Equal))
            parameter.fallback = expression();
        all.push_back(parameter);
        if (!accept(TokenKind::Comma))
            break;
    }
    close(TokenKind::CloseParen, opening);
    return all;
}

} // namespace talea::score
