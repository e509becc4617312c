#include "core/grammar/syntax/expression_parser.h"

#include "core/grammar/limits.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace talea::grammar::syntax {
namespace {

enum Precedence : std::uint8_t { Disjunction, Conjunction, Comparison, Sum, Product, Shift };

struct OperatorForm {
    std::string_view text;
    Operator op;
    Precedence precedence;
};

/// A longer form comes before any that it begins with.
constexpr auto operatorForms = std::to_array<OperatorForm>({
    {"<<", Operator::ShiftLeft, Shift},
    {">>", Operator::ShiftRight, Shift},
    {"*", Operator::Multiply, Product},
    {"/", Operator::Divide, Product},
    {"&", Operator::BitAnd, Product},
    {"+", Operator::Add, Sum},
    {"-", Operator::Subtract, Sum},
    {"!!", Operator::BitXor, Sum},
    {"!", Operator::BitOr, Sum},
    {"<=", Operator::LessOrEqual, Comparison},
    {">=", Operator::GreaterOrEqual, Comparison},
    {"=", Operator::Equal, Comparison},
    {"#", Operator::NotEqual, Comparison},
    {"<", Operator::Less, Comparison},
    {">", Operator::Greater, Comparison},
    {"%and", Operator::And, Conjunction},
    {"%or", Operator::Or, Disjunction},
});

const OperatorForm* peekOperator(const Scanner& scanner) {
    if (scanner.atArrow())
        return nullptr;
    const auto found = std::ranges::find_if(operatorForms, [&](const OperatorForm& form) {
        if (scanner.peek() != static_cast<char32_t>(form.text[0]))
            return false;
        if (form.text[0] == '%')
            return scanner.peekKeyword() == form.text.substr(1);
        return form.text.size() == 1 || scanner.peekSecond() == static_cast<char32_t>(form.text[1]);
    });
    return found == operatorForms.end() ? nullptr : &*found;
}

void takeOperator(Scanner& scanner, const OperatorForm& form) {
    if (form.text[0] == '%')
        return scanner.takeKeyword();
    for (std::size_t i = 0; i < form.text.size(); ++i)
        scanner.advance();
}

void wrap(Expression& expression, Expression::Kind kind) {
    const Span span = expression.span;
    std::vector<Expression> operands;
    operands.push_back(std::move(expression));
    expression = {.kind = kind, .span = span, .operands = std::move(operands)};
}

} // namespace

Expression ExpressionParser::arithmetic() {
    return chain(Sum);
}

Expression ExpressionParser::condition() {
    return chain(Disjunction);
}

Expression ExpressionParser::chain(int loosest) {
    Expression left = operand();
    for (const OperatorForm* form = peekOperator(scanner_); form && form->precedence >= loosest;) {
        const Precedence level = form->precedence;
        wrap(left, Expression::Kind::Chain);
        for (; form && form->precedence == level; form = peekOperator(scanner_)) {
            takeOperator(scanner_, *form);
            left.operators.push_back(form->op);
            left.operands.push_back(chain(level + 1));
        }
        left.span.end = end_;
    }
    return left;
}

Expression ExpressionParser::operand() {
    skip();
    const std::uint32_t begin = scanner_.offset();
    bool isNegative = false;
    for (; !scanner_.atArrow() && (scanner_.peek() == '-' || scanner_.peek() == '+'); skip()) {
        isNegative ^= scanner_.peek() == '-';
        scanner_.advance();
    }

    Expression result;
    if (scanner_.atDigit()) {
        result = number();
    } else if (scanner_.atLetter()) {
        result = reference();
    } else if (scanner_.peek() == '"') {
        result = text();
    } else if (scanner_.peek() == '(') {
        const Span opening = open();
        result = condition();
        close(opening);
    } else {
        throw Fault(scanner_.here(),
                    localize("Expected a number, a name or '(', but found %1.", scanner_.describeNext()));
    }
    if (isNegative)
        wrap(result, Expression::Kind::Negation);
    result.span.begin = begin;
    result.span.end = end_;
    return result;
}

Expression ExpressionParser::number() {
    const std::uint32_t begin = scanner_.offset();
    std::string digits;
    const auto takeDigits = [&] {
        while (scanner_.atDigit())
            scanner_.takePlain(digits);
    };
    takeDigits();
    const bool isReal = (context_ != Context::Weight || parentheses_ > 0) && scanner_.peek() == '.' &&
                        scanner_.peekSecond() >= '0' && scanner_.peekSecond() <= '9';
    if (isReal) {
        scanner_.takePlain(digits);
        takeDigits();
    }

    Expression result{.span = scanner_.from(begin)};
    const auto read = [&](auto value) {
        if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
            throw Fault(result.span, localize("This number does not fit in 64 bits."));
        result.literal = value;
    };
    if (isReal)
        read(0.0);
    else
        read(std::int64_t{0});
    scanner_.mark(result.span, TextClass::Number);
    end_ = scanner_.offset();
    skip();
    return result;
}

