#include "core/project/codecs.h"
#include "core/project/file_fault.h"
#include "core/project/project_file.h"
#include "core/source/files.h"

#include <toml++/toml.h>

#include <algorithm>
#include <charconv>
#include <set>

namespace talea {
namespace {

/// What every table of one file shares.
struct ReadingContext {
    const Source& source;
    std::filesystem::path folder;
    std::map<std::pair<AssetKind, std::string>, AssetId> ids;
    int format = projectFormat;

    [[noreturn]] void fail(toml::source_position place, std::string message) const {
        std::size_t offset = 0;
        for (toml::source_index line = 1; line < place.line && offset < source.text.size(); ++line)
            offset = std::min(source.text.find('\n', offset), source.text.size() - 1) + 1;
        for (toml::source_index column = 1; column < place.column; ++column)
            offset += plainCharacterAt(source.text, offset).size;
        const auto begin = static_cast<std::uint32_t>(offset);
        throw FileFault(source, {{AssetId::None, begin, begin}, std::move(message)});
    }
};

class TableReader final : public Fields {
public:
    TableReader(const ReadingContext& context, const toml::table& table) : context_(context), table_(table) {}

    /// The tables of a list; none if the key is missing.
    std::vector<const toml::table*> tables(std::string_view key) {
        std::vector<const toml::table*> found;
        if (has(key, false)) {
            for (const toml::node& item : list(key)) {
                if (!item.is_table())
                    context_.fail(item.source().begin, localize("Each item of '%1' must be a table.", key));
                found.push_back(item.as_table());
            }
        }
        return found;
    }

    /// Saving would drop a key that nothing has asked for, so the file is refused.
    void refuseUnknownKeys() const {
        for (const auto& [key, value] : table_)
            if (std::ranges::find(known_, key.str()) == known_.end())
                context_.fail(key.source().begin,
                              localize("This version of Talea does not know the key '%1' here.", key.str()) +
                                  suggestName(key.str(), known_));
    }

    void source(std::string_view key, std::string& value) override { transfer(key, value); }

    int format() const override { return context_.format; }

    void lines(std::string_view key, std::vector<std::string>& strings) override {
        if (!has(key, false))
            return;
        for (const toml::node& item : list(key)) {
            if (!item.is_string())
                context_.fail(item.source().begin, localize("Each item of '%1' must be a string.", key));
            strings.push_back(item.as_string()->get());
        }
    }

    void reference(std::string_view key, AssetId& value, AssetKind kind) override {
        std::string name;
        text(key, name);
        if (name.empty())
            return;
        const auto found = context_.ids.find({kind, name});
        if (found == context_.ids.end())
            refuse(key, localize("The project has no %1 named '%2'.", tableName(kind), name));
        value = found->second;
    }

    void path(std::string_view key, std::filesystem::path& value) override {
        value = (context_.folder / get<std::string>(key, localize("'%1' must be a string.", key)))
                    .lexically_normal();
    }

    [[noreturn]] void refuse(std::string_view key, std::string message) override {
        const toml::node* node = table_.get(key);
        context_.fail((node ? node->source() : table_.source()).begin, std::move(message));
    }

protected:
    bool has(std::string_view key, bool /*worthWriting*/) override {
        known_.push_back(key);
        return table_.contains(key);
    }

    void transfer(std::string_view key, bool& value) override {
        value = get<bool>(key, localize("'%1' must be true or false.", key));
    }

    void transfer(std::string_view key, std::string& value) override {
        value = get<std::string>(key, localize("'%1' must be a string.", key));
    }

    void transfer(std::string_view key, std::int64_t& value) override {
        Number number;
        transfer(key, number);
        if (!number.isExact() || !number.isWhole())
            refuse(key, localize("'%1' must be a whole number.", key));
        value = number.numerator();
    }

    void transfer(std::string_view key, double& value) override {
        if (const auto* real = required(key).as_floating_point()) {
            value = real->get();
            return;
        }
        Number number;
        transfer(key, number);
        value = number.toDouble();
    }

    void transfer(std::string_view key, Number& value) override {
        const toml::node& node = required(key);
        std::optional<Number> number;
        if (const auto* whole = node.as_integer())
            number = whole->get();
        else if (const auto* real = node.as_floating_point())
            number = Number::parse(toText(real->get()));
        else if (const auto* fraction = node.as_string())
            number = Number::parse(fraction->get());
        if (!number)
            refuse(key, localize("'%1' must be a number, or a fraction such as \"1/3\".", key));
        value = *number;
    }

    void transfer(std::string_view key, Seed& value) override {
        const toml::node& node = required(key);
        const std::optional<Seed> seed = parseSeed(
            node.is_integer() ? std::to_string(node.as_integer()->get()) : node.value_or(std::string()));
        if (!seed)
            refuse(key, localize("A seed is a whole number, 0 or more."));
        value = *seed;
    }

