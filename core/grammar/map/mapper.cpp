#include "core/grammar/map/mapper.h"

#include "core/grammar/control/machine.h"
#include "core/grammar/limits.h"
#include "core/grammar/map/phrasing.h"
#include "core/grammar/syntax/scanner.h"
#include "core/shape/shape.h"
#include "core/time/pitch.h"

#include <algorithm>
#include <map>

namespace talea::grammar {
namespace {

Number toNumber(const Value& value) {
    const auto* whole = std::get_if<std::int64_t>(&value);
    return whole ? Number(*whole) : Number::recovered(std::get<double>(value));
}

Beats toLength(const Value& value) {
    if (toReal(value) < 0)
        throw Fault(localize("A number of beats cannot be negative, but this is %1.", toOutput(value)));
    return {toNumber(value)};
}

double within(const Value& value, double low, double high, std::string_view usage) {
    if (toReal(value) < low || toReal(value) > high)
        throw Fault(localize("%1 needs a value from %2 to %3, not %4.", usage, low, high, toOutput(value)));
    return toReal(value);
}

/// An entry is a name and its value.
template <class Entry>
void setEntry(std::vector<Entry>& entries, Entry entry) {
    const auto nameOf = [](const Entry& named) {
        const auto& [name, value] = named;
        return name;
    };
    const auto found = std::ranges::find(entries, nameOf(entry), nameOf);
    if (found != entries.end())
        *found = std::move(entry);
    else if (entries.size() < limits::styleNames)
        entries.push_back(std::move(entry));
    else
        throw Fault(localize("The names of shapes, or of a voice's settings, pass the limit of %1.",
                             limits::styleNames));
}

class Mapper {
public:
    Mapper(const Provenance& provenance, Lexicon& lexicon, Notes notes, const CancelToken& cancel)
        : provenance_(provenance), lexicon_(lexicon), notes_(notes), cancel_(cancel) {
        if (const Mapping* mapping = lexicon.mapping())
            machine_.emplace(
                mapping->code, mapping->source, cancel,
                [this](Command command, std::span<const Value> values) { carryOut(command, values); });
        selectVoice(1);
    }

    Mapped run(const Tokens& morphemes, const Trace& trace) {
        if (machine_) {
            origin_.span.asset = lexicon_.mapping()->source.asset;
            machine_->initialize(RandomKey(provenance_.seed).child("initialize mapping"));
        }
        for (std::size_t at = 0; at < morphemes.size(); ++at) {
            throwIfCancelled(cancel_);
            if (trace)
                trace(localize("map %1", lexicon_.vocabulary().spelling(morphemes[at].word)));
            const Meaning& meaning = lexicon_.require(morphemes, at, provenance_);
            origin_ = {provenance_.siteOf(morphemes[at]).span, static_cast<std::uint32_t>(at)};
            try {
                map(morphemes[at], meaning);
            } catch (Fault& fault) {
                if (fault.problem().span.asset == AssetId::None)
                    fault.problem().span = origin_.span;
                fault.problem().details.push_back(
                    localize("in the string %1", lexicon_.vocabulary().excerpt(morphemes, at)));
                throw;
            }
        }
        return finish();
    }

private:
    struct Voice {
        BeatPosition clock;
        Beats length{1};
        float velocity = 100;
        PhraseStyle style;
        /// The phrase's copy of the style, with the shapes in force; `none` when it needs a new one.
        std::uint32_t styleIndex = 0;
        std::size_t shapesSeen = 0;
        Phrasing phrasing;
    };

    void map(Token token, const Meaning& meaning) {
        if (meaning.writesName)
            write(lexicon_.vocabulary().spelling(token.word));
        if (meaning.routine != none)
            machine_->call(meaning.routine, keyAt(provenance_.seedOf(token), token.place).child("map"));
        else if (meaning.playable)
            sound({.beats = meaning.playable->length, .call = meaning.playable->name});
        else if (meaning.builtIn)
            map(*meaning.builtIn, token.word);
    }

