#pragma once

#include "editors/arrangement/arranger.h"
#include "editors/common/bound_form.h"

namespace talea::ui {

/// The fields of what is selected in an arrangement: its clips or its point, and their strip with its chain.
class ArrangementInspector : public QWidget {
    Q_OBJECT

public:
    explicit ArrangementInspector(Arranger& arranger);

private:
    /// A form that is shown only while the test holds.
    BoundForm& addSection(const QString& heading, const std::function<bool()>& isShown);
    void addClipTiming(BoundForm& form);
    void addClipSound(BoundForm& form);
    void addPointRows(BoundForm& form);
    void addLaneRows(BoundForm& form);
    void addTrackRows(BoundForm& form);
    void addNameRow(BoundForm& form);
    void addPieceRows(BoundForm& form);

    /// Of the first selected clip, and of the selected track; blank ones while there are none.
    ArrangedClip clip() const;
    const ArrangedTrack& track() const;
    /// A blank one while none is selected.
    Lane lane() const;
    void changeClips(const QString& label, const std::function<void(ArrangedClip&)>& edit,
                     Merge merge = Merge::WithLast);
    BoundForm::Choices warps(const QString& none) const;

    Arranger& arranger_;
};

} // namespace talea::ui
