#include "core/project/rewrite.h"

namespace talea {
namespace {

template <class Value>
constexpr auto longListsIn() {
    if constexpr (requires { Kind<Value>::longLists; })
        return Kind<Value>::longLists;
    else
        return longListsOf<Value>;
}

template <class Value>
constexpr bool hasLongLists = std::tuple_size_v<decltype(longListsIn<Value>())> > 0;

/// Two stretches that differ: one of the old list, and the one that takes its place.
struct Mismatch {
    std::size_t from = 0;
    std::size_t removed = 0;
    std::size_t to = 0;
    std::size_t inserted = 0;
};

/// How many items to pass over in each list to reach two equal ones, where the first two differ. It looks
/// close by, and then, while `farSearches` last, for a whole block that has come or gone.
template <class Item>
std::pair<std::size_t, std::size_t> distanceToMatch(std::span<const Item> a, std::span<const Item> b,
                                                    int& farSearches) {
    constexpr std::size_t near = 16;
    for (std::size_t sum = 1; sum <= 2 * near; ++sum)
        for (std::size_t i = sum - std::min(sum, near); i <= std::min(sum, near); ++i)
            if (i < a.size() && sum - i < b.size() && a[i] == b[sum - i])
                return {i, sum - i};
    if (farSearches > 0) {
        --farSearches;
        const auto gone = static_cast<std::size_t>(std::ranges::find(a, b.front()) - a.begin());
        const auto come = static_cast<std::size_t>(std::ranges::find(b, a.front()) - b.begin());
        if (gone < a.size() && (come == b.size() || gone < come))
            return {gone, 0};
        if (come < b.size())
            return {0, come};
    }
    return {std::min(near, a.size()), std::min(near, b.size())};
}

/// Linear in the lists' lengths. Any answer is right, and a short one is only cheaper.
template <class Item>
std::vector<Mismatch> mismatches(std::span<const Item> from, std::span<const Item> to) {
    while (!from.empty() && !to.empty() && from.back() == to.back()) {
        from = from.first(from.size() - 1);
        to = to.first(to.size() - 1);
    }
    std::vector<Mismatch> found;
    int farSearches = 16;
    for (std::size_t i = 0, j = 0; i < from.size() || j < to.size();) {
        const bool areBothLeft = i < from.size() && j < to.size();
        if (areBothLeft && from[i] == to[j]) {
            ++i;
            ++j;
            continue;
        }
        // Letters match by chance, so all of a text between its first and last change counts as changed.
        const auto [removed, inserted] = areBothLeft && !std::is_same_v<Item, char>
                                             ? distanceToMatch(from.subspan(i), to.subspan(j), farSearches)
                                             : std::pair(from.size() - i, to.size() - j);
        if (found.empty() || found.back().from + found.back().removed < i)
            found.push_back({i, 0, j, 0});
        found.back().removed += removed;
        found.back().inserted += inserted;
        i += removed;
        j += inserted;
    }
    return found;
}

template <class Value>
Rewrite<Value> rewriteOfValue(const Value& from, const Value& to);

template <class List>
Rewrite<List> rewriteOfList(const List& from, const List& to) {
    using Item = typename List::value_type;
    struct Splice {
        std::size_t at = 0;
        std::size_t removed = 0;
        List inserted;
    };
    std::vector<std::pair<std::size_t, Rewrite<Item>>> altered;
    std::vector<Splice> splices;
    for (Mismatch next : mismatches<Item>(from, to)) {
        if constexpr (hasLongLists<Item>)
            for (; next.removed > 0 && next.inserted > 0;
                 --next.removed, --next.inserted, ++next.from, ++next.to)
                altered.emplace_back(next.from, rewriteOfValue(from[next.from], to[next.to]));
        const std::span inserted = std::span(to).subspan(next.to, next.inserted);
        if (next.removed + next.inserted > 0)
            splices.push_back({next.from, next.removed, List(inserted.begin(), inserted.end())});
    }
    return [altered = std::move(altered), splices = std::move(splices), size = to.size()](List& list) {
        for (const auto& [index, rewrite] : altered)
            rewrite(list[index]);
        if (splices.empty())
            return;
        List made;
        made.reserve(size);
        auto kept = std::make_move_iterator(list.begin());
        for (const Splice& splice : splices) {
            const auto cut = std::make_move_iterator(list.begin() + static_cast<std::ptrdiff_t>(splice.at));
            made.insert(made.end(), kept, cut);
            made.insert(made.end(), splice.inserted.begin(), splice.inserted.end());
            kept = cut + static_cast<std::ptrdiff_t>(splice.removed);
        }
        made.insert(made.end(), kept, std::make_move_iterator(list.end()));
        list = std::move(made);
    };
}

/// Keeps all of the new value but its long lists, and of those the differences.
template <class Value>
Rewrite<Value> rewriteOfValue(const Value& from, const Value& to) {
    return std::apply(
        [&](auto... member) -> Rewrite<Value> {
            Value rest = to;
            (std::remove_reference_t<decltype(rest.*member)>().swap(rest.*member), ...);
            return [rest = std::move(rest), lists = std::tuple(rewriteOfList(from.*member, to.*member)...),
                    member...](Value& value) {
                Value made = rest;
                ((made.*member = std::move(value.*member)), ...);
                std::apply([&](const auto&... rewrite) { (rewrite(made.*member), ...); }, lists);
                value = std::move(made);
            };
        },
        longListsIn<Value>());
}

Rewrite<Project> rewriteOfAsset(const Asset& from, const AssetPtr& to) {
    if (from.kind() != to->kind())
        return [to](Project& project) { project.replace(*to); };
    return std::visit(
        [&]<class Content>(const Content& content) -> Rewrite<Project> {
            return [id = to->id, name = to->name, file = to->file,
                    rewrite = rewriteOfValue(*from.as<Content>(), content)](Project& project) {
                Content made = *project.content<Content>(id);
                rewrite(made);
                project.replace({id, name, std::move(made), file});
            };
        },
        to->content);
}

} // namespace

Rewrite<Project> rewriteBetween(const Project& from, const Project& to) {
    std::vector<Rewrite<Project>> parts;
    if (from.settings() != to.settings())
        parts.emplace_back([settings = to.settings()](Project& project) { project.settings() = settings; });
    for (const AssetPtr& asset : from.assets)
        if (!to.find(asset->id))
            parts.emplace_back([id = asset->id](Project& project) {
                project.assets.erase(std::ranges::find(project.assets, id, &Asset::id));
            });
    for (const AssetPtr& asset : to.assets) {
        const Asset* older = from.find(asset->id);
        if (!older)
            parts.emplace_back([asset](Project& project) {
                project.assets.insert(std::ranges::upper_bound(project.assets, asset->id, {}, &Asset::id),
                                      asset);
            });
        else if (older != asset.get() && *older != *asset)
            parts.push_back(rewriteOfAsset(*older, asset));
    }
    return [parts = std::move(parts)](Project& project) {
        for (const Rewrite<Project>& part : parts)
            part(project);
    };
}

} // namespace talea
