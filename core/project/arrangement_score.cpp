#include "core/project/arrangement_score.h"

#include "core/tokens/lexer.h"

#include <algorithm>

namespace talea {
namespace {

using score::quotedLiteral;

std::string callText(std::string_view function, std::initializer_list<std::string> arguments) {
    std::string text = std::string(function) + '(';
    for (const std::string& argument : arguments)
        text += (text.back() == '(' ? "" : ", ") + argument;
    return text + ')';
}

std::string exactLiteral(Number number) {
    return number.isWhole() ? number.toExactText() : '(' + number.toExactText() + ')';
}

std::string seedLiteral(Seed seed) {
    return std::to_string(static_cast<std::uint64_t>(seed));
}

/// A name that is no plain word could change the meaning of the text around it. As a string, it is only an
/// unknown name.
std::string wordLiteral(const std::string& name, score::TokenKind kind = score::TokenKind::Name) {
    const score::Token first = score::tokenize(name, AssetId::None).front();
    return first.kind == kind && first.span.end - first.span.begin == name.size() ? name
                                                                                  : quotedLiteral(name);
}

std::string underWarp(const Project& project, AssetId curve, std::string sound) {
    const Asset* asset = project.find(curve);
    return asset ? callText("warp", {quotedLiteral(asset->name), sound}) : std::move(sound);
}

std::string throughInserts(const std::vector<std::string>& inserts, std::string sound) {
    for (const std::string& insert : inserts)
        sound = callText(wordLiteral(insert), {sound});
    return sound;
}

std::string generateCall(const std::string& name, const ArrangedClip& clip) {
    std::string arguments = name;
    if (const std::optional<Seed> seed = clip.seed ? clip.seed : clip.take ? clip.take->seed : std::nullopt)
        arguments += ", seed: " + seedLiteral(*seed);
    if (clip.take) {
        std::string lines;
        for (const grammar::Roll& roll : clip.take->rolls)
            lines += grammar::toLine(roll) + ';';
        for (const grammar::Lock& lock : clip.take->locks)
            lines += grammar::toLine(lock) + ';';
        arguments += ", take: " + quotedLiteral(lines);
    }
    return callText("generate", {arguments});
}

std::string laneSignal(const Lane& lane) {
    std::string points = lane.points.front().beat > 0 ? "0, " + toText(lane.points.front().value) : "";
    for (const LanePoint& point : lane.points)
        points += (points.empty() ? "" : ", ") + toText(point.beat) + ", " + toText(point.value);
    return callText("pwl", {points});
}

const Lane* activeLane(const ArrangedTrack& track, Lane::Target target) {
    const auto found = std::ranges::find_if(
        track.lanes, [target](const Lane& lane) { return lane.target == target && !lane.points.empty(); });
    return found == track.lanes.end() ? nullptr : &*found;
}

double faderGain(double decibels) {
    return decibels <= silentDecibels ? 0 : std::pow(10, decibels / 20);
}

std::string stripName(const Asset& arrangement, std::size_t meter) {
    return "Mixer" + std::to_string(static_cast<std::uint32_t>(arrangement.id)) + "_" + std::to_string(meter);
}

/// A reverb is linear, so a room on each track sums to what one shared room would give. `wet` and `gain`
/// together leave the dry sound as it is, and add `send` of the room.
struct StripValues {
    double gain;
    double pan;
    double wet;

