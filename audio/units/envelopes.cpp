#include "audio/units/factory.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {
namespace {

/// The straight line that an envelope is on.
struct Leg {
    Frame from = 0;
    double level = 0;
    double slope = 0;
    Frame until = 0;
    double target = 0;
    /// Where the course has got to. Its meaning is the course's own.
    std::size_t stage = 0;
    bool released = false;

    double at(Frame frame) const { return level + slope * (frame - from); }

    /// The next leg starts where this one ends.
    void head(double to, double frames) {
        from = until;
        level = target;
        slope = frames > 0 ? (to - level) / frames : 0;
        until = from + frames;
        target = to;
    }
    void hold() { head(target, noFrame); }
    void cutAt(Frame frame) {
        target = at(frame);
        until = frame;
    }
};

/// One lane of an envelope, at one frame of a block.
struct Spot {
    const Block& block;
    const Operation& operation;
    int lane = 0;
    int index = 0;

    ToneState& tone() const { return *block.tones[lane]; }
    Wire wire(std::size_t input) const { return block.wires[operation.inputs[input]]; }
    float value(std::size_t input) const { return wire(input).at(index, lane); }

    /// An input in seconds, as frames. A float that stands for a whole number of frames gives just that.
    double frames(std::size_t input) const {
        const double exact = value(input) * block.rate;
        if (!(exact > 0))
            return 0;
        const double whole = std::floor(exact + 0.5);
        return std::abs(exact - whole) < 1.5e-7 * exact ? whole : std::min(exact, 1e15);
    }

    void finish(Leg& leg) const {
        const Frame end = std::ceil(leg.until);
        block.setEnding(lane, operation.ending, {end, std::abs(leg.target) < 1e-6 ? end : noFrame});
        leg.hold();
    }
};

// A course decides an envelope's legs. `next` is called when a leg runs out, and first at the note's origin.
// `turnAt` tells when something from outside will cut the leg short, and `turn` is called there.

struct FixedCourse {
    static constexpr int inputCount = 3;
    static void next(Leg& leg, const Spot& spot) {
        const std::size_t stage = leg.stage++;
        if (stage < 3)
            leg.head(stage < 2 ? 1 : 0, spot.frames(stage));
        else
            spot.finish(leg);
    }
    static Frame turnAt(const Leg&, const Spot&) { return noFrame; }
    static void turn(Leg&, const Spot&) {}
};

template <bool gated>
struct AdsrCourse {
    // The first four are also the inputs.
    enum Stage : std::size_t { Attack, Decay, Sustain, Release, Rest };
    static constexpr std::size_t gateInput = 4;
    static constexpr int inputCount = gated ? 5 : 4;

    /// `stage` is what comes after the present leg.
    static void next(Leg& leg, const Spot& spot) {
        if (gated && leg.stage == Attack && !(spot.value(gateInput) > 0))
            leg.stage = Rest;
        switch (leg.stage) {
        case Attack:
            leg.head(1, spot.frames(Attack));
            leg.stage = Decay;
            break;
        case Decay:
            leg.head(spot.value(Sustain), spot.frames(Decay));
            leg.stage = Sustain;
            break;
        case Sustain: leg.hold(); break;
        case Release:
            leg.head(0, leg.target == 0 ? 0 : spot.frames(Release));
            leg.stage = Rest;
            break;
        default: leg.released ? spot.finish(leg) : leg.hold();
        }
    }

    static Frame turnAt(const Leg& leg, const Spot& spot) {
        if (leg.released)
            return noFrame;
        Frame turn = spot.tone().release;
        if (leg.stage == Sustain && leg.until == noFrame && spot.value(Sustain) != leg.target &&
            std::isfinite(leg.target))
            turn = std::min(turn, spot.block.frame + spot.index);
        if constexpr (gated) {
            const Wire gate = spot.wire(gateInput);
            const int last = gate.isSteady() ? spot.index : blockFrames - 1;
            for (int i = spot.index; i <= last; ++i)
                if ((gate.at(i, spot.lane) > 0) != (leg.stage != Rest))
                    return std::min(turn, spot.block.frame + i);
        }
        return turn;
    }

