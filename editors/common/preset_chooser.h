#pragma once

#include "core/events/control.h"
#include "editors/session/job.h"

#include <QComboBox>

#include <filesystem>

namespace talea::ui {

/// Lists the programs and kits of a sound font by their names, once it has been read in the background.
class PresetChooser : public QComboBox {
    Q_OBJECT

public:
    /// With a text for it, having none is a choice too.
    explicit PresetChooser(const QString& none = {});

    /// Does not emit `chosen`.
    void show(const std::filesystem::path& font, std::optional<Preset> preset);

signals:
    void chosen(std::optional<talea::Preset> preset);

private:
    void fill();

    QString none_;
    std::optional<std::filesystem::path> font_;
    std::optional<Preset> preset_;
    std::vector<std::pair<Preset, QString>> named_;
    Job reading_;
};

} // namespace talea::ui
