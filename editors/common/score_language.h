#pragma once

#include "core/perform/program.h"
#include "widgets/code/code_language.h"

namespace talea::ui {

class Workspace;

/// The language of scores and patches, with the names that the workspace's program knows.
class ScoreLanguage : public CodeLanguage {
public:
    explicit ScoreLanguage(const Workspace& workspace) : workspace_(workspace) {}

    std::vector<StyledRange> highlight(std::string_view text) const override;
    QString lineComment() const override { return "#"; }
    std::vector<Completion> completions(std::string_view text, std::uint32_t offset) const override;
    std::optional<CodeHelp> signature(std::string_view text, std::uint32_t offset) const override;
    std::optional<CodeHelp> help(std::string_view text, std::uint32_t offset) const override;
    std::optional<Span> definition(std::string_view text, std::uint32_t offset) const override;

private:
    const NameInfo* find(std::string_view name) const;

    const Workspace& workspace_;
};

} // namespace talea::ui
