#pragma once

#include "app/cli/arguments.h"

namespace talea::cli {

/// The files of a command line, compiled, and the means to tell of their problems.
class Invocation {
public:
    Invocation(const Arguments& arguments, CancelToken cancel)
        : arguments_(arguments), cancel_(std::move(cancel)) {}

    /// Reads the files afresh, compiles them and reports every problem. False if one is an error. A source
    /// that compiled at an earlier call and is broken now keeps its last good version.
    bool load();

    const Arguments& arguments() const { return arguments_; }
    const CancelToken& cancel() const { return cancel_; }
    /// Null until the files have been read.
    const ProgramPtr& program() const { return program_; }

    /// What to play, and the input to replay. Throws a Fault.
    PerformOptions performance() const;

    void report(const Problem& problem) const;
    void report(const Problems& problems) const;
    void report(const Fault& fault) const;

private:
    void reportUnreadableFiles(const Fault& first) const;
    Source expressionSource() const;

    const Arguments& arguments_;
    CancelToken cancel_;
    ProgramPtr program_;
};

} // namespace talea::cli
