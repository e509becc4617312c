#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace talea::ui {

class LevelMeter;
class ValueBar;

/// The controls of one track or, with none, of the master.
class MixerStrip : public QWidget {
    Q_OBJECT

public:
    MixerStrip(Workspace& workspace, AssetId arrangement, std::optional<std::size_t> track);

    /// Takes a copy of the arrangement, since a value is read by the same way as it is edited.
    void refresh(ArrangementAsset& shown);
    void setPeaks(std::array<float, 2> peaks);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    using Value = std::function<double&(ArrangementAsset&)>;

    const ArrangementAsset& arrangement() const {
        return *workspace_.project().content<ArrangementAsset>(arrangement_);
    }
    std::vector<mix::Insert>& insertsOf(ArrangementAsset& arrangement) const;
    void modify(const QString& label, const std::function<void(ArrangementAsset&)>& edit,
                Merge merge = Merge::No);
    void addValue(ValueBar* bar, const QString& label, const Value& value);
    QToolButton* makeSwitch(const QString& letter, const QString& label, bool ArrangedTrack::*flag);
    void fillInserts(QMenu& menu);

    Workspace& workspace_;
    AssetId arrangement_;
    std::optional<std::size_t> track_;
    QLabel* name_;
    QToolButton* inserts_;
    LevelMeter* meter_;
    /// Each shows one control's value. They get a copy, since a Value cannot read without the right to write.
    std::vector<std::function<void(ArrangementAsset&)>> readers_;
};

} // namespace talea::ui
