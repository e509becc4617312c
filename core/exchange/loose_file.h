#pragma once

#include "core/exchange/format.h"
#include "core/project/file_fault.h"
#include "core/project/names.h"
#include "core/source/files.h"

namespace talea {

/// One file on its way into a project.
struct LooseFile {
    const std::filesystem::path& path;
    Project& project;
    Problems& warnings;
    /// Whether the file is the whole piece, and so may set its tempo and meter.
    bool alone;

    Source source() const { return {AssetId::None, path.string(), decodeText(readFile(path))}; }
    std::string stem() const { return decodeText(path.stem().string()); }

    /// What `read` makes of the text. Its faults name the file.
    auto parsed(auto read) const {
        const Source text = source();
        try {
            return read(text);
        } catch (const Fault& fault) {
            throw FileFault(text, fault.problem());
        }
    }

    AssetId add(AssetContent content) const {
        const std::string name = freeName(project, AssetKind(content.index()), stem());
        if (name != stem())
            warnings.push_back(
                {{},
                 localize("The name '%1' is taken, so %2 is called '%3'.", stem(), path.string(), name),
                 Severity::Warning});
        return project.add(name, std::move(content), path.string());
    }
};

} // namespace talea
