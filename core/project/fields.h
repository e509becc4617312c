#pragma once

#include "core/project/kind.h"
#include "core/random/random_key.h"
#include "core/source/localize.h"
#include <functional>
#include <span>
#include <utility>

namespace talea {

/// One table of a project file, being read or being written. A codec lists a value's fields once, and that
/// one list serves both ways, so the two can never disagree.
///
/// A field that has a `usual` value is left out while it has that value. Any other is required.
class Fields {
public:
    struct Bounds {
        double low;
        double high;
    };

    virtual ~Fields() = default;

    void flag(std::string_view key, bool& value) {
        if (has(key, value))
            transfer(key, value);
    }

    /// Usually empty.
    void text(std::string_view key, std::string& value) {
        if (has(key, !value.empty()))
            transfer(key, value);
    }

    /// For a float, a whole number or an exact Number.
    template <class Value>
    void number(std::string_view key, Value& value, Bounds bounds,
                const std::optional<std::type_identity_t<Value>>& usual = {}) {
        if (usual && !has(key, value != *usual)) {
            value = *usual;
            return;
        }
        std::conditional_t<std::is_integral_v<Value>, std::int64_t, Value> wide = value;
        transfer(key, wide);
        const double size = toDouble(wide);
        if (const bool isWithin = bounds.low <= size && size <= bounds.high; !isWithin)
            refuse(key, localize("'%1' must lie between %2 and %3.", key, bounds.low, bounds.high));
        value = static_cast<Value>(wide);
    }

    template <class Value>
    void optionalNumber(std::string_view key, std::optional<Value>& value, Bounds bounds) {
        if (has(key, value.has_value()))
            number(key, value ? *value : value.emplace(), bounds);
    }

    /// For an enumeration, with a word for each of its values in order. The first is the usual one.
    template <class Enum>
    void choice(std::string_view key, Enum& value, std::initializer_list<std::string_view> words) {
        value = Enum(choose(key, static_cast<std::size_t>(value), words));
    }

    void seed(std::string_view key, std::optional<Seed>& value);

    /// A list of small tables, one to a line. `describe(Fields&, Row&)` lists the fields of one.
    template <class Row, class Describe>
    void rows(std::string_view key, std::vector<Row>& list, Describe describe) {
        if (!has(key, !list.empty()))
            return;
        transferRows(key, list.size(), [&](Fields& fields, std::size_t index) {
            describe(fields, index < list.size() ? list[index] : list.emplace_back());
        });
    }

    /// The same, where a string stands for a row that has only the key `bare`.
    template <class Row, class Describe>
    void rowsOrStrings(std::string_view key, std::string_view bare, std::vector<Row>& list,
                       Describe describe) {
        bareKey_ = bare;
        rows(key, list, describe);
        bareKey_ = {};
    }

    /// That of the file.
    virtual int format() const = 0;

    /// Text of many lines.
    virtual void source(std::string_view key, std::string& value) = 0;
    /// A list of strings, one to a line. Usually empty.
    virtual void lines(std::string_view key, std::vector<std::string>& list) = 0;
    /// Another asset, which the file names. Usually none.
    virtual void reference(std::string_view key, AssetId& value, AssetKind kind) = 0;
    /// Absolute in the project, and relative in the file.
    virtual void path(std::string_view key, std::filesystem::path& value) = 0;

    /// In reading, throws a Fault at the key's value. Writing refuses nothing, so that work is always saved.
    virtual void refuse(std::string_view key, std::string message) = 0;

protected:
    /// In reading, whether the key is there; in writing, `worthWriting`.
    virtual bool has(std::string_view key, bool worthWriting) = 0;

    virtual void transfer(std::string_view key, bool& value) = 0;
    virtual void transfer(std::string_view key, std::int64_t& value) = 0;
    virtual void transfer(std::string_view key, double& value) = 0;
    virtual void transfer(std::string_view key, Number& value) = 0;
    virtual void transfer(std::string_view key, Seed& value) = 0;
    virtual void transfer(std::string_view key, std::string& value) = 0;
    /// Visits each row: in writing, `count` of them.
    virtual void transferRows(std::string_view key, std::size_t count,
                              const std::function<void(Fields&, std::size_t)>& visit) = 0;

    /// For `transferRows`. Usually empty.
    std::string_view bareKey() const { return bareKey_; }

private:
    static double toDouble(Number value) { return value.toDouble(); }
    static double toDouble(double value) { return value; }
    static double toDouble(std::int64_t value) { return static_cast<double>(value); }

    std::size_t choose(std::string_view key, std::size_t index, std::span<const std::string_view> words);

    std::string_view bareKey_;
};

} // namespace talea
