#include "core/project/codecs.h"

#include "core/project/project_file.h"

#include <algorithm>
#include <array>
#include <utility>

// A new kind of asset needs a Codec here and a section in docs/project-file.md. A key that has been released
// keeps its name, its meaning and its usual value for good.

namespace talea {
namespace {

constexpr Fields::Bounds anyTime{0, 1e12};
constexpr Fields::Bounds anyNumber{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()};
constexpr Fields::Bounds midiData{0, 127};
constexpr Fields::Bounds anyVoice{-1e9, 1e9};
constexpr Fields::Bounds onGrid{0, shapeGridMax};

/// Refuses a row that comes before the one above it.
template <class Value>
void keepOrder(Fields& fields, std::string_view key, Value value, Value& previous) {
    if (value < std::exchange(previous, value))
        fields.refuse(key, localize("These rows must be in order of '%1'.", key));
}

template <class Item, class Parser>
void describeLines(Fields& fields, std::string_view key, std::vector<Item>& items, Parser parse) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Item& item : items)
        lines.push_back(grammar::toLine(item));
    fields.lines(key, lines);
    items.clear();
    for (const std::string& line : lines) {
        if (const std::optional<Item> item = parse(line))
            items.push_back(*item);
        else
            fields.refuse(key, localize("A line of '%1' is damaged.", key));
    }
}

void describeTake(Fields& fields, grammar::Take& take) {
    fields.seed("seed", take.seed);
    describeLines(fields, "rolls", take.rolls, grammar::parseRoll);
    describeLines(fields, "locks", take.locks, grammar::parseLock);
}

void describeMeter(Fields& fields, Meter& meter) {
    std::string text = meterText(meter);
    fields.text("meter", text);
    if (const std::optional<Meter> parsed = parseMeter(text))
        meter = *parsed;
    else
        fields.refuse("meter", localize("A meter is written like \"3/4\", with a power of two below."));
}

template <class Content>
struct Codec;

struct TextCodec {
    static void describe(Fields& fields, auto& content) { fields.source("text", content.text); }
};

template <>
struct Codec<GrammarAsset> {
    static constexpr std::string_view table = "grammar";
    static void describe(Fields& fields, GrammarAsset& grammar) {
        fields.text("start", grammar.start);
        fields.reference("mapping", grammar.mapping, kindOf<MappingAsset>());
        describeTake(fields, grammar.take);
        fields.rows("starred", grammar.starred, describeTake);
        fields.source("text", grammar.text);
    }
};

template <>
struct Codec<MappingAsset> : TextCodec {
    static constexpr std::string_view table = "mapping";
};

template <>
struct Codec<ScoreAsset> : TextCodec {
    static constexpr std::string_view table = "score";
};

template <>
struct Codec<PatchAsset> : TextCodec {
    static constexpr std::string_view table = "patch";
};

template <>
struct Codec<Shape> {
    static constexpr std::string_view table = "shape";
    static void describe(Fields& fields, Shape& shape) {
        fields.choice("mode", shape.mode, {"wave", "envelope"});
        fields.number("seconds", shape.seconds, {1e-6, 1e6}, 1);
        fields.number("rigid_until", shape.rigidUntil, onGrid, 0);
        fields.optionalNumber("sustain", shape.sustain, {0, 1e9});
        double previous = 0;
        fields.rows("points", shape.points, [&](Fields& row, ShapePoint& point) {
            row.number("x", point.x, onGrid);
            row.number("y", point.y, onGrid);
            row.number("bend", point.bend, {-1, 1}, 0);
            keepOrder(row, "x", point.x, previous);
        });
        if (shape.sustain && *shape.sustain >= shape.points.size())
            fields.refuse("sustain", localize("'sustain' must be the number of a point, counted from 0."));
    }
};

template <>
struct Codec<WarpCurve> {
    static constexpr std::string_view table = "warp";
    static void describe(Fields& fields, WarpCurve& curve) {
        fields.flag("repeats", curve.repeats);
        double previous = 0;
        fields.rows("points", curve.points, [&](Fields& row, CurvePoint& point) {
            row.number("beat", point.beat, {0, lastCurveBeat});
            row.number("speed", point.speed, {slowestCurveSpeed, fastestCurveSpeed});
            row.choice("segment", point.segment, {"ramp", "hold", "skip"});
            row.number("bend", point.bend, {-1, 1}, 0);
            row.number("pause", point.pause, anyTime, 0);
            keepOrder(row, "beat", point.beat, previous);
        });
        previous = 0;
        fields.rows("pins", curve.pins, [&](Fields& row, CurvePin& pin) {
            row.number("beat", pin.beat, {0, lastCurveBeat});
            row.reference("curve", pin.curve, kindOf<WarpCurve>());
            row.number(pin.curve == AssetId::None ? "seconds" : "meets", pin.target, anyTime);
            keepOrder(row, "beat", pin.beat, previous);
        });
    }
};

