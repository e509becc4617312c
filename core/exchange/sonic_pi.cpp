#include "core/exchange/sonic_pi.h"

#include "core/exchange/export_job.h"
#include "core/exchange/plain_text.h"
#include "core/notation/omission.h"
#include "core/time/pitch.h"

#include <algorithm>
#include <utility>

namespace talea::sonic_pi {
namespace {

using pattern::Effect;

/// The nearest of Sonic Pi's own samples to a General MIDI drum key. Empty if none is near.
std::string_view sampleOfKey(int key) {
    switch (key) {
    case 35: return "drum_bass_hard";
    case 36: return "drum_heavy_kick";
    case 37: return "elec_wood";
    case 38: return "drum_snare_hard";
    case 39: return "perc_snap";
    case 40: return "elec_snare";
    case 41:
    case 43: return "drum_tom_lo_hard";
    case 42: return "drum_cymbal_closed";
    case 44: return "drum_cymbal_pedal";
    case 45:
    case 47: return "drum_tom_mid_hard";
    case 46: return "drum_cymbal_open";
    case 48:
    case 50: return "drum_tom_hi_hard";
    case 49:
    case 52:
    case 55:
    case 57: return "drum_splash_hard";
    case 51:
    case 53:
    case 59: return "drum_cymbal_soft";
    case 56: return "drum_cowbell";
    default: return {};
    }
}

/// What a note's row adds to it.
struct Colouring {
    std::vector<Effect> effects;
    double semitones = 0;
};

std::optional<Colouring> colouringIn(const pattern::Track& track, const Note& note) {
    for (const pattern::Row& row : track.rows) {
        const std::uint32_t step = note.origin.index - row.origin.index;
        if (row.origin.span != note.origin.span || step >= row.pattern.size() || !row.pattern[step].isHit() ||
            row.instrument != note.instrument)
            continue;
        Colouring found{row.effects, row.pattern[step].pitch};
        found.effects.insert(found.effects.end(), row.masters.begin(), row.masters.end());
        return found;
    }
    return {};
}

class LoopWriter {
public:
    explicit LoopWriter(const Loop& loop)
        : loop_(loop),
          beatsInSecond_(loop.project.tempo.toDouble() / 60),
          replaced_(barsOf(loop.project)),
          synthesised_(replaced_) {
        for (const AssetPtr& asset : loop.project.assets)
            if (const auto* grid = asset->as<Grid>(); grid)
                grids_[asset->id] = toTrack(*grid, asset->id);
    }

    std::string write(Problems& warnings) {
        if (!loop_.project.title.empty())
            text_ += "# " + localize("Title: %1", oneLine(loop_.project.title)) + "\n";
        text_ += "use_bpm " + shortDecimal(loop_.project.tempo.toDouble()) + "\n\nlive_loop :talea do\n";
        for (const Note& note : loop_.notes) {
            sleepUntil(note.time);
            play(note);
        }
        // Sonic Pi stops a loop that never sleeps.
        sleepUntil(loop_.end > TimePosition() ? loop_.end : TimePosition{1});
        replaced_.report(localize("Hits played as :elec_blip, since Sonic Pi has no sample like them"),
                         warnings);
        synthesised_.report(localize("Notes played on Sonic Pi's current synth in place of their patches"),
                            warnings);
        return text_ + "end\n";
    }

private:
    /// Each time is rounded, and not each sleep, so that no error adds up.
    void sleepUntil(TimePosition time) {
        constexpr double parts = 1e6;
        const double wanted = std::round(time.count * beatsInSecond_ * parts);
        if (wanted > slept_)
            text_ += "  sleep " + shortDecimal((wanted - std::exchange(slept_, wanted)) / parts) + "\n";
    }

    /// Nothing for a note that a synth must play.
    std::optional<std::string> sampleOf(const Note& note) {
        if (const Asset* file = loop_.project.findNamed<SoundFileAsset>(note.instrument.name()))
            return backslashQuoted(file->as<SoundFileAsset>()->path.string(), "#");
        if (note.kind != NoteKind::Hit)
            return std::nullopt;
        const std::string_view name =
            sampleOfKey(static_cast<int>(std::clamp(note.pitch.value_or(0), 0.0, 127.0)));
        if (name.empty())
            replaced_.add(note.beat);
        return ":" + std::string(name.empty() ? "elec_blip" : name);
    }

