#include "core/score/materials.h"

#include "core/source/files.h"

#include <algorithm>

namespace talea::score {

SoundDataPtr SampleStore::file(const std::filesystem::path& path, const Loader& load) {
    std::error_code missing;
    const auto written = std::filesystem::last_write_time(path, missing);
    if (const std::scoped_lock lock(mutex_); !missing && files_[path].written == written)
        if (SoundDataPtr known = files_[path].data.lock())
            return known;
    SoundDataPtr data = load(path);
    const std::scoped_lock lock(mutex_);
    files_[path] = {written, data};
    return data;
}

SoundDataPtr SampleStore::cycle(const ShapePtr& shape) {
    constexpr std::size_t mostKept = 256;
    const std::scoped_lock lock(mutex_);
    if (const auto known = cycles_.find(shape); known != cycles_.end())
        return known->second;
    if (cycles_.size() >= mostKept)
        std::erase_if(cycles_, [](const auto& entry) { return entry.second.use_count() == 1; });
    return cycles_[shape] = std::make_shared<const SoundData>(SoundData{0, {sampleCycle(*shape)}});
}

Warp Materials::warpUnder(const Warp& pauses) const {
    const Warp steady = pauses.stretched(60 / project.tempo);
    const auto* master = project.content<WarpCurve>(project.masterWarp);
    return master ? steady.through(warpFunction(*master)) : steady;
}

grammar::Request Materials::request(const Asset& asset, const Asset* mapping) const {
    const auto compiled = [](const auto& table, const Asset& source) {
        const auto found = table.find(source.id);
        if (found == table.end() || !found->second)
            throw Fault({source.id},
                        localize("'%1' cannot be used until its errors are mended.", source.name));
        return found->second;
    };
    grammar::Request made{.seed = project.seed};
    const auto* rules = asset.as<GrammarAsset>();
    if (!mapping)
        mapping = rules ? project.mappingOf(asset) : &asset;
    if (mapping)
        made.mapping = compiled(mappings, *mapping);
    if (rules) {
        made.grammar = compiled(grammars, asset);
        made.start = rules->start;
        made.take = rules->take;
    }
    return made;
}

const SoundDataPtr& Materials::sound(const Asset& asset) const {
    if (asset.as<SoundFileAsset>()->isFont())
        throw Fault(localize("'%1' is a sound font. Play it with 'with' or 'soundfont'.", asset.name));
    const LoadedSound& loaded = sounds.at(asset.id);
    if (!loaded.data)
        throw Fault(loaded.fault);
    return loaded.data;
}

} // namespace talea::score
