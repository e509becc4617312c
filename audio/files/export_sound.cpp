#include "audio/files/export_sound.h"

#include "audio/files/render_piece.h"
#include "audio/files/sound_writer.h"
#include "audio/files/spool.h"

namespace talea::audio {
namespace {

void unspool(Spool& spool, const SoundExportOptions& options, const CancelToken& cancel,
             SoundWriter& writer) {
    const std::optional<double> peakDecibels = options.peakDecibels;
    float peak = 0;
    if (peakDecibels)
        spool.read([&](std::span<float> samples) {
            for (const float sample : samples)
                peak = std::max(peak, std::abs(sample));
        });
    const double gain = peak > 0 ? std::pow(10, *peakDecibels / 20) / peak : options.gain;
    spool.read([&](std::span<float> samples) {
        throwIfCancelled(cancel);
        for (float& sample : samples)
            sample = static_cast<float>(sample * gain);
        writer.write(samples);
    });
}

/// The piece has turned out too long for the kind of header that its file was begun with.
struct Outgrown {};

Problems writeSound(const ProgramPtr& program, PerformOptions performance, PieceEnd& end,
                    const std::filesystem::path& path, const SoundExportOptions& options) {
    const FramePosition first = options.rate.frame(std::max(options.from, TimePosition{}));
    const auto length = [&] { return options.rate.frame(end.known().value_or(options.from)) - first; };

    SoundWriter writer(path, options.rate, options.depth, length());
    std::optional<Spool> spool;
    if (options.ending == Ending::Wrap || options.peakDecibels || options.gain != 1)
        spool.emplace(path, options.ending == Ending::Wrap ? 2 * length().count : SIZE_MAX);

    const CancelToken cancel = performance.cancel;
    auto toSkip = static_cast<std::size_t>(2 * first.count);
    Problems warnings =
        renderPiece(program, std::move(performance), end, options, [&](std::span<const float> samples) {
            if (!writer.hasRoomFor(length()))
                throw Outgrown();
            const std::size_t skipped = std::min(toSkip, samples.size());
            toSkip -= skipped;
            spool ? spool->add(samples.subspan(skipped)) : writer.write(samples.subspan(skipped));
        });
    if (spool)
        unspool(*spool, options, cancel, writer);
    std::ranges::move(writer.commit(), std::back_inserter(warnings));
    return warnings;
}

} // namespace

Problems exportSound(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const SoundExportOptions& options) {
    PieceEnd end(program, performance, options.length);
    if (options.from > TimePosition{} && options.from >= end.measure())
        throw Fault(localize("The export would start at %1 s, but the piece ends at %2 s.",
                             options.from.count, end.measure().count));
    if (options.ending == Ending::Wrap)
        end.measure();
    try {
        return writeSound(program, performance, end, path, options);
    } catch (const Outgrown&) {
        return writeSound(program, performance, end, path, options);
    }
}

} // namespace talea::audio
