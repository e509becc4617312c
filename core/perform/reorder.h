#pragma once

#include "core/events/event_sink.h"

#include <functional>
#include <map>

namespace talea {

/// Puts back into time order the events of a piece that can reach into its own past, with `at_abs` or
/// `warp_abs`. Such a piece is performed well ahead of what is handed on.
class Reorder final : public EventSink {
public:
    /// `clock` tells the time of a fault.
    Reorder(EventSink& sink, std::function<TimePosition()> clock) : sink_(sink), clock_(std::move(clock)) {}

    void start(const Note& note, const patch::Tone& tone) override;
    void release(NoteId note, TimePosition time, BeatPosition beat) override;
    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override;
    void adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) override;
    void post(const TimedSign& sign) override { sink_.post(sign); }
    void hold(TimePosition time, Seconds length) override { sink_.hold(time, length); }
    void report(const Problem& problem) override;

    /// Hands on all that happens before `horizon`.
    void deliver(TimePosition horizon);
    TimePosition next() const { return waiting_.empty() ? never : waiting_.begin()->first; }
    std::size_t size() const { return waiting_.size(); }

private:
    EventSink& sink_;
    std::function<TimePosition()> clock_;
    std::multimap<TimePosition, std::function<void()>> waiting_;
    TimePosition delivered_;
};

} // namespace talea
