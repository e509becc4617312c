#pragma once

#include "core/grammar/control/code.h"
#include "core/grammar/syntax/syntax.h"

#include <map>

namespace talea::grammar {

/// Checks the names and types of a source's routines, and turns them into Code. compiler.cpp has the
/// declarations, and the statements and the expressions have a file each.
class Compiler {
public:
    /// Compiles every declaration and routine of `file`, which must have parsed with no error. Its routines
    /// keep their indices in the code.
    Compiler(const syntax::File& file, Dialect dialect, Problems& problems);

    // For the expressions of rules. `owner` names the rule in a list of calls. These throw a Fault.
    Formula formula(const syntax::Expression& written, const std::string& owner);
    /// A function that selects, and whether it gives an Integer or a String.
    std::pair<std::uint32_t, Type> selector(const syntax::Expression& call, const std::string& owner);
    std::int64_t constantInteger(const syntax::Expression& written);

    Code finish() { return std::move(code_); }

private:
    using Expression = syntax::Expression;

    struct Variable {
        enum class Home : std::uint8_t { Global, Local, Reference };
        enum class State : std::uint8_t { Waiting, Resolving, Ready };

        const syntax::Declaration* declaration = nullptr;
        Home home = Home::Global;
        State state = State::Ready;
        Type type = Type::Integer;
        bool isArray = false;
        std::uint32_t cell = 0;
        /// An index into the code's arrays, unless it is a parameter.
        std::uint32_t layout = none;
        /// Of a constant that is no array.
        std::optional<Value> value;

        bool isConstant() const { return declaration && declaration->isConstant; }
    };
    using Scope = std::map<std::string, Variable, std::less<>>;

    /// What is known of the routine being compiled.
    struct Current {
        std::uint32_t index = none;
        const syntax::Routine* routine = nullptr;
        Scope locals;
        std::uint32_t cells = 0;
        std::map<std::string, std::uint32_t> labels;
        std::vector<std::pair<const syntax::Name*, std::uint32_t>> jumps;
        /// For each open loop, its jumps to the end.
        std::vector<std::vector<std::uint32_t>> exits;
        /// Statements so far that leave a loop other than by %EXIT.
        int departures = 0;
        bool hasResult = false;
    };

    void declare(Scope& scope, const syntax::Name& name, Variable variable);
    void declare(Scope& scope, const std::vector<syntax::Declaration>& declarations, Variable::Home home);
    void resolve(Variable& variable);
    void allocate(Variable& variable);
    std::uint32_t allocateLocal(Type type);
    std::vector<Bounds> boundsOf(const std::vector<syntax::Range>& ranges);
    void setInitialValues(Scope& scope, const std::vector<syntax::Declaration>& declarations);
    void checkSpec(const syntax::Routine& spec);
    void compileRoutine(std::uint32_t index);
    std::uint32_t beginRoutine(std::string name);

    void block(const syntax::Block& statements);
    void compile(const syntax::Assignment& assignment, Span span);
    void compile(const syntax::Fill& statement, Span span);
    void compile(const syntax::Call& statement, Span span);
    void compile(const syntax::Label& label, Span span);
    void compile(const syntax::Jump& jump, Span span);
    void compile(const syntax::Branch& branch, Span span);
    void compile(const syntax::Loop& loop, Span span);
    void compile(const syntax::Exit& exit, Span span);
    void compile(const syntax::Return& leave, Span span);
    void compile(const syntax::Result& result, Span span);
    void compile(const syntax::Output& output, Span span);
    void fill(const Variable& array, const std::vector<Bounds>& part,
              const std::vector<syntax::ListedValue>& values, Span span);
    std::uint32_t beginCounter(const syntax::Counter& counter, Span span);
    const Variable& assignable(const Expression& target);
    void store(const Variable& variable, Span span);

    Type expression(const Expression& written);
    void expression(const Expression& written, Type wanted);
    Type chain(const Expression& written);
    Type reference(const Expression& written);
    void address(const Variable& variable, const Expression& written);
    void baseAddress(const Variable& variable, Span span);
    void call(std::uint32_t routine, const Expression& written);
    void argument(const Expression& written, const syntax::Parameter& parameter);
    /// Gives whether one of the arguments is real.
    bool arguments(const Signature& signature, const std::vector<Expression>& written, Span span);
    std::optional<Value> fold(const Expression& written);
    Value constant(const Expression& written);

    Variable* findVariable(std::string_view name);
    std::optional<std::uint32_t> findRoutine(std::string_view name) const;
    [[noreturn]] void failUndeclared(const Expression& reference) const;

    std::uint32_t append(Span span, Op op, std::uint32_t a = 0, std::uint32_t b = 0);
    void push(Span span, Value value);
    std::uint32_t here() const { return static_cast<std::uint32_t>(code_.instructions.size()); }
    /// Makes a jump land on the next instruction.
    void land(std::uint32_t jump) { code_.instructions[jump].a = here(); }
    void warn(Span span, std::string message);

    /// Reports a fault in `work`, so that what follows is still checked.
    template <class Work>
    void attempt(Work work) {
        try {
            work();
        } catch (const Fault& fault) {
            problems_.push_back(fault.problem());
        }
    }

    const syntax::File& file_;
    Problems& problems_;
    Code code_;
    Scope globals_;
    std::uint32_t globalCells_ = 0;
    std::map<std::string, std::uint32_t, std::less<>> routines_;
    Current current_;
    int constantsResolving_ = 0;
};

} // namespace talea::grammar
