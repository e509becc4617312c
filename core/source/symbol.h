#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace talea {

/// A name that is copied and compared as a pointer. Making one takes a lock; reading one does not.
class Symbol {
public:
    constexpr Symbol() = default;
    explicit Symbol(std::string_view name);

    std::string_view name() const { return name_ ? std::string_view(*name_) : std::string_view(); }
    constexpr bool empty() const { return name_ == nullptr; }
    constexpr bool operator==(const Symbol&) const = default;

private:
    friend struct std::hash<Symbol>;
    const std::string* name_ = nullptr;
};

} // namespace talea

template <>
struct std::hash<talea::Symbol> {
    std::size_t operator()(talea::Symbol symbol) const noexcept {
        return std::hash<const void*>()(symbol.name_);
    }
};
