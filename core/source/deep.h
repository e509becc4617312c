#pragma once

#include <functional>
#include <memory>
#include <optional>

namespace talea {

/// Runs `work` on a very large stack and waits for it. What it throws is thrown on.
void runOnLargeStack(const std::function<void()>& work);

/// Counts the levels of a recursion that users control. An ordinary thread's stack holds the first few
/// hundred; the rest run on a large one, so the limit that users meet is ours and not the platform's.
class Depth {
public:
    int levels() const { return levels_; }

    template <class Work>
    auto descend(Work&& work) {
        constexpr int levelsOnOwnStack = 200;
        const Level level(levels_);
        if (levels_ != levelsOnOwnStack)
            return work();
        std::optional<decltype(work())> result;
        runOnLargeStack([&] { result.emplace(work()); });
        return std::move(*result);
    }

private:
    struct Level {
        explicit Level(int& count) : levels(++count) {}
        ~Level() { --levels; }
        int& levels;
    };

    int levels_ = 0;
};

/// Drops a reference from inside a destructor. A long chain is then freed by a loop, not by recursion.
void dropLater(std::shared_ptr<const void> link);

} // namespace talea
