#include "core/perform/clip_tree.h"

#include "core/score/play/phrases.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/sound_clip.h"

namespace talea {
namespace {

using namespace score;

const Expr* buildGrammar(TreeBuilder& build, const Asset& grammar, const ArrangedClip& clip) {
    const Generation generation{.take = clip.take, .seed = clip.seed};
    return build.behavior([&grammar, generation](Scheduler& scheduler, const Expr& /*self*/,
                                                 const Context& context, const ContinuationPtr& next) {
        playGrammar(scheduler, grammar, generation, context, next);
    });
}

const Expr* buildDefinition(TreeBuilder& build, const Namespace& names, const Asset& score,
                            const std::string& name) {
    if (name.empty() || name == "main")
        return build.call("score", {build.text(score.name)});
    const Global* global = names.find(Symbol(name));
    if (!global)
        throw Fault(localize("'%1' is not defined.", name) + names.suggest(Symbol(name)));
    return build.sound(names, *global);
}

/// A file is stretched and transposed by its speed, and loops by itself, since a turn's edges are crossfaded.
const Expr* buildSoundFile(TreeBuilder& build, const Asset& file, const ArrangedClip& clip, bool loops) {
    const SoundClip sound{&file, std::exp2(clip.transposition / 12) / clip.stretch.toDouble(),
                          decibelsToGain(clip.loudness), loops ? clip.loop : std::nullopt};
    return build.behavior(
        [sound](Scheduler& scheduler, const Expr& self, const Context& context, const ContinuationPtr& next) {
            SoundClip placed = sound;
            placed.origin = self.span;
            playSoundClip(scheduler, placed, context, next);
        });
}

const Expr* withOneVoice(TreeBuilder& build, int voice, const Expr* sound) {
    const auto play = [voice](Scheduler& scheduler, const Expr& self, Context context,
                              const ContinuationPtr& next) {
        Style& style = context.environment.restyle();
        style.only = Style::Filter{voice, std::exchange(style.voice, std::nullopt)};
        // The source gets the random key that it has with all its voices.
        scheduler.play(self.part(0), std::move(context), next);
    };
    return build.behavior(play, {sound});
}

const Expr* buildLooped(TreeBuilder& build, const Materials& materials, const ArrangedClip& clip,
                        bool loops) {
    const Asset* source = materials.project.find(clip.source);
    if (!source || !source->standsOnTrack())
        return build.inTurn({});
    if (source->as<SoundFileAsset>())
        return buildSoundFile(build, *source, clip, loops);
    const Global* named = materials.names->of(*source);
    const Expr* sound = source->as<GrammarAsset>() ? buildGrammar(build, *source, clip)
                        : named                    ? build.name(*named)
                                : buildDefinition(build, *materials.names, *source, clip.definition);
    // Keyed by where it stands, a clip would change its notes when it was moved or split.
    sound = build.call(
        "seeded",
        {build.number(static_cast<std::int64_t>(clip.seed.value_or(materials.project.seed))), sound});
    if (clip.voice)
        sound = withOneVoice(build, *clip.voice, sound);
    sound = underWarp(build, materials, clip.warp, sound);
    if (clip.transposition != 0)
        sound = build.call("transpose", {build.number(Number::recovered(clip.transposition)), sound});
    if (clip.loudness != 0)
        sound = build.call("loud", {build.number(Number::recovered(clip.loudness)), sound});
    if (!loops || !clip.loop)
        return sound;
    return build.looped(
        *clip.loop == 0 ? sound : build.call("excerpt", {build.number(0), build.number(*clip.loop), sound}));
}

} // namespace

const Expr* underWarp(TreeBuilder& build, const Materials& materials, AssetId curve, const Expr* sound) {
    const Asset* asset = materials.project.find(curve);
    return asset ? build.call("warp", {build.name(*materials.names->of(*asset)), sound}) : sound;
}

const Expr* buildClip(TreeBuilder& build, const Materials& materials, const ArrangedClip& clip,
                      ClipExtent extent) {
    const Expr* sound = buildLooped(build, materials, clip, extent != ClipExtent::Turn);
    if (extent != ClipExtent::Trimmed)
        return sound;
    if (clip.stretch != 1)
        sound = build.binary(TokenKind::Tilde, sound, build.number(clip.stretch));
    return build.call("excerpt", {build.number(clip.offset.count), build.number(clip.length.count), sound});
}

} // namespace talea