    Colouring colouringOf(const Note& note) const {
        std::optional<Colouring> found = loop_.track ? colouringIn(*loop_.track, note) : std::nullopt;
        if (const auto grid = grids_.find(note.origin.span.asset); !found && grid != grids_.end())
            found = colouringIn(grid->second, note);
        return found.value_or(Colouring());
    }

    void play(const Note& note) {
        const Colouring colouring = colouringOf(note);
        const std::optional<std::string> sample = sampleOf(note);
        const double step = note.hz > 0 ? hzToStep(note.hz) : 60;

        // The velocity holds the gains already.
        std::map<std::string_view, double> options{{"amp", note.velocity / pattern::hit.velocity}};
        if (!sample) {
            options.insert({{"sustain", note.duration.count * beatsInSecond_}, {"release", 0.1}});
            synthesised_.add(note.beat);
        } else if (const double semitones = note.kind == NoteKind::Hit ? colouring.semitones : step - 60;
                   std::abs(semitones) > 1e-6) {
            options["rpitch"] = semitones;
        }
        std::vector<std::string> wrappers;
        for (const auto& [kind, amount] : colouring.effects) {
            if (kind == Effect::Kind::Pan)
                options["pan"] = std::clamp(options["pan"] + amount, -1.0, 1.0);
            else if (kind == Effect::Kind::Attack || kind == Effect::Kind::Release)
                options[kind == Effect::Kind::Attack ? "attack" : "release"] = amount * beatsInSecond_;
            else if (kind == Effect::Kind::Reverb || kind == Effect::Kind::Echo)
                wrappers.insert(wrappers.begin(),
                                (kind == Effect::Kind::Echo ? ":echo, phase: " : ":reverb, mix: ") +
                                    shortDecimal(amount));
            else if (kind == Effect::Kind::Rate && note.kind == NoteKind::Hit)
                options.try_emplace("rate", 1).first->second *= amount;
            else if ((kind == Effect::Kind::Start || kind == Effect::Kind::Finish) && sample)
                options[kind == Effect::Kind::Start ? "start" : "finish"] = amount;
        }
        if (sample && options.contains("release"))
            options["sustain"] = 0;
        if (options["amp"] == 1)
            options.erase("amp");

        std::string indent = "  ";
        for (const std::string& wrapper : wrappers) {
            text_.append(indent).append("with_fx ").append(wrapper).append(" do\n");
            indent += "  ";
        }
        text_ += indent + (sample ? "sample " + *sample : "play " + shortDecimal(step, 3));
        for (const auto& [name, value] : options)
            text_ += ", " + std::string(name) + ": " + shortDecimal(value, 4);
        text_ += "\n";
        for (std::size_t depth = wrappers.size(); depth > 0; --depth)
            text_ += std::string(2 * depth, ' ') + "end\n";
    }

    const Loop& loop_;
    double beatsInSecond_;
    std::map<AssetId, pattern::Track> grids_;
    Omission replaced_;
    Omission synthesised_;
    std::string text_;
    /// In millionths of a beat.
    double slept_ = 0;
};

} // namespace

std::string write(const Loop& loop, Problems& warnings) {
    return LoopWriter(loop).write(warnings);
}

} // namespace talea::sonic_pi

namespace talea {
namespace {

/// The track that the piece is, if it is no more than one.
std::optional<pattern::Track> trackOf(const ExportJob& job) {
    const Subject& subject = job.performance.subject;
    try {
        return job.program->trackOf(subject.expression, subject.asset, job.performance.cancel);
    } catch (const Fault&) {
        return std::nullopt; // What has played is not `main`, and that is broken.
    }
}

Problems writeSonicPi(const ExportJob& job) {
    Problems warnings;
    const ExportJob::Notes list = job.gatherNotes(warnings);
    const std::optional<pattern::Track> track = trackOf(job);
    job.commit(
        sonic_pi::write({job.program->project(), list.notes, list.end, track ? &*track : nullptr}, warnings));
    return warnings;
}

} // namespace

Abilities formats::sonicPi() {
    return {.exporters = {{{localize("Sonic Pi loop"), {".rb"}}, writeSonicPi}}};
}

} // namespace talea
