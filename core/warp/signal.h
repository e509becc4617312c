#pragma once

#include <memory>
#include <span>
#include <vector>

namespace talea {

/// The seconds over which a signal is defined.
struct Extent {
    double start = 0;
    double stop = 0;
};

/// Which limit to take where a function jumps.
enum class Side : bool { Before, After };

/// An immutable function of time in seconds. `at` and `render` never allocate or lock, so any thread may
/// call them, the audio thread too.
class Signal {
public:
    explicit Signal(Extent extent) : extent_(extent) {}
    virtual ~Signal() = default;

    Extent extent() const { return extent_; }

    /// Read as a control: outside its extent, a line holds its first or last value.
    virtual double at(double time, Side side) const noexcept = 0;
    double at(double time) const noexcept { return at(time, Side::After); }

    /// `out[i]` becomes the value at `start + i * step`.
    virtual void render(double start, double step, std::span<float> out) const noexcept;

    /// Adds, in any order, the times where the signal may jump or turn a corner.
    virtual void addCorners(std::vector<double>& times) const;

    /// The longest step between corners that cannot pass over a swing of the signal.
    virtual double grain() const;

    /// How long it keeps the value that it has then. Where that is not known, it is `time` itself.
    virtual double steadyUntil(double time) const noexcept;

    /// Whether the signal is a straight line from each corner to the next.
    virtual bool isPolyline() const { return false; }

private:
    Extent extent_;
};

using SignalPtr = std::shared_ptr<const Signal>;

} // namespace talea