    void map(const BuiltInWord& word, Word written) {
        switch (word.kind) {
        case BuiltInWord::Kind::Pitch:
            sound({.beats = voice_->length,
                   .pitch = static_cast<double>(word.value),
                   .spelling = lexicon_.hasBroughtIn(written, word.value) ? std::nullopt : word.spelling});
            break;
        case BuiltInWord::Kind::Length: voice_->length = word.length; break;
        case BuiltInWord::Kind::Rest: advance(voice_->length); break;
        case BuiltInWord::Kind::Voice: selectVoice(word.value); break;
        case BuiltInWord::Kind::Velocity: setVelocity(static_cast<float>(word.value)); break;
        case BuiltInWord::Kind::Marking:
        case BuiltInWord::Kind::Unmark:
        case BuiltInWord::Kind::Pedal:
            voice_->phrasing.take(word, voice_->clock, voice_->velocity, phrase_.items);
            break;
        }
    }

    void setVelocity(float velocity) {
        voice_->velocity = velocity;
        voice_->phrasing.arriveAt(velocity, voice_->clock, phrase_.items);
    }

    void carryOut(Command command, std::span<const Value> values) {
        constexpr double furthestPitch = 300;
        constexpr double loudest = 127;
        const std::string_view usage = commandSignatures()[static_cast<std::size_t>(command)].usage;
        const auto count = [&] {
            return static_cast<std::size_t>(within(values[0], 0, limits::outputBytes, usage));
        };
        switch (command) {
        case Command::OutputByte:
            write(std::string(1, static_cast<char>(std::get<std::int64_t>(values[0]))));
            break;
        case Command::OutputText: write(toOutput(values[0])); break;
        case Command::Spaces: write(std::string(count(), ' ')); break;
        case Command::Newlines: write(std::string(count(), '\n')); break;
        case Command::Note:
            sound({.beats = toLength(values[1]),
                   .pitch = within(values[0], -furthestPitch, furthestPitch, usage)});
            break;
        case Command::Tone:
            if (toReal(values[0]) <= 0)
                throw Fault(localize("A frequency must be above 0, but this is %1.", toOutput(values[0])));
            sound({.beats = toLength(values[1]),
                   .pitch = hzToStep(toReal(values[0])),
                   .hz = toReal(values[0])});
            break;
        case Command::Rest: advance(toLength(values[0])); break;
        case Command::Voice:
            selectVoice(static_cast<int>(within(values[0], 1, limits::voices, usage)));
            break;
        case Command::Seek: voice_->clock = {toLength(values[0]).count}; break;
        case Command::Velocity: setVelocity(static_cast<float>(within(values[0], 0, loudest, usage))); break;
        case Command::Instrument: setInstrument(Symbol(*std::get<Text>(values[0]))); break;
        case Command::Set:
            setEntry(voice_->style.settings, {Symbol(*std::get<Text>(values[0])), toReal(values[1])});
            voice_->styleIndex = none;
            break;
        case Command::Play: play(*std::get<Text>(values[0])); break;
        case Command::Shape: beginShape(*std::get<Text>(values[0])); break;
        case Command::Point:
            addPoint({within(values[0], 0, shapeGridMax, usage), within(values[1], 0, shapeGridMax, usage)});
            break;
        }
    }

    void write(std::string_view text) {
        if (mapped_.text.size() + text.size() > limits::outputBytes)
            throw Fault(localize("The mapping's text grew past the limit of %1 bytes.", limits::outputBytes));
        mapped_.text += text;
    }

    void selectVoice(int number) {
        voiceNumber_ = number;
        voice_ = &voices_[number];
    }

    void setInstrument(Symbol instrument) {
        if (std::exchange(voice_->style.instrument, instrument) != instrument)
            voice_->styleIndex = none;
    }

    void play(const std::string& name) {
        auto found = playables_.find(name);
        if (found == playables_.end()) {
            const auto playable = lexicon_.findPlayable(lowerCase(name), {});
            if (!playable)
                throw Fault(
                    localize("'%1' is not a pattern, or a score definition without parameters.", name));
            found = playables_.emplace(name, *playable).first;
        }
        sound({.beats = found->second.length, .call = found->second.name});
    }

