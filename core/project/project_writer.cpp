#include "core/project/codecs.h"
#include "core/project/project_file.h"
#include "core/source/files.h"
#include "core/source/problem.h"

#include <algorithm>
#include <limits>

// toml++ can write too, but it sorts keys and folds lists as it likes. A project must read and diff well.

namespace talea {
namespace {

bool isControlByte(unsigned char c) {
    return c < ' ' || c == 0x7f;
}

enum class LineEnds : bool { Escaped, Kept };

std::string escapedForToml(std::string_view text, LineEnds lineEnds) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string out;
    for (const char c : text) {
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c == '\n')
            out += lineEnds == LineEnds::Kept ? "\n" : "\\n";
        else if (isControlByte(c))
            out += {'\\', 'u', '0', '0', hex[c >> 4], hex[c & 15]};
        else
            out += c;
    }
    return out;
}

std::string tomlString(std::string_view text) {
    return '"' + escapedForToml(text, LineEnds::Escaped) + '"';
}

class TableWriter final : public Fields {
public:
    enum class Layout : bool { Lines, Inline };

    TableWriter(const Project& project, const std::filesystem::path& folder, Layout layout = Layout::Lines)
        : project_(project), folder_(folder), layout_(layout) {}

    std::string finish() const { return layout_ == Layout::Lines ? out_ + "\n" : "{ " + out_ + " }"; }

    void put(std::string_view key, std::string_view value) {
        if (!out_.empty())
            out_ += layout_ == Layout::Lines ? "\n" : ", ";
        out_.append(key).append(" = ").append(value);
        ++count_;
    }

    void source(std::string_view key, std::string& value) override {
        // A literal string shows the text just as its editor does, but cannot hold everything.
        const bool literal =
            value.find("'''") == std::string::npos && !value.ends_with('\'') &&
            std::ranges::none_of(value, [](char c) { return isControlByte(c) && c != '\n' && c != '\t'; });
        put(key, literal ? "'''\n" + value + "'''"
                         : "\"\"\"\n" + escapedForToml(value, LineEnds::Kept) + "\"\"\"");
    }

    int format() const override { return projectFormat; }

    void lines(std::string_view key, std::vector<std::string>& list) override {
        if (!list.empty())
            putList(key, list.size(), [&](std::size_t i) { return tomlString(list[i]); });
    }

    void reference(std::string_view key, AssetId& value, AssetKind kind) override {
        if (const Asset* asset = project_.find(value); asset && asset->kind() == kind)
            put(key, tomlString(asset->name));
        else
            value = AssetId::None;
    }

    void path(std::string_view key, std::filesystem::path& value) override {
        const std::string relative = value.lexically_proximate(folder_).generic_string();
        if (decodeText(relative) != relative)
            throw Fault(localize("A project cannot hold the path %1, which is not UTF-8. Rename the file.",
                                 decodeText(relative)));
        put(key, tomlString(relative));
    }

    void refuse(std::string_view /*key*/, std::string /*message*/) override {}

protected:
    bool has(std::string_view /*key*/, bool worthWriting) override { return worthWriting; }

    void transfer(std::string_view key, bool& value) override { put(key, value ? "true" : "false"); }
    void transfer(std::string_view key, std::int64_t& value) override { put(key, std::to_string(value)); }
    void transfer(std::string_view key, double& value) override { put(key, toText(value)); }
    void transfer(std::string_view key, std::string& value) override { put(key, tomlString(value)); }

    void transfer(std::string_view key, Number& value) override {
        const std::string decimal = toText(value.toDouble());
        const std::optional<Number> readBack = Number::parse(decimal);
        const bool decimalWillDo =
            !value.isExact() || (readBack && readBack->toExactText() == value.toExactText());
        put(key, decimalWillDo ? decimal : tomlString(value.toExactText()));
    }

    void transfer(std::string_view key, Seed& value) override {
        const auto bits = static_cast<std::uint64_t>(value);
        const bool fitsToml = bits <= std::numeric_limits<std::int64_t>::max();
        put(key, fitsToml ? std::to_string(bits) : tomlString(std::to_string(bits)));
    }

    void transferRows(std::string_view key, std::size_t count,
                      const std::function<void(Fields&, std::size_t)>& visit) override {
        putList(key, count, [&](std::size_t i) {
            TableWriter row(project_, folder_, Layout::Inline);
            visit(row, i);
            const std::string start = std::string(bareKey()) + " = ";
            return row.count_ == 1 && row.out_.starts_with(start) ? row.out_.substr(start.size())
                                                                  : row.finish();
        });
    }

private:
    void putList(std::string_view key, std::size_t count,
                 const std::function<std::string(std::size_t)>& item) {
        // A list inside a row stays on the row's line while it is short.
        constexpr std::size_t longestFlatList = 100;
        const bool inRow = layout_ == Layout::Inline;
        std::string flat = "[";
        std::string tall = "[\n";
        for (std::size_t i = 0; i < count; ++i) {
            const std::string text = item(i);
            if (flat.size() <= longestFlatList)
                flat += (i > 0 ? ", " : "") + text;
            tall += (inRow ? "    " : "  ") + text + ",\n";
        }
        put(key, inRow && flat.size() <= longestFlatList ? flat + "]" : tall + (inRow ? "  ]" : "]"));
    }

    const Project& project_;
    const std::filesystem::path& folder_;
    Layout layout_;
    std::string out_;
    int count_ = 0;
};

} // namespace

std::string writeProject(const Project& project, const std::filesystem::path& folder) {
    TableWriter head(project, folder);
    head.put("format", std::to_string(projectFormat));
    Project settings = project;
    describeSettings(head, settings);
    std::string text = head.finish();

    for (const AssetPtr& asset : project.assets) {
        TableWriter table(project, folder);
        table.put("id", std::to_string(static_cast<std::uint32_t>(asset->id)));
        table.put("name", tomlString(asset->name));
        AssetContent content = asset->content;
        describeContent(table, content);
        text += "\n[[" + std::string(tableName(asset->kind())) + "]]\n" + table.finish();
    }
    return text;
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    writeFile(path, writeProject(project, folderOf(path)));
}

} // namespace talea
