#include "audio/live/preparation.h"

#include "core/perform/listing.h"

#include <algorithm>

namespace talea::audio {
namespace {

/// Where a note has gone in a piece whose time has been bent, plus what has passed since; but never past the
/// next.
TimePosition findPlace(const Preparation::Request& request) {
    constexpr Seconds reach{60};
    constexpr std::size_t mostNotes = 200'000;
    const TimePosition guess = request.options.heardFrom;
    if (!request.landmark)
        return guess;
    const auto& [landmark, since] = *request.landmark;
    PerformOptions options = request.options;
    options.tones = Tones::Skip;
    const std::vector<Note> notes =
        listNotes(request.program, options, guess - reach, guess + reach, mostNotes).notes;
    const auto found = std::ranges::find(notes, likenessOf(landmark), likenessOf);
    if (found == notes.end())
        return guess;
    const double stretch = landmark.duration > Seconds() && landmark.duration != forever
                               ? found->duration.count / landmark.duration.count
                               : 1;
    const auto next = std::ranges::upper_bound(notes, found->time + Seconds{1e-9}, {}, &Note::time);
    return std::min(found->time + since * stretch, next == notes.end() ? never : next->time);
}

Preparation::Result prepare(const Preparation::Request& request) {
    PerformOptions options = request.options;
    options.heardFrom = findPlace(request);
    auto rendition = std::make_unique<Rendition>(request.program, options);
    request.history.tell(rendition->performer());
    // The first instant too, since that is where grammars are generated.
    rendition->advanceTo({std::nextafter(options.heardFrom.count, never.count)});
    rendition->supplyInserts(*request.supplies, options.cancel);
    return {std::move(rendition), options.heardFrom};
}

} // namespace

void History::tell(Performer& performer, const History& known) const {
    for (const Setting& setting : settings)
        performer.set(setting.patch, setting.attribute, setting.value);
    for (const auto& [address, value] : mix)
        performer.set(address, value);
    for (std::size_t i = known.inputs.size(); i < inputs.size(); ++i)
        performer.input(inputs[i]);
    for (std::size_t i = known.lines.size(); i < lines.size(); ++i) {
        try {
            performer.run(lines[i].expression, lines[i].time);
        } catch (const Fault&) {
            // An edit has taken away a name that the line used. What it played ends with the old program.
            continue;
        }
    }
}

Preparation::Preparation(Request request, Preparing preparing) : request_(std::move(request)) {
    request_.options.cancel = stop_.get_token();
    result_ = std::async(preparing == Preparing::Inline ? std::launch::deferred : std::launch::async, prepare,
                         std::cref(request_));
}

Preparation::~Preparation() {
    if (result_.valid())
        cancel();
}

Preparation::Result Preparation::take(const History& history) {
    Result result = result_.get();
    history.tell(result.rendition->performer(), request_.history);
    return result;
}

} // namespace talea::audio
