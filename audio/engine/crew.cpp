#include "audio/engine/crew.h"

#include <exception>

#if defined(__SSE__)
#include <xmmintrin.h>
#endif

namespace talea::audio {
namespace {

#if defined(__SSE__)
constexpr std::uint64_t flushBits = 0x8040;

std::uint64_t floatMode() {
    return _mm_getcsr();
}
void setFloatMode(std::uint64_t mode) {
    _mm_setcsr(static_cast<unsigned>(mode));
}
void relax() {
    _mm_pause();
}
#elif defined(__aarch64__)
constexpr std::uint64_t flushBits = 1 << 24;

std::uint64_t floatMode() {
    std::uint64_t mode = 0;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
}
void setFloatMode(std::uint64_t mode) {
    asm volatile("msr fpcr, %0" : : "r"(mode));
}
void relax() {
    asm volatile("yield");
}
#else
constexpr std::uint64_t flushBits = 0;

std::uint64_t floatMode() {
    return 0;
}
void setFloatMode(std::uint64_t) {}
void relax() {}
#endif

/// Rounds come some tens of microseconds apart, which is less than it takes to wake a thread.
int awaitChange(const std::atomic<int>& value, int from) {
    for (int spins = 0; spins < 2000 && value.load() == from; ++spins)
        relax();
    value.wait(from);
    return value.load();
}

} // namespace

NoDenormals::NoDenormals() noexcept : before_(floatMode()) {
    setFloatMode(before_ | flushBits);
}

NoDenormals::~NoDenormals() {
    setFloatMode(before_);
}

Crew::Crew(int threads) {
    for (int thread = 1; thread < threads; ++thread)
        threads_.emplace_back([this, thread] { help(thread); });
}

Crew::~Crew() {
    dismissed_ = true;
    announce();
}

void Crew::announce() {
    ++round_;
    round_.notify_all();
}

void Crew::run(int count, const Work& work) noexcept {
    if (threads_.empty() || count < 2) {
        for (int job = 0; job < count; ++job)
            work(job, 0);
        return;
    }
    work_ = &work;
    front_ = 0;
    back_ = count;
    unfinished_ = count;
    untaken_ = count;
    announce();
    takeJobs(0);
    for (int left = unfinished_; left != 0;)
        left = awaitChange(unfinished_, left);
}

void Crew::split(const Task& lead, const Task& errand) {
    if (threads_.empty()) {
        errand();
        return lead();
    }
    lead_ = &lead;
    announce();
    std::exception_ptr thrown;
    try {
        errand();
    } catch (...) {
        thrown = std::current_exception();
    }
    const NoDenormals noDenormals;
    for (int round = round_; lead_; round = awaitChange(round_, round))
        takeJobs(1);
    if (thrown)
        std::rethrow_exception(thrown);
}

void Crew::help(std::size_t thread) {
    const NoDenormals noDenormals;
    for (int round = 0; !dismissed_;) {
        round = awaitChange(round_, round);
        if (const Task* const lead = thread == 1 ? lead_.load() : nullptr) {
            (*lead)();
            lead_ = nullptr;
            announce();
        } else {
            takeJobs(thread);
        }
    }
}

void Crew::takeJobs(std::size_t thread) {
    // From opposite ends, so that a job mostly stays with the core whose cache holds its state.
    while (--untaken_ >= 0) {
        (*work_)(thread % 2 == 0 ? front_++ : --back_, thread);
        if (--unfinished_ == 0)
            unfinished_.notify_one();
    }
}

} // namespace talea::audio
