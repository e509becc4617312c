#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <thread>
#include <vector>

namespace talea::audio {

/// While one lives, this thread treats denormal numbers as zero. They are slow, and every tail ends in them.
class NoDenormals {
public:
    NoDenormals() noexcept;
    ~NoDenormals();
    NoDenormals(const NoDenormals&) = delete;
    NoDenormals& operator=(const NoDenormals&) = delete;

private:
    std::uint64_t before_ = 0;
};

/// Threads that share out numbered jobs with their caller. A thread that is slow to wake holds nobody up.
class Crew {
public:
    /// The caller of `run` is thread 0.
    using Work = std::function<void(std::size_t job, std::size_t thread)>;

    Crew(int threads, Work work);
    ~Crew();

    /// Returns when jobs 0 to `count` - 1 are done.
    void run(int count) noexcept;

private:
    void help(std::size_t thread);
    void takeJobs(std::size_t thread);

    Work work_;
    /// The jobs not yet taken, which go from the last to the first. It dips below 0 when there are none.
    alignas(64) std::atomic<int> untaken_ = 0;
    alignas(64) std::atomic<int> unfinished_ = 0;
    alignas(64) std::atomic<int> round_ = 0;
    std::atomic<bool> dismissed_ = false;
    std::vector<std::jthread> threads_;
};

} // namespace talea::audio
