#pragma once

#include "editors/common/editor.h"

class QListWidget;

namespace talea::ui {

class SourcePane;

/// A score's text, with a list of its definitions in the inspector.
class ScoreEditor : public Editor {
    Q_OBJECT

public:
    ScoreEditor(Workspace& workspace, AssetId asset);

    Subject subject() const override;
    bool leadsTimeline() const override { return true; }
    /// Plays the selected text if there is any, and else the score.
    void audition() override;

protected:
    void assetChanged() override;
    void currentChanged() override;

private:
    struct Definition {
        std::string name;
        Span nameSpan;
        /// From `define` up to the next definition.
        Span whole;
        bool hasParameters = false;
    };

    static std::vector<Definition> definitionsIn(std::string_view text, AssetId asset);
    const Definition* definitionAtCursor() const;
    void playDefinition();
    void followCursor();

    SourcePane* source_;
    QListWidget* outline_;
    QAction* playDefinition_;
    std::vector<Definition> definitions_;
};

} // namespace talea::ui
