#include "audio/files/stem_router.h"

namespace talea::audio {

using patch::BusId;

Stem::Stem(const Note& note)
    : track(note.track),
      voice(track > 0 ? 0 : note.voice),
      name((track > 0 ? note.part : note.instrument).name()),
      strip(note.strip) {}

void StemRouter::extend(mix::Graph& graph) {
    std::vector<mix::StripId> strips(graph.nodes.size());
    std::ranges::transform(graph.nodes, strips.begin(), &mix::Graph::Node::id);
    for (std::size_t index = 0; index < stems_.size(); ++index)
        if (const auto strip = std::ranges::find(strips, stems_[index].strip, mix::inputOf);
            strip != strips.end())
            graph.addStem(*strip, index + 1);

    const auto add = [&](std::optional<std::size_t> outlet) {
        graph.nodes.push_back({.id = graph.spareId(), .outlet = outlet});
        return graph.nodes.back().id;
    };
    for (std::size_t index = 0; index < stems_.size(); ++index) {
        if (stems_[index].strip != BusId::Output)
            continue;
        const mix::StripId shared = add({});
        const mix::StripId own = add(index + 1);
        const mix::StripId heard = add(0);
        graph.find(shared)->links = {{own}, {heard}};
        inputs_.push_back({mix::inputOf(own), mix::inputOf(shared)});
        layers_.emplace(stems_[index], inputs_.size());
    }
}

void StemRouter::startCopy(Note note, patch::Tone tone, std::size_t number, std::size_t layer, BusId output) {
    note.id = copyOf(note.id, number);
    for (BusId& bus : tone.buses)
        bus = copyOf(bus, layer);
    if (tone.destination < BusId::FirstStrip)
        tone.destination = tone.destination == BusId::Output ? output : copyOf(tone.destination, layer);
    sink_.start(note, tone);
}

void StemRouter::start(const Note& note, const patch::Tone& tone) {
    if (!tone.plan)
        return;
    const auto stem = layers_.find(Stem(note));
    if (note.strip == BusId::Output && !tone.buses.empty()) {
        effects_.insert(note.id);
        for (std::size_t layer = 0; layer <= inputs_.size(); ++layer)
            startCopy(note, tone, layer, layer, layer == 0 ? BusId::Output : inputs_[layer - 1].own);
    } else if (stem == layers_.end()) {
        startCopy(note, tone, 0, 0, BusId::Output);
    } else {
        startCopy(note, tone, 0, 0, inputs_[stem->second - 1].shared);
        if (tone.destination != BusId::Output)
            startCopy(note, tone, 1, stem->second, BusId::Output);
    }
}

void StemRouter::release(NoteId note, TimePosition time, BeatPosition beat) {
    for (std::size_t copy = 0; copy < copiesOf(note); ++copy)
        sink_.release(copyOf(note, copy), time, beat);
}

void StemRouter::update(NoteId note, TimePosition time, std::uint32_t slot, double value) {
    for (std::size_t copy = 0; copy < copiesOf(note); ++copy)
        sink_.update(copyOf(note, copy), time, slot, value);
}

} // namespace talea::audio
