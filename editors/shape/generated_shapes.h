#pragma once

#include "editors/session/workspace.h"

namespace talea::ui {

/// The shapes that the project's grammars make, kept up with their texts and with the seed.
class GeneratedShapes final : public QObject {
    Q_OBJECT

public:
    /// Every shape that one grammar makes under one name, in order.
    struct Family {
        AssetId grammar;
        std::string name;
        std::vector<std::shared_ptr<const Shape>> shapes;
    };

    explicit GeneratedShapes(Workspace& workspace);

    const std::vector<Family>& families() const { return families_; }
    /// Null if there is none.
    const Family* find(AssetId grammar, const std::string& name) const;

signals:
    void changed();

private:
    void generate();

    Workspace& workspace_;
    std::vector<Family> families_;
    /// What they are made from, so that a drag of a drawn shape does not run every grammar again.
    std::optional<Project> madeFrom_;
    Job job_;
};

} // namespace talea::ui
