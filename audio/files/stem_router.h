#pragma once

#include "core/events/event_sink.h"
#include "core/mix/graph.h"

#include <unordered_set>

namespace talea::audio {

/// The notes that go into one file: those of a track, or outside an arrangement those of a voice and an
/// instrument.
struct Stem {
    explicit Stem(const Note& note);

    int track = 0;
    int voice = 0;
    std::string_view name;
    /// The input of its strip in the mixer, if it has one.
    patch::BusId strip = patch::BusId::Output;

    auto operator<=>(const Stem&) const = default;
};

/// Lets one performance give the mix and all its stems at once, so that whatever notes do to one another,
/// such as choking, is the same in each. Stem n leaves the mixer by outlet n + 1. Where stems share an effect
/// of a score, each gets a copy of it.
class StemRouter final : public EventSink {
public:
    /// The stems are in order. A note that belongs to none is only in the mix.
    StemRouter(std::span<const Stem> stems, EventSink& sink) : stems_(stems), sink_(sink) {}

    /// Adds the stems' ways to the piece's mixer, which may be empty. Call it before the performance starts.
    void extend(mix::Graph& graph);

    void start(const Note& note, const patch::Tone& tone) override;
    void release(NoteId note, TimePosition time, BeatPosition beat) override;
    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override;
    void adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) override {
        sink_.adjust(insert, time, slot, value);
    }
    void report(const Problem& problem) override { sink_.report(problem); }

private:
    /// For a stem with no strip: where its copies of effects end, and where its other tones go, which are in
    /// the mix too.
    struct Inputs {
        patch::BusId own{};
        patch::BusId shared{};
    };

    template <class Id>
    Id copyOf(Id id, std::size_t copy) const {
        return Id{static_cast<std::uint64_t>(id) * (inputs_.size() + 1) + copy};
    }
    /// `number` tells the copies of one note apart. Layer 0 of the buses is the mix's, and layer n that of
    /// `inputs_[n - 1]`.
    void startCopy(Note note, patch::Tone tone, std::size_t number, std::size_t layer, patch::BusId output);
    std::size_t copiesOf(NoteId note) const {
        return effects_.contains(note) ? inputs_.size() + 1 : std::min<std::size_t>(2, inputs_.size() + 1);
    }

    std::span<const Stem> stems_;
    EventSink& sink_;
    std::vector<Inputs> inputs_;
    std::map<Stem, std::size_t> layers_;
    std::unordered_set<NoteId> effects_;
};

} // namespace talea::audio