    void sound(PhraseItem item) {
        if (notes_ == Notes::Dropped)
            return;
        if (phrase_.items.size() >= limits::notes)
            throw Fault(localize("The piece grew past the limit of %1 notes.", limits::notes));
        item.beat = voice_->clock;
        item.velocity = voice_->velocity;
        item.voice = voiceNumber_;
        item.style = currentStyle();
        item.origin = origin_;
        // As with long strings: address space is free, and copying hundreds of megabytes cannot be cancelled.
        constexpr std::size_t longPhrase = 1 << 18;
        if (phrase_.items.size() == longPhrase)
            phrase_.items.reserve(limits::notes);
        phrase_.items.push_back(item);
        voice_->phrasing.mark(phrase_.items);
        advance(item.beats);
    }

    void advance(Beats length) {
        voice_->clock += length;
        phrase_.length = std::max(phrase_.length, Beats{voice_->clock.count});
    }

    std::uint32_t currentStyle() {
        if (voice_->styleIndex == none || voice_->shapesSeen != shapes_.size()) {
            chargeStyle(1 + voice_->style.settings.size() + shapesInForce_.size());
            voice_->styleIndex = static_cast<std::uint32_t>(phrase_.styles.size());
            voice_->shapesSeen = shapes_.size();
            phrase_.styles.emplace_back(voice_->style).shapes = shapesInForce_;
        }
        return voice_->styleIndex;
    }

    void beginShape(const std::string& name) {
        if (name.empty())
            throw Fault(localize("A shape needs a name."));
        chargeStyle(1);
        const auto& shape = shapes_.emplace_back(std::make_shared<Shape>());
        const GeneratedShape& generated = mapped_.shapes.emplace_back(GeneratedShape{Symbol(name), shape});
        setEntry(shapesInForce_, {generated.name, generated.shape});
    }

    void addPoint(ShapePoint point) {
        if (shapes_.empty())
            throw Fault(localize("%POINT needs a %SHAPE before it."));
        chargeStyle(1);
        shapes_.back()->points.push_back(point);
    }

    void chargeStyle(std::size_t entries) {
        styleEntries_ += entries;
        if (styleEntries_ > limits::styleEntries)
            throw Fault(localize("The shapes and settings of the notes pass the limit of %1 entries.",
                                 limits::styleEntries));
    }

    Mapped finish() {
        for (auto& [number, voice] : voices_)
            if (ControlLane pedal = voice.phrasing.finish(voice.clock, phrase_.items); !pedal.points.empty())
                phrase_.lanes[number].push_back(std::move(pedal));
        for (const auto& shape : shapes_) {
            std::ranges::stable_sort(shape->points, {}, &ShapePoint::x);
            // A patch may use it as either; this decides only how an editor first shows it.
            const bool rises = !shape->points.empty() && shape->points.front().y == 0;
            shape->mode = rises ? Shape::Mode::Envelope : Shape::Mode::Wave;
        }
        const auto earlier = [this](const PhraseItem& a, const PhraseItem& b) {
            throwIfCancelled(cancel_);
            return a.beat < b.beat;
        };
        if (!std::ranges::is_sorted(phrase_.items, earlier))
            std::ranges::stable_sort(phrase_.items, earlier);
        mapped_.phrase = std::make_shared<const Phrase>(std::move(phrase_));
        return std::move(mapped_);
    }

    const Provenance& provenance_;
    Lexicon& lexicon_;
    Notes notes_;
    const CancelToken& cancel_;
    std::optional<Machine> machine_;

    Mapped mapped_;
    Phrase phrase_;
    Origin origin_;
    std::map<int, Voice> voices_;
    Voice* voice_ = nullptr;
    int voiceNumber_ = 1;
    std::map<std::string, Playable> playables_;
    std::vector<std::shared_ptr<Shape>> shapes_;
    std::vector<std::pair<Symbol, std::shared_ptr<const Shape>>> shapesInForce_;
    std::size_t styleEntries_ = 0;
};

} // namespace

Mapped mapMorphemes(const Tokens& morphemes, const Provenance& provenance, Lexicon& lexicon, Notes notes,
                    const CancelToken& cancel, const Trace& trace) {
    return Mapper(provenance, lexicon, notes, cancel).run(morphemes, trace);
}

} // namespace talea::grammar
