#include "core/grammar/limits.h"
#include "core/grammar/syntax/parser.h"

namespace talea::grammar::syntax {

void Parser::body(Routine& routine, Span opening) {
    routine_ = &routine;
    block(routine.body);
    routine_ = nullptr;
    const std::uint32_t begin = scanner_.offset();
    if (!scanner_.acceptKeyword("end"))
        report({opening, localize("%END is missing after '%1'.", routine.name.text)});
    routine.end = scanner_.from(begin);
}

void Parser::block(Block& into) {
    for (skipToStatement(); !atBlockEnd(); skipToStatement())
        attempt([&] { statement(into); });
}

bool Parser::atBlockEnd() {
    const std::string keyword = scanner_.peekKeyword();
    if (keyword == "else" || keyword == "finish")
        return openBranches_ > 0;
    if (keyword == "repeat")
        return openLoops_ > 0;
    return scanner_.atEnd() || scanner_.peek() == '[' || keyword == "end" || isOuterKeyword(keyword);
}

void Parser::statement(Block& into) {
    if (declarations(routine_->locals))
        return;
    const std::uint32_t begin = scanner_.offset();
    const std::string keyword = scanner_.peekKeyword();
    Statement& statement = into.emplace_back();
    const auto take = [&] {
        scanner_.takeKeyword();
        return statement.span = scanner_.from(begin);
    };

    if (keyword == "if")
        return branch(statement.form.emplace<Branch>(), take());
    if (keyword == "cycle" || keyword == "while" || keyword == "for")
        return loop(statement.form.emplace<Loop>(), keyword, take());
    if (keyword == "exit") {
        take();
    } else if (keyword == "return") {
        take();
        statement.form.emplace<Return>();
    } else if (keyword == "result") {
        take();
        expect('=');
        statement.form.emplace<Result>().value = expression().arithmetic();
    } else if (const auto command = findCommand(keyword); command && dialect_ == Dialect::Mapping) {
        take();
        output(statement.form.emplace<Output>(), *command);
    } else if (scanner_.peek() == '%') {
        failKeyword(keyword);
    } else if (scanner_.acceptArrow()) {
        statement.span = scanner_.from(begin);
        statement.form.emplace<Jump>().label = identifier();
    } else {
        return namedStatement(statement);
    }
    endStatement();
}

void Parser::namedStatement(Statement& statement) {
    if (!scanner_.atLetter())
        throw Fault(scanner_.here(), localize("A statement cannot begin with %1.", scanner_.describeNext()));
    const Name name = identifier();
    statement.span = name.span;
    if (scanner_.accept(':')) {
        statement.form = Label{name};
        return;
    }
    if (expression().atRanges()) {
        Fill& fill = statement.form.emplace<Fill>();
        fill.array = name;
        fill.ranges = expression().ranges();
        expect('=');
        fill.values = expression().listedValues();
    } else {
        scanner_.rewind(name.span.begin);
        Expression target = expression().reference();
        if (scanner_.accept('='))
            statement.form = Assignment{std::move(target), expression().arithmetic()};
        else
            statement.form = Call{std::move(target)};
    }
    endStatement();
}

void Parser::enterBlock(Span opening) {
    if (openBranches_ + openLoops_ < limits::codeNesting)
        return;
    report({opening, localize("Blocks are nested past the limit of %1 levels.", limits::codeNesting)});
    throw Abandoned();
}

void Parser::branch(Branch& branch, Span opening) {
    enterBlock(opening);
    attempt([&] {
        branch.condition = expression().condition();
        const Span place = scanner_.here();
        const std::string found = scanner_.describeNext();
        scanner_.skipSpace();
        if (scanner_.peekKeyword() != "then") {
            scanner_.rewind(place.begin);
            throw Fault(place, localize("%THEN is missing after the condition: found %1.", found));
        }
    });
    scanner_.acceptKeyword("then");

    ++openBranches_;
    block(branch.then);
    if (scanner_.acceptKeyword("else"))
        block(branch.otherwise);
    for (std::uint32_t begin = scanner_.offset(); scanner_.acceptKeyword("else"); begin = scanner_.offset()) {
        report({scanner_.from(begin), localize("This %IF already has an %ELSE.")});
        block(branch.otherwise);
    }
    --openBranches_;
    if (!scanner_.acceptKeyword("finish"))
        report({opening, localize("%FINISH is missing for this %IF.")});
}

void Parser::loop(Loop& loop, const std::string& keyword, Span opening) {
    enterBlock(opening);
    if (keyword != "cycle") {
        attempt([&] {
            if (keyword == "while") {
                loop.whileCondition = std::make_unique<Expression>(expression().condition());
            } else {
                loop.counter = std::make_unique<Counter>();
                loop.counter->variable = expression().reference();
                expect('=');
                loop.counter->first = expression().arithmetic();
                expect(',');
                loop.counter->step = expression().arithmetic();
                if (!scanner_.accept(','))
                    throw Fault(opening, localize("%FOR takes three values: %FOR i = first, step, last."));
                loop.counter->last = expression().arithmetic();
            }
            const Span place = scanner_.here();
            scanner_.skipSpace();
            if (scanner_.peekKeyword() != "cycle") {
                scanner_.rewind(place.begin);
                throw Fault(place, localize("%CYCLE is missing: found %1.", scanner_.describeNext()));
            }
        });
        scanner_.acceptKeyword("cycle");
    }

    ++openLoops_;
    block(loop.body);
    --openLoops_;
    if (!scanner_.acceptKeyword("repeat"))
        return report({opening, localize("%REPEAT is missing for this %CYCLE.")});
    scanner_.skipBlanks();
    if (scanner_.acceptKeyword("until")) {
        loop.untilCondition = std::make_unique<Expression>(expression().condition());
        endStatement();
    }
}

void Parser::output(Output& output, Command command) {
    output.command = command;
    scanner_.skipBlanks();
    if (command == Command::OutputByte && scanner_.atLetter()) {
        const Name word = identifier();
        scanner_.mark(word.span, TextClass::Keyword);
        if (word.text == "space" || word.text == "spaces")
            output.command = Command::Spaces;
        else if (word.text == "newline" || word.text == "newlines")
            output.command = Command::Newlines;
        else
            throw Fault(word.span,
                        localize("%OUTPUT takes SPACE, SPACES (n), NEWLINE, NEWLINES (n) or a number "
                                 "in parentheses."));
        if (!word.text.ends_with('s')) {
            output.arguments.push_back({.span = word.span, .literal = std::int64_t{1}});
            return;
        }
    }
    output.arguments = expression().arguments();
}

} // namespace talea::grammar::syntax