    void transferRows(std::string_view key, std::size_t /*count*/,
                      const std::function<void(Fields&, std::size_t)>& visit) override {
        std::size_t index = 0;
        for (const toml::node& item : list(key)) {
            const bool isBare = item.is_string() && !bareKey().empty();
            if (!isBare && !item.is_table())
                context_.fail(item.source().begin, localize("Each item of '%1' must be a table.", key));
            const toml::table spelled =
                isBare ? toml::table{{bareKey(), item.as_string()->get()}} : toml::table();
            TableReader row(context_, isBare ? spelled : *item.as_table());
            visit(row, index++);
            row.refuseUnknownKeys();
        }
    }

private:
    const toml::node& required(std::string_view key) {
        if (!has(key, true))
            refuse(key, localize("The key '%1' is missing here.", key));
        return *table_.get(key);
    }

    template <class Value>
    Value get(std::string_view key, std::string complaint) {
        const auto* value = required(key).as<Value>();
        if (!value)
            refuse(key, std::move(complaint));
        return value->get();
    }

    const toml::array& list(std::string_view key) {
        const toml::array* array = required(key).as_array();
        if (!array)
            refuse(key, localize("'%1' must be a list.", key));
        return *array;
    }

    const ReadingContext& context_;
    const toml::table& table_;
    std::vector<std::string_view> known_;
};

int readFormat(TableReader& root) {
    std::optional<int> format;
    root.optionalNumber("format", format, {1, 1e9});
    if (!format)
        root.refuse("format", localize("This is not a Talea project: it has no 'format'."));
    if (*format > projectFormat)
        root.refuse("format", localize("This project is in format %1, from a newer version of Talea. This "
                                       "version reads up to format %2.",
                                       *format, projectFormat));
    return *format;
}

struct PendingAsset {
    Asset asset;
    TableReader table;
};

/// Reads every id and name first, so that an asset may refer to a later one.
std::vector<PendingAsset> declareAssets(ReadingContext& context, TableReader& root) {
    std::vector<PendingAsset> pending;
    std::set<std::uint32_t> taken{0};
    for (const AssetContent& blank : blankContents()) {
        for (const toml::table* table : root.tables(tableName(AssetKind(blank.index())))) {
            PendingAsset next{{.content = blank}, {context, *table}};
            std::uint32_t id = 0;
            next.table.number("id", id, {1, 1e9}, 0);
            if (id != 0 && !taken.insert(id).second)
                next.table.refuse("id", localize("Another asset has the id %1.", id));
            next.asset.id = AssetId(id);
            next.table.source("name", next.asset.name);
            pending.push_back(std::move(next));
        }
    }
    std::uint32_t last = *taken.rbegin();
    for (auto& [asset, table] : pending) {
        if (asset.id == AssetId::None)
            asset.id = AssetId(++last);
        if (asset.name.empty())
            table.refuse("name", localize("A name cannot be empty."));
        if (!context.ids.try_emplace({asset.kind(), asset.name}, asset.id).second)
            table.refuse("name", localize("Another %1 is named '%2'.", tableName(asset.kind()), asset.name));
    }
    return pending;
}

} // namespace

std::optional<Seed> parseSeed(std::string_view text) {
    std::uint64_t bits = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), bits);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(Seed(bits))
                                                                    : std::nullopt;
}

std::filesystem::path folderOf(const std::filesystem::path& file) {
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::absolute(file, error).parent_path();
    const std::filesystem::path real = std::filesystem::weakly_canonical(folder, error);
    return error ? folder : real;
}

Project readProject(const Source& source, const std::filesystem::path& folder) {
    ReadingContext context{source, folder};
    toml::table file;
    try {
        file = toml::parse(std::string_view(source.text));
    } catch (const toml::parse_error& error) {
        context.fail(error.source().begin,
                     localize("This is not a Talea project, or it is damaged. %1.", error.description()));
    }

    TableReader root(context, file);
    context.format = readFormat(root);
    std::vector<PendingAsset> pending = declareAssets(context, root);
    Project project;
    project.format = context.format;
    describeSettings(root, project);
    root.refuseUnknownKeys();
    for (auto& [asset, table] : pending) {
        describeContent(table, asset.content);
        table.refuseUnknownKeys();
        identify(asset.content, asset.id);
        project.lastId = std::max(project.lastId, asset.id);
        project.assets.push_back(std::make_shared<const Asset>(std::move(asset)));
    }
    std::ranges::sort(project.assets, {}, &Asset::id);
    return project;
}

Project loadProject(const std::filesystem::path& path) {
    return readProject({AssetId::None, path.string(), decodeText(readFile(path))}, folderOf(path));
}

} // namespace talea
