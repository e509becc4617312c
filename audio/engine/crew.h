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
    using Task = std::function<void()>;

    explicit Crew(int threads);
    ~Crew();

    /// Returns when jobs 0 to `count` - 1 are done.
    void run(int count, const Work& work) noexcept;

    /// Has another thread do `lead`, which calls `run`, while this one does `errand` and then takes jobs too.
    /// Returns when both are done, and throws what `errand` threw. With one thread they are done in turn.
    void split(const Task& lead, const Task& errand);

private:
    void announce();
    void help(std::size_t thread);
    void takeJobs(std::size_t thread);

    /// Set before the jobs are offered, and read only by a thread that has taken one.
    const Work* work_ = nullptr;
    /// The jobs not yet taken, which go from the last to the first. It dips below 0 when there are none.
    alignas(64) std::atomic<int> untaken_ = 0;
    std::atomic<int> front_ = 0;
    std::atomic<int> back_ = 0;
    alignas(64) std::atomic<int> unfinished_ = 0;
    alignas(64) std::atomic<int> round_ = 0;
    /// Thread 1 does it as thread 0, and the caller of `split` stands in as thread 1.
    std::atomic<const Task*> lead_ = nullptr;
    std::atomic<bool> dismissed_ = false;
    std::vector<std::jthread> threads_;
};

} // namespace talea::audio
