#include "app/export/stems.h"

#include "app/export/export_piece.h"
#include "audio/files/render_piece.h"

#include <QString>

#include <algorithm>
#include <set>
#include <utility>

namespace talea {
namespace {

struct Stem {
    int track = 0;
    int voice = 0;
    std::string_view name;

    explicit Stem(const Note& note)
        : track(note.track),
          voice(track > 0 ? 0 : note.voice),
          name((track > 0 ? note.part : note.instrument).name()) {}
    auto operator<=>(const Stem&) const = default;
};

/// Letters and digits of any script stay. Nothing else can lead out of the folder or upset another system.
std::string safeForFileName(std::string_view name) {
    constexpr qsizetype mostLetters = 40;
    std::u32string letters = QString::fromUtf8(name).toStdU32String().substr(0, mostLetters);
    std::ranges::replace_if(
        letters,
        [](char32_t c) { return !QChar::isLetterOrNumber(c) && !QChar::isMark(c) && c != ' ' && c != '-'; },
        U'_');
    const QString safe = QString::fromStdU32String(letters).trimmed();
    return safe.isEmpty() ? "sound" : safe.toStdString();
}

struct Survey {
    std::set<Stem> stems;
    float peak = 0;
};

/// Only a rendering can tell the sounds from the effects that they go through. It is silent unless the peak
/// counts.
Survey survey(const ProgramPtr& program, const PerformOptions& performance,
              audio::SoundExportOptions options) {
    Survey found;
    options.keep = [&](const Note& note) {
        if (found.stems.emplace(note); found.stems.size() > mostStems)
            throw Fault(
                localize("An export writes at most %1 stems, and the piece has more voices.", mostStems));
        return options.peakDecibels.has_value();
    };
    options.progress = nullptr;
    audio::PieceEnd end(program, performance, options.length);
    std::int64_t index = -2 * options.rate.frame(options.from).count;
    audio::renderPiece(program, performance, end, options, [&](std::span<const float> samples) {
        for (const float sample : samples)
            if (index++ >= 0)
                found.peak = std::max(found.peak, std::abs(sample));
    });
    return found;
}

} // namespace

Stems exportStems(const ProgramPtr& program, const PerformOptions& performance,
                  const std::filesystem::path& path, const audio::SoundExportOptions& options) {
    if (exportKindOf(path) != ExportKind::Sound)
        throw Fault(localize("Cannot write %1 as stems: it is not a sound file.", path.string()));
    const Survey found = survey(program, performance, options);
    if (found.stems.empty())
        throw Fault(localize("Nothing in the piece sounds, so there are no stems to write."));

    audio::SoundExportOptions one = options;
    if (const std::optional<double> wanted = std::exchange(one.peakDecibels, std::nullopt);
        wanted && found.peak > 0)
        one.gain = std::pow(10, *wanted / 20) / found.peak;
    Stems written;
    for (const Stem& stem : found.stems) {
        const std::size_t done = written.files.size();
        one.keep = [&](const Note& note) { return Stem(note) == stem; };
        if (options.progress)
            one.progress = [&](double share) {
                options.progress((static_cast<double>(done) + share) /
                                 static_cast<double>(found.stems.size()));
            };
        const std::string name = path.stem().string() + (done < 9 ? "-0" : "-") + std::to_string(done + 1) +
                                 "-" + safeForFileName(stem.name) + path.extension().string();
        written.files.push_back(path.parent_path() / name);
        for (Problem& warning : exportPiece(program, performance, written.files.back(), one))
            if (std::ranges::count(written.warnings, warning) == 0)
                written.warnings.push_back(std::move(warning));
    }
    return written;
}

} // namespace talea
