#pragma once

#include "editors/session/workspace.h"
#include "widgets/grid/step_grid.h"

#include <QIcon>

namespace talea::ui {

/// What a row can play, and the state of the sound files that rows do play.
class RowInstruments : public QObject {
    Q_OBJECT

public:
    struct Choice {
        QIcon picture;
        QString name;
    };

    explicit RowInstruments(Workspace& workspace) : workspace_(workspace) {}

    /// The kit, then the project's sound files, waves and patches, then the built-in patches.
    std::vector<Choice> choices() const;
    /// Sound files that have not been read yet are read in the background, and `loaded` follows.
    std::vector<StepGrid::RowLook> looksOf(const Grid& grid);
    /// Lets a file that could not be read be tried again.
    void forgetFaults();

signals:
    void loaded();

private:
    bool isKnown(const std::string& name) const;

    Workspace& workspace_;
    std::map<std::filesystem::path, StepGrid::RowLook> sounds_;
    Job loading_;
};

} // namespace talea::ui
