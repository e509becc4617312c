#pragma once

#include "core/source/problem.h"

#include <memory>

namespace talea {

/// A fault at a place in a file that is no asset's text, such as a project or a wave. `what()` names the
/// file, the line and the column.
class FileFault : public Fault {
public:
    FileFault(Source source, Problem problem)
        : Fault(std::move(problem)), source_(std::make_shared<const Source>(std::move(source))) {
        const LineColumn place = locate(source_->text, this->problem().span.begin);
        summary_ = localize("%1, line %2, column %3: %4", source_->name, place.line, place.column,
                            this->problem().message);
    }

    const Source& source() const { return *source_; }
    const char* what() const noexcept override { return summary_.c_str(); }

private:
    std::shared_ptr<const Source> source_;
    std::string summary_;
};

} // namespace talea