template <>
struct Codec<ClipAsset> {
    static constexpr std::string_view table = "clip";
    static void describe(Fields& fields, ClipAsset& clip) {
        fields.number("beats", clip.length.count, anyTime);
        fields.reference("warp", clip.warp, kindOf<WarpCurve>());
        fields.rows("parts", clip.parts, [](Fields& row, ClipPart& part) {
            row.number("voice", part.voice, anyVoice);
            row.text("name", part.name);
            row.optionalNumber("program", part.program, midiData);
            row.flag("drums", part.drums);
            row.text("instrument", part.instrument);
        });
        Number previous;
        fields.rows("notes", clip.notes, [&](Fields& row, ClipNote& note) {
            row.number("beat", note.beat.count, anyTime);
            row.number("beats", note.beats.count, anyTime);
            row.number("pitch", note.pitch, {-1000, 1000});
            row.number("velocity", note.velocity, midiData, 100);
            row.number("voice", note.voice, anyVoice, 1);
            row.rows("settings", note.settings, [](Fields& pair, PatchSetting& setting) {
                std::string name(setting.name.name());
                pair.text("name", name);
                setting.name = Symbol(name);
                pair.number("value", setting.value, anyNumber);
            });
            keepOrder(row, "beat", note.beat.count, previous);
        });
    }
};

template <>
struct Codec<RecordingAsset> {
    static constexpr std::string_view table = "recording";
    static void describe(Fields& fields, RecordingAsset& recording) {
        fields.reference("score", recording.score, kindOf<ScoreAsset>());
        fields.text("instrument", recording.instrument);
        double previous = 0;
        fields.rows("inputs", recording.inputs, [&](Fields& row, TimedInput& timed) {
            row.number("time", timed.time.count, anyTime);
            row.choice("kind", timed.input.kind, {"down", "up", "control"});
            row.number("number", timed.input.number, midiData);
            row.number("value", timed.input.value, midiData, 0);
            keepOrder(row, "time", timed.time.count, previous);
        });
    }
};

template <>
struct Codec<SoundFileAsset> {
    static constexpr std::string_view table = "sound";
    static void describe(Fields& fields, SoundFileAsset& sound) { fields.path("path", sound.path); }
};

template <>
struct Codec<Grid> {
    static constexpr std::string_view table = "pattern";
    static constexpr Fields::Bounds stepLength{1e-3, 64};

    static void describe(Fields& fields, Grid& grid) {
        fields.number("swing", grid.swing, {0.25, 0.75}, 0.5);
        fields.number("swing_step", grid.swingStep.count, stepLength, Grid().swingStep.count);
        fields.rows("rows", grid.rows, describeRow);
        if (grid.rows.size() > mostGridRows)
            fields.refuse("rows", localize("A grid holds at most %1 rows.", mostGridRows));
    }

    static void describeRow(Fields& fields, GridRow& row) {
        fields.text("instrument", row.instrument);
        describeSteps(fields, row.steps);
        fields.number("step", row.step.count, stepLength, GridRow().step.count);
        fields.flag("cycles", row.cycles);
        fields.number("level", row.level, {0, 16}, 1);
        fields.number("pan", row.pan, {-1, 1}, 0);
        fields.flag("muted", row.muted);
        fields.flag("soloed", row.soloed);
        fields.rows("effects", row.effects, [](Fields& item, pattern::Effect& effect) {
            item.choice("kind", effect.kind,
                        {"amp", "pan", "reverb", "echo", "rate", "attack", "release", "start", "finish"});
            item.number("amount", effect.amount, {-1000, 1000});
        });
    }

    /// Six places are more than a step needs, and keep 0.1 from being written as 0.10000000149.
    static void describeFloat(Fields& fields, std::string_view key, float& value, Fields::Bounds bounds,
                              double usual) {
        double wide = std::round(double{value} * 1e6) / 1e6;
        fields.number(key, wide, bounds, usual);
        value = static_cast<float>(wide);
    }

