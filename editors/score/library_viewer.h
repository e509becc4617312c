#pragma once

#include "editors/common/editor.h"

namespace talea::ui {

/// Shows a built-in source, which is no asset of the project, and offers a copy to change.
class LibraryViewer : public Editor {
    Q_OBJECT

public:
    /// The workspace's program must have the source.
    LibraryViewer(Workspace& workspace, AssetId source);

    QString title() const override { return QString::fromStdString(name_); }

private:
    std::string name_;
};

} // namespace talea::ui
