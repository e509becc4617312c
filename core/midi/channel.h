#pragma once

#include "core/events/note.h"
#include "core/midi/message.h"

#include <array>
#include <functional>

namespace talea::midi {

/// How a note needs its channel to be.
struct Manner {
    Expression expression;
    /// From its key, in semitones.
    double detuning = 0;
    /// The factor by which its velocity is raised, since the expression controller can only turn down.
    double headroom = 1;
    /// From the time of its expression to that of the channel.
    Seconds lag;

    double bendAt(TimePosition time) const { return detuning + expression.at(Control::Bend, time - lag); }
    bool operator==(const Manner&) const = default;
};

/// A note as MIDI has it.
struct Stroke {
    int key = 60;
    int velocity = 100;
    Manner manner;
    /// Whether the key had to be moved by octaves.
    bool isFolded = false;

    /// The note must have a pitch, unless a key is given.
    explicit Stroke(const Note& note, std::optional<int> drumKey = {});
};

/// A mixer's part in a channel's volume and pan: a gain, and a position from -1 to 1. Both are set, or
/// neither.
struct Trim {
    SignalPtr gain;
    SignalPtr pan;
};

/// One channel of a synthesiser that is being played. It knows what has been sent, and turns the curves of
/// its latest note into messages. Its times never fall.
class Channel {
public:
    using Send = std::function<void(TimePosition, Message)>;

    /// What the receiver is taken to have: resting values, or any.
    enum class Start : bool { Rested, Unknown };

    Channel() = default;
    Channel(Start start, Trim trim, int bendRange = usualBendRange);

    /// Sends what changes up to that time.
    void follow(TimePosition time, const Send& send);
    /// From then on it follows this manner. Call `follow` first.
    void take(const Manner& manner, TimePosition time, const Send& send);
    void choose(Preset preset, TimePosition time, const Send& send);
    /// Its curves end there, and its pedals come up.
    void endCurves(TimePosition time);
    /// Puts all that it has moved back to rest, but the volume and the pan.
    void rest(TimePosition time, const Send& send);

    const Manner& manner() const { return manner_; }
    /// When `follow` next has work.
    TimePosition next() const { return next_; }
    /// The end of its last note, pedals included. Its owner keeps this.
    TimePosition busyUntil{-never.count};

private:
    void update(TimePosition time, const Send& send);
    int valueOf(Control control, TimePosition time) const;
    void sendBend(TimePosition time, const Send& send);

    Trim trim_;
    Manner manner_;
    Start start_ = Start::Rested;
    std::array<std::optional<int>, controlCount> sent_;
    std::optional<Preset> preset_;
    int bend_ = bendCentre;
    int bendRange_ = usualBendRange;
    bool isRangeDeclared_ = false;
    TimePosition next_ = never;
};

/// The messages that set a registered parameter.
std::array<Message, 6> setting(Parameter parameter, int value);

} // namespace talea::midi