Expression ExpressionParser::text() {
    const std::uint32_t begin = scanner_.offset();
    std::string content;
    scanner_.advance();
    while (!scanner_.accept('"') || scanner_.peek() == '"') {
        if (scanner_.atEnd() || scanner_.peek() == '\n') {
            scanner_.mark(scanner_.from(begin), TextClass::Text);
            throw Fault(scanner_.from(begin), localize("This text has no closing quote."));
        }
        if (scanner_.peek() == '"')
            scanner_.takePlain(content);
        else
            scanner_.takeVerbatim(content);
    }
    Expression result{.span = scanner_.from(begin), .literal = makeText(std::move(content))};
    scanner_.mark(result.span, TextClass::Text);
    end_ = scanner_.offset();
    skip();
    return result;
}

Expression ExpressionParser::reference() {
    skip();
    if (!scanner_.atLetter())
        throw Fault(scanner_.here(), localize("Expected a name, but found %1.", scanner_.describeNext()));
    Expression result{.kind = Expression::Kind::Reference, .span = scanner_.here()};
    result.name = scanner_.identifier();
    end_ = scanner_.offset();
    if (context_ == Context::Rule && parentheses_ == 0)
        scanner_.mark(scanner_.from(result.span.begin), TextClass::Routine);
    skip();
    if (scanner_.peek() == '(' && !atFillSign())
        result.operands = arguments();
    result.span.end = end_;
    return result;
}

std::vector<Expression> ExpressionParser::arguments() {
    std::vector<Expression> list;
    const Span opening = open();
    if (scanner_.peek() != ')') {
        do
            list.push_back(condition());
        while (scanner_.accept(','));
    }
    close(opening);
    return list;
}

std::vector<Range> ExpressionParser::ranges() {
    std::vector<Range> list;
    const Span opening = open();
    do {
        Expression low = arithmetic();
        if (!scanner_.accept(':'))
            throw Fault(scanner_.here(), localize("An array's bounds are written as (low:high)."));
        list.push_back({std::move(low), arithmetic()});
    } while (scanner_.accept(','));
    close(opening);
    if (list.size() > 2)
        throw Fault(opening, localize("An array has one or two dimensions."));
    return list;
}

bool ExpressionParser::atRanges() {
    const std::uint32_t begin = scanner_.offset();
    int depth = 0;
    bool found = false;
    do {
        depth += (scanner_.peek() == '(') - (scanner_.peek() == ')');
        found = depth == 1 && scanner_.peek() == ':';
        scanner_.advance();
    } while (!found && depth > 0 && !scanner_.atEnd() && scanner_.peek() != '\n');
    scanner_.rewind(begin);
    return found;
}

bool ExpressionParser::atFillSign() {
    const std::uint32_t begin = scanner_.offset();
    const bool opens = scanner_.accept('(');
    scanner_.skipBlanks();
    const bool found = opens && scanner_.peek() == '*';
    scanner_.rewind(begin);
    return found;
}

std::vector<ListedValue> ExpressionParser::listedValues() {
    std::vector<ListedValue> list;
    for (;;) {
        ListedValue& listed = list.emplace_back(ListedValue{arithmetic()});
        if (scanner_.peek() == '(') {
            const Span opening = open();
            listed.fillsRest = scanner_.accept('*');
            if (listed.fillsRest)
                skip();
            else
                listed.times = arithmetic();
            close(opening);
        }
        if (scanner_.accept(',')) {
            scanner_.skipSpace();
            continue;
        }
        // A list may go on in the next line with no comma: no statement begins as a number does.
        const std::uint32_t lineEnd = scanner_.offset();
        const bool endsLine = scanner_.peek() == '\n';
        scanner_.skipSpace();
        const bool atNumber = scanner_.atDigit() || (scanner_.peek() == '-' && !scanner_.atArrow());
        if (!endsLine || !atNumber) {
            scanner_.rewind(lineEnd);
            return list;
        }
    }
}

Span ExpressionParser::open() {
    const Span opening = scanner_.here();
    if (!scanner_.accept('('))
        throw Fault(opening, localize("Expected '(', but found %1.", scanner_.describeNext()));
    if (++parentheses_ > limits::codeNesting)
        throw Fault(opening,
                    localize("Parentheses are nested past the limit of %1 levels.", limits::codeNesting));
    skip();
    return opening;
}

void ExpressionParser::close(Span opening) {
    if (!scanner_.accept(')'))
        throw Fault(opening,
                    localize("This '(' is not closed: expected ')', but found %1.", scanner_.describeNext()));
    --parentheses_;
    end_ = scanner_.offset();
    skip();
}

void ExpressionParser::skip() {
    scanner_.skipBlanks();
    while ((context_ != Context::Statement || parentheses_ > 0) && scanner_.accept('\n'))
        scanner_.skipBlanks();
}

} // namespace talea::grammar::syntax
