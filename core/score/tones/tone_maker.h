#pragma once

#include "core/events/control.h"
#include "core/score/eval/evaluator.h"
#include "core/score/tones/trace.h"

#include <array>
#include <bitset>
#include <list>

namespace talea::score {

using Settings = std::vector<std::pair<Symbol, Value>>;
using TracePtr = std::shared_ptr<const Trace>;

/// What a track's effects, a note's marks and its expression do to a tone, around its instrument.
struct Shaping {
    double gain = 1;
    double pan = 0;
    double attack = 0;
    /// 0 for none.
    double release = 0;

    /// Which controls it needs.
    bool bends = false;
    bool swells = false;
    bool moves = false;
    /// It stops with the note, though its patch may ring on; it dies away from its start.
    bool isDamped = false;
    bool isPlucked = false;
};

/// All that a note tells its instrument.
struct NoteValues {
    std::array<Number, static_cast<std::size_t>(NoteArgument::Tempo)> numbers;
    /// It gives the last number, which is slow to find and seldom needed.
    const Environment& environment;
    /// These hide the instrument's own, and the numbers above.
    std::span<const Settings::value_type> settings;
    Shaping shaping;
    std::shared_ptr<const GeneratedShapes> shapes;
    RandomKey key;
    Span span;
};

/// A tone before it is handed to the engine.
struct TracedTone {
    TracePtr trace;
    /// Of the trace's terms, for this note.
    std::vector<Number> values;

    /// That of the first font in it.
    std::optional<Preset> preset() const;
};

/// Turns notes into tones. An instrument is traced for its first note; later notes of the same structure
/// only recompute its numbers.
class ToneMaker {
public:
    explicit ToneMaker(Evaluator& evaluator) : evaluator_(evaluator) {}

    /// The result lasts until the next call. Throws a Fault.
    const TracedTone& make(const Instrument& instrument, const NoteValues& note);

private:
    /// Where a parameter's value comes from: a number of the note, or a value that is part of the structure.
    struct Source {
        std::optional<std::size_t> argument;
        std::optional<Value> value;
    };

    struct Template {
        const Definition* patch = nullptr;
        std::vector<Source> sources;
        std::array<bool, 9> shaped{};
        std::shared_ptr<const GeneratedShapes> shapes;
        TracePtr trace;

        bool fits(const Template& wanted) const;
    };

    void describe(const Instrument& instrument, const NoteValues& note);
    TracePtr trace(const NoteValues& note);
    static Stream shape(Trace& traced, Stream sound, const Shaping& shaping, Span span);

    Evaluator& evaluator_;
    /// The most recently used first.
    std::list<Template> templates_;
    /// Whether any of them asks for the tempo.
    bool needsTempo_ = false;
    // Reused from note to note.
    Template wanted_;
    std::vector<Number> arguments_;
    TracedTone made_;
};

/// The place of a parameter that every note fills; nothing for any other name.
std::optional<std::size_t> noteArgumentNamed(Symbol name);

} // namespace talea::score