    /// A row of marks, and the hits that the marks do not tell in full.
    static void describeSteps(Fields& fields, pattern::Pattern& steps) {
        const auto stepOf = [](char mark) {
            return mark == 'X' ? pattern::hit : mark == 'x' ? pattern::softHit : pattern::Step();
        };
        std::string marks = stepsText(steps);
        std::vector<std::pair<std::size_t, pattern::Step>> details;
        for (std::size_t i = 0; i < steps.size(); ++i)
            if (steps[i].isHit() && steps[i] != stepOf(marks[i]))
                details.emplace_back(i, steps[i]);

        fields.text("steps", marks);
        if (marks.empty() || marks.size() > mostGridSteps ||
            marks.find_first_not_of("Xx.O") != std::string::npos)
            fields.refuse("steps",
                          localize("'steps' must be from 1 to %1 marks, like \"X..x\".", mostGridSteps));
        steps.resize(marks.size());
        std::ranges::transform(marks, steps.begin(), stepOf);
        fields.rows("hits", details, [&](Fields& item, std::pair<std::size_t, pattern::Step>& detail) {
            auto& [index, hit] = detail;
            item.number("at", index, {0, static_cast<double>(steps.size()) - 1});
            describeFloat(item, "velocity", hit.velocity, {1e-3, 127}, pattern::hit.velocity);
            describeFloat(item, "chance", hit.chance, {0, 1}, 1);
            describeFloat(item, "pitch", hit.pitch, {-127, 127}, 0);
            steps[index] = hit;
        });
    }
};

template <>
struct Codec<Tuning> {
    static constexpr std::string_view table = "scale";
    static void describe(Fields& fields, Tuning& tuning) {
        constexpr Fields::Bounds anyKey{-1000, 1000};
        constexpr Fields::Bounds anyDegree{-1e5, 1e5};
        const KeyMap usual;
        KeyMap& keys = tuning.keys;
        fields.text("description", tuning.description);
        fields.number("root_key", keys.rootKey, anyKey, usual.rootKey);
        fields.number("reference_key", keys.referenceKey, anyKey, usual.referenceKey);
        fields.number("reference_hz", keys.referenceHz, {1e-3, 1e6}, usual.referenceHz);
        fields.number("lowest_key", keys.lowestKey, anyKey, usual.lowestKey);
        fields.number("highest_key", keys.highestKey, anyKey, usual.highestKey);
        fields.number("period_degree", keys.period, anyDegree, usual.period);
        fields.rows("degrees", tuning.cents, [](Fields& row, double& cents) {
            row.number("cents", cents, {-1e6, 1e6});
        });
        fields.rows("keys", keys.degrees, [&](Fields& row, std::optional<int>& degree) {
            row.optionalNumber("degree", degree, anyDegree);
        });
    }
};

template <>
struct Codec<ArrangementAsset> {
    static constexpr std::string_view table = "arrangement";
    static constexpr Fields::Bounds anyBeat{0, lastArrangedBeat};
    static constexpr Fields::Bounds someBeats{1e-6, lastArrangedBeat};
    static constexpr Fields::Bounds fader{silentDecibels, loudestDecibels};
    static constexpr Fields::Bounds anyValue{-1e9, 1e9};

    static void describe(Fields& fields, ArrangementAsset& arrangement) {
        fields.number("level", arrangement.masterLevel, fader, 0);
        fields.number("room", arrangement.room, {0, 1}, ArrangementAsset().room);
        fields.lines("inserts", arrangement.masterInserts);
        fields.number("loop_start", arrangement.loopStart.count, anyBeat, Number());
        fields.number("loop_beats", arrangement.loopLength.count, anyBeat, Number());
        std::int64_t lastBar = 0;
        fields.rows("meters", arrangement.meters, [&](Fields& row, MeterChange& change) {
            std::int64_t number = change.bar + 1;
            row.number("bar", number, {2, lastArrangedBeat});
            change.bar = number - 1;
            describeMeter(row, change.meter);
            keepOrder(row, "bar", change.bar, lastBar);
        });
        Number lastBeat;
        fields.rows("markers", arrangement.markers, [&](Fields& row, Marker& marker) {
            row.number("beat", marker.beat.count, anyBeat);
            row.text("name", marker.name);
            keepOrder(row, "beat", marker.beat.count, lastBeat);
        });
        fields.rows("tracks", arrangement.tracks, describeTrack);
        if (arrangement.tracks.size() > mostTracks)
            fields.refuse("tracks", localize("An arrangement holds at most %1 tracks.", mostTracks));
    }

    static void describeTrack(Fields& fields, ArrangedTrack& track) {
        fields.text("name", track.name);
        fields.number("voice", track.voice, {1, 1e9}, 1);
        fields.text("instrument", track.instrument);
        fields.reference("warp", track.warp, kindOf<WarpCurve>());
        fields.number("level", track.level, fader, 0);
        fields.number("pan", track.pan, {-1, 1}, 0);
        fields.number("send", track.send, {0, 1}, 0);
        fields.flag("muted", track.muted);
        fields.flag("soloed", track.soloed);
        fields.lines("inserts", track.inserts);
        fields.rows("lanes", track.lanes, describeLane);
        fields.rows("clips", track.clips, describeClip);
    }

