#pragma once

#include "editors/session/workspace.h"
#include "widgets/meters/waveform_view.h"

namespace talea::ui {

/// What a clip's source plays, in the source's own beats.
struct ClipPreview {
    RollNotesPtr notes = std::make_shared<RollNotes>();
    std::shared_ptr<const WaveformOutline> waveform;
    /// Of one turn. Nothing for a source that is endless.
    std::optional<double> length;
    /// Empty if the source plays.
    QString fault;
};

/// Lists the sources of an arrangement's clips in the background. Clips that play the same share a preview,
/// and moving or trimming them lists nothing anew.
class ClipPreviews : public QObject {
    Q_OBJECT

public:
    ClipPreviews(Workspace& workspace, AssetId arrangement, QObject* parent);

    /// Null until it has first been listed. After an edit of the source, the last one stays for a moment.
    const ClipPreview* of(const ArrangedTrack& track, const ArrangedClip& clip) const;

signals:
    void changed();

private:
    struct Order {
        ArrangedClip clip;
        int voice = 1;
        /// How many of the source's beats are needed.
        double reach = 0;
    };
    struct Entry {
        ClipPreview preview;
        double reach = 0;
    };

    /// Source, definition, seed, take, transposition, loudness, warp, loop and voice.
    using Key = std::tuple<AssetId, std::string, std::optional<Seed>, RandomKey, double, double, AssetId,
                           std::optional<Number>, int>;

    Key keyOf(const ArrangedTrack& track, const ArrangedClip& clip) const;
    void update();
    static ClipPreview list(const ProgramPtr& program, const Order& order, const CancelToken& cancel);

    Workspace& workspace_;
    AssetId arrangement_;
    /// Everything that the entries depend on.
    std::vector<AssetPtr> sources_;
    Number tempo_;
    Seed seed_{};
    std::map<Key, Entry> entries_;
    Job listing_{std::chrono::milliseconds(300)};
};

} // namespace talea::ui
