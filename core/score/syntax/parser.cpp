#include "core/score/syntax/parser.h"

#include "core/random/random_key.h"
#include "core/score/syntax/expression_parser.h"

#include <algorithm>

namespace talea::score {
namespace {

/// The comment lines that stand directly above an offset, as one paragraph.
std::string commentAbove(std::string_view text, std::size_t offset) {
    std::string comment;
    for (std::size_t end = text.rfind('\n', offset); end != std::string_view::npos && end > 0;) {
        const std::size_t before = text.rfind('\n', end - 1);
        std::string_view line = text.substr(before + 1, end - before - 1);
        if (!line.starts_with('#'))
            break;
        line.remove_prefix(std::min(line.find_first_not_of("# "), line.size()));
        comment.insert(0, std::string(line) + (comment.empty() ? "" : " "));
        end = before;
    }
    return comment;
}

/// Reads `define` and `class`. The indented blocks of a class become ordinary expressions.
class ModuleParser {
public:
    ModuleParser(const Source& source, Module& module)
        : source_(source), module_(module), in_(source, module) {}

    void run(Problems& problems) {
        constexpr int mostProblems = 100;
        for (int faults = 0; in_.peek().kind != TokenKind::End && faults < mostProblems;) {
            try {
                definition();
            } catch (const Fault& fault) {
                problems.push_back(fault.problem());
                ++faults;
                while (!atDefinition() && in_.peek().kind != TokenKind::End)
                    in_.take();
            }
        }
    }

private:
    /// A patch's block has one value; a handler's is a run of updates.
    enum class Body : bool { Patch, Handler };

    bool atDefinition() const {
        return in_.peek().kind == TokenKind::Define || in_.peek().kind == TokenKind::Class;
    }

    void definition() {
        in_.setStatementIndent(-1);
        if (!atDefinition())
            in_.unexpected(localize("'define' or 'class'"));
        const Token& keyword = in_.take();
        const Token& name = in_.expectName();
        Definition& definition = module_.definitions.emplace_back();
        definition.name = in_.symbol(name);
        definition.span = name.span;
        definition.help = commentAbove(source_.text, keyword.span.begin);
        definition.isPatch = keyword.kind == TokenKind::Class;
        if (definition.isPatch) {
            patch(definition, keyword);
            return;
        }
        std::vector<Parameter> parameters = in_.parameters();
        in_.expect(TokenKind::Is);
        const Expr* body = in_.expression();
        in_.expect(TokenKind::Semicolon);
        definition.function = function(std::move(parameters), body);
    }

    const Expr* function(std::vector<Parameter> parameters, const Expr* body) {
        Expr* expr = in_.make(Form::Function, body->span, {body});
        expr->parameters = std::move(parameters);
        assignPlaces(*expr);
        return expr;
    }

    bool indentedPast(int indent) const {
        return in_.peek().kind != TokenKind::End && !atDefinition() && in_.peek().indent > indent;
    }

    void patch(Definition& definition, const Token& keyword) {
        if (in_.accept(TokenKind::OpenParen)) {
            if (in_.text(in_.peek()) != "Instr")
                in_.unexpected("'Instr'");
            in_.take();
            in_.expect(TokenKind::CloseParen);
        }
        in_.expect(TokenKind::Colon);
        const Expr* body = nullptr;
        while (indentedPast(keyword.indent)) {
            const Token& first = in_.peek();
            const bool isHandler = in_.accept(TokenKind::On);
            if (!isHandler && !in_.accept(TokenKind::Def))
                in_.unexpected(localize("'def patch' or 'on'"));
            if (isHandler ? in_.peek().kind != TokenKind::Attribute : in_.text(in_.peek()) != "patch")
                in_.unexpected(isHandler ? localize("an attribute, such as _hz") : "'patch'");
            const Token& name = in_.take();
            if (isHandler ? definition.handler(in_.symbol(name)) != nullptr : body != nullptr)
                throw Fault(name.span, localize("'%1' is defined twice.", in_.text(name)));
            std::vector<Parameter> parameters = in_.parameters();
            if (isHandler && parameters.size() != 1)
                throw Fault(name.span, localize("A handler takes one parameter: the new value."));
            const Expr* method =
                function(std::move(parameters), block(first.indent, isHandler ? Body::Handler : Body::Patch));
            if (isHandler)
                definition.handlers.push_back({in_.symbol(name), name.span, method});
            else
                body = method;
        }
        if (!body)
            throw Fault(definition.span, localize("This class has no indented 'def patch(…):'."));
        definition.function = body;
        listAttributes(definition);
    }

