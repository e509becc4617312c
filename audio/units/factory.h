#pragma once

#include "audio/units/bus.h"
#include "audio/units/unit.h"
#include "core/patch/tone.h"
#include "core/random/random_key.h"
#include "core/source/cancel.h"
#include "core/time/time.h"

#include <atomic>

namespace talea::audio {

using patch::Op;

/// The highest levels of two channels, which any thread may raise, or read and clear.
using SharedPeaks = std::array<std::atomic<float>, 2>;

inline void raisePeak(std::atomic<float>& shared, std::span<const float> samples) {
    if (const float peak = peakOf(samples); peak > shared && std::isfinite(peak))
        shared = peak;
}

/// What a SoloUnit is made from, on the control thread.
class SoloSetup {
public:
    const Operation& operation;
    const patch::Tone& tone;
    /// The piece's time where the tone starts.
    TimePosition time;
    double rate;

    /// An input as the tone starts, if that is known before it runs.
    virtual std::optional<double> startValue(std::size_t input) const = 0;
    virtual std::shared_ptr<const Bus> bus(patch::BusId id) const = 0;
    /// Null if there is no such meter.
    virtual SharedPeaks* meter(double number) const = 0;

    /// Differs from unit to unit and from tone to tone, and depends on neither lane nor thread.
    RandomKey key() const { return RandomKey::fromBits(tone.noiseSeed).child(operation.wire); }

protected:
    SoloSetup(const Operation& made, const patch::Tone& owner, TimePosition start, double frames)
        : operation(made), tone(owner), time(start), rate(frames) {}
    ~SoloSetup() = default;
};

/// Makes what all the tones of a unit share, from its node's `wave`, `data` and `file`.
struct Supplier {
    /// On any thread but the audio thread. Throws Cancelled.
    SupplyPtr (*make)(const patch::Node&, double rate, const CancelToken&) = nullptr;
    /// Whether that takes too long for the thread that keeps time.
    bool (*isSlow)(const patch::Node&, double rate) = nullptr;
};

/// How the engine runs a row of core/patch/unit_rows.h. `inLanes` and `alone` make one.
struct UnitFactory {
    std::unique_ptr<Unit> (*makeInLanes)(const Operation&) = nullptr;
    /// Gives null if the unit's supply could not be had.
    std::unique_ptr<SoloUnit> (*makeSolo)(const SoloSetup&) = nullptr;
    Supplier supplier;
    /// By how many frames it delays its sound. Null for none.
    int (*latency)(double rate) = nullptr;
};

/// Each unit's own file defines its specialisation.
template <Op>
UnitFactory factory();
#define TALEA_UNIT(op, ...)                                                                                  \
    template <>                                                                                              \
    UnitFactory factory<Op::op>();
#include "core/patch/unit_rows.h"
#undef TALEA_UNIT

/// A unit's class names its inputs in an enumeration that ends with `InputCount`.
template <class Made, Op op>
concept TakesTheInputsOf = static_cast<int>(Made::InputCount) == patch::describe(op).inputCount();

/// For a Unit, which runs all the tones of a group side by side.
template <Op op, TakesTheInputsOf<op> Made>
UnitFactory inLanes(Supplier supplier = {}) {
    return {
        [](const Operation& operation) -> std::unique_ptr<Unit> { return std::make_unique<Made>(operation); },
        nullptr, supplier};
}

/// For a SoloUnit, of which each tone has its own.
template <Op op, TakesTheInputsOf<op> Made>
UnitFactory alone(Supplier supplier = {}) {
    return {nullptr,
            [](const SoloSetup& setup) -> std::unique_ptr<SoloUnit> { return std::make_unique<Made>(setup); },
            supplier};
}

const UnitFactory& factoryOf(Op unit);
/// Whether each tone brings a SoloUnit for it.
bool isSolo(Op op);
/// For any op but Constant and Right, which need no work.
std::unique_ptr<Unit> makeUnit(const Operation& operation);

/// A node's samples, or a single zero if it has none.
const SoundDataPtr& soundOf(const patch::Node& node);

} // namespace talea::audio
