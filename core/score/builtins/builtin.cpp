#include "core/score/builtins/builtin.h"

#include "core/source/problem.h"

#include <algorithm>
#include <numbers>

namespace talea::score {
namespace {

std::string calleeName(const Expr& call) {
    return call.part(0).form == Form::Name ? std::string(call.part(0).name.name()) : "fn";
}

} // namespace

Signature Signature::parse(std::string_view text) {
    Signature signature;
    while (!text.empty()) {
        const std::string_view item = text.substr(0, text.find(", "));
        text.remove_prefix(std::min(text.size(), item.size() + 2));
        const std::size_t equals = item.find(" = ");
        if (item == "…")
            signature.takesMore = true;
        else if (item == "…:")
            signature.takesOtherNames = true;
        else if (equals == std::string_view::npos)
            signature.formals.push_back({Symbol(item), false, std::nullopt, item});
        else
            signature.formals.push_back(
                {Symbol(item.substr(0, equals)), true, Number::parse(item.substr(equals + 3)), item});
    }
    return signature;
}

Signature Signature::of(const Expr& function) {
    Signature signature;
    signature.formals.reserve(function.parameters.size());
    for (const Parameter& parameter : function.parameters)
        signature.formals.push_back({parameter.name, parameter.fallback != nullptr});
    return signature;
}

void Signature::check(const Expr& call) const {
    const std::span arguments = call.arguments();
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Expr& argument = *arguments[i];
        const auto slot = std::ranges::find(formals, argument.label, &Slot::name);
        if (argument.label.empty()) {
            if (i > 0 && !arguments[i - 1]->label.empty())
                throw Fault(argument.span,
                            localize("An argument without a name cannot follow one with a name."));
            if (i >= formals.size() && !takesMore)
                throw Fault(argument.span, localize("Too many arguments: '%1' takes %2, and has %3.",
                                                    calleeName(call), formals.size(), arguments.size()));
        } else if (slot == formals.end() && !takesOtherNames) {
            std::vector<std::string_view> names;
            names.reserve(formals.size());
            for (const Slot& known : formals)
                names.push_back(known.name.name());
            throw Fault(argument.span,
                        localize("'%1' has no parameter '%2'.", calleeName(call), argument.label.name()) +
                            suggestName(argument.label.name(), names));
        } else if (argumentFor(arguments, slot - formals.begin(), argument.label) != &argument) {
            throw Fault(argument.span, localize("'%1' is given twice.", argument.label.name()));
        }
    }
    for (std::size_t i = 0; i < formals.size(); ++i)
        if (!formals[i].isOptional && !argumentFor(arguments, i, formals[i].name))
            throw Fault(call.span, localize("Too few arguments: '%1' needs '%2'.", calleeName(call),
                                            formals[i].name.name()));
}

const Expr* argumentFor(std::span<const Expr* const> arguments, std::size_t position, Symbol name) {
    if (position < arguments.size() && arguments[position]->label.empty())
        return arguments[position];
    const auto found = std::ranges::find(arguments, name, &Expr::label);
    return found == arguments.end() || name.empty() ? nullptr : *found;
}

Builtin::Builtin(std::string_view spelling, std::string_view parameters, Kind sort, const char* helpText,
                 std::variant<Compute, Forward, Play> work)
    : name(spelling), kind(sort), signature(Signature::parse(parameters)), help(helpText), action(work) {}

const std::vector<Builtin>& builtins() {
    static const std::vector<Builtin> all = [] {
        std::vector<Builtin> table;
        for (const auto add : {addSounds, addTransforms, addMarks, addNotation, addNumberFunctions,
                               addListFunctions, addSignals, addTrackFunctions, addUnits})
            add(table);
        return table;
    }();
    return all;
}

const std::vector<Constant>& constants() {
    static const std::vector<Constant> all = [] {
        const auto step = [](pattern::Step one) { return std::make_shared<const pattern::Pattern>(1, one); };
        return std::vector<Constant>{
            {Symbol("W"), Number(4), TALEA_TEXT("A whole note: 4 beats.")},
            {Symbol("H"), Number(2), TALEA_TEXT("A half note: 2 beats.")},
            {Symbol("Q"), Number(1), TALEA_TEXT("A quarter note: 1 beat.")},
            {Symbol("E"), Number::ratio(1, 2), TALEA_TEXT("An eighth note: half a beat.")},
            {Symbol("S"), Number::ratio(1, 4), TALEA_TEXT("A sixteenth note: a quarter of a beat.")},
            {Symbol("T"), Number::ratio(1, 8), TALEA_TEXT("A thirty-second note: an eighth of a beat.")},
            {Symbol("X"), step(pattern::hit), TALEA_TEXT("A pattern of one hit.")},
            {Symbol("O"), step({}), TALEA_TEXT("A pattern of one rest.")},
            {Symbol("pi"), Number::inexact(std::numbers::pi), TALEA_TEXT("Half a turn, for sin and cos.")},
            {Symbol("true"), Truth{true}, TALEA_TEXT("A condition that always holds.")},
            {Symbol("false"), Truth{false}, TALEA_TEXT("A condition that never holds.")},
            {Symbol("nil"), Nothing{}, TALEA_TEXT("Nothing. As a sound, it takes no time.")},
            {Symbol("sine_wave"), patch::Wave::Sine, TALEA_TEXT("A wave with no overtones.")},
            {Symbol("saw"), patch::Wave::Saw, TALEA_TEXT("A bright wave with every harmonic.")},
            {Symbol("square"), patch::Wave::Square, TALEA_TEXT("A hollow wave with the odd harmonics.")},
            {Symbol("triangle"), patch::Wave::Triangle, TALEA_TEXT("A soft wave with weak odd harmonics.")},
        };
    }();
    return all;
}

} // namespace talea::score
