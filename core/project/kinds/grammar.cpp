#include "core/project/kinds/grammar.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<GrammarAsset>::describe(Fields& fields, GrammarAsset& grammar) {
    fields.text("start", grammar.start);
    fields.reference("mapping", grammar.mapping, kindOf<MappingAsset>());
    describeTake(fields, grammar.take);
    fields.rows("starred", grammar.starred, describeTake);
    fields.source("text", grammar.text);
}

void Kind<GrammarAsset>::forget(GrammarAsset& grammar, AssetId gone) {
    clearIfGone(grammar.mapping, gone);
}

void Kind<GrammarAsset>::forEachName(GrammarAsset& /*grammar*/, const NameVisitor& /*visit*/) {}

} // namespace talea
