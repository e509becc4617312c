#include "editors/common/definitions.h"

namespace talea::ui {
namespace {

/// "hz" for "_hz:hz = 440".
QString bareParameter(const std::string& written) {
    return QString::fromStdString(written).section('=', 0, 0).section(':', -1).trimmed();
}

bool hasDefault(const std::string& parameter) {
    return parameter.find('=') != std::string::npos;
}

} // namespace

bool isPlayable(const NameInfo& name) {
    return name.kind == NameInfo::Kind::Definition && std::ranges::all_of(name.parameters, hasDefault);
}

bool isFilledByNote(const QString& parameter) {
    return QStringList{"hz", "pitch", "vel", "amp", "dur"}.contains(parameter);
}

bool isInstrument(const NameInfo& name) {
    return name.kind == NameInfo::Kind::Patch &&
           (name.parameters.empty() || hasDefault(name.parameters.front()) ||
            isFilledByNote(bareParameter(name.parameters.front())));
}

const NameInfo* mainPatchOf(const Workspace& workspace, AssetId source) {
    const NameInfo* last = nullptr;
    for (const NameInfo& name : workspace.names())
        if (name.kind == NameInfo::Kind::Patch && name.definition.asset == source &&
            (!last || last->definition < name.definition))
            last = &name;
    return last;
}

void openDefinition(Workspace& workspace, AssetId asset, const std::string& definition) {
    const auto defined = std::ranges::find_if(workspace.names(), [&](const NameInfo& name) {
        return name.name == definition && name.definition.asset == asset;
    });
    if (defined == workspace.names().end())
        workspace.open(asset);
    else
        workspace.jumpTo(defined->definition);
}

} // namespace talea::ui
