#pragma once

#include "audio/engine/engine.h"
#include "audio/units/bus.h"

#include <algorithm>
#include <utility>

namespace talea::audio {

struct Bank;
class ToneGroup;
struct LiveTone;
struct Schedule;

/// Something for the audio thread to do. The control thread makes it, and gets it back when it is done; a
/// Start comes back when its tone has ended. So the audio thread keeps any number with no memory of its own.
struct Order {
    enum class Kind : std::uint8_t { Start, Release, FadeOut, Update, StopAll, Probe };

    Kind kind = Kind::Start;
    Frame frame = 0;
    std::uint64_t serial = 0;
    LiveTone* tone = nullptr;
    /// The slot of an Update, or the wire of a Probe.
    std::uint32_t index = 0;
    /// The value of an Update, or the frames of a fade.
    double value = 0;
    /// With a Start: a new group for the tone's bank.
    ToneGroup* spare = nullptr;
    std::shared_ptr<const Schedule> probed;

    /// Links for whichever list or heap holds it.
    Order* next = nullptr;
    Order* child = nullptr;
};

/// First in, first out.
class OrderList {
public:
    Order* front() const { return first_; }

    void push(Order& order) {
        order.next = nullptr;
        (first_ ? last_->next : first_) = &order;
        last_ = &order;
    }
    Order& pop() { return *std::exchange(first_, first_->next); }

private:
    Order* first_ = nullptr;
    Order* last_ = nullptr;
};

/// A gain that falls in a straight line from `ceiling`, and reaches 0 at `end`.
struct FadeOut {
    Frame end = noFrame;
    double slope = 0;
    double ceiling = 1;

    bool isSet() const { return end != noFrame; }

    /// Takes over from the present fade, if it ends sooner.
    void begin(Frame from, double frames) {
        frames = std::max(frames, 1.0);
        if (!(from + frames < end))
            return;
        if (isSet())
            ceiling = std::min(ceiling, (end - from) * slope);
        end = from + frames;
        slope = ceiling / frames;
    }
};

/// Listens to what rings on in a tone's filters, delays and rooms after its envelopes.
struct Tail {
    Frame heardUntil = 0;
    /// The peaks of two spans in a row, to tell a tail that will never die.
    Frame spanEnd = 0;
    float peak = 0;
    float earlierPeak = std::numeric_limits<float>::infinity();
};

/// What changes on the audio thread as a tone plays.
struct Progress {
    enum class Stage : std::uint8_t { Queued, Sounding, Ended };

    Stage stage = Stage::Queued;
    EndedTone::Cause cause = EndedTone::Cause::Finished;
    double fadeIn = 0;
    FadeOut fadeOut;
    /// From here only tails can sound.
    Frame silentFrom = noFrame;
    /// When the last of its envelopes ended.
    Frame envelopesOver = noFrame;
    Tail tail;
    /// Updates that are due within this slice, and those that have been applied.
    OrderList updates;
    OrderList spent;
};

/// A tone from its Start until the control thread has it back. Meanwhile that thread touches only the last
/// group of members.
struct LiveTone : ToneState, Progress {
    Order* order = nullptr;
    Bank* bank = nullptr;
    Symbol chokeGroup;
    bool readsBus = false;
    /// For a part of a font: what it follows, which may be null, and the piece's time at its start.
    std::shared_ptr<const Expression> expression;
    TimePosition time;

    NoteId note{};
    std::shared_ptr<Bus> destination;
    std::size_t bytes = 0;
    /// How many orders for it are out, the Start among them.
    int ordersOut = 0;

    void finish(Frame heardUntil) {
        stage = Stage::Ended;
        tail.heardUntil = heardUntil;
    }
};

} // namespace talea::audio