    static void describeLane(Fields& fields, Lane& lane) {
        fields.choice("target", lane.target, {"level", "pan", "attribute"});
        fields.text("attribute", lane.attribute);
        fields.number("low", lane.low, anyValue, 0);
        fields.number("high", lane.high, anyValue, 1);
        if (lane.high <= lane.low)
            fields.refuse("high", localize("'high' must lie above 'low'."));
        double previous = 0;
        fields.rows("points", lane.points, [&](Fields& row, LanePoint& point) {
            row.number("beat", point.beat, anyBeat);
            row.number("value", point.value, anyValue);
            keepOrder(row, "beat", point.beat, previous);
        });
    }

    /// The source is named under the key of its kind: `grammar = "canon"`.
    static void describeSource(Fields& fields, ArrangedClip& clip) {
        const std::array kinds{kindOf<GrammarAsset>(), kindOf<Grid>(), kindOf<ScoreAsset>(),
                               kindOf<ClipAsset>(), kindOf<SoundFileAsset>()};
        const ArrangedClip given = clip;
        int named = 0;
        for (std::size_t i = 0; i < kinds.size(); ++i) {
            AssetId source = given.kind == ArrangedClip::Kind(i) ? given.source : AssetId::None;
            fields.reference(tableName(kinds.at(i)), source, kinds.at(i));
            if (source != AssetId::None) {
                clip.kind = ArrangedClip::Kind(i);
                clip.source = source;
                ++named;
            }
        }
        if (named != 1)
            fields.refuse("start", localize("A clip names one grammar, pattern, score, clip or sound."));
    }

    static void describeClip(Fields& fields, ArrangedClip& clip) {
        describeSource(fields, clip);
        fields.text("definition", clip.definition);
        fields.number("start", clip.start.count, anyBeat);
        fields.number("beats", clip.length.count, someBeats);
        fields.number("offset", clip.offset.count, anyBeat, Number());
        fields.number("stretch", clip.stretch, {1e-3, 1e3}, Number(1));
        fields.optionalNumber("loop", clip.loop, anyBeat);
        fields.seed("seed", clip.seed);
        fields.number("transpose", clip.transposition, {-127, 127}, 0);
        fields.number("loud", clip.loudness, fader, 0);
        fields.reference("warp", clip.warp, kindOf<WarpCurve>());
        fields.flag("muted", clip.muted);
        std::vector<grammar::Take> takes(clip.take ? 1 : 0, clip.take.value_or(grammar::Take()));
        fields.rows("take", takes, describeTake);
        if (takes.size() > 1)
            fields.refuse("take", localize("A clip has one take."));
        clip.take = takes.empty() ? std::nullopt : std::optional(takes.front());
    }
};

template <class... Contents>
constexpr auto tableNames(std::type_identity<std::variant<Contents...>>) {
    return std::array{Codec<Contents>::table...};
}

template <class... Contents>
std::vector<AssetContent> blanks(std::type_identity<std::variant<Contents...>>) {
    return {Contents()...};
}

} // namespace

std::string_view tableName(AssetKind kind) {
    return tableNames(std::type_identity<AssetContent>()).at(static_cast<std::size_t>(kind));
}

std::vector<AssetContent> blankContents() {
    return blanks(std::type_identity<AssetContent>());
}

void describeSettings(Fields& fields, Project& project) {
    fields.text("title", project.title);
    fields.text("composer", project.composer);
    std::optional tempo = project.tempo;
    fields.optionalNumber("tempo", tempo, {slowestTempo, fastestTempo});
    project.tempo = *tempo;
    describeMeter(fields, project.meter);
    std::optional seed = project.seed;
    fields.seed("seed", seed);
    project.seed = *seed;
    fields.reference("master_warp", project.masterWarp, kindOf<WarpCurve>());

    std::vector<std::pair<int, int>> routes(project.midiChannels.begin(), project.midiChannels.end());
    fields.rows("midi_out", routes, [](Fields& row, std::pair<int, int>& route) {
        row.number("voice", route.first, anyVoice);
        row.number("channel", route.second, {1, 16});
    });
    project.midiChannels = {routes.begin(), routes.end()};

    fields.reference("tuning", project.tuning, kindOf<Tuning>());
    std::vector<std::pair<int, AssetId>> tuned(project.voiceTunings.begin(), project.voiceTunings.end());
    fields.rows("voice_tunings", tuned, [](Fields& row, std::pair<int, AssetId>& voice) {
        row.number("voice", voice.first, anyVoice);
        row.reference("tuning", voice.second, kindOf<Tuning>());
    });
    project.voiceTunings = {tuned.begin(), tuned.end()};
}

void describeContent(Fields& fields, AssetContent& content) {
    std::visit([&]<class Content>(Content& kind) { Codec<Content>::describe(fields, kind); }, content);
}

} // namespace talea
