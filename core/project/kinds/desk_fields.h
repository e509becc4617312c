#pragma once

#include "core/project/fields.h"
#include "core/project/kinds/arrangement.h"

namespace talea {

inline constexpr Fields::Bounds anyBeat{0, lastArrangedBeat};
inline constexpr Fields::Bounds fader{silentDecibels, loudestDecibels};

/// The keys of an arrangement's mixer in a project file, and their migration from format 1.
///
/// A file refers to a strip by its name, perhaps before it has come to that strip. So each such name stands
/// under an id of its own until `finish` finds the strip.
class DeskFields {
public:
    explicit DeskFields(ArrangementAsset& arrangement) : arrangement_(arrangement) {}

    /// These two take the arrangement's own table.
    void describeMaster(Fields& fields);
    void describeBuses(Fields& fields);
    void describeTrack(Fields& row, ArrangedTrack& track);
    void finish();

private:
    struct Mention {
        std::string name;
        bool isBus = false;
        /// Among the tracks and then the buses, from 1. Else 0.
        std::size_t number = 0;
    };

    template <class Id>
    Id newId() {
        return Id{++lastId_};
    }
    mix::StripId mention(const Mention& wanted);
    std::optional<std::size_t> find(const Mention& wanted) const;
    std::string nameOf(mix::StripId id) const;

    void describeRouted(Fields& row, mix::Strip& strip);
    void describeChain(Fields& row, mix::Strip& strip);
    void describeBus(Fields& row, std::string_view key, mix::StripId& bus);
    void describeKey(Fields& row, mix::StripId& key);
    void describeTarget(Fields& row, const mix::Strip& strip, mix::Target& target);
    void addRoom();
    void renumber();

    ArrangementAsset& arrangement_;
    std::map<mix::StripId, Mention> mentions_;
    std::uint64_t lastId_ = 0;

    // Format 1 has one room, which no table stands for.
    static constexpr double usualRoomSize = 0.6;
    double roomSize_ = usualRoomSize;
    /// The gain into it, for each track.
    std::vector<double> roomSends_;
};

} // namespace talea
