#include "core/exchange/csound.h"

#include "core/exchange/export_job.h"
#include "core/exchange/plain_text.h"
#include "core/notation/omission.h"
#include "core/time/pitch.h"

#include <algorithm>

namespace talea::csound {
namespace {

constexpr std::string_view orchestraHead = R"(sr = 48000
ksmps = 16
nchnls = 2
0dbfs = 1

; p4 is the velocity from 0 to 1, p5 the frequency in hertz, p6 the table of the wave.
opcode PlainTone, a, iii
  ivelocity, ihz, itable xin
  xout poscil:a(0.2 * ivelocity, ihz, itable) * linsegr:a(0, 0.005, 1, 0.3, 0.7, 0.05, 0)
endop

; A thump that gives way to noise as the drum's key rises.
opcode PlainHit, a, iii
  ivelocity, ihz, itable xin
  xtratim 0.3
  inoise limit (ihz - 66) / 20, 0, 1
  abody poscil 1 - inoise, expseg:k(3 * ihz, 0.03, ihz, 1, ihz), itable
  anoise butterhp rand:a(inoise), 20 * ihz
  xout (abody + anoise) * 0.4 * ivelocity * expon:a(1, 0.3 - 0.15 * inoise, 0.001)
endop
)";

/// Csound looks for tags, macros and continued lines even in comments.
std::string comment(std::string_view text) {
    std::string safe = oneLine(text);
    std::ranges::replace_if(
        safe, [](char c) { return std::string_view("<>\\$#*\"{}").find(c) != std::string_view::npos; }, '_');
    return "; " + safe + "\n";
}

std::string tableOf(int number, const Shape& wave) {
    constexpr std::size_t valuesInLine = 16;
    const std::vector<float> cycle = sampleCycle(wave);
    std::string text = "f " + std::to_string(number) + " 0 " + std::to_string(cycle.size()) + " -2";
    for (std::size_t i = 0; i < cycle.size(); ++i)
        text += (i % valuesInLine == 0 ? "\n  " : " ") + shortDecimal(cycle[i], 4);
    return text + "\n";
}

} // namespace

std::string write(const Project& project, std::span<const Note> notes, TimePosition end, Problems& warnings) {
    std::string score = comment(localize("The wave of every patch that is not a drawn one")) +
                        "f 1 0 4096 10 1 0.4 0.2 0.1\n";
    std::map<std::string_view, int> tables;
    for (const AssetPtr& asset : project.assets) {
        if (const auto* shape = asset->as<Shape>(); shape && shape->mode == Shape::Mode::Wave) {
            const int number = tables[asset->name] = static_cast<int>(tables.size()) + 2;
            score += comment(asset->name) + tableOf(number, *shape);
        }
    }

    std::string orchestra(orchestraHead);
    std::map<std::pair<std::string_view, bool>, std::size_t> instruments;
    Omission plain(barsOf(project));
    score += "\n" + comment(localize("instrument, start, seconds, velocity, hertz, table"));
    for (const Note& note : notes) {
        const bool isHit = note.kind == NoteKind::Hit;
        const auto [instrument, isNew] =
            instruments.try_emplace({note.instrument.name(), isHit}, instruments.size() + 1);
        const std::string number = std::to_string(instrument->second);
        if (isNew)
            orchestra += "\n" + comment(note.instrument.name()) + "instr " + number + "\n  asound " +
                         (isHit ? "PlainHit" : "PlainTone") + " p4, p5, p6\n  outs asound, asound\nendin\n";
        const auto table = tables.find(note.instrument.name());
        if (table == tables.end())
            plain.add(note.beat);
        // A note of no length would only be initialised.
        score += "i " + number + " " + shortDecimal(note.time.count) + " " +
                 shortDecimal(std::max(note.duration.count, 1e-3)) + " " +
                 shortDecimal(note.velocity / 127, 4) + " " +
                 shortDecimal(isHit || note.hz <= 0 ? stepToHz(note.pitch.value_or(60)) : note.hz, 4) + " " +
                 std::to_string(table == tables.end() ? 1 : table->second) + "\n";
    }
    if (notes.empty())
        orchestra += "\ninstr 1\nendin\n";
    plain.report(localize("Notes whose patches and effects give way to a plain instrument"), warnings);

    constexpr double longestTail = 0.3;
    std::string heading;
    for (const std::string& line : {project.title, project.composer})
        heading += line.empty() ? "" : comment(line);
    return "<CsoundSynthesizer>\n<CsOptions>\n-W\n</CsOptions>\n<CsInstruments>\n" + heading + orchestra +
           "</CsInstruments>\n<CsScore>\n" + score + "f 0 " + shortDecimal(end.count + longestTail) +
           "\ne\n</CsScore>\n</CsoundSynthesizer>\n";
}

} // namespace talea::csound

namespace talea {
namespace {

Problems writeCsound(const ExportJob& job) {
    Problems warnings;
    const ExportJob::Notes list = job.gatherNotes(warnings);
    job.commit(csound::write(job.program->project(), list.notes, list.end, warnings));
    return warnings;
}

} // namespace

Abilities formats::csound() {
    return {.exporters = {{{localize("Csound piece"), {".csd"}}, writeCsound}}};
}

} // namespace talea
