#pragma once

#include "core/grammar/generate.h"
#include "core/patch/blueprint.h"
#include "core/perform/beat_clock.h"
#include "core/project/project.h"

namespace talea {

namespace score {
class Materials;
}

/// A name of the score language, for completion, hints and help.
struct NameInfo {
    enum class Kind : std::uint8_t { Keyword, Constant, Function, Unit, Definition, Patch, Asset };

    Kind kind = Kind::Function;
    std::string name;
    /// As written, with their defaults: "vel = 100".
    std::vector<std::string> parameters;
    /// For a definition, the comment above it.
    std::string help;
    /// Where it is defined. For a built-in patch, that is a source of the library.
    Span definition;
    /// Whether it is a patch that works on the sound that it is given first, and so can be an insert.
    bool isEffect = false;
};

/// What a name is taken for. A wave, a sound file or a drum can be an instrument too, and so can no name.
enum class PatchRole : std::uint8_t { Instrument, Effect, BuiltInEffect };

inline PatchRole roleOf(const mix::Insert& insert) {
    return insert.isBuiltIn ? PatchRole::BuiltInEffect : PatchRole::Effect;
}

class Program;
class ResolvedArrangement;
using ProgramPtr = std::shared_ptr<const Program>;

/// Throws a Fault that names the file. Called on any thread.
using SoundLoader = std::function<SoundDataPtr(const std::filesystem::path&)>;

struct CompileOptions {
    /// Lends what has not changed, and the last good version of each source that is broken now.
    ProgramPtr previous;
    SoundLoader loadSound;
    CancelToken cancel;
};

/// A project made ready to perform. It is immutable, and safe to share between threads.
class Program {
public:
    /// Never fails: what is wrong is in `problems`. Throws only Cancelled.
    static ProgramPtr compile(Project project, const CompileOptions& options);
    ~Program();

    const Project& project() const;

    /// What can be found without performing, with spans in the project's present texts.
    const Problems& problems() const;

    /// The present text of an asset, or of a source of the library. Null for any other id.
    const Source* source(AssetId asset) const;

    /// Whether the asset is broken, so that origins point into an older text.
    bool isStale(AssetId asset) const;

    /// The piece's own beats and seconds. Those of another subject differ if either has a fermata.
    const BeatClock& clock() const;
    TimePosition timeAt(BeatPosition beat) const { return clock().timeAt(beat); }
    BeatPosition beatAt(TimePosition time) const { return clock().beatAt(time); }
    /// The path of the project's sound font.
    const std::string& font() const;
    /// False if nothing in the project has a fermata.
    bool mayHold() const;

    std::vector<NameInfo> names() const;

    /// What `generatePhrase` needs for a grammar asset, or for a mapping asset alone. It refers to this
    /// program. Throws a Fault if a source that it needs has never compiled.
    grammar::Request request(AssetId asset) const;

    /// The whole source that a patch is played from; empty if there is no such patch.
    std::string_view textOfPatch(Symbol patch) const;

    /// The structure of a patch with its default arguments. Throws a Fault.
    patch::Blueprint inspect(std::string_view patchName, PatchRole role = PatchRole::Effect) const;
    /// With their underscores. Nothing if the patch is unknown or broken.
    std::optional<std::vector<Symbol>> attributeNames(std::string_view patchName, PatchRole role) const;

    /// The value of an expression, as `talea eval` prints it; nothing if it is a sound, which is to be
    /// played. `score` is the one whose `main` is meant. Throws a Fault, or Cancelled.
    std::optional<std::string> evaluate(const std::string& expression, AssetId score = AssetId::None,
                                        const CancelToken& cancel = {}) const;

    /// The same for an expression that is a track; nothing for any other. An empty one is `main`.
    std::optional<pattern::Track> trackOf(const std::string& expression, AssetId score = AssetId::None,
                                          const CancelToken& cancel = {}) const;

    /// Null if the asset is no arrangement.
    const ResolvedArrangement* arrangement(AssetId asset) const;

    /// The sound files and fonts that something names, as nodes that play them, for an engine to prepare.
    const std::vector<patch::Node>& soundsInUse() const;

    const score::Materials& materials() const;

private:
    struct Parts;
    explicit Program(std::unique_ptr<Parts> parts);

    std::unique_ptr<Parts> parts_;
};

} // namespace talea
