#pragma once

#include "editors/arrangement/arranger.h"
#include "editors/bound_form.h"

namespace talea::ui {

/// The fields of what is selected in an arrangement: its clips or its point, and their track.
class ArrangementInspector : public BoundForm {
    Q_OBJECT

public:
    explicit ArrangementInspector(Arranger& arranger);

private:
    /// The rows that `add` makes are shown only while the test holds.
    void addSection(const QString& heading, const std::function<bool()>& isShown,
                    const std::function<void()>& add);
    void addClipTiming();
    void addClipSound();
    void addPointRows();
    void addLaneRows();
    void addTrackRows();
    void addPieceRows();

    /// Of the first selected clip, and of the selected track; blank ones while there are none.
    ArrangedClip clip() const;
    ArrangedTrack track() const;
    void changeClips(const QString& label, const std::function<void(ArrangedClip&)>& edit,
                     Merge merge = Merge::WithLast);
    Choices warps(const QString& none) const;

    Arranger& arranger_;
};

} // namespace talea::ui
