#include "core/perform/program.h"

#include "core/perform/asset_names.h"
#include "core/perform/holds.h"
#include "core/perform/library.h"
#include "core/perform/nested_mix.h"
#include "core/perform/sounds_in_use.h"
#include "core/score/eval/coerce.h"
#include "core/score/names/tree_builder.h"
#include "core/score/play/measure.h"
#include "core/score/tones/inspect.h"
#include "core/score/tones/instrument.h"

#include <set>

namespace talea {

struct Program::Parts {
    score::Materials materials;
    Problems problems;
    /// The present texts, and those that are played: the last that compiled.
    std::map<AssetId, Source> sources;
    std::map<AssetId, std::string> goodTexts;
    std::set<AssetId> stale;
    score::ModulePtr assetCalls;
    std::map<AssetId, ResolvedArrangement> arrangements;
    std::vector<patch::Node> soundsInUse;
    /// What compiling each grammar and mapping found, to be lent with it.
    std::map<AssetId, Problems> ownProblems;
    BeatClock clock;
    bool mayHold = false;

    template <class Compiled>
    using Table = std::map<AssetId, std::shared_ptr<const Compiled>> score::Materials::*;

    template <class Compiled>
    void compileRules(const Source& source, const Parts* previous, Table<Compiled> table,
                      std::shared_ptr<const Compiled> (*compile)(const Source&, Problems&));
    void loadSound(const Asset& asset, const SoundLoader& load);
    void findFont();
    void compileScores(const Parts* previous, const CancelToken& cancel);
    /// Compiles the good texts, and returns their problems.
    Problems link(const CancelToken& cancel);
    /// To a score, an arrangement is a source that defines `main`.
    score::ModulePtr mainOf(AssetId arrangement) const;
    void resolveArrangements(const CancelToken& cancel);
    void reviewGrammars(const CancelToken& cancel);
    score::Value evaluate(const std::string& expression, AssetId from, const CancelToken& cancel) const;
};

namespace {

/// Its root is the `main` that a source sees, or `[]` if there is none.
score::ModulePtr mainAlone(const score::Namespace& names, AssetId from) {
    const auto module = std::make_shared<score::Module>();
    score::TreeBuilder build(*module, {from});
    const score::Global* main = names.find(Symbol("main"), score::Use::Bare, from);
    module->root = score::TreeBuilder::finish(main ? build.name(*main) : build.inTurn({}));
    return module;
}

/// Throws a Fault.
score::Instrument findPatch(score::Evaluator& evaluator, Symbol name, PatchRole role) {
    const score::Namespace& names = *evaluator.materials().names;
    if (role == PatchRole::Instrument)
        return *(name.name().empty() ? score::defaultInstrument(names)
                                     : score::instrumentNamed(evaluator, name, {}));
    const score::Global* global =
        role == PatchRole::BuiltInEffect ? names.findInLibrary(name) : names.find(name, score::Use::Called);
    if (!global || !global->isPatch())
        throw Fault(localize("There is no instrument named '%1'.", name.name()));
    return {name, global->definition};
}

NameInfo describeDefinition(const score::Definition& definition, const Source* source) {
    NameInfo info{definition.isPatch ? NameInfo::Kind::Patch : NameInfo::Kind::Definition,
                  std::string(definition.name.name()),
                  {},
                  definition.help,
                  definition.span};
    for (std::size_t i = 0; definition.function && i < definition.parameters().size(); ++i) {
        const score::Parameter& parameter = definition.parameters()[i];
        std::string& text = info.parameters.emplace_back(parameter.name.name());
        if (const score::Expr* fallback = parameter.fallback;
            fallback && source && fallback->span.end <= source->text.size())
            text +=
                " = " + source->text.substr(fallback->span.begin, fallback->span.end - fallback->span.begin);
    }
    return info;
}

} // namespace

template <class Compiled>
void Program::Parts::compileRules(const Source& source, const Parts* previous, Table<Compiled> table,
                                  std::shared_ptr<const Compiled> (*compile)(const Source&, Problems&)) {
    const AssetId id = source.asset;
    const bool isKnown = previous && (previous->materials.*table).contains(id);
    std::shared_ptr<const Compiled>& compiled = (materials.*table)[id];
    const bool isUnchanged = isKnown && previous->sources.at(id) == source;
    if (isUnchanged)
        ownProblems[id] = previous->ownProblems.at(id);
    else
        compiled = compile(source, ownProblems[id]);
    if (!compiled && isKnown)
        compiled = (previous->materials.*table).at(id);
    if (hasErrors(ownProblems[id]))
        stale.insert(id);
    problems.insert(problems.end(), ownProblems[id].begin(), ownProblems[id].end());
}

void Program::Parts::loadSound(const Asset& asset, const SoundLoader& load) {
    const std::filesystem::path& path = asset.as<SoundFileAsset>()->path;
    score::Materials::LoadedSound& loaded = materials.sounds[asset.id];
    try {
        std::error_code missing;
        if (asset.as<SoundFileAsset>()->isFont() ? !std::filesystem::exists(path, missing) : !load)
            throw Fault(localize("Cannot read %1.", path.string()));
        if (!asset.as<SoundFileAsset>()->isFont())
            loaded.data = materials.samples->file(path, load);
    } catch (const Fault& fault) {
        loaded.fault = fault.what();
        // In a project it is an error only where it is played, so the rest of the piece goes on.
        problems.push_back(
            {{asset.id}, loaded.fault, asset.file.empty() ? Severity::Warning : Severity::Error});
    }
}

void Program::Parts::findFont() {
    const ProjectFont& font = materials.project.font;
    const auto* own = materials.project.content<SoundFileAsset>(font.own);
    materials.font = (own ? own->path : pathOf(font.stock)).string();
    if (!materials.font.empty() || font.stock == StockFont::TimGM6mb)
        return;
    materials.font = pathOf(StockFont::TimGM6mb).string();
    problems.push_back({{},
                        localize("The sound font %1 is not installed, so %2 stands in for it.",
                                 nameOf(font.stock), nameOf(StockFont::TimGM6mb)),
                        Severity::Warning});
}

Problems Program::Parts::link(const CancelToken& cancel) {
    Problems found;
    std::vector<score::Namespace::Unit> units;
    units.reserve(goodTexts.size() + librarySources().size());
    for (const AssetPtr& asset : materials.project.assets) {
        if (asset->as<ArrangementAsset>())
            units.push_back({mainOf(asset->id), asset->id});
        else if (const auto text = goodTexts.find(asset->id); text != goodTexts.end())
            units.push_back({score::parseModule({asset->id, {}, text->second}, found), asset->id});
    }
    for (const Source& source : librarySources())
        units.push_back({score::parseModule(source, found), source.asset, score::Author::Library});
    AssetNames assets = nameAssets(materials.project, found);
    assetCalls = std::move(assets.module);
    materials.names =
        std::make_unique<const score::Namespace>(std::move(units), std::move(assets.globals), found);

    // Faults of structure show only when a patch is traced.
    const bool isResolved = !hasErrors(found);
    for (const score::Global& global : materials.names->globals()) {
        if (!isResolved || !global.isPatch() || materials.names->isFromLibrary(global) ||
            !score::playsPlainNotes(*global.definition))
            continue;
        try {
            score::Budget budget(cancel);
            score::Evaluator evaluator(materials, budget);
            score::inspect(evaluator, *global.definition);
        } catch (const Fault& fault) {
            if (std::ranges::count(found, fault.problem()) == 0)
                found.push_back(fault.problem());
        }
    }
    return found;
}

score::ModulePtr Program::Parts::mainOf(AssetId arrangement) const {
    const auto module = std::make_shared<score::Module>();
    score::TreeBuilder build(*module, {arrangement});
    build.define(Symbol("main"),
                 build.behavior([this](score::Scheduler& scheduler, const score::Expr& self,
                                       const score::Context& context, const score::ContinuationPtr& next) {
                     const auto resolved = arrangements.find(self.span.asset);
                     if (resolved == arrangements.end())
                         throw Fault(localize("A patch cannot ask for the arrangement."));
                     playNested(scheduler, resolved->second, context, next);
                 }));
    return module;
}

void Program::Parts::resolveArrangements(const CancelToken& cancel) {
    for (const AssetPtr& asset : materials.project.assets)
        if (asset->as<ArrangementAsset>())
            for (const Problem& problem :
                 arrangements.try_emplace(asset->id, *asset, materials, cancel).first->second.problems())
                if (std::ranges::count(problems, problem) == 0)
                    problems.push_back(problem);
}

void Program::Parts::compileScores(const Parts* previous, const CancelToken& cancel) {
    const std::map<AssetId, std::string> present = goodTexts;
    const Problems found = link(cancel);
    problems.insert(problems.end(), found.begin(), found.end());
    if (!hasErrors(found))
        return;
    // First the broken sources go back. If that is not enough, an edit has broken another source, and all do.
    for (const bool revertsAll : {false, true}) {
        for (auto& [id, text] : goodTexts) {
            const bool isBroken = std::ranges::any_of(
                found, [id = id](const Problem& problem) { return problem.span.asset == id; });
            if (previous && (revertsAll || isBroken) && previous->goodTexts.contains(id))
                text = previous->goodTexts.at(id);
        }
        if (goodTexts != present && !hasErrors(link(cancel))) {
            for (const auto& [id, text] : goodTexts)
                if (text != present.at(id))
                    stale.insert(id);
            return;
        }
    }
    if (std::exchange(goodTexts, present) != present)
        link(cancel);
}

void Program::Parts::reviewGrammars(const CancelToken& cancel) {
    for (const AssetPtr& asset : materials.project.assets) {
        const Asset* mapping = asset->as<GrammarAsset>() ? materials.project.mappingOf(*asset) : nullptr;
        if (!asset->as<GrammarAsset>() || stale.contains(asset->id) ||
            (mapping && stale.contains(mapping->id)))
            continue;
        try {
            score::Budget budget(cancel);
            for (Problem& problem : grammar::review(score::requestFor(*asset, materials, budget))) {
                if (problem.span.asset == AssetId::Expression)
                    problem.span = {asset->id};
                problems.push_back(std::move(problem));
            }
        } catch (const Fault& fault) {
            problems.push_back(fault.problem());
        }
    }
}

ProgramPtr Program::compile(Project project, const CompileOptions& options) {
    auto parts = std::make_unique<Parts>();
    const Parts* previous = options.previous ? options.previous->parts_.get() : nullptr;
    score::Materials& materials = parts->materials;
    materials.project = std::move(project);
    materials.samples = previous ? previous->materials.samples : std::make_shared<score::SampleStore>();
    materials.phrases = previous ? previous->materials.phrases : std::make_shared<score::PhraseStore>();
    parts->clock = {materials.warp()};
    parts->findFont();
    for (const AssetPtr& asset : materials.project.assets) {
        throwIfCancelled(options.cancel);
        if (asset->as<SoundFileAsset>())
            parts->loadSound(*asset, options.loadSound);
        if (!asset->text())
            continue;
        const Source& source = parts->sources[asset->id] = {
            asset->id, asset->file.empty() ? asset->name : asset->file, *asset->text()};
        if (asset->as<ScoreAsset>() || asset->as<PatchAsset>())
            parts->goodTexts[asset->id] = source.text;
        else if (asset->as<GrammarAsset>())
            parts->compileRules(source, previous, &score::Materials::grammars, grammar::compileGrammar);
        else if (asset->as<MappingAsset>())
            parts->compileRules(source, previous, &score::Materials::mappings, grammar::compileMapping);
    }
    parts->compileScores(previous, options.cancel);
    parts->resolveArrangements(options.cancel);
    parts->reviewGrammars(options.cancel);
    parts->soundsInUse = findSoundsInUse(materials);
    Parts& made = *parts;
    ProgramPtr program(new Program(std::move(parts)));
    made.mayHold = mayHaveFermatas(materials);
    if (made.mayHold)
        materials.holds = findHolds(program, {.cancel = options.cancel});
    if (materials.holds.depth() > 0) {
        // The mixer's lanes were laid out with no fermatas.
        made.clock = {materials.warp()};
        made.arrangements.clear();
        made.resolveArrangements(options.cancel);
    }
    return program;
}

Program::Program(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}
Program::~Program() = default;

const Project& Program::project() const {
    return parts_->materials.project;
}

const score::Materials& Program::materials() const {
    return parts_->materials;
}

const ResolvedArrangement* Program::arrangement(AssetId asset) const {
    const auto found = parts_->arrangements.find(asset);
    return found == parts_->arrangements.end() ? nullptr : &found->second;
}

const std::vector<patch::Node>& Program::soundsInUse() const {
    return parts_->soundsInUse;
}

const Problems& Program::problems() const {
    return parts_->problems;
}

const Source* Program::source(AssetId asset) const {
    if (const auto found = parts_->sources.find(asset); found != parts_->sources.end())
        return &found->second;
    const auto found = std::ranges::find(librarySources(), asset, &Source::asset);
    return found == librarySources().end() ? nullptr : &*found;
}

bool Program::isStale(AssetId asset) const {
    return parts_->stale.contains(asset);
}

const BeatClock& Program::clock() const {
    return parts_->clock;
}

const std::string& Program::font() const {
    return parts_->materials.font;
}

bool Program::mayHold() const {
    return parts_->mayHold;
}

std::vector<NameInfo> Program::names() const {
    using Kind = NameInfo::Kind;
    std::vector<NameInfo> all;
    for (const score::Global& global : parts_->materials.names->globals()) {
        const AssetId home = global.definition ? global.definition->span.asset
                             : global.asset    ? global.asset->id
                                               : AssetId::None;
        if (arrangement(home))
            continue;
        all.push_back(global.definition
                          ? describeDefinition(*global.definition, isStale(home) ? nullptr : source(home))
                          : NameInfo{.kind = Kind::Asset,
                                     .name = std::string(global.name.name()),
                                     .definition = {home}});
        if (global.isPatch()) {
            score::Budget budget({});
            score::Evaluator evaluator(parts_->materials, budget);
            all.back().isEffect = score::isEffect(evaluator, *global.definition);
        }
    }
    for (const score::Builtin& builtin : score::builtins()) {
        NameInfo& info = all.emplace_back(
            NameInfo{builtin.kind == score::Builtin::Kind::Unit ? Kind::Unit : Kind::Function,
                     std::string(builtin.name.name()),
                     {},
                     localize(builtin.help)});
        for (const score::Signature::Slot& slot : builtin.signature.formals)
            info.parameters.emplace_back(slot.text);
        if (builtin.signature.takesMore)
            info.parameters.emplace_back("…");
    }
    for (const score::Constant& constant : score::constants())
        all.push_back({Kind::Constant, std::string(constant.name.name()), {}, localize(constant.help)});
    for (auto keyword = score::TokenKind::Define; score::isKeyword(keyword);
         keyword = static_cast<score::TokenKind>(static_cast<int>(keyword) + 1))
        all.push_back({Kind::Keyword, std::string(score::spelling(keyword))});
    return all;
}

grammar::Request Program::request(AssetId asset) const {
    const Asset* found = project().find(asset);
    if (!found)
        throw Fault(localize("That asset is no longer in the project."));
    grammar::Request request = parts_->materials.request(*found);
    request.findPlayable = [this](std::string_view name, Span place) {
        score::Budget budget({});
        return score::playableFinder(parts_->materials, budget)(name, place);
    };
    return request;
}

std::string_view Program::textOfPatch(Symbol patch) const {
    const score::Global* global = parts_->materials.names->find(patch, score::Use::Called);
    if (!global || !global->isPatch())
        return {};
    const auto played = parts_->goodTexts.find(global->definition->span.asset);
    return played == parts_->goodTexts.end() ? source(global->definition->span.asset)->text : played->second;
}

patch::Blueprint Program::inspect(std::string_view patchName, PatchRole role) const {
    score::Budget budget({});
    score::Evaluator evaluator(parts_->materials, budget);
    const score::Instrument found = findPatch(evaluator, Symbol(patchName), role);
    return score::inspect(evaluator, *found.patch, found.settings);
}

std::optional<std::vector<Symbol>> Program::attributeNames(std::string_view patchName, PatchRole role) const {
    try {
        score::Budget budget({});
        score::Evaluator evaluator(parts_->materials, budget);
        const score::Definition& patch = *findPatch(evaluator, Symbol(patchName), role).patch;
        return patch.function ? std::optional(patch.attributes) : std::nullopt;
    } catch (const Fault&) {
        return std::nullopt;
    }
}

score::Value Program::Parts::evaluate(const std::string& expression, AssetId from,
                                      const CancelToken& cancel) const {
    const score::ModulePtr module = expression.empty() ? mainAlone(*materials.names, from)
                                                       : materials.names->compileExpression(expression, from);
    score::Budget budget(cancel);
    score::Context context{.key = RandomKey(materials.project.seed)};
    context.environment.setWarp(clock.warp);
    const score::Value value = score::Evaluator(materials, budget).value(*module->root, context);
    // The value must not outlive the expression that it may point into.
    if (value.is<score::SoundPtr>() || value.is<score::SoundFile>())
        return score::Unplayed{};
    return value.is<score::TrackPtr>() ? value : score::Text{Symbol(toText(value))};
}

std::optional<std::string> Program::evaluate(const std::string& expression, AssetId score,
                                             const CancelToken& cancel) const {
    const score::Value value = parts_->evaluate(expression, score, cancel);
    return value.is<score::Unplayed>() ? std::nullopt : std::optional(toText(value));
}

std::optional<pattern::Track> Program::trackOf(const std::string& expression, AssetId score,
                                               const CancelToken& cancel) const {
    const score::Value value = parts_->evaluate(expression, score, cancel);
    return value.is<score::TrackPtr>() ? std::optional(**value.as<score::TrackPtr>()) : std::nullopt;
}

} // namespace talea
