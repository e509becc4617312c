#pragma once

#include <functional>
#include <optional>

namespace talea::test {

/// How often `work` allocates, frees or locks a mutex on this thread, within libraries too. Nothing under a
/// sanitizer, which keeps those functions for itself.
std::optional<int> countForbiddenCalls(const std::function<void()>& work);

} // namespace talea::test
