#include "core/exchange/loose_file.h"

namespace talea {
namespace {

template <class Content>
AssetId importText(const LooseFile& file) {
    return file.add(Content{file.source().text});
}

} // namespace

Abilities formats::sources() {
    return {.importers = {
                {{localize("Grammars"), {".ggdl"}}, importText<GrammarAsset>},
                {{localize("Mappings"), {".mdl"}}, importText<MappingAsset>},
                {{localize("Scores"), {".score"}}, importText<ScoreAsset>},
                {{localize("Patches"), {".patch"}}, importText<PatchAsset>},
            }};
}

} // namespace talea
