#include "core/exchange/performance/import_performance.h"

#include "core/exchange/loose_file.h"
#include "core/exchange/performance/performance_data.h"
#include "core/grammar/outline.h"
#include "core/grammar/synthesis/controls.h"
#include "core/project/names.h"
#include "core/tokens/lexer.h"

#include <QFile>

namespace talea {
namespace {

namespace controls = grammar::controls;

std::string templateText(const char* name) {
    QFile file(QString(":/templates/") + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

/// The weights replace all of the operator matrix. A row with none would lead nowhere, and so leads to the
/// first row that has some.
std::string withTransitions(std::string text, std::map<std::pair<int, int>, int> weights,
                            Problems& warnings) {
    const auto matrices = grammar::outlineOf({.text = text}, grammar::Dialect::Grammar).matrices;
    const auto matrix = std::ranges::find(matrices, perf::operatorCount,
                                          [](const auto& written) { return std::ssize(written.rows); });
    std::erase_if(weights, [](const auto& entry) { return entry.second == 0; });
    if (matrix == matrices.end() || weights.empty()) {
        warnings.push_back({{},
                            localize("The operator matrix is ignored: it has no weights, or the grammar has "
                                     "no matrix of ten rows."),
                            Severity::Warning});
        return text;
    }
    const int first = weights.begin()->first.first;
    for (int row = perf::operatorCount; row-- > 0;) {
        const bool isEmpty =
            std::ranges::none_of(weights, [&](const auto& entry) { return entry.first.first == row; });
        if (isEmpty &&
            std::ranges::any_of(weights, [&](const auto& entry) { return entry.first.second == row; }))
            warnings.push_back(
                {{},
                 localize("Row %1 of the operator matrix has no weights, so it leads to operator %2.",
                          row + 1, first + 1),
                 Severity::Warning});
        for (int column = perf::operatorCount; column-- > 0;) {
            const auto given = weights.find({row, column});
            const Span span = matrix->rows[row].weights[column];
            text.replace(span.begin, span.end - span.begin,
                         std::to_string(given != weights.end()
                                            ? given->second
                                            : static_cast<int>(isEmpty && column == first)));
        }
    }
    return text;
}

class PerformanceImport {
public:
    PerformanceImport(Project project, const Source& source, Problems& warnings)
        : project_(std::move(project)),
          source_(source),
          warnings_(warnings),
          data_(perf::read(source, warnings)) {}

    AssetId run(const std::string& name) {
        if (!data_.controls.empty() || !data_.transitions.empty())
            applySettings();
        if (data_.passages.empty() && generator_ == AssetId::None)
            throw Fault({}, localize("There are no events and no settings in this file."));
        if (data_.passages.empty())
            return generator_;

        std::string passages;
        for (const perf::Passage& passage : data_.passages) {
            passages += (passages.empty() ? "  [ " : "\n| [ ") + lineOf(passage[0], 1);
            passages += passage[1].empty() ? " ]" : "\n  ; " + lineOf(passage[1], 2) + " ]";
        }
        const std::string text = patches_ + "# " + localize("A beat is a second, and a tick 1/50 of it.") +
                                 "\ndefine main is tempo(60, [\n" + passages + "\n]);\n";
        return project_.add(freeName(project_, kindOf<ScoreAsset>(), name), ScoreAsset{text});
    }

    Project release() && { return std::move(project_); }

private:
    AssetId generator() {
        for (const AssetPtr& asset : project_.assets)
            if (generator_ == AssetId::None && asset->as<GrammarAsset>() &&
                controls::find({.text = *asset->text()}))
                generator_ = asset->id;
        if (generator_ == AssetId::None) {
            const std::string name = freeName(project_, kindOf<GrammarAsset>(), "noises");
            const AssetId mapping = project_.add(name, MappingAsset{templateText("noises.mdl")});
            generator_ =
                project_.add(name, GrammarAsset{.text = templateText("noises.ggdl"), .mapping = mapping});
        }
        return generator_;
    }

    controls::Values presentControls() {
        return controls::find({.text = generatorText()}).value_or(controls::Written()).values;
    }
    std::string generatorText() {
        const AssetId id = generator();
        return *project_.find(id)->text();
    }

    void setControls(controls::Values values) {
        for (const controls::Repair& repair : controls::repair(values))
            warnings_.push_back({{}, source_.name + ": " + repair.notice, Severity::Warning});
        project_.setText(generator(), controls::rewrite(generatorText(), values));
    }

    void applySettings() {
        controls::Values values = presentControls();
        for (const auto& [index, value] : data_.controls)
            values.at(index) = value;
        setControls(values);
        if (!data_.transitions.empty())
            project_.setText(generator(), withTransitions(generatorText(), data_.transitions, warnings_));
    }

    std::string programOf(const perf::Event& event) {
        const int number = static_cast<int>(event.value);
        if (number > knownPrograms_) {
            controls::Values values = presentControls();
            if (number > values[controls::Programs] && data_.controls.contains(controls::Programs))
                throw Fault(event.span, localize("There is no program %1: the function data asks for %2.",
                                                 number, values[controls::Programs]));
            knownPrograms_ = values[controls::Programs] = std::max(number, values[controls::Programs]);
            setControls(values);
        }
        return "instructions(" + score::quotedLiteral(project_.find(generator_)->name) + ", " +
               std::to_string(number) + ")";
    }

    std::vector<std::string> shapesOf(Shape::Mode mode) const {
        std::vector<std::string> names;
        for (const AssetPtr& asset : project_.assets)
            if (const auto* shape = asset->as<Shape>(); shape && shape->mode == mode)
                names.push_back(score::quotedLiteral(asset->name));
        return names;
    }

    std::string signalOf(const perf::Event& event) {
        const std::vector<std::string> waves = shapesOf(Shape::Mode::Wave);
        const std::vector<std::string> envelopes = shapesOf(Shape::Mode::Envelope);
        if (waves.empty())
            warnings_.push_back(
                {{}, localize("%1 plays a sine, since no wave was given.", source_.name), Severity::Warning});
        else if (event.wave > std::ssize(waves))
            throw Fault(event.span, localize("This plays wave %1, but the waves given are 1 to %2.",
                                             event.wave, waves.size()));
        if (envelopes.empty() && event.method == perf::Method::Enveloped)
            warnings_.push_back(
                {{},
                 localize("%1 plays at a steady level, since no envelope was given.", source_.name),
                 Severity::Warning});

        const bool isShaped = event.method == perf::Method::Shaped;
        const std::string envelope =
            envelopes.empty() || (!isShaped && event.method != perf::Method::Enveloped)
                ? ""
                : " * envelope(" + envelopes.front() + ", dur)";
        if (waves.empty())
            return "osc(hz)" + envelope;
        const std::string& wave = waves[event.wave - 1];
        // A shaping wave that is not centred gives DC.
        return isShaped ? "highpass(shaper(osc(hz)" + envelope + ", " + wave + "), 10)"
                        : "osc(hz, " + wave + ")" + envelope;
    }

    /// All scores share one namespace, so the name holds an id that no other import has had.
    const std::string& patchOf(const perf::Event& event) {
        std::string& name = patchNames_[{event.method, event.wave}];
        if (name.empty()) {
            name = "Method" + std::to_string(static_cast<int>(event.method)) + "Wave" +
                   std::to_string(event.wave) + "_" +
                   std::to_string(static_cast<std::uint32_t>(project_.lastId) + 1);
            patches_ += "class " + name + "(Instr):\n    def patch(hz, amp, dur):\n        " +
                        signalOf(event) + " * (amp * 0.5)\n\n";
        }
        return name;
    }

    std::string lineOf(const std::vector<perf::Event>& events, int voice) {
        std::string line;
        for (const perf::Event& event : events) {
            const std::string beats =
                std::to_string(event.ticks) + "/" + std::to_string(perf::ticksPerSecond);
            line += line.empty() ? "" : "\n  | ";
            if (event.value == 0 || event.ticks == 0)
                line += "rest(" + beats + ")";
            else if (event.method == perf::Method::Instructions)
                line += "sound(" + programOf(event) + " * 0.5, " + beats + ")";
            else
                line += "with(" + patchOf(event) + ", note(hz_to_step(" +
                        Number::inexact(event.value).toDecimal() + "), " + beats +
                        ", voice: " + std::to_string(voice) + "))";
        }
        return line.empty() ? "rest(0)" : line;
    }

    Project project_;
    const Source& source_;
    Problems& warnings_;
    perf::Data data_;
    AssetId generator_ = AssetId::None;
    int knownPrograms_ = 0;
    std::map<std::pair<perf::Method, int>, std::string> patchNames_;
    std::string patches_;
};

} // namespace

AssetId importPerformance(Project& project, const Source& source, const std::string& name,
                          Problems& warnings) {
    PerformanceImport work(project, source, warnings);
    const AssetId made = work.run(name);
    project = std::move(work).release();
    return made;
}

} // namespace talea

namespace talea {
namespace {

AssetId importPerformanceData(const LooseFile& file) {
    return file.parsed([&](const Source& source) {
        return importPerformance(file.project, source, file.stem(), file.warnings);
    });
}

} // namespace

Abilities formats::performanceData() {
    return {.importers = {// It counts the waves, wherever they are named.
                          {.format = {localize("Performance data"), {".perf"}},
                           .read = importPerformanceData,
                           .comesLast = true}}};
}

} // namespace talea
