#include "core/source/symbol.h"

#include <mutex>
#include <unordered_set>

namespace talea {

Symbol::Symbol(std::string_view name) {
    if (name.empty())
        return;
    static std::mutex mutex;
    // Never destroyed: threads that outlive main() may still hold symbols.
    static auto* const names = new std::unordered_set<std::string>;
    const std::scoped_lock lock(mutex);
    name_ = &*names->emplace(name).first;
}

} // namespace talea