    static void turn(Leg& leg, const Spot& spot) {
        leg.released = spot.tone().release <= leg.until;
        if (leg.released || (gated && !(spot.value(gateInput) > 0)))
            leg.stage = Release;
        else if (leg.stage == Rest)
            leg.stage = Attack;
        else
            leg.head(spot.value(Sustain), blockFrames);
    }
};

struct PointCourse {
    static constexpr int inputCount = patch::anyInputs;
    static std::size_t waitingPoint(const Spot& spot) {
        return spot.operation.op == patch::Op::Envelope ? spot.operation.slot : 0;
    }

    /// `stage` is the next point.
    static void next(Leg& leg, const Spot& spot) {
        const std::size_t point = leg.stage;
        const bool waits = !leg.released && waitingPoint(spot) > 0 && point > waitingPoint(spot);
        if (!waits && 2 * point < spot.operation.inputs.size()) {
            if (point == 0)
                leg.target = spot.value(1);
            const double length = spot.frames(2 * point) - (point == 0 ? 0 : spot.frames(2 * point - 2));
            leg.head(spot.value(2 * point + 1), std::max(length, 0.0));
            ++leg.stage;
        } else if (!waits && spot.operation.op == patch::Op::Envelope) {
            spot.finish(leg);
        } else {
            leg.hold();
        }
    }

    static Frame turnAt(const Leg& leg, const Spot& spot) {
        return waitingPoint(spot) > 0 && !leg.released ? spot.tone().release : noFrame;
    }

    static void turn(Leg& leg, const Spot& spot) {
        leg.released = true;
        leg.stage = waitingPoint(spot) + 1;
    }
};

/// Draws all lanes as ramps, then redraws those that turn a corner within the block.
template <class Course>
class Follower final : public Unit {
public:
    enum Input { InputCount = Course::inputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        Row slope{};
        LaneSet turning = block.starting;
        RowOf<int> corners;
        bool moving = false;
        for (const int lane : block.active) {
            if (turning.contains(lane)) {
                corners[lane] = block.first(lane);
                continue;
            }
            const Leg& leg = legs_[lane];
            value_[lane] = static_cast<float>(leg.at(block.frame));
            slope[lane] = static_cast<float>(leg.slope);
            moving = moving || leg.slope != 0;
            const Frame corner = std::min(leg.until, Course::turnAt(leg, {block, operation(), lane}));
            if (corner < block.end()) {
                corners[lane] = static_cast<int>(std::max(corner - block.frame, 0.0));
                turning.add(lane);
            }
        }
        if (!moving && turning.empty())
            return outputSteady(block, value_);

        Buffer& out = output(block);
        block.kernels->ramp(block.lanes, value_, slope, out);
        for (const int lane : turning)
            redraw({block, operation(), lane, corners[lane]}, out);
    }

private:
    /// From the spot to the end of the block.
    void redraw(Spot spot, Buffer& out) {
        const Block& block = spot.block;
        const int lane = spot.lane;
        Leg& leg = legs_[lane];
        if (block.starting.contains(lane)) {
            leg = {.from = spot.tone().origin, .until = spot.tone().origin};
            Course::next(leg, spot);
        }
        while (spot.index < blockFrames) {
            const Frame now = block.frame + spot.index;
            const Frame turn = Course::turnAt(leg, spot);
            if (turn <= now && turn < leg.until) {
                leg.cutAt(std::max(turn, leg.from));
                Course::turn(leg, spot);
            } else if (leg.until <= now) {
                Course::next(leg, spot);
            } else {
                const Frame stop = std::min({turn, leg.until, block.end()});
                const int last = static_cast<int>(std::ceil(stop - block.frame));
                for (double value = leg.at(now); spot.index < last; ++spot.index, value += leg.slope)
                    out[spot.index * laneCount + lane] = static_cast<float>(value);
            }
        }
    }

    std::array<Leg, laneCount> legs_{};
    Row value_{};
};

} // namespace

template <>
UnitFactory factory<Op::Env>() {
    return inLanes<Op::Env, Follower<FixedCourse>>();
}

template <>
UnitFactory factory<Op::Adsr>() {
    return inLanes<Op::Adsr, Follower<AdsrCourse<false>>>();
}

template <>
UnitFactory factory<Op::GatedAdsr>() {
    return inLanes<Op::GatedAdsr, Follower<AdsrCourse<true>>>();
}

template <>
UnitFactory factory<Op::Line>() {
    return inLanes<Op::Line, Follower<PointCourse>>();
}

template <>
UnitFactory factory<Op::Envelope>() {
    return inLanes<Op::Envelope, Follower<PointCourse>>();
}

} // namespace talea::audio
