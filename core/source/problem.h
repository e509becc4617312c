#pragma once

#include "core/source/localize.h"
#include "core/source/source.h"

#include <exception>
#include <string>
#include <vector>

namespace talea {

enum class Severity : std::uint8_t { Error, Warning };

/// Something wrong with what a user wrote or asked for.
struct Problem {
    /// Where; with no asset, the message itself names the file.
    Span span;
    std::string message;
    Severity severity = Severity::Error;
    /// Further lines, such as the calls under way.
    std::vector<std::string> details;

    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

bool hasErrors(const Problems& problems);

/// "file:line:column: error: message", then the line with a caret under the place, then the details.
/// `source` is the span's, or null if it has none.
std::string describe(const Problem& problem, const Source* source);

/// Carries a problem out of work that cannot go on, to the place that collects problems.
class Fault : public std::exception {
public:
    explicit Fault(Problem problem) : problem_(std::move(problem)) {}
    Fault(Span span, std::string message) : problem_{span, std::move(message)} {}
    explicit Fault(std::string message) : problem_{{}, std::move(message)} {}

    const Problem& problem() const { return problem_; }
    Problem& problem() { return problem_; }
    const char* what() const noexcept override { return problem_.message.c_str(); }

private:
    Problem problem_;
};

/// " Did you mean 'x'?" for the candidate nearest to a misspelt name, or nothing if none is near.
std::string suggestName(std::string_view name, const std::vector<std::string_view>& candidates);

} // namespace talea
