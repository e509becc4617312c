#include "audio/files/export_sound.h"

#include "audio/files/mastering.h"
#include "audio/files/render_piece.h"
#include "audio/files/sound_writer.h"
#include "audio/files/spool.h"
#include "audio/units/bus.h"

#include <deque>

namespace talea::audio {
namespace {

using Paths = std::span<const std::filesystem::path>;

/// The piece has turned out too long for the kind of header that its file was begun with.
struct Outgrown {};

/// Finds how far the stems are from adding up to the mix.
class SumCheck {
public:
    void add(Outlets outlets) {
        rest_.assign(outlets.front().begin(), outlets.front().end());
        peak_ = std::max(peak_, peakOf(rest_));
        for (const std::span<const float> stem : outlets.subspan(1))
            std::ranges::transform(rest_, stem, rest_.begin(), std::minus());
        error_ = std::max(error_, peakOf(rest_));
    }

    void report(Problems& warnings) const {
        constexpr float unnoticeable = 1e-3F;
        if (error_ > unnoticeable * peak_ + 10 * quietLevel)
            warnings.push_back(
                {{},
                 localize("The stems add up to the mix only to within %1 dB of its peak, since they share an "
                          "effect that distorts or has a sound of its own.",
                          std::round(20 * std::log10(double{error_} / peak_))),
                 Severity::Warning});
    }

private:
    std::vector<float> rest_;
    float peak_ = 0;
    float error_ = 0;
};

/// The files of one export: that of the mix, or those of its stems.
class SoundFiles {
public:
    SoundFiles(Paths paths, std::size_t outlets, Frames length, const SoundExportOptions& options)
        : options_(options), firstWritten_(outlets - paths.size()) {
        if (options.report)
            meter_.emplace(options.rate, LoudnessMeter::Use::File);
        for (const std::filesystem::path& path : paths)
            writers_.emplace_back(path, options.rate, options.depth, length);
        for (std::size_t outlet = 0;
             outlet < outlets && (options.ending == Ending::Wrap || options.changesLevel()); ++outlet)
            spools_.emplace_back(paths[outlet - std::min(outlet, firstWritten_)],
                                 options.ending == Ending::Wrap ? 2 * length.count : SIZE_MAX);
    }

    void add(Outlets outlets, Frames length) {
        if (!writers_.front().hasRoomFor(length))
            throw Outgrown();
        for (std::size_t outlet = 0; outlet < outlets.size(); ++outlet) {
            if (!spools_.empty())
                spools_[outlet].add(outlets[outlet]);
            else
                write(outlet, outlets[outlet]);
        }
    }

    void commit(const CancelToken& cancel, Problems& warnings) {
        if (!spools_.empty())
            unspool(cancel, warnings);
        std::vector<AtomicFile*> files;
        for (SoundWriter& writer : writers_) {
            for (Problem& warning : writer.finish())
                if (std::ranges::count(warnings, warning) == 0)
                    warnings.push_back(std::move(warning));
            files.push_back(&writer.file());
        }
        throwIfCancelled(cancel);
        AtomicFile::commitTogether(files);
        if (meter_)
            options_.report(meter_->read());
    }

private:
    void write(std::size_t outlet, std::span<const float> samples) {
        if (outlet == 0 && meter_)
            meter_->add(samples);
        if (outlet >= firstWritten_)
            writers_[outlet - firstWritten_].write(samples);
    }

    void unspool(const CancelToken& cancel, Problems& warnings) {
        Mastering(spools_.front(), options_, cancel, warnings)
            .run([&](std::size_t first, std::span<const float> gains) {
                for (std::size_t outlet = 0; outlet < spools_.size(); ++outlet) {
                    const std::span<float> samples = spools_[outlet].read(2 * first, 2 * gains.size());
                    Mastering::apply(gains, samples);
                    write(outlet, samples);
                }
            });
    }

    const SoundExportOptions& options_;
    std::size_t firstWritten_;
    std::deque<SoundWriter> writers_;
    /// One for each outlet, or none.
    std::deque<Spool> spools_;
    std::optional<LoudnessMeter> meter_;
};

Problems writeSounds(const ProgramPtr& program, const PerformOptions& performance, PieceEnd& end,
                     std::span<const Stem> stems, Paths paths, const SoundExportOptions& options) {
    const FramePosition first = options.rate.frame(std::max(options.from, TimePosition{}));
    const auto length = [&] { return options.rate.frame(end.known().value_or(options.from)) - first; };
    SoundFiles files(paths, 1 + stems.size(), length(), options);
    SumCheck sum;
    auto toSkip = static_cast<std::size_t>(2 * first.count);
    const auto take = [&](Outlets outlets) {
        const std::size_t skipped = std::min(toSkip, outlets.front().size());
        toSkip -= skipped;
        std::vector<std::span<const float>> kept(outlets.size());
        std::ranges::transform(outlets, kept.begin(),
                               [skipped](std::span<const float> all) { return all.subspan(skipped); });
        files.add(kept, length());
        if (!stems.empty())
            sum.add(kept);
    };
    Problems warnings = renderPiece(program, performance, end, options, take, stems);
    sum.report(warnings);
    files.commit(performance.cancel, warnings);
    return warnings;
}

} // namespace

Problems exportStems(const ProgramPtr& program, const PerformOptions& performance,
                     std::span<const Stem> stems, Paths paths, const SoundExportOptions& options) {
    PieceEnd end(program, performance, options.length);
    if (options.from > TimePosition{} && options.from >= end.measure())
        throw Fault(localize("The export would start at %1 s, but the piece ends at %2 s.",
                             options.from.count, end.measure().count));
    if (options.ending == Ending::Wrap)
        end.measure();
    try {
        return writeSounds(program, performance, end, stems, paths, options);
    } catch (const Outgrown&) {
        return writeSounds(program, performance, end, stems, paths, options);
    }
}

Problems exportSound(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const SoundExportOptions& options) {
    return exportStems(program, performance, {}, {&path, 1}, options);
}

} // namespace talea::audio
