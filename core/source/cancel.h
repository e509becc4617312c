#pragma once

#include <exception>
#include <stop_token>

namespace talea {

/// Lets one thread call off another's long work. The default token is never cancelled.
using CancelToken = std::stop_token;

/// Thrown by work that was called off. It is no fault, and is reported to nobody.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfCancelled(const CancelToken& token) {
    if (token.stop_requested())
        throw Cancelled();
}

} // namespace talea