    StripValues(const ArrangementAsset& arrangement, const ArrangedTrack& track)
        : gain(arrangement.sounds(track) ? faderGain(track.level) * (1 + track.send) : 0),
          pan(track.pan),
          wet(track.send / (1 + track.send)) {}
};

std::string stripClass(const Asset& asset, std::size_t number) {
    const auto& arrangement = *asset.as<ArrangementAsset>();
    const ArrangedTrack& track = arrangement.tracks[number - 1];
    const StripValues values(arrangement, track);
    std::string body = "pan(mult(in, _gain:gain), _pan:position)";
    if (track.send > 0)
        body = callText("reverb", {body, toText(arrangement.room), "_wet:wet"});
    return "class " + stripName(asset, number) +
           "(Instr):\n    def patch(in, _gain:gain = " + toText(values.gain) +
           ", _pan:position = " + toText(activeLane(track, Lane::Target::Pan) ? 0 : values.pan) +
           ", _wet:wet = " + toText(values.wet) + "):\n        " +
           callText("meter", {body, std::to_string(number)}) + "\n";
}

std::string trackExpression(const Project& project, const Asset& asset, std::size_t number) {
    const ArrangedTrack& track = asset.as<ArrangementAsset>()->tracks[number - 1];
    std::string clips;
    for (const ArrangedClip& clip : track.clips)
        if (!clip.muted && project.find(clip.source))
            clips += (clips.empty() ? "" : " ;\n    ") + clipExpression(project, clip) + " @ " +
                     exactLiteral(clip.start.count);
    if (clips.empty())
        return {};

    std::string sound = underWarp(project, track.warp, "[\n    " + clips + " ]");
    if (!track.instrument.empty())
        sound = callText("with", {quotedLiteral(track.instrument), sound});
    sound = callText("part", {std::to_string(number), quotedLiteral(track.name),
                              callText("voice", {std::to_string(track.voice), sound})});
    sound = throughInserts(track.inserts, sound);
    for (const Lane& lane : track.lanes)
        if (lane.target == Lane::Target::Attribute && !lane.points.empty())
            sound = callText("automate", {wordLiteral(lane.attribute, score::TokenKind::Attribute),
                                          laneSignal(lane), sound});
    if (const Lane* level = activeLane(track, Lane::Target::Level))
        sound = callText("mult", {sound, laneSignal(*level)});
    if (const Lane* pan = activeLane(track, Lane::Target::Pan))
        sound = callText("pan", {sound, laneSignal(*pan)});
    return callText(stripName(asset, number), {sound});
}

} // namespace

std::string sourceExpression(const Project& project, const ArrangedClip& clip) {
    const Asset* source = project.find(clip.source);
    if (!source)
        return "rest(0)";
    const std::string name = quotedLiteral(source->name);
    std::string sound;
    switch (clip.kind) {
    case ArrangedClip::Kind::Grammar: sound = generateCall(name, clip); break;
    case ArrangedClip::Kind::Pattern: sound = callText("track", {name}); break;
    case ArrangedClip::Kind::Score:
        sound = clip.definition == "main" ? callText("score", {name}) : wordLiteral(clip.definition);
        break;
    case ArrangedClip::Kind::Notes: sound = callText("clip", {name}); break;
    case ArrangedClip::Kind::Sound: {
        const Number beats = clip.loop > 0 ? *clip.loop : (clip.offset + clip.length).count / clip.stretch;
        const std::string speed = toText(std::exp2(clip.transposition / 12) / clip.stretch.toDouble());
        const std::string gain = toText(std::pow(10, clip.loudness / 20));
        return callText("sound", {callText("sample", {name, speed}) + " * " + gain, exactLiteral(beats)});
    }
    }
    // Seeded where it stands, a clip would change its notes when it was moved or split.
    sound = underWarp(project, clip.warp,
                      callText("seeded", {seedLiteral(clip.seed.value_or(project.seed)), sound}));
    if (clip.transposition != 0)
        sound = callText("transpose", {toText(clip.transposition), sound});
    if (clip.loudness != 0)
        sound = callText("loud", {toText(clip.loudness), sound});
    return sound;
}

std::string loopedExpression(const Project& project, const ArrangedClip& clip) {
    std::string sound = sourceExpression(project, clip);
    if (!clip.loop)
        return sound;
    return *clip.loop == 0 ? callText("forever", {sound})
                           : callText("cycle", {exactLiteral(*clip.loop), sound});
}

std::string clipExpression(const Project& project, const ArrangedClip& clip) {
    std::string sound = loopedExpression(project, clip);
    if (clip.stretch != 1)
        sound += " ~ " + exactLiteral(clip.stretch);
    return callText("excerpt", {exactLiteral(clip.offset.count), exactLiteral(clip.length.count), sound});
}

std::string scoreOf(const Project& project, const Asset& arrangement) {
    const auto& content = *arrangement.as<ArrangementAsset>();
    std::string text;
    std::string tracks;
    for (std::size_t number = 1; number <= content.tracks.size(); ++number) {
        text += stripClass(arrangement, number);
        const std::string track =
            content.sounds(content.tracks[number - 1]) ? trackExpression(project, arrangement, number) : "";
        if (!track.empty())
            tracks += (tracks.empty() ? "" : " ;\n  ") + track;
    }
    const std::string master = stripName(arrangement, masterMeter);
    text += "class " + master +
            "(Instr):\n    def patch(in, _gain:gain = " + toText(faderGain(content.masterLevel)) +
            "):\n        meter(limiter(mult(in, _gain:gain)), " + std::to_string(masterMeter) + ")\n";
    const std::string piece =
        tracks.empty() ? "rest(0)"
                       : callText(master, {throughInserts(content.masterInserts, "[\n  " + tracks + " ]")});
    return text + "define main is " + piece + ";\n";
}

std::vector<MixerSetting> mixerSettings(const Asset& arrangement) {
    const auto& content = *arrangement.as<ArrangementAsset>();
    std::vector<MixerSetting> settings{
        {stripName(arrangement, masterMeter), "_gain", faderGain(content.masterLevel)}};
    for (std::size_t number = 1; number <= content.tracks.size(); ++number) {
        const ArrangedTrack& track = content.tracks[number - 1];
        const StripValues values(content, track);
        const std::string patch = stripName(arrangement, number);
        settings.push_back({patch, "_gain", values.gain});
        settings.push_back({patch, "_pan", activeLane(track, Lane::Target::Pan) ? 0 : values.pan});
        settings.push_back({patch, "_wet", values.wet});
    }
    return settings;
}

std::string trackInstrumentOf(const Project& project, AssetId source) {
    if (const Asset* piece = project.arrangement())
        for (const ArrangedTrack& track : piece->as<ArrangementAsset>()->tracks)
            if (std::ranges::count(track.clips, source, &ArrangedClip::source) > 0)
                return track.instrument;
    return {};
}

} // namespace talea
