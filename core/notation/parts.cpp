#include "core/notation/parts.h"

#include "core/events/musician.h"
#include "core/source/localize.h"

#include <algorithm>
#include <array>

namespace talea {
namespace {

/// The nearest General MIDI sound to each built-in instrument.
std::optional<int> programLike(std::string_view instrument) {
    constexpr auto programs = std::to_array<std::pair<std::string_view, int>>({{"Keys", 4},
                                                                               {"Clav", 7},
                                                                               {"Vibes", 11},
                                                                               {"Marimba", 12},
                                                                               {"Bell", 14},
                                                                               {"Organ", 16},
                                                                               {"Pluck", 24},
                                                                               {"Bass", 38},
                                                                               {"Acid", 39},
                                                                               {"Harp", 46},
                                                                               {"Strings", 48},
                                                                               {"Choir", 52},
                                                                               {"Brass", 61},
                                                                               {"Reed", 71},
                                                                               {"Flute", 73},
                                                                               {"Lead", 81},
                                                                               {"Pad", 89}});
    const auto* found = std::ranges::find(programs, instrument, &decltype(programs)::value_type::first);
    return found == programs.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<int> soundingProgramOf(const Note& note) {
    return note.preset ? std::optional(note.preset->program) : programLike(note.instrument.name());
}

Part partOf(const Note& note, const Project& project) {
    Part part{note.track, note.voice,
              note.kind == NoteKind::Hit || (note.preset && note.preset->bank == Preset::drumBank)};
    if (!part.drums) {
        part.name = note.instrument.name();
        part.program = soundingProgramOf(note);
    }
    if (const auto* clip = project.content<ClipAsset>(note.origin.span.asset)) {
        if (const auto found = std::ranges::find(clip->parts, note.voice, &ClipPart::voice);
            found != clip->parts.end()) {
            part.name = found->name;
            part.program = found->program ? found->program : part.program;
        }
    }
    if (note.musician) {
        part.name = note.musician->name;
        part.program = part.drums || note.preset ? part.program : note.musician->program;
    }
    if (!note.part.empty())
        part.name = note.part.name();
    return part;
}

std::vector<std::string> partTitles(const std::vector<Part>& parts) {
    std::vector<std::string> titles;
    std::map<std::string, std::pair<int, bool>> voices;
    for (const Part& part : parts) {
        titles.push_back(!part.name.empty() ? std::string(part.name)
                         : part.drums       ? localize("Drums")
                                            : localize("Voice %1", part.voice));
        auto& [first, hasOthers] = voices.try_emplace(titles.back(), part.voice, false).first->second;
        hasOthers = hasOthers || first != part.voice;
    }
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (voices[titles[i]].second)
            titles[i] = localize("%1, voice %2", titles[i], parts[i].voice);
    return titles;
}

} // namespace talea