    static void listAttributes(Definition& definition) {
        const auto add = [&](Symbol attribute) {
            if (!attribute.empty() && std::ranges::count(definition.attributes, attribute) == 0)
                definition.attributes.push_back(attribute);
        };
        for (const Parameter& parameter : definition.parameters())
            add(parameter.attribute);
        forEachExpr(definition.body(),
                    [&](const Expr& expr) { add(expr.form == Form::Marked ? expr.name : Symbol()); });
        for (const Handler& handler : definition.handlers)
            add(handler.attribute);
    }

    /// A colon, then statements on the same line or indented past `outer`.
    Expr* block(int outer, Body body) {
        in_.expect(TokenKind::Colon);
        if (in_.peek().indent >= 0 && !indentedPast(outer))
            in_.unexpected(localize("an indented line"));
        return statements(outer, body);
    }

    Expr* statements(int outer, Body body) {
        return in_.nested([&] {
            const Token& first = in_.peek();
            const int indent = first.indent < 0 ? outer + 1 : first.indent;
            in_.setStatementIndent(indent);
            if (in_.atName() && in_.peek(1).kind == TokenKind::Equal)
                return localName(outer, body);
            Expr* statement =
                opensBlock() ? branch(indent, body) : (in_.accept(TokenKind::Return), in_.expression());
            if (!continues(outer))
                return statement;
            const Expr* rest = statements(outer, body);
            if (body == Body::Handler)
                return in_.make(Form::Sequence, statement->span.to(rest->span), {statement, rest});
            if (statement->form != Form::If || statement->parts.size() > 2)
                throw Fault(
                    statement->span,
                    localize("This value is not used: a patch sounds as its last line. Give it a name, "
                             "or add it to the next."));
            // An `if` with no `else` returns early.
            return in_.make(Form::If, statement->span.to(rest->span),
                            {statement->parts[0], statement->parts[1], rest});
        });
    }

    /// Ends a statement, and tells whether its block has another.
    bool continues(int outer) {
        const bool separated = in_.accept(TokenKind::Semicolon);
        if (in_.peek().indent >= 0 || in_.peek().kind == TokenKind::End)
            return indentedPast(outer);
        if (!separated)
            in_.unexpected(localize("an operator or the end of the line"));
        return true;
    }

    Expr* localName(int outer, Body body) {
        const Token& name = in_.take();
        in_.take();
        const Expr* value = in_.expression();
        if (!continues(outer))
            throw Fault(
                name.span,
                localize("A block cannot end by naming a value. Add a line that uses '%1'.", in_.text(name)));
        const Expr* rest = statements(outer, body);
        Expr* let = in_.make(Form::Let, name.span.to(rest->span), {value, rest});
        let->name = in_.symbol(name);
        return let;
    }

    /// Whether the line is `if …:`, rather than `if … then …`.
    bool opensBlock() const {
        std::size_t last = 0;
        while (in_.peek(last + 1).indent < 0 && in_.peek(last + 1).kind != TokenKind::End)
            ++last;
        return in_.peek().kind == TokenKind::If && in_.peek(last).kind == TokenKind::Colon;
    }

    Expr* branch(int indent, Body body) {
        const Token& keyword = in_.take();
        std::vector<const Expr*> parts{in_.expression(), block(indent, body)};
        if (in_.peek().indent == indent && in_.accept(TokenKind::Else))
            parts.push_back(opensBlock() ? in_.nested([&] { return branch(indent, body); })
                                         : block(indent, body));
        return in_.make(Form::If, keyword.span.to(parts.back()->span), parts);
    }

    const Source& source_;
    Module& module_;
    ExpressionParser in_;
};

} // namespace

ModulePtr parseModule(const Source& source, Problems& problems) {
    auto module = std::make_shared<Module>();
    ModuleParser(source, *module).run(problems);
    return module;
}

ModulePtr parseExpression(const Source& source) {
    auto module = std::make_shared<Module>();
    ExpressionParser in(source, *module);
    module->root = in.expression();
    in.accept(TokenKind::Semicolon);
    if (in.peek().kind != TokenKind::End)
        throw Fault(in.peek().span,
                    localize("Expected an operator or the end, but found '%1'.", in.text(in.peek())));
    assignPlaces(*module->root);
    return module;
}

} // namespace talea::score
