#pragma once

#include "editors/common/mixing/handle.h"
#include "editors/session/workspace.h"

namespace talea::ui {

/// Holds values against their lanes while a hand is on them, and can write what the hand did into those
/// lanes. Until then, they are heard but not in the document.
class LaneWriter {
public:
    explicit LaneWriter(Workspace& workspace) : workspace_(workspace) {}

    /// `blank` is the lane that it gets if it has none, and `resting` its value before the touch.
    void touch(const MixHandle& handle, double value, const Lane& blank, double resting);
    std::optional<double> valueOf(const MixHandle& handle) const;
    bool isTouching() const { return !touches_.empty(); }

    /// Notes where each value is at a beat. A beat before the last one starts another pass, as in a loop.
    void record(double beat);
    bool hasRecorded() const;

    /// One edit, if anything was recorded. Then it lets go.
    void write(const QString& label);
    void letGo();

private:
    struct Touch {
        MixHandle handle;
        double value = 0;
        Lane blank;
        double resting = 0;
        std::vector<std::vector<LanePoint>> passes;

        /// A level's lane holds shares of the fader's gain.
        double inLane(double shown) const;
    };

    Workspace& workspace_;
    std::vector<Touch> touches_;
};

} // namespace talea::ui
